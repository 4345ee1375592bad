/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Minimum times between edges, on any host.
 *
 * A time runs from a clock reading taken after one edge to a reading taken
 * before the next. A slow GPIO call thus fills a time that spans it, and a fast
 * one never cuts a time short. ndelay() would add to the calls, runs a sixth
 * long on arm64, and rounds up to a microsecond on 32-bit ARM.
 */
#ifndef VFD_PACE_H
#define VFD_PACE_H

#include <linux/delay.h>
#include <linux/minmax.h>
#include <linux/timekeeping.h>

#define VFD_PACE_TRIES		256
#define VFD_PACE_COARSE_NS	1500

/**
 * struct vfd_pace - the clock of one command
 * @tick_ns: at least one tick of the clock, by which a reading may lag. 0 if the
 *	clock is too coarse to use; ndelay() then does the waiting.
 * @waited_ns: the sum of those delays, which stands in for the time
 */
struct vfd_pace {
	u32 tick_ns;
	u64 waited_ns;
};

/* The kernel does not tell a clocksource's resolution, and may switch to another. */
static inline void vfd_pace_start(struct vfd_pace *pace)
{
	u64 last = ktime_get_raw_fast_ns(), tick = U64_MAX;
	unsigned int tries, changes = 0;

	for (tries = 0; tries < VFD_PACE_TRIES && changes < 3; tries++) {
		u64 now = ktime_get_raw_fast_ns();

		if (now == last)
			continue;
		tick = min(tick, now - last);
		last = now;
		changes++;
	}
	pace->tick_ns = tick < VFD_PACE_COARSE_NS ? tick + 1 : 0;
	pace->waited_ns = 0;
}

/* A time that is surely not before now. */
static inline u64 vfd_pace_stamp(const struct vfd_pace *pace)
{
	return pace->tick_ns ? ktime_get_raw_fast_ns() + pace->tick_ns : pace->waited_ns;
}

static inline void vfd_pace_until(struct vfd_pace *pace, u64 deadline)
{
	if (pace->tick_ns) {
		while (ktime_get_raw_fast_ns() < deadline)
			;
	} else if (deadline > pace->waited_ns) {
		ndelay((unsigned long)(deadline - pace->waited_ns));
		pace->waited_ns = deadline;
	}
}

#endif
