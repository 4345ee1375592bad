// SPDX-License-Identifier: GPL-2.0
/* From a tube's report to what glows. */
#include <err.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "glass.h"

#define FULL_BLOCK	0x2588
#define SLOTS		8
#define FULL_GRAY	240.0

/* @text has a NUL in place of each line's end. */
struct report {
	const char *path;
	char text[4096];
	size_t length;
};

static const char *value(const struct report *report, const char *key)
{
	const char *end = report->text + report->length;
	size_t length = strlen(key);

	for (const char *line = report->text; line < end; line += strlen(line) + 1)
		if (!strncmp(line, key, length) && (line[length] == ' ' || !line[length]))
			return line + length + !!line[length];
	errx(1, "%s is not a vfd-sim report: it has no \"%s\"", report->path, key);
}

static int number(const struct report *report, const char *key)
{
	return atoi(value(report, key));
}

/* Reads up to @room bytes in hex, with or without blanks between them. */
static int hex_bytes(const char *text, unsigned char *bytes, int room)
{
	int count = 0, used;

	while (count < room && sscanf(text, "%2hhx%n", &bytes[count], &used) == 1) {
		text += used;
		count++;
	}
	return count;
}

static void read_cells(const struct report *report, struct glass *glass, bool all_on)
{
	const char *points = value(report, "points"), *gray = value(report, "gray_cells");
	unsigned char codes[MAX_CELLS], cgram[SLOTS * COLUMNS];
	const struct model *model = glass->model;
	size_t count = hex_bytes(value(report, "cells"), codes, MAX_CELLS);

	if (!count || strlen(points) != count || strlen(gray) != count ||
	    hex_bytes(value(report, "cgram"), cgram, sizeof(cgram)) != sizeof(cgram))
		errx(1, "%s: cells, points, gray_cells or cgram has a wrong length", report->path);
	glass->num_cells = count;

	for (size_t i = 0; i < count; i++) {
		struct cell *cell = &glass->cells[i];
		unsigned char code = codes[i];

		cell->light = (double)glass->brightness / glass->max_brightness;
		if (gray[i] == '1')
			cell->light *= number(report, "gray_levels") / FULL_GRAY;
		if (!glass->lit || all_on) {
			cell->character = glass->lit ? FULL_BLOCK : ' ';
			cell->point = glass->lit && model->points;
			cell->tail = cell->point;
		} else {
			if (code >= SLOTS || model->segments)
				cell->character = utf8_at(model->rom[code / 16] ?: "", code % 16);
			cell->point = strchr(".,", points[i]);
			cell->tail = strchr("',", points[i]);
		}

		if (model->segments) {
			cell->segments = font_segments(cell->character);
			segment_dots(cell->segments, cell->columns);
		} else if (cell->character) {
			font_dots(cell->character, cell->columns);
		} else {
			memcpy(cell->columns, &cgram[code * COLUMNS], COLUMNS);
		}
	}
}

static bool has_word(const char *list, const char *word)
{
	while (*list) {
		size_t length = strcspn(list, " ");

		if (length == strlen(word) && !strncmp(list, word, length))
			return true;
		list += length + !!list[length];
	}
	return false;
}

static void read_icons(const struct report *report, struct glass *glass, bool all_on)
{
	const char *names = value(report, "all_icons"), *lit = value(report, "icons");
	struct icon *icon = glass->icons;
	int used;

	while (glass->num_icons < MAX_ICONS && sscanf(names, "%15s%n", icon->name, &used) == 1) {
		icon->on = glass->lit && (all_on || has_word(lit, icon->name));
		names += used;
		glass->num_icons++;
		icon++;
	}
}

void read_report(const char *path, struct glass *glass)
{
	struct report report = { .path = path };
	FILE *file = fopen(path, "r");

	if (!file)
		err(1, "%s", path);
	report.length = fread(report.text, 1, sizeof(report.text) - 1, file);
	if (ferror(file))
		err(1, "%s", path);
	fclose(file);
	for (char *end = report.text; (end = strchr(end, '\n'));)
		*end++ = '\0';

	memset(glass, 0, sizeof(*glass));
	glass->model = find_model(value(&report, "model"));
	if (!glass->model)
		errx(1, "%s: unknown model %s", path, value(&report, "model"));
	glass->lit = number(&report, "lit");
	glass->brightness = number(&report, "brightness");
	glass->max_brightness = number(&report, "max_brightness");
	if (glass->max_brightness < 1)
		errx(1, "%s: max_brightness must be at least 1", path);
	snprintf(glass->broken, sizeof(glass->broken), "%s", value(&report, "broken"));
	read_cells(&report, glass, number(&report, "all_on"));
	read_icons(&report, glass, number(&report, "all_on"));
}
