// SPDX-License-Identifier: GPL-2.0
/* The ANSI sequences that move the cursor and erase. */

#include <linux/kernel.h>

#include "terminal.h"

#define TAB_STOP	8
#define TO_THE_END	(2 * VFD_LINE_MAX)

/* The cursor is on a line that has no text yet. What the row shows is none of its business. */
static bool on_new_line(const struct vfd_cursor *cursor)
{
	return cursor->mode == VFD_BELOW || (cursor->mode == VFD_ON_OLD_LINE && cursor->erased);
}

static void set_column(struct vfd_terminal *term, unsigned int x)
{
	struct vfd_cursor *cursor = &term->cursor;

	if (!vfd_is_in_line(cursor) && !on_new_line(cursor)) {
		vfd_terminal_edit_at(term, x, cursor->y);
		cursor->from_margin = !x && cursor->y < term->num_rows;
		return;
	}
	if (cursor->mode == VFD_APPENDING)
		cursor->mode = VFD_OVERWRITING;
	cursor->x = x;
	vfd_draft(term)->moved = true;
}

/* The right margin is the last cell, or the end of a longer line. */
static unsigned int within_margins(struct vfd_terminal *term, int x)
{
	unsigned int len = vfd_is_in_line(&term->cursor) ? vfd_own_line(term)->len : 0;

	return clamp_t(int, x, 0, len > term->width ? len : term->width - 1);
}

static void go_to_column(struct vfd_terminal *term, int x)
{
	set_column(term, within_margins(term, x));
}

/* A cursor that has run past the last cell does not come back for this. */
static void go_right(struct vfd_terminal *term, unsigned int by)
{
	unsigned int x = vfd_terminal_column(term);

	set_column(term, max(x, within_margins(term, x + by)));
}

/* Come back from below the last row, and return the row of the screen that is nearest to @y. */
static unsigned int enter_screen(struct vfd_terminal *term, int y)
{
	if (term->cursor.mode == VFD_BELOW)
		term->cursor.mode = VFD_ON_OLD_LINE;
	return clamp_t(int, y, 0, term->num_rows - 1);
}

static void go_to_place(struct vfd_terminal *term, unsigned int x, int y)
{
	y = enter_screen(term, y);
	if (y != term->cursor.y)
		vfd_terminal_edit_at(term, 0, y);
	go_to_column(term, x);
}

/* The cursor's row, as a terminal would count it. */
static int row_of(const struct vfd_terminal *term)
{
	return term->cursor.mode == VFD_BELOW ? term->num_rows : term->cursor.y;
}

/* A move that stays in its place starts no editing, so "ESC[A" and a long line still scroll. */
static void go_to_row(struct vfd_terminal *term, unsigned int x, int y)
{
	if (term->cursor.mode == VFD_BELOW && y > row_of(term))
		return;

	y = enter_screen(term, y);
	if (y != term->cursor.y || x != vfd_terminal_column(term))
		go_to_place(term, x, y);
}

static void erase(struct vfd_terminal *term, unsigned int first, unsigned int end)
{
	struct vfd_cursor *cursor = &term->cursor;
	bool whole_row = !first && end >= term->width;

	if (on_new_line(cursor))
		cursor->erased |= whole_row;
	else if (whole_row && !vfd_is_in_line(cursor) && cursor->y < term->num_rows)
		vfd_terminal_restart_row(term);
	else
		vfd_terminal_blank(term, first, end);
}

/* Part 0 is from the cursor on, 1 up to and with the cursor, and 2 everything. */
static void erase_in_line(struct vfd_terminal *term, unsigned int part)
{
	unsigned int x = vfd_terminal_column(term);

	if (part == 0)
		erase(term, x, TO_THE_END);
	else if (part == 1)
		erase(term, 0, x + 1);
	else if (part == 2)
		erase(term, 0, TO_THE_END);
}

static void erase_in_display(struct vfd_terminal *term, unsigned int part)
{
	unsigned int y;

	if (part > 1 || on_new_line(&term->cursor))
		return;

	for (y = 0; y < term->num_rows; y++)
		if (part == 1 ? y < term->cursor.y : y > term->cursor.y)
			vfd_terminal_clear_row(term, y);
	erase_in_line(term, part);
}

static void insert_or_delete(struct vfd_terminal *term, bool insert, unsigned int count)
{
	if (on_new_line(&term->cursor))
		return;
	if (!vfd_is_in_line(&term->cursor))
		vfd_terminal_edit_at(term, vfd_terminal_cell(term), term->cursor.y);

	if (insert)
		vfd_terminal_insert(term, count);
	else
		vfd_terminal_delete(term, count);
}

void vfd_terminal_ansi(struct vfd_terminal *term, const struct vfd_escape *esc)
{
	int count = esc->params[0] ?: 1, x = vfd_terminal_column(term), y = row_of(term);
	struct vfd_cursor *cursor = &term->cursor;

	switch (esc->final) {
	case 'A':
		go_to_row(term, x, y - count);
		break;
	case 'B':
	case 'e':
		go_to_row(term, x, y + count);
		break;
	case 'C':
	case 'a':
		go_right(term, count);
		break;
	case 'D':
	case 'j':
		go_to_column(term, x - count);
		break;
	case 'E':
		go_to_row(term, 0, y + count);
		break;
	case 'F':
		go_to_row(term, 0, y - count);
		break;
	case 'G':
	case '`':
		go_to_column(term, count - 1);
		break;
	case 'H':
	case 'f':
		go_to_place(term, (esc->params[1] ?: 1) - 1, count - 1);
		break;
	case 'I':
		go_right(term, count * TAB_STOP - x % TAB_STOP);
		break;
	case 'Z':
		go_to_column(term, ((x + TAB_STOP - 1) / TAB_STOP - count) * TAB_STOP);
		break;
	case 'd':
		go_to_row(term, x, count - 1);
		break;
	case 's':
		cursor->saved_x = x;
		cursor->saved_y = vfd_needs_new_row(term) ? term->num_rows - 1 : cursor->y;
		break;
	case 'u':
		go_to_place(term, 0, cursor->saved_y);
		set_column(term, cursor->saved_x);
		break;
	case 'J':
		erase_in_display(term, esc->params[0]);
		break;
	case 'K':
		erase_in_line(term, esc->params[0]);
		break;
	case 'X':
		erase(term, x, x + count);
		break;
	case '@':
	case 'P':
		insert_or_delete(term, esc->final == '@', count);
		break;
	}
}
