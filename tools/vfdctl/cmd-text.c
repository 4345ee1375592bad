// SPDX-License-Identifier: GPL-2.0
/* The text and clear commands. */

#include <err.h>
#include <stdlib.h>
#include <string.h>

#include "vfdctl.h"

#define PAGE_MS		3000

struct text {
	struct area area;
	struct style style;
	struct stream stream;
	struct message message;
	bool reading;		/* more messages may come */
	enum status status;
};

/* With --wait, what is on the glass passes once, and stands for at least the time of --for. */
static void let_it_be_read(const struct text *text)
{
	if (!text->style.wait)
		return;
	area_wait_for_pass(&text->area);
	if (text->area.for_ms >= 0)
		wait_for(-1, text->area.until);
}

/* Show the rows that have changed. A line that is too long leaves a single row as it was. */
static bool show_rows(struct text *text)
{
	const struct screen *screen = &text->stream.screen;
	struct line line;
	unsigned int row;
	bool shown = false;

	for (row = 0; row < screen->term.num_rows; row++) {
		if (!(text->stream.rows & BIT(row)))
			continue;
		screen_read(screen, row, &line);
		if (!style_prepare(&text->style, &text->area, &line)) {
			if (text->stream.rows == BIT(row))
				continue;
			line_clear(&line);
		}
		style_show_line(&text->style, &text->area, row, &line);
		shown = true;
	}
	return shown;
}

static void skip_line(struct text *text)
{
	if (text->stream.whole) {
		warn_too_long(&text->stream);
		text->status = BAD_INPUT;
	}
	if (text->stream.fed)
		screen_drop_line(&text->stream.screen);
}

static void follow_lines(struct text *text)
{
	struct stream *stream = &text->stream;
	struct screen *screen = &stream->screen;
	struct area *area = &text->area;
	bool unread = false;

	stream_open(stream, area, text->style.escapes);
	if (!text->style.big)
		stream_use_rows(stream, text->style.wait);
	while (stream_next(stream)) {
		stream->next_row = 0;
		unread |= show_rows(text);
		if (stream->line.too_long && !text->style.cut)
			skip_line(text);
		if (area->window)
			area_blank_rest(area);
		if (unread && stream->whole && screen->row == screen->term.num_rows - 1) {
			let_it_be_read(text);
			unread = false;
		}
	}
	/* Input without a line is an empty one, but no reason to cover anything with a window. */
	if (!area->written && !area->window && text->status == OK)
		area_blank(area, 0);
	area_blank_rest(area);
	if (unread)
		let_it_be_read(text);
}

/* True if a new message has come by the deadline. */
static bool next_message(struct text *text, long long deadline)
{
	enum arrival arrival = FINISHED;

	if (text->reading)
		arrival = message_read(&text->message, &text->stream, &text->style, deadline);
	text->reading &= !text->stream.input.ended;
	return arrival == ARRIVED;
}

/* Let a page stand for its time. True if a new message has cut that short. */
static bool let_page_stand(struct text *text)
{
	long long end = text->area.for_ms > 0 ? text->area.until : now_ms() + PAGE_MS;

	if (text->style.replace && next_message(text, end))
		return true;
	wait_for(-1, end);
	return false;
}

/* Pages go round for as long as the command has to run anyway, but never with --for. */
static bool goes_round(const struct text *text)
{
	return text->area.for_ms < 0 && (text->reading || text->area.window);
}

/* Show the message, page by page. True if there is a new one after it. */
static bool show_message(struct text *text)
{
	size_t at = 0, next;

	for (;; at = next) {
		next = style_show_page(&text->style, &text->area, &text->message, at);
		if (text->message.overflowed)
			warnx("%s:%lu: lines were left out: a row holds %d bytes of UTF-8",
			      text->stream.input.name, text->stream.input.number, TEXT_MAX);
		if (text->message.overflowed || text->message.skipped)
			text->status = BAD_INPUT;
		let_it_be_read(text);
		if (!next && !at)
			return next_message(text, FOREVER);
		if (!next && !text->reading && !goes_round(text))
			return false;
		if (let_page_stand(text))
			return true;
		if (next)
			continue;
		if (next_message(text, text->area.for_ms < 0 ? now_ms() : FOREVER))
			return true;
		if (!goes_round(text))
			return false;
	}
}

static void follow_messages(struct text *text)
{
	stream_open(&text->stream, &text->area, text->style.escapes);
	text->reading = true;
	/* Input without a line is an empty message, but no reason to open a window. */
	if (next_message(text, FOREVER) || !text->area.window)
		while (show_message(text))
			;
}

static char *join_words(const struct args *args)
{
	char *words;
	size_t size;
	FILE *file = open_memstream(&words, &size);
	int i;

	for (i = 0; file && i < args->count; i++)
		fprintf(file, "%s%s", i ? " " : "", args->words[i]);
	if (!file || fclose(file))
		err(FAILED, "cannot join the words");
	return words;
}

static void prepare_words(const struct text *text, struct line *line)
{
	if (!style_prepare(&text->style, &text->area, line))
		errx(BAD_INPUT, "shorten the text: a line holds %d bytes of UTF-8", TEXT_MAX);
}

static void show_words(struct text *text, const char *words)
{
	struct area *area = &text->area;
	struct line rows[ROWS_MAX];
	unsigned int count, row;

	count = plain_rows(area, words, text->style.escapes, rows,
			   text->style.big ? 1 : area->rows);
	for (row = 0; row < count; row++)
		prepare_words(text, &rows[row]);
	for (row = 0; row < count; row++)
		style_show_line(&text->style, area, row, &rows[row]);
	area_blank_rest(area);
	let_it_be_read(text);
}

static void wrap_words(struct text *text, char *words)
{
	struct line line;

	while (words) {
		if (message_is_full(&text->message))
			errx(BAD_INPUT, "shorten the text, or give it on standard input");
		plain_rows(&text->area, strsep(&words, "\n"), text->style.escapes, &line, 1);
		prepare_words(text, &line);
		message_put(&text->message, &line, true);
	}
	show_message(text);
}

enum status cmd_text(const struct display *vfd, const struct args *args)
{
	char *words = join_words(args);
	static struct text text;

	style_choose(&text.style, args);
	area_choose(&text.area, vfd, args, text.style.big || text.style.wrap);
	if (args->option[OPT_BLINK]) {
		args_exclude(args, OPT_BLINK, OPT_KEEP);
		area_use_window(&text.area);
		blink_start(&text.area);
	}
	warn_if_hidden(vfd);
	if (text.style.escapes)
		expand_newlines(words);

	if (args->count && text.style.wrap)
		wrap_words(&text, words);
	else if (args->count)
		show_words(&text, words);
	else if (text.style.wrap || text.style.replace)
		follow_messages(&text);
	else
		follow_lines(&text);
	free(words);
	area_finish(&text.area);
	return text.status;
}

enum status cmd_clear(const struct display *vfd, const struct args *args)
{
	struct area area;

	area_choose(&area, vfd, args, false);
	area_blank(&area, 0);
	area_blank_rest(&area);
	if (args->option[OPT_ALL])
		icons_set(vfd, icons_all(vfd), 0);
	return OK;
}
