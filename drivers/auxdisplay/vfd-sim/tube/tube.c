// SPDX-License-Identifier: GPL-2.0
/* What all command sets share: RAM, the log, and the faults. */
#include <linux/prandom.h>
#include <linux/string.h>

#include "tube.h"

const char *const tube_supply_names[TUBE_SUPPLIES] = { "vdd", "filament", "vh" };

const char *const tube_rule_names[TUBE_RULES] = {
	[RULE_CLOCK_PERIOD]	= "clock-period",
	[RULE_CLOCK_HIGH]	= "clock-high",
	[RULE_CLOCK_LOW]	= "clock-low",
	[RULE_DATA_SETUP]	= "data-setup",
	[RULE_DATA_HOLD]	= "data-hold",
	[RULE_SELECT_SETUP]	= "select-setup",
	[RULE_SELECT_HOLD]	= "select-hold",
	[RULE_SELECT_HIGH]	= "select-high",
	[RULE_BYTE_GAP]		= "byte-gap",
	[RULE_BYTE_PERIOD]	= "byte-period",
	[RULE_RESET_PULSE]	= "reset-pulse",
	[RULE_RESET_WAIT]	= "reset-wait",
	[RULE_CLOCK_HIGH_MAX]	= "clock-high-max",
	[RULE_FRAMING]		= "framing",
	[RULE_UNDOCUMENTED]	= "undocumented",
	[RULE_FORBIDDEN]	= "forbidden",
	[RULE_START_UP]		= "start-up",
	[RULE_UNDEFINED_RAM]	= "undefined-ram",
	[RULE_SUPPLY_ORDER]	= "supply-order",
	[RULE_UNPOWERED]	= "unpowered",
};

void tube_note(struct tube *tube, const char *what, const char *detail)
{
	struct tube_event *event = &tube->log[tube->counts.events++ % TUBE_LOG];

	event->what = what;
	event->detail = detail;
	event->length = 0;
}

/* A rule that breaks on every edge must not push the commands out of the log. */
void tube_broke(struct tube *tube, enum tube_rule rule)
{
	if (!tube->counts.broken[rule]++)
		tube_note(tube, "broken", tube_rule_names[rule]);
}

void tube_take_byte(struct tube *tube, u8 byte)
{
	struct tube_counts *counts = &tube->counts;
	struct tube_event *event;

	/* Without a select line, the top bit is what starts a command. */
	if (tube->family->two_wire && byte & BIT(7))
		tube->length = 0;
	if (!tube->length)
		tube->command = byte;
	if (!tube->length || !counts->bytes) {
		counts->commands++;
		tube->command_event = counts->events;
		tube_note(tube, "cmd", NULL);
	}
	counts->bytes++;
	event = &tube->log[tube->command_event % TUBE_LOG];
	if (counts->events - tube->command_event <= TUBE_LOG && event->length < TUBE_LOG_BYTES)
		event->bytes[event->length++] = byte;

	tube->family->byte(tube, byte);
	tube->length++;
}

void tube_write_dcram(struct tube *tube, unsigned int address, u8 code)
{
	tube->chip.dcram[address] = code;
	tube->chip.undefined_dcram &= ~BIT(address);
}

void tube_write_adram(struct tube *tube, unsigned int address, u8 bits)
{
	if (bits && !tube_has_anodes(tube, address, bits))
		tube_broke(tube, RULE_FORBIDDEN);
	tube->chip.adram[address] = bits;
	tube->chip.undefined_adram &= ~BIT(address);
}

/* @offset counts columns from the start of slot 0. */
void tube_write_cgram(struct tube *tube, unsigned int offset, u8 column)
{
	unsigned int slot = offset / TUBE_COLUMNS;
	u8 *stored;

	if (slot >= TUBE_SLOTS) {
		tube_broke(tube, RULE_UNDOCUMENTED);
		return;
	}
	stored = &tube->chip.cgram[slot][offset % TUBE_COLUMNS];
	column &= GENMASK(6, 0);
	if (*stored != column && tube_shows_slot(tube, slot))
		tube->counts.shown_rewrites++;
	*stored = column;
	tube->chip.undefined_cgram &= ~BIT_ULL(offset);
}

bool tube_started(const struct tube *tube)
{
	u8 needed = tube->config.model->steps | STEP_RESET;

	return (tube->chip.steps & needed) == needed && tube->family->scan_ok(tube);
}

/* The chip loses its state. Only a proper reset counts toward its start-up. */
void tube_forget(struct tube *tube, bool by_reset)
{
	struct tube_chip *chip = &tube->chip;

	memset(chip, 0, sizeof(*chip));
	memset(chip->dcram, '?', sizeof(chip->dcram));
	chip->undefined_dcram = U32_MAX;
	chip->undefined_adram = U32_MAX;
	chip->undefined_cgram = U64_MAX;
	chip->steps = by_reset ? STEP_RESET : 0;
	tube->family->reset(tube);
	tube->wire.bits = 0;
	tube->length = 0;
	tube_look(tube);
}

void tube_init(struct tube *tube, const struct tube_config *config)
{
	memset(tube, 0, sizeof(*tube));
	tube->config = *config;
	tube->family = config->model->family;
	if (config->model->connect)
		config->model->connect(tube);
	tube->wire = (struct tube_wire) {
		.clock_at = TUBE_LONG_AGO,
		.data_at = TUBE_LONG_AGO,
		.sample_at = TUBE_LONG_AGO,
		.byte_at = TUBE_LONG_AGO,
		.select_at = TUBE_LONG_AGO,
		.reset_at = TUBE_LONG_AGO,
		.selected = tube->family->two_wire,
	};
	tube->supply_lines = GENMASK(TUBE_SUPPLIES - 1, 0) & ~config->switched;
	tube->supplies = config->switched & BIT(TUBE_VDD) ? 0 : tube->supply_lines;
	tube_forget(tube, config->no_reset);
}

void tube_clear(struct tube *tube)
{
	memset(&tube->counts, 0, sizeof(tube->counts));
	tube_look(tube);
}

void tube_power_cycle(struct tube *tube)
{
	tube_note(tube, "power-cycle", NULL);
	tube->wire.excused = true;
	tube_forget(tube, true);
}

static void fill_noise(struct rnd_state *noise, u8 *bytes, size_t count, u8 mask)
{
	while (count--)
		*bytes++ = prandom_u32_state(noise) & mask;
}

void tube_scramble(struct tube *tube, u32 seed)
{
	const struct tube_model *model = tube->config.model;
	struct tube_chip *chip = &tube->chip;
	struct rnd_state noise;
	unsigned int slot;
	u32 flags;

	tube_note(tube, "scramble", NULL);
	prandom_seed_state(&noise, seed);
	fill_noise(&noise, chip->dcram, TUBE_ADDRESSES, tube->family->two_wire ? 0x3f : 0xff);
	fill_noise(&noise, chip->adram, TUBE_ADDRESSES, 0x03);
	fill_noise(&noise, &chip->scan, 1, model->grays ? 0xff : 0x07);
	fill_noise(&noise, &chip->pointer, 1, 0x0f);
	chip->brightness = 1 + prandom_u32_state(&noise) % tube->family->max_brightness;
	chip->undefined_dcram = 0;
	chip->undefined_adram = 0;
	chip->undefined_cgram = 0;

	flags = prandom_u32_state(&noise);
	if (!tube->family->two_wire) {
		for (slot = 0; slot < TUBE_SLOTS; slot++)
			fill_noise(&noise, chip->cgram[slot], TUBE_COLUMNS, 0x7f);
		chip->lights = flags & BIT(0);
		chip->all_on = flags & BIT(1) && flags & BIT(2);
	}
	if (model->steps & STEP_PORTS) {
		fill_noise(&noise, &chip->ports, 1, 0x03);
		chip->test_mode = flags & BIT(3);
	}
	if (model->grays) {
		fill_noise(&noise, chip->gray, model->grays, 0xff);
		fill_noise(&noise, chip->gray_on, TUBE_ADDRESSES, 0xff);
		fill_noise(&noise, chip->uram, TUBE_URAM_BYTES, 0xff);
		fill_noise(&noise, &chip->mode, 1, 0x3f);
		chip->standby = flags & BIT(3);
	}
	tube_look(tube);
}
