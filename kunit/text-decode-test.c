// SPDX-License-Identifier: GPL-2.0
/* From bytes to the stored line. */

#include <kunit/test.h>

#include "text/line.h"

/* The line that a file of @len bytes makes, as a string. */
static const char *stored(struct kunit *test, const char *bytes, size_t len)
{
	char *text = kunit_kzalloc(test, VFD_LINE_MAX + 1, GFP_KERNEL);
	struct vfd_line line = {};

	KUNIT_ASSERT_NOT_NULL(test, text);
	KUNIT_EXPECT_EQ(test, vfd_line_decode(&line, bytes, len, NULL), 0);
	vfd_line_encode(&line, NULL, text, VFD_LINE_MAX);
	vfd_line_free(&line);
	return text;
}

#define STORED(bytes)	stored(test, bytes, sizeof(bytes) - 1)

static void utf8_of_every_length_is_kept(struct kunit *test)
{
	KUNIT_EXPECT_STREQ(test, STORED("aü€🎵"), "aü€🎵");
	KUNIT_EXPECT_STREQ(test, STORED("\364\217\277\277"), "\364\217\277\277");
}

static void other_bytes_are_windows_1252(struct kunit *test)
{
	KUNIT_EXPECT_STREQ(test, STORED("M\374ller \200 \223x\224"), "Müller € “x”");
	KUNIT_EXPECT_STREQ(test, STORED("\303\251\351\303\251"), "ééé");
	KUNIT_EXPECT_STREQ(test, STORED("a\201\215\217\220\235b"), "ab");
}

static void overlong_surrogate_and_too_high_are_not_utf8(struct kunit *test)
{
	KUNIT_EXPECT_STREQ(test, STORED("\300\257"), "À¯");
	KUNIT_EXPECT_STREQ(test, STORED("\340\200\257"), "à€¯");
	KUNIT_EXPECT_STREQ(test, STORED("\355\241\200"), "í¡€");
	KUNIT_EXPECT_STREQ(test, STORED("\364\241\200\200"), "ô¡€€");
}

static void a_cut_character_loses_no_byte(struct kunit *test)
{
	KUNIT_EXPECT_STREQ(test, STORED("caf\351"), "café");
	KUNIT_EXPECT_STREQ(test, STORED("\360\237\216x"), "ðŸŽx");
	KUNIT_EXPECT_STREQ(test, STORED("\377"), "ÿ");
}

static void a_utf16_mark_counts_only_at_the_start(struct kunit *test)
{
	KUNIT_EXPECT_STREQ(test, STORED("\377\376a\0\254\040\074\330\265\337"), "a€🎵");
	KUNIT_EXPECT_STREQ(test, STORED("\376\377\0a\040\254\330\074\337\265"), "a€🎵");
	KUNIT_EXPECT_STREQ(test, STORED("a\377\376b"), "aÿþb");
	KUNIT_EXPECT_STREQ(test, STORED("\376\376a"), "þþa");
}

static void broken_utf16_costs_one_character(struct kunit *test)
{
	KUNIT_EXPECT_STREQ(test, STORED("\377\376\074\330a\0\265\337b\0"), "�a�b");
	KUNIT_EXPECT_STREQ(test, STORED("\377\376a\0\074\330"), "a�");
	KUNIT_EXPECT_STREQ(test, STORED("\377\376a\0\n"), "a");
}

static void accents_compose(struct kunit *test)
{
	KUNIT_EXPECT_STREQ(test, STORED("e\314\201 и\314\206 カ\343\202\231"), "é й ガ");
	KUNIT_EXPECT_STREQ(test, STORED("e\314\243\314\202 e\314\202\314\243"), "ệ ệ");
	KUNIT_EXPECT_STREQ(test, STORED("=\314\270"), "≠");
	KUNIT_EXPECT_STREQ(test, STORED("\314\201q\314\201"), "q");
}

static void zero_width_characters_are_dropped(struct kunit *test)
{
	/* A byte-order mark, a soft hyphen, a joiner and a variation selector. */
	KUNIT_EXPECT_STREQ(test, STORED("\357\273\277a\302\255b\342\200\215❤\357\270\217"),
			   "ab❤");
	/* DVB's marks around the short form of a channel's name. */
	KUNIT_EXPECT_STREQ(test, STORED("\302\206Das\302\207 \356\202\206Erste"), "Das Erste");
}

static void the_first_byte_beyond_ascii_decides_for_its_line(struct kunit *test)
{
	/* "\337\223" is also the UTF-8 of a letter of N'Ko. */
	KUNIT_EXPECT_STREQ(test, STORED("\204Spa\337\223 f\374r"), "„Spaß“ für");
	KUNIT_EXPECT_STREQ(test, STORED("f\374r\nfür"), "fürfür");
	KUNIT_EXPECT_STREQ(test, STORED("ü \374 ü"), "ü ü ü");
}

static void a_full_line_refuses_more_and_stays_whole(struct kunit *test)
{
	struct vfd_line line = {};

	KUNIT_ASSERT_EQ(test, vfd_line_pad(&line, VFD_LINE_MAX - 1), 0);
	KUNIT_EXPECT_EQ(test, vfd_line_append(&line, 0x20ac), -EMSGSIZE);
	KUNIT_EXPECT_EQ(test, vfd_line_append(&line, 'e'), 0);
	KUNIT_EXPECT_EQ(test, vfd_line_append(&line, 0x0301), -EMSGSIZE);
	KUNIT_EXPECT_EQ(test, vfd_line_append(&line, 0x200b), 0);
	KUNIT_EXPECT_EQ(test, line.len, VFD_LINE_MAX);
	KUNIT_EXPECT_EQ(test, line.chars[VFD_LINE_MAX - 1], 'e');
	vfd_line_free(&line);
}

static struct kunit_case text_decode_cases[] = {
	KUNIT_CASE(utf8_of_every_length_is_kept),
	KUNIT_CASE(other_bytes_are_windows_1252),
	KUNIT_CASE(overlong_surrogate_and_too_high_are_not_utf8),
	KUNIT_CASE(a_cut_character_loses_no_byte),
	KUNIT_CASE(a_utf16_mark_counts_only_at_the_start),
	KUNIT_CASE(broken_utf16_costs_one_character),
	KUNIT_CASE(accents_compose),
	KUNIT_CASE(zero_width_characters_are_dropped),
	KUNIT_CASE(the_first_byte_beyond_ascii_decides_for_its_line),
	KUNIT_CASE(a_full_line_refuses_more_and_stays_whole),
	{}
};

static struct kunit_suite text_decode_suite = {
	.name = "vfd-text-decode",
	.test_cases = text_decode_cases,
};

kunit_test_suite(text_decode_suite);
