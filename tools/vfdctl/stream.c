// SPDX-License-Identifier: GPL-2.0
/*
 * Decide when a line of standard input is shown. One that has not ended is shown after
 * a moment, because progress output puts its CR in front. So are rows that have moved
 * up or been cleared, unless the rest of a screen comes first.
 */

#include "vfdctl.h"

/* The lines come one by one, as on a single row. */
void stream_open(struct stream *stream, struct area *area, bool escapes)
{
	input_open(&stream->input, "-");
	screen_open(&stream->screen, area, 1, escapes);
	stream->area = area;
	stream->escapes = escapes;
	stream->due = FOREVER;
	stream->text_at = -MOMENT_MS;

	/* Now, so that windows lie in the order in which their commands were started. */
	if (area->lasting)
		area_take(area);
}

/* Before the first line: let the lines fill all rows of the area. */
void stream_use_rows(struct stream *stream, bool paging)
{
	screen_open(&stream->screen, stream->area, stream->area->rows, stream->escapes);
	stream->screen.paging = paging;
}

static bool is_after_text(const struct stream *stream)
{
	return stream->byte_at - stream->text_at < MOMENT_MS;
}

/*
 * Blank lines right after text are a file's tail. They must not wipe the top row.
 * The screen itself holds back those that would move the rows up.
 */
static bool is_tail(const struct stream *stream)
{
	const struct screen *screen = &stream->screen;

	return !stream->next_row && !screen->row && screen->unshown <= BIT(0) && !screen->erased &&
	       is_after_text(stream);
}

/* Whether other rows have changed too, and more lines would make a whole screen of that. */
static bool is_part_of_screen(const struct screen *screen)
{
	return screen->unshown & ~BIT(screen->row) &&
	       (screen->term.cursor.moved_up || screen->row < screen->term.num_rows - 1);
}

/* Describe the line as it is now. False if the caller need not hear of it. */
static bool offer(struct stream *stream, bool whole)
{
	struct screen *screen = &stream->screen;
	bool wanted;

	screen_read(screen, screen->row, &stream->line);
	stream->changed = screen->changed;
	stream->cleared = screen->cleared;
	stream->whole = whole && stream->open;
	stream->fed = screen->broke && whole;

	wanted = !line_is_blank(&stream->line);
	if (wanted && stream->changed)
		stream->text_at = stream->byte_at;
	wanted = wanted || !is_tail(stream);

	stream->rows = 0;
	if (!is_part_of_screen(screen) || stream->input.ended || now_ms() >= stream->due) {
		stream->rows = screen->unshown;
		stream->due = FOREVER;
		screen->unshown = 0;
		screen->term.cursor.moved_up = 0;
	}
	stream->open &= !whole;
	screen->changed = false;
	screen->erased = false;
	screen->cleared = false;
	return wanted;
}

static bool take_line_end(struct stream *stream)
{
	bool wanted = offer(stream, true);

	if (!wanted)
		screen_repeat_row(&stream->screen);
	else if (stream->screen.term.num_rows == 1)
		stream->next_row = (stream->next_row + 1) % stream->area->rows;
	return wanted;
}

static void release_backslash(struct stream *stream)
{
	if (stream->backslash)
		screen_put(&stream->screen, '\\');
	stream->backslash = false;
	stream->open |= stream->screen.changed;
}

/* With --escapes, \n ends a line. So a backslash waits a moment for the next byte. */
static void put_byte(struct stream *stream, unsigned char byte)
{
	struct screen *screen = &stream->screen;

	if (stream->backslash && byte == 'n') {
		stream->backslash = false;
		screen_put(screen, '\n');
	} else if (stream->escapes && byte == '\\' && !stream->backslash &&
		   !vfd_escape_is_open(&screen->term.cursor.escape)) {
		stream->backslash = true;
	} else {
		release_backslash(stream);
		screen_put(screen, byte);
	}
}

/* Blanks before a CR only wipe the line for the text that follows, so they wait for it. */
static bool take_byte(struct stream *stream, unsigned char byte)
{
	struct screen *screen = &stream->screen;

	stream->byte_at = stream->input.idle_ms;
	screen->after_text = is_after_text(stream);
	put_byte(stream, byte);
	stream->open |= screen->changed;
	if ((screen->changed || stream->backslash) && stream->due == FOREVER)
		stream->due = now_ms() + MOMENT_MS;
	if (stream->backslash)
		return false;
	if (screen->broke)
		return take_line_end(stream);
	if (byte != '\r' || !stream->open)
		return false;

	screen_read(screen, screen->row, &stream->line);
	return !line_is_blank(&stream->line) && offer(stream, true);
}

static bool take_end(struct stream *stream)
{
	release_backslash(stream);
	screen_end(&stream->screen);
	stream->open |= stream->screen.changed;
	return (stream->open || stream->screen.unshown) && offer(stream, true);
}

/*
 * Wait for a line that has changed or ended, but only until @deadline. With
 * --for, the cells are given back whenever no line has come for that long.
 */
enum arrival stream_wait(struct stream *stream, long long deadline)
{
	struct area *area = stream->area;

	for (;;) {
		long long expiry = area->lasting ? FOREVER : area->until;
		long long first = earlier(deadline, earlier(stream->due, expiry));
		int next = input_next(&stream->input, first);

		if (next >= 0) {
			if (take_byte(stream, next))
				return ARRIVED;
			/* Endless input that holds no line must not outlast the deadline. */
			if (stream->input.at == stream->input.len && now_ms() >= deadline)
				return LATE;
		} else if (next == INPUT_END) {
			if (take_end(stream))
				return ARRIVED;
			if (area->lasting && area->for_ms >= 0)
				area->until = now_ms() + area->for_ms;
			return FINISHED;
		} else if (first == stream->due) {
			release_backslash(stream);
			if (offer(stream, false))
				return ARRIVED;
		} else if (first != deadline) {
			area_give_back(area);
			screen_restart(&stream->screen);
			stream->next_row = 0;
		} else {
			return LATE;
		}
	}
}

/* False at the end of the input. */
bool stream_next(struct stream *stream)
{
	return stream_wait(stream, FOREVER) == ARRIVED;
}
