// SPDX-License-Identifier: GPL-2.0
/* What all command sets share: the start, the log, and the broken rules. */
#include "tube.h"

const char *const tube_pin_names[TUBE_PINS] = { "clk", "data", "cs", "reset" };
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
	[RULE_POWER_WAIT]	= "power-wait",
	[RULE_POWER_OFF]	= "power-off",
	[RULE_CLEAR_WAIT]	= "clear-wait",
	[RULE_CLOCK_HIGH_MAX]	= "clock-high-max",
	[RULE_FRAMING]		= "framing",
	[RULE_CLOCK_IDLE]	= "clock-idle",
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
	if (tube->counts.broken[rule]++)
		return;
	tube->counts.first[rule] = (struct tube_breach) { tube->now, TUBE_NEVER };
	tube_note(tube, "broken", tube_rule_names[rule]);
}

void tube_broke_if(struct tube *tube, bool broken, enum tube_rule rule)
{
	if (broken)
		tube_broke(tube, rule);
}

void tube_take_byte(struct tube *tube, u8 byte)
{
	struct tube_counts *counts = &tube->counts;
	struct tube_event *event;

	/* Without a select line, the top bit is what starts a command. */
	if (tube->family->no_select && byte & BIT(7))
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

bool tube_started(const struct tube *tube)
{
	u8 needed = tube->family->steps | (tube->config.model->ports ? STEP_PORTS : 0);

	return (tube->chip.steps & needed) == needed && tube->family->scan_ok(tube);
}

static void tube_undefine_cgram(struct tube *tube)
{
	memset(tube->chip.undefined_cgram, (u8)(BIT(tube->family->slot_writes) - 1),
	       sizeof(tube->chip.undefined_cgram));
}

/* The chip loses its state. Only a proper reset counts toward its start-up. */
void tube_forget(struct tube *tube, bool by_reset)
{
	struct tube_chip *chip = &tube->chip;
	unsigned int cell;

	memset(chip, 0, sizeof(*chip));
	memset(chip->dcram, '?', sizeof(chip->dcram));
	memset(chip->undefined_dcram, true, sizeof(chip->undefined_dcram));
	memset(chip->undefined_adram, true, sizeof(chip->undefined_adram));
	tube_undefine_cgram(tube);
	chip->steps = by_reset ? STEP_RESET : 0;
	for (cell = 0; cell < tube->cells; cell++)
		tube->addresses[cell] = tube->config.model->first_address + tube_column(tube, cell);
	if (tube->family->reset)
		tube->family->reset(tube);
	tube->wire.bits = 0;
	tube->length = 0;
	tube->only_address = -1;
	tube_look(tube);
}

void tube_init(struct tube *tube, const struct tube_config *config)
{
	const struct tube_model *model = config->model;
	bool may_rest_high = model->clock_rests_high && config->tolerant;

	memset(tube, 0, sizeof(*tube));
	tube->config = *config;
	tube->family = model->family;
	tube->cells = config->width * config->rows;
	if (model->connect)
		model->connect(tube);

	memcpy(tube->limit_ns, tube->family->limit_ns, sizeof(tube->limit_ns));
	if (model->reset_pulse_ns)
		tube->limit_ns[RULE_RESET_PULSE] = model->reset_pulse_ns;
	if (model->power_wait_ns)
		tube->limit_ns[RULE_POWER_WAIT] = model->power_wait_ns;
	if (may_rest_high)
		tube->limit_ns[RULE_CLOCK_HIGH_MAX] = 0;

	tube->wire = (struct tube_wire) {
		.clock_at = TUBE_LONG_AGO,
		.data_at = TUBE_LONG_AGO,
		.sample_at = TUBE_LONG_AGO,
		.byte_at = TUBE_LONG_AGO,
		.select_at = TUBE_LONG_AGO,
		.reset_at = TUBE_LONG_AGO,
		.power_at = TUBE_LONG_AGO,
		.clear_at = TUBE_LONG_AGO,
		.reset_due = TUBE_NEVER,
		.vh_until = TUBE_LONG_AGO,
		.selected = tube->family->no_select,
		.idle_clock = may_rest_high,
	};
	tube->supply_lines = GENMASK(TUBE_SUPPLIES - 1, 0) & ~config->switched;
	tube->supplies = config->switched & BIT(TUBE_VDD) ? 0 : tube->supply_lines;
	tube_forget(tube, config->no_reset);
}

/*
 * For a capture that begins in mid-life: take the tube as properly started and
 * lit. Its RAM reads as blank, and stays marked as undefined until it is written.
 */
void tube_join(struct tube *tube)
{
	struct tube_chip *chip = &tube->chip;

	memset(chip->dcram, tube->family->blank, sizeof(chip->dcram));
	memset(chip->undefined_dcram, true, sizeof(chip->undefined_dcram));
	memset(chip->undefined_adram, false, sizeof(chip->undefined_adram));
	tube_undefine_cgram(tube);
	chip->undefined_pointer = true;
	chip->joined = true;
	chip->steps = GENMASK(7, 0);
	chip->lights = true;
	chip->brightness = tube->family->max_brightness;
	tube->family->suit_glass(tube);
	tube_clear(tube);
}

void tube_clear(struct tube *tube)
{
	memset(&tube->counts, 0, sizeof(tube->counts));
	tube_look(tube);
}
