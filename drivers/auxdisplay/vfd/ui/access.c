// SPDX-License-Identifier: GPL-2.0
/* How the interfaces reach the state, and the changes that several of them make. */

#include <linux/sched.h>

#include "ui.h"

/* Bytes that are parsed between two chances to reschedule. */
#define VFD_FEED_BYTES	64

/* Lock the state, or return -ENODEV if the display is gone. */
int vfd_lock(struct vfd *vfd)
{
	mutex_lock(&vfd->lock);
	if (!vfd->gone)
		return 0;
	mutex_unlock(&vfd->lock);
	return -ENODEV;
}

/* End a request. If it has marked anything, pass that on to frame/ and wake the worker. */
void vfd_unlock(struct vfd *vfd)
{
	bool changed = vfd->state.changes.marks;

	if (changed) {
		vfd_scene_follow(&vfd->scene, &vfd->state.changes);
		vfd_changes_clear(&vfd->state.changes);
	}
	mutex_unlock(&vfd->lock);
	if (changed)
		vfd_wake(vfd);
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

/* Replace the rows' lines, as a file that clears the display, writes @text and is closed. */
int vfd_set_message(struct vfd *vfd, const char *text, size_t len)
{
	struct vfd_writer *writer = vfd_writer_new(&vfd->state);
	int err;

	if (!writer)
		return -ENOMEM;

	/* Since it starts by clearing, it needs nothing of the state until its commit. */
	vfd_terminal_clear(&writer->term);
	err = vfd_feed(writer, text, len) ?: vfd_terminal_end(&writer->term) ?: vfd_lock(vfd);
	if (!err) {
		err = vfd_writer_commit(writer, &vfd->state);
		vfd_writer_sync(writer, &vfd->state);
		vfd_unlock(vfd);
	}
	vfd_writer_free(writer);
	return err;
}

void vfd_store_brightness(struct vfd *vfd, unsigned int brightness)
{
	if (atomic_xchg(&vfd->brightness, brightness) != brightness)
		vfd_wake(vfd);
}

int vfd_set_brightness(struct vfd *vfd, unsigned int brightness)
{
	if (brightness > vfd->model.max_brightness)
		return -EINVAL;

	vfd_store_brightness(vfd, brightness);
	vfd_leds_follow(vfd);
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
