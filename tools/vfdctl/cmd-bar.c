// SPDX-License-Identifier: GPL-2.0
/* The bar command. It draws with block characters, so user glyphs stay as they are. */

#include <err.h>
#include <string.h>

#include "vfdctl.h"

#define VALUES	"give a percentage such as 42 or 42.5%%, or a share such as 3/8"

static const char * const dot_blocks[] = { "▎", "▍", "▋", "▊", "█" };
static const char * const segment_blocks[] = { "*" };

static const char *skip_blanks(const char *text)
{
	return text ? text + strspn(text, " \t\r\n") : NULL;
}

/* A value past either end is a full or an empty bar: a meter may overshoot. */
static bool parse_share(const char *text, double *share)
{
	double part, whole = 100;
	bool negative;

	text = skip_blanks(text);
	negative = *text == '-';
	text = skip_blanks(scan_number(text + (negative || *text == '+'), &part));
	if (text && *text == '/')
		text = skip_blanks(scan_number(skip_blanks(text + 1), &whole));
	else if (text && *text == '%')
		text = skip_blanks(text + 1);
	if (!text || *text || !whole)
		return false;

	*share = negative ? 0 : part > whole ? 1 : part / whole;
	return true;
}

static bool draw(const struct display *vfd, const struct line *label, unsigned int cells,
		 const char *value)
{
	bool dots = vfd->info.features & VFD_FEATURE_GLYPHS;
	const char * const *blocks = dots ? dot_blocks : segment_blocks;
	unsigned int per_cell = dots ? COUNT(dot_blocks) : COUNT(segment_blocks), left, width;
	struct line line = *label;
	double share;

	if (!parse_share(value, &share))
		return false;
	for (left = share * cells * per_cell + 0.5; left; left -= width) {
		width = left < per_cell ? left : per_cell;
		line_puts(&line, blocks[width - 1]);
	}
	return line_show(vfd, &line, LEFT);
}

enum status cmd_bar(const struct display *vfd, const struct args *args)
{
	struct line label = {}, value;
	enum status status = OK;
	struct reader reader;
	int cells;

	line_puts(&label, args->option[OPT_LABEL] ?: "");
	line_make_plain(&label);
	cells = vfd->info.num_chars - line_cells(vfd, &label);
	if (cells <= 0 || label.too_long)
		errx(BAD_INPUT, "shorten the label: it leaves none of the %u cells for the bar",
		     vfd->info.num_chars);

	if (args->count) {
		if (!draw(vfd, &label, cells, args->words[0]))
			errx(BAD_INPUT, "bad value '%s'; " VALUES, args->words[0]);
		return OK;
	}

	reader_open(&reader, "-");
	while (reader_next(&reader, &value)) {
		if (strspn(value.bytes, " \t") == value.len)
			continue;
		if (value.too_long || strlen(value.bytes) < value.len ||
		    !draw(vfd, &label, cells, value.bytes)) {
			warnx("%s:%lu: skipped; " VALUES, reader.name, reader.number);
			status = BAD_INPUT;
		}
	}
	return status;
}
