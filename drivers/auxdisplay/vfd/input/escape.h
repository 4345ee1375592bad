/* SPDX-License-Identifier: GPL-2.0 */
/* The grammar of charlcd's escapes and of a terminal's. */
#ifndef VFD_ESCAPE_H
#define VFD_ESCAPE_H

#include "../model.h"

#define VFD_ESCAPE_KEEP		(-1)

enum vfd_token {
	VFD_TOKEN_NONE,		/* inside a sequence, or the end of a skipped one */
	VFD_TOKEN_CHAR,		/* the character is not part of a sequence */
	VFD_TOKEN_CLEAR,	/* ESC[2J */
	VFD_TOKEN_HOME,		/* ESC[H */
	VFD_TOKEN_MOVE,		/* ESC[Lx<n>y<n>; see x and y */
	VFD_TOKEN_GLYPH,	/* ESC[LG...; see glyph, rows and num_rows */
	VFD_TOKEN_LETTER,	/* ESC[L and the character */
	VFD_TOKEN_ANSI,		/* one that moves or erases; see final and params */
};

/* What the parser has seen of the current sequence. */
enum vfd_escape_step {
	VFD_ESC_OUTSIDE,	/* nothing */
	VFD_ESC_START,		/* ESC */
	VFD_ESC_INTERMEDIATE,	/* ESC ( and its kin */
	VFD_ESC_STRING,		/* ESC ] and its kin, up to BEL or ESC \ */
	VFD_ESC_CSI,		/* ESC [ */
	VFD_ESC_PARAMETERS,	/* and some of its numbers */
	VFD_ESC_CHARLCD,	/* ESC [ L */
	VFD_ESC_ARGUMENTS,	/* and x, y or G, up to a semicolon */
};

/**
 * struct vfd_escape - a parser, which starts as all zero
 * @x: the column to move to, or VFD_ESCAPE_KEEP
 * @y: the row to move to, or VFD_ESCAPE_KEEP
 * @params: the first two numbers of an ANSI sequence; 0 where one is left out
 * @final: its last character
 * @glyph: the user glyph to define
 * @num_rows: how many of @rows were given
 * @rows: five dots each, the leftmost in bit 4
 * @step: see there
 * @len: characters in @args, or the index into @params
 * @prefix: a sign that makes an ANSI sequence a private one
 * @args: of charlcd's longer escapes
 */
struct vfd_escape {
	s16 x, y;
	u16 params[2];
	char final;
	u8 glyph;
	u8 num_rows;
	u8 rows[VFD_GLYPH_ROWS];
	enum vfd_escape_step step;
	u8 len;
	char prefix;
	char args[22];
};

enum vfd_token vfd_escape_feed(struct vfd_escape *esc, u32 ch);
bool vfd_escape_drop_bare(struct vfd_escape *esc, u32 next);

static inline bool vfd_escape_is_open(const struct vfd_escape *esc)
{
	return esc->step != VFD_ESC_OUTSIDE;
}

#endif
