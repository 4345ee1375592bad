// SPDX-License-Identifier: GPL-2.0
/* What keeps a scroll's place, lines in pieces, pauses, passes and idling. */

#include "rig.h"

/* An eight-cell display whose @line has taken @steps steps. */
static struct rig *scrolled(struct kunit *test, const char *line, unsigned int steps)
{
	struct rig *rig = rig_new(test, "8-MD-06INKM");

	rig_write(rig, line);
	rig_glass(rig);
	while (steps--)
		rig_step(rig);
	return rig;
}

static void only_other_numbers_keep_the_place(struct kunit *test)
{
	static const char * const lines[][3] = {
		{ "9 Long way home\n", "10 Long way home\n", "way home" },
		{ "100 Lo way home\n", "9 Lo way home\n", "way home" },
		{ "A long way 0:59\n", "A long way 1:00:00\n", "way 1:00" },
		{ " 9% of way home\n", "10% of way home\n", "way home" },
		{ "-0.5 C way home\n", "12 C way home\n", "way home" },
		{ "999 kB way home\n", "1,000 kB way home\n", "way home" },
		{ "9 Long way home \040\n", "10 Long way home\040\n", "way home" },
		{ "0 Long way home\n", "−1 Long way home\n", "way home" },
		{ "0.5 Lo way home\n", ".7 Lo way home\n", "way home" },
		{ "Track 12345 is on\n", "Track 7 is on\n", " is on" },
		{ "9 Long way home\n", "9 Long way HOME\n", "9 Long w" },
		{ "9 Long way home\n", "Long way home\n", "Long way" },
		{ "9 Long way home\n", "9 Long way home 2\n", "9 Long w" },
	};
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(lines); i++) {
		struct rig *rig = scrolled(test, lines[i][0], 7);

		rig_write(rig, lines[i][1]);
		KUNIT_EXPECT_STREQ_MSG(test, rig_glass(rig), lines[i][2], "%s", lines[i][1]);
	}
}

static void a_ticking_line_keeps_its_pace(struct kunit *test)
{
	struct rig *rig = scrolled(test, "A long way 1\n", 0);

	EXPECT_AFTER(rig, 400, "A long w");
	rig_write(rig, "A long way 2\n");
	EXPECT_AFTER(rig, 100, " long wa");
}

static void a_line_between_restarts_the_scroll(struct kunit *test)
{
	struct rig *rig = scrolled(test, "A long way home\n", 2);

	rig_write(rig, "\n");
	rig_write(rig, "A long way home\n");
	EXPECT_GLASS(rig, "A long w");
}

static void pieces_act_as_one_write(struct kunit *test)
{
	struct rig *rig = scrolled(test, "Now: A long way 1\n", 5);

	rig_write(rig, "Now: ");
	EXPECT_AFTER(rig, 1, "A long w");
	rig_write(rig, "A long way ");
	EXPECT_AFTER(rig, 1, "A long w");
	rig_write(rig, "2");
	rig_write(rig, "\n");
	EXPECT_AFTER(rig, 498, " long wa");

	rig_write(rig, "Now: A long way 3");
	rig_write(rig, " and more\n");
	EXPECT_AFTER(rig, 1, "Now: A l");
}

static void a_lone_piece_appears_and_a_late_rest_resumes(struct kunit *test)
{
	struct rig *rig = scrolled(test, "Now: A long way\n", 5);

	rig_write(rig, "Now");
	EXPECT_AFTER(rig, 0, "A long w");
	KUNIT_EXPECT_EQ(test, vfd_next_deadline(&rig->scene), rig->now + 50);
	rig_write(rig, ":");
	EXPECT_AFTER(rig, 49, "A long w");
	EXPECT_AFTER(rig, 1, "Now:");
	rig_write(rig, " A long way\n");
	EXPECT_AFTER(rig, 200, "A long w");
}

static void a_guessed_byte_gives_way_to_its_character(struct kunit *test)
{
	struct rig *rig = scrolled(test, "Caf\xc3", 0);

	rig_guess(rig);
	EXPECT_AFTER(rig, 0, "Caf[Ã]");
	KUNIT_ASSERT_EQ(test, rig_write_bytes(rig, "\xa9!", 2, true), 0);
	EXPECT_GLASS(rig, "Café!");
}

static void a_guess_while_editing_leaves_no_stray_cell(struct kunit *test)
{
	struct rig *rig = scrolled(test, "abcd\rA\xe2\x82", 0);

	rig_guess(rig);
	EXPECT_GLASS(rig, "Aâcd");
	rig_write(rig, "\xac");
	EXPECT_GLASS(rig, "A[€]cd");
}

static void trailing_blanks_never_scroll(struct kunit *test)
{
	struct rig *rig = scrolled(test, "12345678 \t\xc2\xa0\xe3\x80\x80\n", 3);

	EXPECT_GLASS(rig, "12345678");
	KUNIT_EXPECT_FALSE(test, vfd_scene_moves(&rig->scene));
	KUNIT_EXPECT_EQ(test, vfd_next_deadline(&rig->scene), 0);
}

static void padding_never_scrolls_to_a_blank_glass(struct kunit *test)
{
	struct rig *rig = scrolled(test, "123456789                   \040\n", 8);

	EXPECT_GLASS(rig, "9");
	EXPECT_STEP(rig, "       1");
}

static void each_pass_starts_with_the_pause(struct kunit *test)
{
	struct rig *rig = rig_new(test, "8-MD-06INKM");
	unsigned int pass, i;

	rig_set(rig, VFD_SCROLL_PAUSE_MS, 1200);
	rig_write(rig, "abcdefghi\n");
	rig_glass(rig);
	for (pass = 0; pass < 2; pass++) {
		EXPECT_AFTER(rig, 1699, "abcdefgh");
		EXPECT_AFTER(rig, 1, "bcdefghi");
		for (i = 0; i < 11; i++)
			rig_step(rig);
	}
}

static void a_line_rests_on_its_start_after_its_passes(struct kunit *test)
{
	struct rig *rig = scrolled(test, "abcdefg 1\n", 0);
	unsigned int steps;

	rig_set(rig, VFD_SCROLL_PASSES, 2);
	for (steps = 0; vfd_scene_moves(&rig->scene) && steps < 100; steps++)
		rig_step(rig);
	KUNIT_EXPECT_EQ(test, steps, 2 * (9 + 3));
	KUNIT_EXPECT_EQ(test, vfd_next_deadline(&rig->scene), 0);
	rig_write(rig, "abcdefg 1\n");
	EXPECT_STEP(rig, "abcdefg");
	KUNIT_EXPECT_FALSE(test, vfd_scene_moves(&rig->scene));

	/* Another number is news, and cannot be seen while the line rests. */
	rig_write(rig, "abcdefg 2\n");
	rig_glass(rig);
	EXPECT_STEP(rig, "bcdefg 2");

	/* Nor must a change in the last pass come too late. */
	rig_write(rig, "abcdefg 3\n");
	rig_glass(rig);
	for (steps = 0; vfd_scene_moves(&rig->scene) && steps < 100; steps++)
		rig_step(rig);
	KUNIT_EXPECT_EQ(test, steps, 2 * (9 + 3) - 1);

	rig_write(rig, "another line\n");
	rig_glass(rig);
	EXPECT_STEP(rig, "nother l");
}

static unsigned int level_after(struct rig *rig, unsigned int ms)
{
	rig_after(rig, ms);
	return rig->frame.brightness;
}

static void a_change_of_text_or_switching_on_ends_idling(struct kunit *test)
{
	struct rig *rig = scrolled(test, "one two\n", 0);

	rig_set(rig, VFD_IDLE_MS, 1000);
	rig_set(rig, VFD_IDLE_BRIGHTNESS, 20);
	KUNIT_EXPECT_EQ(test, level_after(rig, 0), 240);
	rig_write(rig, "one ");
	KUNIT_EXPECT_EQ(test, level_after(rig, 990), 240);
	rig_write(rig, "two\n");
	KUNIT_EXPECT_EQ(test, level_after(rig, 10), 20);
	KUNIT_EXPECT_EQ(test, vfd_next_deadline(&rig->scene), 0);

	rig->brightness = 10;
	KUNIT_EXPECT_EQ(test, level_after(rig, 0), 10);
	rig->brightness = 99;
	rig_write(rig, "three\n");
	KUNIT_EXPECT_EQ(test, level_after(rig, 0), 99);
	KUNIT_EXPECT_EQ(test, level_after(rig, 999), 99);
	KUNIT_EXPECT_EQ(test, level_after(rig, 1), 20);

	/* LCDd sends the first of these with every frame. */
	rig_write(rig, "\033[L+");
	KUNIT_EXPECT_EQ(test, level_after(rig, 0), 20);
	rig_write(rig, "\033[LD");
	KUNIT_EXPECT_EQ(test, level_after(rig, 0), 99);
}

static void a_quiet_file_neither_ends_idling_nor_keeps_it_off(struct kunit *test)
{
	struct vfd_area area = { .count = 5, .flags = VFD_AREA_QUIET };
	struct rig *rig = rig_new(test, "8-MD-06INKM");
	struct vfd_writer *clock;

	rig_set(rig, VFD_IDLE_MS, 1000);
	rig_glass(rig);
	KUNIT_EXPECT_EQ(test, level_after(rig, 1000), 0);
	clock = rig_window(rig, area, "9:41\n");
	KUNIT_EXPECT_EQ(test, level_after(rig, 0), 240);
	rig_write_to(rig, clock, "9:42\n");
	KUNIT_EXPECT_EQ(test, level_after(rig, 999), 240);
	KUNIT_EXPECT_EQ(test, level_after(rig, 1), 0);
	rig_write_to(rig, clock, "9:43\n");
	KUNIT_EXPECT_EQ(test, level_after(rig, 0), 0);
	EXPECT_GLASS(rig, "9:43");
	rig_write(rig, "news\n");
	KUNIT_EXPECT_EQ(test, level_after(rig, 0), 240);
}

static void a_long_line_scrolls_after_clearing_or_an_ansi_move(struct kunit *test)
{
	static const char * const starts[] = {
		"\033[H\033[2J\033[3J", "\033[2J\033[H", "\033[H\033[J", "\033[1;1H", "\033[G",
		"\rx\f", "\033c\033[H",
	};
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(starts); i++) {
		struct rig *rig = scrolled(test, "old\n", 0);

		rig_write(rig, starts[i]);
		rig_write(rig, "abcdefgh ij\n");
		rig_glass(rig);
		KUNIT_EXPECT_STREQ_MSG(test, rig_step(rig), "bcdefgh", "start %u", i);
		EXPECT_LINE(rig, "abcdefgh ij");
	}
}

static void charlcd_and_moves_inside_a_row_still_cut_a_long_line(struct kunit *test)
{
	static const char * const starts[] = { "\033[Ha", "\ra", "\033[Lx0y0;a", "a\n\033[1;2H" };
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(starts); i++) {
		struct rig *rig = scrolled(test, "old\n", 0);

		rig_write(rig, starts[i]);
		rig_write(rig, "bcdefghij\n");
		KUNIT_EXPECT_STREQ_MSG(test, rig_line(rig), "abcdefgh", "start %u", i);
	}
}

static void a_held_byte_never_brings_old_text_back(struct kunit *test)
{
	struct vfd_area area = { .count = 8, .flags = VFD_AREA_ROW };
	struct rig *rig = rig_new(test, "8-MD-06INKM");

	rig_write(rig, "caf\351");
	rig_guess(rig);
	EXPECT_GLASS(rig, "café");
	rig_window(rig, area, "Newer\n");
	rig_reopen(rig);
	EXPECT_GLASS(rig, "Newer");

	rig_write(rig, "caf\351");
	rig_window(rig, area, "Sooner\n");
	rig_guess(rig);
	EXPECT_GLASS(rig, "Sooner");
	rig_reopen(rig);
	EXPECT_GLASS(rig, "Sooner");
}

static void an_idle_dark_scroll_moves_only_for_those_who_wait(struct kunit *test)
{
	struct rig *rig = scrolled(test, "abcdefghi\n", 0);

	rig_set(rig, VFD_IDLE_MS, 100);
	rig_glass(rig);
	EXPECT_STEP(rig, "abcdefgh");
	KUNIT_EXPECT_EQ(test, vfd_next_deadline(&rig->scene), 0);
	rig->state.waiters = 1;
	EXPECT_STEP(rig, "bcdefghi");
	KUNIT_EXPECT_EQ(test, rig->frame.brightness, 0);
}

static struct kunit_case scroll_cases[] = {
	KUNIT_CASE(only_other_numbers_keep_the_place),
	KUNIT_CASE(a_ticking_line_keeps_its_pace),
	KUNIT_CASE(a_line_between_restarts_the_scroll),
	KUNIT_CASE(pieces_act_as_one_write),
	KUNIT_CASE(a_lone_piece_appears_and_a_late_rest_resumes),
	KUNIT_CASE(a_guessed_byte_gives_way_to_its_character),
	KUNIT_CASE(a_guess_while_editing_leaves_no_stray_cell),
	KUNIT_CASE(trailing_blanks_never_scroll),
	KUNIT_CASE(padding_never_scrolls_to_a_blank_glass),
	KUNIT_CASE(each_pass_starts_with_the_pause),
	KUNIT_CASE(a_line_rests_on_its_start_after_its_passes),
	KUNIT_CASE(a_change_of_text_or_switching_on_ends_idling),
	KUNIT_CASE(a_quiet_file_neither_ends_idling_nor_keeps_it_off),
	KUNIT_CASE(a_long_line_scrolls_after_clearing_or_an_ansi_move),
	KUNIT_CASE(charlcd_and_moves_inside_a_row_still_cut_a_long_line),
	KUNIT_CASE(a_held_byte_never_brings_old_text_back),
	KUNIT_CASE(an_idle_dark_scroll_moves_only_for_those_who_wait),
	{ }
};

static struct kunit_suite scroll_suite = {
	.name = "vfd-scroll",
	.test_cases = scroll_cases,
};

kunit_test_suite(scroll_suite);
