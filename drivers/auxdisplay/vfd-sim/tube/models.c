// SPDX-License-Identifier: GPL-2.0
/* The glasses, and where their icons are connected. */
#include <linux/kernel.h>
#include <linux/string.h>

#include "tube.h"

#define AD1(name, address)	{ name, ANODE_ADRAM, address, 0 }
#define AD2(name, address)	{ name, ANODE_ADRAM, address, 1 }
#define DOT(name, dot)		{ name, ANODE_DOT, 0, dot }
#define CELL_AD(ad, cell)	{ "ad" #ad "_" #cell, ANODE_CELL_ADRAM, (cell) - 1, (ad) - 1 }

static const struct tube_icon icons_16bt[] = {
	AD1("usb", 0), AD1("hdd", 1), AD1("hd", 2), AD1("euro", 3),
	AD1("music", 4), AD1("tv", 5), AD1("mail", 6), AD1("mute", 7),
	AD1("play", 8), AD1("pause", 9), AD1("forward", 10), AD1("rewind", 11),
	AD1("lock", 12), AD1("rec", 13), AD1("clock", 14), AD1("power", 15),
};

static const struct tube_icon icons_13st[] = {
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

static const struct tube_icon icons_pt6302[] = {
	{ "p1", ANODE_PORT, 0, 0 }, { "p2", ANODE_PORT, 0, 1 },
	CELL_AD(1, 1), CELL_AD(2, 1), CELL_AD(1, 2), CELL_AD(2, 2),
	CELL_AD(1, 3), CELL_AD(2, 3), CELL_AD(1, 4), CELL_AD(2, 4),
	CELL_AD(1, 5), CELL_AD(2, 5), CELL_AD(1, 6), CELL_AD(2, 6),
	CELL_AD(1, 7), CELL_AD(2, 7), CELL_AD(1, 8), CELL_AD(2, 8),
	CELL_AD(1, 9), CELL_AD(2, 9), CELL_AD(1, 10), CELL_AD(2, 10),
	CELL_AD(1, 11), CELL_AD(2, 11), CELL_AD(1, 12), CELL_AD(2, 12),
	CELL_AD(1, 13), CELL_AD(2, 13), CELL_AD(1, 14), CELL_AD(2, 14),
	CELL_AD(1, 15), CELL_AD(2, 15), CELL_AD(1, 16), CELL_AD(2, 16),
};

/* T17 to T19 drive grids 7 and 8, 9 and 10, 11 and 12, for the colons. */
static const u8 uram_13st[TUBE_URAM_BYTES] = { 0xc0, 0x00, 0x00, 0x03, 0x00, 0x0c };

#define CIG_STEPS	(STEP_SCAN | STEP_MODE | STEP_DUTY | STEP_GRAY_ON)

static const struct tube_model tube_models[] = {
	{
		.compatible = "futaba,16-bd-08gink",
		.family = &tube_pt6302,
		.cells = 16,
		.steps = STEP_SCAN | STEP_DUTY | STEP_PORTS,
	}, {
		.compatible = "samsung,16l102da4",
		.family = &tube_pt6302,
		.cells = 16,
		.steps = STEP_SCAN | STEP_DUTY,
		.points = true,
	}, {
		.compatible = "futaba,16-bt-131ink",
		.family = &tube_cig,
		.icons = icons_16bt,
		.num_icons = ARRAY_SIZE(icons_16bt),
		.cells = 16,
		.scan = 0x0f,
		.grays = 2,
		.steps = CIG_STEPS,
	}, {
		.compatible = "futaba,13-st-84gink",
		.family = &tube_cig,
		.icons = icons_13st,
		.num_icons = ARRAY_SIZE(icons_13st),
		.uram = uram_13st,
		.cells = 12,
		.first_address = 1,
		.scan = 0xac,
		.grays = 3,
		.steps = CIG_STEPS,
	}, {
		.compatible = "futaba,us16my02aa",
		.family = &tube_10937,
		.cells = 16,
		.points = true,
	}, {
		.compatible = "futaba,8-md-06inkm",
		.family = &tube_cig,
		.cells = 8,
		.scan = 0x07,
		.grays = 2,
		.steps = CIG_STEPS,
	}, {
		.compatible = "princeton,pt6302",
		.family = &tube_pt6302,
		.icons = icons_pt6302,
		.num_icons = ARRAY_SIZE(icons_pt6302),
		.cells = 16,
		.min_cells = 9,
		.steps = STEP_SCAN | STEP_DUTY | STEP_PORTS,
	},
};

const struct tube_model *tube_model_at(unsigned int index)
{
	return index < ARRAY_SIZE(tube_models) ? &tube_models[index] : NULL;
}

const char *tube_part(const struct tube_model *model)
{
	return strchr(model->compatible, ',') + 1;
}

const struct tube_model *tube_find_model(const char *name)
{
	const struct tube_model *model;
	unsigned int i;

	for (i = 0; (model = tube_model_at(i)); i++)
		if (!strcasecmp(name, model->compatible) || !strcasecmp(name, tube_part(model)))
			break;
	return model;
}
