/* SPDX-License-Identifier: GPL-2.0 */
/* vfd-glass: draw what a tube of the vfd-sim module reports. */
#ifndef GLASS_H
#define GLASS_H

#include <stdbool.h>
#include <stddef.h>
#include <uchar.h>

#define COUNT(array)	(sizeof(array) / sizeof(*(array)))

#define MAX_CELLS	16
#define MAX_ICONS	64
#define COLUMNS		5
#define ROWS		7
#define SEGMENTS	14

struct model {
	const char *compatible;
	const char *const *rom;	/* rows of sixteen characters */
	bool points, segments;
};

/* What glows in a cell. @character is 0 for a CGRAM picture, and @light 0 to 1. */
struct cell {
	char32_t character;
	unsigned char columns[COLUMNS];
	unsigned int segments;
	bool point, tail;
	double light;
};

struct icon {
	char name[16];
	bool on;
};

struct glass {
	const struct model *model;
	struct cell cells[MAX_CELLS];
	struct icon icons[MAX_ICONS];
	int num_cells, num_icons;
	int brightness, max_brightness;
	bool lit;
	char broken[512];
};

/* A segment's ends, on the grid of a 5x7 cell */
struct stroke {
	int x0, y0, x1, y1;
};

extern const struct stroke strokes[SEGMENTS];

/* These take our own tables, so valid UTF-8. utf8_at() is U+FFFD past the end. */
char32_t next_utf8(const char **text);
char32_t utf8_at(const char *text, int index);
void put_utf8(char32_t character);

const struct model *find_model(const char *compatible);
void font_dots(char32_t character, unsigned char columns[COLUMNS]);
unsigned int font_segments(char32_t character);
void segment_dots(unsigned int segments, unsigned char columns[COLUMNS]);

/* Exits with a message if @path is not a tube's report. */
void read_report(const char *path, struct glass *glass);

void print_text(const struct glass *glass);
void print_svg(const struct glass *glass);
/* Returns the number of lines, which depends only on the model and @width. */
int print_dots(const struct glass *glass, int width, bool colour);

#endif
