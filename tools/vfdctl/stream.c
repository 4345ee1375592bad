// SPDX-License-Identifier: GPL-2.0
/*
 * Decide when a line of standard input is shown, and in which row. LF goes on to
 * the next row and CR stays, as on the device. A line that has not ended is shown
 * after a moment, because progress output puts its CR in front.
 */

#include "vfdctl.h"

void stream_open(struct stream *stream, struct area *area, bool all_glyphs)
{
	input_open(&stream->input, "-");
	stream->area = area;
	stream->terminal.area = area;
	stream->terminal.all_glyphs = all_glyphs;
	stream->due = FOREVER;
	stream->text_at = -MOMENT_MS;

	/* Now, so that windows lie in the order in which their commands were started. */
	if (area->lasting)
		area_take(area);
}

/* Blank lines right after text are a file's tail. They must not wipe the top row. */
static bool is_tail(const struct stream *stream)
{
	return !stream->row && !stream->terminal.erased &&
	       stream->byte_at - stream->text_at < MOMENT_MS;
}

/* Describe the line as it is now. False if the caller need not hear of it. */
static bool offer(struct stream *stream, bool whole)
{
	struct terminal *terminal = &stream->terminal;
	bool wanted;

	terminal_read(terminal, &stream->line);
	if (terminal->went_home)
		stream->next_row = 0;
	stream->row = stream->next_row;
	stream->changed = terminal->changed;
	stream->whole = whole && stream->open;
	stream->fed = false;

	wanted = !line_is_blank(&stream->line);
	if (wanted && stream->changed)
		stream->text_at = stream->byte_at;
	wanted = wanted || !is_tail(stream);

	stream->open &= !whole;
	stream->due = FOREVER;
	terminal->changed = false;
	terminal->erased = false;
	terminal->went_home = false;
	return wanted;
}

static bool take_line_feed(struct stream *stream)
{
	bool wanted;

	/* An empty line is news too, but the LF of a CRLF is not. */
	if (!stream->terminal.count) {
		stream->terminal.changed = true;
		stream->open = true;
	}
	wanted = offer(stream, true);
	stream->fed = true;
	if (wanted)
		stream->next_row = (stream->row + 1) % stream->area->rows;
	terminal_new_line(&stream->terminal);
	return wanted;
}

/* Blanks before a CR only wipe the line for the text that follows, so they wait for it. */
static bool take_byte(struct stream *stream, unsigned char byte)
{
	struct terminal *terminal = &stream->terminal;

	stream->byte_at = stream->input.idle_ms;
	if (byte == '\n')
		return take_line_feed(stream);

	terminal_put(terminal, byte);
	stream->open |= terminal->changed;
	if (terminal->broke)
		return take_line_feed(stream);
	if (terminal->changed && stream->due == FOREVER)
		stream->due = now_ms() + MOMENT_MS;
	if (byte != '\r' || !stream->open)
		return false;

	terminal_read(terminal, &stream->line);
	return !line_is_blank(&stream->line) && offer(stream, true);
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
			if (stream->open && offer(stream, true))
				return ARRIVED;
			if (area->lasting && area->for_ms >= 0)
				area->until = now_ms() + area->for_ms;
			return FINISHED;
		} else if (first == stream->due) {
			if (offer(stream, false))
				return ARRIVED;
		} else if (first != deadline) {
			area_give_back(area);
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
