// SPDX-License-Identifier: GPL-2.0
/* Scrolling, points, slots, the cursor and the lamp test. */

#include "rig.h"

static u64 icon(struct rig *rig, const char *name)
{
	int number = vfd_icon_find(&rig->model, name, strlen(name));

	KUNIT_ASSERT_GE(rig->test, number, 0);
	return BIT_ULL(number);
}

static void step_times(struct rig *rig, unsigned int steps)
{
	while (steps--)
		rig_step(rig);
}

static void a_line_that_fits_stands_still(struct kunit *test)
{
	struct rig *rig = rig_new(test, "8-MD-06INKM");

	rig_write(rig, "12345678");
	EXPECT_GLASS(rig, "12345678");
	KUNIT_EXPECT_FALSE(test, vfd_scene_moves(&rig->scene));
	EXPECT_STEP(rig, "12345678");
}

static void a_long_line_loops_with_its_gap(struct kunit *test)
{
	struct rig *rig = rig_new(test, "8-MD-06INKM");

	rig_write(rig, "123456789");
	EXPECT_GLASS(rig, "12345678");
	EXPECT_STEP(rig, "23456789");
	step_times(rig, 3);
	EXPECT_STEP(rig, "6789   1");
	step_times(rig, 4);
	EXPECT_STEP(rig, "  123456");
	EXPECT_STEP(rig, " 1234567");
	EXPECT_STEP(rig, "12345678");

	rig_set(rig, VFD_SCROLL_GAP, 0);
	step_times(rig, 1);
	EXPECT_STEP(rig, "34567891");
}

static void only_a_different_line_restarts_the_scroll(struct kunit *test)
{
	struct rig *rig = rig_new(test, "8-MD-06INKM");

	rig_write(rig, "123456789\n");
	rig_glass(rig);
	EXPECT_STEP(rig, "23456789");
	rig_write(rig, "123456789");
	EXPECT_GLASS(rig, "23456789");
	rig_write(rig, "ab\n");
	EXPECT_STEP(rig, "3456789a");
	rig_write(rig, "123456789abc\n");
	EXPECT_GLASS(rig, "12345678");
}

static void points_join_the_character_before(struct kunit *test)
{
	static const char * const parts[] = { "16L102DA4", "US16MY02AA" };
	static const u8 points[] = { 1, 2, 1 };
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(parts); i++) {
		struct rig *rig = rig_new(test, parts[i]);

		rig_write(rig, "1.2, .4567890ABCDEF.");
		EXPECT_GLASS(rig, "1.2, .4567890ABCDEF.");
		KUNIT_EXPECT_MEMEQ(test, rig->frame.points, points, sizeof(points));
		KUNIT_EXPECT_FALSE(test, vfd_scene_moves(&rig->scene));
	}
}

static void a_point_with_nothing_to_join_takes_a_cell(struct kunit *test)
{
	struct rig *dots = rig_new(test, "16L102DA4");
	struct rig *segments = rig_new(test, "US16MY02AA");

	rig_write(dots, ".A.,.");
	rig_glass(dots);
	KUNIT_EXPECT_MEMEQ(test, dots->frame.codes, ".A,. ", 5);
	KUNIT_EXPECT_MEMEQ(test, dots->frame.points, "\0\1\0\0\0", 5);

	rig_write(segments, ".A.,.");
	EXPECT_GLASS(segments, " .A. , .");
}

static void points_scroll_with_their_character(struct kunit *test)
{
	struct rig *rig = rig_new(test, "US16MY02AA");

	rig_write(rig, ".A.B,CDEFGHIJKLMNOP.");
	EXPECT_GLASS(rig, " .A.B,CDEFGHIJKLMNO");
	EXPECT_STEP(rig, "A.B,CDEFGHIJKLMNOP.");
	EXPECT_STEP(rig, "B,CDEFGHIJKLMNOP.");
	step_times(rig, 2);
	EXPECT_STEP(rig, "EFGHIJKLMNOP.    .");
}

static void a_point_that_stands_in_for_a_glyph_keeps_its_cell(struct kunit *test)
{
	struct rig *rig = rig_new(test, "16L102DA4");

	rig_write(rig, "ąćęłńśźżA¸B");
	rig_glass(rig);
	KUNIT_EXPECT_MEMEQ(test, rig->frame.codes + 8, "A,B", 3);
	KUNIT_EXPECT_EQ(test, rig->frame.points[8], VFD_POINT_NONE);
}

static void a_spelling_scrolls_off_cell_by_cell(struct kunit *test)
{
	struct rig *rig = rig_new(test, "US16MY02AA");

	rig_write(rig, "Щ0123456789ABCDEF");
	EXPECT_GLASS(rig, "SHCH0123456789AB");
	EXPECT_STEP(rig, "HCH0123456789ABC");
	EXPECT_STEP(rig, "CH0123456789ABCD");
}

static void user_glyphs_come_before_drawn_characters(struct kunit *test)
{
	struct rig *rig = rig_new(test, "16-BD-08GINK");

	rig_write(rig, "łżź\1\2\3\4\5\6\1");
	EXPECT_GLASS(rig, "[ł][ż]z<1><2><3><4><5><6><1>");
}

static void the_icon_block_comes_before_both(struct kunit *test)
{
	struct rig *rig = rig_new(test, "13-ST-84GINK");

	rig_write(rig, "ł\1\2\3\4\5\6\7");
	rig->icons = icon(rig, "colon1");
	EXPECT_GLASS(rig, "[ł]<1><2><3><4><5><6><7>");
	rig->icons = icon(rig, "rec");
	EXPECT_GLASS(rig, "l<1><2><3><4><5><6><7>");

	KUNIT_ASSERT_EQ(test, rig_write_bytes(rig, "\n\0\1\2\3\4\5\6\7", 9, false), 0);
	EXPECT_GLASS(rig, "<0><1><2><3><4><5><6>?");
	rig->icons = 0;
	EXPECT_GLASS(rig, "<0><1><2><3><4><5><6><7>");
}

static void the_icon_block_packs_its_dots(struct kunit *test)
{
	/* D2, D10 and D25 */
	static const u8 columns[] = { BIT(2) | BIT(5), 0, BIT(0), 0, 0 };
	struct rig *rig = rig_new(test, "13-ST-84GINK");

	rig->icons = icon(rig, "rec") | icon(rig, "disc8") | icon(rig, "480p");
	rig_glass(rig);
	KUNIT_ASSERT_LT(test, rig->frame.block_code, VFD_GLYPHS);
	KUNIT_EXPECT_MEMEQ(test, rig->frame.slots[rig->frame.block_code].columns, columns, 5);
}

static void scrolling_cells_keep_their_codes_while_icons_blink(struct kunit *test)
{
	struct rig *rig = rig_new(test, "13-ST-84GINK");
	u8 before[VFD_MAX_CELLS];
	unsigned int i;

	rig_write(rig, "съешь ещё\1этих мягких\2булок да чаю");
	rig_glass(rig);
	for (i = 0; i < 100; i++) {
		memcpy(before, rig->frame.codes, sizeof(before));
		rig->icons = i % 3 ? icon(rig, "play") : 0;
		rig_step(rig);
		KUNIT_ASSERT_MEMEQ_MSG(test, rig->frame.codes, before + 1, 11, "step %u", i);
	}
}

static void the_cursor_cell_blinks(struct kunit *test)
{
	struct rig *rig = rig_new(test, "US16MY02AA");

	rig_write(rig, "AB.C\033[LB");
	EXPECT_GLASS(rig, "AB.C");
	KUNIT_EXPECT_TRUE(test, rig->scene.blinks);
	EXPECT_AFTER(rig, 500, "AB.C_");
	rig_write(rig, "\033[Lx1;");
	EXPECT_GLASS(rig, "A C");
	rig_write(rig, "\033[Lb");
	EXPECT_GLASS(rig, "AB.C");
}

static void the_lamp_test_lights_a_dark_tube_and_keeps_the_scroll(struct kunit *test)
{
	struct rig *rig = rig_new(test, "8-MD-06INKM");

	rig_write(rig, "123456789");
	rig_glass(rig);
	rig_step(rig);
	rig_write(rig, "\033[L-");
	EXPECT_STEP(rig, "23456789");
	rig->brightness = 0;
	rig_set(rig, VFD_LAMP_TEST, 1);
	EXPECT_GLASS(rig, "[█][█][█][█][█][█][█][█]");
	KUNIT_EXPECT_EQ(test, rig->frame.brightness, 240);
	/* The step that came due in the dark was taken as the tube lit. */
	rig_set(rig, VFD_LAMP_TEST, 0);
	EXPECT_GLASS(rig, "3456789");
	KUNIT_EXPECT_EQ(test, rig->frame.brightness, 0);
}

static struct kunit_case frame_cases[] = {
	KUNIT_CASE(a_line_that_fits_stands_still),
	KUNIT_CASE(a_long_line_loops_with_its_gap),
	KUNIT_CASE(only_a_different_line_restarts_the_scroll),
	KUNIT_CASE(points_join_the_character_before),
	KUNIT_CASE(a_point_with_nothing_to_join_takes_a_cell),
	KUNIT_CASE(points_scroll_with_their_character),
	KUNIT_CASE(a_point_that_stands_in_for_a_glyph_keeps_its_cell),
	KUNIT_CASE(a_spelling_scrolls_off_cell_by_cell),
	KUNIT_CASE(user_glyphs_come_before_drawn_characters),
	KUNIT_CASE(the_icon_block_comes_before_both),
	KUNIT_CASE(the_icon_block_packs_its_dots),
	KUNIT_CASE(scrolling_cells_keep_their_codes_while_icons_blink),
	KUNIT_CASE(the_cursor_cell_blinks),
	KUNIT_CASE(the_lamp_test_lights_a_dark_tube_and_keeps_the_scroll),
	{ }
};

static struct kunit_suite frame_suite = {
	.name = "vfd-frame",
	.test_cases = frame_cases,
};

kunit_test_suite(frame_suite);
