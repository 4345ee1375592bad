// SPDX-License-Identifier: GPL-2.0
/* The clock command. */

#include <err.h>
#include <locale.h>
#include <time.h>

#include "vfdctl.h"

/* The 13-ST-84GINK's colons stand between cells, with 2, 4 and 6 cells to their right. */
static const char * const colon_names[] = { "colon3", "colon2", "colon1" };

static __u64 colon_icon(const struct display *vfd, unsigned int cells_after)
{
	if (!cells_after || cells_after % 2 || cells_after / 2 > COUNT(colon_names))
		return 0;
	return icon_named(vfd, colon_names[cells_after / 2 - 1]);
}

/* Take out each colon of a right-aligned line that an icon can show, and return those. */
static __u64 lift_colons(const struct display *vfd, struct line *line)
{
	struct line lifted = *line, after = {};
	__u64 icons = 0, icon;
	size_t at;

	for (at = lifted.len; at--;) {
		if (lifted.bytes[at] != ':')
			continue;
		after.len = 0;
		line_add(&after, lifted.bytes + at + 1, lifted.len - at - 1);
		icon = colon_icon(vfd, line_cells(vfd, &after));
		if (icon & ~icons) {
			icons |= icon;
			lifted.len = at;
			line_add(&lifted, after.bytes, after.len);
		}
	}

	/* Icons cannot scroll with the text. */
	if (!icons || line_cells(vfd, &lifted) > vfd->info.num_chars)
		return 0;
	*line = lifted;
	return icons;
}

/* Show the time, and return the milliseconds until the next second. */
static long show_time(const struct display *vfd, const char *format, enum align align,
		      __u64 colons)
{
	struct line line = {};
	struct timespec now;
	__u64 lit = 0;

	clock_gettime(CLOCK_REALTIME, &now);
	line.len = strftime(line.bytes, sizeof(line.bytes), format, localtime(&now.tv_sec));
	if (!line.len)
		errx(BAD_INPUT, "--format gives no text, or too much; try '%%H:%%M'");
	line_make_plain(&line);
	if (colons && align == RIGHT)
		lit = lift_colons(vfd, &line);

	if (!line_show(vfd, &line, align))
		errx(BAD_INPUT, "--format gives too much text; try '%%H:%%M'");
	icons_set(vfd, colons, lit);
	return 1000 - now.tv_nsec / 1000000;
}

enum status cmd_clock(const struct display *vfd, const struct args *args)
{
	const char *format = args->option[OPT_FORMAT] ?: "%H:%M:%S";
	__u64 colons = 0;
	enum align align;
	size_t i;

	for (i = 0; i < COUNT(colon_names); i++)
		colons |= icon_named(vfd, colon_names[i]);
	align = align_option(args, colons ? RIGHT : CENTER);
	setlocale(LC_TIME, "");

	if (args->option[OPT_ONCE]) {
		show_time(vfd, format, align, colons);
		return OK;
	}

	catch_stop_signals();
	while (wait_ms(show_time(vfd, format, align, colons)))
		;

	/* A clock that stands still would show the wrong time. */
	line_clear_display(vfd);
	icons_set(vfd, colons, 0);
	return OK;
}
