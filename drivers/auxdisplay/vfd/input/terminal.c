// SPDX-License-Identifier: GPL-2.0
/* The few things that input can do to the cursor and to its row. */

#include <linux/kernel.h>

#include "terminal.h"

static void note_result(struct vfd_terminal *term, int err)
{
	if (!term->err)
		term->err = err;
}

/* The cell that the cursor is at; the number of cells if it is past the last. */
unsigned int vfd_terminal_cell(struct vfd_terminal *term)
{
	const struct vfd_model *model = term->model;

	if (vfd_is_between_lines(&term->cursor))
		return vfd_draft(term)->content.cursor_cell;
	if (term->cursor.mode == VFD_APPENDING)
		return vfd_line_cells(vfd_own_line(term), model, &term->memo, term->width);
	return min_t(unsigned int, term->cursor.x, term->width);
}

/* The column that the cursor is at. In the file's own line, that counts characters. */
unsigned int vfd_terminal_column(struct vfd_terminal *term)
{
	const struct vfd_cursor *cursor = &term->cursor;

	if (cursor->mode == VFD_APPENDING)
		return vfd_own_line(term)->len;
	if (cursor->mode == VFD_ON_OLD_LINE && !cursor->erased)
		return vfd_draft(term)->content.cursor_cell;
	return cursor->x;
}

static void go_to(struct vfd_terminal *term, unsigned int x, unsigned int y)
{
	term->cursor.x = x;
	term->cursor.y = y;
	term->cursor.last = 0;
	term->cursor.from_margin = false;
	vfd_draft(term)->moved = true;
	if (y < term->num_rows)
		term->last_row = y;
}

/* Edit cells from now on, starting at this one. */
void vfd_terminal_edit_at(struct vfd_terminal *term, int x, unsigned int y)
{
	struct vfd_draft *draft = vfd_draft(term);

	if (y != term->cursor.y && draft->moved)
		draft->content.cursor_cell = vfd_terminal_cell(term);
	go_to(term, clamp_t(int, x, 0, term->width), y);
	term->cursor.mode = VFD_EDITING;
	term->cursor.erased = false;
}

/* Go to the first column of a row. Whatever line that row has is over. */
static void go_to_start(struct vfd_terminal *term, unsigned int y)
{
	go_to(term, 0, y);
	term->cursor.held_blanks = 0;
	vfd_draft(term)->content.cursor_cell = 0;
	vfd_draft(term)->content.ending = VFD_ENDED;
}

void vfd_terminal_clear_row(struct vfd_terminal *term, unsigned int y)
{
	struct vfd_draft *draft = &term->drafts[y];

	vfd_line_clear(&draft->content.line);
	draft->content.ending = VFD_ENDED;
	draft->content.shift = 0;
	if (y != term->cursor.y)
		draft->content.cursor_cell = 0;
	draft->change = VFD_REPLACED;
	draft->moved = true;
	term->cursor.changed_rows |= BIT(y);
}

/* Blank the screen, and put the cursor at its start. */
void vfd_terminal_clear(struct vfd_terminal *term)
{
	unsigned int y;

	go_to_start(term, 0);
	for (y = 0; y < term->num_rows; y++)
		vfd_terminal_clear_row(term, y);
	term->cursor.mode = vfd_is_in_line(&term->cursor) ? VFD_APPENDING : VFD_ON_OLD_LINE;
	term->cursor.dialect = VFD_TERMINAL;
	term->cursor.moved_up = 0;
	term->cursor.erased = true;
}

static void fix_row(struct vfd_terminal *term, struct vfd_draft *draft)
{
	if (!draft->content.line.fixed)
		vfd_line_fix(&draft->content.line, term->model, &term->memo, term->width);
	draft->change = VFD_REPLACED;
}

/* The line to change at the cursor: the file's own, or else the row's as a fixed line. */
static struct vfd_line *line_to_change(struct vfd_terminal *term)
{
	struct vfd_draft *draft = vfd_draft(term);

	term->cursor.changed_rows |= BIT(draft - term->drafts);
	if (!vfd_is_in_line(&term->cursor)) {
		fix_row(term, draft);
		draft->content.ending = VFD_OPEN;
		return &draft->content.line;
	}

	if (!draft->change) {
		swap(draft->content.line, term->own_line);
		draft->content.shift = 0;
		draft->change = VFD_CONTINUED;
	}
	draft->content.ending = VFD_UNFINISHED;
	draft->moved = true;
	return &draft->content.line;
}

/* Empty the cursor's row. What is written there is a line again, and so may be long. */
void vfd_terminal_restart_row(struct vfd_terminal *term)
{
	vfd_terminal_clear_row(term, term->cursor.y);
	term->cursor.erased = true;
	if (term->cursor.mode == VFD_EDITING) {
		term->cursor.mode = VFD_OVERWRITING;
		line_to_change(term);
	}
}

/* The top row's line is lost, and the last row is blank. */
static void move_rows_up(struct vfd_terminal *term)
{
	unsigned int y, last = term->num_rows - 1;
	struct vfd_draft top = term->drafts[0];

	for (y = 0; y < last; y++) {
		term->drafts[y] = term->drafts[y + 1];
		term->drafts[y].content.ending = VFD_ENDED;
		term->drafts[y].change = VFD_REPLACED;
		term->cursor.changed_rows |= BIT(y);
	}
	term->drafts[last] = top;
	term->drafts[last].input = VFD_NO_INPUT;
	vfd_terminal_clear_row(term, last);
	term->cursor.moved_up = (term->cursor.moved_up + 1) % term->num_rows;
}

/* Come from below the last row into a new last row, with the empty lines before it. */
static void enter_new_row(struct vfd_terminal *term)
{
	unsigned int i;

	for (i = 0; i <= term->cursor.empty_lines; i++)
		move_rows_up(term);
	go_to(term, term->cursor.x, term->num_rows - 1);
	term->cursor.mode = VFD_ON_OLD_LINE;
}

/* Replace the row's line by a new one of the file's own. */
void vfd_terminal_start_line(struct vfd_terminal *term)
{
	struct vfd_cursor *cursor = &term->cursor;
	unsigned int indent = cursor->x + cursor->held_blanks;

	if (vfd_needs_new_row(term))
		enter_new_row(term);
	vfd_terminal_clear_row(term, cursor->y);
	cursor->mode = VFD_APPENDING;
	cursor->held_blanks = 0;
	cursor->rows_in_use = cursor->y + 1;
	note_result(term, vfd_line_pad(line_to_change(term), indent));
}

void vfd_terminal_end_line(struct vfd_terminal *term)
{
	struct vfd_cursor *cursor = &term->cursor;
	bool clears = vfd_is_between_lines(cursor) && !cursor->held_blanks &&
		      vfd_draft(term)->input == VFD_NO_INPUT;

	cursor->erased = false;
	if (vfd_needs_new_row(term) && !clears) {
		cursor->empty_lines = min(cursor->empty_lines + 1, VFD_MAX_ROWS);
		go_to_start(term, 0);
		return;
	}

	if (vfd_needs_new_row(term))
		enter_new_row(term);
	if (clears) {
		vfd_terminal_clear_row(term, cursor->y);
		cursor->rows_in_use = cursor->y + 1;
	} else if (cursor->mode == VFD_EDITING) {
		vfd_terminal_blank(term, cursor->x, term->width);
	}

	/* This row's line ends, and so does the one that another file may have open in the next. */
	go_to_start(term, cursor->y);
	go_to_start(term, (cursor->y + 1) % term->num_rows);
	cursor->mode = cursor->y ? VFD_ON_OLD_LINE : VFD_BELOW;
	cursor->empty_lines = 0;
	if (cursor->dialect == VFD_LCDD)
		cursor->dialect = VFD_CHARLCD;
}

/* An accent, or anything else that takes no cell, joins the character before the cursor. */
static void put_accent(struct vfd_terminal *term, u32 accent)
{
	struct vfd_cursor *cursor = &term->cursor;
	unsigned int x = vfd_terminal_column(term);
	struct vfd_line *line;

	if (cursor->mode == VFD_EDITING && cursor->last) {
		cursor->last = vfd_compose(cursor->last, accent);
		note_result(term, vfd_line_put(line_to_change(term), x - 1, cursor->last));
	} else if (vfd_is_in_line(cursor)) {
		line = line_to_change(term);
		if (x && x <= line->len)
			note_result(term, vfd_line_put(line, x - 1,
						       vfd_compose(line->chars[x - 1], accent)));
	}
}

/* The file has filled the whole row, and goes on: "ESC[1;1H" and a long line is a line. */
static void overflow_into_line(struct vfd_terminal *term)
{
	struct vfd_line *line = line_to_change(term);

	vfd_draft(term)->content.shift = 0;
	term->cursor.mode = VFD_APPENDING;
	vfd_line_unfix(line);
	note_result(term, vfd_line_pad(line, term->width));
}

static void put_at_cursor(struct vfd_terminal *term, u32 ch)
{
	struct vfd_cursor *cursor = &term->cursor;
	unsigned int x = vfd_terminal_column(term);
	struct vfd_line *line;

	vfd_draft(term)->moved = true;
	cursor->erased = false;
	if (cursor->mode == VFD_EDITING && x >= term->width) {
		cursor->last = 0;
		if (!cursor->from_margin)
			return;
		overflow_into_line(term);
	}

	line = line_to_change(term);
	if (cursor->mode == VFD_OVERWRITING && x >= line->len)
		cursor->mode = VFD_APPENDING;
	cursor->x = x + 1;
	cursor->last = ch;
	note_result(term, vfd_line_put(line, x, ch));
}

/* Write a character that is no control. */
void vfd_terminal_put(struct vfd_terminal *term, u32 ch)
{
	struct vfd_cursor *cursor = &term->cursor;
	enum vfd_input input;

	if (!vfd_takes_cell(ch)) {
		put_accent(term, ch);
		return;
	}

	input = vfd_is_blank(ch) ? VFD_NO_TEXT : VFD_SOME_TEXT;
	if (vfd_is_between_lines(cursor)) {
		if (input == VFD_NO_TEXT && vfd_draft(term)->input == VFD_SOME_TEXT) {
			cursor->held_blanks = min(cursor->held_blanks + 1, VFD_LINE_MAX + 1);
			return;
		}
		vfd_terminal_start_line(term);
	}
	if (vfd_draft(term)->input < input)
		vfd_draft(term)->input = input;
	put_at_cursor(term, ch);
}

/*
 * The short way for most text, straight after vfd_terminal_put() has appended a
 * character: append more printable ASCII from @bytes, and return how much.
 */
size_t vfd_terminal_put_ascii(struct vfd_terminal *term, const u8 *bytes, size_t len)
{
	struct vfd_draft *draft = vfd_draft(term);

	if (draft->input != VFD_SOME_TEXT)
		return 0;
	return vfd_line_add_ascii(&draft->content.line, bytes, len);
}

/* As line_to_change(), for a change that leaves the cursor alone; NULL if @x is past the end. */
static struct vfd_line *line_to_change_from(struct vfd_terminal *term, unsigned int x)
{
	if (!vfd_is_in_line(&term->cursor))
		return x < term->width ? line_to_change(term) : NULL;
	if (x >= vfd_own_line(term)->len)
		return NULL;

	term->cursor.x = vfd_terminal_column(term);
	term->cursor.mode = VFD_OVERWRITING;
	term->cursor.erased = false;
	return line_to_change(term);
}

static void note_if_emptied(struct vfd_terminal *term, const struct vfd_line *line)
{
	if (vfd_is_in_line(&term->cursor) && !line->len)
		term->cursor.erased = true;
}

/* Blank the columns from @first up to, but not including, @end. */
void vfd_terminal_blank(struct vfd_terminal *term, unsigned int first, unsigned int end)
{
	struct vfd_line *line = line_to_change_from(term, first);

	if (!line)
		return;
	vfd_line_erase(line, first, end);
	note_if_emptied(term, line);
}

void vfd_terminal_delete(struct vfd_terminal *term, unsigned int count)
{
	unsigned int x = vfd_terminal_column(term);
	struct vfd_line *line = line_to_change_from(term, x);

	if (!line)
		return;
	vfd_line_delete(line, x, count);
	note_if_emptied(term, line);
}

/* What is pushed past the last cell, or past the end of a longer line, is lost. */
void vfd_terminal_insert(struct vfd_terminal *term, unsigned int blanks)
{
	unsigned int margin, x = vfd_terminal_column(term);
	struct vfd_line *line = line_to_change_from(term, x);

	if (!line || x >= line->len)
		return;
	margin = max_t(unsigned int, term->width, line->len);
	note_result(term, vfd_line_insert(line, x, min(blanks, margin)));
	vfd_line_delete(line, margin, line->len);
}

void vfd_terminal_shift(struct vfd_terminal *term, int left)
{
	unsigned int y;

	for (y = 0; y < term->num_rows; y++) {
		fix_row(term, &term->drafts[y]);
		vfd_content_shift(&term->drafts[y].content, term->width, left);
	}
}
