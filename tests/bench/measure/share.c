// SPDX-License-Identifier: GPL-2.0
/*
 * The share of the CPU that a load takes from an ordinary program which wants all of it.
 * A load uses only what the group vfd may: the device, sysfs and the LEDs.
 */
#include <err.h>
#include <glob.h>
#include <pthread.h>
#include <sched.h>
#include <stdatomic.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "measure.h"

#define WINDOWS		16
#define LINE_BYTES	4000
#define REST_MS		5000
#define CALIBRATE_MS	40
/* A writer that never sleeps would get its fair half, like any other program. */
#define PACE_MS		2

enum {
	STACKED = 1, TILED = 2, REFRESH = 4, FADE = 8, RESET = 16, TEXT = 32,
};

static const struct {
	const char *name;
	int parts;
} loads[] = {
	{ "hidden windows", STACKED },
	{ "tiled windows", TILED },
	{ "refresh", REFRESH },
	{ "fade and LEDs", FADE },
	{ "resets", RESET },
	{ "new text", TEXT },
	{ "all at once", TILED | REFRESH | FADE | RESET | TEXT },
};

static atomic_ulong laps;
static struct vfd_geometry glass;
static struct display windows[WINDOWS];

static void *run_laps(void *unused)
{
	for (;;) {
		burn_time();
		atomic_store_explicit(&laps, atomic_load_explicit(&laps, memory_order_relaxed) + 1,
				      memory_order_relaxed);
	}
	return unused;
}

/* A line of full length, of @title over and over */
static const char *long_line(const char *title)
{
	static char line[LINE_BYTES + 2];
	size_t len = strlen(title) - 1, at;

	for (at = 0; at + len <= LINE_BYTES; at += len)
		memcpy(line + at, title, len);
	memcpy(line + at, "\n", 2);
	return line;
}

static void open_windows(const struct display *display, bool tiled)
{
	int in_row = WINDOWS / glass.num_rows, width = glass.num_chars / in_row;

	for (int i = 0; i < WINDOWS; i++) {
		struct vfd_area area = { .row = i / in_row, .count = glass.num_chars };

		if (tiled) {
			area.start = i % in_row * width;
			area.count = width;
		}
		windows[i] = open_window(display, area);
		send_text(&windows[i], long_line(i % 2 ? russian_title : chinese_title));
	}
}

/* Give each icon's LED this trigger; "timer" blinks as fast as it can. */
static void trigger_icons(const struct display *display, const char *trigger)
{
	char pattern[64];
	glob_t leds;

	snprintf(pattern, sizeof(pattern), "/sys/class/leds%s::*", strrchr(display->sysfs, '/'));
	if (glob(pattern, 0, NULL, &leds))
		return;
	for (size_t i = 0; i < leds.gl_pathc; i++) {
		put(leds.gl_pathv[i], "trigger", trigger);
		if (strcmp(trigger, "timer"))
			continue;
		put(leds.gl_pathv[i], "delay_on", "1");
		put(leds.gl_pathv[i], "delay_off", "1");
	}
	globfree(&leds);
}

/* Greek capitals and small letters in turn, so that every cell and every slot changes */
static void send_drawn_screen(const struct display *display, int round)
{
	static const char *const lines[] = {
		"αβγδεζηθικλμξπρστυφχ",
		"ΆΈΉΊΎΏΔΘΛΞΣΨΩЂЃЄЉЊЋЌ",
	};
	char screen[256] = "";

	for (unsigned int row = 0; row < glass.num_rows; row++) {
		strncat(screen, lines[round % 2], 2 * glass.num_chars);
		strcat(screen, "\n");
	}
	send_text(display, screen);
}

static void start_load(const struct display *display, int parts)
{
	if (parts & FADE) {
		send_text(display, chinese_title);
		trigger_icons(display, "timer");
	}
	if (parts & (STACKED | TILED))
		open_windows(display, parts & TILED);
	put(display->sysfs, "scroll_step_ms", parts & (STACKED | TILED) ? "1" : "500");
	put(display->sysfs, "refresh_ms", parts & REFRESH ? "1" : "0");
}

static void stop_load(const struct display *display)
{
	put(display->sysfs, "refresh_ms", "0");
	put(display->sysfs, "scroll_step_ms", "0");
	trigger_icons(display, "none");
}

/* Keep the load's @parts going for @ms, and return the other program's laps in a nanosecond. */
static double watch(const struct display *display, int parts, int ms)
{
	unsigned long before = laps;
	double start = now_ns();

	for (int round = 0; parts & (FADE | RESET | TEXT) && now_ns() < start + ms * MS; round++) {
		__u32 level = 1 + round % 3;

		if (parts & FADE && ioctl(display->fd, VFD_IOC_SET_BRIGHTNESS, &level))
			err(1, "brightness");
		if (parts & RESET && ioctl(display->fd, VFD_IOC_RESET))
			err(1, "reset");
		if (parts & TEXT)
			send_drawn_screen(display, round);
		pause_ms(PACE_MS);
	}
	if (!(parts & (FADE | RESET | TEXT)))
		pause_ms(ms);
	return (laps - before) / (now_ns() - start);
}

static int find_load(const char *name)
{
	for (size_t i = 0; i < sizeof(loads) / sizeof(*loads); i++)
		if (!strcmp(loads[i].name, name))
			return loads[i].parts;
	errx(2, "unknown load %s", name);
}

void measure_share(const struct display *display, const char *load, int ms)
{
	int parts = find_load(load);
	double alone, beside;
	pthread_t thread;

	if (ioctl(display->fd, VFD_IOC_GET_GEOMETRY, &glass))
		err(1, "geometry");
	/* A driver may hold back after the last load. */
	pause_ms(REST_MS);
	start_counting(display);
	if (pthread_create(&thread, NULL, run_laps, NULL))
		errx(1, "cannot start a thread");
	/* So that the load keeps its pace, and the watch ends on time */
	set_policy(SCHED_FIFO);
	alone = watch(display, 0, CALIBRATE_MS);

	start_load(display, parts);
	beside = watch(display, parts, ms);
	stop_load(display);
	settle(display);
	if (!report(display, "bytes"))
		errx(1, "%s: the load sent nothing", display->column);
	result(display, load, 1, 100 * (1 - beside / alone));
}
