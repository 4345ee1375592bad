/* SPDX-License-Identifier: GPL-2.0 */
/* Which character goes into which cell. Nothing here locks, but any of it may sleep. */
#ifndef VFD_LAYOUT_H
#define VFD_LAYOUT_H

#include "../text/line.h"

/**
 * struct vfd_pos - a cell's place in a line; all zero is the start
 * @x: its character
 * @part: which of that character's cells it is
 * @blanks: cells of the scroll gap that are left before that character
 */
struct vfd_pos {
	u16 x;
	u8 part;
	u8 blanks;
};

/**
 * struct vfd_loop - a line that scrolls, from vfd_loop_of()
 * @pos: what the first cell shows
 * @end: the characters from here on are left out
 * @gap: blanks between that end and the start
 */
struct vfd_loop {
	struct vfd_pos pos;
	u16 end;
	u8 gap;
};

/**
 * enum vfd_cell_kind - where a cell's picture comes from
 * @VFD_CELL_ROM: the ROM
 * @VFD_CELL_DRAWN: the driver's font, through a slot
 * @VFD_CELL_GLYPH: a user glyph, through a slot
 */
enum vfd_cell_kind {
	VFD_CELL_ROM,
	VFD_CELL_DRAWN,
	VFD_CELL_GLYPH,
};

/**
 * struct vfd_cell - one cell, laid out
 * @ch: what the cell shows
 * @code: the ROM's code for that, unless it needs a slot
 * @source: the line's character that @ch stands for
 * @kind: enum vfd_cell_kind
 * @style: the enum vfd_style that @source was looked up in
 * @point: VFD_POINT_*
 * @spelled: @source takes several cells
 */
struct vfd_cell {
	u32 ch : 24;
	u32 code : 8;
	u32 source : 24;
	u32 kind : 2;
	u32 style : 3;
	u32 point : 2;
	u32 spelled : 1;
};

/**
 * struct vfd_pool - the slots of the whole glass, as a layout uses them up
 * @chars: what has been promised a slot
 * @count: entries in @chars
 * @size: slots
 * @quota: how many more of them may go to what is not Greek or Cyrillic
 * @ran_out: a character has got no slot
 * @broke_word: and it was Greek or Cyrillic
 */
struct vfd_pool {
	u32 chars[VFD_MAX_SLOTS];
	u8 count;
	u8 size;
	u8 quota;
	bool ran_out;
	bool broke_word;
};

/* A result of vfd_look_up(). A @key of 0 is unused. */
struct vfd_known_look {
	u32 key;
	struct vfd_look look;
};

/* A prime, so that an alphabet spreads evenly; and the cache fits into 2 KiB. */
#define VFD_KNOWN_LOOKS		73

/**
 * struct vfd_run - cells to lay a line out in
 * @model: the tube
 * @known: a cache of VFD_KNOWN_LOOKS looks on that tube
 * @pool: drawn characters take their slots from here; NULL for no limit
 * @cells: the result
 * @covered: which cells cannot be seen, and so need no slot; NULL for none
 * @count: cells
 * @style: of Greek and Cyrillic
 */
struct vfd_run {
	const struct vfd_model *model;
	struct vfd_known_look *known;
	struct vfd_pool *pool;
	struct vfd_cell *cells;
	const bool *covered;
	unsigned int count;
	enum vfd_style style;
};

/**
 * struct vfd_memo - the looks that one write has needed for editing; it starts as all zero
 * @trees: NULL until the write has needed many; to be freed with kvfree()
 * @lookups: so far
 */
struct vfd_memo {
	struct vfd_memo_trees *trees;
	u64 lookups;
};

/* layout.c */

bool vfd_pool_has(const struct vfd_pool *pool, u32 ch);
bool vfd_pool_take(struct vfd_pool *pool, u32 ch);
bool vfd_pool_take_for(struct vfd_pool *pool, u32 ch, u32 source);
const struct vfd_look *vfd_known_look(const struct vfd_model *model, struct vfd_known_look *known,
				      u32 ch, enum vfd_style style);
u32 vfd_picture_of(const struct vfd_run *run, u32 source);

void vfd_layout_blank(const struct vfd_model *model, struct vfd_cell *cells, unsigned int count);
unsigned int vfd_layout_still(const struct vfd_run *run, const struct vfd_line *line);
unsigned int vfd_layout_fixed(const struct vfd_run *run, const struct vfd_line *line,
			      unsigned int shift);
struct vfd_loop vfd_loop_of(const struct vfd_line *line, unsigned int count, unsigned int gap);
void vfd_layout_scroll(const struct vfd_run *run, const struct vfd_line *line, struct vfd_loop loop,
		       bool stepped);
struct vfd_pos vfd_layout_step(const struct vfd_run *run, const struct vfd_line *line,
			       struct vfd_loop loop);

/* cells.c: a line as written, whatever slots that would take. @memo may be NULL. */

unsigned int vfd_line_cells(const struct vfd_line *line, const struct vfd_model *model,
			    struct vfd_memo *memo, unsigned int count);
bool vfd_line_fits(const struct vfd_line *line, const struct vfd_model *model,
		   struct vfd_known_look *known, unsigned int count);
void vfd_line_fix(struct vfd_line *line, const struct vfd_model *model, struct vfd_memo *memo,
		  unsigned int count);

/* bars.c */

u32 vfd_nearest_bar(const struct vfd_model *model, const struct vfd_pool *pool, u32 ch);
void vfd_take_signs(struct vfd_pool *pool, const struct vfd_pool *signs);

static inline struct vfd_pool vfd_pool_of(unsigned int slots)
{
	return (struct vfd_pool) { .size = slots, .quota = slots };
}

/* ESC[LL and ESC[LR turn a fixed line around a ring, as long as an HD44780's row. */
static inline unsigned int vfd_shift_ring(unsigned int count)
{
	return count > 40 ? 80 : 40;
}

static inline bool vfd_cell_needs_slot(const struct vfd_cell *cell)
{
	return cell->kind == VFD_CELL_DRAWN || cell->kind == VFD_CELL_GLYPH;
}

static inline bool vfd_pos_is_start(struct vfd_pos pos)
{
	return !pos.x && !pos.part && !pos.blanks;
}

static inline u8 vfd_point_of(u32 ch)
{
	if (ch == '.')
		return VFD_POINT_DOT;
	return ch == ',' ? VFD_POINT_COMMA : VFD_POINT_NONE;
}

#endif
