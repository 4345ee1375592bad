// SPDX-License-Identifier: GPL-2.0
/* Lines, editing and escapes. */

#include <linux/nls.h>

#include "rig.h"

#define PART	"16-BT-131INK"
#define L	"\033[L"

static const struct rig_script scripts[] = {
	{ "LF leaves the line", "one", { "one\n" } },
	{ "the next line replaces it", "2", { "one\n", "2" } },
	{ "the last line of a write wins", "c", { "a\nbb\nc\n" } },
	{ "an open line goes on", "onetwo", { "one", "two" } },
	{ "closing ends a line", "2", { "one", REOPEN, "2" } },
	{ "CRLF is one line end", "2", { "one\r\n2\r\n" } },
	{ "CRLF can be split", "2", { "one\r", "\n", "2" } },
	{ "CR CR LF is one line end", "one", { "one\r\r\n" } },
	{ "an empty line clears", "", { "one\n", "\n" } },
	{ "an empty CRLF line clears", "", { "one\n", "\r\n" } },
	{ "not after text in one write", "one", { "one\n\n\n" } },
	{ "nor after a command", "one", { "one\n", L "+\n" } },
	{ "but after a colour", "", { "one\n", "\033[0m\n" } },
	{ "a lone LF only ends text", "one", { "one", "\n" } },
	{ "U+2028 ends a line", "x", { "one\xe2\x80\xa8x" } },
	{ "TAB is a blank", "a b", { "a\tb" } },
	{ "FF clears", "x", { "one\fx" } },
	{ "ESC[2J clears", "", { "one\n", "\033[2J" } },
	{ "CR edits in place", "Xbc", { "abc\rX" } },
	{ "CR alone changes nothing", "abc", { "abc\r", REOPEN } },
	{ "LF blanks the rest", "X", { "abc\rX\n" } },
	{ "CRLF blanks only the rest", "X", { "abc\033[HX\r\n" } },
	{ "LF ends editing", "Y", { "abc\rXX\n", "Y" } },
	{ "editing drops the overflow", "0123456789abcdef", { "\r0123456789abcdefgh" } },
	{ "another file's line is edited", "aXc", { "abc\n", REOPEN, L "x1y0;X" } },
	{ "x and y in any order", "abX", { "abc" L "y0x1x2;X" } },
	{ "y alone keeps the column", "abcX", { "abc" L "y0;X" } },
	{ "a bad move is skipped", "abcX", { "abc" L "x;" L "x1z;X" } },
	{ "a second row is dropped", "abc", { "abc" L "x0y1;XYZ\n" } },
	{ "a column past the end", "a              X", { "a" L "x99999999999;Y" L "lX" } },
	{ "left and right", "aXc Y", { "abc" L "l" L "lX" L "r" L "rY" } },
	{ "left stops at the first cell", "Xb", { "ab\r" L "lX" } },
	{ "the cursor outlives the file", "abX", { "abc", REOPEN, L "lX" } },
	{ "BS erases", "aX", { "abc\b\bX" } },
	{ "BS at the start erases the first", " b", { "ab\r\b" } },
	{ "kill keeps the cursor", "aX", { "abcd" L "x1;" L "kX" } },
	{ "shift left", "bc", { "abc" L "L" } },
	{ "shift right", "  abc", { "abc" L "R", L "R" } },
	{ "shifting back restores", "abc", { "abc" L "L", L "R" } },
	{ "a new line is not shifted", "xy", { "abc" L "L\n", "xy" } },
	{ "reset clears", "x", { "abc" L "Ix" } },
	{ "an accent joins an edited cell", "aéc", { "abc" L "x1;e", "\xcc\x81" } },
	{ "an escape can be split", "aXc", { "abc\033", "[", "Lx1", ";X" } },
	{ "a cut escape is forgotten", "x1;", { "abc" L, REOPEN, "x1;" } },
	{ "LF aborts an escape", "d", { "abc" L "x1\nd" } },
	{ "ESC restarts an escape", "Xbc", { "abc\033[1\033[HX" } },
	{ "a runaway escape ends", "aZ", { "a" L "x000000000000000000000Z" } },
	{ "colours are skipped", "red!", { "\033[1;38;5;196mred\033[m\033(B!" } },
	{ "so are titles", "ab", { "a\033]0;tïtle\a\033]8;;x\033\\b" } },
	{ "so are other sequences", "ab", { "a\033[6n\033[?25l\033[3J\033=\033[2 @b" } },
	{ "so are font and line modes", "ab", { "a" L "F" L "f" L "N" L "n" L "?b" } },
	{ "so are control bytes", "ab", { "a\x0b\x0e\x1f\177b" } },
	{ "a blank tail is like an empty one", "one", { "one\n \040\n\t\r\n\xc2\xa0\n " } },
	{ "blanks alone still clear", "", { "one\n", " \040\n" } },
	{ "blanks before text count", "  two", { "one\n  two\n" } },
	{ "also in two writes", "  two", { "one\n ", " two\n" } },
	{ "blanks after a command clear", "", { "one\n", L "+ \040\n" } },
	{ "blanks that are edited count", "X", { "one\n  \rX" } },
	{ "a DOS end mark is skipped", "one", { "one\r\n\032" } },
	{ "LCDd's right arrow", "a→c", { "abc\n", L "x1y0;\032" } },
	{ "LCDd's left arrow", "a← Td", { "abcdd\n", L "x1y0;\033 T" } },
	{ "the left arrow at a run's end", "a←c", { "abc\n", L "x1y0;\033", L "+" } },
	{ "colours are no arrows", "aXc", { "abc\n", L "x1y0;\033(B\033[mX" } },
	{ "user glyphs take a cell", "a<1><7>", { "a\1\7" } },
};

KUNIT_ARRAY_PARAM(script, scripts, rig_name_script);

static void writes_give_the_glass(struct kunit *test)
{
	rig_play(rig_new(test, PART), test->param_value);
}

static void append(struct rig *rig, const char *text)
{
	rig_reopen(rig);
	KUNIT_ASSERT_EQ(rig->test, rig_write_bytes(rig, text, strlen(text), true), 0);
}

static void append_continues_only_an_open_line(struct kunit *test)
{
	struct rig *rig = rig_new(test, PART);

	rig_write(rig, "one");
	append(rig, " two");
	EXPECT_GLASS(rig, "one two");
	append(rig, "\n");
	EXPECT_GLASS(rig, "one two");
	append(rig, "three");
	EXPECT_GLASS(rig, "three");
}

static void a_line_holds_4096_bytes(struct kunit *test)
{
	struct rig *rig = rig_new(test, PART);
	char *text = kunit_kmalloc(test, 4096, GFP_KERNEL);

	KUNIT_ASSERT_NOT_NULL(test, text);
	memset(text, 'x', 4096);
	KUNIT_EXPECT_EQ(test, rig_write_bytes(rig, text, 4096, false), 0);
	KUNIT_EXPECT_EQ(test, rig_write_bytes(rig, L "-y", 5, false), -EMSGSIZE);
	KUNIT_EXPECT_EQ(test, rig->state.rows[0].content.line.len, 4096);
	KUNIT_EXPECT_EQ(test, rig->state.settings[VFD_ENABLE], 1);
}

static void another_writer_does_not_cut_into_a_line(struct kunit *test)
{
	struct rig *rig = rig_new(test, PART);

	rig_write(rig, "abc");
	vfd_screen_clear(&rig->state, vfd_all_rows(&rig->state));
	rig_changed(rig);
	rig_write(rig, "def");
	EXPECT_GLASS(rig, "abcdef");
}

static void switches_follow_their_letters(struct kunit *test)
{
	static const struct {
		const char *text;
		bool enable, blink;
	} steps[] = {
		{ L "d", false, false }, { L "D", true, false }, { L "-", false, false },
		{ L "C", false, true }, { L "+", true, true }, { L "c", true, false },
		{ L "B", true, true }, { L "b", true, false }, { L "-" L "B" L "I", true, false },
	};
	struct rig *rig = rig_new(test, PART);
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(steps); i++) {
		KUNIT_EXPECT_FALSE(test, rig->scene.marks & VFD_MARK_RESET);
		rig_write(rig, steps[i].text);
		KUNIT_EXPECT_EQ_MSG(test, rig->state.settings[VFD_ENABLE], steps[i].enable,
				    "step %u", i);
		KUNIT_EXPECT_EQ_MSG(test, rig->state.rows->blink, steps[i].blink, "step %u", i);
	}
	KUNIT_EXPECT_TRUE(test, rig->scene.marks & VFD_MARK_RESET);
}

static void glyph_rows_become_columns(struct kunit *test)
{
	/* The pound sign of the Samsung sheet. */
	static const u8 pound[] = { 0x48, 0x7e, 0x49, 0x49, 0x42 };
	static const u8 without_top[] = { 0x48, 0x7e, 0x48, 0x48, 0x42 };
	struct rig *rig = rig_new(test, PART);

	rig_write(rig, L "G30609081E08081fff;");
	KUNIT_EXPECT_MEMEQ(test, rig->state.rows->glyphs[3], pound, 5);
	rig_write(rig, L "G3e0;");
	KUNIT_EXPECT_MEMEQ(test, rig->state.rows->glyphs[3], without_top, 5);
}

static void a_bad_glyph_changes_nothing(struct kunit *test)
{
	struct rig *rig = rig_new(test, PART);

	rig_write(rig, L "G81f1f;" L "G01f1g;" L "G;" L "G/1f;");
	KUNIT_EXPECT_NULL(test, memchr_inv(rig->state.rows->glyphs, 0,
					   sizeof(rig->state.rows->glyphs)));
	EXPECT_GLASS(rig, "");
}

static void any_shift_cuts_a_long_line_to_the_glass(struct kunit *test)
{
	struct rig *rig = rig_new(test, PART);

	rig_write(rig, "0123456789abcdefg" L "L" L "R");
	EXPECT_LINE(rig, "0123456789abcdef");
}

static void editing_keeps_joined_points(struct kunit *test)
{
	struct rig *rig = rig_new(test, "16L102DA4");

	rig_write(rig, "12.5,6" L "x3;7.");
	EXPECT_GLASS(rig, "12.5,7.");
	EXPECT_LINE(rig, "12.5,7.");
	KUNIT_EXPECT_EQ(test, rig->frame.codes[4], '.');
}

static void editing_keeps_a_spelled_character(struct kunit *test)
{
	struct rig *rig = rig_new(test, "US16MY02AA");

	rig_write(rig, "aßc" L "x3;X");
	EXPECT_GLASS(rig, "ASSX");
	rig_write(rig, "ß!");
	EXPECT_GLASS(rig, "ASSXS!");
}

/* A write that edits many lines remembers their looks, until it has no room for more. */
static void the_last_of_many_edits_is_like_a_single_one(struct kunit *test)
{
	static const unsigned int counts[] = { 0, 100, 400, 5000 };
	struct rig *rig = rig_new(test, "US16MY02AA");
	u8 *bytes = kunit_kzalloc(test, 32768, GFP_KERNEL);
	struct vfd_writer *writer = rig->writer;
	unsigned int i, n, len;

	KUNIT_ASSERT_NOT_NULL(test, bytes);
	for (i = 0; i < ARRAY_SIZE(counts); i++) {
		/* The first of these have the same low bits as "ж". */
		for (n = 0, len = 0; n < counts[i]; n++) {
			len += utf32_to_utf8(0x4e36 + n % 32 * 512 + n / 32, bytes + len, 4);
			if (n % 10 == 9)
				len += sprintf(bytes + len, "ß\b\n");
		}
		len += sprintf(bytes + len, "ж北щ…ßж!\b");
		KUNIT_ASSERT_EQ(test, vfd_writer_begin(writer, &rig->state, false), 0);
		KUNIT_ASSERT_EQ(test, vfd_terminal_feed(&writer->term, bytes, len), 0);
		KUNIT_EXPECT_EQ(test, !!writer->term.memo.trees, counts[i] >= 400);
		KUNIT_ASSERT_EQ(test, vfd_writer_commit(writer, &rig->state), 0);
		KUNIT_EXPECT_NULL(test, writer->term.memo.trees);
		rig_changed(rig);
		EXPECT_LINE(rig, "ZH北SHCH...SSZH");
		rig_reopen(rig);
	}
}

static struct kunit_case writer_cases[] = {
	KUNIT_CASE_PARAM(writes_give_the_glass, script_gen_params),
	KUNIT_CASE(append_continues_only_an_open_line),
	KUNIT_CASE(a_line_holds_4096_bytes),
	KUNIT_CASE(another_writer_does_not_cut_into_a_line),
	KUNIT_CASE(switches_follow_their_letters),
	KUNIT_CASE(glyph_rows_become_columns),
	KUNIT_CASE(a_bad_glyph_changes_nothing),
	KUNIT_CASE(any_shift_cuts_a_long_line_to_the_glass),
	KUNIT_CASE(editing_keeps_joined_points),
	KUNIT_CASE(editing_keeps_a_spelled_character),
	KUNIT_CASE(the_last_of_many_edits_is_like_a_single_one),
	{ }
};

static struct kunit_suite writer_suite = {
	.name = "vfd-writer",
	.test_cases = writer_cases,
};

kunit_test_suite(writer_suite);
