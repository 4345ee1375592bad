// SPDX-License-Identifier: GPL-2.0
/*
 * Digits as high as two or four rows. They are made of characters of the driver's
 * font, so they need no user glyph, can stay in the rows' own lines, and share their
 * few slots among all rows. The driver takes from the ROM those that it has.
 */

#include <string.h>

#include "vfdctl.h"

#define DIGIT_CELLS	3
#define COLON_DOT	"•"

/*
 * The digits side by side, with a blank after each. Where three strokes cross two
 * cells, the upper cell has two of them, as the geta mark has.
 */
static const char * const two_rows[] = {
	"#^# ^#  ^=# ^=# #_# #=^ #__ ^^# #=# #=# ",
	"#_# _#_ #__ __#   # __# #_#   # #_# __# ",
};

static const char * const four_rows[] = {
	"#^# _#  ^^# ^^# # # #^^ #^^ ^^# #^# #^# ",
	"# #  #  __#  _# #_# #__ #__   # #_# #_# ",
	"# #  #  #     #   #   # # #   # # #   # ",
	"#_# _#_ #__ __#   # __# #_#   # #_# __# ",
};

static const char *piece(char name)
{
	switch (name) {
	case '#':
		return "█";
	case '^':
		return "▀";
	case '_':
		return "▃";
	case '=':
		return "〓";
	default:
		return " ";
	}
}

struct drawing {
	const struct area *area;
	struct line *rows;
	unsigned int cells;
};

static void add_digit(struct drawing *drawing, unsigned int digit)
{
	const char * const *font = drawing->area->rows == 2 ? two_rows : four_rows;
	unsigned int row, i;

	for (row = 0; row < drawing->area->rows; row++)
		for (i = 0; i < DIGIT_CELLS; i++)
			line_puts(&drawing->rows[row],
				  piece(font[row][digit * (DIGIT_CELLS + 1) + i]));
	drawing->cells += DIGIT_CELLS;
}

/* Add text of the usual size to the rows from @first to @last, and blanks to the others. */
static void add_small(struct drawing *drawing, const char *bytes, size_t len, unsigned int first,
		      unsigned int last)
{
	unsigned int row, cells, i;
	struct line text;

	line_clear(&text);
	line_add(&text, bytes, len);
	cells = line_cells(drawing->area->vfd, &text);
	for (row = 0; row < drawing->area->rows; row++) {
		if (row >= first && row <= last)
			line_add(&drawing->rows[row], bytes, len);
		else
			for (i = 0; i < cells; i++)
				line_puts(&drawing->rows[row], " ");
	}
	drawing->cells += cells;
}

static bool is_digit(char byte)
{
	return byte >= '0' && byte <= '9';
}

/* Add the digit, sign or other text at @at, and return what follows it. */
static size_t add_next(struct drawing *drawing, const struct line *text, size_t at)
{
	unsigned int bottom = drawing->area->rows - 1, middle = bottom / 2, row;
	const char *bytes = text->bytes + at;
	size_t len = 1;

	if (is_digit(*bytes)) {
		if (at && (is_digit(bytes[-1]) || bytes[-1] == '-'))
			add_small(drawing, " ", 1, 0, 0);
		add_digit(drawing, *bytes - '0');
	} else if (*bytes == ':') {
		add_small(drawing, COLON_DOT, strlen(COLON_DOT), middle, middle + 1);
	} else if (*bytes == '-' && is_digit(bytes[1])) {
		add_small(drawing, piece('_'), strlen(piece('_')), middle, middle);
	} else {
		while (at + len < text->len && !is_digit(bytes[len]) &&
		       !(bytes[len] == '-' && is_digit(bytes[len + 1])))
			len++;
		row = memmem(bytes, len, "°", strlen("°")) ? 0 : bottom;
		add_small(drawing, bytes, len, row, row);
	}
	return at + len;
}

static void start_rows(const struct area *area, struct line *rows, unsigned int indent)
{
	unsigned int row, i;

	for (row = 0; row < area->rows; row++) {
		line_clear(&rows[row]);
		for (i = 0; i < indent; i++)
			line_puts(&rows[row], " ");
	}
}

/* Returns the cells that @text takes, or more than the area has. */
static unsigned int draw(const struct area *area, const struct line *text, unsigned int indent,
			 struct line *rows)
{
	struct drawing drawing = { .area = area, .rows = rows };
	size_t at = 0;

	start_rows(area, rows, indent);
	while (at < text->len && drawing.cells <= area->width)
		at = add_next(&drawing, text, at);
	return drawing.cells;
}

/*
 * Fill a line for each row of the area, already aligned. With one row, or if the big
 * digits do not fit, the top row gets the text as it is.
 */
void big_draw(const struct area *area, const struct line *text, enum align align,
	      struct line *rows)
{
	unsigned int cells = area->rows > 1 ? draw(area, text, 0, rows) : UINT_MAX;

	if (cells > area->width) {
		start_rows(area, rows, 0);
		rows[0] = *text;
		line_align(area->vfd, &rows[0], area->width, align);
	} else if (align != LEFT) {
		draw(area, text, align_indent(align, area->width - cells), rows);
	}
}

/* Blank the colons' dots in a row that big_draw() has made. */
void big_hide_colons(struct line *row)
{
	size_t extra = strlen(COLON_DOT) - 1;
	char *dot;

	while ((dot = memmem(row->bytes, row->len, COLON_DOT, strlen(COLON_DOT)))) {
		row->len -= extra;
		memmove(dot, dot + extra, row->bytes + row->len + 1 - dot);
		*dot = ' ';
	}
}
