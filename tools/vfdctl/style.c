// SPDX-License-Identifier: GPL-2.0
/* The options that say how text is shown, and showing a message with them. */

#include <err.h>
#include <string.h>

#include "vfdctl.h"

void style_choose(struct style *style, const struct args *args)
{
	args_exclude(args, OPT_BIG, OPT_WRAP);
	*style = (struct style){
		.align = align_option(args, LEFT),
		.big = args->option[OPT_BIG],
		.cut = args->option[OPT_CUT],
		.escapes = args->option[OPT_ESCAPES],
		.replace = args->option[OPT_REPLACE],
		.wait = args->option[OPT_WAIT],
		.wrap = args->option[OPT_WRAP],
	};
}

/* Turn \0 to \7 into user glyphs and \\ into \. Any other backslash is text. */
static void expand_glyphs(struct line *line)
{
	size_t from, len = 0;

	for (from = 0; from < line->len; from++) {
		char byte = line->bytes[from], next = line->bytes[from + 1];

		if (byte == '\\' && next && strchr("01234567\\", next)) {
			byte = next == '\\' ? next : next - '0';
			from++;
		}
		line->bytes[len++] = byte;
	}
	line->len = len;
	line->bytes[len] = '\0';
}

/* False if the driver will not take so much text. */
bool style_prepare(const struct style *style, const struct area *area, struct line *line)
{
	if (style->escapes)
		expand_glyphs(line);
	if (style->align == CENTER)
		line_trim(line);
	if (style->cut && !style->wrap)
		line_cut(area->vfd, line, area->width);
	return !line->too_long;
}

void warn_too_long(const struct stream *stream)
{
	warnx("%s:%lu: skipped: a line holds %d bytes of UTF-8", stream->input.name,
	      stream->input.number, TEXT_MAX);
}

/* Show a line that is prepared. A big one takes all rows. */
void style_show_line(const struct style *style, struct area *area, unsigned int row,
		     const struct line *line)
{
	struct line rows[ROWS_MAX];

	if (!style->big) {
		area_show(area, row, line, style->align);
		return;
	}
	big_draw(area, line, style->align, rows);
	for (row = 0; row < area->rows; row++)
		area_show(area, row, &rows[row], LEFT);
}

/* Make one line of those from @at on, with blanks between them. */
static void join_rest(struct message *message, size_t at, struct line *joined)
{
	struct line line, longer;

	line_clear(joined);
	while ((at = message_skip_blank(message, at)) < message->len) {
		at = message_line(message, at, &line);
		longer = *joined;
		line_puts(&longer, joined->len ? " " : "");
		line_add(&longer, line.bytes, line.len);
		if (longer.too_long) {
			message->overflowed = true;
			return;
		}
		*joined = longer;
	}
}

static void show_joined(const struct style *style, struct area *area, struct message *message)
{
	unsigned int row, last = style->big ? 0 : area->rows - 1;
	struct line line;
	size_t at = 0;

	for (row = 0; row < last; row++) {
		line_clear(&line);
		if (at < message->len)
			at = message_line(message, at, &line);
		style_show_line(style, area, row, &line);
	}
	join_rest(message, at, &line);
	if (style->cut) {
		line_cut(area->vfd, &line, area->width);
		message->overflowed = false;
	}
	style_show_line(style, area, last, &line);
}

static size_t show_wrapped(const struct style *style, struct area *area,
			   const struct message *message, size_t at)
{
	struct line line;
	unsigned int row;

	for (row = 0; row < area->rows; row++) {
		line_clear(&line);
		at = message_skip_blank(message, at);
		if (at < message->len) {
			message_line(message, at, &line);
			at += wrap_row(area->vfd, &line, area->width);
		}
		style_show_line(style, area, row, &line);
	}
	return message_skip_blank(message, at);
}

/* Fill every row with the page that starts at @at. Returns the next one's start, or 0. */
size_t style_show_page(const struct style *style, struct area *area, struct message *message,
		       size_t at)
{
	if (!style->wrap) {
		show_joined(style, area, message);
		return 0;
	}
	at = show_wrapped(style, area, message, at);
	return at < message->len && !style->cut ? at : 0;
}
