// SPDX-License-Identifier: GPL-2.0
/* How a window's line becomes its view's: in the next frame, or once its rest has come. */

#include <linux/sched.h>

#include "scene.h"

/* Whether the window's line should wait for its rest. */
static bool should_wait(const struct vfd_view *view)
{
	const struct vfd_content *content = &view->window->content;

	if (content->ending == VFD_MOVED)
		return true;
	if (content->line.fixed)
		return false;
	/* The rest may still come through ">>", and a scroll has its place to lose. */
	if (content->ending == VFD_ABANDONED)
		return view->motion != VFD_FITS;
	return content->ending == VFD_UNFINISHED;
}

static void start_waiting(struct vfd_scene *scene, struct vfd_view *view)
{
	view->pending_until = scene->now + vfd_ticks(scene, VFD_PENDING_MS);
	/* Its glyphs that are out of sight give up their slots. */
	if (view->glyphs && view->visibility == VFD_VISIBLE)
		scene->reshare = true;
}

static void stop_waiting(struct vfd_view *view)
{
	if (view->update == VFD_PENDING)
		view->update = VFD_CHANGED;
	view->pending_until = 0;
	view->lines_awaited = 0;
}

static void follow_line(struct vfd_view *view, const struct vfd_line_change *change,
			unsigned int rows)
{
	vfd_scroll_place(view, change, rows);
	view->update = VFD_PENDING;	/* until the caller finds that it need not wait */

	/* Each line of a screen gets its own time, but a steady stream must not hide for ever. */
	if (change->how == VFD_REPLACED && change->previous.ending == VFD_MOVED &&
	    view->pending_until && view->lines_awaited + 2 < rows) {
		view->lines_awaited++;
		view->pending_until = 0;
	}
}

/*
 * Take note of one request's changes. This runs after each, though many may come before a
 * frame: an empty line and then the old one restart a scroll, even if nobody saw the first.
 */
void vfd_scene_follow(struct vfd_scene *scene, const struct vfd_changes *changes)
{
	scene->marks |= changes->marks;
	for (struct vfd_view *view = scene->top; view; view = view->below) {
		const struct vfd_line_change *change = &changes->lines[view->window->row];

		if (change->window == view->window) {
			follow_line(view, change, scene->state->model->rows);
			view->quiet = changes->quiet;
		}
		if (view->update == VFD_PENDING && !should_wait(view))
			stop_waiting(view);
	}
}

bool vfd_scene_has_pending(const struct vfd_scene *scene)
{
	for (struct vfd_view *view = scene->top; view; view = view->below)
		if (view->update == VFD_PENDING)
			return true;
	return false;
}

/* Let the next frame show every pending line, and return whether there was one. */
bool vfd_scene_flush(struct vfd_scene *scene)
{
	bool any = vfd_scene_has_pending(scene);

	for (struct vfd_view *view = scene->top; view; view = view->below)
		stop_waiting(view);
	return any;
}

/* The copy sleeps for memory only when a window's line is its longest so far. */
static int take_line(struct vfd_scene *scene, struct vfd_view *view)
{
	const struct vfd_content *content = &view->window->content;
	bool is_new = view->shift != content->shift || !vfd_line_equal(&view->line, &content->line);
	unsigned int most_in_a_cell = scene->state->model->points ? 2 : 1;
	int err = vfd_line_copy(&view->line, &content->line);

	if (err)
		return err;
	view->glyphs = vfd_line_glyphs(&view->line, scene->state->model);
	view->shift = content->shift;
	view->too_long = !vfd_line_is_blank_from(&view->line, most_in_a_cell * view->window->count);
	view->update = VFD_CURRENT;
	view->validity = VFD_DIRTY;
	if (view->visibility != VFD_HIDDEN)
		scene->reshare = true;

	/* The same text again is no activity, but a new window is. */
	if (view->visibility == VFD_ABSENT || (is_new && !view->quiet))
		scene->marks |= VFD_MARK_ACTIVITY;
	if (view->visibility == VFD_ABSENT)
		view->visibility = VFD_HIDDEN;	/* until vfd_arrange() gives it cells */
	vfd_scroll_take(scene, view, is_new);
	cond_resched();
	return 0;
}

/* Give the views the lines that have changed, but for those that may wait a little longer. */
int vfd_take_lines(struct vfd_scene *scene)
{
	int err = 0;

	scene->deadlines[VFD_DUE_PENDING] = 0;
	for (struct vfd_view *view = scene->top; view; view = view->below) {
		if (view->pending_until && view->pending_until <= scene->now)
			stop_waiting(view);
		if (view->update == VFD_CHANGED && view->window->written)
			err = take_line(scene, view) ?: err;
		if (view->update == VFD_PENDING && !view->pending_until)
			start_waiting(scene, view);
		vfd_plan(scene, VFD_DUE_PENDING, view->pending_until);
	}
	return err;
}
