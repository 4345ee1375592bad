// SPDX-License-Identifier: GPL-2.0
/* The table of tubes, what its entries point to, and fitting an entry to a board. */

#include <linux/bits.h>
#include <linux/errno.h>
#include <linux/kernel.h>
#include <linux/log2.h>
#include <linux/string.h>

#include "controller/controller.h"
#include "model.h"
#include "text/text.h"
#include "wire/wire.h"

#define AD1(name, address)	{ name, VFD_ICON_AD1, address }
#define AD2(name, address)	{ name, VFD_ICON_AD2, address }
#define DOT(name, dot)		{ name, VFD_ICON_DOT, dot }
#define PORT(name, bit)		{ name, VFD_ICON_PORT, bit }
/* These count cells from 1, as the icons' names do. */
#define CELL_AD1(name, cell)	{ name #cell, VFD_ICON_AD1, (cell) - 1, true }
#define CELL_AD2(name, cell)	{ name #cell, VFD_ICON_AD2, (cell) - 1, true }

static const struct vfd_icon icons_16_bt_131ink[] = {
	AD1("usb", 0), AD1("hdd", 1), AD1("hd", 2), AD1("euro", 3),
	AD1("music", 4), AD1("tv", 5), AD1("mail", 6), AD1("mute", 7),
	AD1("play", 8), AD1("pause", 9), AD1("forward", 10), AD1("rewind", 11),
	AD1("lock", 12), AD1("rec", 13), AD1("clock", 14), AD1("power", 15),
};

static const struct vfd_icon icons_13_st_84gink[] = {
	AD2("time", 1), AD2("shift", 2), AD2("clock", 3), AD2("hd", 4),
	AD2("usb", 5), AD2("lock", 6), AD2("dolby", 7), AD2("mute", 8),
	AD2("tuner1", 9), AD2("tuner2", 10), AD2("mp3", 11), AD2("repeat", 12),
	AD1("colon1", 0x10), AD1("colon2", 0x11), AD1("colon3", 0x12),
	DOT("power", 0), DOT("sat", 1), DOT("rec", 2), DOT("radio", 3), DOT("ter", 4),
	DOT("tv", 5), DOT("file", 6), DOT("disc", 7), DOT("play", 8),
	DOT("disc1", 9), DOT("disc2", 11), DOT("disc3", 13), DOT("disc4", 15),
	DOT("disc5", 16), DOT("disc6", 14), DOT("disc7", 12), DOT("disc8", 10),
	DOT("1080p", 17), DOT("1080i", 18), DOT("720p", 19),
	DOT("576", 20), DOT("576i", 21), DOT("576p", 22),
	DOT("480", 23), DOT("480i", 24), DOT("480p", 25),
};

/* Each colon sits between two grids, so its timing drives both. */
static const u8 uram_13_st_84gink[] = { 0xc0, 0x00, 0x00, 0x03, 0x00, 0x0c };

static const struct vfd_icon icons_pt6302[] = {
	PORT("p1", 0), PORT("p2", 1),
	CELL_AD1("ad1_", 1), CELL_AD2("ad2_", 1), CELL_AD1("ad1_", 2), CELL_AD2("ad2_", 2),
	CELL_AD1("ad1_", 3), CELL_AD2("ad2_", 3), CELL_AD1("ad1_", 4), CELL_AD2("ad2_", 4),
	CELL_AD1("ad1_", 5), CELL_AD2("ad2_", 5), CELL_AD1("ad1_", 6), CELL_AD2("ad2_", 6),
	CELL_AD1("ad1_", 7), CELL_AD2("ad2_", 7), CELL_AD1("ad1_", 8), CELL_AD2("ad2_", 8),
	CELL_AD1("ad1_", 9), CELL_AD2("ad2_", 9), CELL_AD1("ad1_", 10), CELL_AD2("ad2_", 10),
	CELL_AD1("ad1_", 11), CELL_AD2("ad2_", 11), CELL_AD1("ad1_", 12), CELL_AD2("ad2_", 12),
	CELL_AD1("ad1_", 13), CELL_AD2("ad2_", 13), CELL_AD1("ad1_", 14), CELL_AD2("ad2_", 14),
	CELL_AD1("ad1_", 15), CELL_AD2("ad2_", 15), CELL_AD1("ad1_", 16), CELL_AD2("ad2_", 16),
};

static const struct vfd_icon icons_16_sd_13gink[] = {
	CELL_AD1("underline", 1), CELL_AD1("underline", 2), CELL_AD1("underline", 3),
	CELL_AD1("underline", 4), CELL_AD1("underline", 5), CELL_AD1("underline", 6),
	CELL_AD1("underline", 7), CELL_AD1("underline", 8), CELL_AD1("underline", 9),
	CELL_AD1("underline", 10), CELL_AD1("underline", 11), CELL_AD1("underline", 12),
	CELL_AD1("underline", 13), CELL_AD1("underline", 14), CELL_AD1("underline", 15),
	CELL_AD1("underline", 16),
};

/* The top and the bottom have two outputs each, of which the glass may use one. */
static const u16 anodes_hcs_12ss59t[VFD_SEGMENTS] = {
	/* around, clockwise from the top */
	0x0003, 0x0004, 0x0008, 0x0030, 0x0040, 0x0080,
	/* the middle bar, left and right */
	0x4000, 0x0400,
	/* inside, from the left: the upper three, then the lower three */
	0x8000, 0x0100, 0x0200, 0x2000, 0x1000, 0x0800,
};

static const struct vfd_choices choices_pt6302 = { .min_cells = 9, .max_cells = 16, .max_rows = 1 };

static const struct vfd_choices choices_cig = {
	.font_property = "futaba,font",
	.fonts = { &vfd_rom_ascii, &vfd_rom_futaba_02, &vfd_rom_futaba_07 },
	.min_cells = 1, .max_cells = 16, .max_rows = 1,
};

static const struct vfd_choices choices_pt6314 = {
	.font_property = "princeton,font",
	.fonts = { &vfd_rom_pt6314_001, &vfd_rom_pt6314_002 },
	.min_cells = 1, .max_cells = 80, .max_rows = 4,
};

static const struct vfd_choices choices_cu_u = {
	.font_property = "noritake,font",
	.fonts = { &vfd_rom_noritake_katakana, &vfd_rom_noritake_international },
	.min_cells = 1, .max_cells = 80, .max_rows = 4,
};

#define SCAN_US(hz)	DIV_ROUND_UP(1000000, hz)

static const struct vfd_model vfd_models[] = {
#define VFD_TUBE(vendor, name, ...)	{ .compatible = vendor "," name, __VA_ARGS__ }
#include "tubes.h"
};

/* An entry of the table, or NULL after the last. */
const struct vfd_model *vfd_model_at(unsigned int index)
{
	return index < ARRAY_SIZE(vfd_models) ? &vfd_models[index] : NULL;
}

/* The entry whose compatible ends in @part, or NULL. */
const struct vfd_model *vfd_model_find(const char *part)
{
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(vfd_models); i++)
		if (!strcasecmp(strchr(vfd_models[i].compatible, ',') + 1, part))
			return &vfd_models[i];
	return NULL;
}

/* What the three functions below accept. They change a copy of a table entry. */
struct vfd_choices vfd_model_choices(const struct vfd_model *model)
{
	if (model->choices)
		return *model->choices;
	return (struct vfd_choices) {
		.min_cells = model->cells,
		.max_cells = vfd_model_all_cells(model),
		.max_rows = model->rows,
	};
}

/* Set the cells after this, since more rows allow fewer. */
int vfd_model_set_rows(struct vfd_model *model, u32 rows)
{
	if (!model->choices)
		return rows == model->rows ? 0 : -EINVAL;
	if (!is_power_of_2(rows) || rows > model->choices->max_rows)
		return -EINVAL;

	model->rows = rows;
	return 0;
}

int vfd_model_set_cells(struct vfd_model *model, u32 cells)
{
	struct vfd_choices choices = vfd_model_choices(model);

	if (cells < choices.min_cells || cells > choices.max_cells / model->rows)
		return -EINVAL;

	model->cells = cells;
	while (model->num_icons && model->icons[model->num_icons - 1].of_cell &&
	       model->icons[model->num_icons - 1].at >= cells)
		model->num_icons--;
	return 0;
}

int vfd_model_set_font(struct vfd_model *model, const char *name)
{
	struct vfd_choices choices = vfd_model_choices(model);
	unsigned int i;

	for (i = 0; choices.fonts[i]; i++) {
		if (!strcmp(choices.fonts[i]->name, name)) {
			model->rom = choices.fonts[i];
			return 0;
		}
	}
	return -EINVAL;
}

u64 vfd_model_icons_of(const struct vfd_model *model, enum vfd_icon_kind kind)
{
	unsigned int i;
	u64 icons = 0;

	for (i = 0; i < model->num_icons; i++)
		if (model->icons[i].kind == kind)
			icons |= BIT_ULL(i);
	return icons;
}
