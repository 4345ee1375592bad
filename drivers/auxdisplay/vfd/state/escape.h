/* SPDX-License-Identifier: GPL-2.0 */
/* The grammar of charlcd's escapes, and of the ANSI ones that are skipped. */
#ifndef VFD_ESCAPE_H
#define VFD_ESCAPE_H

#include "../model.h"

#define VFD_ESCAPE_KEEP		(-1)

enum vfd_token {
	VFD_TOKEN_NONE,		/* inside a sequence, or the end of a skipped one */
	VFD_TOKEN_CHAR,		/* the character is not part of a sequence */
	VFD_TOKEN_CLEAR,	/* ESC[2J */
	VFD_TOKEN_MOVE,		/* ESC[H or ESC[Lx<n>y<n>; see x and y */
	VFD_TOKEN_GLYPH,	/* ESC[LG...; see glyph, rows and num_rows */
	VFD_TOKEN_LETTER,	/* ESC[L and the character */
};

/**
 * struct vfd_escape - a parser, all zero outside a sequence
 * @x: the column to move to, or VFD_ESCAPE_KEEP
 * @y: the row to move to, or VFD_ESCAPE_KEEP
 * @glyph: the user glyph to define
 * @num_rows: how many of @rows were given
 * @rows: five dots each, the leftmost in bit 4
 * @step: private
 * @len: private
 * @args: private
 */
struct vfd_escape {
	s16 x, y;
	u8 glyph;
	u8 num_rows;
	u8 rows[VFD_GLYPH_ROWS];
	u8 step;
	u8 len;
	char args[22];
};

enum vfd_token vfd_escape_feed(struct vfd_escape *esc, u32 ch);

#endif
