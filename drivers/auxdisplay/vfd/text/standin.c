// SPDX-License-Identifier: GPL-2.0
/* Characters that can stand in for others. Each table is sorted, as table.h says. */

#include <linux/bitops.h>
#include <linux/ctype.h>
#include <linux/kernel.h>

#include "table.h"
#include "text.h"

/* In both lists: a character, then one that looks the same at this size. */
static const u16 *const alike_letters[] = {
	/* Latin */
	L"µμ", L"ĐÐ", L"ǝə", L"ȘŞ", L"șş", L"ȚŢ", L"țţ", L"ɛε",
	/* Greek */
	L"ΌÓ", L"ΑA", L"ΒB", L"ΓГ", L"ΕE", L"ΖZ", L"ΗH", L"ΙI", L"ΚK", L"ΜM", L"ΝN",
	L"ΟO", L"ΠП", L"ΡP", L"ΤT", L"ΥY", L"ΦФ", L"ΧX", L"ΪÏ", L"ΫŸ", L"κĸ",
	L"μµ", L"νv", L"οo", L"ϊï", L"όó",
	/* Cyrillic */
	L"ЀÈ", L"ЁË", L"ЅS", L"ІI", L"ЇÏ", L"ЈJ", L"АA", L"ВB", L"ГΓ", L"ЕE", L"КK",
	L"МM", L"НH", L"ОO", L"ПΠ", L"РP", L"СC", L"ТT", L"ФΦ", L"ХX", L"аa", L"еe",
	L"кĸ", L"оo", L"рp", L"сc", L"уy", L"хx", L"ѐè", L"ёë", L"ѕs", L"іi", L"їï",
	L"јj", L"ћħ", L"ҮY", L"һh", L"ӒÄ", L"ӓä", L"ӘƏ", L"әə", L"ӦÖ", L"ӧö",
	L"ӨΘ",
	/* Sharp s, and letters as signs */
	L"ẞß", L"\x2126Ω", L"∆Δ", L"∏Π", L"∑Σ",
};

static const u16 *const alike_signs[] = {
	/* Small capitals and raised letters, as in channel names, and marks */
	L"ɢG", L"ɪI", L"ɴN", L"ʀR", L"ʏY", L"ʙB", L"ʜH", L"ʟL", L"ʰh", L"ʳr", L"ʹ'",
	L"ʻ'", L"ʼ'", L"ʽ'", L"ʾ'", L"ʿ'", L"ˆ^", L"ˈ'", L"ː:", L"˚°", L"˜~", L"ˢs",
	L"\x037e;", L"΄'", L"\x0387·", L"ᴀA", L"ᴄC", L"ᴅD", L"ᴇE", L"ᴊJ", L"ᴋK",
	L"ᴍM", L"ᴏO", L"ᴘP", L"ᴛT", L"ᴜU", L"ᴠV", L"ᴡW", L"ᴢZ", L"ᴬA", L"ᴮB",
	L"ᴰD", L"ᴱE", L"ᴳG", L"ᴴH", L"ᴵI", L"ᴶJ", L"ᴷK", L"ᴸL", L"ᴹM", L"ᴺN",
	L"ᴼO", L"ᴾP", L"ᴿR", L"ᵀT", L"ᵁU", L"ᵂW", L"ᵃa", L"ᵈd", L"ᵉe", L"ᵒo",
	L"ᵗt", L"ᶠf", L"ẚa",
	/* Greek with oxia is Greek with tonos. */
	L"\x1f71ά", L"\x1f73έ", L"\x1f75ή", L"\x1f77ί", L"\x1f79ό", L"\x1f7bύ", L"\x1f7dώ",
	L"\x1fbbΆ", L"\x1fbeι", L"\x1fc9Έ", L"\x1fcbΉ", L"\x1fd3ΐ", L"\x1fdbΊ", L"\x1fe3ΰ",
	L"\x1febΎ", L"\x1ff9Ό", L"\x1ffbΏ",
	/* Punctuation and units */
	L"‐-", L"‑-", L"‒-", L"–-", L"—-", L"―-", L"‘'", L"’'", L"‚,", L"‛'",
	L"“\"", L"”\"", L"„\"", L"‟\"", L"‣▶", L"․.", L"‧·", L"′'", L"″\"",
	L"‵`", L"‹<", L"›>", L"⁃-", L"⁄/", L"⁎*", L"ⁿn", L"ℓl", L"\x212aK",
	L"\x212bÅ",
	/* Arrows, mathematics and media keys */
	L"↩←", L"↪→", L"↳→", L"↵←", L"⇄↔", L"⇅↕", L"⇆↔", L"⇐←",
	L"⇑↑", L"⇒→", L"⇓↓", L"⇔↔", L"⇕↕", L"⇦←", L"⇧↑", L"⇨→",
	L"⇩↓", L"∅Ø", L"−-", L"∕/", L"∗*", L"∙·", L"∣|", L"∶:", L"∼~",
	L"⋅·", L"⌀Ø", L"⌚⏰", L"⏫▲", L"⏬▼", L"⏱⏰", L"⏲⏰", L"⏴◀",
	L"⏵▶", L"⏶▲", L"⏷▼", L"⏹■", L"⏺●",
	/* Lines, blocks and shapes */
	L"─-", L"━-", L"│|", L"┃|", L"═=", L"║‖", L"▄▅", L"▉▊", L"▌▋",
	L"▏▎", L"▔▀", L"▕▐", L"▪■", L"▫□", L"△▲", L"▴▲", L"▷▶",
	L"▸▶", L"►▶", L"▽▼", L"▾▼", L"◁◀", L"◂◀", L"◄◀", L"◉●",
	L"◎○", L"◦°", L"◯○", L"◻□", L"◼■", L"◽□", L"◾■",
	/* Weather, music and ornaments */
	L"☃❄", L"☆★", L"☈⚡", L"☏☎", L"☐□", L"☑✓", L"☔☂", L"☻☺",
	L"☼☀", L"♡♥", L"♩♪", L"♬♫", L"♭b", L"♯#", L"⚪○", L"⚫●",
	L"⚿🔑", L"⛄❄", L"⛅☁", L"⛆☂", L"⛈⚡", L"⛔✗", L"✅✓", L"✆☎",
	L"✔✓", L"✕×", L"✖×", L"✘✗", L"✦★", L"✧★", L"✨★", L"✩★",
	L"✪★", L"✭★", L"❅❄", L"❆❄", L"❌✗", L"❎✗", L"❗!", L"❣♥",
	L"❤♥", L"➔→", L"➜→", L"➡→", L"➤▶", L"⟨<", L"⟩>", L"⟵←",
	L"⟶→", L"⤴↗", L"⤵↘", L"⨯×", L"⬅←", L"⬆↑", L"⬇↓", L"⬛■",
	L"⬜□", L"⬤●", L"⭐★", L"ⱽV",
	/* East Asian punctuation, and more small capitals */
	L"、,", L"。.", L"〇○", L"〈<", L"〉>", L"《«", L"》»", L"『「", L"』」",
	L"【[", L"】]", L"〔[", L"〕]", L"〜~", L"〝\"", L"〞\"", L"〟\"", L"・·",
	L"ꜰF", L"ꜱS", L"꞉:", L"￡£", L"￥¥",
	/* Emoji */
	L"🌀💨", L"🌂☂", L"🌄☀", L"🌅☀", L"🌇☀", L"🌊💧", L"🌑○",
	L"🌒☽", L"🌓◑", L"🌔◑", L"🌕●", L"🌖◐", L"🌗◐", L"🌘☾",
	L"🌙☾", L"🌚○", L"🌛☽", L"🌜☾", L"🌝●", L"🌢💧", L"🌪💨",
	L"🌬💨", L"🍃💨", L"🎙♪", L"🎤♪", L"🎧♫", L"🎼♫", L"🏘⌂",
	L"🏠⌂", L"🏡⌂", L"👌👍", L"💌✉", L"💦💧", L"💿○", L"📀○",
	L"📞☎", L"📢🔊", L"📣🔊", L"📱☎", L"📲☎", L"📻♫", L"🔃🔁",
	L"🔄🔁", L"🔈🔊", L"🔉🔊", L"🔏🔒", L"🔐🔒", L"🔕🔇", L"🔼▲",
	L"🔽▼", L"🕨🔊", L"🕩🔊", L"🕪🔊", L"🗝🔑", L"🙁☹", L"🙂☺",
	L"🚨!", L"🚫✗", L"🛎🔔", L"🧊❄",
};

/* Ranges that look like one character, or with @count, like that many in turn. */
static const struct alike_range {
	struct vfd_range range;
	const u16 *alike;
	u8 count;
} alike_ranges[] = {
	{ { 0x2460, 0x2468 }, L"1", 9 },	/* in circles */
	{ { 0x24b6, 0x24cf }, L"A", 26 },
	{ { 0x24d0, 0x24e9 }, L"a", 26 },
	{ { 0x250c, 0x254b }, L"+" },		/* corners of boxes */
	{ { 0x2552, 0x2570 }, L"+" },
	{ { 0x2596, 0x259f }, L"▒" },		/* quadrants */
	{ { 0xff01, 0xff5e }, L"!", 94 },	/* full width */
	{ { 0x1d7ce, 0x1d7ff }, L"0", 10 },	/* bold and other styles */
	{ { 0x1f1e6, 0x1f1ff }, L"A", 26 },	/* a flag is its country's two letters */
	{ { 0x1f31e, 0x1f31e }, L"☀" }, { { 0x1f31f, 0x1f31f }, L"★" },
	{ { 0x1f324, 0x1f324 }, L"☀" }, { { 0x1f325, 0x1f325 }, L"☁" },
	{ { 0x1f326, 0x1f327 }, L"☂" }, { { 0x1f328, 0x1f328 }, L"❄" },
	{ { 0x1f329, 0x1f329 }, L"⚡" }, { { 0x1f32b, 0x1f32b }, L"▒" },
	{ { 0x1f3b5, 0x1f3b6 }, L"♫" }, { { 0x1f493, 0x1f49f }, L"♥" },
	{ { 0x1f4e7, 0x1f4ee }, L"✉" },
	{ { 0x1f534, 0x1f535 }, L"●" }, { { 0x1f550, 0x1f567 }, L"⏰" },
	{ { 0x1f5a4, 0x1f5a4 }, L"♥" }, { { 0x1f600, 0x1f60e }, L"☺" },
	{ { 0x1f61e, 0x1f623 }, L"☹" }, { { 0x1f7e0, 0x1f7e4 }, L"●" },
	{ { 0x1f7e5, 0x1f7eb }, L"■" }, { { 0x1f9e1, 0x1f9e1 }, L"♥" },
};

/* U+FF61 to U+FF9F, the half-width forms, in their order. */
static const u16 half_width[] =
	/* 61 */ L".[],·ヲァィゥェォャュョッ"
	/* 70 */ L"ーアイウエオカキクケコサシスセソ"
	/* 80 */ L"タチツテトナニヌネノハヒフヘホマ"
	/* 90 */ L"ミムメモヤユヨラリルレロワン゛゜";

/*
 * A character, then its spelling. Capitals serve small letters too. A fraction
 * starts with a no-break space, or 3½ would read as 31/2.
 */
static const u16 *const spellings[] = {
	/* Latin */
	L"`'", L"{(", L"|I", L"})", L"~-", L"¡!", L"¢c", L"£GBP", L"¤*", L"¥JPY", L"¦I",
	L"§S", L"¨\"", L"©(C)", L"ªa", L"«\"", L"¬-", L"®(R)", L"¯-", L"°'", L"±+-",
	L"²2", L"³3", L"´'", L"µu", L"¶P", L"·-", L"¸,", L"¹1", L"ºo", L"»\"",
	L"¼\2401/4", L"½\2401/2", L"¾\2403/4", L"¿?", L"ÆAE", L"ÐD", L"×x", L"ØO", L"ÞTh",
	L"ßss", L"÷/", L"ĐD", L"ĦH", L"ĲIJ", L"ĸk", L"ĿL", L"ŁL", L"ŉ'n", L"ŊNg", L"ŒOE",
	L"ŦT", L"ſs", L"ƆO", L"ƏE", L"ƐE", L"ƒf", L"ƷZ", L"ǄDZ", L"ǅDz", L"ǆdz", L"ǇLJ",
	L"ǈLj", L"ǉlj", L"ǊNJ", L"ǋNj", L"ǌnj", L"ǝe", L"ˇ'", L"˘'", L"˙'", L"˛,",
	L"˝\"",
	/* Greek */
	L"΅'", L"ΑA", L"ΒV", L"ΓG", L"ΔD", L"ΕE", L"ΖZ", L"ΗI", L"ΘTh", L"ΙI", L"ΚK",
	L"ΛL", L"ΜM", L"ΝN", L"ΞX", L"ΟO", L"ΠP", L"ΡR", L"ΣS", L"ΤT", L"ΥY", L"ΦF",
	L"ΧCh", L"ΨPs", L"ΩO",
	/* Cyrillic */
	L"ЁYo", L"ЂDj", L"ЃGj", L"ЄYe", L"ЅDz", L"ІI", L"ЇYi", L"ЈJ", L"ЉLj", L"ЊNj",
	L"ЋC", L"ЌKj", L"ЎW", L"ЏDz", L"АA", L"БB", L"ВV", L"ГG", L"ДD", L"ЕE", L"ЖZh",
	L"ЗZ", L"ИI", L"ЙY", L"КK", L"ЛL", L"МM", L"НN", L"ОO", L"ПP", L"РR", L"СS",
	L"ТT", L"УU", L"ФF", L"ХKh", L"ЦTs", L"ЧCh", L"ШSh", L"ЩShch", L"Ъ\"", L"ЫY",
	L"Ь'", L"ЭE", L"ЮYu", L"ЯYa", L"ѢE", L"ѲF", L"ѴI", L"ҐG", L"ҒGh", L"ҖZh", L"ҚQ",
	L"ҢNg", L"ҮU", L"ҰU", L"ҲH", L"ҶJ", L"ҺH", L"ӘA", L"ӨO",
	/* Punctuation, money, units and numbers */
	L"฿THB", L"ẞSS", L"‖II", L"†+", L"‡+", L"•*", L"‥..", L"…...", L"‰o/oo",
	L"‼!!", L"⁇??", L"⁈?!", L"⁉!?", L"⁰0", L"⁴4", L"⁵5", L"⁶6", L"⁷7",
	L"⁸8", L"⁹9", L"⁺+", L"⁻-", L"₀0", L"₁1", L"₂2", L"₃3", L"₄4", L"₅5",
	L"₆6", L"₇7", L"₈8", L"₉9", L"₊+", L"₋-", L"₠ECU", L"₧Pts", L"₩KRW",
	L"₪ILS", L"₫VND", L"€EUR", L"₱PHP", L"₴UAH", L"₹INR", L"₺TRY", L"₽RUB",
	L"₿BTC", L"℃°C", L"℉°F", L"№No", L"℗(P)", L"℠SM", L"™TM", L"\x2126Ohm",
	L"⅓\2401/3", L"⅔\2402/3", L"⅛\2401/8", L"⅜\2403/8", L"⅝\2405/8", L"⅞\2407/8",
	L"ⅠI", L"ⅡII", L"ⅢIII", L"ⅣIV", L"ⅤV", L"ⅥVI", L"ⅦVII", L"ⅧVIII", L"ⅨIX",
	L"ⅩX", L"ⅪXI", L"ⅫXII",
	/* Arrows, mathematics and media keys */
	L"←<", L"↑^", L"→>", L"↓V", L"↔<>", L"↕I", L"↖\\", L"↗/", L"↘\\", L"↙/",
	L"√V", L"∞oo", L"≈=", L"≠<>", L"≡=", L"≤<=", L"≥>=", L"⌂Home", L"⌐-",
	L"⏏^", L"⏩>>", L"⏪<<", L"⏭>I", L"⏮I<", L"⏯>II", L"⏰@", L"⏸II",
	/* Blocks, shapes and weather */
	L"▀^", L"▁_", L"▂_", L"▃_", L"▅=", L"▆#", L"▇#", L"█#", L"▊#", L"▋#",
	L"▍I", L"▎I", L"▐I", L"░:", L"▒#", L"▓#", L"■#", L"□#", L"▲^", L"▶>",
	L"▼V", L"◀<", L"◆*", L"◇*", L"○O", L"●*", L"◐(I", L"◑I)", L"☀*",
	L"☁Cld", L"☂Rain", L"★*", L"☎Tel", L"☹:(", L"☺:)", L"☽)", L"☾(", L"♥<3",
	L"♦*", L"♪*", L"♫*", L"⚠!", L"⚡!", L"✉Mail", L"✓V", L"✗X", L"❄*",
	/* Japanese */
	L"「[", L"」]", L"〓=", L"゛\"", L"゜'", L"ァa", L"アa", L"ィi", L"イi",
	L"ゥu", L"ウu",
	L"ェe", L"エe", L"ォo", L"オo", L"カka", L"ガga", L"キki", L"ギgi", L"クku",
	L"グgu", L"ケke", L"ゲge", L"コko", L"ゴgo", L"サsa", L"ザza", L"シshi", L"ジji",
	L"スsu", L"ズzu", L"セse", L"ゼze", L"ソso", L"ゾzo", L"タta", L"ダda", L"チchi",
	L"ヂji", L"ッ'", L"ツtsu", L"ヅzu", L"テte", L"デde", L"トto", L"ドdo", L"ナna",
	L"ニni", L"ヌnu", L"ネne", L"ノno", L"ハha", L"バba", L"パpa", L"ヒhi", L"ビbi",
	L"ピpi", L"フfu", L"ブbu", L"プpu", L"ヘhe", L"ベbe", L"ペpe", L"ホho", L"ボbo",
	L"ポpo", L"マma", L"ミmi", L"ムmu", L"メme", L"モmo", L"ャya", L"ヤya", L"ュyu",
	L"ユyu", L"ョyo", L"ヨyo", L"ラra", L"リri", L"ルru", L"レre", L"ロro", L"ヮwa",
	L"ワwa", L"ヰwi", L"ヱwe", L"ヲo", L"ンn", L"ヴvu", L"ヵka", L"ヶke", L"ー-",
	/* Units in one cell, and ligatures */
	L"㍱hPa", L"㎏kg", L"㎒MHz", L"㎜mm", L"㎝cm", L"㎞km", L"㎡m²", L"ﬀff", L"ﬁfi",
	L"ﬂfl", L"ﬃffi", L"ﬄffl",
	/* Emoji */
	L"🌈Sun", L"🌡T", L"👍+1", L"👎-1", L"💡Lamp", L"💧Wet", L"💨Wind",
	L"📶Sig", L"🔀Shuf", L"🔁Rep", L"🔂Rep1", L"🔇Mute", L"🔊Vol", L"🔋Bat",
	L"🔌AC", L"🔑Key", L"🔒Lock", L"🔓Open", L"🔔!", L"🔥Hot", L"🚗Car",
	L"🚪Door", L"🪟Win",
};

/* What follows the first character of a table's @entry, or NULL if there is no entry. */
static const u16 *rest_of(const u16 *const *entry)
{
	const u16 *at;

	if (!entry)
		return NULL;
	at = *entry;
	vfd_table_next(&at);
	return at;
}

/* The second character of @pair, or 0 if there is no pair. */
static u32 second(const u16 *const *pair)
{
	const u16 *at = rest_of(pair);

	return at ? vfd_table_next(&at) : 0;
}

static u32 alike_in_range(u32 ch)
{
	const struct alike_range *found = vfd_find(alike_ranges, &ch, vfd_compare_range);

	return found ? *found->alike + (ch - found->range.first) % (found->count ?: 1) : 0;
}

/* A character that looks like @ch, or 0. Letters count only with @letters. */
u32 vfd_look_alike(u32 ch, bool letters)
{
	if (ch < 0x80)
		return 0;
	if (vfd_is_blank(ch))
		return ' ';
	if (ch > 0x2800 && ch <= 0x28ff)	/* Braille, as a bar of an eighth for each dot */
		return 0x2580 + hweight32(ch & 0xff);
	if (ch >= 0xff61 && ch <= 0xff9f)
		return half_width[ch - 0xff61];
	if (ch >= 0x1d400 && ch <= 0x1d6a3) {	/* A to Z and a to z, in thirteen styles */
		ch = (ch - 0x1d400) % 52;
		return ch < 26 ? 'A' + ch : 'a' + ch - 26;
	}

	return second(vfd_find(alike_signs, &ch, vfd_compare_string)) ?: alike_in_range(ch) ?:
	       (letters ? second(vfd_find(alike_letters, &ch, vfd_compare_string)) : 0);
}

/* What can be read as the capital @ch among other Cyrillic capitals, and saves a slot; or 0. */
u32 vfd_near_letter(u32 ch)
{
	static const u16 *const near_letters[] = { L"З3", L"УY", L"Ъb", L"Ьb", L"ҐГ" };

	return second(vfd_find(near_letters, &ch, vfd_compare_string));
}

static const u16 *find_spelling(u32 ch)
{
	return rest_of(vfd_find(spellings, &ch, vfd_compare_string));
}

/*
 * Spell @ch, and return the length: 0 if there is no spelling. What is not ASCII
 * in a spelling has one of its own, one character long.
 */
unsigned int vfd_spell(u32 ch, u32 chars[VFD_LOOK_MAX])
{
	const u16 *own = find_spelling(ch);
	u32 capital = own ? ch : vfd_capital(ch);
	const u16 *at = own;
	unsigned int len;

	if (capital != ch)
		at = find_spelling(capital);

	for (len = 0; at && at[len]; len++)
		chars[len] = own ? at[len] : tolower(at[len]);
	return len;
}
