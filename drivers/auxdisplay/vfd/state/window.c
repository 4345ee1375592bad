// SPDX-License-Identifier: GPL-2.0
/* Changes to a window, whichever interface they come through. */

#include <linux/errno.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "state.h"

int vfd_area_check(const struct vfd_model *model, const struct vfd_area *area)
{
	if (area->row >= model->rows || area->start >= model->cells || !area->count ||
	    area->count > model->cells - area->start)
		return -EINVAL;
	if (area->align > VFD_ALIGN_RIGHT || area->flags & ~(VFD_AREA_ROW | VFD_AREA_QUIET))
		return -EINVAL;
	if (area->flags & VFD_AREA_ROW && (area->count != model->cells || area->align))
		return -EINVAL;
	return 0;
}

/* @window is all zero. It may be freed even if this fails. */
int vfd_window_init(struct vfd_window *window, struct vfd_state *state,
		    const struct vfd_area *area)
{
	if (area->flags & VFD_AREA_ROW) {
		window->written = true;
	} else {
		state->serial = state->serial + 1 ?: 1;
		window->serial = state->serial;
	}
	window->row = area->row;
	window->start = area->start;
	window->count = area->count;
	window->align = area->align;
	return vfd_line_init(&window->content.line) ?: vfd_line_init(&window->previous);
}

void vfd_window_free(struct vfd_window *window)
{
	vfd_line_free(&window->content.line);
	vfd_line_free(&window->previous);
}

/* Of two changes in one request, the later in enum vfd_change counts. */
void vfd_window_mark(struct vfd_state *state, const struct vfd_window *window, enum vfd_change how)
{
	struct vfd_changes *changes = &state->changes;

	changes->windows[window->row] = window;
	changes->how[window->row] = max(changes->how[window->row], how);
}

static void note_new_line(struct vfd_state *state, struct vfd_window *window, enum vfd_change how)
{
	window->changed_at = ++state->line_changes;
	window->written = true;
	window->quiet = false;
	vfd_window_mark(state, window, how);
}

/* Make @line the window's, without a copy. The caller gets the previous line's memory for it. */
void vfd_window_swap_line(struct vfd_state *state, struct vfd_window *window, struct vfd_line *line,
			  enum vfd_change how)
{
	struct vfd_line spare = window->previous;

	window->previous = window->content.line;
	window->previous_ending = window->content.ending;
	window->content.line = *line;
	*line = spare;
	note_new_line(state, window, how);
}

void vfd_window_clear(struct vfd_state *state, struct vfd_window *window)
{
	struct vfd_line line = window->previous;

	vfd_line_clear(&line);
	window->previous = window->content.line;
	window->previous_ending = window->content.ending;
	window->content = (struct vfd_content) { .line = line };
	note_new_line(state, window, VFD_REPLACED);
}

/* A file's own window has a cursor of its own, but of the rows' cursors only one shows. */
void vfd_screen_clear(struct vfd_state *state, struct vfd_screen screen)
{
	unsigned int row;

	for (row = 0; row < screen.num_rows; row++)
		vfd_window_clear(state, &screen.rows[row]);
	if (screen.rows == state->rows && screen.num_rows == state->model->rows)
		state->cursor_row = 0;
}

/* Change @count cells from @first on. What a longer line had past the last cell is lost. */
void vfd_window_put_cells(struct vfd_state *state, struct vfd_window *window, unsigned int first,
			  const u32 *chars, unsigned int count)
{
	struct vfd_line *line = &window->content.line;
	unsigned int i;

	if (!line->fixed)
		vfd_line_fix(line, state->model, NULL, window->count);
	/* None of this can fail, since every line has room for a row. */
	for (i = 0; i < count; i++)
		vfd_line_put(line, first + i, chars[i]);
	vfd_line_recount(line);
	if (window->content.ending == VFD_MOVED)
		window->content.ending = VFD_ENDED;
	note_new_line(state, window, VFD_REPLACED);
}

void vfd_window_shift(struct vfd_state *state, struct vfd_window *window, int left)
{
	vfd_window_put_cells(state, window, 0, NULL, 0);
	vfd_content_shift(&window->content, window->count, left);
}

/* Among the rows, this also makes the window's cursor the one that shows. */
void vfd_window_set_cursor(struct vfd_state *state, struct vfd_window *window, unsigned int cell)
{
	window->content.cursor_cell = min_t(unsigned int, cell, window->count);
	if (vfd_window_is_row(window))
		state->cursor_row = window->row;
	vfd_window_mark(state, window, VFD_TOUCHED);
}

void vfd_window_set_blink(struct vfd_state *state, struct vfd_window *window, bool blink)
{
	if (vfd_window_is_row(window))
		state->blink = blink;
	else
		window->blink = blink;
	vfd_window_mark(state, window, VFD_TOUCHED);
}

/* LCDd switches the display on with every screen, so only a real change ends idling. */
void vfd_window_switch(struct vfd_state *state, struct vfd_window *window, bool on)
{
	if (!vfd_window_is_row(window))
		window->off = !on;
	else if (state->settings[VFD_ENABLE] != on)
		vfd_state_set(state, VFD_ENABLE, on);
	vfd_window_mark(state, window, VFD_TOUCHED);
}

/* A window has the display's user glyphs, except those that its file has defined. */
const u8 *vfd_window_glyph(const struct vfd_state *state, const struct vfd_window *window,
			   unsigned int glyph)
{
	return window->own_glyphs & BIT(glyph) ? window->glyphs[glyph] : state->glyphs[glyph];
}

/* The columns of a user glyph, for the caller to change. */
u8 *vfd_window_edit_glyph(struct vfd_state *state, struct vfd_window *window, unsigned int glyph)
{
	state->changes.marks |= VFD_MARK_GLYPHS;
	if (vfd_window_is_row(window))
		return state->glyphs[glyph];

	if (!(window->own_glyphs & BIT(glyph)))
		memcpy(window->glyphs[glyph], state->glyphs[glyph], VFD_GLYPH_COLUMNS);
	window->own_glyphs |= BIT(glyph);
	return window->glyphs[glyph];
}
