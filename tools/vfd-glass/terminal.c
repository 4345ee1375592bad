// SPDX-License-Identifier: GPL-2.0
/* The glass in a terminal: as text, or dot by dot. */
#include <stdio.h>
#include <string.h>

#include "glass.h"

#define PITCH		(COLUMNS + 1)
#define BRAILLE_BLANK	0x2800
#define UNLIT_ICON	"\033[38;5;239m"
#define LIT_ICON	"\033[38;5;50m"

void print_text(const struct glass *glass)
{
	for (int i = 0; i < glass->num_cells; i++) {
		const struct cell *cell = &glass->cells[i];
		const unsigned char *c = cell->columns;

		if (cell->character)
			put_utf8(cell->character);
		else
			printf("{%02x%02x%02x%02x%02x}", c[0], c[1], c[2], c[3], c[4]);
		if (cell->point || cell->tail)
			putchar(!cell->tail ? '.' : cell->point ? ',' : '\'');
	}
	putchar('\n');
}

/* The point is in the gap after its cell, with the comma's tail below it. */
static bool dot(const struct glass *glass, int x, int y)
{
	const struct cell *cell = &glass->cells[x / PITCH];

	x %= PITCH;
	if (y < ROWS)
		return x < COLUMNS && cell->columns[x] >> y & 1;
	if (y == ROWS)
		return x == COLUMNS && cell->point;
	return y == ROWS + 1 && x == COLUMNS - 1 && cell->tail;
}

static char32_t half_blocks(const struct glass *glass, int x, int y)
{
	return utf8_at(" ▀▄█", dot(glass, x, y) | dot(glass, x, y + 1) << 1);
}

static char32_t braille(const struct glass *glass, int x, int y)
{
	static const int bits[4][2] = { { 0, 3 }, { 1, 4 }, { 2, 5 }, { 6, 7 } };
	char32_t pattern = BRAILLE_BLANK;

	for (int i = 0; i < 8; i++)
		pattern |= dot(glass, x + i % 2, y + i / 2) << bits[i / 2][i % 2];
	return pattern;
}

static void end_line(bool colour)
{
	fputs(colour ? "\033[0m\033[K\n" : "\n", stdout);
}

static int print_cells(const struct glass *glass, int width, bool colour)
{
	static const int shades[] = { 23, 30, 37, 44, 50 };
	int height = glass->model->points ? ROWS + 2 : ROWS;
	bool wide = glass->num_cells * PITCH <= width;
	int lines = 0;

	for (int y = 0; y < height; y += wide ? 2 : 4, lines++) {
		for (int x = 0; x < glass->num_cells * PITCH; x += wide ? 1 : 2) {
			double light = glass->cells[x / PITCH].light;
			size_t shade = light * (COUNT(shades) - 1) + 0.5;

			if (colour && x % PITCH == 0)
				printf("\033[48;5;16;38;5;%dm", shades[shade % COUNT(shades)]);
			put_utf8(wide ? half_blocks(glass, x, y) : braille(glass, x, y));
		}
		end_line(colour);
	}
	return lines;
}

/* In colour every icon is there, dim or bright; without, only the lit ones are. */
static int print_icons(const struct glass *glass, int width, bool colour)
{
	int column = 0, lines = 0;

	for (int i = 0; i < glass->num_icons; i++) {
		const struct icon *icon = &glass->icons[i];
		int length = strlen(icon->name) + 1;

		if (!colour && !icon->on)
			continue;
		if (column && column + length >= width) {
			end_line(colour);
			column = 0;
		}
		lines += !column;
		if (colour)
			fputs(icon->on ? LIT_ICON : UNLIT_ICON, stdout);
		printf("%s%s", column ? " " : "", icon->name);
		column += length;
	}
	if (column)
		end_line(colour);
	return lines;
}

int print_dots(const struct glass *glass, int width, bool colour)
{
	int lines = print_cells(glass, width, colour);
	char status[sizeof(glass->broken) + 128];

	lines += print_icons(glass, width, colour);
	snprintf(status, sizeof(status), "simulated %s, %s, brightness %d/%d%s%s",
		 glass->model->compatible, glass->lit ? "lit" : "dark", glass->brightness,
		 glass->max_brightness, *glass->broken ? ", broken: " : "", glass->broken);
	printf("%.*s", colour ? width - 1 : (int)sizeof(status), status);
	end_line(colour);
	return lines + 1;
}
