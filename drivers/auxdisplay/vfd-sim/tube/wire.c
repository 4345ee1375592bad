// SPDX-License-Identifier: GPL-2.0
/* A tube's pins: shift bits into bytes, and check each time of the datasheet. */
#include <linux/compiler.h>
#include <linux/minmax.h>
#include <linux/time64.h>

#include "tube.h"

/* Silence that separates two updates */
#define UPDATE_GAP_NS	NSEC_PER_MSEC

static void need_gap(struct tube *tube, enum tube_rule rule, s64 ns)
{
	if (unlikely(ns < tube->family->limit_ns[rule]))
		tube_broke(tube, rule);
}

static void count_edge(struct tube *tube, s64 now)
{
	if (unlikely(!tube->counts.first_edge))
		tube->counts.first_edge = now;
	tube->counts.last_edge = now;
}

static bool has_vdd(const struct tube *tube)
{
	return tube->supplies & BIT(TUBE_VDD);
}

/* Returns true when the bit completes a byte. */
static bool shift_in(struct tube *tube)
{
	struct tube_wire *wire = &tube->wire;

	if (tube->family->two_wire)
		wire->shift = wire->shift << 1 | wire->data;
	else
		wire->shift = wire->shift >> 1 | wire->data << 7;
	wire->bits = (wire->bits + 1) % 8;
	return !wire->bits;
}

static void end_byte(struct tube *tube, s64 now)
{
	struct tube_wire *wire = &tube->wire;

	need_gap(tube, RULE_BYTE_PERIOD, now - wire->byte_at);
	if (!tube->counts.bytes || now - wire->byte_at >= UPDATE_GAP_NS)
		tube->counts.updates++;
	wire->byte_at = now;
	tube_take_byte(tube, wire->shift);
}

static void sample(struct tube *tube, s64 now)
{
	struct tube_wire *wire = &tube->wire;

	need_gap(tube, RULE_DATA_SETUP, now - wire->data_at);
	need_gap(tube, RULE_CLOCK_PERIOD, now - wire->sample_at);
	wire->sample_at = now;
	if (shift_in(tube))
		end_byte(tube, now);
}

static void begin_byte(struct tube *tube, s64 now)
{
	struct tube_wire *wire = &tube->wire;

	need_gap(tube, RULE_RESET_WAIT, now - wire->reset_at);
	if (wire->fresh)
		need_gap(tube, RULE_SELECT_SETUP, now - wire->select_at);
	wire->fresh = false;
	need_gap(tube, RULE_BYTE_GAP, now - wire->byte_at);
}

static void check_pulse(struct tube *tube, s64 ns)
{
	tube->counts.max_clock_high = max(tube->counts.max_clock_high, ns);
	if (ns > tube->family->limit_ns[RULE_CLOCK_HIGH_MAX])
		tube_broke(tube, RULE_CLOCK_HIGH_MAX);
}

void tube_clock(struct tube *tube, bool high, s64 now)
{
	struct tube_wire *wire = &tube->wire;
	bool two_wire = tube->family->two_wire;
	s64 width = now - wire->clock_at;

	if (high == wire->clock)
		return;
	wire->clock = high;
	wire->clock_at = now;
	if (!wire->selected)
		return;
	count_edge(tube, now);
	if (unlikely(!has_vdd(tube) || wire->in_reset)) {
		tube_broke(tube, has_vdd(tube) ? RULE_RESET_WAIT : RULE_UNPOWERED);
		return;
	}

	need_gap(tube, high ? RULE_CLOCK_LOW : RULE_CLOCK_HIGH, width);
	/* In SPI mode 0 the fall after the last bit belongs to the byte before. */
	if (!wire->bits && high != wire->idle_clock)
		begin_byte(tube, now);
	if (two_wire && !high)
		check_pulse(tube, width);
	if (high != two_wire)
		sample(tube, now);
}

void tube_data(struct tube *tube, bool high, s64 now)
{
	struct tube_wire *wire = &tube->wire;

	if (high == wire->data)
		return;
	wire->data = high;
	wire->data_at = now;
	need_gap(tube, RULE_DATA_HOLD, now - wire->sample_at);
}

static void end_command(struct tube *tube, s64 now)
{
	struct tube_wire *wire = &tube->wire;

	if (!wire->excused) {
		need_gap(tube, RULE_SELECT_HOLD, now - wire->sample_at);
		if (wire->bits || (tube->length && !tube->family->complete(tube)))
			tube_broke(tube, RULE_FRAMING);
	}
	wire->bits = 0;
	tube->length = 0;
	tube_look(tube);
}

void tube_select(struct tube *tube, bool high, s64 now)
{
	struct tube_wire *wire = &tube->wire;

	if (tube->family->two_wire || high != wire->selected)
		return;
	count_edge(tube, now);
	wire->selected = !high;
	if (high) {
		end_command(tube, now);
	} else {
		need_gap(tube, RULE_SELECT_HIGH, now - wire->select_at);
		wire->idle_clock = wire->clock;
		wire->fresh = true;
		wire->excused = false;
	}
	wire->select_at = now;
}

void tube_reset(struct tube *tube, bool high, s64 now)
{
	struct tube_wire *wire = &tube->wire;

	if (tube->config.no_reset || high != wire->in_reset)
		return;
	wire->in_reset = !high;
	tube_note(tube, "reset", high ? "off" : "on");
	if (has_vdd(tube)) {
		if (high) {
			need_gap(tube, RULE_RESET_PULSE, now - wire->reset_at);
			tube->counts.resets++;
		}
		tube_forget(tube, true);
	}
	wire->reset_at = now;
}

void tube_supply(struct tube *tube, enum tube_supply supply, bool high, s64 now)
{
	u8 switched = tube->config.switched;
	u8 lines = tube->supply_lines & ~BIT(supply);

	lines |= high << supply;
	if (!(switched & BIT(supply)) || lines == tube->supply_lines)
		return;
	tube_note(tube, tube_supply_names[supply], high ? "on" : "off");
	tube->supply_lines = lines;
	tube->supplies = lines & (lines & BIT(TUBE_VDD) ? 0xff : switched);
	if (tube->supplies && !has_vdd(tube))
		tube_broke(tube, RULE_SUPPLY_ORDER);

	if (supply == TUBE_VDD) {
		/* A reset pulse only counts from the time that there is power. */
		tube->wire.reset_at = now;
		tube_forget(tube, tube->config.no_reset);
	}
	tube_look(tube);
}

/* Noise is not the host's doing, so its time is not checked. */
void tube_stray_edge(struct tube *tube)
{
	struct tube_wire *wire = &tube->wire;

	tube_note(tube, "stray-edge", NULL);
	if (!wire->selected || wire->in_reset || !has_vdd(tube))
		return;
	wire->excused = true;
	if (shift_in(tube))
		tube_take_byte(tube, wire->shift);
}
