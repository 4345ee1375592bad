// SPDX-License-Identifier: GPL-2.0
/* A tube's supplies and its reset pin, with the capacitors that a board puts on them. */
#include "tube.h"

static s64 after_us(s64 now, u32 us)
{
	return now + (s64)us * NSEC_PER_USEC;
}

/* The pin has caught up with its line. */
void tube_reset_arrives(struct tube *tube)
{
	struct tube_wire *wire = &tube->wire;

	tube->now = wire->reset_due;
	wire->reset_due = TUBE_NEVER;
	wire->in_reset = wire->reset_line_low;
	tube_note(tube, "reset", wire->in_reset ? "on" : "off");
	if (tube_has_vdd(tube)) {
		if (!wire->in_reset) {
			tube_judge(tube, RULE_RESET_PULSE, tube->now - wire->reset_at);
			tube->counts.resets++;
		}
		tube_forget(tube, true);
	}
	wire->reset_at = tube->now;
}

void tube_reset(struct tube *tube, bool high, s64 now)
{
	const struct tube_config *config = &tube->config;
	struct tube_wire *wire = &tube->wire;

	if (config->no_reset || high != wire->reset_line_low)
		return;
	tube_advance(tube, now);
	tube_record(tube, PIN_RESET, high, now);
	wire->reset_line_low = !high;
	if (wire->reset_line_low == wire->in_reset) {
		/* The line turned back before the pin followed it. */
		wire->reset_due = TUBE_NEVER;
		tube_broke_if(tube, high && tube_has_vdd(tube), RULE_RESET_PULSE);
		return;
	}
	wire->reset_due = after_us(now, high ? config->reset_rise_us : config->reset_fall_us);
	tube_advance(tube, now);
}

static void switch_vdd(struct tube *tube, bool on, s64 now)
{
	struct tube_wire *wire = &tube->wire;

	if (on)
		tube_judge(tube, RULE_POWER_OFF, now - wire->power_at);

	/* A reset pulse only counts from the time that there is power. */
	wire->reset_at = now;
	wire->power_at = now;
	tube_forget(tube, tube->config.no_reset);

	/* The reset's capacitor starts empty. */
	if (on && tube->config.reset_rise_us) {
		wire->in_reset = true;
		wire->reset_due = wire->reset_line_low ? TUBE_NEVER :
				  after_us(now, tube->config.reset_rise_us);
	}
}

void tube_supply(struct tube *tube, enum tube_supply supply, bool high, s64 now)
{
	u8 switched = tube->config.switched;
	u8 lines = tube->supply_lines & ~BIT(supply);

	lines |= high << supply;
	if (!(switched & BIT(supply)) || lines == tube->supply_lines)
		return;
	tube_advance(tube, now);
	tube_note(tube, tube_supply_names[supply], high ? "on" : "off");
	tube->supply_lines = lines;
	tube->supplies = lines & (lines & BIT(TUBE_VDD) ? 0xff : switched);
	if (!tube_has_vdd(tube) && (tube->supplies || now < tube->wire.vh_until))
		tube_broke(tube, RULE_SUPPLY_ORDER);

	if (supply == TUBE_VH)
		tube->wire.vh_until = after_us(now, high ? 0 : tube->config.vh_drain_us);
	if (supply == TUBE_VDD)
		switch_vdd(tube, high, now);
	tube_look(tube);
}
