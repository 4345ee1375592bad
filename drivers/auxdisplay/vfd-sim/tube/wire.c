// SPDX-License-Identifier: GPL-2.0
/* A tube's pins: shift bits into bytes, and check each time of the datasheet. */
#include "tube.h"

/* Silence that separates two updates */
#define UPDATE_GAP_NS	NSEC_PER_MSEC

/* A rule counts as broken only if it is, wherever in the slack the true time lies. */
void tube_judge(struct tube *tube, enum tube_rule rule, s64 ns)
{
	s64 limit = tube->limit_ns[rule];
	s64 margin = rule == RULE_CLOCK_HIGH_MAX ? limit - ns : ns - limit;

	if (!limit || margin >= tube->slack_ns)
		return;
	if (margin > -tube->slack_ns) {
		tube->counts.doubtful[rule]++;
		return;
	}
	tube_broke(tube, rule);
	if (tube->counts.broken[rule] == 1)
		tube->counts.first[rule].ns = ns;
}

/* Most times are long enough, and this runs several times for each edge. */
static void need_gap(struct tube *tube, enum tube_rule rule, s64 ns)
{
	if (unlikely(ns < tube->limit_ns[rule] + tube->slack_ns))
		tube_judge(tube, rule, ns);
}

void tube_record(struct tube *tube, enum tube_pin pin, bool high, s64 now)
{
	struct tube_recording *recording = tube->recording;

	if (likely(!recording))
		return;
	if (recording->count < recording->room)
		recording->edges[recording->count++] = (struct tube_edge) { now, pin, high };
	else
		recording->lost = true;
}

static void count_edge(struct tube *tube, s64 now)
{
	if (unlikely(!tube->counts.first_edge))
		tube->counts.first_edge = now;
	tube->counts.last_edge = now;
}

/* Returns true when the bit completes a byte. */
static bool shift_in(struct tube *tube)
{
	struct tube_wire *wire = &tube->wire;

	if (tube->family->high_bit_first)
		wire->shift = wire->shift << 1 | wire->data;
	else
		wire->shift = wire->shift >> 1 | wire->data << 7;
	wire->bits = (wire->bits + 1) % 8;
	return !wire->bits;
}

/*
 * A start byte begins with five ones. So a strobe with only a byte of zeros is taken
 * to do nothing, even if the clock's late rise to its resting level puts a bit in front.
 */
static bool begins_empty_strobe(const struct tube *tube)
{
	u8 late_bit = tube->wire.idle_clock ? 0 : BIT(7);

	return tube->family->strobed && !tube->length && !(tube->wire.shift & ~late_bit);
}

static void end_byte(struct tube *tube, s64 now)
{
	struct tube_wire *wire = &tube->wire;

	if (unlikely(wire->empty || begins_empty_strobe(tube))) {
		tube_broke_if(tube, wire->empty, RULE_UNDOCUMENTED);
		wire->empty = true;
		return;
	}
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

/* The sheets give a strobe's gap only after the start byte. */
static bool needs_byte_gap(const struct tube *tube)
{
	return !tube->family->strobed || tube->length < 2;
}

static void begin_byte(struct tube *tube, s64 now, s64 gap)
{
	struct tube_wire *wire = &tube->wire;

	need_gap(tube, RULE_RESET_WAIT, now - wire->reset_at);
	need_gap(tube, RULE_POWER_WAIT, now - wire->power_at);
	need_gap(tube, RULE_CLEAR_WAIT, now - wire->clear_at);
	if (wire->fresh)
		need_gap(tube, RULE_SELECT_SETUP, now - wire->select_at);
	wire->fresh = false;
	if (needs_byte_gap(tube))
		need_gap(tube, RULE_BYTE_GAP, gap);
}

/*
 * An edge between two bytes, @width after the one before. In SPI mode 3 a fall
 * begins the next byte, and in mode 0 it ends the last. A host may change to mode
 * 0 after select has fallen, so only the clock's level when select rises tells which.
 */
static void between_bytes(struct tube *tube, bool high, s64 now, s64 width)
{
	struct tube_wire *wire = &tube->wire;

	if (wire->fell_after_byte) {
		s64 rest_high = now - width - wire->byte_at;

		wire->fell_after_byte = false;
		begin_byte(tube, now, max(width, rest_high));
		if (width >= tube->limit_ns[RULE_BYTE_GAP] && rest_high < wire->mode_3_gap.ns &&
		    needs_byte_gap(tube))
			wire->mode_3_gap = (struct tube_breach) { now, rest_high };
	} else if (high != wire->idle_clock) {
		if (!high && !wire->fresh && !tube->family->samples_on_fall)
			wire->fell_after_byte = true;
		else
			begin_byte(tube, now, now - wire->byte_at);
	}
}

static void check_pulse(struct tube *tube, s64 ns)
{
	/* A pulse that began before a capture did has no known length. */
	if (ns == tube->now - TUBE_LONG_AGO)
		return;
	tube->counts.max_clock_high = max(tube->counts.max_clock_high, ns);
	tube_judge(tube, RULE_CLOCK_HIGH_MAX, ns);
}

/*
 * A host cannot keep its clock from a tube without a chip select. Whatever such a tube
 * makes of an edge in reset, a whole pulse after that edge resets it.
 */
static void clock_while_deaf(struct tube *tube, s64 now)
{
	if (!tube_has_vdd(tube))
		tube_broke(tube, RULE_UNPOWERED);
	else if (tube->family->no_select)
		tube->wire.reset_at = now;
	else
		tube_broke(tube, RULE_RESET_WAIT);
}

void tube_clock(struct tube *tube, bool high, s64 now)
{
	struct tube_wire *wire = &tube->wire;
	bool on_fall = tube->family->samples_on_fall;
	s64 width = now - wire->clock_at;

	if (high == wire->clock)
		return;
	tube_advance(tube, now);
	tube_record(tube, PIN_CLOCK, high, now);
	wire->clock = high;
	wire->clock_at = now;
	if (!wire->selected)
		return;
	count_edge(tube, now);
	if (unlikely(!tube_has_vdd(tube) || wire->in_reset)) {
		clock_while_deaf(tube, now);
		return;
	}

	/* This strobe either turns out empty or breaks a rule anyway, so the time is no matter. */
	if (unlikely(wire->fresh && !wire->idle_clock && tube->family->strobed)) {
		wire->fresh = false;
		wire->clock_at = TUBE_LONG_AGO;
		shift_in(tube);
		return;
	}

	need_gap(tube, high ? RULE_CLOCK_LOW : RULE_CLOCK_HIGH, width);
	if (!wire->bits)
		between_bytes(tube, high, now, width);
	if (on_fall && !high)
		check_pulse(tube, width);
	if (high != on_fall)
		sample(tube, now);
}

void tube_data(struct tube *tube, bool high, s64 now)
{
	struct tube_wire *wire = &tube->wire;

	if (high == wire->data)
		return;
	tube_advance(tube, now);
	tube_record(tube, PIN_DATA, high, now);
	wire->data = high;
	wire->data_at = now;
	need_gap(tube, RULE_DATA_HOLD, now - wire->sample_at);
}

static bool is_well_framed(const struct tube *tube)
{
	const struct tube_wire *wire = &tube->wire;

	if (wire->empty)
		return wire->bits == !wire->idle_clock;
	if (!tube->length)
		return !wire->bits;
	return wire->bits <= tube->family->spare_bits && tube->family->complete(tube);
}

static bool clock_rested_high(const struct tube *tube)
{
	const struct tube_wire *wire = &tube->wire;

	if (wire->empty)
		return wire->clock;
	return !tube->length || (wire->idle_clock && wire->clock);
}

static void end_command(struct tube *tube, s64 now)
{
	struct tube_wire *wire = &tube->wire;

	if (wire->clock && wire->mode_3_gap.ns != TUBE_NEVER) {
		tube->now = wire->mode_3_gap.at;
		need_gap(tube, RULE_BYTE_GAP, wire->mode_3_gap.ns);
		tube->now = now;
	}
	if (!wire->excused) {
		bool spare = tube->length && wire->bits && tube->family->spare_bits;

		need_gap(tube, RULE_SELECT_HOLD, now - (spare ? wire->byte_at : wire->sample_at));
		tube_broke_if(tube, tube->family->strobed && !clock_rested_high(tube),
			      RULE_CLOCK_IDLE);
		tube_broke_if(tube, !is_well_framed(tube), RULE_FRAMING);
	}
	wire->empty = false;
	wire->bits = 0;
	tube->length = 0;
	if (tube->only_address < 0)
		tube_look(tube);
	else
		tube_look_at(tube, tube->only_address);
	tube->only_address = -1;
}

void tube_select(struct tube *tube, bool high, s64 now)
{
	struct tube_wire *wire = &tube->wire;

	if (tube->family->no_select || high != wire->selected)
		return;
	tube_advance(tube, now);
	tube_record(tube, PIN_SELECT, high, now);
	count_edge(tube, now);
	wire->selected = !high;
	if (high) {
		end_command(tube, now);
	} else {
		need_gap(tube, RULE_SELECT_HIGH, now - wire->select_at);
		wire->idle_clock = wire->clock;
		wire->fresh = true;
		wire->fell_after_byte = false;
		wire->mode_3_gap.ns = TUBE_NEVER;
		wire->excused = false;
	}
	wire->select_at = now;
}

/* Noise is not the host's doing, so its time is not checked. */
void tube_stray_edge(struct tube *tube)
{
	struct tube_wire *wire = &tube->wire;

	tube_note(tube, "stray-edge", NULL);
	if (!wire->selected || wire->in_reset || !tube_has_vdd(tube))
		return;
	wire->excused = true;
	if (shift_in(tube))
		tube_take_byte(tube, wire->shift);
}
