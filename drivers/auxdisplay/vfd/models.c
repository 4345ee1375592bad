// SPDX-License-Identifier: GPL-2.0
/* The tubes. Each also has a line in bus/ids.h. */

#include <linux/bits.h>
#include <linux/errno.h>
#include <linux/kernel.h>
#include <linux/string.h>

#include "controller/controller.h"
#include "model.h"
#include "text/text.h"

#define AD1(name, address)	{ name, VFD_ICON_AD1, address }
#define AD2(name, address)	{ name, VFD_ICON_AD2, address }
#define DOT(name, dot)		{ name, VFD_ICON_DOT, dot }
#define PORT(name, bit)		{ name, VFD_ICON_PORT, bit }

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
	AD1("ad1_1", 0), AD2("ad2_1", 0), AD1("ad1_2", 1), AD2("ad2_2", 1),
	AD1("ad1_3", 2), AD2("ad2_3", 2), AD1("ad1_4", 3), AD2("ad2_4", 3),
	AD1("ad1_5", 4), AD2("ad2_5", 4), AD1("ad1_6", 5), AD2("ad2_6", 5),
	AD1("ad1_7", 6), AD2("ad2_7", 6), AD1("ad1_8", 7), AD2("ad2_8", 7),
	AD1("ad1_9", 8), AD2("ad2_9", 8), AD1("ad1_10", 9), AD2("ad2_10", 9),
	AD1("ad1_11", 10), AD2("ad2_11", 10), AD1("ad1_12", 11), AD2("ad2_12", 11),
	AD1("ad1_13", 12), AD2("ad2_13", 12), AD1("ad1_14", 13), AD2("ad2_14", 13),
	AD1("ad1_15", 14), AD2("ad2_15", 14), AD1("ad1_16", 15), AD2("ad2_16", 15),
};

#define SCAN_US(hz)	DIV_ROUND_UP(1000000, hz)

static const struct vfd_model vfd_models[] = {
	{
		.part = "16-BD-08GINK",
		.controller = &vfd_pt6302,
		.rom = vfd_rom_pt6302_001,
		.cells = 16,
		.addresses = GENMASK(15, 0),
		.max_brightness = 8,
		.scan_us = SCAN_US(244),
		.all_on = true,
		.pt6302 = true,
	}, {
		.part = "16L102DA4",
		.controller = &vfd_pt6302,
		.rom = vfd_rom_samsung,
		.cells = 16,
		.addresses = GENMASK(15, 0),
		.max_brightness = 8,
		.scan_us = SCAN_US(244),	/* not in its sheet: the PT6302's */
		.points = true,
		.all_on = true,
	}, {
		.part = "PT6302",
		.controller = &vfd_pt6302,
		.rom = vfd_rom_pt6302_001,
		.cells = 16,
		.min_cells = 9,
		.addresses = GENMASK(15, 0),
		.max_brightness = 8,
		.scan_us = SCAN_US(244),
		.icons = icons_pt6302,
		.num_icons = ARRAY_SIZE(icons_pt6302),
		.all_on = true,
		.pt6302 = true,
	}, {
		.part = "16-BT-131INK",
		.controller = &vfd_cig,
		.rom = vfd_rom_futaba_02,
		.cells = 16,
		.addresses = GENMASK(15, 0),
		.max_brightness = 240,
		.scan_us = SCAN_US(361),
		.scan_timing = 0x0f,
		.gray_levels = 2,
		.icons = icons_16_bt_131ink,
		.num_icons = ARRAY_SIZE(icons_16_bt_131ink),
	}, {
		.part = "13-ST-84GINK",
		.controller = &vfd_cig,
		.rom = vfd_rom_futaba_03,
		.cells = 12,
		.first_address = 1,
		.addresses = GENMASK(12, 0) | GENMASK(0x12, 0x10),
		.max_brightness = 240,
		.scan_us = SCAN_US(244),
		.scan_timing = 0xac,
		.uram = uram_13_st_84gink,
		.uram_len = sizeof(uram_13_st_84gink),
		.gray_levels = 3,
		.icons = icons_13_st_84gink,
		.num_icons = ARRAY_SIZE(icons_13_st_84gink),
		.icon_block = true,
	}, {
		.part = "8-MD-06INKM",
		.controller = &vfd_cig,
		.rom = vfd_rom_futaba_02,
		.cells = 8,
		.addresses = GENMASK(7, 0),
		.max_brightness = 240,
		.scan_us = SCAN_US(244),	/* assumed: the slower CIG tube's */
		.scan_timing = 0x07,
		.gray_levels = 2,
	}, {
		.part = "US16MY02AA",
		.controller = &vfd_10937,
		.rom = vfd_rom_10937,
		.cells = 16,
		.addresses = GENMASK(15, 0),
		.max_brightness = 31,
		.scan_us = SCAN_US(100),	/* assumed: its sheet gives none */
		.segments = true,
		.points = true,
	},
};

const struct vfd_model *vfd_model_find(const char *part)
{
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(vfd_models); i++)
		if (!strcasecmp(vfd_models[i].part, part))
			return &vfd_models[i];
	return NULL;
}

/* Fit a copy of a table entry to a glass of @cells cells. */
int vfd_model_set_cells(struct vfd_model *model, u32 cells)
{
	if (cells < (model->min_cells ?: model->cells) || cells > model->cells)
		return -EINVAL;

	model->num_icons -= 2 * (model->cells - cells);
	model->cells = cells;
	return 0;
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
