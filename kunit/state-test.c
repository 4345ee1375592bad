// SPDX-License-Identifier: GPL-2.0
/* Icon lists, raw cells, gray levels and the cell count: what is taken and what is refused. */

#include "rig.h"

static void icon_lists_set_or_change(struct kunit *test)
{
	/* usb is bit 0, hdd 1, hd 2 and rec 13. A mask of 0 stands for EINVAL. */
	static const struct {
		const char *list;
		u64 mask, lit;
	} lists[] = {
		{ "rec hd\n", 0xffff, 0x2004 }, { " hdd,\tusb\r\n", 0xffff, 0x0003 },
		{ "\n", 0xffff, 0 }, { "+rec -hd", 0x2004, 0x2000 }, { "+hd -hd", 0x0004, 0 },
		{ "rec +hd" }, { "h" }, { "hddd" }, { "+" }, { "++rec" }, { "rec nosuch" },
	};
	const struct vfd_model *model = vfd_model_find("16-BT-131INK");
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(lists); i++) {
		const char *list = lists[i].list;
		struct vfd_icons icons = {};

		KUNIT_EXPECT_EQ_MSG(test, vfd_icons_parse(model, list, strlen(list), &icons),
				    lists[i].mask ? 0 : -EINVAL, "%s", list);
		KUNIT_EXPECT_EQ_MSG(test, icons.mask, lists[i].mask, "%s", list);
		KUNIT_EXPECT_EQ_MSG(test, icons.lit, lists[i].lit, "%s", list);
	}
}

static void raw_cells_read_back_as_their_characters(struct kunit *test)
{
	struct vfd_cells raw = { .start = 1, .count = 3, .codes = { 0xab, 0xff, 0x02 } };
	struct rig *rig = rig_new(test, "13-ST-84GINK");

	rig_write(rig, "abcde");
	KUNIT_ASSERT_EQ(test, rig_set_raw(rig, &raw), 0);
	EXPECT_LINE(rig, "a$\xef\xbf\xbd\2e");
	rig_glass(rig);
	KUNIT_EXPECT_EQ(test, rig->frame.codes[2], 0xff);
}

static void a_raw_code_never_becomes_a_10937_command(struct kunit *test)
{
	struct rig *rig = rig_new(test, "US16MY02AA");
	struct vfd_cells raw = { .count = 1 };
	unsigned int code;

	for (code = 0; code < 256; code++) {
		bool character = code < 0x40 && code != 0x2c && code != 0x2e;

		raw.codes[0] = code;
		KUNIT_EXPECT_EQ_MSG(test, rig_set_raw(rig, &raw),
				    character ? 0 : -EINVAL, "code %#x", code);
	}
}

static void bad_raw_cells_change_nothing(struct kunit *test)
{
	struct vfd_cells past_end = { .start = 15, .count = 2 };
	struct vfd_cells point = { .count = 2, .codes = "AB", .points = { 0, 1 } };
	struct vfd_cells no_point = { .count = 1, .codes = "A", .points = { 3 } };
	struct rig *rig = rig_new(test, "16-BT-131INK");

	rig_write(rig, "keep");
	KUNIT_EXPECT_EQ(test, rig_set_raw(rig, &past_end), -EINVAL);
	KUNIT_EXPECT_EQ(test, rig_set_raw(rig, &point), -EOPNOTSUPP);
	KUNIT_EXPECT_EQ(test, rig_set_raw(rig, &no_point), -EINVAL);
	EXPECT_GLASS(rig, "keep");
}

static void gray_reaches_its_registers_and_enables(struct kunit *test)
{
	struct rig *rig = rig_started(test, "13-ST-84GINK");
	struct vfd_gray gray = {
		.levels = { 10, 20, 30 },
		.cells = BIT(0),
		/* time, colon3 and the whole block */
		.icons = BIT(0) | BIT(14) | GENMASK_ULL(40, 15),
	};

	KUNIT_ASSERT_EQ(test, vfd_state_set_gray(&rig->state, &gray), 0);
	EXPECT_WIRE(rig, "a0 0a 14 1e, c0 01 09, d2 04");
}

static void bad_gray_is_refused(struct kunit *test)
{
	static const struct vfd_gray bad[] = {
		{ .levels = { 0, 1, 1 } },
		{ .levels = { 1, 1, 241 } },
		{ .levels = { 1, 1, 1 }, .cells = BIT(12) },
		{ .levels = { 1, 1, 1 }, .icons = BIT_ULL(41) },
		{ .levels = { 1, 1, 1 }, .icons = BIT_ULL(15) },
	};
	struct vfd_gray three_levels = { .levels = { 1, 1, 1 } };
	struct rig *rig = rig_started(test, "13-ST-84GINK");
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(bad); i++)
		KUNIT_EXPECT_EQ_MSG(test, vfd_state_set_gray(&rig->state, &bad[i]), -EINVAL,
				    "entry %u", i);
	EXPECT_WIRE(rig, "");

	rig = rig_new(test, "16-BT-131INK");
	KUNIT_EXPECT_EQ(test, vfd_state_set_gray(&rig->state, &three_levels), -EINVAL);
}

static void only_the_pt6302_takes_a_cell_count(struct kunit *test)
{
	struct vfd_model fixed = *vfd_model_find("16-bd-08gink");
	struct vfd_model any = *vfd_model_find("pt6302");

	KUNIT_EXPECT_EQ(test, vfd_model_set_cells(&fixed, 12), -EINVAL);
	KUNIT_EXPECT_EQ(test, vfd_model_set_cells(&any, 8), -EINVAL);
	KUNIT_EXPECT_EQ(test, vfd_model_set_cells(&any, 17), -EINVAL);
	KUNIT_ASSERT_EQ(test, vfd_model_set_cells(&any, 12), 0);
	KUNIT_EXPECT_STREQ(test, &any.icons[any.num_icons - 1].name[0], "ad2_12");
}

static struct kunit_case state_cases[] = {
	KUNIT_CASE(icon_lists_set_or_change),
	KUNIT_CASE(raw_cells_read_back_as_their_characters),
	KUNIT_CASE(a_raw_code_never_becomes_a_10937_command),
	KUNIT_CASE(bad_raw_cells_change_nothing),
	KUNIT_CASE(gray_reaches_its_registers_and_enables),
	KUNIT_CASE(bad_gray_is_refused),
	KUNIT_CASE(only_the_pt6302_takes_a_cell_count),
	{ }
};

static struct kunit_suite state_suite = {
	.name = "vfd-state",
	.test_cases = state_cases,
};

kunit_test_suite(state_suite);
