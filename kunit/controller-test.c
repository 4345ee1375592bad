// SPDX-License-Identifier: GPL-2.0
/* The bytes on the wire, against the datasheets. */

#include <linux/nls.h>
#include <linux/prandom.h>

#include "rig.h"

#define ZERO_12		" 00 00 00 00 00 00 00 00 00 00 00 00"
#define ZERO_16		" 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00"
#define ZERO_10		" 00 00 00 00 00 00 00 00 00 00"
#define ZERO_15		" 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00"
#define ZERO_20		" 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00"
#define ZERO_8		" 00 00 00 00 00 00 00 00"
#define BLANK_8		" 20 20 20 20 20 20 20 20"
#define BLANK_12	" 20 20 20 20 20 20 20 20 20 20 20 20"
#define BLANK_16	" 20 20 20 20 20 20 20 20 20 20 20 20 20 20 20 20"

static const char pt6302_start[] = "60, 57, 20" ZERO_15 ", 23" ZERO_15 ", 26" ZERO_10
				   ", 10" BLANK_16 ", 30" ZERO_16 ", 70";

static void start_up_fills_everything_before_the_lights(struct kunit *test)
{
	const char *wire = rig_wire(rig_new(test, "16-BD-08GINK"));

	KUNIT_EXPECT_MEMEQ(test, wire, "80, 40, ", 8);
	KUNIT_EXPECT_STREQ(test, wire + 8, pt6302_start);
	EXPECT_WIRE(rig_new(test, "16L102DA4"), pt6302_start);
	EXPECT_WIRE(rig_new(test, "16-BT-131INK"),
		    "e0 0f, 00 00, e4 f0, a0 f0 f0, c0" ZERO_16 ", 40" ZERO_20 ", 44" ZERO_20
		    ", 20" BLANK_16 ", 60" ZERO_16 ", e8");
	EXPECT_WIRE(rig_new(test, "13-ST-84GINK"),
		    "e0 ac, 80 c0 00 00 03 00 0c, 00 00, e4 f0, a0 f0 f0 f0, c0 00" ZERO_12
		    ", d0 00 00 00, 40" ZERO_20 ", 44" ZERO_20 ", 20 20" BLANK_12
		    ", 30 20 20 20, 60 00" ZERO_12 ", 70 00 00 00, e8");
	EXPECT_WIRE(rig_new(test, "8-MD-06INKM"),
		    "ec, e0 07, e4 f0, 40" ZERO_20 ", 44" ZERO_20 ", 20" BLANK_8
		    ", 60" ZERO_8 ", e8");
	EXPECT_WIRE(rig_new(test, "US16MY02AA"), "c0, af" BLANK_16 ", ff");
}

static void one_cell_takes_two_bytes_and_no_change_none(struct kunit *test)
{
	static const char * const wires[][2] = {
		{ "16-BD-08GINK", "12 58" }, { "16L102DA4", "12 58" }, { "16-BT-131INK", "22 58" },
		{ "13-ST-84GINK", "23 58" }, { "US16MY02AA", "a1 18" },
	};
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(wires); i++) {
		struct rig *rig = rig_started(test, wires[i][0]);

		rig_write(rig, "  X\n");
		EXPECT_WIRE(rig, wires[i][1]);
		rig_write(rig, "\033[L+  X\n");
		EXPECT_WIRE(rig, "");
	}
}

static void points_go_where_each_controller_wants_them(struct kunit *test)
{
	struct rig *samsung = rig_started(test, "16L102DA4");
	struct rig *futaba = rig_started(test, "US16MY02AA");

	rig_write(samsung, "1.2,\n");
	EXPECT_WIRE(samsung, "10 31 32, 30 01 03");
	rig_write(futaba, "1.2,\n");
	EXPECT_WIRE(futaba, "af 31 2e 32 2c");
	rig_write(futaba, "1.2\n");
	EXPECT_WIRE(futaba, "a0 32");
}

static void a_cig_tube_sleeps_while_dark(struct kunit *test)
{
	struct rig *rig = rig_started(test, "16-BT-131INK");

	rig->brightness = 0;
	EXPECT_WIRE(rig, "ea, ed");
	rig_write(rig, "A");
	EXPECT_WIRE(rig, "");
	rig->brightness = 1;
	EXPECT_WIRE(rig, "ec, e4 01, 20 41, e8");
}

static void a_pt6302_is_dark_by_its_lights_command(struct kunit *test)
{
	struct rig *rig = rig_started(test, "16-BD-08GINK");

	rig->brightness = 1;
	EXPECT_WIRE(rig, "50");
	rig->brightness = 0;
	EXPECT_WIRE(rig, "71");
	rig->brightness = 1;
	EXPECT_WIRE(rig, "70");
	rig_set(rig, VFD_LAMP_TEST, 1);
	EXPECT_WIRE(rig, "72");
}

static void reversed_glass_mirrors_cells_and_their_icons(struct kunit *test)
{
	struct vfd_model model = *vfd_model_find("PT6302");
	struct rig *rig;

	model.reversed = true;
	KUNIT_ASSERT_EQ(test, vfd_model_set_cells(&model, 9), 0);
	rig = rig_of(test, &model);
	KUNIT_EXPECT_NOT_NULL(test, strstr(rig_wire(rig), ", 61, "));
	rig_write(rig, "AB");
	rig->icons = BIT(vfd_icon_find(&rig->model, "ad2_1", 5)) |
			 BIT(vfd_icon_find(&rig->model, "p2", 2));
	EXPECT_WIRE(rig, "42, 17 42 41, 38 02");
}

static void an_underline_stays_under_its_cell(struct kunit *test)
{
	struct rig *rig = rig_started(test, "16-SD-13GINK");

	rig_write(rig, "A");
	rig->icons = BIT(vfd_icon_find(&rig->model, "underline1", 10));
	EXPECT_WIRE(rig, "2f 41, 6f 01");
}

static void the_hcs_draws_small_letters_with_segments(struct kunit *test)
{
	struct rig *rig = rig_new(test, "HCS-12SS59T");

	EXPECT_WIRE(rig, "6c, 5f, 20" ZERO_16 ", 28" ZERO_16
		    ", 10 30 30 30 30 30 30 30 30 30 30 30 30, 30" ZERO_12 ", 70");
	/* The lower sides, the bottom and the middle bar; then the lower upright. */
	rig_write(rig, "Poi");
	EXPECT_WIRE(rig, "20 78 44 00 10, 19 01 00 20");
	rig_write(rig, "\nЖé 5°");
	EXPECT_GLASS(rig, "Z[h][e] 5[°]");
}

static int fail_once(struct rig *rig, const u8 *bytes, unsigned int len)
{
	rig->watch = NULL;
	return -EIO;
}

static void an_error_stops_the_update_and_the_next_sends_all(struct kunit *test)
{
	struct rig *rig = rig_started(test, "US16MY02AA");

	rig->watch = fail_once;
	rig_write(rig, "A  B\n");
	EXPECT_WIRE(rig, "af 01");
	KUNIT_EXPECT_EQ(test, rig->tube.err, -EIO);
	EXPECT_WIRE(rig, "c0, af 01 20 20 02" BLANK_12 ", ff");
}

static void a_redefined_glyph_is_rewritten_in_place(struct kunit *test)
{
	struct rig *rig = rig_started(test, "16L102DA4");

	rig_write(rig, "\033[LG51f;\5");
	EXPECT_WIRE(rig, "20 01 01 01 01 01, 10 00");
	rig_write(rig, "\033[LG510;");
	EXPECT_WIRE(rig, "20 01 00 00 00 00");
}

/* A PT6302's RAM, and the pictures that its cells showed before the update. */
struct shadow {
	u8 dcram[16];
	u8 cgram[8][5];
	u64 before[16];
	unsigned int blanked;
};

static u64 picture(const u8 *columns, u8 code)
{
	u64 value = BIT_ULL(63);

	if (code >= 8)
		return code;
	memcpy(&value, columns, 5);
	return value;
}

static u64 shadow_picture(const struct shadow *ram, unsigned int cell)
{
	return picture(ram->cgram[ram->dcram[cell] % 8], ram->dcram[cell]);
}

static u64 frame_picture(const struct vfd_frame *frame, unsigned int cell)
{
	return picture(frame->slots[frame->codes[cell] % 8].columns, frame->codes[cell]);
}

static int expect_old_new_or_blank(struct rig *rig, const u8 *bytes, unsigned int len)
{
	struct shadow *ram = rig->priv;
	unsigned int i, cell;

	for (i = 1; i < len; i++) {
		if (bytes[0] >> 4 == 1)
			ram->dcram[(bytes[0] & 15) + i - 1] = bytes[i];
		else if (bytes[0] >> 4 == 2)
			ram->cgram[(bytes[0] & 7) + (i - 1) / 5][(i - 1) % 5] = bytes[i];

		for (cell = 0; cell < 16; cell++) {
			u64 shown = shadow_picture(ram, cell);

			if (shown == ram->before[cell] || shown == frame_picture(&rig->frame, cell))
				continue;
			KUNIT_ASSERT_EQ_MSG(rig->test, shown, ' ', "cell %u: %s", cell, rig->wire);
			ram->blanked++;
		}
	}
	return 0;
}

static void no_cell_ever_shows_another_cells_picture(struct kunit *test)
{
	struct rig *rig = rig_started(test, "16-BD-08GINK");
	struct shadow ram = {};
	struct rnd_state seed;
	unsigned int round, i;

	memset(ram.dcram, ' ', sizeof(ram.dcram));
	rig->priv = &ram;
	rig->watch = expect_old_new_or_blank;
	prandom_seed_state(&seed, 3);

	for (round = 0; round < 200; round++) {
		for (i = 0; i < 16; i++)
			ram.before[i] = shadow_picture(&ram, i);

		rig_write(rig, "\f");
		for (i = prandom_u32_state(&seed) % 16; i < 16; i++) {
			u8 bytes[2];

			utf32_to_utf8(0x430 + prandom_u32_state(&seed) % 32, bytes, sizeof(bytes));
			KUNIT_ASSERT_EQ(test, rig_write_bytes(rig, bytes, sizeof(bytes), false), 0);
		}
		rig_wire(rig);

		for (i = 0; i < 16; i++)
			KUNIT_ASSERT_EQ(test, shadow_picture(&ram, i),
					frame_picture(&rig->frame, i));
	}
	KUNIT_EXPECT_GT_MSG(test, ram.blanked, 0, "no round had to reuse a visible slot");
}

static struct kunit_case controller_cases[] = {
	KUNIT_CASE(start_up_fills_everything_before_the_lights),
	KUNIT_CASE(one_cell_takes_two_bytes_and_no_change_none),
	KUNIT_CASE(points_go_where_each_controller_wants_them),
	KUNIT_CASE(a_cig_tube_sleeps_while_dark),
	KUNIT_CASE(a_pt6302_is_dark_by_its_lights_command),
	KUNIT_CASE(reversed_glass_mirrors_cells_and_their_icons),
	KUNIT_CASE(an_underline_stays_under_its_cell),
	KUNIT_CASE(the_hcs_draws_small_letters_with_segments),
	KUNIT_CASE(an_error_stops_the_update_and_the_next_sends_all),
	KUNIT_CASE(a_redefined_glyph_is_rewritten_in_place),
	KUNIT_CASE(no_cell_ever_shows_another_cells_picture),
	{ }
};

static struct kunit_suite controller_suite = {
	.name = "vfd-controller",
	.test_cases = controller_cases,
};

kunit_test_suite(controller_suite);
