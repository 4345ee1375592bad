// SPDX-License-Identifier: GPL-2.0
/* The order of ROM, font, stand-in and question mark. */

#include <kunit/test.h>
#include <linux/nls.h>

#include "text/text.h"

#define LATIN_1		"16-BD-08GINK"	/* with katakana */
#define CYRILLIC	"16-BT-131INK"	/* capitals only */
#define EUROPEAN	"13-ST-84GINK"
#define SEGMENTS	"US16MY02AA"

#define WRITTEN		VFD_AS_WRITTEN

/* The cells for @text, with a ^ before each drawn one. */
static const char *shown(struct kunit *test, const char *part, enum vfd_style style,
			 const char *text)
{
	char *cells = kunit_kzalloc(test, 256, GFP_KERNEL), *end = cells;
	struct vfd_look look;
	unsigned int i;
	u32 ch;

	KUNIT_ASSERT_NOT_NULL(test, cells);
	while (*text) {
		text += utf8_to_utf32(text, strlen(text), &ch);
		vfd_look_up(vfd_model_find(part), ch, style, &look);
		if (look.drawn)
			*end++ = '^';
		for (i = 0; i < look.len; i++)
			end += utf32_to_utf8(look.chars[i], end, 4);
	}
	return cells;
}

static void the_rom_comes_before_the_font(struct kunit *test)
{
	KUNIT_EXPECT_STREQ(test, shown(test, CYRILLIC, WRITTEN, "éЖš"), "éЖ^š");
	KUNIT_EXPECT_STREQ(test, shown(test, EUROPEAN, WRITTEN, "éЖš`"), "é^Жš^`");
}

static void a_look_alike_takes_no_slot(struct kunit *test)
{
	KUNIT_EXPECT_STREQ(test, shown(test, LATIN_1, WRITTEN, "СССР “–”"), "CCCP \"-\"");
	KUNIT_EXPECT_STREQ(test, shown(test, LATIN_1, WRITTEN, "Ａ𝐛ᴴ①🇸🇪"), "AbH1SE");
	KUNIT_EXPECT_STREQ(test, shown(test, EUROPEAN, WRITTEN, "șĐ"), "şÐ");
}

static void look_alikes_share_a_glyph(struct kunit *test)
{
	KUNIT_EXPECT_STREQ(test, shown(test, LATIN_1, WRITTEN, "ΠПșş"), "^П^П^ş^ş");
	KUNIT_EXPECT_STREQ(test, shown(test, LATIN_1, WRITTEN, "►❤🌧"), "^▶^♥^☂");
}

static void without_a_slot_a_stand_in_serves(struct kunit *test)
{
	KUNIT_EXPECT_STREQ(test, shown(test, CYRILLIC, VFD_SPELLED, "жšł€"), "zhslEUR");
	KUNIT_EXPECT_STREQ(test, shown(test, LATIN_1, VFD_SPELLED, "нжЩψ"), "nzhShchps");
}

static void each_style_needs_fewer_slots(struct kunit *test)
{
	const char *text = "зуйёьάš";

	KUNIT_EXPECT_STREQ(test, shown(test, LATIN_1, VFD_CAPITALS, text), "^З^У^ЙË^ЬA^š");
	KUNIT_EXPECT_STREQ(test, shown(test, LATIN_1, VFD_NEAR_CAPITALS, text), "3Y^ЙËbA^š");
	KUNIT_EXPECT_STREQ(test, shown(test, LATIN_1, VFD_BARE_CAPITALS, text), "3Y^ИËbA^š");
	KUNIT_EXPECT_STREQ(test, shown(test, LATIN_1, VFD_SPELLED, text), "zuyyo'as");
	KUNIT_EXPECT_STREQ(test, shown(test, CYRILLIC, VFD_BARE_CAPITALS, text), "ЗУЙËbA^š");
}

static void signs_of_the_home_have_a_glyph_and_a_word(struct kunit *test)
{
	const char *text = "🏠🚪💡🔒👍😊📧";

	KUNIT_EXPECT_STREQ(test, shown(test, LATIN_1, WRITTEN, text),
			   "^⌂^🚪^💡^🔒^👍^☺^✉");
	KUNIT_EXPECT_STREQ(test, shown(test, SEGMENTS, WRITTEN, text), "HOMEDOORLAMPLOCK+1:)MAIL");
}

static void braille_is_a_bar_as_high_as_its_dots_are_many(struct kunit *test)
{
	KUNIT_EXPECT_STREQ(test, shown(test, CYRILLIC, WRITTEN, "⠀⡀⣀⣄⣤⣦⣶⣷⣿"),
			   " ▁▂▃▅▅▆▇█");
}

static void a_letter_keeps_the_accents_that_it_can(struct kunit *test)
{
	KUNIT_EXPECT_STREQ(test, shown(test, LATIN_1, WRITTEN, "ệếặở"), "êê^ăo");
}

static void kana_keep_their_voicing(struct kunit *test)
{
	KUNIT_EXPECT_STREQ(test, shown(test, LATIN_1, WRITTEN, "ガぱｶﾞ"),
			   "カ゛ハ゜カ゛");
	KUNIT_EXPECT_STREQ(test, shown(test, EUROPEAN, WRITTEN, "ガぱ"), "gapa");
}

static void segments_spell_and_never_draw(struct kunit *test)
{
	KUNIT_EXPECT_STREQ(test, shown(test, SEGMENTS, WRITTEN, "Crème brûlée"), "CREME BRULEE");
	KUNIT_EXPECT_STREQ(test, shown(test, SEGMENTS, WRITTEN, "СССР Ρόδος"),
			   "SSSR RODOS");
	KUNIT_EXPECT_STREQ(test, shown(test, SEGMENTS, WRITTEN, "{ß|½}\1"), "(SSI 1/2)?");
}

static void units_keep_their_sign(struct kunit *test)
{
	KUNIT_EXPECT_STREQ(test, shown(test, LATIN_1, WRITTEN, "−3℃ 5㎡…"), "-3°C 5m²...");
	KUNIT_EXPECT_STREQ(test, shown(test, SEGMENTS, WRITTEN, "−3℃ 5㎡…"), "-3'C 5M2...");
}

static void anything_else_is_one_question_mark(struct kunit *test)
{
	KUNIT_EXPECT_STREQ(test, shown(test, LATIN_1, WRITTEN, "東京 한 🦊 �"), "?? ? ? ?");
}

static void bars_grow_by_one_column_or_row(struct kunit *test)
{
	u8 columns[VFD_GLYPH_COLUMNS];
	unsigned int size, x;

	for (size = 1; size <= 5; size++) {
		KUNIT_ASSERT_TRUE(test, vfd_font_draw(L"▎▍▋▊█"[size - 1], columns));
		for (x = 0; x < VFD_GLYPH_COLUMNS; x++)
			KUNIT_EXPECT_EQ(test, columns[x], x < size ? 0x7f : 0);
	}
	for (size = 1; size <= 7; size++) {
		KUNIT_ASSERT_TRUE(test, vfd_font_draw(L"▁▂▃▅▆▇█"[size - 1], columns));
		for (x = 0; x < VFD_GLYPH_COLUMNS; x++)
			KUNIT_EXPECT_EQ(test, columns[x], 0x80 - (0x80 >> size));
	}
}

static void rows_make_the_datasheets_pound_sign(struct kunit *test)
{
	static const u8 rows[] = { 0x06, 0x09, 0x08, 0x1e, 0x08, 0x08, 0x1f };
	u8 columns[] = { 0x7f, 0x00, 0x7f, 0x00, 0x7f };
	unsigned int row;

	for (row = 0; row < VFD_GLYPH_ROWS; row++)
		vfd_glyph_set_row(columns, row, rows[row]);
	KUNIT_EXPECT_EQ(test, memcmp(columns, "\x48\x7e\x49\x49\x42", sizeof(columns)), 0);
}

static struct kunit_case text_look_cases[] = {
	KUNIT_CASE(the_rom_comes_before_the_font),
	KUNIT_CASE(a_look_alike_takes_no_slot),
	KUNIT_CASE(look_alikes_share_a_glyph),
	KUNIT_CASE(without_a_slot_a_stand_in_serves),
	KUNIT_CASE(each_style_needs_fewer_slots),
	KUNIT_CASE(signs_of_the_home_have_a_glyph_and_a_word),
	KUNIT_CASE(braille_is_a_bar_as_high_as_its_dots_are_many),
	KUNIT_CASE(a_letter_keeps_the_accents_that_it_can),
	KUNIT_CASE(kana_keep_their_voicing),
	KUNIT_CASE(segments_spell_and_never_draw),
	KUNIT_CASE(units_keep_their_sign),
	KUNIT_CASE(anything_else_is_one_question_mark),
	KUNIT_CASE(bars_grow_by_one_column_or_row),
	KUNIT_CASE(rows_make_the_datasheets_pound_sign),
	{}
};

static struct kunit_suite text_look_suite = {
	.name = "vfd-text-look",
	.test_cases = text_look_cases,
};

kunit_test_suite(text_look_suite);
