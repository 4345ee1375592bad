// SPDX-License-Identifier: GPL-2.0
/* Windows above a row: stacking, alignment, scrolling, and the shared CGRAM. */

#include "rig.h"

#define PART	"16-BT-131INK"

static struct vfd_writer *window(struct rig *rig, u32 start, u32 count, const char *text)
{
	return rig_window(rig, (struct vfd_area) { .start = start, .count = count }, text);
}

static void the_newest_is_on_top_until_it_closes(struct kunit *test)
{
	struct rig *rig = rig_new(test, PART);
	struct vfd_writer *older, *newer;

	rig_write(rig, "0123456789abcdef\n");
	older = window(rig, 2, 6, NULL);
	EXPECT_GLASS(rig, "0123456789abcdef");
	newer = window(rig, 6, 4, "NEW\n");
	rig_write_to(rig, older, "oldest\n");
	EXPECT_GLASS(rig, "01oldeNEW abcdef");

	rig_write(rig, "................\n");
	rig_close(rig, newer);
	EXPECT_GLASS(rig, "..oldest........");
	rig_close(rig, older);
	EXPECT_GLASS(rig, "................");
}

static void escapes_stay_inside(struct kunit *test)
{
	struct rig *rig = rig_new(test, PART);
	struct vfd_writer *writer = window(rig, 4, 4, "ab\033[Lx3;XYZ");

	rig_write(rig, "0123456789abcdef\n");
	EXPECT_GLASS(rig, "0123ab X89abcdef");
	rig_write_to(rig, writer, "\033[LL");
	EXPECT_GLASS(rig, "0123b X 89abcdef");
	rig_write_to(rig, writer, "\033[Ld");
	EXPECT_GLASS(rig, "0123    89abcdef");
	rig_write_to(rig, writer, "\033[LIQ\033[LB");
	KUNIT_EXPECT_FALSE(test, rig->scene.marks & VFD_MARK_RESET);
	rig_glass(rig);
	EXPECT_AFTER(rig, 500, "0123Q_  89abcdef");
	KUNIT_EXPECT_FALSE(test, rig->state.rows->blink || !rig->state.settings[VFD_ENABLE]);
}

static void alignment_counts_cells(struct kunit *test)
{
	struct rig *rig = rig_new(test, "US16MY02AA");

	rig_window(rig, (struct vfd_area) { .count = 7, .align = VFD_ALIGN_CENTER }, "AB\n");
	rig_window(rig, (struct vfd_area) { .start = 8, .count = 8, .align = VFD_ALIGN_RIGHT },
		   "1.5ß\n");
	EXPECT_GLASS(rig, "  AB        1.5SS");
}

static void alignment_ignores_blanks_at_the_end(struct kunit *test)
{
	struct rig *rig = rig_new(test, PART);

	rig_window(rig, (struct vfd_area) { .count = 8, .align = VFD_ALIGN_CENTER }, "AB ");
	rig_window(rig, (struct vfd_area) { .start = 8, .count = 8, .align = VFD_ALIGN_RIGHT },
		   "C D\302\240         ");
	EXPECT_GLASS(rig, "   AB        C D");
}

static void a_covered_scroll_goes_on_from_where_it_was(struct kunit *test)
{
	struct rig *rig = rig_new(test, PART);
	struct vfd_writer *cover;

	window(rig, 0, 4, "abcdefgh\n");
	window(rig, 5, 1, "12\n");
	EXPECT_GLASS(rig, "abcd 1");
	EXPECT_STEP(rig, "bcde 2");
	cover = window(rig, 0, 16, "Vol\n");
	EXPECT_STEP(rig, "Vol");
	KUNIT_EXPECT_EQ(test, vfd_next_deadline(&rig->scene), 0);
	KUNIT_EXPECT_TRUE(test, vfd_scene_moves(&rig->scene));
	rig_close(rig, cover);
	EXPECT_STEP(rig, "bcde 2");
	EXPECT_STEP(rig, "cdef");
}

static void a_hidden_line_is_judged_without_a_layout(struct kunit *test)
{
	static const struct {
		const char *text;
		bool scrolls;
	} lines[] = {
		{ "abcd\n", false }, { "abcde\n", true }, { "abcd\t\t\t\t\n", false },
		{ "abc™\n", true }, { "a.b.c.d,\n", false }, { "ąćęł\n", false },
	};
	struct rig *rig = rig_new(test, "16L102DA4");
	struct vfd_writer *hidden = window(rig, 0, 4, "\n");
	struct vfd_writer *cover = window(rig, 0, 16, "бвгджзийлмн\n");
	u32 layouts;

	rig_glass(rig);
	KUNIT_ASSERT_TRUE(test, rig->scene.ration.in_force);
	layouts = rig->scene.layouts;
	for (unsigned int i = 0; i < ARRAY_SIZE(lines); i++) {
		rig_write_to(rig, hidden, lines[i].text);
		rig_glass(rig);
		KUNIT_EXPECT_EQ_MSG(test, vfd_scene_moves(&rig->scene), lines[i].scrolls, "%s",
				    lines[i].text);
	}
	KUNIT_EXPECT_EQ(test, rig->scene.layouts, layouts);
	rig_close(rig, cover);
	EXPECT_GLASS(rig, "[ą][ć][ę][ł]");
}

static void a_window_that_comes_into_sight_shows_no_half_line(struct kunit *test)
{
	struct rig *rig = rig_new(test, PART);
	struct vfd_writer *cover = window(rig, 0, 16, "Vol\n");

	rig_write(rig, "Old\n");
	EXPECT_GLASS(rig, "Vol");
	rig_write(rig, "Last\n");
	EXPECT_GLASS(rig, "Vol");
	rig_write(rig, "Ne");
	rig_close(rig, cover);
	EXPECT_AFTER(rig, 1, "Last");
	rig_write(rig, "xt\n");
	EXPECT_AFTER(rig, 1, "Next");
}

static void a_waiting_line_without_slots_gets_stand_ins(struct kunit *test)
{
	struct rig *rig = rig_new(test, PART);
	struct vfd_writer *cover = window(rig, 0, 4, "Vol\n");
	struct vfd_writer *other = window(rig, 8, 8, "ąćęłńśźż\n");

	rig_write(rig, "ĄĆĘŁ\n");
	EXPECT_GLASS(rig, "Vol     [ą][ć][ę][ł][ń][ś][ź][ż]");
	rig_write(rig, "Ne");
	rig_write_to(rig, other, "Ne");
	rig_close(rig, cover);
	EXPECT_AFTER(rig, 1, "[Ą][Ć][Ę][Ł]    [ą][ć][ę][ł]nszz");
}

static void a_waiting_line_that_comes_into_sight_counts_its_glyphs(struct kunit *test)
{
	struct rig *rig = rig_new(test, PART);
	struct vfd_writer *cover = window(rig, 0, 16, "Vol\n");

	rig_write(rig, "\1ąćęłńśźż\n");
	EXPECT_GLASS(rig, "Vol");
	rig_write(rig, "Ne");
	rig_close(rig, cover);
	EXPECT_AFTER(rig, 1, "<1>[ą][ć][ę][ł][ń][ś][ź]z");
}

static void a_waiting_line_gives_way_to_glyphs_that_will_scroll_in(struct kunit *test)
{
	struct rig *rig = rig_new(test, PART);

	rig_write(rig, "Łąka\n");
	EXPECT_GLASS(rig, "[Ł][ą]ka");
	rig_write(rig, "Ne");
	window(rig, 12, 4, "\1\2\3\4\5\6\7\n");
	EXPECT_AFTER(rig, 1, "[Ł]aka        <1><2><3><4>");
}

static void a_waiting_line_frees_the_slots_of_glyphs_out_of_sight(struct kunit *test)
{
	struct rig *rig = rig_new(test, PART);
	struct vfd_writer *waiting = window(rig, 0, 4, "abcde\1\2\3\4\5\6\7\n");

	window(rig, 8, 4, "xyząęmnop\n");
	EXPECT_GLASS(rig, "abcd    xyz[ą]");
	rig_write_to(rig, waiting, "Ne");
	EXPECT_AFTER(rig, 490, "abcd    xyz[ą]");
	EXPECT_AFTER(rig, 10, "abcd    yz[ą][ę]");
}

static void a_frame_without_memory_keeps_the_last_line_and_tries_again(struct kunit *test)
{
	struct rig *rig = rig_new(test, PART);

	rig_write(rig, "Short\n");
	EXPECT_GLASS(rig, "Short");
	rig_write(rig, "Long\033[200G.");
	for (unsigned int i = 0; i < 200; i++)
		rig_write(rig, "x");
	rig_write(rig, "\n");

	rig_starves = true;
	EXPECT_AFTER(rig, 1, "Short");
	rig_starves = false;
	KUNIT_EXPECT_EQ(test, rig->frame_err, -ENOMEM);
	EXPECT_AFTER(rig, 1, "Long           .");
	KUNIT_EXPECT_EQ(test, rig->frame_err, 0);
}

static void scrolls_share_their_wake_ups(struct kunit *test)
{
	struct rig *rig = rig_new(test, PART);

	window(rig, 0, 4, "abcdefgh\n");
	rig_glass(rig);
	window(rig, 5, 4, "ABCDEFGH\n");
	EXPECT_AFTER(rig, 100, "abcd ABCD");
	EXPECT_AFTER(rig, 400, "bcde BCDE");
	KUNIT_EXPECT_EQ(test, vfd_next_deadline(&rig->scene), rig->now + 500);
}

static void a_piece_holds_only_its_own_window(struct kunit *test)
{
	struct rig *rig = rig_new(test, PART);
	struct vfd_writer *writer;

	rig_write(rig, "abcdefghijklmnopq\n");
	rig_glass(rig);
	writer = window(rig, 0, 4, "ż");
	EXPECT_AFTER(rig, 500, "bcdefghijklmnopq");
	rig_write_to(rig, writer, "ó\n");
	EXPECT_AFTER(rig, 1, "[ż]ó  fghijklmnopq");
}

static void slots_go_to_what_can_be_seen(struct kunit *test)
{
	struct rig *rig = rig_new(test, PART);
	struct vfd_writer *writer;

	rig_write(rig, "ąćęłńśźż\n");
	writer = window(rig, 8, 4, "ąŁ\n");
	EXPECT_GLASS(rig, "[ą][ć][ę][ł][ń][ś][ź]z[ą][Ł]");
	rig_close(rig, writer);
	window(rig, 0, 3, "ĄĆĘ\n");
	EXPECT_GLASS(rig, "[Ą][Ć][Ę][ł][ń][ś][ź][ż]");
}

static const u8 *picture_at(struct rig *rig, unsigned int cell)
{
	KUNIT_ASSERT_LT(rig->test, rig->frame.codes[cell], VFD_GLYPHS);
	return rig->frame.slots[rig->frame.codes[cell]].columns;
}

static void each_window_has_its_own_user_glyphs(struct kunit *test)
{
	struct rig *rig = rig_new(test, PART);

	rig_write(rig, "\033[LG110;\1\n");
	window(rig, 1, 1, "\033[LG108;\1\n");
	window(rig, 2, 1, "\1\n");
	rig_glass(rig);
	KUNIT_EXPECT_MEMEQ(test, picture_at(rig, 0), "\1\0\0\0\0", 5);
	KUNIT_EXPECT_MEMEQ(test, picture_at(rig, 1), "\0\1\0\0\0", 5);
	KUNIT_EXPECT_EQ(test, rig->frame.codes[2], rig->frame.codes[0]);
}

static void only_changed_cells_are_sent(struct kunit *test)
{
	struct rig *rig = rig_started(test, PART);
	struct vfd_writer *clock = window(rig, 11, 5, "12:00\n");

	EXPECT_WIRE(rig, "2b 31 32 3a 30 30");
	rig_write(rig, "           covered\n");
	rig_write(rig, "           under\n");
	rig_write_to(rig, clock, "12:01\n");
	EXPECT_WIRE(rig, "2f 31");
}

static void an_area_lies_on_the_glass(struct kunit *test)
{
	static const struct vfd_area bad[] = {
		{ .count = 0 }, { .count = 17 }, { .start = 16, .count = 1 },
		{ .start = 1, .count = U32_MAX }, { .row = 1, .count = 1 },
		{ .count = 1, .align = 3 }, { .count = 1, .flags = 4 },
		{ .count = 15, .flags = VFD_AREA_ROW },
		{ .count = 16, .flags = VFD_AREA_ROW, .align = VFD_ALIGN_RIGHT },
	};
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(bad); i++)
		KUNIT_EXPECT_EQ_MSG(test, vfd_area_check(vfd_model_find(PART), &bad[i]), -EINVAL,
				    "entry %u", i);
}

static struct kunit_case window_cases[] = {
	KUNIT_CASE(the_newest_is_on_top_until_it_closes),
	KUNIT_CASE(escapes_stay_inside),
	KUNIT_CASE(alignment_counts_cells),
	KUNIT_CASE(alignment_ignores_blanks_at_the_end),
	KUNIT_CASE(a_covered_scroll_goes_on_from_where_it_was),
	KUNIT_CASE(a_hidden_line_is_judged_without_a_layout),
	KUNIT_CASE(a_window_that_comes_into_sight_shows_no_half_line),
	KUNIT_CASE(a_waiting_line_without_slots_gets_stand_ins),
	KUNIT_CASE(a_waiting_line_that_comes_into_sight_counts_its_glyphs),
	KUNIT_CASE(a_waiting_line_gives_way_to_glyphs_that_will_scroll_in),
	KUNIT_CASE(a_waiting_line_frees_the_slots_of_glyphs_out_of_sight),
	KUNIT_CASE(a_frame_without_memory_keeps_the_last_line_and_tries_again),
	KUNIT_CASE(scrolls_share_their_wake_ups),
	KUNIT_CASE(a_piece_holds_only_its_own_window),
	KUNIT_CASE(slots_go_to_what_can_be_seen),
	KUNIT_CASE(each_window_has_its_own_user_glyphs),
	KUNIT_CASE(only_changed_cells_are_sent),
	KUNIT_CASE(an_area_lies_on_the_glass),
	{ }
};

static struct kunit_suite window_suite = {
	.name = "vfd-window",
	.test_cases = window_cases,
};

kunit_test_suite(window_suite);
