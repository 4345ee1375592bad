// SPDX-License-Identifier: GPL-2.0
/* Changes that must lay out no window, counted with the tracepoint vfd:vfd_layout. */
#include <err.h>
#include <unistd.h>

#include "measure.h"

#define CHANGES		10

static void change_text(const struct display *display, int round)
{
	send_text(display, round % 2 ? chinese_title : russian_title);
}

static void change_icon(const struct display *display, int round)
{
	put(display->sysfs, "icons", round % 2 ? "-rec" : "+rec");
}

static void change_brightness(const struct display *display, int round)
{
	put(display->sysfs, "brightness", round % 2 ? "2" : "1");
}

static void change_nothing(const struct display *display, int round)
{
	(void)display;
	(void)round;
}

static int layouts(const struct display *display, void (*change)(const struct display *, int))
{
	start_counting(display);
	trace("vfd:vfd_layout");
	for (int round = 0; round < CHANGES; round++) {
		change(display, round);
		settle(display);
	}
	return count_events("vfd_layout");
}

static int visible_layouts(const struct display *display,
			   void (*change)(const struct display *, int))
{
	int count = layouts(display, change);

	if (!report(display, "bytes"))
		errx(1, "%s: a change sent nothing", display->column);
	return count;
}

static void measure_hidden(const struct display *display)
{
	struct vfd_area row = { .count = display->part->cells };
	struct display hidden = open_window(display, row), cover = open_window(display, row);

	send_text(&hidden, chinese_title);
	send_text(&cover, "Cover\n");
	put(display->sysfs, "scroll_step_ms", "20");
	result(display, "a hidden window that scrolls", 0, layouts(&hidden, change_nothing));
	put(display->sysfs, "scroll_step_ms", "0");
	result(display, "new text in a hidden window", 0, layouts(&hidden, change_text));
	close(cover.fd);
	close(hidden.fd);
}

/* The display needs an icon "rec". Without the tracepoint, the targets count as not measured. */
void measure_layouts(const struct display *display)
{
	int count;

	if (access(TRACING "/events/vfd/vfd_layout", F_OK)) {
		warnx("the driver has no tracepoint vfd_layout");
		return;
	}
	put(display->sysfs, "scroll_step_ms", "0");
	count = visible_layouts(display, change_text);
	if (count < CHANGES)
		errx(1, "vfd_layout fired %d times for %d new lines", count, CHANGES);

	result(display, "new text", 0, count);
	result(display, "an icon", 0, visible_layouts(display, change_icon));
	result(display, "the brightness", 0, visible_layouts(display, change_brightness));
	measure_hidden(display);
}
