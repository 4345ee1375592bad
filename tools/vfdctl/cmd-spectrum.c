// SPDX-License-Identifier: GPL-2.0
/* The spectrum command. It draws with block characters, so user glyphs stay as they are. */

#include <err.h>

#include "vfdctl.h"

/* While more lines are waiting, one is drawn only this often. */
#define BUSY_MS		20

/* What a cell shows for each height from 0 on. */
struct blocks {
	unsigned int full;
	const char *of[GLYPH_ROWS + 1];
};

/* If slots run out, the driver shows the nearest height, and keeps room for accents. */
static const struct blocks dots = { 7, { " ", "▁", "▂", "▃", "▅", "▆", "▇", "█" } };
static const struct blocks segments = { 3, { " ", "_", "=", "█" } };

struct spectrum {
	struct area area;
	const struct blocks *blocks;
	double max;
	struct line shown[ROWS_MAX];
};

static double choose_max(const char *text)
{
	double max;
	const char *end = scan_number(text, &max);

	if (!end || *end || !max)
		errx(BAD_INPUT, "--max takes a number above 0, such as 1000, not '%s'", text);
	return max;
}

/* A cell has the highest of several values, so that no peak is lost, or shares one. */
static unsigned int height_of(const struct spectrum *spectrum, const struct numbers *numbers,
			      unsigned int cell)
{
	unsigned int width = spectrum->area.width;
	size_t at = cell * numbers->count / width, end = (cell + 1) * numbers->count / width;
	double value = numbers->values[at];

	for (; at < end; at++)
		if (numbers->values[at] > value)
			value = numbers->values[at];
	value = value < 0 ? 0 : value > spectrum->max ? 1 : value / spectrum->max;
	return value * spectrum->area.rows * spectrum->blocks->full + 0.5;
}

static void draw(struct spectrum *spectrum, const struct numbers *numbers)
{
	unsigned int full = spectrum->blocks->full, cell, row, left, part;
	struct area *area = &spectrum->area;
	struct line rows[ROWS_MAX];

	for (row = 0; row < area->rows; row++)
		line_clear(&rows[row]);
	for (cell = 0; cell < area->width; cell++) {
		left = height_of(spectrum, numbers, cell);
		for (row = area->rows; row--; left -= part) {
			part = left < full ? left : full;
			line_puts(&rows[row], spectrum->blocks->of[part]);
		}
	}

	/* Nobody else writes to a window, so silence costs the driver nothing there. */
	area_renew(area);
	for (row = 0; row < area->rows; row++) {
		if (area->window && area->written >> row & 1 &&
		    line_same(&rows[row], &spectrum->shown[row]))
			continue;
		area_show(area, row, &rows[row], LEFT);
		line_clear(&spectrum->shown[row]);
		line_add(&spectrum->shown[row], rows[row].bytes, rows[row].len);
	}
}

/* Only the newest of the lines that are waiting is drawn. */
static void follow_input(struct spectrum *spectrum, struct number_reader *reader)
{
	struct area *area = &spectrum->area;
	long long due = FOREVER;
	enum arrival arrival;

	do {
		long long expiry = area->lasting ? FOREVER : area->until;

		arrival = numbers_read(reader, due == FOREVER ? expiry : 0);
		if (arrival == ARRIVED && due == FOREVER) {
			due = now_ms() + BUSY_MS;
		} else if (due != FOREVER && (arrival != ARRIVED || now_ms() >= due)) {
			draw(spectrum, &reader->newest);
			due = FOREVER;
		} else if (arrival == LATE) {
			area_give_back(area);
		}
	} while (arrival != FINISHED);
}

enum status cmd_spectrum(const struct display *vfd, const struct args *args)
{
	static struct number_reader reader;
	static struct spectrum spectrum;
	struct area *area = &spectrum.area;

	area_choose(area, vfd, args, true);
	spectrum.max = choose_max(args->option[OPT_MAX] ?: "100");
	spectrum.blocks = vfd->info.features & VFD_FEATURE_GLYPHS ? &dots : &segments;
	warn_if_hidden(vfd);

	input_open(&reader.input, "-");
	if (area->lasting)
		area_take(area);
	follow_input(&spectrum, &reader);
	if (area->lasting)
		area_renew(area);
	area_finish(area);
	return reader.skipped ? BAD_INPUT : OK;
}
