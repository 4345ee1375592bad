// SPDX-License-Identifier: GPL-2.0
/* Hands the CGRAM slots to what a frame shows. */

#include <linux/bitops.h>
#include <linux/errno.h>

#include "scene.h"

int vfd_slot_find(const struct vfd_frame *frame, u32 ch)
{
	unsigned int i;

	for (i = 0; i < VFD_MAX_SLOTS && frame->slots[i].used; i++)
		if (frame->slots[i].ch == ch)
			return i;
	return -ENOENT;
}

/* An empty slot loses no picture, and one off the glass needs no blanking first. */
static unsigned int cheapest_slot(const struct vfd_frame *frame, unsigned int size, u16 taken)
{
	unsigned long free = (BIT(size) - 1) & ~taken;
	unsigned int i;

	for (i = 0; i < size; i++)
		if (!frame->slots[i].used)
			return i;
	return __ffs(free & ~frame->shown ?: free);
}

/**
 * vfd_slots_assign() - give each wanted picture a slot
 * @frame: the last frame; a picture that is in its slots already does not move
 * @model: the tube
 * @wanted: the pictures, and how many slots there are
 *
 * This draws the font's characters. User glyphs and the icon block can change while
 * they have a slot, so those are for the caller to draw.
 *
 * Return: a bit for each slot that holds one of @wanted.
 */
u16 vfd_slots_assign(struct vfd_frame *frame, const struct vfd_model *model,
		     const struct vfd_pool *wanted)
{
	u32 missing[VFD_MAX_SLOTS];
	unsigned int i, count = 0;
	u16 taken = 0;
	int slot;

	for (i = 0; i < wanted->count; i++) {
		slot = vfd_slot_find(frame, wanted->chars[i]);
		if (slot >= 0)
			taken |= BIT(slot);
		else
			missing[count++] = wanted->chars[i];
	}

	for (i = 0; i < count; i++) {
		slot = cheapest_slot(frame, wanted->size, taken);
		frame->slots[slot].ch = missing[i];
		frame->slots[slot].used = true;
		if (missing[i] >= VFD_GLYPHS && missing[i] < VFD_CHAR_RAW)
			vfd_draw(model, missing[i], frame->slots[slot].columns);
		taken |= BIT(slot);
	}
	return taken;
}
