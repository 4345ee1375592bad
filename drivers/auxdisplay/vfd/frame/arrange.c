// SPDX-License-Identifier: GPL-2.0
/*
 * Lays out the views that need it, with one pool of slots for the whole glass: first
 * the lines that stand still, and then those that scroll.
 */

#include <linux/string.h>

#include "scene.h"

struct vfd_run vfd_view_run(const struct vfd_scene *scene, struct vfd_view *view,
			    struct vfd_pool *pool)
{
	return (struct vfd_run) {
		.model = scene->state->model,
		.known = scene->known,
		.pool = pool,
		.cells = view->cells,
		.covered = view->covered,
		.count = view->window->count,
		.style = view->style,
	};
}

/* Give the view those of its cells that no view above it has @taken. */
static void claim_cells(struct vfd_view *view, bool *taken)
{
	enum vfd_visibility visibility = VFD_HIDDEN;
	unsigned int i;

	for (i = 0; i < view->window->count; i++) {
		view->covered[i] = taken[i];
		if (!taken[i])
			visibility = VFD_VISIBLE;
		taken[i] = true;
	}

	if (visibility != view->visibility)
		view->validity = VFD_DIRTY;
	view->visibility = visibility;
}

static void find_covered_cells(struct vfd_scene *scene)
{
	unsigned int width = scene->state->model->cells;
	bool taken[VFD_MAX_CELLS] = {};

	for (struct vfd_view *view = scene->top; view; view = view->below)
		if (view->visibility != VFD_ABSENT)
			claim_cells(view, taken + view->window->row * width + view->window->start);
}

/* Which cells an aligned line comes to lie in is known only after its layout. */
static const bool *covered_when_still(const struct vfd_view *view)
{
	return view->window->align == VFD_ALIGN_LEFT ? view->covered : NULL;
}

static bool is_blank(const struct vfd_cell *cell)
{
	return vfd_is_blank(cell->source) && !cell->point;
}

/* The line fits: give the view its @used @cells, aligned without the blanks at their end. */
static void stand_still(struct vfd_scene *scene, struct vfd_view *view,
			const struct vfd_cell *cells, unsigned int used)
{
	const struct vfd_window *window = view->window;

	while (used && !view->line.fixed && is_blank(&cells[used - 1]))
		used--;
	if (window->align == VFD_ALIGN_RIGHT)
		view->indent = window->count - used;
	else if (window->align == VFD_ALIGN_CENTER)
		view->indent = (window->count - used) / 2;

	vfd_layout_blank(scene->state->model, view->cells, window->count);
	memcpy(view->cells + view->indent, cells, used * sizeof(*cells));
	view->validity = scene->ration.in_force ? VFD_CONTESTED : VFD_SETTLED;
	vfd_scroll_set_motion(scene, view, VFD_FITS);
	scene->layouts++;
}

/* The line does not fit, and is left for lay_out_scroll(). */
static void leave_for_scroll(struct vfd_scene *scene, struct vfd_view *view)
{
	if (view->motion != VFD_FITS)
		return;
	vfd_layout_blank(scene->state->model, view->cells, view->window->count);
	view->indent = 0;
	view->validity = VFD_DIRTY;
	vfd_scroll_set_motion(scene, view, VFD_RESTS);
}

/* Out of sight, a line gets no cells and needs no slots. But users can ask whether it scrolls. */
static void judge_hidden(struct vfd_scene *scene, struct vfd_view *view)
{
	const struct vfd_model *model = scene->state->model;
	const struct vfd_line *line = &view->line;

	if (line->fixed ||
	    (!view->too_long && vfd_line_fits(line, model, scene->known, view->window->count)))
		vfd_scroll_set_motion(scene, view, VFD_FITS);
	else
		leave_for_scroll(scene, view);
	view->validity = VFD_SETTLED;
}

/* Lay the view out if its line fits. */
static void try_still(struct vfd_scene *scene, struct vfd_view *view)
{
	struct vfd_run run = vfd_view_run(scene, view, &scene->pool);
	struct vfd_pool before = scene->pool;
	unsigned int used = run.count + 1;
	struct vfd_cell cells[VFD_MAX_CELLS];

	run.cells = cells;
	run.covered = covered_when_still(view);
	if (view->line.fixed)
		used = vfd_layout_fixed(&run, &view->line, view->shift);
	else if (!view->too_long)
		used = vfd_layout_still(&run, &view->line);

	if (used <= run.count) {
		stand_still(scene, view, cells, used);
	} else {
		/* Give its slots back. With more of them, it might have fitted. */
		before.ran_out = scene->pool.ran_out;
		scene->pool = before;
		leave_for_scroll(scene, view);
	}
}

/* Whether the view's cells will do. If its line stands still, it then has its slots again. */
static bool stays_as_it_is(struct vfd_scene *scene, const struct vfd_view *view)
{
	struct vfd_pool *pool = &scene->pool, before = *pool;

	if (view->validity != VFD_SETTLED || scene->ration.in_force)
		return false;
	if (view->motion != VFD_FITS || vfd_keep_slots(pool, view, covered_when_still(view), 0))
		return true;
	*pool = before;
	return false;
}

static void lay_out_stills(struct vfd_scene *scene)
{
	for (struct vfd_view *view = scene->top; view; view = view->below)
		if (view->visibility == VFD_VISIBLE && !stays_as_it_is(scene, view))
			try_still(scene, view);

	/* An icon that lights later must not take the slot of a scrolling character. */
	if (scene->state->model->icon_block)
		vfd_pool_take(&scene->pool, VFD_CHAR_ICONS);
}

static void lay_out_scroll(struct vfd_scene *scene, struct vfd_view *view, struct vfd_pool *pool)
{
	struct vfd_run run = vfd_view_run(scene, view, pool);

	pool->quota = view->quota;
	vfd_layout_scroll(&run, &view->line, view->loop, view->stepped);
	view->validity = view->too_long ? VFD_SETTLED : VFD_CONTESTED;
	scene->layouts++;
}

/* Returns whether the slots have to be rationed, or rationed anew. */
static bool lay_out_scrolls(struct vfd_scene *scene)
{
	struct vfd_pool pool = scene->pool;
	bool lags = false;

	/* What stays in sight keeps its slot, before anything that scrolls in gets one. */
	for (struct vfd_view *view = scene->top; view; view = view->below) {
		if (view->motion == VFD_FITS || view->visibility != VFD_VISIBLE)
			continue;
		pool.quota = scene->ration.in_force ? view->share : pool.size;
		if (!vfd_keep_slots(&pool, view, view->covered, view->stepped) || view->stepped)
			view->validity = VFD_DIRTY;
		view->quota = pool.quota;
	}
	for (struct vfd_view *view = scene->top; view; view = view->below) {
		if (view->visibility != VFD_VISIBLE)
			continue;
		if (view->validity == VFD_DIRTY)
			lay_out_scroll(scene, view, &pool);
		/* A pending line has reserved no slots for glyphs that come into sight. */
		if (view->update == VFD_PENDING && !vfd_keep_slots(&pool, view, view->covered, 0))
			pool.ran_out = true;
		lags |= view->style != scene->ration.style;
	}
	return scene->ration.in_force ? pool.broke_word || lags : pool.ran_out;
}

/* Returns whether any line has moved. */
static bool take_steps(struct vfd_scene *scene, bool may_step)
{
	bool any = false;

	scene->deadlines[VFD_DUE_STEP] = 0;
	for (struct vfd_view *view = scene->top; view; view = view->below) {
		view->stepped = view->update == VFD_CURRENT &&
				vfd_scroll_step(scene, view, may_step);
		any |= view->stepped;
	}
	return any;
}

/* Bring every view's cells up to date. */
void vfd_arrange(struct vfd_scene *scene, bool may_step)
{
	if (scene->reshare) {
		find_covered_cells(scene);
		vfd_share_slots(scene);
		lay_out_stills(scene);
	}
	for (struct vfd_view *view = scene->top; view; view = view->below)
		if (view->visibility == VFD_HIDDEN && view->validity == VFD_DIRTY)
			judge_hidden(scene, view);
	if (!take_steps(scene, may_step) && !scene->reshare)
		return;
	if (!lay_out_scrolls(scene))
		return;

	/* No step is due twice, but a line that is spelled now may begin to scroll. */
	vfd_ration_anew(scene);
	lay_out_stills(scene);
	take_steps(scene, may_step);
	lay_out_scrolls(scene);
}
