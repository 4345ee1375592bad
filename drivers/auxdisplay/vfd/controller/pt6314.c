// SPDX-License-Identifier: GPL-2.0
/*
 * The HD44780's instructions over a serial wire, as the PT6314 and its equals and
 * Noritake's CU-U modules take them. They differ only in how brightness is set.
 */

#include <linux/bits.h>

#include "controller.h"

/* Each pulse of chip select carries a pair: one of these start bytes, and one more byte. */
#define PT6314_INSTRUCTION	0xf8
#define PT6314_DATA		0xfa

#define PT6314_CURSOR_HOME	0x02	/* also undoes a shift, and without a flicker */
#define PT6314_ENTRY_UPWARD	0x06
#define PT6314_DISPLAY_OFF	0x08
#define PT6314_DISPLAY_ON	0x0c
#define PT6314_FUNCTION_SET	0x30
#define PT6314_TWO_LINES	0x08
#define PT6314_CGRAM_ADDRESS	0x40
#define PT6314_DDRAM_ADDRESS	0x80

#define PT6314_SECOND_LINE	0x40
#define PT6314_PICTURE_ROWS	8

/* Pairs that go to the bus together. */
struct burst {
	struct vfd_tube *tube;
	unsigned int len;
	u8 bytes[VFD_COMMAND_MAX];
};

static void burst_end(struct burst *burst)
{
	if (burst->len)
		vfd_send(burst->tube, burst->bytes, burst->len);
	burst->len = 0;
}

static void burst_add(struct burst *burst, u8 start, u8 byte)
{
	if (burst->len + 2 > burst->tube->model->wire->max_command)
		burst_end(burst);
	burst->bytes[burst->len++] = start;
	burst->bytes[burst->len++] = byte;
}

static void pt6314_instruct(struct vfd_tube *tube, u8 instruction)
{
	vfd_send_operand(tube, PT6314_INSTRUCTION, &instruction, 1);
}

/* The third and fourth rows are the right halves of the controller's two lines. */
static unsigned int pt6314_address(const struct vfd_model *model, unsigned int cell)
{
	unsigned int row = cell / model->cells;

	return row % 2 * PT6314_SECOND_LINE + row / 2 * model->cells + cell % model->cells;
}

/* An address takes as long as a cell, so no unchanged cell is ever worth sending. */
static void pt6314_write_codes(struct vfd_tube *tube, const u8 *codes, bool all)
{
	const struct vfd_model *model = tube->model;
	struct burst burst = { .tube = tube };
	unsigned int cell, next = PT6314_DDRAM_ADDRESS;

	for (cell = 0; cell < vfd_model_all_cells(model); cell++) {
		unsigned int address = pt6314_address(model, cell);

		if (!all && codes[cell] == tube->shadow.dcram[cell])
			continue;
		if (address != next)
			burst_add(&burst, PT6314_INSTRUCTION, PT6314_DDRAM_ADDRESS | address);
		burst_add(&burst, PT6314_DATA, codes[cell]);
		next = address + 1;
	}
	burst_end(&burst);
}

/* One row of a picture, the leftmost dot in bit 4, level with the ROM's letters. */
static u8 pt6314_picture_row(const struct vfd_model *model, const u8 *columns, unsigned int row)
{
	unsigned int i;
	u8 dots = 0;

	for (i = 0; i < VFD_GLYPH_COLUMNS; i++)
		dots = dots << 1 | (columns[i] << model->rom->top_row >> row & 1);
	return dots;
}

static void pt6314_write_pictures(struct vfd_tube *tube, const struct vfd_image *want, u32 slots)
{
	struct burst burst = { .tube = tube };
	unsigned int slot, row;

	for (slot = 0; slots >> slot; slot++) {
		if (!(slots & BIT(slot)))
			continue;
		if (!(slots << 1 & BIT(slot)))
			burst_add(&burst, PT6314_INSTRUCTION,
				  PT6314_CGRAM_ADDRESS | slot * PT6314_PICTURE_ROWS);
		for (row = 0; row < PT6314_PICTURE_ROWS; row++)
			burst_add(&burst, PT6314_DATA,
				  pt6314_picture_row(tube->model, want->cgram[slot], row));
	}
	burst_end(&burst);
}

static u8 pt6314_function(const struct vfd_model *model)
{
	return PT6314_FUNCTION_SET | (model->rows > 1 ? PT6314_TWO_LINES : 0);
}

/* Both count from 0 for the brightest step. */
static void pt6314_write_level(struct vfd_tube *tube, u8 level)
{
	pt6314_instruct(tube, pt6314_function(tube->model) | (tube->model->max_brightness - level));
}

static void cu_u_write_level(struct vfd_tube *tube, u8 level)
{
	const u8 pairs[] = {
		PT6314_INSTRUCTION, pt6314_function(tube->model),
		PT6314_DATA, tube->model->max_brightness - level,
	};

	vfd_send(tube, pairs, sizeof(pairs));
}

static void pt6314_update(struct vfd_tube *tube, const struct vfd_image *want, bool all)
{
	/* The level goes with the function set, which has to be the first instruction. */
	if (all || want->level != tube->shadow.level)
		tube->model->controller->write_level(tube, want->level);
	if (!want->lit && (all || tube->shadow.lit))
		pt6314_instruct(tube, PT6314_DISPLAY_OFF);
	if (all) {
		pt6314_instruct(tube, PT6314_ENTRY_UPWARD);
		pt6314_instruct(tube, PT6314_CURSOR_HOME);
	}
	vfd_send_text(tube, want, all);
	if (want->lit && (all || !tube->shadow.lit))
		pt6314_instruct(tube, PT6314_DISPLAY_ON);
}

static void pt6314_darken(struct vfd_tube *tube)
{
	tube->model->controller->write_level(tube, tube->shadow.level ?: 1);
	pt6314_instruct(tube, PT6314_DISPLAY_OFF);
}

const struct vfd_controller vfd_pt6314 = {
	.update = pt6314_update,
	.write_codes = pt6314_write_codes,
	.write_pictures = pt6314_write_pictures,
	.write_level = pt6314_write_level,
	.darken = pt6314_darken,
};

/* Switching the display off also stops its converter and its filament. */
const struct vfd_controller vfd_cu_u = {
	.standby = true,
	.update = pt6314_update,
	.write_codes = pt6314_write_codes,
	.write_pictures = pt6314_write_pictures,
	.write_level = cu_u_write_level,
	.darken = pt6314_darken,
};
