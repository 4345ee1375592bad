// SPDX-License-Identifier: GPL-2.0
/* Hands the eight CGRAM slots to what a frame shows. */

#include <linux/bitops.h>
#include <linux/errno.h>

#include "frame.h"

int vfd_slot_find(const struct vfd_slot *slots, u32 ch)
{
	unsigned int i;

	for (i = 0; i < VFD_GLYPHS; i++)
		if (slots[i].used && slots[i].ch == ch)
			return i;
	return -ENOENT;
}

/* An empty slot loses no picture, and one off the glass needs no blanking first. */
static unsigned int cheapest_slot(const struct vfd_slot *slots, u8 taken, u8 shown)
{
	unsigned long free = (u8)~taken;
	unsigned int i;

	for (i = 0; i < VFD_GLYPHS; i++)
		if (!slots[i].used)
			return i;
	return __ffs(free & ~shown ?: free);
}

/**
 * vfd_slots_assign() - give each wanted picture a slot
 * @slots: the last frame's; a picture that is there already does not move
 * @shown: a bit for each slot that the last frame showed
 * @wanted: different characters
 * @count: entries in @wanted, at most VFD_GLYPHS
 *
 * Return: a bit for each slot that holds one of @wanted. The caller draws them.
 */
u8 vfd_slots_assign(struct vfd_slot *slots, u8 shown, const u32 *wanted, unsigned int count)
{
	unsigned int i;
	u8 taken = 0;
	int slot;

	for (i = 0; i < count; i++) {
		slot = vfd_slot_find(slots, wanted[i]);
		if (slot >= 0)
			taken |= BIT(slot);
	}

	for (i = 0; i < count; i++) {
		if (vfd_slot_find(slots, wanted[i]) >= 0)
			continue;
		slot = cheapest_slot(slots, taken, shown);
		slots[slot].ch = wanted[i];
		slots[slot].used = true;
		taken |= BIT(slot);
	}
	return taken;
}
