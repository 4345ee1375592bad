// SPDX-License-Identifier: GPL-2.0
/* How the interfaces reach the state, and the changes that several of them make. */

#include <linux/sched.h>
#include <linux/string.h>

#include "ui.h"

/* Bytes that are parsed between two chances to reschedule. */
#define VFD_FEED_BYTES	128

/* Lock the state, or return -ENODEV if the display is gone. */
int vfd_lock(struct vfd *vfd)
{
	mutex_lock(&vfd->lock);
	if (!vfd->gone)
		return 0;
	mutex_unlock(&vfd->lock);
	return -ENODEV;
}

void vfd_unlock(struct vfd *vfd)
{
	mutex_unlock(&vfd->lock);
}

/* Pass the state's marks on to frame/, and return whether there were any. */
static bool vfd_pass_marks(struct vfd *vfd)
{
	bool any = vfd_scene_follow(&vfd->scene, &vfd->state.changes);

	memset(&vfd->state.changes, 0, sizeof(vfd->state.changes));
	return any;
}

/* Unlock after a change. */
void vfd_unlock_changed(struct vfd *vfd)
{
	vfd_pass_marks(vfd);
	mutex_unlock(&vfd->lock);
	vfd_wake(vfd);
}

/* Unlock after something that most often changes nothing. */
void vfd_unlock_if_marked(struct vfd *vfd)
{
	if (vfd_pass_marks(vfd))
		vfd_wake(vfd);
	mutex_unlock(&vfd->lock);
}

int vfd_feed(struct vfd_writer *writer, const u8 *bytes, size_t len)
{
	size_t at;
	int err = 0;

	for (at = 0; at < len && !err; at += VFD_FEED_BYTES) {
		if (at)
			cond_resched();
		err = vfd_terminal_feed(&writer->term, bytes + at,
					min_t(size_t, len - at, VFD_FEED_BYTES));
	}
	return err;
}

static int vfd_write_message(struct vfd_writer *writer, struct vfd_state *state, const char *text,
			     size_t len)
{
	int err = vfd_writer_begin(writer, state, false);

	if (err)
		return err;
	vfd_terminal_clear(&writer->term);
	err = vfd_feed(writer, text, len) ?: vfd_terminal_end(&writer->term) ?:
	      vfd_writer_commit(writer, state);
	if (!err)
		vfd_writer_finish_lines(writer, state);
	return err;
}

/* Replace the rows' lines, as a file that clears the display, writes @text and is closed. */
int vfd_set_message(struct vfd *vfd, const char *text, size_t len)
{
	struct vfd_writer *writer = vfd_writer_new(&vfd->state);
	int err;

	if (!writer)
		return -ENOMEM;

	err = vfd_lock(vfd);
	if (!err) {
		err = vfd_write_message(writer, &vfd->state, text, len);
		vfd_unlock_changed(vfd);
	}
	vfd_writer_free(writer);
	return err;
}

int vfd_set(struct vfd *vfd, enum vfd_setting setting, u32 value)
{
	int err = vfd_lock(vfd);

	if (err)
		return err;
	vfd_state_set(&vfd->state, setting, value);
	vfd_unlock_changed(vfd);
	return 0;
}

int vfd_request_reset(struct vfd *vfd)
{
	int err = vfd_lock(vfd);

	if (err)
		return err;
	vfd->state.changes.marks |= VFD_MARK_RESET;
	vfd_unlock_changed(vfd);
	return 0;
}

int vfd_set_brightness(struct vfd *vfd, unsigned int brightness)
{
	if (brightness > vfd->model.max_brightness)
		return -EINVAL;

	if (atomic_xchg(&vfd->brightness, brightness) != brightness)
		vfd_wake(vfd);
	return 0;
}

void vfd_set_icons(struct vfd *vfd, u64 mask, u64 lit)
{
	s64 old = atomic64_read(&vfd->icons), new;

	do {
		new = (old & ~mask) | (lit & mask);
		if (new == old)
			return;
	} while (!atomic64_try_cmpxchg(&vfd->icons, &old, new));
	vfd_wake(vfd);
}
