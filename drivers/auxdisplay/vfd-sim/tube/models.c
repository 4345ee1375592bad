// SPDX-License-Identifier: GPL-2.0
/* The glasses. The module, vfd-glass and its captures all take their list from here. */
#include "tube.h"

/* T17 to T19 drive grids 7 and 8, 9 and 10, 11 and 12, for the colons. */
static const u8 uram_13st[TUBE_URAM_BYTES] = { 0xc0, 0x00, 0x00, 0x03, 0x00, 0x0c };

static const struct tube_model tube_models[] = {
	{
		.compatible = "futaba,16-bd-08gink",
		.family = &tube_pt6302,
		.rom = "pt6302-001",
		.width = 16,
		.ports = true,
	}, {
		.compatible = "samsung,16l102da4",
		.family = &tube_pt6302,
		.rom = "samsung",
		.adram = ADRAM_POINTS,
		.width = 16,
	}, {
		.compatible = "futaba,16-bt-131ink",
		.family = &tube_cig_gray,
		.rom = "futaba-02",
		.connect = tube_connect_16bt,
		.width = 16,
		.grays = 2,
	}, {
		.compatible = "futaba,13-st-84gink",
		.family = &tube_cig_gray,
		.rom = "futaba-03",
		.connect = tube_connect_13st,
		.uram = uram_13st,
		.width = 12,
		.first_address = 1,
		.scan = 0xac,
		.grays = 3,
	}, {
		.compatible = "futaba,us16my02aa",
		.family = &tube_10937,
		.rom = "10937",
		.shape = SHAPE_14_SEGMENTS,
		.adram = ADRAM_POINTS,
		.width = 16,
	}, {
		.compatible = "futaba,8-md-06inkm",
		.family = &tube_cig,
		.rom = "futaba-02",
		.reset_pulse_ns = 10000,
		.adram = ADRAM_UNUSED,
		.width = 8,
	}, {
		.compatible = "princeton,pt6302",
		.family = &tube_pt6302,
		.rom = "pt6302-001",
		.connect = tube_connect_pt6302,
		.width = 16,
		.min_width = 9,
		.max_width = 16,
		.ports = true,
	}, {
		.compatible = "futaba,16-sd-13gink",
		.family = &tube_cig,
		.rom = "futaba-07",
		.connect = tube_connect_underlines,
		.shape = SHAPE_5X7_UNDERLINE,
		.width = 16,
		.right_to_left = true,
	}, {
		.compatible = "futaba,cig",
		.family = &tube_cig,
		.fonts = { { "ascii", "ascii" }, { "02", "futaba-02" }, { "07", "futaba-07" } },
		.width = 16,
		.min_width = 1,
		.max_width = 16,
	}, {
		.compatible = "samsung,16lf01",
		.family = &tube_10937,
		.rom = "10937",
		.reset_pulse_ns = 1000000,
		.shape = SHAPE_16_SEGMENTS,
		.adram = ADRAM_POINTS,
		.width = 16,
		.clock_rests_high = true,
	}, {
		.compatible = "samsung,hcs-12ss59t",
		.family = &tube_ml9289,
		.rom = "ml9289",
		.shape = SHAPE_14_SEGMENTS,
		.adram = ADRAM_UNUSED,
		.width = 12,
		.right_to_left = true,
	}, {
		.compatible = "samsung,20t202da2ja",
		.family = &tube_pt6314,
		.rom = "pt6314-001",
		.shape = SHAPE_5X7_UNDERLINE,
		.adram = ADRAM_UNUSED,
		.width = 20,
		.rows = 2,
		.no_reset = true,
	}, {
		/* The wait is that of the slowest module, Futaba's M202MD15FA. */
		.compatible = "princeton,pt6314",
		.family = &tube_pt6314,
		.power_wait_ns = 100000000,
		.fonts = { { "001", "pt6314-001" }, { "002", "pt6314-002" } },
		.shape = SHAPE_5X8,
		.adram = ADRAM_UNUSED,
		.width = 16,
		.min_width = 1,
		.max_width = 80,
		.rows = 2,
		.any_rows = true,
	}, {
		.compatible = "noritake,cu-u",
		.family = &tube_cu_u,
		.fonts = { { "katakana", "pt6314-001" }, { "international", "noritake" } },
		.shape = SHAPE_5X7_UNDERLINE,
		.adram = ADRAM_UNUSED,
		.width = 16,
		.min_width = 1,
		.max_width = 80,
		.rows = 2,
		.any_rows = true,
	},
};

const struct tube_model *tube_model_at(unsigned int index)
{
	return index < ARRAY_SIZE(tube_models) ? &tube_models[index] : NULL;
}
