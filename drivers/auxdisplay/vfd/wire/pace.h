/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Minimum times between edges, on any host.
 *
 * A time runs from a clock reading taken after one edge to a reading taken
 * before the next. A slow GPIO call thus fills a time that spans it, and a fast
 * one never cuts a time short. ndelay() would add to the calls, runs a sixth
 * long on arm64, and rounds up to a microsecond on 32-bit ARM.
 *
 * The clock is the first of these that the host has:
 *  - arm64's system counter, at the rate that udelay() relies on. Elsewhere,
 *    get_cycles() may follow the CPU's speed or differ between CPUs.
 *  - the clocksource, whose readings cost a fifth of the shortest time each.
 *  - if that is too coarse, the sum of the ndelay() calls that do the waiting.
 */
#ifndef VFD_PACE_H
#define VFD_PACE_H

#include <linux/delay.h>
#include <linux/hrtimer.h>
#include <linux/jiffies.h>
#include <linux/math64.h>
#include <linux/minmax.h>
#include <linux/sched.h>
#include <linux/timekeeping.h>
#include <linux/timex.h>

#define VFD_PACE_COUNTER	IS_ENABLED(CONFIG_ARM64)
#define VFD_PACE_TRIES		256
#define VFD_PACE_COARSE_NS	1500
#define VFD_PACE_WAKE_US	2
#define VFD_PACE_SLEEP_NS	15000

/**
 * struct vfd_pace - the clock of one command
 * @tick_ns: at least one tick of the clocksource, or 0 if it is too coarse
 * @waited_ns: the sum of the delays so far
 */
struct vfd_pace {
	u32 tick_ns;
	u64 waited_ns;
};

/*
 * At least one tick of the clocksource, or 0 if that is over @limit_ns. The kernel
 * does not tell its resolution, and may switch to another at any time.
 */
static inline u32 vfd_clocksource_tick_ns(u32 limit_ns)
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
	return tick < limit_ns ? tick + 1 : 0;
}

static inline void vfd_pace_start(struct vfd_pace *pace)
{
	pace->tick_ns = VFD_PACE_COUNTER ? 0 : vfd_clocksource_tick_ns(VFD_PACE_COARSE_NS);
	pace->waited_ns = 0;
}

/* Readings this far apart are surely @ns apart, although the first may lag by a tick. */
static inline u32 vfd_pace_span(const struct vfd_pace *pace, u32 ns)
{
	if (VFD_PACE_COUNTER)
		return DIV_ROUND_UP_ULL((u64)ns * (loops_per_jiffy + 1) * HZ, NSEC_PER_SEC) + 1;
	return ns + pace->tick_ns;
}

static inline u64 vfd_pace_now(const struct vfd_pace *pace)
{
	if (VFD_PACE_COUNTER)
		return get_cycles();
	return pace->tick_ns ? ktime_get_raw_fast_ns() : pace->waited_ns;
}

static inline void vfd_pace_until(struct vfd_pace *pace, u64 deadline)
{
	if (VFD_PACE_COUNTER || pace->tick_ns) {
		while (vfd_pace_now(pace) < deadline)
			;
	} else if (deadline > pace->waited_ns) {
		ndelay((unsigned long)(deadline - pace->waited_ns));
		pace->waited_ns = deadline;
	}
}

/*
 * Sleep until the raw clock is about to reach @end. Timers follow NTP's corrections
 * and that clock does not, so one may end up to a tenth early.
 */
static inline void vfd_sleep_towards(u64 end)
{
	s64 left_ns;

	/* Waking up takes time too. */
	while ((left_ns = end - ktime_get_raw_fast_ns()) > VFD_PACE_WAKE_US * NSEC_PER_USEC) {
		unsigned long us = DIV_ROUND_UP_ULL(left_ns, NSEC_PER_USEC) - VFD_PACE_WAKE_US;

		usleep_range(us - 1, us);
	}
}

/*
 * Sleep for at least @us. A timer goes by the clocksource, and a coarse one can
 * step past the deadline at once. None is coarser than the timer tick, so a long
 * sleep adds one of those, and a short one becomes a delay loop.
 */
static inline void vfd_sleep_us(u32 us)
{
	u64 end = ktime_get_raw_fast_ns() + (u64)us * NSEC_PER_USEC;
	u32 tick_ns = vfd_clocksource_tick_ns(min_t(u32, us, USEC_PER_MSEC) * NSEC_PER_USEC);

	if (tick_ns) {
		vfd_sleep_towards(end);
		while (ktime_get_raw_fast_ns() < end + tick_ns)
			cpu_relax();
	} else if (us > USEC_PER_MSEC) {
		us += jiffies_to_usecs(1);
		usleep_range(us, us + 1);
	} else {
		udelay(us);
		cond_resched();
	}
}

/* Whether a sleep of @ns costs less than spinning, and does not take much longer. */
static inline bool vfd_pace_worth_sleeping(u64 ns)
{
	return ns >= VFD_PACE_SLEEP_NS && ns >= hrtimer_resolution;
}

/* Sleep through most of the time to @deadline. vfd_pace_until() waits for the rest. */
static inline void vfd_pace_sleep(const struct vfd_pace *pace, u64 deadline)
{
	u64 now = vfd_pace_now(pace), ns = deadline - now;

	if (now >= deadline)
		return;
	if (VFD_PACE_COUNTER)
		ns = div64_ul(ns * NSEC_PER_SEC, loops_per_jiffy * HZ);

	if ((VFD_PACE_COUNTER || pace->tick_ns) && vfd_pace_worth_sleeping(ns))
		vfd_sleep_towards(ktime_get_raw_fast_ns() + ns);
	else
		cond_resched();
}

#endif
