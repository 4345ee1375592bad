// SPDX-License-Identifier: GPL-2.0
/* Build a line of text, measure it, and fit it into a number of cells. */

#include <err.h>
#include <stdint.h>
#include <string.h>

#include "vfdctl.h"

enum align align_option(const struct args *args, enum align fallback)
{
	const char *name = args->option[OPT_ALIGN];

	if (!name)
		return fallback;
	if (!strcmp(name, "left"))
		return LEFT;
	if (!strcmp(name, "center") || !strcmp(name, "centre"))
		return CENTER;
	if (!strcmp(name, "right"))
		return RIGHT;
	errx(BAD_INPUT, "--align takes left, center or right, not '%s'", name);
}

/* How many of @spare blanks go in front. */
unsigned int align_indent(enum align align, unsigned int spare)
{
	return align == LEFT ? 0 : spare / (align == CENTER ? 2 : 1);
}

void line_clear(struct line *line)
{
	line->len = 0;
	line->too_long = false;
	line->bytes[0] = '\0';
}

void line_add(struct line *line, const char *bytes, size_t len)
{
	if (line->len + len > TEXT_MAX) {
		line->too_long = true;
		return;
	}
	memcpy(line->bytes + line->len, bytes, len);
	line->len += len;
	line->bytes[line->len] = '\0';
}

void line_puts(struct line *line, const char *text)
{
	line_add(line, text, strlen(text));
}

/* The length of the space, of any width, that @text starts with; 0 if there is none. */
static size_t space_at(const char *text)
{
	static const char *const spaces[] = {
		" ", "\u00a0", "\u1680", "\u202f", "\u205f", "\u2060", "\u3000",
	};
	size_t i;

	for (i = 0; i < COUNT(spaces); i++)
		if (!strncmp(text, spaces[i], strlen(spaces[i])))
			return strlen(spaces[i]);
	/* U+2000 to U+200F */
	return !strncmp(text, "\xe2\x80", 2) && (text[2] & 0xf0) == 0x80 ? 3 : 0;
}

bool line_is_blank(const struct line *line)
{
	size_t at = 0;

	while (at < line->len && space_at(line->bytes + at))
		at += space_at(line->bytes + at);
	return at >= line->len;
}

/* Take the spaces off the end. */
void line_trim(struct line *line)
{
	size_t at = 0, end = 0, space;

	while (at < line->len) {
		space = space_at(line->bytes + at);
		at += space ?: 1;
		if (!space)
			end = at;
	}
	line->len = end;
	line->bytes[end] = '\0';
}

bool line_same(const struct line *one, const struct line *other)
{
	return one->len == other->len && !memcmp(one->bytes, other->bytes, one->len);
}

/* Only the driver knows which characters join, vanish or are spelled out. */
unsigned int line_cells(const struct display *vfd, const struct line *line)
{
	struct vfd_measure measure = { .text = (uintptr_t)line->bytes, .len = line->len };

	return display_try_ioctl(vfd, VFD_IOC_MEASURE, &measure) ? measure.cells : TEXT_MAX;
}

/* Where the character at @at ends. A byte that continues none is one of its own. */
size_t line_char_end(const struct line *line, size_t at)
{
	unsigned char first = line->bytes[at++];
	int more = (first >= 0xc2) + (first >= 0xe0) + (first >= 0xf0);

	while (more-- && at < line->len && (line->bytes[at] & 0xc0) == 0x80)
		at++;
	return at;
}

/* Keep the longest start of @line that fits. */
void line_cut(const struct display *vfd, struct line *line, unsigned int width)
{
	size_t ends[TEXT_MAX + 1], fits = 0, beyond = 0, at = 0, middle;

	for (ends[beyond++] = 0; at < line->len; ends[beyond++] = at)
		at = line_char_end(line, at);
	while (beyond - fits > 1) {
		middle = (fits + beyond) / 2;
		line->len = ends[middle];
		*(line_cells(vfd, line) <= width ? &fits : &beyond) = middle;
	}
	line->len = ends[fits];
	line->bytes[line->len] = '\0';
	line->too_long = false;
}

static void indent(struct line *line, unsigned int blanks)
{
	if (line->len + blanks > TEXT_MAX)
		return;
	memmove(line->bytes + blanks, line->bytes, line->len + 1);
	memset(line->bytes, ' ', blanks);
	line->len += blanks;
}

/* Put blanks in front of a line that is narrower than @width. */
void line_align(const struct display *vfd, struct line *line, unsigned int width,
		enum align align)
{
	unsigned int cells, spare;

	if (align == LEFT || !line->len)
		return;
	cells = line_cells(vfd, line);
	if (cells >= width)
		return;
	spare = align_indent(align, width - cells);
	indent(line, spare);

	/* A leading point gives up its own cell to join the last blank. */
	if (line_cells(vfd, line) < spare + cells)
		indent(line, 1);
}
