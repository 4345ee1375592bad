// SPDX-License-Identifier: GPL-2.0
/* The glasses. */
#include <linux/kernel.h>
#include <linux/string.h>

#include "tube.h"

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
		.connect = tube_connect_16bt,
		.cells = 16,
		.scan = 0x0f,
		.grays = 2,
		.steps = CIG_STEPS,
	}, {
		.compatible = "futaba,13-st-84gink",
		.family = &tube_cig,
		.connect = tube_connect_13st,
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
		.connect = tube_connect_pt6302,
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
