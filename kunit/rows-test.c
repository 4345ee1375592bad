// SPDX-License-Identifier: GPL-2.0
/* Displays with several rows, and their command sets. */

#include "rig.h"

#define L	"\033[L"
#define FULL	"a\nb\nc\nd\n"

static struct rig *sized(struct kunit *test, const char *part, u32 rows, u32 cells)
{
	struct vfd_model model = *vfd_model_find(part);

	KUNIT_ASSERT_EQ(test, vfd_model_set_rows(&model, rows), 0);
	KUNIT_ASSERT_EQ(test, vfd_model_set_cells(&model, cells), 0);
	return rig_of(test, &model);
}

static const struct rig_script scripts[] = {
	{ "LF goes to the next row", "a|b|c|d", { FULL } },
	{ "and past the last, the rows move up", "b|c|d|e", { FULL, "e\n", REOPEN } },
	{ "in one write too", "3|4|5|6", { "1\n2\n3\n4\n5\n6\n" } },
	{ "and for a line without LF", "b|c|d|$", { FULL "$" } },
	{ "an empty line moves them too", "c|d||e", { FULL "\ne\n" } },
	{ "also one in a write of its own", "b|c|d|", { FULL, "\n" } },
	{ "a blank tail counts once a line follows", "c|d||e", { FULL "\040\n", "e\n" } },
	{ "a leading empty line is the first to go", "a|b|c|d", { "\n" FULL } },
	{ "a progress line keeps the order", "b|c|99|e", { "a\nb\nc\n50\r99\ne\n" } },
	{ "so does a shell's CR", "c|d|$ ls|x", { FULL "$ ls\r\n\033[?2004l\rx\r\n" } },
	{ "and its backspace", "c|d|$ l|x", { FULL "$ ls\b\033[K\r\nx\r\n" } },
	{ "a saved place is in the new row", "b|c|d|99", { FULL "\033[s50\033[u99" } },
	{ "a backspace below the rows takes nothing", "b|c|d|e", { FULL "\be\n" } },
	{ "FF ends charlcd's way", "b|c|d|e", { L "x0;X\n\f" FULL "e\n" } },
	{ "FF starts a new screen", "e|||", { FULL "\fe\n" } },
	{ "charlcd goes from the last to the first", "Y|b|c|X", { FULL L "x0y3;X\nY\n" } },
	{ "also in its later lines", "Z|b|X|Y", { FULL L "x0y2;X\nY\nZ\n" } },
	{ "an open file leaves later rows", "X|b|c|d", { FULL, REOPEN, "X\n" } },
	{ "closing blanks them", "X|Y||", { FULL, REOPEN, "X\nY\n", REOPEN } },
	{ "also without an LF", "X|||", { FULL, REOPEN, "X", REOPEN } },
	{ "an empty line clears all", "|||", { FULL, REOPEN, "\n", REOPEN } },
	{ "an empty line between", "X||Z|d", { FULL, REOPEN, "X\n\nZ\n" } },
	{ "a blank tail moves nothing", "a|b|c|d", { FULL "\n\040\n" } },
	{ "a command blanks nothing", "a|b|c|d", { FULL, REOPEN, L "+\n", REOPEN } },
	{ "nor does an edit", "a|X|c|d", { FULL, REOPEN, L "x0y1;X\n", REOPEN } },
	{ "nor an erased row", "a|X|c|d", { FULL, REOPEN, "\033[2H\033[KX", REOPEN } },
	{ "a row that was edited stays", "X|||Y", { FULL, REOPEN, "X\n" L "y3;Y", REOPEN } },
	{ "y keeps the column", "ab||  X|", { "ab" L "y2;X" } },
	{ "a row past the last is dropped", "a|Y|c|d", { FULL L "y4;X\nY" } },
	{ "home", "X|b|c|d", { "a\nb\nc\nd\033[HX" } },
	{ "FF clears all rows", "X|||", { "a\nb\fX" } },
	{ "a shift moves all rows", " a| b| c| d", { FULL L "R" } },
	{ "up after the last LF", "a|b|X|d", { FULL "\033[2AX" } },
	{ "erase below", "a|b||", { FULL "\033[2;2H\033[J" } },
	{ "erase above", "|| X|d", { FULL "\033[3;2H\033[1JX" } },
};

KUNIT_ARRAY_PARAM(script, scripts, rig_name_script);

static void writes_give_the_rows(struct kunit *test)
{
	rig_play(sized(test, "PT6314", 4, 20), test->param_value);
}

static void each_row_scrolls_on_its_own(struct kunit *test)
{
	struct rig *rig = sized(test, "PT6314", 2, 4);

	rig_write(rig, "abcdef\nstay\n");
	rig_glass(rig);
	EXPECT_STEP(rig, "bcde|stay");
	rig_write(rig, "abcdef\nmoves\n");
	EXPECT_GLASS(rig, "bcde|move");
	EXPECT_STEP(rig, "cdef|oves");
}

/* Between the lines comes a frame, as the worker would make one. */
static void a_screen_in_single_lines_keeps_rows_and_scrolls(struct kunit *test)
{
	struct rig *rig = sized(test, "PT6314", 2, 4);

	rig_write(rig, "abcdef 1\nuvwxyz\n");
	rig_glass(rig);
	EXPECT_STEP(rig, "bcde|vwxy");
	rig_write(rig, "abcdef 2\n");
	EXPECT_AFTER(rig, 10, "bcde|vwxy");
	rig_write(rig, "uvw");
	EXPECT_AFTER(rig, 10, "bcde|vwxy");
	rig_write(rig, "xyz\n");
	EXPECT_AFTER(rig, 10, "bcde|vwxy");
	EXPECT_AFTER(rig, 470, "cdef|wxyz");

	/* A slow writer's half screen is seen, but the places are not lost. */
	rig_write(rig, "abcdef 3\n");
	rig_after(rig, 0);
	EXPECT_AFTER(rig, 50, "uvwx|abcd");
	rig_write(rig, "uvwxyz\n");
	EXPECT_AFTER(rig, 0, "cdef|wxyz");
}

static void a_flood_of_screens_never_shows_half_a_one(struct kunit *test)
{
	struct rig *rig = sized(test, "PT6314", 2, 4);
	unsigned int i;

	rig_write(rig, "a\nb\n");
	rig_glass(rig);
	for (i = 0; i < 20; i++) {
		rig_write(rig, "a\n");
		EXPECT_AFTER(rig, 10, "a|b");
		rig_write(rig, "b\n");
	}
}

static void each_line_of_a_screen_has_its_own_time(struct kunit *test)
{
	static const char * const lines[] = { "a\n", "b\n", "c\n", "d\n" };
	struct rig *rig = sized(test, "PT6314", 4, 4);
	unsigned int i;

	rig_write(rig, FULL);
	rig_glass(rig);
	for (i = 0; i < ARRAY_SIZE(lines); i++) {
		rig_write(rig, lines[i]);
		rig_after(rig, 0);
		EXPECT_AFTER(rig, 40, "a|b|c|d");
	}

	/* A stream that never ends a screen is shown all the same. */
	rig_write(rig, "e\n");
	for (i = 0; i < 5; i++) {
		rig_write(rig, "w\nx\ny\nz\n");
		rig_after(rig, 40);
	}
	EXPECT_AFTER(rig, 0, "w|x|y|z");
}

static void screens_after_a_heading_still_scroll(struct kunit *test)
{
	struct rig *rig = sized(test, "PT6314", 2, 4);
	unsigned int i;

	rig_write(rig, "heading\nabcdef\n");
	rig_glass(rig);
	rig_write(rig, "b\n");
	for (i = 0; i < 8; i++) {
		rig_write(rig, "abcdef\nb\n");
		rig_glass(rig);
		rig_after(rig, 100);
	}
	EXPECT_GLASS(rig, "bcde|b");
}

static void a_split_character_moves_the_rows_once(struct kunit *test)
{
	struct rig *rig = rig_new(test, "20T202DA2JA");

	rig_write(rig, "a\nb\n\303");
	rig_guess(rig);
	rig_write(rig, "\251x\n");
	EXPECT_LINE(rig, "b|éx");
}

static void closing_a_log_leaves_half_lines_waiting(struct kunit *test)
{
	struct vfd_area area = { .row = 1, .count = 20, .flags = VFD_AREA_ROW };
	struct rig *rig = rig_new(test, "20T202DA2JA");

	rig_write(rig, "a\nb\nc\n");
	rig_glass(rig);
	rig_window(rig, area, "HALF");
	rig_reopen(rig);
	EXPECT_AFTER(rig, 10, "b|c");
}

static void a_file_with_one_row_switches_all_rows(struct kunit *test)
{
	struct vfd_area area = { .row = 1, .count = 20, .flags = VFD_AREA_ROW };
	struct rig *rig = rig_new(test, "20T202DA2JA");

	rig_window(rig, area, L "d");
	rig_glass(rig);
	KUNIT_EXPECT_EQ(test, rig->frame.brightness, 0);
}

static void screens_with_empty_lines_stay_in_place(struct kunit *test)
{
	struct rig *rig = sized(test, "PT6314", 2, 4);
	unsigned int i;

	for (i = 0; i < 3; i++) {
		rig_write(rig, "a\n\n");
		EXPECT_GLASS(rig, "a|");
	}
	rig_reopen(rig);
	rig_write(rig, "abcdef\nb\n\n");
	rig_glass(rig);
	for (i = 0; i < 3; i++) {
		rig_step(rig);
		rig_write(rig, "abcdef\nb\n\n");
	}
	EXPECT_GLASS(rig, "def|b");
}

static void closing_spares_what_others_wrote_later(struct kunit *test)
{
	struct vfd_area area = { .row = 1, .count = 20, .flags = VFD_AREA_ROW };
	struct rig *rig = rig_new(test, "20T202DA2JA");

	rig_write(rig, "a\n");
	rig_window(rig, area, "newer\n");
	rig_reopen(rig);
	EXPECT_GLASS(rig, "a|newer");
}

static void a_file_can_take_one_row_for_good(struct kunit *test)
{
	struct vfd_area area = { .count = 20, .flags = VFD_AREA_ROW };
	struct rig *rig = rig_new(test, "20T202DA2JA");

	rig_write(rig, "a\nb\n");
	rig_close(rig, rig_window(rig, area, "X\nY\n"));
	EXPECT_GLASS(rig, "Y|b");
}

static void append_goes_on_in_the_open_row(struct kunit *test)
{
	struct rig *rig = rig_new(test, "20T202DA2JA");

	rig_write(rig, "a\nb");
	rig_reopen(rig);
	KUNIT_ASSERT_EQ(test, rig_write_bytes(rig, "c\n", 2, true), 0);
	rig_reopen(rig);
	EXPECT_GLASS(rig, "a|bc");
}

static void raw_cells_count_on_through_the_rows(struct kunit *test)
{
	struct vfd_cells raw = { .start = 59, .count = 2, .codes = "AB" };
	struct rig *rig = sized(test, "CU-U", 4, 20);

	KUNIT_EXPECT_EQ(test, rig_set_raw(rig, &raw), 0);
	EXPECT_LINE(rig, "||                   A|B");
	raw.start = 79;
	KUNIT_EXPECT_EQ(test, rig_set_raw(rig, &raw), -EINVAL);
	raw = (struct vfd_cells) { .count = 33 };
	KUNIT_EXPECT_EQ(test, rig_set_raw(rig, &raw), -EINVAL);
	raw = (struct vfd_cells) { .count = 1, .codes = { 8 } };
	KUNIT_EXPECT_EQ(test, rig_set_raw(rig, &raw), -EINVAL);
}

static void rows_start_at_the_sheets_addresses(struct kunit *test)
{
	struct rig *rig = sized(test, "PT6314", 4, 20);

	KUNIT_EXPECT_MEMEQ(test, rig_wire(rig), "f8 38, f8 06, f8 02, f8 40 fa 00", 32);
	rig_write(rig, "AB\nC\nD\nE F\n");
	EXPECT_WIRE(rig, "f8 80 fa 41 fa 42 f8 c0 fa 43 f8 94 fa 44 f8 d4 fa 45 f8 d6 fa 46");
	rig->brightness = 1;
	EXPECT_WIRE(rig, "f8 3b");
	rig->brightness = 0;
	EXPECT_WIRE(rig, "f8 08");
}

static void noritake_dims_by_a_data_byte(struct kunit *test)
{
	struct rig *rig = sized(test, "CU-U", 1, 16);

	rig_wire(rig);
	rig->brightness = 2;
	EXPECT_WIRE(rig, "f8 30 fa 02");

	/* A lamp test must not overdrive a boosted model. */
	rig->brightness = 0;
	rig_set(rig, VFD_LAMP_TEST, 1);
	rig_glass(rig);
	KUNIT_EXPECT_EQ(test, rig->frame.brightness, 2);
}

static void pictures_go_row_by_row_and_level_with_the_font(struct kunit *test)
{
	struct vfd_model model = *vfd_model_find("PT6314");
	struct rig *rig = rig_started(test, "PT6314");

	rig_write(rig, L "G110000000000003;\1");
	EXPECT_WIRE(rig, "f8 40 fa 10 fa 00 fa 00 fa 00 fa 00 fa 00 fa 03 fa 00, f8 80 fa 00");

	KUNIT_ASSERT_EQ(test, vfd_model_set_font(&model, "002"), 0);
	rig = rig_of(test, &model);
	rig_wire(rig);
	rig_write(rig, L "G110000000000003;\1");
	EXPECT_WIRE(rig, "f8 40 fa 00 fa 10 fa 00 fa 00 fa 00 fa 00 fa 00 fa 03, f8 80 fa 00");
}

static void sizes_are_those_that_the_controller_has(struct kunit *test)
{
	struct vfd_model fixed = *vfd_model_find("20T202DA2JA"), any = *vfd_model_find("CU-U");

	KUNIT_EXPECT_EQ(test, vfd_model_set_rows(&fixed, 1), -EINVAL);
	KUNIT_EXPECT_EQ(test, vfd_model_set_cells(&fixed, 16), -EINVAL);
	KUNIT_EXPECT_EQ(test, vfd_model_set_rows(&any, 0), -EINVAL);
	KUNIT_EXPECT_EQ(test, vfd_model_set_rows(&any, 3), -EINVAL);
	KUNIT_EXPECT_EQ(test, vfd_model_set_rows(&any, 8), -EINVAL);
	KUNIT_EXPECT_EQ(test, vfd_model_set_cells(&any, 41), -EINVAL);
	KUNIT_EXPECT_EQ(test, vfd_model_set_cells(&any, 40), 0);
	KUNIT_EXPECT_EQ(test, vfd_model_set_font(&any, "001"), -EINVAL);
}

static struct kunit_case rows_cases[] = {
	KUNIT_CASE_PARAM(writes_give_the_rows, script_gen_params),
	KUNIT_CASE(each_row_scrolls_on_its_own),
	KUNIT_CASE(a_screen_in_single_lines_keeps_rows_and_scrolls),
	KUNIT_CASE(a_flood_of_screens_never_shows_half_a_one),
	KUNIT_CASE(each_line_of_a_screen_has_its_own_time),
	KUNIT_CASE(screens_after_a_heading_still_scroll),
	KUNIT_CASE(a_split_character_moves_the_rows_once),
	KUNIT_CASE(closing_a_log_leaves_half_lines_waiting),
	KUNIT_CASE(a_file_with_one_row_switches_all_rows),
	KUNIT_CASE(screens_with_empty_lines_stay_in_place),
	KUNIT_CASE(closing_spares_what_others_wrote_later),
	KUNIT_CASE(a_file_can_take_one_row_for_good),
	KUNIT_CASE(append_goes_on_in_the_open_row),
	KUNIT_CASE(raw_cells_count_on_through_the_rows),
	KUNIT_CASE(rows_start_at_the_sheets_addresses),
	KUNIT_CASE(noritake_dims_by_a_data_byte),
	KUNIT_CASE(pictures_go_row_by_row_and_level_with_the_font),
	KUNIT_CASE(sizes_are_those_that_the_controller_has),
	{ }
};

static struct kunit_suite rows_suite = {
	.name = "vfd-rows",
	.test_cases = rows_cases,
};

kunit_test_suite(rows_suite);
