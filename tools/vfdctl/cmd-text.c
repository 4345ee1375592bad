// SPDX-License-Identifier: GPL-2.0
/* The text and clear commands. */

#include <err.h>
#include <string.h>

#include "vfdctl.h"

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
}

static bool show(const struct display *vfd, const struct args *args, struct line *line,
		 enum align align)
{
	line_make_plain(line);
	if (args->option[OPT_ESCAPES])
		expand_glyphs(line);
	return line_show(vfd, line, align);
}

static enum status follow_input(const struct display *vfd, const struct args *args,
				enum align align)
{
	enum status status = OK;
	struct reader reader;
	struct line line;

	reader_open(&reader, "-");
	while (reader_next(&reader, &line)) {
		if (!show(vfd, args, &line, align)) {
			warnx("%s:%lu: skipped: a line holds %d bytes of UTF-8",
			      reader.name, reader.number, TEXT_MAX);
			status = BAD_INPUT;
		}
	}
	return status;
}

enum status cmd_text(const struct display *vfd, const struct args *args)
{
	enum align align = align_option(args, LEFT);
	struct line line = {};
	int i;

	if (!args->count)
		return follow_input(vfd, args, align);

	for (i = 0; i < args->count; i++) {
		line_puts(&line, i ? " " : "");
		line_puts(&line, args->words[i]);
	}
	if (!show(vfd, args, &line, align))
		errx(BAD_INPUT, "shorten the text: a line holds %d bytes of UTF-8", TEXT_MAX);
	return OK;
}

enum status cmd_clear(const struct display *vfd, const struct args *args)
{
	line_clear_display(vfd);
	if (args->option[OPT_ALL])
		icons_set(vfd, icons_all(vfd), 0);
	return OK;
}
