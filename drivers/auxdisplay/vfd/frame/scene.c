// SPDX-License-Identifier: GPL-2.0
/* The stack of views, and how it learns what users have changed. */

#include <linux/errno.h>
#include <linux/slab.h>

#include "scene.h"

/* Put a view of @window on top. The caller keeps to VFD_MAX_WINDOWS. */
int vfd_scene_add(struct vfd_scene *scene, const struct vfd_window *window)
{
	struct vfd_view *view;
	unsigned int i;

	view = kzalloc(sizeof(*view) + window->count * sizeof(*view->cells), GFP_KERNEL_ACCOUNT);
	if (!view)
		return -ENOMEM;

	view->window = window;
	for (i = 0; i < window->count; i++)
		view->covered[i] = true;
	view->below = scene->top;
	scene->top = view;
	if (!vfd_window_is_row(window))
		scene->num_windows++;
	return 0;
}

/* Take the view of a file's own window away. */
void vfd_scene_remove(struct vfd_scene *scene, const struct vfd_window *window)
{
	struct vfd_view *view, **link = &scene->top;

	while ((*link)->window != window)
		link = &(*link)->below;
	view = *link;
	*link = view->below;
	scene->num_windows--;

	if (view->visibility != VFD_ABSENT) {
		scene->marks |= VFD_MARK_ACTIVITY;
		scene->pass_serial++;
		vfd_damage(scene, VFD_REDO_STACK);
	}
	kfree(view);
}

/* @scene is all zero. It may be freed even if this fails. */
int vfd_scene_init(struct vfd_scene *scene, const struct vfd_state *state, u32 hz)
{
	int row, err = 0;

	scene->state = state;
	scene->hz = hz;
	scene->known = kcalloc(VFD_KNOWN_LOOKS, sizeof(*scene->known), GFP_KERNEL);
	if (!scene->known)
		return -ENOMEM;

	/* The top row ends up above the others, and so is the first to get slots. */
	for (row = state->model->rows - 1; row >= 0 && !err; row--)
		err = vfd_scene_add(scene, &state->rows[row]);
	return err;
}

void vfd_scene_free(struct vfd_scene *scene)
{
	struct vfd_view *view;

	while (scene->top) {
		view = scene->top;
		scene->top = view->below;
		kfree(view);
	}
	kfree(scene->known);
}

/* Whether a line that has just been written, or that was pending, should wait for its rest. */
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

void vfd_view_stop_waiting(struct vfd_view *view)
{
	view->pending = false;
	view->pending_until = 0;
	view->lines_awaited = 0;
}

/* Each line of a screen gets its own time. The limit keeps a steady stream from hiding for ever. */
static void await_next_line(const struct vfd_scene *scene, struct vfd_view *view)
{
	if (view->pending_until && view->lines_awaited + 2 < scene->state->model->rows) {
		view->lines_awaited++;
		view->pending_until = 0;
	}
}

static void follow_window(struct vfd_scene *scene, struct vfd_view *view, enum vfd_change change)
{
	bool new_line = change == VFD_CONTINUED || change == VFD_REPLACED;

	if (change != VFD_TOUCHED) {
		vfd_scroll_follow(scene, view, change);
		view->validity = VFD_DIRTY;
	}

	if (!should_wait(view))
		vfd_view_stop_waiting(view);
	else if (new_line)
		view->pending = true;
	if (change == VFD_REPLACED && view->window->previous_ending == VFD_MOVED)
		await_next_line(scene, view);

	/* A pending line comes first for the slots that it shows. */
	vfd_damage(scene, new_line ? VFD_REDO_SLOTS : VFD_REDO_PAINT);
}

/**
 * vfd_scene_follow() - take note of one request's changes, for the next frame
 * @scene: the scene
 * @changes: what the request has marked
 *
 * This runs after each request, though many may come before a frame: an empty line
 * and then the old one restart a scroll, even if the empty one was never shown.
 *
 * Return: whether anything was marked.
 */
bool vfd_scene_follow(struct vfd_scene *scene, const struct vfd_changes *changes)
{
	bool any = changes->marks;

	scene->marks |= changes->marks;
	for (struct vfd_view *view = scene->top; view; view = view->below) {
		unsigned int row = view->window->row;

		if (changes->windows[row] != view->window)
			continue;
		follow_window(scene, view, changes->how[row]);
		any = true;
	}
	return any;
}

/* Let the next frame show every pending line, and return whether there was one. */
bool vfd_scene_flush(struct vfd_scene *scene)
{
	bool any = false;

	for (struct vfd_view *view = scene->top; view; view = view->below) {
		any |= view->pending;
		vfd_view_stop_waiting(view);
	}
	return any;
}

bool vfd_scene_has_pending(const struct vfd_scene *scene)
{
	for (struct vfd_view *view = scene->top; view; view = view->below)
		if (view->pending)
			return true;
	return false;
}

/* Whether some line scrolls and has passes left. */
bool vfd_scene_moves(const struct vfd_scene *scene)
{
	for (struct vfd_view *view = scene->top; view; view = view->below)
		if (view->motion == VFD_MOVES)
			return true;
	return false;
}

/* Whether a line of @screen is still in a pass that had begun by the serial number @pass. */
bool vfd_scene_in_pass(const struct vfd_scene *scene, struct vfd_screen screen, u32 pass)
{
	unsigned int row;

	for (struct vfd_view *view = scene->top; view; view = view->below)
		for (row = 0; row < screen.num_rows; row++)
			if (view->window == &screen.rows[row] && view->motion == VFD_MOVES &&
			    (int)(view->pass_serial - pass) <= 0)
				return true;
	return false;
}
