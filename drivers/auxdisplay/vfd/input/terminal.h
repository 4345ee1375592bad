/* SPDX-License-Identifier: GPL-2.0 */
/*
 * What the bytes written to one file mean, as Documentation/reference/writing.md
 * describes it. A terminal works on drafts of its screen's rows, and never sees the
 * display's state. Any of it may sleep.
 */
#ifndef VFD_TERMINAL_H
#define VFD_TERMINAL_H

#include "../state/state.h"
#include "escape.h"

/**
 * enum vfd_mode - where the cursor is, and so what the next input does
 *
 *   mode         the cursor's column is    a character      an ANSI move
 *   ON_OLD_LINE  the row's cursor_cell     starts a line    goes to EDITING
 *   BELOW        x, the next line's start  starts a line    changes x
 *   APPENDING    the length of its line    is added         goes to OVERWRITING
 *   OVERWRITING  x, in characters          replaces one     changes x
 *   EDITING      x, in cells               replaces a cell  changes x
 *
 * Erasing or inserting turns APPENDING into OVERWRITING, and so does erasing the whole
 * row turn EDITING. While &vfd_cursor.erased is set, there is nothing to edit: CR and
 * ANSI moves along the row keep the mode, and ON_OLD_LINE uses x as BELOW does.
 *
 * @VFD_ON_OLD_LINE: a file starts here, and LF leads here; the row shows an earlier line
 * @VFD_BELOW: the last row's LF leads here instead; the rows move up only when a line starts
 * @VFD_APPENDING: the file writes a line of its own, which may be long and scroll
 * @VFD_OVERWRITING: likewise
 * @VFD_EDITING: CR, backspace and charlcd's moves lead here
 */
enum vfd_mode {
	VFD_ON_OLD_LINE,
	VFD_BELOW,
	VFD_APPENDING,
	VFD_OVERWRITING,
	VFD_EDITING,
};

/**
 * enum vfd_dialect - what a file has shown itself to be, since it last cleared the screen
 * @VFD_TERMINAL: one for a terminal, whose lines move up when they pass the last row
 * @VFD_CHARLCD: it has moved with charlcd's ESC[L, so after the last row comes the first
 * @VFD_LCDD: likewise, by ESC[Lx or ESC[Ly and with no LF since; a bare ESC is an arrow
 */
enum vfd_dialect {
	VFD_TERMINAL,
	VFD_CHARLCD,
	VFD_LCDD,
};

/**
 * struct vfd_cursor - where a file is in its text; it carries over from write to write
 * @decoder: bytes of a character that is not whole yet
 * @escape: a sequence that is not whole yet
 * @mode: what the next input does
 * @dialect: what comes after the last row
 * @last: in VFD_EDITING, the character just put, which an accent may still change
 * @x: see enum vfd_mode
 * @held_blanks: those that were written between lines, and count only if text follows
 * @saved_x: by ESC 7
 * @y: the row; in VFD_EDITING, it may be one that the screen lacks
 * @saved_y: by ESC 7
 * @changed_rows: a bit for each row that the file has changed
 * @rows_in_use: the rows down to the file's last line; 0 if it has written none
 * @empty_lines: in VFD_BELOW, those that were written there, and count only if a line follows
 * @moved_up: how often the rows have moved up, less all whole screens
 * @erased: the file has asked to erase the whole row, and written nothing since
 * @from_margin: in VFD_EDITING, only text has followed an ANSI move to the first cell
 * @after_cr: the last character was CR, and LF may follow
 */
struct vfd_cursor {
	struct vfd_decoder decoder;
	struct vfd_escape escape;
	enum vfd_mode mode;
	enum vfd_dialect dialect;
	u32 last;
	u16 x;
	u16 held_blanks;
	u16 saved_x;
	u8 y;
	u8 saved_y;
	u8 changed_rows;
	u8 rows_in_use;
	u8 empty_lines;
	u8 moved_up;
	bool erased;
	bool from_margin;
	bool after_cr;
};

/**
 * enum vfd_input - the most that one write has had for a row; a file's tail must not wipe it
 *
 *   input      an empty line    a line of blanks
 *   NO_INPUT   clears the row   replaces the line
 *   NO_TEXT    does nothing     replaces the line
 *   SOME_TEXT  does nothing     does nothing
 *
 * @VFD_NO_INPUT: nothing
 * @VFD_NO_TEXT: blanks, or one of charlcd's escapes
 * @VFD_SOME_TEXT: any other character
 */
enum vfd_input {
	VFD_NO_INPUT,
	VFD_NO_TEXT,
	VFD_SOME_TEXT,
};

/**
 * struct vfd_draft - one row as the current write will leave it
 * @content: it starts as a copy of the window's
 * @change: of the line: VFD_UNCHANGED, VFD_CONTINUED or VFD_REPLACED
 * @input: what the write has had for this row
 * @moved: the cursor has a new place in this row
 */
struct vfd_draft {
	struct vfd_content content;
	enum vfd_change change;
	enum vfd_input input;
	bool moved;
};

enum vfd_switch { VFD_LEAVE, VFD_OFF, VFD_ON };

/**
 * struct vfd_commands - what the current write asks for beside text
 * @marks: VFD_MARK_* for the whole display
 * @enable: the screen is lit
 * @blink: the cursor blinks
 * @glyph_rows: the top rows of each user glyph
 * @num_glyph_rows: how many of those are set
 */
struct vfd_commands {
	u32 marks;
	enum vfd_switch enable;
	enum vfd_switch blink;
	u8 glyph_rows[VFD_GLYPHS][VFD_GLYPH_ROWS];
	u8 num_glyph_rows[VFD_GLYPHS];
};

/**
 * struct vfd_terminal - a write in progress
 * @model: the tube
 * @memo: for vfd_line_cells() and vfd_line_fix()
 * @num_rows: of the screen
 * @width: cells in each of them
 * @last_row: the last of them that the cursor was in
 * @cursor: where the write has got to
 * @commands: what it asks for beside text
 * @err: the write's first error, such as -EMSGSIZE; after it, the drafts are of no use
 * @own_line: the line that the file was writing, until the write changes it and it
 *	moves into its draft; so other writers cannot cut into it
 * @drafts: one for each row, and one that swallows the text for rows beyond
 */
struct vfd_terminal {
	const struct vfd_model *model;
	struct vfd_memo memo;
	unsigned int num_rows;
	unsigned int width;
	unsigned int last_row;
	struct vfd_cursor cursor;
	struct vfd_commands commands;
	int err;
	struct vfd_line own_line;
	struct vfd_draft drafts[VFD_MAX_ROWS + 1];
};

static inline bool vfd_is_in_line(const struct vfd_cursor *cursor)
{
	return cursor->mode == VFD_APPENDING || cursor->mode == VFD_OVERWRITING;
}

static inline bool vfd_is_between_lines(const struct vfd_cursor *cursor)
{
	return cursor->mode == VFD_ON_OLD_LINE || cursor->mode == VFD_BELOW;
}

/* Whether the next line will move the rows up. */
static inline bool vfd_needs_new_row(const struct vfd_terminal *term)
{
	return term->cursor.mode == VFD_BELOW && term->cursor.dialect == VFD_TERMINAL &&
	       term->num_rows > 1;
}

/* The draft of the cursor's row. In VFD_BELOW, that is the top row, which is next to go. */
static inline struct vfd_draft *vfd_draft(struct vfd_terminal *term)
{
	return &term->drafts[term->cursor.y < term->num_rows ? term->cursor.y : term->num_rows];
}

/* The line that the file is writing; only for vfd_is_in_line(). */
static inline const struct vfd_line *vfd_own_line(struct vfd_terminal *term)
{
	const struct vfd_draft *draft = vfd_draft(term);

	return draft->change ? &draft->content.line : &term->own_line;
}

/* controls.c */

void vfd_terminal_take(struct vfd_terminal *term, u32 ch);
int vfd_terminal_feed(struct vfd_terminal *term, const u8 *bytes, size_t len);
int vfd_terminal_end(struct vfd_terminal *term);

/* ansi.c */

void vfd_terminal_ansi(struct vfd_terminal *term, const struct vfd_escape *esc);

/* terminal.c */

unsigned int vfd_terminal_cell(struct vfd_terminal *term);
unsigned int vfd_terminal_column(struct vfd_terminal *term);
void vfd_terminal_edit_at(struct vfd_terminal *term, int x, unsigned int y);
void vfd_terminal_clear_row(struct vfd_terminal *term, unsigned int y);
void vfd_terminal_clear(struct vfd_terminal *term);
void vfd_terminal_restart_row(struct vfd_terminal *term);
void vfd_terminal_start_line(struct vfd_terminal *term);
void vfd_terminal_end_line(struct vfd_terminal *term);
void vfd_terminal_put(struct vfd_terminal *term, u32 ch);
size_t vfd_terminal_put_ascii(struct vfd_terminal *term, const u8 *bytes, size_t len);
void vfd_terminal_blank(struct vfd_terminal *term, unsigned int first, unsigned int end);
void vfd_terminal_insert(struct vfd_terminal *term, unsigned int blanks);
void vfd_terminal_delete(struct vfd_terminal *term, unsigned int count);
void vfd_terminal_shift(struct vfd_terminal *term, int left);

#endif
