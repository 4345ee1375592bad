// SPDX-License-Identifier: GPL-2.0
/* The stack of views. */

#include <linux/errno.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "scene.h"

/* Put a view of @window on top. The caller keeps to VFD_MAX_WINDOWS. */
int vfd_scene_add(struct vfd_scene *scene, const struct vfd_window *window)
{
	struct vfd_view *view;

	view = kzalloc(sizeof(*view) + window->count * sizeof(*view->cells), GFP_KERNEL_ACCOUNT);
	if (!view)
		return -ENOMEM;

	view->window = window;
	memset(view->covered, true, sizeof(view->covered));
	view->below = scene->top;
	scene->top = view;
	if (!vfd_window_is_row(window))
		scene->num_windows++;
	return 0;
}

static void unlink_view(struct vfd_view **link)
{
	struct vfd_view *view = *link;

	*link = view->below;
	vfd_line_free(&view->line);
	kfree(view);
}

/* Take the view of a file's own window away. */
void vfd_scene_remove(struct vfd_scene *scene, const struct vfd_window *window)
{
	struct vfd_view **link = &scene->top;

	while ((*link)->window != window)
		link = &(*link)->below;
	if ((*link)->visibility != VFD_ABSENT) {
		scene->marks |= VFD_MARK_ACTIVITY;
		scene->pass_serial++;
		scene->reshare = true;
	}
	unlink_view(link);
	scene->num_windows--;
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
	while (scene->top)
		unlink_view(&scene->top);
	kfree(scene->known);
}

struct vfd_view *vfd_scene_view(const struct vfd_scene *scene, const struct vfd_window *window)
{
	struct vfd_view *view = scene->top;

	while (view->window != window)
		view = view->below;
	return view;
}

/* Let the lines of @screen scroll from their start. */
void vfd_scene_rewind(struct vfd_scene *scene, struct vfd_screen screen)
{
	for (unsigned int row = 0; row < screen.num_rows; row++)
		vfd_scroll_rewind(vfd_scene_view(scene, &screen.rows[row]));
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
	for (unsigned int row = 0; row < screen.num_rows; row++) {
		const struct vfd_view *view = vfd_scene_view(scene, &screen.rows[row]);

		if (view->motion == VFD_MOVES && (int)(view->pass_serial - pass) <= 0)
			return true;
	}
	return false;
}
