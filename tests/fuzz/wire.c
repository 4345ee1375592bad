// SPDX-License-Identifier: GPL-2.0
/* Follows the commands on the wire: text never becomes one, and reaches the RAM whole. */

#include "fuzz.h"

static void write_codes(struct wire *wire, unsigned int address, const u8 *codes, unsigned int len)
{
	for (; len--; address++) {
		require(address < VFD_ADDRESSES && vfd_addresses(wire->tube.model) & BIT(address));
		wire->dcram[address] = *codes++;
	}
}

static void write_pictures(struct wire *wire, unsigned int slot, const u8 *bytes, unsigned int len)
{
	const struct vfd_model *model = wire->tube.model;
	unsigned int size = model->face == VFD_FACE_DOTS ? VFD_GLYPH_COLUMNS : 2;

	require(len % size == 0 && slot + len / size <= model->rom->slots);
	memcpy(wire->cgram + slot * size, bytes, len);
}

static void follow_hd44780(struct wire *wire, const u8 *bytes, unsigned int len)
{
	require(len % 2 == 0);
	for (; len; len -= 2, bytes += 2) {
		if (bytes[0] == 0xf8) {
			require(bytes[1] != 0x01);
			wire->pointer = bytes[1] >= 0x40 ? bytes[1] : 0;
			wire->function_set = bytes[1] >> 4 == 3;
			continue;
		}
		require(bytes[0] == 0xfa);
		if (wire->pointer >= 0x80)
			wire->dcram[wire->pointer++ - 0x80] = bytes[1];
		else if (wire->pointer)
			wire->cgram[wire->pointer++ - 0x40] = bytes[1];
		else
			require(wire->function_set && bytes[1] < 4);
	}
}

static void follow_10937(struct wire *wire, const u8 *bytes, unsigned int len)
{
	unsigned int i, address = (bytes[0] + 1) % 16;

	require(bytes[0] >= 0xa0);
	require(len == 1 || bytes[0] < 0xb0);
	for (i = 1; i < len; i++) {
		require(bytes[i] < 0x40);
		if (vfd_point_of(bytes[i]))
			require(i > 1 && !vfd_point_of(bytes[i - 1]));
		else
			write_codes(wire, address++, bytes + i, 1);
	}
}

static int follow(struct vfd_tube *tube, const u8 *bytes, unsigned int len)
{
	struct wire *wire = (struct wire *)tube;
	/* CIG has five address bits in a command, the PT6302 four. */
	unsigned int span = tube->model->wire == &vfd_wire_cig ? 32 : 16;

	require(len && len <= tube->model->wire->max_command);
	if (wire->fail_in && !--wire->fail_in) {
		memset(wire->dcram, 0xff, sizeof(wire->dcram));
		memset(wire->cgram, 0xff, sizeof(wire->cgram));
		return -EIO;
	}

	if (tube->model->controller == &vfd_10937)
		follow_10937(wire, bytes, len);
	else if (tube->model->wire->strobe_bytes)
		follow_hd44780(wire, bytes, len);
	else if (bytes[0] / span == 1)
		write_codes(wire, bytes[0] % span, bytes + 1, len - 1);
	else if (bytes[0] / span == 2)
		write_pictures(wire, bytes[0] % span, bytes + 1, len - 1);
	else
		require(bytes[0] != 0xe9 && bytes[0] != 0xeb);	/* CIG's all-lights-on */
	return 0;
}

void wire_init(struct wire *wire, const struct vfd_model *model)
{
	*wire = (struct wire) { .tube = { .model = model, .send = follow } };
}

static void require_picture(const struct wire *wire, unsigned int slot, const u8 *columns)
{
	const struct vfd_model *model = wire->tube.model;
	const u8 *ram = wire->cgram;
	unsigned int x, y;

	if (model->face == VFD_FACE_SEGMENTS) {
		for (x = 0; x < VFD_SEGMENTS; x++)
			require(!((ram[2 * slot] | ram[2 * slot + 1] << 8) & model->anodes[x]) ==
				!(columns[x / 8] & BIT(x % 8)));
	} else if (model->wire->strobe_bytes) {
		for (x = 0; x < VFD_GLYPH_COLUMNS; x++)
			for (y = 0; y < VFD_GLYPH_ROWS; y++)
				require(!(ram[8 * slot + model->rom->top_row + y] & 0x10 >> x) ==
					!(columns[x] & BIT(y)));
	} else {
		require(!memcmp(ram + slot * VFD_GLYPH_COLUMNS, columns, VFD_GLYPH_COLUMNS));
	}
}

void wire_show(struct wire *wire, const struct vfd_frame *frame)
{
	const struct vfd_model *model = wire->tube.model;
	const u8 starts[] = { model->first_address, 0x40, model->cells, 0x40 + model->cells };
	unsigned int row, i;

	if (vfd_tube_show(&wire->tube, frame) || !frame->brightness)
		return;

	for (row = 0; row < model->rows; row++)
		for (i = 0; i < model->cells; i++)
			require(wire->dcram[starts[row] + i] ==
				frame->codes[row * model->cells +
					     (model->reversed ? model->cells - 1 - i : i)]);
	for (i = 0; i < VFD_MAX_SLOTS; i++)
		if (frame->shown & BIT(i))
			require_picture(wire, i, frame->slots[i].columns);
}
