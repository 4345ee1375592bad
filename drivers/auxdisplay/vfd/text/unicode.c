// SPDX-License-Identifier: GPL-2.0
/* The few facts from the Unicode Character Database that a line of text needs. */

#include <linux/kernel.h>

#include "text.h"

/* Controls, combining marks, joiners, direction marks, selectors and tags. */
static const struct {
	u32 first, last;
} no_cell[] = {
	{ 0x0008, 0x001f }, { 0x007f, 0x009f }, { 0x00ad, 0x00ad }, { 0x0300, 0x036f },
	{ 0x0483, 0x0489 }, { 0x0591, 0x05bd }, { 0x0610, 0x061a }, { 0x061c, 0x061c },
	{ 0x064b, 0x065f }, { 0x180b, 0x180f }, { 0x1ab0, 0x1aff }, { 0x1dc0, 0x1dff },
	{ 0x200b, 0x200f }, { 0x2028, 0x202e }, { 0x2060, 0x206f }, { 0x20d0, 0x20ff },
	{ 0x3099, 0x309a }, { 0xfe00, 0xfe0f }, { 0xfe20, 0xfe2f }, { 0xfeff, 0xfeff },
	{ 0xfff9, 0xfffb }, { 0x1f3fb, 0x1f3ff }, { 0xe0000, 0xe0fff },
};

/* For each combining mark: a letter, that letter with the mark, and so on. */
static const struct {
	u16 mark;
	const u16 *pairs;
} marks[] = {
	{ 0x0300,	/* grave accent */
	  L"AÀEÈIÌOÒUÙaàeèiìoòuùÜǛüǜNǸnǹЕЀИЍеѐиѝĒḔēḕŌṐōṑWẀwẁ"
	  L"ÂẦâầĂẰăằÊỀêềÔỒôồƠỜơờƯỪưừYỲyỳἀἂἁἃἈἊἉἋἐἒἑἓἘἚἙἛἠἢἡἣ"
	  L"ἨἪἩἫἰἲἱἳἸἺἹἻὀὂὁὃὈὊὉὋὐὒὑὓὙὛὠὢὡὣὨὪὩὫαὰεὲηὴιὶοὸυὺωὼ"
	  L"ΑᾺΕῈΗῊϊῒΙῚϋῢΥῪΟῸΩῺ" },
	{ 0x0301,	/* acute accent */
	  L"AÁEÉIÍOÓUÚYÝaáeéiíoóuúyýCĆcćLĹlĺNŃnńRŔrŕSŚsśZŹzź"
	  L"ÜǗüǘGǴgǵÅǺåǻÆǼæǽØǾøǿΑΆΕΈΗΉΙΊΟΌΥΎΩΏϊΐαάεέηήιίϋΰοό"
	  L"υύωώГЃКЌгѓкќÇḈçḉĒḖēḗÏḮïḯKḰkḱMḾmḿÕṌõṍŌṒōṓPṔpṕŨṸũṹ"
	  L"WẂwẃÂẤâấĂẮăắÊẾêếÔỐôốƠỚơớƯỨưứἀἄἁἅἈἌἉἍἐἔἑἕἘἜἙἝἠἤἡἥ"
	  L"ἨἬἩἭἰἴἱἵἸἼἹἽὀὄὁὅὈὌὉὍὐὔὑὕὙὝὠὤὡὥὨὬὩὭ" },
	{ 0x0302,	/* circumflex accent */
	  L"AÂEÊIÎOÔUÛaâeêiîoôuûCĈcĉGĜgĝHĤhĥJĴjĵSŜsŝWŴwŵYŶyŷ"
	  L"ZẐzẑẠẬạậẸỆẹệỌỘọộ" },
	{ 0x0303,	/* tilde */
	  L"AÃNÑOÕaãnñoõIĨiĩUŨuũVṼvṽÂẪâẫĂẴăẵEẼeẽÊỄêễÔỖôỗƠỠơỡ"
	  L"ƯỮưữYỸyỹ" },
	{ 0x0304,	/* macron */
	  L"AĀaāEĒeēIĪiīOŌoōUŪuūÜǕüǖÄǞäǟȦǠȧǡÆǢæǣǪǬǫǭÖȪöȫÕȬõȭ"
	  L"ȮȰȯȱYȲyȳИӢиӣУӮуӯGḠgḡḶḸḷḹṚṜṛṝαᾱΑᾹιῑΙῙυῡΥῩ" },
	{ 0x0306,	/* breve */
	  L"AĂaăEĔeĕGĞgğIĬiĭOŎoŏUŬuŭУЎИЙийуўЖӁжӂАӐаӑЕӖеӗȨḜȩḝ"
	  L"ẠẶạặαᾰΑᾸιῐΙῘυῠΥῨ" },
	{ 0x0307,	/* dot above */
	  L"CĊcċEĖeėGĠgġIİZŻzżAȦaȧOȮoȯBḂbḃDḊdḋFḞfḟHḢhḣMṀmṁNṄ"
	  L"nṅPṖpṗRṘrṙSṠsṡŚṤśṥŠṦšṧṢṨṣṩTṪtṫWẆwẇXẊxẋYẎyẏſẛ" },
	{ 0x0308,	/* diaeresis */
	  L"AÄEËIÏOÖUÜaäeëiïoöuüyÿYŸΙΪΥΫιϊυϋЕЁІЇеёіїАӒаӓӘӚәӛ"
	  L"ЖӜжӝЗӞзӟИӤиӥОӦоӧӨӪөӫЭӬэӭУӰуӱЧӴчӵЫӸыӹHḦhḧÕṎõṏŪṺūṻ"
	  L"WẄwẅXẌxẍtẗ" },
	{ 0x0309,	/* hook above */
	  L"AẢaảÂẨâẩĂẲăẳEẺeẻÊỂêểIỈiỉOỎoỏÔỔôổƠỞơởUỦuủƯỬưửYỶyỷ" },
	{ 0x030a,	/* ring above */
	  L"AÅaåUŮuůwẘyẙ" },
	{ 0x030b,	/* double acute accent */
	  L"OŐoőUŰuűУӲуӳ" },
	{ 0x030c,	/* caron */
	  L"CČcčDĎdďEĚeěLĽlľNŇnňRŘrřSŠsšTŤtťZŽzžAǍaǎIǏiǐOǑoǒ"
	  L"UǓuǔÜǙüǚGǦgǧKǨkǩƷǮʒǯjǰHȞhȟ" },
	{ 0x030f,	/* double grave accent */
	  L"AȀaȁEȄeȅIȈiȉOȌoȍRȐrȑUȔuȕѴѶѵѷ" },
	{ 0x0311,	/* inverted breve */
	  L"AȂaȃEȆeȇIȊiȋOȎoȏRȒrȓUȖuȗ" },
	{ 0x0313,	/* comma above */
	  L"αἀΑἈεἐΕἘηἠΗἨιἰΙἸοὀΟὈυὐωὠΩὨρῤ" },
	{ 0x0314,	/* reversed comma above */
	  L"αἁΑἉεἑΕἙηἡΗἩιἱΙἹοὁΟὉυὑΥὙωὡΩὩρῥΡῬ" },
	{ 0x031b,	/* horn */
	  L"OƠoơUƯuư" },
	{ 0x0323,	/* dot below */
	  L"BḄbḅDḌdḍHḤhḥKḲkḳLḶlḷMṂmṃNṆnṇRṚrṛSṢsṣTṬtṭVṾvṿWẈwẉ"
	  L"ZẒzẓAẠaạEẸeẹIỊiịOỌoọƠỢơợUỤuụƯỰưựYỴyỵ" },
	{ 0x0324,	/* diaeresis below */
	  L"UṲuṳ" },
	{ 0x0325,	/* ring below */
	  L"AḀaḁ" },
	{ 0x0326,	/* comma below */
	  L"SȘsșTȚtț" },
	{ 0x0327,	/* cedilla */
	  L"CÇcçGĢgģKĶkķLĻlļNŅnņRŖrŗSŞsşTŢtţEȨeȩDḐdḑHḨhḩ" },
	{ 0x0328,	/* ogonek */
	  L"AĄaąEĘeęIĮiįUŲuųOǪoǫ" },
	{ 0x032d,	/* circumflex accent below */
	  L"DḒdḓEḘeḙLḼlḽNṊnṋTṰtṱUṶuṷ" },
	{ 0x032e,	/* breve below */
	  L"HḪhḫ" },
	{ 0x0330,	/* tilde below */
	  L"EḚeḛIḬiḭUṴuṵ" },
	{ 0x0331,	/* macron below */
	  L"BḆbḇDḎdḏKḴkḵLḺlḻNṈnṉRṞrṟTṮtṯZẔzẕhẖ" },
	{ 0x0342,	/* greek perispomeni */
	  L"ἀἆἁἇἈἎἉἏἠἦἡἧἨἮἩἯἰἶἱἷἸἾἹἿὐὖὑὗὙὟὠὦὡὧὨὮὩὯαᾶηῆιῖϊῗυῦ"
	  L"ϋῧωῶ" },
	{ 0x0345,	/* greek ypogegrammeni */
	  L"ἀᾀἁᾁἂᾂἃᾃἄᾄἅᾅἆᾆἇᾇἈᾈἉᾉἊᾊἋᾋἌᾌἍᾍἎᾎἏᾏἠᾐἡᾑἢᾒἣᾓἤᾔἥᾕἦᾖἧᾗ"
	  L"ἨᾘἩᾙἪᾚἫᾛἬᾜἭᾝἮᾞἯᾟὠᾠὡᾡὢᾢὣᾣὤᾤὥᾥὦᾦὧᾧὨᾨὩᾩὪᾪὫᾫὬᾬὭᾭὮᾮὯᾯ"
	  L"ὰᾲαᾳάᾴᾶᾷΑᾼὴῂηῃήῄῆῇΗῌὼῲωῳώῴῶῷΩῼ" },
	{ 0x3099,	/* voiced sound mark */
	  L"かがきぎくぐけげこごさざしじすずせぜそぞただちぢ"
	  L"つづてでとどはばひびふぶへべほぼうゔゝゞカガキギ"
	  L"クグケゲコゴサザシジスズセゼソゾタダチヂツヅテデ"
	  L"トドハバヒビフブヘベホボウヴワヷヰヸヱヹヲヺ" },
	{ 0x309a,	/* semi-voiced sound mark */
	  L"はぱひぴふぷへぺほぽハパヒピフプヘペホポ" },
};

/* A small letter in a range is its capital plus @offset; with 1, the two alternate. */
static const struct {
	u16 first, last;
	s16 offset;
} small_letters[] = {
	{ 0x0061, 0x007a, 0x20 }, { 0x00e0, 0x00f6, 0x20 }, { 0x00f8, 0x00fe, 0x20 },
	{ 0x00ff, 0x00ff, -0x79 }, { 0x0101, 0x012f, 1 }, { 0x0131, 0x0131, 0xe8 },
	{ 0x0133, 0x0137, 1 }, { 0x013a, 0x0148, 1 }, { 0x014b, 0x0177, 1 },
	{ 0x017a, 0x017e, 1 }, { 0x0219, 0x021b, 1 }, { 0x0259, 0x0259, 0xca },
	{ 0x03ac, 0x03ac, 0x26 }, { 0x03ad, 0x03af, 0x25 }, { 0x03b1, 0x03c1, 0x20 },
	{ 0x03c2, 0x03c2, 0x1f }, { 0x03c3, 0x03cb, 0x20 }, { 0x03cc, 0x03cc, 0x40 },
	{ 0x03cd, 0x03ce, 0x3f }, { 0x0430, 0x044f, 0x20 }, { 0x0450, 0x045f, 0x50 },
	{ 0x048b, 0x04bf, 1 }, { 0x04d1, 0x04ff, 1 },
	/* Katakana serve hiragana as capitals do. */
	{ 0x3041, 0x3096, -0x60 },
};

/* Characters 0 to 7, the user glyphs, take a cell. */
bool vfd_takes_cell(u32 ch)
{
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(no_cell) && ch >= no_cell[i].first; i++)
		if (ch <= no_cell[i].last)
			return false;
	return true;
}

/* @base with @mark on it, or @base alone if there is no such letter. */
u32 vfd_compose(u32 base, u32 mark)
{
	const u16 *pair;
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(marks); i++) {
		if (marks[i].mark != mark)
			continue;
		for (pair = marks[i].pairs; *pair; pair += 2)
			if (pair[0] == base)
				return pair[1];
	}
	return base;
}

/* @ch without its last mark, which goes to @mark; 0 if it has none. */
u32 vfd_decompose(u32 ch, u32 *mark)
{
	const u16 *pair;
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(marks); i++) {
		for (pair = marks[i].pairs; *pair; pair += 2) {
			if (pair[1] == ch) {
				*mark = marks[i].mark;
				return pair[0];
			}
		}
	}
	return 0;
}

/* The capital of a small letter; anything else unchanged. */
u32 vfd_capital(u32 ch)
{
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(small_letters) && ch >= small_letters[i].first; i++) {
		if (ch > small_letters[i].last)
			continue;
		if (small_letters[i].offset == 1 && (ch - small_letters[i].first) % 2)
			break;
		return ch - small_letters[i].offset;
	}
	return ch;
}
