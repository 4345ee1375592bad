// SPDX-License-Identifier: GPL-2.0
/* The clock command. */

#include <err.h>
#include <errno.h>
#include <locale.h>
#include <sys/timerfd.h>
#include <time.h>

#include "vfdctl.h"

struct clock {
	struct face face;
	const char *format;
};

/* Returns how many rows the format fills. */
static unsigned int format_time(const struct clock *clock, time_t time, struct line *rows)
{
	const struct area *area = &clock->face.area;
	char text[TEXT_MAX + 1];
	unsigned int count, row;

	if (!strftime(text, sizeof(text), clock->format, localtime(&time)))
		errx(BAD_INPUT, "--format gives no text, or too much; try '%%H:%%M'");
	count = plain_rows(area, text, true, rows, clock->face.big ? 1 : area->rows);
	for (row = 0; row < count && clock->face.align == CENTER; row++)
		line_trim(&rows[row]);
	return count;
}

static bool shows_seconds(const struct clock *clock)
{
	struct line one[ROWS_MAX], next[ROWS_MAX];
	time_t minute = time(NULL) / 60 * 60;
	unsigned int rows = format_time(clock, minute, one);

	format_time(clock, minute + 1, next);
	while (rows--)
		if (!line_same(&one[rows], &next[rows]))
			return true;
	return false;
}

/* Returns the time that is shown, in ms. time() would lag behind the timer by up to a tick. */
static long long show_time(struct clock *clock)
{
	struct line rows[ROWS_MAX];
	struct timespec now;
	unsigned int count;

	clock_gettime(CLOCK_REALTIME, &now);
	count = format_time(clock, now.tv_sec, rows);
	face_show(&clock->face, rows, count, now.tv_nsec / 1000000);
	return now.tv_sec * 1000LL + now.tv_nsec / 1000000;
}

static long period_ms(const struct clock *clock)
{
	if (clock->face.blink)
		return BLINK_MS;
	return clock->face.area.window && !shows_seconds(clock) ? 60000 : 1000;
}

/* The timer also fires when the system's time is set, as it is soon after a board boots. */
static void run(struct clock *clock)
{
	int timer = timerfd_create(CLOCK_REALTIME, 0);
	long period = period_ms(clock);
	struct itimerspec next = {};
	long long end = 0, ms;

	for (;;) {
		ms = (show_time(clock) / period + 1) * period;
		next.it_value = (struct timespec){ ms / 1000, ms % 1000 * 1000000 };
		end = end ?: clock->face.area.until;
		if (timerfd_settime(timer, TFD_TIMER_ABSTIME | TFD_TIMER_CANCEL_ON_SET, &next,
				    NULL)) {
			if (errno != ECANCELED)
				err(FAILED, "cannot set a timer");
		} else if (wait_for(timer, end) != READY) {
			return;
		}
	}
}

enum status cmd_clock(const struct display *vfd, const struct args *args)
{
	static struct clock clock;
	struct face *face = &clock.face;

	args_exclude(args, OPT_BLINK, OPT_KEEP);
	args_exclude(args, OPT_BLINK, OPT_ONCE);
	face_choose(face, vfd, args);
	face->area.quiet = true;
	clock.format = args->option[OPT_FORMAT] ?: args->option[OPT_BIG] ? "%H:%M" : "%H:%M:%S";
	setlocale(LC_TIME, "");
	warn_if_hidden(vfd);

	if (args->option[OPT_ONCE] || face->area.keep) {
		show_time(&clock);
		area_finish(&face->area);
		return OK;
	}
	if (!face->area.window)
		catch_stop_signals();
	run(&clock);
	face_remove(face);
	return OK;
}
