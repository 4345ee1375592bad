// SPDX-License-Identifier: GPL-2.0
/* Characters that can stand in for others. */

#include <linux/ctype.h>

#include "text.h"

/* In both lists: a character, then one that looks the same at this size. */
static const u16 alike_letters[] =
	L"АAВBЕEКKМMНHОOРPСCТTХXЅSІIЈJҮYЁËЀÈЇÏӒÄӦÖӘƏӨΘ"
	L"аaеeоoрpсcуyхxѕsіiјjһhёëѐèїïӓäӧöәəкĸ"
	L"ΑAΒBΕEΖZΗHΙIΚKΜMΝNΟOΡPΤTΥYΧXΪÏΫŸΌÓ"
	L"οoνvόóϊïκĸ"
	L"ΓГГΓΠППΠΦФФΦµμμµĐÐȘŞșşȚŢțţẞß"
	L"\u2126Ω∆Δ∑Σ∏Π\u212aK\u212bÅ";

static const u16 alike_signs[] =
	L"‘'’'‛'ʼ'ʻ'ʹ'′'΄'“\"”\"„\"‟\"″\"‚,‹<›>⟨<⟩>〈<〉>"
	L"‐-‑-‒-–-—-―-−-─-⁄/∕/∗*∶:꞉:\u037e;ˆ^˜~∼~〜~│|∣|。.、,"
	L"\u0387·∙·⋅·・·‧·˚°◦°✕×✖×⌀Ø∅Ø"
	L"►▶▸▶⏵▶◄◀◂◀⏴◀▴▲⏶▲▾▼⏷▼⏹■◼■▪■⬛■⏺●⚫●⬤●⚪○◯○"
	L"⬅←⬆↑➡→⬇↓➔→➜→⟵←⟶→⇐←⇒→❤♥♡♥⭐★☆★✔✓✘✗♩♪♬♫♯#♭b"
	L"▏▎▌▋▉▊▄▅";

/* U+FF61 to U+FF9F, the half-width forms, in their order. */
static const u16 half_width[] =
	L".[],·ヲァィゥェォャュョッーアイウエオカキクケコサシスセソ"
	L"タチツテトナニヌネノハヒフヘホマミムメモヤユヨラリルレロワン゛゜";

/* A character, its spelling in ASCII, and a blank. Capitals serve small letters too. */
static const u16 spellings[] =
	L"`' {( }) |I ~- ¡! ¢c £GBP ¤* ¥JPY ¦I §S ¨\" ©(C) ªa «\" ¬- ®(R) ¯- °' "
	L"±+- ¹1 ²2 ³3 ⁰0 ⁴4 ⁵5 ⁶6 ⁷7 ⁸8 ⁹9 ₀0 ₁1 ₂2 ₃3 ₄4 ´' µu ¶P ·- ¸, ºo »\" "
	L"¼1/4 ½1/2 ¾3/4 ⅓1/3 ⅔2/3 ¿? ×x ÷/ …... †+ ‡+ •* ‰o/oo ‖II ‼!! ⁉!? "
	L"€EUR ₽RUB ₴UAH ₺TRY ₹INR ₩KRW ₧Pts ™TM №No ℃C ℉F ℗(P) "
	L"ⅠI ⅡII ⅢIII ⅣIV ⅤV ⅥVI ⅦVII ⅧVIII ⅨIX ⅩX ≤<= ≥>= ≠<> ≈= ≡= ∞oo "
	L"ÆAE ŒOE ĲIJ ßss ẞSS ÐD ĐD ØO ÞTh ĦH ĸk ĿL ŁL ŉ'n ŊNg ŦT ſs ƒf ƏE "
	L"ﬀff ﬁfi ﬂfl ﬃffi ﬄffl "
	L"ΑA ΒV ΓG ΔD ΕE ΖZ ΗI ΘTh ΙI ΚK ΛL ΜM ΝN ΞX ΟO ΠP ΡR ΣS ΤT ΥY ΦF ΧCh ΨPs ΩO "
	L"\u2126Ohm \u212aK \u212bA "
	L"АA БB ВV ГG ДD ЕE ЁYo ЖZh ЗZ ИI ЙY КK ЛL МM НN ОO ПP РR СS ТT УU ФF "
	L"ХKh ЦTs ЧCh ШSh ЩShch Ъ\" ЫY Ь' ЭE ЮYu ЯYa "
	L"ЄYe ІI ЇYi ҐG ЎW ЂDj ЈJ ЉLj ЊNj ЋC ЏDz ЃGj ЌKj ЅDz "
	L"ӘA ҒGh ҚQ ҢNg ӨO ҰU ҮU ҺH "
	L"アa イi ウu エe オo カka キki クku ケke コko サsa シshi スsu セse ソso "
	L"タta チchi ツtsu テte トto ナna ニni ヌnu ネne ノno ハha ヒhi フfu ヘhe ホho "
	L"マma ミmi ムmu メme モmo ヤya ユyu ヨyo ラra リri ルru レre ロro ワwa ヲo ンn "
	L"ガga ギgi グgu ゲge ゴgo ザza ジji ズzu ゼze ゾzo ダda ヂji ヅzu デde ドdo "
	L"バba ビbi ブbu ベbe ボbo パpa ピpi プpu ペpe ポpo ヴvu "
	L"ァa ィi ゥu ェe ォo ャya ュyu ョyo ッ' ー- ゛\" ゜' 「[ 」] "
	L"←< ↑^ →> ↓V ↔<> ↕I ↖\\ ↗/ ↘\\ ↙/ ▶> ◀< ▲^ ▼V ■# □# ●* ○O "
	L"⏸II ⏩>> ⏪<< ⏭>I ⏮I< ⏯>II ⏏^ ♪* ♫* ♥<3 ★* ✓V ✗X ☀* "
	L"█# ▊# ▋# ▍I ▎I ▁_ ▂_ ▃_ ▅= ▆# ▇# ▀^ ░: ▒# ▓# ";

static u32 find_pair(const u16 *pair, u32 ch)
{
	for (; *pair; pair += 2)
		if (pair[0] == ch)
			return pair[1];
	return 0;
}

static bool is_blank(u32 ch)
{
	return ch == 0xa0 || (ch >= 0x2000 && ch <= 0x200a) || ch == 0x202f || ch == 0x205f ||
	       ch == 0x3000;
}

/* A character that looks like @ch, or 0. Letters count only with @letters. */
u32 vfd_look_alike(u32 ch, bool letters)
{
	if (ch < 0x80)
		return 0;
	if (is_blank(ch))
		return ' ';
	if (ch >= 0xff01 && ch <= 0xff5e)	/* full width */
		return ch - 0xff01 + '!';
	if (ch >= 0xff61 && ch <= 0xff9f)
		return half_width[ch - 0xff61];
	if (ch >= 0x1f1e6 && ch <= 0x1f1ff)	/* a flag is its country's two letters */
		return ch - 0x1f1e6 + 'A';
	if (ch == 0x1f3b5 || ch == 0x1f3b6)
		return L'♫';

	return find_pair(alike_signs, ch) ?: letters ? find_pair(alike_letters, ch) : 0;
}

static unsigned int find_spelling(u32 ch, bool small, u32 *chars)
{
	const u16 *at = spellings;
	unsigned int len;

	while (*at && *at != ch)
		while (*at++ != ' ')
			;
	if (!*at++)
		return 0;

	for (len = 0; at[len] != ' '; len++)
		chars[len] = small ? tolower(at[len]) : at[len];
	return len;
}

/* Spell @ch in ASCII, and return the length: 0 if there is no spelling. */
unsigned int vfd_spell(u32 ch, u32 chars[VFD_LOOK_MAX])
{
	u32 plain = vfd_look_alike(ch, false) ?: ch;

	if (plain < 0x80 && isalpha(plain)) {
		chars[0] = plain;
		return 1;
	}
	return find_spelling(plain, false, chars) ?: find_spelling(vfd_capital(plain), true, chars);
}
