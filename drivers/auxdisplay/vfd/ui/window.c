// SPDX-License-Identifier: GPL-2.0
/* The window of an open file: taking it, giving it back, and waiting for its scroll. */

#include <linux/pid.h>
#include <linux/sched/signal.h>
#include <linux/slab.h>

#include "file.h"

/* A window above the rows, and the process that took it. */
struct vfd_owned_window {
	struct vfd_window window;
	struct pid *owner;
};

static const struct vfd_owned_window *to_owned(const struct vfd_window *window)
{
	return container_of(window, struct vfd_owned_window, window);
}

static bool vfd_file_has_window(const struct vfd_file *file)
{
	return !vfd_window_is_row(file->screen.rows);
}

static void vfd_window_destroy(struct vfd_window *window)
{
	put_pid(to_owned(window)->owner);
	vfd_line_free(&window->content.line);
	kfree(to_owned(window));
}

/* Make @window the file's screen. If the file had a window of its own, that goes. */
static void vfd_file_move_to(struct vfd_file *file, struct vfd_window *window, u32 flags)
{
	lockdep_assert_held(&file->vfd->lock);
	if (vfd_file_has_window(file)) {
		vfd_scene_remove(&file->vfd->scene, file->screen.rows);
		vfd_window_destroy(file->screen.rows);
		file->vfd->state.changes.marks |= VFD_MARK_OTHER;
	}
	file->screen = (struct vfd_screen) { window, 1, flags & VFD_AREA_QUIET };
	vfd_writer_set_screen(file->writer, file->screen);
}

static int vfd_file_add_window(struct vfd_file *file, const struct vfd_area *area)
{
	struct vfd *vfd = file->vfd;
	struct vfd_owned_window *owned;
	struct vfd_window *window;
	int err;

	if (!vfd_file_has_window(file) && vfd->scene.num_windows == VFD_MAX_WINDOWS)
		return -EBUSY;

	owned = kzalloc(sizeof(*owned), GFP_KERNEL_ACCOUNT);
	if (!owned)
		return -ENOMEM;
	owned->owner = get_pid(task_tgid(current));
	window = &owned->window;
	err = vfd_window_init(window, &vfd->state, area) ?: vfd_scene_add(&vfd->scene, window);
	if (err)
		vfd_window_destroy(window);
	else
		vfd_file_move_to(file, window, area->flags);
	return err;
}

int vfd_file_set_window(struct vfd_file *file, const struct vfd_area *area)
{
	struct vfd *vfd = file->vfd;
	int err;

	err = vfd_area_check(&vfd->model, area);
	if (err)
		return err;
	if (mutex_lock_interruptible(&file->lock))
		return -ERESTARTSYS;

	err = vfd_lock(vfd);
	if (!err) {
		if (area->flags & VFD_AREA_ROW)
			vfd_file_move_to(file, &vfd->state.rows[area->row], area->flags);
		else
			err = vfd_file_add_window(file, area);
		vfd_unlock(vfd);
	}
	mutex_unlock(&file->lock);
	return err;
}

/* The file closes. This works on a display that is gone, too. */
void vfd_file_drop_window(struct vfd_file *file)
{
	if (!vfd_file_has_window(file))
		return;

	mutex_lock(&file->vfd->lock);
	vfd_file_move_to(file, file->vfd->state.rows, 0);
	vfd_unlock(file->vfd);
}

/* Describe the window with the index in @info, counted from the top. */
int vfd_get_window(struct vfd *vfd, struct vfd_window_info *info)
{
	const struct vfd_window *window;
	const struct vfd_view *view = vfd->scene.top;

	if (info->index >= vfd->scene.num_windows)
		return -ENOENT;
	for (unsigned int i = 0; i < info->index; i++)
		view = view->below;
	window = view->window;
	info->row = window->row;
	info->start = window->start;
	info->count = window->count;
	info->flags = window->written ? VFD_WINDOW_WRITTEN : 0;
	info->pid = pid_vnr(to_owned(window)->owner);
	return 0;
}

/* Show what the file itself has left unfinished, without waiting for the rest. */
void vfd_file_show_own(struct vfd_file *file)
{
	if (!file->writer || mutex_lock_interruptible(&file->lock))
		return;
	if (!vfd_lock(file->vfd)) {
		vfd_writer_sync(file->writer, &file->vfd->state);
		vfd_unlock(file->vfd);
	}
	mutex_unlock(&file->lock);
}

int vfd_file_wait_pass(struct vfd_file *file)
{
	struct vfd *vfd = file->vfd;
	u32 pass, seen;
	int err;

	vfd_file_show_own(file);
	err = vfd_wait_shown(vfd) ?: vfd_lock(vfd);
	if (err)
		return err;

	pass = vfd->scene.pass_serial;
	vfd->state.waiters++;
	vfd_wake(vfd);
	while (!err && vfd_scene_in_pass(&vfd->scene, file->screen, pass)) {
		seen = vfd->scene.pass_serial;
		vfd_unlock(vfd);
		err = wait_event_interruptible(vfd->finish, READ_ONCE(vfd->gone) ||
					       READ_ONCE(vfd->scene.pass_serial) != seen);
		mutex_lock(&vfd->lock);
		if (vfd->gone)
			err = -ENODEV;
	}
	vfd->state.waiters--;
	vfd_unlock(vfd);
	return err;
}
