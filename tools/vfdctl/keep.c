// SPDX-License-Identifier: GPL-2.0
/*
 * --keep: change some cells of a row's own line. One write edits them in place, so
 * commands for different cells cannot undo each other.
 */

#include <stdio.h>

#include "vfdctl.h"

/* In an edit each character takes one cell, or none as an accent does. Returns how many fit. */
static unsigned int take_cells(const struct area *area, const struct line *line, struct line *fits)
{
	unsigned int cells = 0;
	struct line one;
	size_t at, end;

	line_clear(fits);
	for (at = 0; at < line->len; at = end) {
		end = line_char_end(line, at);
		line_clear(&one);
		line_add(&one, line->bytes + at, end - at);
		if (line_cells(area->vfd, &one)) {
			if (cells == area->width)
				break;
			cells++;
		}
		line_add(fits, one.bytes, one.len);
	}
	return cells;
}

/* Turn @line into the bytes that put it into the area's cells. */
void keep_edit(const struct area *area, struct line *line, enum align align)
{
	struct line fits;
	unsigned int spare = area->width - take_cells(area, line, &fits);
	unsigned int indent = align_indent(align, spare);

	line->len = sprintf(line->bytes, "\033[Lx%uy0;%*s", area->start, (int)indent, "");
	line_add(line, fits.bytes, fits.len);
	for (; indent < spare; indent++)
		line_puts(line, " ");
	/* A sequence that does nothing, lest the last byte wait for the rest of a character. */
	line_puts(line, "\033[m");
}
