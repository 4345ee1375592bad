// SPDX-License-Identifier: GPL-2.0
/* A message is the lines that belong together: a command's words, or one piece of input. */

#include <string.h>

#include "vfdctl.h"

/* Input that never pauses is still shown this often. */
#define GATHER_MS	250

void message_clear(struct message *message)
{
	message->len = 0;
	message->ended = 0;
	message->skipped = false;
	message->overflowed = false;
}

bool message_is_full(const struct message *message)
{
	return message->ended + TEXT_MAX + 1 > sizeof(message->bytes);
}

/* Put @line in the place of the last one, or after it if that has ended. It must not be full. */
void message_put(struct message *message, const struct line *line, bool ended)
{
	memcpy(message->bytes + message->ended, line->bytes, line->len);
	message->len = message->ended + line->len;
	message->bytes[message->len++] = '\n';
	if (ended)
		message->ended = message->len;
}

/* Copy the line from @at to its end, and return where the next one starts. */
size_t message_line(const struct message *message, size_t at, struct line *line)
{
	const char *start = message->bytes + at;
	const char *end = memchr(start, '\n', message->len - at);

	line_clear(line);
	line_add(line, start, end - start);
	return at + line->len + 1;
}

/* Where the next line with text starts, from @at on, or the message's length. */
size_t message_skip_blank(const struct message *message, size_t at)
{
	struct line line;
	size_t next;

	for (; at < message->len; at = next) {
		next = message_line(message, at, &line);
		if (!line_is_blank(&line))
			break;
	}
	return at;
}

/* False if the line has ended, and is too long. It then counts as empty. */
static bool take_line(struct message *message, struct stream *stream, const struct style *style)
{
	bool fits = style_prepare(style, stream->area, &stream->line);

	if (stream->cleared && !style->wrap)
		message_clear(message);
	if (!fits)
		line_clear(&stream->line);
	message_put(message, &stream->line, stream->fed);
	return fits || !stream->whole;
}

/*
 * Wait until @deadline for a line, and take it with all that follow it at once.
 * They replace the message, unless its last line has had no LF yet.
 */
enum arrival message_read(struct message *message, struct stream *stream,
			  const struct style *style, long long deadline)
{
	enum arrival arrival;
	long long limit;

	if (message->ended == message->len)
		stream->next_row = 0;
	arrival = stream_wait(stream, deadline);
	if (arrival != ARRIVED)
		return arrival;
	if (message->ended == message->len)
		message_clear(message);

	limit = stream->input.regular ? FOREVER : now_ms() + GATHER_MS;
	do {
		if (!take_line(message, stream, style)) {
			warn_too_long(stream);
			message->skipped = true;
		}
	} while ((stream->whole || stream->fed) && !message_is_full(message) && now_ms() < limit &&
		 stream_wait(stream, now_ms() + MOMENT_MS) == ARRIVED);
	return ARRIVED;
}

/* Add all lines up to the end of the input. False if @deadline came first, or too much did. */
bool message_read_all(struct message *message, struct stream *stream, const struct style *style,
		      long long deadline)
{
	while (!message_is_full(message) && now_ms() < deadline) {
		enum arrival arrival = stream_wait(stream, earlier(deadline, now_ms() + MOMENT_MS));

		if (arrival == FINISHED)
			return true;
		if (arrival == ARRIVED) {
			message->skipped |= !take_line(message, stream, style);
		} else if (stream->screen.too_long && !stream->screen.broke) {
			message->skipped = true;
			break;
		}
	}
	return false;
}
