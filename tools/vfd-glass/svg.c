// SPDX-License-Identifier: GPL-2.0
/* The glass as an SVG picture. Icons are their names, not their shapes. */
#include <stdio.h>
#include <string.h>

#include "glass.h"

#define DOT		7	/* from one dot to the next */
#define PITCH		(7 * DOT)
#define MARGIN		20
#define LETTER		8	/* the width of a letter in an icon's name */
#define ICON_LINE	19
#define GLOW		"#5ff5d2"
#define UNLIT		"#14231f"
#define UNLIT_ICON	"#36504a"

/* Each shape is a round-ended line; a dot is one of no length. */
static void line(double x0, double y0, double x1, double y1)
{
	printf("M%.4g %.4gl%.4g %.4g", x0 * DOT, y0 * DOT, (x1 - x0) * DOT, (y1 - y0) * DOT);
}

static void segment(const struct stroke *s)
{
	/* Pull both ends in, so that neighbours do not touch. */
	double dx = s->x1 - s->x0, dy = s->y1 - s->y0;
	double inset = dx && dy ? 0.24 : dx == 4 ? 0.12 : dx ? 0.22 : 0.16;

	line(s->x0 + dx * inset, s->y0 + dy * inset, s->x1 - dx * inset, s->y1 - dy * inset);
}

/* One path with those of the cell's anodes that are @on, or those that are not. */
static void anodes(const struct model *model, const struct cell *cell, bool on)
{
	printf("<path stroke=\"%s\" opacity=\"%.2f\" d=\"", on ? GLOW : UNLIT,
	       on ? 0.3 + 0.7 * cell->light : 1);
	for (int i = 0; model->segments && i < SEGMENTS; i++)
		if ((cell->segments >> i & 1) == on)
			segment(&strokes[i]);
	for (int x = 0; !model->segments && x < COLUMNS; x++)
		for (int y = 0; y < ROWS; y++)
			if ((cell->columns[x] >> y & 1) == on)
				line(x, y, x, y);
	if (model->points && cell->point == on)
		line(5.2, 6.2, 5.2, 6.2);
	if (model->points && cell->tail == on)
		line(5.1, 7.1, 4.7, 7.6);
	printf("\"/>");
}

static void print_name(const char *name)
{
	for (; *name; name++)
		printf(strchr("<&", *name) ? "&#%d;" : "%c", *name);
}

/* Lays the icons out from @y down, and returns the baseline of their last row. */
static int icons(const struct glass *glass, int width, int y, bool print)
{
	int x = width;

	for (int i = 0; i < glass->num_icons; i++) {
		const struct icon *icon = &glass->icons[i];
		int length = strlen(icon->name) * LETTER;

		if (x + length > width - MARGIN / 2) {
			x = MARGIN - DOT / 2;
			y += ICON_LINE;
		}
		if (print) {
			printf("<text x=\"%d\" y=\"%d\" fill=\"%s\">", x, y,
			       icon->on ? GLOW : UNLIT_ICON);
			print_name(icon->name);
			puts("</text>");
		}
		x += length + 2 * LETTER;
	}
	return y;
}

/* The 13-ST-84GINK's colons stand between its cells. */
static void colons(const struct glass *glass)
{
	for (int i = 0; i < glass->num_icons; i++) {
		const struct icon *icon = &glass->icons[i];
		int number;

		if (sscanf(icon->name, "colon%1d", &number) != 1)
			continue;
		printf("<path transform=\"translate(%d %d)\" stroke=\"%s\" stroke-width=\"5\" d=\"",
		       MARGIN + (3 + 2 * number) * PITCH, MARGIN, icon->on ? GLOW : UNLIT);
		line(5.5, 2, 5.5, 2);
		line(5.5, 4, 5.5, 4);
		puts("\"/>");
	}
}

void print_svg(const struct glass *glass)
{
	const struct model *model = glass->model;
	int width = 2 * MARGIN + (glass->num_cells - 1) * PITCH + (COLUMNS - 1) * DOT;
	int bottom = MARGIN + (ROWS - 1) * DOT + (glass->num_icons ? DOT : 0);
	int height = icons(glass, width, bottom, false) + MARGIN;

	printf("<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%d\" height=\"%d\"", width,
	       height);
	puts(" font-family=\"monospace\" font-size=\"13\" stroke-linecap=\"round\">");
	printf("<title>Simulated %s</title>\n", model->compatible);
	printf("<rect width=\"%d\" height=\"%d\" rx=\"8\" fill=\"#070c0b\"/>\n", width, height);
	for (int i = 0; i < glass->num_cells; i++) {
		printf("<g transform=\"translate(%d %d)%s\" stroke-width=\"%s\">",
		       MARGIN + i * PITCH, MARGIN, model->segments ? " skewX(-5)" : "",
		       model->segments ? "3.6" : "6");
		anodes(model, &glass->cells[i], false);
		anodes(model, &glass->cells[i], true);
		puts("</g>");
	}
	colons(glass);
	icons(glass, width, bottom, true);
	puts("</svg>");
}
