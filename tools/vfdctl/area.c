// SPDX-License-Identifier: GPL-2.0
/*
 * The part of the glass that a command writes to, as --row, --cells and --for
 * choose it. Each of its rows has a file of its own, which holds either a window
 * or the row's own line.
 */

#include <err.h>
#include <errno.h>
#include <stdlib.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "vfdctl.h"

#define FOR_MAX_S	86400
#define RETRY_MS	20

static void choose_cells(struct area *area, const char *text)
{
	double first, last;
	const char *end = scan_number(text, &first);

	last = first;
	if (end && *end == '-')
		end = scan_number(end + 1, &last);
	if (!end || *end || first > last || last >= area->width ||
	    first != (long)first || last != (long)last)
		errx(BAD_INPUT, "--cells takes FIRST-LAST within 0-%u, not '%s'", area->width - 1,
		     text);
	area->start = first;
	area->width = last - first + 1;
}

/* The time of --for in milliseconds, or -1. */
long area_time_option(const struct args *args)
{
	const char *text = args->option[OPT_FOR], *end;
	double seconds;

	if (!text)
		return -1;
	end = scan_number(text, &seconds);
	if (!end || *end || seconds > FOR_MAX_S || (!seconds && !args->option[OPT_WAIT]))
		errx(BAD_INPUT, "--for takes seconds above 0 and up to %d, such as 1.5, not '%s'",
		     FOR_MAX_S, text);
	return seconds * 1000 + 0.5;
}

/* With @tall, the command draws across the rows, so --cells alone takes all of them. */
void area_choose(struct area *area, const struct display *vfd, const struct args *args, bool tall)
{
	const char *cells = args->option[OPT_CELLS];

	args_exclude(args, OPT_KEEP, OPT_FOR);
	if (args->option[OPT_KEEP] && !cells)
		errx(BAD_INPUT, "--keep needs --cells; without them, the text stays anyway");

	*area = (struct area){
		.vfd = vfd,
		.top = args_count(args, OPT_ROW, 0, vfd->rows - 1),
		.rows = (cells && !tall) || args->option[OPT_ROW] ? 1 : vfd->rows,
		.width = vfd->info.num_chars,
		.keep = args->option[OPT_KEEP],
		.lasting = cells && !args->option[OPT_KEEP],
		.for_ms = area_time_option(args),
		.until = FOREVER,
	};
	if (cells)
		choose_cells(area, cells);
	if (area->lasting || area->for_ms >= 0)
		area_use_window(area);
}

void area_use_window(struct area *area)
{
	area->window = true;
	exit_on_stop_signals();
}

static bool set_window(const struct area *area, unsigned int row, __u32 flags)
{
	struct vfd_area request = {
		.row = area->top + row,
		.start = area->window ? area->start : 0,
		.count = area->window ? area->width : area->vfd->info.num_chars,
		.flags = area->window ? flags : flags | VFD_AREA_ROW,
	};

	return !ioctl(area->files[row], VFD_IOC_SET_WINDOW, &request);
}

/* False if the display has no room for another window. */
static bool take_row(struct area *area, unsigned int row)
{
	if (!area->window && area->vfd->rows == 1)
		return true;
	/* Even a quiet window ends idling when it appears. An older driver refuses the flag. */
	if (area->window && area->quiet && set_window(area, row, VFD_AREA_QUIET))
		return true;
	if (set_window(area, row, 0))
		return true;
	if (errno != EBUSY)
		display_fail(area->vfd);
	return false;
}

/* With --for, wait for a window during that time. At its end, try even out of turn. */
static void wait_for_row(struct area *area, unsigned int row, struct queue *queue)
{
	for (;;) {
		bool late = area->for_ms <= 0 || now_ms() >= queue->arrival / 1000 + area->for_ms;

		if ((late || queue_is_first(queue)) && take_row(area, row))
			return;
		if (late)
			errx(FAILED, "%s has no room for another window; %s", area->vfd->path,
			     "stop a program that has one, as 'vfdctl info' lists them");
		if (!wait_ms(RETRY_MS))
			exit(FAILED);
	}
}

void area_take(struct area *area)
{
	struct queue queue;
	unsigned int row;

	if (area->taken)
		return;
	area->taken = true;
	area->written = 0;
	for (row = 0; row < area->rows; row++)
		area->files[row] = display_open_again(area->vfd);

	queue_join(&queue, area->vfd->fd);
	for (row = 0; row < area->rows; row++)
		wait_for_row(area, row, &queue);
	queue_leave(&queue);
}

/* The time of --for starts anew. */
void area_renew(struct area *area)
{
	if (area->for_ms >= 0)
		area->until = now_ms() + area->for_ms;
}

/* False if @line is too long; the row is then as it was. The time of --for starts anew. */
bool area_show(struct area *area, unsigned int row, const struct line *line, enum align align)
{
	struct line placed = *line;

	if (line->too_long)
		return false;
	area_renew(area);
	area_take(area);

	if (area->keep) {
		keep_edit(area, &placed, align);
	} else {
		line_align(area->vfd, &placed, area->width, align);
		placed.bytes[placed.len++] = '\n';
	}
	if (write(area->files[row], placed.bytes, placed.len) < 0) {
		if (errno != EMSGSIZE)
			display_fail(area->vfd);
		return false;
	}
	/* If an older driver refuses this, the file stays as it was. */
	if (area->quiet && !area->window && !(area->written >> row & 1))
		set_window(area, row, VFD_AREA_QUIET);
	area->written |= 1U << row;
	return true;
}

void area_blank(struct area *area, unsigned int row)
{
	struct line line = { .len = !area->keep, .bytes = "\n" };

	area_take(area);
	if (area->keep)
		keep_edit(area, &line, LEFT);
	if (write(area->files[row], line.bytes, line.len) < 0)
		display_fail(area->vfd);
	area->written |= 1U << row;
}

/* Once any row has been written, blank those that have not, as "echo" does. */
void area_blank_rest(struct area *area)
{
	unsigned int row;

	for (row = 0; row < area->rows && area->written; row++)
		if (!(area->written >> row & 1))
			area_blank(area, row);
}

void area_read(const struct area *area, unsigned int row, struct line *line)
{
	ssize_t len = pread(area->files[row], line->bytes, sizeof(line->bytes), 0);

	if (len < 0)
		display_fail(area->vfd);
	line->len = len ? len - 1 : 0;
	line->bytes[line->len] = '\0';
	line->too_long = false;
}

static void wait_for_pass(const struct area *area, int fd)
{
	while (ioctl(fd, VFD_IOC_WAIT_PASS))
		if (errno != EINTR)
			display_fail(area->vfd);
}

/* A line that differs from the last only in its numbers has kept its place, so start anew. */
void area_wait_for_pass(const struct area *area)
{
	unsigned int row;

	for (row = 0; row < area->rows && area->taken; row++)
		if (ioctl(area->files[row], VFD_IOC_RESTART_SCROLL))
			display_fail(area->vfd);

	if (!area->window && area->rows > 1)
		wait_for_pass(area, area->vfd->fd);
	else
		for (row = 0; row < area->rows && area->taken; row++)
			wait_for_pass(area, area->files[row]);
}

void area_give_back(struct area *area)
{
	unsigned int row;

	/* First, so that the blinking leaves the files alone. */
	area->written = 0;
	for (row = 0; row < area->rows && area->taken; row++)
		close(area->files[row]);
	area->taken = false;
	area->until = FOREVER;
}

/* There is nothing more to show. A window stays for its time, or until a signal comes. */
void area_finish(struct area *area)
{
	if (area->window && (area->written || area->for_ms < 0))
		wait_for(-1, area->until);
	area_give_back(area);
}
