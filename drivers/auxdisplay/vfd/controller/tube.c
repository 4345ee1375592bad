// SPDX-License-Identifier: GPL-2.0
/* Maps a frame onto a tube's addresses, and tracks what the controller holds. */

#include <linux/bits.h>
#include <linux/string.h>

#include "controller.h"

#define GSRAM_DOTS	BIT(0)		/* K0 */
#define GSRAM_AD1	BIT(2)		/* K2, and K3 for AD2 */

static unsigned int address_of(const struct vfd_model *model, unsigned int cell)
{
	if (model->reversed)
		cell += model->cells - 1 - 2 * (cell % model->cells);
	return model->first_address + cell;
}

static void map_cells(const struct vfd_model *model, const struct vfd_frame *frame,
		      struct vfd_image *image)
{
	static const u8 point_bits[] = {
		[VFD_POINT_DOT] = VFD_ADRAM_POINT,
		[VFD_POINT_COMMA] = VFD_ADRAM_COMMA,
	};
	unsigned int i;

	memset(image->dcram, vfd_rom_code(model, ' '), sizeof(image->dcram));
	if (model->icon_block)
		image->dcram[0] = frame->block_code;

	for (i = 0; i < vfd_model_all_cells(model); i++) {
		unsigned int address = address_of(model, i);

		image->dcram[address] = frame->codes[i];
		if (model->points)
			image->adram[address] = point_bits[frame->points[i]];
		if (model->gray_levels && frame->gray.cells & BIT(i))
			image->gsram[address] = GSRAM_DOTS;
	}
}

static void map_icon(const struct vfd_model *model, const struct vfd_icon *icon, bool lit,
		     bool gray, struct vfd_image *image)
{
	unsigned int bit = icon->kind == VFD_ICON_AD2;
	unsigned int address = icon->at;

	switch (icon->kind) {
	case VFD_ICON_PORT:
		image->ports |= lit << icon->at;
		break;
	case VFD_ICON_DOT:
		if (gray)
			image->gsram[0] = GSRAM_DOTS;
		break;
	default:
		if (icon->of_cell)
			address = address_of(model, address);
		image->adram[address] |= lit << bit;
		if (gray)
			image->gsram[address] |= GSRAM_AD1 << bit;
	}
}

static void map_frame(const struct vfd_tube *tube, const struct vfd_frame *frame,
		      struct vfd_image *image)
{
	const struct vfd_model *model = tube->model;
	unsigned int i;

	memset(image, 0, sizeof(*image));
	map_cells(model, frame, image);
	for (i = 0; i < model->num_icons; i++)
		map_icon(model, &model->icons[i], frame->icons & BIT_ULL(i),
			 frame->gray.icons & BIT_ULL(i), image);

	for (i = 0; i < model->rom->slots; i++) {
		memcpy(image->cgram[i], frame->slots[i].columns, VFD_GLYPH_COLUMNS);
		image->slot_chars[i] = frame->slots[i].ch;
	}

	memcpy(image->gray, frame->gray.levels, sizeof(image->gray));
	image->level = frame->brightness ?: tube->shadow.level ?: 1;
	image->lit = frame->brightness;
	image->all_on = frame->all_on;
}

/* Send what the tube lacks of @frame. After an error, the next call sends all. */
int vfd_tube_show(struct vfd_tube *tube, const struct vfd_frame *frame)
{
	const struct vfd_controller *controller = tube->model->controller;
	bool all = tube->known != VFD_KNOWN_ALL;
	struct vfd_image want;

	if (controller->standby && !all && !tube->shadow.lit && !frame->brightness)
		return 0;

	map_frame(tube, frame, &want);
	tube->err = 0;
	controller->update(tube, &want, all);
	tube->shadow = want;
	tube->known = tube->err ? VFD_KNOWN_NOTHING : VFD_KNOWN_ALL;
	return tube->err;
}

int vfd_tube_darken(struct vfd_tube *tube)
{
	tube->err = 0;
	tube->model->controller->darken(tube);
	tube->known = VFD_KNOWN_NOTHING;
	return tube->err;
}
