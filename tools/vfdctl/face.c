// SPDX-License-Identifier: GPL-2.0
/*
 * The face of a clock or a timer: its colons and big digits, and how it makes way for
 * other programs when it has no window.
 */

#include <err.h>

#include "vfdctl.h"

#define MESSAGE_MS	10000	/* for which another program's line is left alone */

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

void face_choose(struct face *face, const struct display *vfd, const struct args *args)
{
	struct area *area = &face->area;
	size_t i;

	face->big = args->option[OPT_BIG];
	face->blink = args->option[OPT_BLINK];
	area_choose(area, vfd, args, face->big);
	/* Icons belong to no window: they would outlast it, and shine through those above. */
	for (i = 0; i < COUNT(colon_names) && !area->window && !area->keep; i++)
		face->colons |= icon_named(vfd, colon_names[i]);
	face->align = align_option(args, face->colons ? RIGHT : CENTER);
	face->big &= area->rows > 1;
}

static void put_out_colons(struct face *face)
{
	icons_set(face->area.vfd, face->lit_colons, 0);
	face->lit_colons = 0;
}

/* A line that scrolls keeps its colons, since it would start again at each blink. */
static void hide_colons(const struct area *area, struct line *line)
{
	size_t at;

	if (line_cells(area->vfd, line) > area->width)
		return;
	for (at = 0; at < line->len; at++)
		if (line->bytes[at] == ':')
			line->bytes[at] = ' ';
}

static void write_row(struct face *face, unsigned int row, const struct line *line,
		      enum align align)
{
	struct face_row *state = &face->rows[row];

	if (!area_show(&face->area, row, line, align))
		errx(BAD_INPUT, "--format gives too much text; try '%%H:%%M'");
	state->message.len = 0;
	if (!face->area.window)
		area_read(&face->area, row, &state->own);
}

static void write_small(struct face *face, unsigned int row, struct line *text)
{
	const struct display *vfd = face->area.vfd;

	face->rows[row].text = *text;
	if (face->colons && face->align == RIGHT)
		face->lit_colons = lift_colons(vfd, text);
	if (face->dark) {
		hide_colons(&face->area, text);
		face->lit_colons = 0;
	}
	write_row(face, row, text, face->align);
	icons_set(vfd, face->colons, face->lit_colons);
}

static void write_big(struct face *face, const struct line *text)
{
	struct line rows[ROWS_MAX];
	unsigned int row;

	big_draw(&face->area, text, face->align, rows);
	for (row = 0; row < face->area.rows; row++) {
		face->rows[row].text = *text;
		if (face->dark) {
			big_hide_colons(&rows[row]);
			hide_colons(&face->area, &rows[row]);
		}
		write_row(face, row, &rows[row], LEFT);
	}
}

/* A message that scrolls gets time for a whole pass, taking each byte as a cell. */
static long long reading_time_ms(const struct display *vfd, const struct line *message)
{
	long long ms = 0;

	if (line_cells(vfd, message) > vfd->info.num_chars && display_has(vfd, "scroll_pause_ms"))
		ms = (long long)message->len * display_get(vfd, "scroll_step_ms") +
		     display_get(vfd, "scroll_pause_ms");
	return ms > MESSAGE_MS ? ms : MESSAGE_MS;
}

enum need { NOTHING, WRITING, MAKING_WAY };

static enum need row_needs(struct face *face, unsigned int row, const struct line *text,
			   bool blinked)
{
	struct face_row *state = &face->rows[row];
	bool changed = blinked || !line_same(text, &state->text);
	struct line found;

	if (!(face->area.written >> row & 1))
		return WRITING;
	if (face->area.window)
		return changed ? WRITING : NOTHING;
	area_read(&face->area, row, &found);
	if (line_same(&found, &state->own))
		return changed ? WRITING : NOTHING;
	if (line_is_blank(&found))
		return WRITING;

	if (!line_same(&found, &state->message)) {
		state->message = found;
		state->message_until = now_ms() + reading_time_ms(face->area.vfd, &found);
		put_out_colons(face);
	}
	return changed && now_ms() >= state->message_until ? WRITING : MAKING_WAY;
}

/* Blank the rows that still show the time. */
static void blank_own_rows(struct face *face)
{
	struct line found;
	unsigned int row;

	for (row = 0; face->area.written >> row; row++) {
		area_read(&face->area, row, &found);
		if (line_same(&found, &face->rows[row].own))
			area_blank(&face->area, row);
	}
	put_out_colons(face);
}

/* Part of a big digit is of no use, so all rows make way together. */
static void show_big(struct face *face, const struct line *text, bool blinked)
{
	enum need most = NOTHING, need;
	unsigned int row;

	for (row = 0; row < face->area.rows; row++) {
		need = row_needs(face, row, text, blinked);
		most = need > most ? need : most;
	}
	if (most == WRITING)
		write_big(face, text);
	else if (most == MAKING_WAY)
		blank_own_rows(face);
}

/* Show @count rows of text, or one as big digits. @ms is how much of the second has gone. */
void face_show(struct face *face, struct line *rows, unsigned int count, long ms)
{
	bool dark = face->blink && ms >= BLINK_MS, blinked = dark != face->dark;
	unsigned int row;

	face->dark = dark;
	if (face->big) {
		show_big(face, &rows[0], blinked);
		return;
	}
	for (row = 0; row < count; row++)
		if (row_needs(face, row, &rows[row], blinked) == WRITING)
			write_small(face, row, &rows[row]);
	if (face->area.window)
		area_blank_rest(&face->area);
}

/* A face that stands still would show the wrong time. */
void face_remove(struct face *face)
{
	if (!face->area.window)
		blank_own_rows(face);
	area_give_back(&face->area);
}
