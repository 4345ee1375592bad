// SPDX-License-Identifier: GPL-2.0
/* The window of an open file: taking it, giving it back, and waiting for its scroll. */

#include <linux/slab.h>

#include "file.h"

static bool vfd_file_has_window(const struct vfd_file *file)
{
	return !vfd_window_is_row(file->screen.rows);
}

static void vfd_window_destroy(struct vfd_window *window)
{
	vfd_window_free(window);
	kfree(window);
}

/* Make @window the file's screen. If the file had a window of its own, that goes. */
static void vfd_file_move_to(struct vfd_file *file, struct vfd_window *window)
{
	lockdep_assert_held(&file->vfd->lock);
	if (vfd_file_has_window(file)) {
		vfd_scene_remove(&file->vfd->scene, file->screen.rows);
		vfd_window_destroy(file->screen.rows);
	}
	file->screen = (struct vfd_screen) { window, 1 };
	vfd_writer_set_screen(file->writer, file->screen);
}

static int vfd_file_add_window(struct vfd_file *file, const struct vfd_area *area)
{
	struct vfd *vfd = file->vfd;
	struct vfd_window *window;
	int err;

	if (!vfd_file_has_window(file) && vfd->scene.num_windows == VFD_MAX_WINDOWS)
		return -EBUSY;

	window = kzalloc(sizeof(*window), GFP_KERNEL_ACCOUNT);
	if (!window)
		return -ENOMEM;
	err = vfd_window_init(window, &vfd->state, area) ?: vfd_scene_add(&vfd->scene, window);
	if (err)
		vfd_window_destroy(window);
	else
		vfd_file_move_to(file, window);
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
			vfd_file_move_to(file, &vfd->state.rows[area->row]);
		else
			err = vfd_file_add_window(file, area);
		vfd_unlock_changed(vfd);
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
	vfd_file_move_to(file, file->vfd->state.rows);
	vfd_unlock_changed(file->vfd);
}

int vfd_file_wait_pass(struct vfd_file *file)
{
	struct vfd *vfd = file->vfd;
	u32 pass, seen;
	int err;

	vfd_show_pending(vfd);
	err = vfd_wait_sent(vfd) ?: vfd_lock(vfd);
	if (err)
		return err;

	pass = vfd->scene.pass;
	vfd->state.waiters++;
	vfd_wake(vfd);
	while (!err && vfd_scene_in_pass(&vfd->scene, file->screen, pass)) {
		seen = vfd->scene.pass;
		vfd_unlock(vfd);
		err = wait_event_interruptible(vfd->finish, READ_ONCE(vfd->gone) ||
					       READ_ONCE(vfd->scene.pass) != seen);
		mutex_lock(&vfd->lock);
		if (vfd->gone)
			err = -ENODEV;
	}
	vfd->state.waiters--;
	vfd_unlock(vfd);
	return err;
}
