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

/* @window is all zero. Its line is all that has to be freed. */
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
	return vfd_line_init(&window->content.line);
}

/* The window's line is about to change. */
void vfd_window_mark(struct vfd_state *state, struct vfd_window *window, enum vfd_change how)
{
	state->changes.lines[window->row] = (struct vfd_line_change) {
		window, how, window->content
	};
	state->changes.marks |= VFD_MARK_OTHER;
	window->changed_at = ++state->line_changes;
	window->written = true;
}

void vfd_window_clear(struct vfd_state *state, struct vfd_window *window)
{
	vfd_window_mark(state, window, VFD_REPLACED);
	window->content = (struct vfd_content) { .line = window->content.line };
	vfd_line_clear(&window->content.line);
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

	vfd_window_mark(state, window, VFD_REPLACED);
	if (!line->fixed)
		vfd_line_fix(line, state->model, NULL, window->count);
	/* None of this can fail, since every line has room for a row. */
	for (i = 0; i < count; i++)
		vfd_line_put(line, first + i, chars[i]);
	if (window->content.ending == VFD_MOVED)
		window->content.ending = VFD_ENDED;
}

void vfd_window_set_blink(struct vfd_state *state, struct vfd_window *window, bool blink)
{
	if (vfd_window_is_row(window))
		window = state->rows;
	window->blink = blink;
	state->changes.marks |= VFD_MARK_OTHER;
}

/* LCDd switches the display on with every screen, so only a real change ends idling. */
void vfd_window_switch(struct vfd_state *state, struct vfd_window *window, bool on)
{
	if (!vfd_window_is_row(window))
		window->off = !on;
	else if (state->settings[VFD_ENABLE] != on)
		vfd_state_set(state, VFD_ENABLE, on);
	state->changes.marks |= VFD_MARK_OTHER;
}

/* A window has the display's user glyphs, except those that its file has defined. */
const u8 *vfd_window_glyph(const struct vfd_state *state, const struct vfd_window *window,
			   unsigned int glyph)
{
	return (window->own_glyphs & BIT(glyph) ? window : state->rows)->glyphs[glyph];
}

/* Bits beyond the seven rows are ignored. */
int vfd_window_set_glyph(struct vfd_state *state, struct vfd_window *window, unsigned int glyph,
			 const u8 *columns)
{
	if (!vfd_model_has_glyphs(state->model))
		return -EOPNOTSUPP;
	if (glyph >= VFD_GLYPHS)
		return -EINVAL;

	if (vfd_window_is_row(window))
		window = state->rows;
	else
		window->own_glyphs |= BIT(glyph);
	for (unsigned int i = 0; i < VFD_GLYPH_COLUMNS; i++)
		window->glyphs[glyph][i] = columns[i] & GENMASK(VFD_GLYPH_ROWS - 1, 0);
	state->changes.marks |= VFD_MARK_GLYPHS;
	return 0;
}
