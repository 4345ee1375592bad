/* SPDX-License-Identifier: GPL-2.0 */
/* How bytes travel to a controller: the signals, their order and their times. */
#ifndef VFD_WIRE_H
#define VFD_WIRE_H

#include <linux/types.h>

#define VFD_COMMAND_MAX		42	/* the greatest &vfd_wire.max_command */

/**
 * struct vfd_wire - a controller's serial input; times are minimums unless named max
 * @has_select: it has a chip select; if not, it needs a long pause after each byte
 * @lsb_first: it takes the low bit of a byte first
 * @samples_on_fall: it samples as the clock falls, and the clock rests low; else
 *	it samples as the clock rises, and the clock rests high
 * @strobed: the clock must be at that level at both edges of select, and a pulse
 *	of select with only a byte of zeros does nothing
 * @strobe_bytes: select rises after this many bytes; 0 for at a command's end only
 * @max_command: the most bytes that a bus is given at one time
 * @clock_period_ns: from one sampling edge to the next
 * @clock_pulse_ns: clock high, and clock low
 * @clock_high_max_ns: the longest that the clock may stay high; 0 for no limit
 * @data_setup_ns: data stable before the sampling edge
 * @data_hold_ns: data stable after it
 * @select_setup_ns: select low to the first clock edge
 * @byte_gap_ns: a byte's last sampling edge to the next byte's first edge
 * @byte_cycle_ns: a byte's last sampling edge to the next byte's; 0 for no limit
 * @select_hold_ns: the last sampling edge to select high
 * @select_wait_ns: select high
 * @reset_pulse_us: reset low
 * @reset_wait_us: reset high to the first command
 * @power_wait_us: logic power on to the first command
 * @power_off_us: logic power off
 */
struct vfd_wire {
	bool has_select;
	bool lsb_first;
	bool samples_on_fall;
	bool strobed;
	u8 strobe_bytes;
	u8 max_command;
	u32 clock_period_ns;
	u32 clock_pulse_ns;
	u32 clock_high_max_ns;
	u32 data_setup_ns;
	u32 data_hold_ns;
	u32 select_setup_ns;
	u32 byte_gap_ns;
	u32 byte_cycle_ns;
	u32 select_hold_ns;
	u32 select_wait_ns;
	u32 reset_pulse_us;
	u32 reset_wait_us;
	u32 power_wait_us;
	u32 power_off_us;
};

extern const struct vfd_wire vfd_wire_10937;
extern const struct vfd_wire vfd_wire_16lf01;
extern const struct vfd_wire vfd_wire_cig;
extern const struct vfd_wire vfd_wire_cu_u;
extern const struct vfd_wire vfd_wire_pt6302;
extern const struct vfd_wire vfd_wire_pt6314;

/* The shortest time from a byte's first edge to its last sampling edge. */
static inline u32 vfd_byte_ns(const struct vfd_wire *wire)
{
	return wire->clock_pulse_ns + 7 * wire->clock_period_ns;
}

/* The pause that meets both limits, between bytes with a clock period of at least @period_ns. */
static inline u32 vfd_byte_pause_ns(const struct vfd_wire *wire, u32 period_ns)
{
	u32 byte_ns = wire->clock_pulse_ns + 7 * period_ns;

	if (wire->byte_cycle_ns > byte_ns + wire->byte_gap_ns)
		return wire->byte_cycle_ns - byte_ns;
	return wire->byte_gap_ns;
}

#endif
