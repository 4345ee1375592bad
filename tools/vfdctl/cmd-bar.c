// SPDX-License-Identifier: GPL-2.0
/* The bar command. It draws with block characters, so user glyphs stay as they are. */

#include <err.h>
#include <string.h>

#include "vfdctl.h"

struct bar {
	struct area area;
	struct line label;
	unsigned int cells;
	double empty, full;	/* the plain numbers at its ends */
	const char *advice;	/* for a bad value */
};

static const char * const dot_blocks[] = { "▎", "▍", "▋", "▊", "█" };
static const char * const segment_blocks[] = { "*" };

static const char *skip_blanks(const char *text)
{
	return text ? text + strspn(text, " \t\r\n") : NULL;
}

static void choose_range(struct bar *bar, const char *text)
{
	const char *end = scan_signed(text ?: "0:100", &bar->empty);

	end = end && *end == ':' ? scan_signed(end + 1, &bar->full) : NULL;
	if (!end || *end || bar->empty == bar->full)
		errx(BAD_INPUT, "--range takes two different numbers, such as -60:0, not '%s'",
		     text);
	bar->advice = text ? "give a number such as -12.5" :
			     "give a percentage such as 42 or 42.5%, or a share such as 3/8";
}

/* A value past either end is a full or an empty bar: a meter may overshoot. */
static bool parse_share(const struct bar *bar, const char *text, double *share)
{
	double part, whole = 100;

	text = skip_blanks(scan_signed(skip_blanks(text), &part));
	if (text && *text == '/') {
		text = skip_blanks(scan_number(skip_blanks(text + 1), &whole));
	} else if (text && *text == '%') {
		text = skip_blanks(text + 1);
	} else {
		part -= bar->empty;
		whole = bar->full - bar->empty;
	}
	if (!text || *text || !whole)
		return false;

	part /= whole;
	*share = part < 0 ? 0 : part > 1 ? 1 : part;
	return true;
}

static void draw(struct bar *bar, double share)
{
	struct area *area = &bar->area;
	bool dots = area->vfd->info.features & VFD_FEATURE_GLYPHS;
	const char * const *blocks = dots ? dot_blocks : segment_blocks;
	unsigned int per_cell = dots ? COUNT(dot_blocks) : COUNT(segment_blocks), left, width;
	struct line line = bar->label;

	for (left = share * bar->cells * per_cell + 0.5; left; left -= width) {
		width = left < per_cell ? left : per_cell;
		line_puts(&line, blocks[width - 1]);
	}
	if (!area_show(area, 0, &line, LEFT))
		errx(BAD_INPUT, "shorten the label: a line holds %d bytes of UTF-8", TEXT_MAX);
	area_blank_rest(area);
}

/* Measured with a cell of bar after it, since the label's last blanks count only then. */
static unsigned int cells_after(const struct area *area, const struct line *label)
{
	struct line line = *label;
	unsigned int cells;

	line_puts(&line, segment_blocks[0]);
	cells = line_cells(area->vfd, &line);
	if (cells > area->width || line.too_long)
		errx(BAD_INPUT, "shorten the label: it leaves none of the %u cells for the bar",
		     area->width);
	return area->width - cells + 1;
}

static enum status follow_input(struct bar *bar)
{
	static struct stream stream;
	const struct line *value = &stream.line;
	enum status status = OK;
	double share;

	stream_open(&stream, &bar->area, false);
	while (stream_next(&stream)) {
		if (line_is_blank(value))
			continue;
		if (!value->too_long && strlen(value->bytes) == value->len &&
		    parse_share(bar, value->bytes, &share)) {
			if (stream.changed)
				draw(bar, share);
		} else if (stream.whole) {
			warnx("%s:%lu: skipped; %s", stream.input.name, stream.input.number,
			      bar->advice);
			status = BAD_INPUT;
		}
	}
	return status;
}

enum status cmd_bar(const struct display *vfd, const struct args *args)
{
	enum status status = OK;
	struct bar bar;
	double share;

	area_choose(&bar.area, vfd, args, false);
	choose_range(&bar, args->option[OPT_RANGE]);
	plain_rows(&bar.area, args->option[OPT_LABEL] ?: "", true, &bar.label, 1);
	bar.cells = cells_after(&bar.area, &bar.label);
	if (args->count && !parse_share(&bar, args->words[0], &share))
		errx(BAD_INPUT, "bad value '%s'; %s", args->words[0], bar.advice);

	warn_if_hidden(vfd);
	if (args->count)
		draw(&bar, share);
	else
		status = follow_input(&bar);
	area_finish(&bar.area);
	return status;
}
