// SPDX-License-Identifier: GPL-2.0
/* From the views' cells to a frame's codes, points and pictures. */

#include <linux/kernel.h>
#include <linux/string.h>

#include "scene.h"

#define FULL_BLOCK	0x2588

static bool is_seen(const struct vfd_view *view, unsigned int index)
{
	return !view->covered[index] && !view->window->off;
}

/* Where in the frame the window's first cell is. */
static unsigned int first_cell(const struct vfd_model *model, const struct vfd_window *window)
{
	return window->row * model->cells + window->start;
}

static void draw_icon_block(const struct vfd_model *model, u64 icons, u8 *columns)
{
	unsigned int i;

	memset(columns, 0, VFD_GLYPH_COLUMNS);
	for (i = 0; i < model->num_icons; i++) {
		unsigned int dot = model->icons[i].at;

		if (model->icons[i].kind == VFD_ICON_DOT && icons & BIT_ULL(i))
			columns[dot % VFD_GLYPH_COLUMNS] |= BIT(dot / VFD_GLYPH_COLUMNS);
	}
}

/* The layout left room for all but the user glyphs beyond the number of slots. */
static void want_pictures(const struct vfd_scene *scene, struct vfd_pool *wanted)
{
	unsigned int i;

	for (struct vfd_view *view = scene->top; view; view = view->below) {
		if (view->visibility != VFD_VISIBLE)
			continue;
		for (i = 0; i < view->window->count; i++)
			if (vfd_cell_needs_slot(&view->cells[i]) && is_seen(view, i))
				vfd_pool_take(wanted,
					      vfd_slot_char(view->window, view->cells[i].ch));
	}
}

/* Give slots to the icon block and to the text, or to the lamp test's @lamp instead. */
static void fill_slots(const struct vfd_scene *scene, struct vfd_frame *frame, u32 lamp)
{
	const struct vfd_model *model = scene->state->model;
	bool block = vfd_model_shows_block(model, frame->icons);
	struct vfd_pool wanted = vfd_pool_of(model->rom->slots);

	if (block)
		vfd_pool_take(&wanted, VFD_CHAR_ICONS);
	if (lamp)
		vfd_pool_take(&wanted, lamp);
	else
		want_pictures(scene, &wanted);
	frame->shown = vfd_slots_assign(frame, model, &wanted);

	frame->block_code = block ? vfd_slot_find(frame, VFD_CHAR_ICONS) : ' ';
	if (block)
		draw_icon_block(model, frame->icons, frame->slots[frame->block_code].columns);
}

/* The slot of a cell's picture, or the code of "?" if it got none. */
static u8 slot_code(const struct vfd_state *state, const struct vfd_window *window, u32 ch,
		    struct vfd_frame *frame)
{
	int slot = vfd_slot_find(frame, vfd_slot_char(window, ch));

	if (slot < 0)
		return vfd_rom_code(state->model, '?');
	if (ch < VFD_GLYPHS)
		memcpy(frame->slots[slot].columns, vfd_window_glyph(state, window, ch),
		       VFD_GLYPH_COLUMNS);
	return slot;
}

static void paint_view(const struct vfd_state *state, const struct vfd_view *view,
		       struct vfd_frame *frame)
{
	const struct vfd_model *model = state->model;
	unsigned int i, at = first_cell(model, view->window);

	for (i = 0; i < view->window->count; i++, at++) {
		const struct vfd_cell *cell = &view->cells[i];

		if (!is_seen(view, i))
			continue;

		frame->points[at] = cell->point;
		if (vfd_cell_needs_slot(cell))
			frame->codes[at] = slot_code(state, view->window, cell->ch, frame);
		else if (model->rom->point_codes && vfd_point_of(cell->ch))
			frame->points[at] = vfd_point_of(cell->ch);
		else
			frame->codes[at] = cell->code;
	}
}

static bool has_cursor(const struct vfd_state *state, const struct vfd_window *window)
{
	if (state->settings[VFD_LAMP_TEST])
		return false;
	if (vfd_window_is_row(window))
		return state->rows->blink && window->row == state->cursor_row;
	return window->blink;
}

/* The cell under the cursor takes turns with a blank; a blank one with an underscore. */
static void paint_cursor(struct vfd_scene *scene, const struct vfd_view *view,
			 struct vfd_frame *frame)
{
	const struct vfd_model *model = scene->state->model;
	const struct vfd_window *window = view->window;
	unsigned int x = min(window->content.cursor_cell + view->indent, window->count - 1);
	unsigned int ring = vfd_shift_ring(window->count);
	unsigned int index = (x + ring - window->content.shift) % ring;
	unsigned int at = first_cell(model, window) + index;
	int blank = vfd_rom_code(model, ' ');

	if (index >= window->count || !is_seen(view, index))
		return;

	scene->blinks = true;
	if (scene->other_phase) {
		frame->codes[at] = frame->codes[at] == blank ? vfd_rom_code(model, '_') : blank;
		frame->points[at] = VFD_POINT_NONE;
	}
}

static void paint_views(struct vfd_scene *scene, struct vfd_frame *frame)
{
	const struct vfd_state *state = scene->state;

	fill_slots(scene, frame, 0);
	memset(frame->codes, vfd_rom_code(state->model, ' '), sizeof(frame->codes));
	memset(frame->points, VFD_POINT_NONE, sizeof(frame->points));

	for (struct vfd_view *view = scene->top; view; view = view->below) {
		if (view->visibility != VFD_VISIBLE)
			continue;
		paint_view(state, view, frame);
		if (has_cursor(state, view->window))
			paint_cursor(scene, view, frame);
	}
}

/*
 * A lamp test without the controller's help draws every dot. Without CGRAM, no
 * code has all segments, so the inner and the outer ones take turns.
 */
static void paint_lamp_test(struct vfd_scene *scene, struct vfd_frame *frame)
{
	const struct vfd_model *model = scene->state->model;
	int code = vfd_rom_code(model, scene->other_phase ? 'O' : '*');

	frame->icons |= vfd_model_all_icons(model) & ~vfd_model_icons_of(model, VFD_ICON_PORT);
	frame->gray.cells = 0;
	frame->gray.icons = 0;
	scene->blinks = !model->rom->slots;
	if (model->rom->slots) {
		fill_slots(scene, frame, FULL_BLOCK);
		code = vfd_slot_find(frame, FULL_BLOCK);
	}
	memset(frame->codes, code, sizeof(frame->codes));
	memset(frame->points, model->points ? VFD_POINT_COMMA : VFD_POINT_NONE,
	       sizeof(frame->points));
}

void vfd_paint(struct vfd_scene *scene, struct vfd_frame *frame)
{
	const struct vfd_state *state = scene->state;
	bool lamp_test = state->settings[VFD_LAMP_TEST];

	scene->blinks = false;
	frame->all_on = lamp_test && state->model->all_on;
	if (lamp_test && !frame->all_on)
		paint_lamp_test(scene, frame);
	else
		paint_views(scene, frame);
}
