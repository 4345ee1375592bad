// SPDX-License-Identifier: GPL-2.0
/*
 * A line that differs from the last only in its numbers keeps its place. A number
 * includes its sign, its padding and the separators between its digits, so " 9"
 * may become "10", and "59:59" may become "1:00:00".
 */

#include <linux/minmax.h>

#include "scene.h"

#define MINUS_SIGN	0x2212
#define ANY_NUMBER	0xffffffff	/* what a number adds to the shape */

static u32 char_at(const struct vfd_line *line, unsigned int x)
{
	return x < line->len ? line->chars[x] : 0;
}

static bool is_digit(u32 ch)
{
	return ch >= '0' && ch <= '9';
}

static bool leads_number(u32 ch)
{
	return ch == ' ' || ch == '-' || ch == '+' || ch == MINUS_SIGN;
}

static bool joins_digits(u32 ch)
{
	return ch == '.' || ch == ',' || ch == ':';
}

/* A token is a number, a run of blanks and signs without one, or any other character. */
static inline unsigned int token_end(const struct vfd_line *line, unsigned int start, bool *number)
{
	unsigned int x = start;

	/* Most characters are letters. */
	*number = false;
	if (char_at(line, x) > '9' && char_at(line, x) != MINUS_SIGN)
		return x + 1;

	while (leads_number(char_at(line, x)))
		x++;
	*number = is_digit(char_at(line, char_at(line, x) == '.' ? x + 1 : x));
	if (!*number)
		return max(x, start + 1);

	while (is_digit(char_at(line, x)) ||
	       (joins_digits(char_at(line, x)) && is_digit(char_at(line, x + 1))))
		x++;
	while (char_at(line, x) == ' ')
		x++;
	return x;
}

/* Blanks at the end do not count, since padding shrinks as a number grows. */
static u64 shape_of(const struct vfd_line *line)
{
	unsigned int x = 0, end, len = vfd_line_trimmed(line);
	u64 shape = VFD_HASH_START;
	bool number;

	while (x < len) {
		end = min(token_end(line, x, &number), len);
		if (number) {
			shape = vfd_hash(shape, ANY_NUMBER);
			x = end;
		}
		for (; x < end; x++)
			shape = vfd_hash(shape, line->chars[x]);
	}
	return shape ?: 1;
}

void vfd_bookmark_set(struct vfd_bookmark *bookmark, const struct vfd_line *line,
		      const struct vfd_scroll *scroll)
{
	unsigned int x = 0, end;
	bool number;

	*bookmark = (struct vfd_bookmark) { .shape = shape_of(line), .scroll = *scroll };
	while ((end = token_end(line, x, &number)) <= scroll->pos.x) {
		x = end;
		bookmark->token++;
	}
	for (; x < scroll->pos.x; x++)
		bookmark->offset += vfd_utf8_size(char_at(line, x));
}

/* If @line is the marked one but for its numbers, set @scroll to its place and return true. */
bool vfd_bookmark_find(const struct vfd_bookmark *bookmark, const struct vfd_line *line,
		       struct vfd_scroll *scroll)
{
	unsigned int i, end, x = 0, offset = bookmark->offset;
	bool number;

	if (!bookmark->shape || bookmark->shape != shape_of(line))
		return false;

	for (i = 0; i < bookmark->token; i++)
		x = token_end(line, x, &number);
	end = token_end(line, x, &number);
	for (; x + 1 < end && offset >= vfd_utf8_size(line->chars[x]); x++)
		offset -= vfd_utf8_size(line->chars[x]);
	/* It may have been in padding that is gone, and two lines can be made to have one hash. */
	if (x >= line->len)
		return false;

	*scroll = bookmark->scroll;
	scroll->pos.x = x;
	return true;
}
