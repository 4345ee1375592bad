// SPDX-License-Identifier: GPL-2.0
/* The few facts from the Unicode Character Database that a line of text needs. */

#include <linux/kernel.h>

#include "composed-order.h"
#include "table.h"
#include "text.h"

/*
 * Controls, combining marks, joiners, direction marks, selectors and tags; the
 * later parts of a Hangul syllable; and at U+E080, DVB's codes in channel names.
 */
static const struct vfd_range no_cell[] = {
	{ 0x0008, 0x001f }, { 0x007f, 0x009f }, { 0x00ad, 0x00ad }, { 0x0300, 0x036f },
	{ 0x0483, 0x0489 }, { 0x0591, 0x05bd }, { 0x05bf, 0x05bf }, { 0x05c1, 0x05c2 },
	{ 0x05c4, 0x05c5 }, { 0x05c7, 0x05c7 }, { 0x0610, 0x061a }, { 0x061c, 0x061c },
	{ 0x064b, 0x065f }, { 0x0670, 0x0670 }, { 0x0e31, 0x0e31 }, { 0x0e34, 0x0e3a },
	{ 0x0e47, 0x0e4e }, { 0x1160, 0x11ff }, { 0x17b4, 0x17b5 }, { 0x180b, 0x180f },
	{ 0x1ab0, 0x1aff }, { 0x1dc0, 0x1dff }, { 0x200b, 0x200f }, { 0x202a, 0x202e },
	{ 0x2060, 0x206f }, { 0x20d0, 0x20ff }, { 0x2de0, 0x2dff }, { 0x302a, 0x302d },
	{ 0x3099, 0x309a }, { 0xe080, 0xe09f }, { 0xfe00, 0xfe0f }, { 0xfe20, 0xfe2f },
	{ 0xfeff, 0xfeff }, { 0xfff9, 0xfffc }, { 0x1d173, 0x1d17a }, { 0x1f3fb, 0x1f3ff },
	{ 0xe0000, 0xe0fff },
};

#define MARK(mark, pairs)	{ mark, sizeof(pairs) / (2 * sizeof(u16)), pairs }

/*
 * For each combining mark: a letter, that letter with the mark, and so on. The marks
 * are sorted, and so are the plain letters of each. After a change, run "make text-order".
 */
static const struct mark_row {
	u16 mark;
	u16 count;
	const u16 *pairs;
} marks[] = {
	/* grave accent */
	MARK(0x0300, L"AÀEÈIÌNǸOÒUÙWẀYỲaàeèiìnǹoòuùwẁyỳÂẦÊỀÔỒÜǛ"),
	MARK(0x0300, L"âầêềôồüǜĂẰăằĒḔēḕŌṐōṑƠỜơờƯỪưừΑᾺ"),
	MARK(0x0300, L"ΕῈΗῊΙῚΟῸΥῪΩῺαὰεὲηὴιὶοὸυὺωὼϊῒ"),
	MARK(0x0300, L"ϋῢЕЀИЍеѐиѝἀἂἁἃἈἊἉἋἐἒἑἓἘἚἙἛ"),
	MARK(0x0300, L"ἠἢἡἣἨἪἩἫἰἲἱἳἸἺἹἻὀὂὁὃὈὊὉὋ"),
	MARK(0x0300, L"ὐὒὑὓὙὛὠὢὡὣὨὪὩὫ"),
	/* acute accent */
	MARK(0x0301, L"AÁCĆEÉGǴIÍKḰLĹMḾNŃOÓPṔRŔSŚUÚWẂYÝZŹaácćeégǵiíkḱ"),
	MARK(0x0301, L"lĺmḿnńoópṕrŕsśuúwẃyýzźÂẤÅǺÆǼÇḈÊẾÏḮÔỐÕṌ"),
	MARK(0x0301, L"ØǾÜǗâấåǻæǽçḉêếïḯôốõṍøǿüǘĂẮăắĒḖēḗ"),
	MARK(0x0301, L"ŌṒōṓŨṸũṹƠỚơớƯỨưứΑΆΕΈΗΉΙΊΟΌΥΎΩΏαά"),
	MARK(0x0301, L"εέηήιίοόυύωώϊΐϋΰГЃКЌгѓкќἀἄἁἅἈἌἉἍ"),
	MARK(0x0301, L"ἐἔἑἕἘἜἙἝἠἤἡἥἨἬἩἭἰἴἱἵἸἼἹἽ"),
	MARK(0x0301, L"ὀὄὁὅὈὌὉὍὐὔὑὕὙὝὠὤὡὥὨὬὩὭ"),
	/* circumflex accent */
	MARK(0x0302, L"AÂCĈEÊGĜHĤIÎJĴOÔSŜUÛWŴYŶZẐaâcĉeêgĝhĥiîjĵoôsŝuûwŵ"),
	MARK(0x0302, L"yŷzẑẠẬạậẸỆẹệỌỘọộ"),
	/* tilde */
	MARK(0x0303, L"AÃEẼIĨNÑOÕUŨVṼYỸaãeẽiĩnñoõuũvṽyỹÂẪÊỄÔỖâẫ"),
	MARK(0x0303, L"êễôỗĂẴăẵƠỠơỡƯỮưữ"),
	/* macron */
	MARK(0x0304, L"AĀEĒGḠIĪOŌUŪYȲaāeēgḡiīoōuūyȳÄǞÆǢÕȬÖȪÜǕäǟæǣ"),
	MARK(0x0304, L"õȭöȫüǖǪǬǫǭȦǠȧǡȮȰȯȱΑᾹΙῙΥῩαᾱιῑυῡИӢУӮ"),
	MARK(0x0304, L"иӣуӯḶḸḷḹṚṜṛṝ"),
	/* breve */
	MARK(0x0306, L"AĂEĔGĞIĬOŎUŬaăeĕgğiĭoŏuŭȨḜȩḝΑᾸΙῘΥῨαᾰιῐ"),
	MARK(0x0306, L"υῠАӐЕӖЖӁИЙУЎаӑеӗжӂийуўẠẶạặ"),
	/* dot above */
	MARK(0x0307, L"AȦBḂCĊDḊEĖFḞGĠHḢIİMṀNṄOȮPṖRṘSṠTṪWẆXẊYẎZŻ"),
	MARK(0x0307, L"aȧbḃcċdḋeėfḟgġhḣmṁnṅoȯpṗrṙsṡtṫwẇxẋyẏzż"),
	MARK(0x0307, L"ŚṤśṥŠṦšṧſẛṢṨṣṩ"),
	/* diaeresis */
	MARK(0x0308, L"AÄEËHḦIÏOÖUÜWẄXẌYŸaäeëhḧiïoötẗuüwẅxẍyÿÕṎõṏ"),
	MARK(0x0308, L"ŪṺūṻΙΪΥΫιϊυϋІЇАӒЕЁЖӜЗӞИӤОӦУӰЧӴЫӸЭӬаӓ"),
	MARK(0x0308, L"еёжӝзӟиӥоӧуӱчӵыӹэӭіїӘӚәӛӨӪөӫ"),
	/* hook above */
	MARK(0x0309, L"AẢEẺIỈOỎUỦYỶaảeẻiỉoỏuủyỷÂẨÊỂÔỔâẩêể"),
	MARK(0x0309, L"ôổĂẲăẳƠỞơởƯỬưử"),
	/* ring above */
	MARK(0x030a, L"AÅUŮaåuůwẘyẙ"),
	/* double acute accent */
	MARK(0x030b, L"OŐUŰoőuűУӲуӳ"),
	/* caron */
	MARK(0x030c, L"AǍCČDĎEĚGǦHȞIǏKǨLĽNŇOǑRŘSŠTŤUǓZŽaǎcčdďeěgǧhȟiǐjǰ"),
	MARK(0x030c, L"kǩlľnňoǒrřsštťuǔzžÜǙüǚƷǮʒǯ"),
	/* double grave accent */
	MARK(0x030f, L"AȀEȄIȈOȌRȐUȔaȁeȅiȉoȍrȑuȕѴѶѵѷ"),
	/* inverted breve */
	MARK(0x0311, L"AȂEȆIȊOȎRȒUȖaȃeȇiȋoȏrȓuȗ"),
	/* comma above */
	MARK(0x0313, L"ΑἈΕἘΗἨΙἸΟὈΩὨαἀεἐηἠιἰοὀρῤυὐωὠ"),
	/* reversed comma above */
	MARK(0x0314, L"ΑἉΕἙΗἩΙἹΟὉΡῬΥὙΩὩαἁεἑηἡιἱοὁρῥ"),
	MARK(0x0314, L"υὑωὡ"),
	/* horn */
	MARK(0x031b, L"OƠUƯoơuư"),
	/* dot below, which Vietnamese keyboards put last */
	MARK(0x0323, L"AẠBḄDḌEẸHḤIỊKḲLḶMṂNṆOỌRṚSṢTṬUỤVṾWẈYỴ"),
	MARK(0x0323, L"ZẒaạbḅdḍeẹhḥiịkḳlḷmṃnṇoọrṛsṣtṭuụvṿwẉ"),
	MARK(0x0323, L"yỵzẓÂẬÊỆÔỘâậêệôộĂẶăặƠỢơợƯỰưự"),
	/* diaeresis below */
	MARK(0x0324, L"UṲuṳ"),
	/* ring below */
	MARK(0x0325, L"AḀaḁ"),
	/* comma below */
	MARK(0x0326, L"SȘTȚsștț"),
	/* cedilla */
	MARK(0x0327, L"CÇDḐEȨGĢHḨKĶLĻNŅRŖSŞTŢcçdḑeȩgģhḩkķlļnņrŗsştţ"),
	/* ogonek */
	MARK(0x0328, L"AĄEĘIĮOǪUŲaąeęiįoǫuų"),
	/* circumflex accent below */
	MARK(0x032d, L"DḒEḘLḼNṊTṰUṶdḓeḙlḽnṋtṱuṷ"),
	/* breve below */
	MARK(0x032e, L"HḪhḫ"),
	/* tilde below */
	MARK(0x0330, L"EḚIḬUṴeḛiḭuṵ"),
	/* macron below */
	MARK(0x0331, L"BḆDḎKḴLḺNṈRṞTṮZẔbḇdḏhẖkḵlḻnṉrṟtṯzẕ"),
	/* greek perispomeni */
	MARK(0x0342, L"αᾶηῆιῖυῦωῶϊῗϋῧἀἆἁἇἈἎἉἏἠἦἡἧ"),
	MARK(0x0342, L"ἨἮἩἯἰἶἱἷἸἾἹἿὐὖὑὗὙὟὠὦὡὧὨὮ"),
	MARK(0x0342, L"ὩὯ"),
	/* greek ypogegrammeni */
	MARK(0x0345, L"ΑᾼΗῌΩῼάᾴήῄαᾳηῃωῳώῴἀᾀἁᾁἂᾂἃᾃ"),
	MARK(0x0345, L"ἄᾄἅᾅἆᾆἇᾇἈᾈἉᾉἊᾊἋᾋἌᾌἍᾍἎᾎἏᾏ"),
	MARK(0x0345, L"ἠᾐἡᾑἢᾒἣᾓἤᾔἥᾕἦᾖἧᾗἨᾘἩᾙἪᾚἫᾛ"),
	MARK(0x0345, L"ἬᾜἭᾝἮᾞἯᾟὠᾠὡᾡὢᾢὣᾣὤᾤὥᾥὦᾦὧᾧ"),
	MARK(0x0345, L"ὨᾨὩᾩὪᾪὫᾫὬᾬὭᾭὮᾮὯᾯὰᾲὴῂὼῲᾶᾷ"),
	MARK(0x0345, L"ῆῇῶῷ"),
	/* voiced sound mark */
	MARK(0x3099, L"うゔかがきぎくぐけげこごさざしじすずせぜそぞただ"),
	MARK(0x3099, L"ちぢつづてでとどはばひびふぶへべほぼゝゞウヴカガ"),
	MARK(0x3099, L"キギクグケゲコゴサザシジスズセゼソゾタダチヂツヅ"),
	MARK(0x3099, L"テデトドハバヒビフブヘベホボワヷヰヸヱヹヲヺ"),
	/* semi-voiced sound mark */
	MARK(0x309a, L"はぱひぴふぷへぺほぽハパヒピフプヘペホポ"),
};

/* A small letter in a range is its capital plus @offset; with 1, the two alternate. */
static const struct small_letters {
	struct vfd_range range;
	s16 offset;
} small_letters[] = {
	{ { 0x0061, 0x007a }, 0x20 }, { { 0x00e0, 0x00f6 }, 0x20 }, { { 0x00f8, 0x00fe }, 0x20 },
	{ { 0x00ff, 0x00ff }, -0x79 }, { { 0x0101, 0x012f }, 1 }, { { 0x0131, 0x0131 }, 0xe8 },
	{ { 0x0133, 0x0137 }, 1 }, { { 0x013a, 0x0148 }, 1 }, { { 0x014b, 0x0177 }, 1 },
	{ { 0x017a, 0x017e }, 1 }, { { 0x0219, 0x021b }, 1 }, { { 0x0254, 0x0254 }, 0xce },
	{ { 0x0259, 0x0259 }, 0xca }, { { 0x025b, 0x025b }, 0xcb }, { { 0x0292, 0x0292 }, 0xdb },
	{ { 0x03ac, 0x03ac }, 0x26 }, { { 0x03ad, 0x03af }, 0x25 }, { { 0x03b1, 0x03c1 }, 0x20 },
	{ { 0x03c2, 0x03c2 }, 0x1f }, { { 0x03c3, 0x03cb }, 0x20 }, { { 0x03cc, 0x03cc }, 0x40 },
	{ { 0x03cd, 0x03ce }, 0x3f }, { { 0x0430, 0x044f }, 0x20 }, { { 0x0450, 0x045f }, 0x50 },
	{ { 0x0461, 0x0481 }, 1 }, { { 0x048b, 0x04bf }, 1 }, { { 0x04d1, 0x04ff }, 1 },
	/* Katakana serve hiragana as capitals do. */
	{ { 0x3041, 0x3096 }, -0x60 },
};

/* Characters 0 to 7, the user glyphs, take a cell. */
bool vfd_takes_cell(u32 ch)
{
	if (ch >= ' ' && ch <= '~')
		return true;
	return !vfd_find(no_cell, &ch, vfd_compare_range);
}

/* Every kind of space, and the blank pictures that serve as one. */
bool vfd_is_blank(u32 ch)
{
	return ch == ' ' || ch == 0xa0 || ch == 0x1680 || (ch >= 0x2000 && ch <= 0x200a) ||
	       ch == 0x2028 || ch == 0x2029 || ch == 0x202f || ch == 0x205f || ch == 0x2800 ||
	       ch == 0x3000 || ch == 0x3164;
}

/* Whole scripts, such as Arabic and Chinese, have no glyph and no stand-in to search for. */
bool vfd_is_in_no_table(u32 ch)
{
	return (ch >= 0x0500 && ch <= 0x0e3e) || (ch >= 0x3400 && ch <= 0xa71f) ||
	       (ch >= 0xac00 && ch <= 0xfaff);
}

struct marked_letter {
	u32 base, mark;
};

static int compare_row(const void *marked_letter, const void *entry)
{
	const struct marked_letter *key = marked_letter;
	const struct mark_row *row = entry;

	if (key->mark != row->mark)
		return key->mark - row->mark;
	if (key->base < row->pairs[0])
		return -1;
	return key->base > row->pairs[2 * (row->count - 1)];
}

/* @base with @mark on it, or @base alone if there is no such letter. */
u32 vfd_compose(u32 base, u32 mark)
{
	struct marked_letter key = { base, mark };
	const struct mark_row *row;
	unsigned int i;

	/* Not in the table, or vfd_decompose() would offer its opposite for it. */
	if (base == '=' && mark == 0x0338)
		return 0x2260;	/* ≠ */

	row = vfd_find(marks, &key, compare_row);
	for (i = 0; row && i < row->count; i++)
		if (row->pairs[2 * i] == base)
			return row->pairs[2 * i + 1];
	return base;
}

/* An entry of composed_order[] is 256 times the place of a row, plus that of its pair. */
static const u16 *pair_at(u16 place)
{
	return &marks[place / 256].pairs[place % 256 * 2];
}

static int compare_composed(const void *ch, const void *place)
{
	return *(const u32 *)ch - pair_at(*(const u16 *)place)[1];
}

/* @ch without its last mark, which goes to @mark; 0 if it has none. */
u32 vfd_decompose(u32 ch, u32 *mark)
{
	const u16 *place = vfd_find(composed_order, &ch, compare_composed);

	if (!place)
		return 0;
	*mark = marks[*place / 256].mark;
	return pair_at(*place)[0];
}

/* The capital of a small letter; anything else unchanged. */
u32 vfd_capital(u32 ch)
{
	const struct small_letters *found = vfd_find(small_letters, &ch, vfd_compare_range);

	if (!found || (found->offset == 1 && (ch - found->range.first) % 2))
		return ch;
	return ch - found->offset;
}
