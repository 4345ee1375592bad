// SPDX-License-Identifier: GPL-2.0
/*
 * The serial interface of the PT6314 and of Noritake's CU-U modules: an HD44780's
 * instructions, one in each strobe of two bytes. They differ in the function set.
 * No sheet shows a longer strobe, but owners send a PT6314 a whole row in one.
 */
#include "tube.h"

/* The start byte is five ones, these two bits and a zero. */
#define HD_START	0xf8
#define HD_READ		BIT(2)
#define HD_DATA		BIT(1)

/* The highest bit that is set names an instruction. */
enum {
	HD_CLEAR	= BIT(0),
	HD_HOME		= BIT(1),
	HD_ENTRY_MODE	= BIT(2),
	HD_DISPLAY	= BIT(3),
	HD_SHIFT	= BIT(4),
	HD_FUNCTION_SET	= BIT(5),
	HD_SET_CGRAM	= BIT(6),
	HD_SET_DDRAM	= BIT(7),
};

#define HD_INCREMENT	BIT(1)	/* I/D */
#define HD_ENTRY_SHIFTS	BIT(0)	/* S */
#define HD_ON		BIT(2)	/* D */
#define HD_CURSOR	GENMASK(1, 0)	/* C and B */
#define HD_SHIFT_GLASS	BIT(3)	/* S/C */
#define HD_RIGHT	BIT(2)	/* R/L */
#define HD_EIGHT_BITS	BIT(4)	/* IF */
#define HD_TWO_LINES	BIT(3)	/* N */
#define HD_DIM		GENMASK(1, 0)	/* BR1 and BR0 */

#define HD_LEVELS	4
#define HD_PLACES	80
#define HD_LINE		40
#define HD_SECOND_LINE	0x40
#define HD_SLOTS	8
#define HD_SLOT_ROWS	8
#define HD_UNDERLINE	BIT(4)
/* No instruction can write here, so a cell that is not scanned finds a blank. */
#define HD_NOWHERE	0x7f

static bool hd_is_cu_u(const struct tube *tube)
{
	return tube->family == &tube_cu_u;
}

/* &tube_chip.scan is the number of lines in RAM. A glass of four rows folds two. */
static bool hd_scan_ok(const struct tube *tube)
{
	if (tube->chip.scan == 1)
		return tube->config.rows == 1;
	return tube->config.width <= HD_LINE || hd_is_cu_u(tube);
}

/* The address of each of the 80 places in RAM, in the order that the counter takes them */
static u8 hd_address(const struct tube *tube, unsigned int place)
{
	return tube->chip.scan == 2 && place >= HD_LINE ? place - HD_LINE + HD_SECOND_LINE : place;
}

static bool hd_address_ok(const struct tube *tube, u8 address)
{
	return tube->chip.scan == 2 ? address % HD_SECOND_LINE < HD_LINE : address < HD_PLACES;
}

static void hd_map_cells(struct tube *tube)
{
	unsigned int width = tube->config.width, length = HD_PLACES / tube->chip.scan;
	unsigned int cell, row, line, x;

	for (cell = 0; cell < tube->cells; cell++) {
		row = cell / width;
		x = row / 2 * width + tube_column(tube, cell);
		line = row % 2 + x / length;
		x = (x + tube->chip.shift) % length;
		tube->addresses[cell] = line < tube->chip.scan ?
					hd_address(tube, line * length + x) : HD_NOWHERE;
	}
}

static void hd_set_lines(struct tube *tube, u8 lines)
{
	if (lines == tube->chip.scan)
		return;
	tube->chip.scan = lines;
	hd_map_cells(tube);
}

static void hd_shift_glass(struct tube *tube, bool left)
{
	tube->chip.shift = (tube->chip.shift + (left ? 1 : HD_PLACES - 1)) % HD_PLACES;
	hd_map_cells(tube);
}

static void hd_count(struct tube *tube, bool up)
{
	struct tube_chip *chip = &tube->chip;
	unsigned int place = chip->pointer;

	if (chip->in_cgram) {
		chip->pointer = (place + (up ? 1 : -1)) % (HD_SLOTS * HD_SLOT_ROWS);
		return;
	}
	if (chip->scan == 2 && place >= HD_SECOND_LINE)
		place -= HD_SECOND_LINE - HD_LINE;
	chip->pointer = hd_address(tube, (place + (up ? 1 : HD_PLACES - 1)) % HD_PLACES);
}

static void hd_point(struct tube *tube, bool in_cgram, u8 address)
{
	tube->chip.in_cgram = in_cgram;
	tube->chip.pointer = address;
	tube->chip.undefined_pointer = false;
}

static void hd_home(struct tube *tube)
{
	hd_point(tube, false, 0);
	if (tube->chip.shift) {
		tube->chip.shift = 0;
		hd_map_cells(tube);
	}
}

/* These chips reset themselves at power-on. That leaves CGRAM undefined. */
static void hd_reset(struct tube *tube)
{
	tube_blank_dcram(tube);
	tube->chip.brightness = HD_LEVELS;
	hd_set_lines(tube, 2);
}

static void hd_suit_glass(struct tube *tube)
{
	hd_set_lines(tube, tube->config.rows > 1 || hd_is_cu_u(tube) ? 2 : 1);
}

static void hd_function_set(struct tube *tube, u8 byte)
{
	tube->chip.steps |= STEP_SCAN;
	if (hd_is_cu_u(tube)) {
		tube->chip.after_function_set = true;
		tube_broke_if(tube, !(byte & HD_EIGHT_BITS), RULE_FORBIDDEN);
		return;
	}
	tube->chip.brightness = HD_LEVELS - (byte & HD_DIM);
	hd_set_lines(tube, byte & HD_TWO_LINES ? 2 : 1);
	tube_broke_if(tube, !hd_scan_ok(tube), RULE_FORBIDDEN);
}

static void hd_instruction(struct tube *tube, u8 byte)
{
	struct tube_chip *chip = &tube->chip;

	if (byte & HD_SET_DDRAM) {
		hd_point(tube, false, byte - HD_SET_DDRAM);
		tube_broke_if(tube, hd_scan_ok(tube) && !hd_address_ok(tube, chip->pointer),
			      RULE_UNDOCUMENTED);
	} else if (byte & HD_SET_CGRAM) {
		hd_point(tube, true, byte - HD_SET_CGRAM);
	} else if (byte & HD_FUNCTION_SET) {
		hd_function_set(tube, byte);
	} else if (byte & HD_SHIFT) {
		if (byte & HD_SHIFT_GLASS)
			hd_shift_glass(tube, !(byte & HD_RIGHT));
		else
			hd_count(tube, byte & HD_RIGHT);
	} else if (byte & HD_DISPLAY) {
		chip->lights = byte & HD_ON;
		chip->cursor = byte & HD_CURSOR;
	} else if (byte & HD_ENTRY_MODE) {
		chip->counts_down = !(byte & HD_INCREMENT);
		chip->shifts = byte & HD_ENTRY_SHIFTS;
	} else if (byte & HD_HOME) {
		hd_home(tube);
	} else if (byte & HD_CLEAR) {
		tube_blank_dcram(tube);
		hd_home(tube);
		chip->counts_down = false;
		tube->wire.clear_at = tube->now;
	} else {
		tube_broke(tube, RULE_UNDOCUMENTED);
	}
}

static void hd_data(struct tube *tube, u8 byte)
{
	struct tube_chip *chip = &tube->chip;
	unsigned int row = chip->pointer % HD_SLOT_ROWS;

	if (chip->undefined_pointer)
		return;
	if (chip->in_cgram) {
		if (row == HD_SLOT_ROWS - 1 && tube->config.model->shape == SHAPE_5X7_UNDERLINE)
			byte &= HD_UNDERLINE;
		tube_write_cgram_row(tube, chip->pointer / HD_SLOT_ROWS, row, byte);
	} else {
		if (hd_address_ok(tube, chip->pointer))
			tube_write_dcram(tube, chip->pointer, byte);
		if (chip->shifts)
			hd_shift_glass(tube, !chip->counts_down);
	}
	hd_count(tube, !chip->counts_down);
}

static void hd_second_byte(struct tube *tube, bool data, u8 byte)
{
	struct tube_chip *chip = &tube->chip;
	bool dims = chip->after_function_set;

	if (tube->length > 1)
		tube->only_address = -1;
	else if (data && !dims && !chip->in_cgram && !chip->shifts && !chip->cursor)
		tube->only_address = chip->pointer;
	if (!data && byte >= HD_SET_CGRAM && !chip->cursor)
		tube->only_address = HD_NOWHERE;

	chip->after_function_set = false;
	if (!data)
		hd_instruction(tube, byte);
	else if (dims)
		chip->brightness = HD_LEVELS - (byte & HD_DIM);
	else
		hd_data(tube, byte);

	/* The function set must come first, but the host cannot know of a fault. */
	tube_broke_if(tube, !(chip->steps & STEP_SCAN) && !chip->upset, RULE_START_UP);
}

static bool hd_takes_more(const struct tube *tube)
{
	return tube->command == (HD_START | HD_DATA) && !hd_is_cu_u(tube);
}

static void hd_byte(struct tube *tube, u8 byte)
{
	u8 start = tube->command & ~HD_DATA;

	/* A read is forbidden: it makes the data pin an output, against the host's. */
	if (tube->length > 1 && !hd_takes_more(tube))
		tube_broke(tube, RULE_FRAMING);
	else if (!tube->length && start == (HD_START | HD_READ))
		tube_broke(tube, RULE_FORBIDDEN);
	else if (!tube->length)
		tube_broke_if(tube, start != HD_START, RULE_UNDOCUMENTED);
	else if (start == HD_START)
		hd_second_byte(tube, tube->command & HD_DATA, byte);
}

static bool hd_complete(const struct tube *tube)
{
	return tube->length >= 2;
}

static void hd_scramble(struct tube *tube)
{
	struct tube_chip *chip = &tube->chip;
	u8 flags = tube_noise(tube);

	chip->dcram[HD_NOWHERE] = tube->family->blank;
	chip->counts_down = flags & BIT(0);
	chip->shifts = flags & BIT(1);
	chip->cursor = flags & BIT(2);
	hd_point(tube, flags & BIT(3), tube_noise(tube) % HD_LINE);
	if (!hd_is_cu_u(tube))
		chip->scan = flags & BIT(4) ? 2 : 1;
	chip->shift = tube_noise(tube) % HD_PLACES;
	hd_map_cells(tube);
}

#define HD_FAMILY							\
	.limit_ns[RULE_CLOCK_PERIOD]	= 500,		/* tCYK */	\
	.limit_ns[RULE_CLOCK_HIGH]	= 200,		/* tWHK */	\
	.limit_ns[RULE_CLOCK_LOW]	= 200,		/* tWLK */	\
	.limit_ns[RULE_DATA_SETUP]	= 100,		/* tDS */	\
	.limit_ns[RULE_DATA_HOLD]	= 100,		/* tDH */	\
	.limit_ns[RULE_SELECT_SETUP]	= 100,		/* tHSTBK */	\
	.limit_ns[RULE_SELECT_HOLD]	= 500,		/* tDKSTB */	\
	.limit_ns[RULE_SELECT_HIGH]	= 500,		/* tWSTB */	\
	.high_bit_first = true,						\
	.strobed = true,						\
	.max_brightness = HD_LEVELS,					\
	.slots = HD_SLOTS,						\
	.slot_bytes = TUBE_COLUMNS,					\
	.slot_writes = HD_SLOT_ROWS,					\
	.picture_codes = 2 * HD_SLOTS,					\
	.blank = 0x20,							\
	.reset = hd_reset,						\
	.suit_glass = hd_suit_glass,					\
	.scan_ok = hd_scan_ok,						\
	.byte = hd_byte,						\
	.complete = hd_complete,					\
	.scramble = hd_scramble

const struct tube_family tube_pt6314 = {
	HD_FAMILY,
	.limit_ns[RULE_BYTE_GAP]	= 1000,		/* tWAIT */
	.limit_ns[RULE_RESET_PULSE]	= 500,		/* tWRE */
	.limit_ns[RULE_POWER_WAIT]	= 100000,	/* tRES */
	.limit_ns[RULE_POWER_OFF]	= 100000000,	/* tOFF, of Samsung's and Newhaven's */
	.spare_bits = 1,				/* NEC draws a 17th pulse */
};

/*
 * Noritake wants a gap between the bytes only in a read. The two long waits are
 * from its application note for the whole series; some modules need less.
 */
const struct tube_family tube_cu_u = {
	HD_FAMILY,
	.limit_ns[RULE_RESET_PULSE]	= 10000,
	.limit_ns[RULE_RESET_WAIT]	= 100000,
	.limit_ns[RULE_POWER_WAIT]	= 260000000,
	.limit_ns[RULE_CLEAR_WAIT]	= 2300000,
};
