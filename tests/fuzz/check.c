// SPDX-License-Identifier: GPL-2.0
/* What must hold for every line and frame, whatever was written. */

#include "fuzz.h"

void require_at(bool condition, const char *file, int line)
{
	if (condition)
		return;
	fprintf(stderr, "%s:%d: this does not hold\n", file, line);
	abort();
}

/* Characters that take a cell, with their size on record. */
void check_line(const struct vfd_line *line)
{
	unsigned int x, size = 0;
	u8 bytes[4];

	require(line->len <= line->room);
	for (x = 0; x < line->len; x++) {
		u32 ch = line->fixed ? vfd_without_point(line->chars[x]) : line->chars[x];

		if (line->fixed && ch >= VFD_CHAR_RAW)
			continue;
		require(vfd_takes_cell(ch) && utf32_to_utf8(ch, bytes, sizeof(bytes)) > 0);
		size += utf32_to_utf8(ch, bytes, sizeof(bytes));
	}
	require(size <= VFD_LINE_MAX);
	require(line->fixed || size == line->len + line->extra_bytes);
}

static void check_slot(const struct vfd_frame *frame, u8 code, const u8 *picture)
{
	require(code < VFD_MAX_SLOTS && frame->shown & BIT(code));
	require(!memcmp(frame->slots[code].columns, picture, VFD_GLYPH_COLUMNS));
}

/* The frame shows what the layout meant, from the ROM or from the right picture. */
static void check_cell(const struct vfd_frame *frame, const struct vfd_state *state,
		       const struct vfd_view *view, unsigned int at)
{
	const struct vfd_window *window = view->window;
	const struct vfd_cell *cell = &view->cells[at % state->model->cells - window->start];
	const struct vfd_rom *rom = state->model->rom;
	u8 picture[VFD_GLYPH_COLUMNS], code = frame->codes[at];

	if (window->off) {
		require(rom->chars[code] == ' ');
	} else if (cell->ch >= VFD_CHAR_RAW) {
		require(code == cell->ch - VFD_CHAR_RAW);
	} else if (!vfd_cell_needs_slot(cell)) {
		require(rom->chars[code] == cell->ch ||
			(code == ' ' && frame->points[at] && vfd_point_of(cell->ch)));
	} else if (rom->chars[code] == '?') {
		/* A drawn character has a fallback. */
		require(hweight32(frame->shown) == rom->slots);
		require(cell->kind == VFD_CELL_GLYPH);
	} else if (cell->kind == VFD_CELL_DRAWN) {
		require(vfd_draw(state->model, cell->ch, picture));
		check_slot(frame, code, picture);
	} else {
		check_slot(frame, code, vfd_window_glyph(state, window, cell->ch));
	}
}

/* A line that stands still is in one style, so none of its words mixes two alphabets. */
static void check_style(const struct vfd_view *view)
{
	unsigned int i;

	if (view->visibility != VFD_VISIBLE || view->motion != VFD_FITS)
		return;
	for (i = 0; i < view->window->count; i++)
		require(!vfd_has_styles(view->cells[i].source) ||
			view->cells[i].style == view->style);
}

static const struct vfd_view *topmost(const struct vfd_scene *scene, unsigned int at)
{
	unsigned int row = at / scene->state->model->cells, x = at % scene->state->model->cells;

	for (struct vfd_view *view = scene->top; view; view = view->below) {
		const struct vfd_window *window = view->window;

		if (view->visibility != VFD_ABSENT && window->row == row && x >= window->start &&
		    x < window->start + window->count)
			return view;
	}
	return NULL;
}

void check_frame(const struct vfd_frame *frame, const struct vfd_scene *scene)
{
	const struct vfd_state *state = scene->state;
	const struct vfd_model *model = state->model;
	unsigned int i;

	for (struct vfd_view *view = scene->top; view; view = view->below)
		check_style(view);

	require(!(frame->shown >> model->rom->slots));
	for (i = 0; i < vfd_model_all_cells(model); i++) {
		const struct vfd_view *view = topmost(scene, i);

		require(frame->codes[i] < model->rom->codes);
		require(frame->points[i] <= (model->points ? VFD_POINT_COMMA : VFD_POINT_NONE));
		if (view && !state->settings[VFD_LAMP_TEST] && !scene->blinks)
			check_cell(frame, state, view, i);
	}
}
