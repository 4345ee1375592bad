// SPDX-License-Identifier: GPL-2.0
/* The PT6302 command set, which the Samsung module has without the ports. */
#include "tube.h"

/* The high four bits of a command */
enum {
	PT_DCRAM = 1,
	PT_CGRAM,
	PT_ADRAM,
	PT_PORTS,
	PT_DUTY,
	PT_DIGITS,
	PT_LIGHTS,
	PT_TEST,
};

#define PT_ALL_OFF	BIT(0)
#define PT_ALL_ON	BIT(1)

static void pt_reset(struct tube *tube)
{
	tube->chip.brightness = 1;
}

/* 0 is 16 digits, and 1 to 7 are 9 to 15. */
static bool pt_digits_ok(const struct tube *tube)
{
	return tube->chip.scan == tube->config.cells % 8;
}

static bool pt_scan_ok(const struct tube *tube)
{
	return pt_digits_ok(tube) && !tube->chip.test_mode;
}

static void pt_command(struct tube *tube, u8 byte)
{
	const struct tube_model *model = tube->config.model;
	struct tube_chip *chip = &tube->chip;
	unsigned int command = byte >> 4;

	if ((command == PT_PORTS || command == PT_TEST) && !(model->steps & STEP_PORTS)) {
		tube_broke(tube, RULE_UNDOCUMENTED);
		return;
	}

	switch (command) {
	case PT_DCRAM:
	case PT_CGRAM:
	case PT_ADRAM:
		break;
	case PT_PORTS:
		chip->ports = byte & 3;
		chip->steps |= STEP_PORTS;
		if (chip->ports && !tube->num_icons)
			tube_broke(tube, RULE_FORBIDDEN);
		break;
	case PT_DUTY:
		chip->brightness = 1 + (byte & 7);
		chip->steps |= STEP_DUTY;
		break;
	case PT_DIGITS:
		chip->scan = byte & 7;
		chip->steps |= STEP_SCAN;
		if (!pt_digits_ok(tube))
			tube_broke(tube, RULE_FORBIDDEN);
		break;
	case PT_LIGHTS:
		chip->all_on = byte & PT_ALL_ON;
		chip->lights = chip->all_on || !(byte & PT_ALL_OFF);
		if (chip->lights && !tube_started(tube))
			tube_broke(tube, RULE_START_UP);
		break;
	case PT_TEST:
		chip->test_mode = byte & 0x0f;
		if (chip->test_mode)
			tube_broke(tube, RULE_FORBIDDEN);
		break;
	default:
		tube_broke(tube, RULE_UNDOCUMENTED);
	}
}

static void pt_byte(struct tube *tube, u8 byte)
{
	unsigned int index = tube->length - 1;
	unsigned int address = (tube->command + index) % TUBE_CELLS;

	if (!tube->length)
		pt_command(tube, byte);
	else if (tube->command >> 4 == PT_DCRAM)
		tube_write_dcram(tube, address, byte);
	else if (tube->command >> 4 == PT_ADRAM)
		tube_write_adram(tube, address, byte & 3);
	else if (tube->command >> 4 == PT_CGRAM)
		tube_write_cgram(tube, (tube->command & 7) * TUBE_COLUMNS + index, byte);
	else
		tube_broke(tube, RULE_FRAMING);
}

static bool pt_complete(const struct tube *tube)
{
	unsigned int data = tube->length - 1;

	switch (tube->command >> 4) {
	case PT_CGRAM:
		return data && data % TUBE_COLUMNS == 0;
	case PT_DCRAM:
	case PT_ADRAM:
		return data;
	default:
		return true;
	}
}

const struct tube_family tube_pt6302 = {
	.limit_ns = {
		[RULE_CLOCK_PERIOD]	= 1000,
		[RULE_CLOCK_HIGH]	= 300,		/* tCW */
		[RULE_CLOCK_LOW]	= 300,
		[RULE_DATA_SETUP]	= 300,		/* tDS */
		[RULE_DATA_HOLD]	= 300,		/* tDH */
		[RULE_SELECT_SETUP]	= 300,		/* tCSS */
		[RULE_SELECT_HOLD]	= 16000,	/* tCSH */
		[RULE_SELECT_HIGH]	= 300,		/* tCSW */
		[RULE_BYTE_GAP]		= 8000,		/* tDOFF */
		[RULE_RESET_PULSE]	= 300,		/* tWRSTB */
		[RULE_RESET_WAIT]	= 300,		/* tRSOFF */
	},
	.max_brightness = 8,
	.reset = pt_reset,
	.byte = pt_byte,
	.complete = pt_complete,
	.scan_ok = pt_scan_ok,
};
