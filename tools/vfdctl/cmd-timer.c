// SPDX-License-Identifier: GPL-2.0
/* The timer command. It counts the time of a suspend too, and ignores the date. */

#include <err.h>
#include <sys/timerfd.h>
#include <time.h>

#include "vfdctl.h"

#define HOURS_MAX	100

static long parse_seconds(const char *text)
{
	double part, seconds;
	const char *end = scan_number(text, &seconds);
	int colons;

	for (colons = 0; end && *end == ':' && colons < 2; colons++) {
		end = scan_number(end + 1, &part);
		seconds = seconds * 60 + part;
		if (part >= 60)
			end = NULL;
	}
	if (!end || *end || seconds > HOURS_MAX * 3600 || seconds != (long)seconds)
		errx(BAD_INPUT, "give whole seconds, MM:SS or H:MM:SS, up to %d hours, not '%s'",
		     HOURS_MAX, text);
	return seconds;
}

static long long boot_ms(void)
{
	struct timespec now;

	clock_gettime(CLOCK_BOOTTIME, &now);
	return now.tv_sec * 1000LL + now.tv_nsec / 1000000;
}

static void show(struct face *face, long seconds, long ms)
{
	struct line line = {};

	if (seconds < 3600)
		line.len = sprintf(line.bytes, "%ld:%02ld", seconds / 60, seconds % 60);
	else
		line.len = sprintf(line.bytes, "%ld:%02ld:%02ld", seconds / 3600,
				   seconds / 60 % 60, seconds % 60);
	face_show(face, &line, 1, ms);
}

/* Count down from @total seconds, or up if that is -1. READY means that it has reached 0. */
static enum waited run(struct face *face, long total)
{
	int timer = timerfd_create(CLOCK_BOOTTIME, 0);
	long long start = boot_ms(), end = 0, gone, ms;
	long period = face->blink ? BLINK_MS : 1000;
	struct itimerspec next = {};
	enum waited waited;

	do {
		gone = boot_ms() - start;
		if (total >= 0 && gone / 1000 >= total) {
			show(face, 0, 0);
			return READY;
		}
		show(face, total < 0 ? gone / 1000 : total - gone / 1000, gone % 1000);
		end = end ?: face->area.until;

		ms = start + (gone / period + 1) * period;
		next.it_value = (struct timespec){ ms / 1000, ms % 1000 * 1000000 };
		if (timerfd_settime(timer, TFD_TIMER_ABSTIME, &next, NULL))
			err(FAILED, "cannot set a timer");
		waited = wait_for(timer, end);
	} while (waited == READY);
	return waited;
}

enum status cmd_timer(const struct display *vfd, const struct args *args)
{
	long total = args->count ? parse_seconds(args->words[0]) : -1;
	static struct face face;
	enum waited ended;

	face_choose(&face, vfd, args);
	warn_if_hidden(vfd);
	catch_stop_signals();
	ended = run(&face, total);
	if (ended == READY)
		area_give_back(&face.area);
	else
		face_remove(&face);

	/* "vfdctl timer 3:00 && ring" must not ring when it is cancelled. */
	return ended == STOPPED && total >= 0 ? FAILED : OK;
}
