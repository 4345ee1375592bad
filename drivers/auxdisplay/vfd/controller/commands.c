// SPDX-License-Identifier: GPL-2.0
/* What the command sets share: RAM writes that take the least time on the wire. */

#include <linux/bitops.h>
#include <linux/string.h>

#include "controller.h"

void vfd_send(struct vfd_tube *tube, const u8 *bytes, unsigned int len)
{
	if (!tube->err)
		tube->err = tube->send(tube, bytes, len);
}

void vfd_send_byte(struct vfd_tube *tube, u8 command)
{
	vfd_send(tube, &command, 1);
}

void vfd_send_operand(struct vfd_tube *tube, u8 command, const u8 *operand, unsigned int len)
{
	u8 bytes[VFD_COMMAND_MAX];

	bytes[0] = command;
	memcpy(bytes + 1, operand, len);
	vfd_send(tube, bytes, 1 + len);
}

/* Those of @addresses that need a write. */
u32 vfd_differing(const u8 *shadow, const u8 *want, u32 addresses, bool all)
{
	unsigned int i;
	u32 dirty = 0;

	for (i = 0; addresses >> i; i++)
		if (all || shadow[i] != want[i])
			dirty |= BIT(i);
	return dirty & addresses;
}

/* Whether sending @bytes again takes less time than ending the command for a new one. */
static bool worth_bridging(const struct vfd_wire *wire, unsigned int bytes)
{
	u32 byte_ns = vfd_byte_ns(wire) + wire->byte_gap_ns;
	u32 new_command_ns = wire->select_hold_ns + wire->select_wait_ns +
			     wire->select_setup_ns + vfd_byte_ns(wire);

	return bytes * byte_ns < new_command_ns;
}

/*
 * Write the @dirty entries, of @size bytes each. Each gap costs the same whatever
 * happens at the others, so choosing gap by gap gives the cheapest whole. No
 * write runs past the last address: the sheets disagree on where it would go.
 */
void vfd_send_entries(struct vfd_tube *tube, u8 command, const u8 *ram, unsigned int size,
		      u32 dirty)
{
	const struct vfd_wire *wire = tube->model->wire;
	unsigned int most = (wire->max_command - 1) / size;

	while (dirty) {
		unsigned int first = __ffs(dirty), end = first;

		while (dirty && __ffs(dirty) < first + most &&
		       worth_bridging(wire, (__ffs(dirty) - end) * size)) {
			end = __ffs(dirty) + 1;
			dirty &= dirty - 1;
		}
		vfd_send_operand(tube, command | first, ram + first * size, (end - first) * size);
	}
}

/* A bit for each RAM address that a one-row tube scans. */
u32 vfd_addresses(const struct vfd_model *model)
{
	return (BIT(model->cells) - 1) << model->first_address | model->extra_addresses;
}

/* Bring a RAM with one byte for each address from @shadow to @want. */
void vfd_send_ram(struct vfd_tube *tube, u8 command, const u8 *shadow, const u8 *want, bool all)
{
	vfd_send_entries(tube, command, want, 1,
			 vfd_differing(shadow, want, vfd_addresses(tube->model), all));
}

static void send_codes(struct vfd_tube *tube, const u8 *codes, bool all)
{
	tube->model->controller->write_codes(tube, codes, all);
	memcpy(tube->shadow.dcram, codes, sizeof(tube->shadow.dcram));
}

static bool shows_slot(u8 code, u32 slots)
{
	return code < VFD_MAX_SLOTS && slots & BIT(code);
}

/*
 * Take the @reused slots off the glass before they get their new pictures. A
 * cell that waits for one of the @changed slots is blank meanwhile, if it must.
 */
static void vacate_slots(struct vfd_tube *tube, const struct vfd_image *want, u32 changed,
			 u32 reused)
{
	u8 codes[VFD_MAX_CELLS], blank = vfd_rom_code(tube->model, ' ');
	const u8 *shadow = tube->shadow.dcram;
	bool needed = false;
	unsigned int i;

	for (i = 0; i < VFD_MAX_CELLS; i++) {
		needed |= shows_slot(shadow[i], reused);
		if (!shows_slot(want->dcram[i], changed))
			codes[i] = want->dcram[i];
		else
			codes[i] = shows_slot(shadow[i], reused) ? blank : shadow[i];
	}
	if (needed)
		send_codes(tube, codes, false);
}

/* CGRAM and DCRAM, in an order that never shows a picture in the wrong cell. */
void vfd_send_text(struct vfd_tube *tube, const struct vfd_image *want, bool all)
{
	const struct vfd_model *model = tube->model;
	const struct vfd_image *shadow = &tube->shadow;
	u32 changed = 0, reused = 0;
	unsigned int i;

	for (i = 0; i < model->rom->slots; i++) {
		if (!all && !memcmp(shadow->cgram[i], want->cgram[i], VFD_GLYPH_COLUMNS))
			continue;
		changed |= BIT(i);
		if (shadow->slot_chars[i] != want->slot_chars[i])
			reused |= BIT(i);
	}

	if (reused && !all && shadow->lit && want->lit)
		vacate_slots(tube, want, changed, reused);
	if (changed)
		model->controller->write_pictures(tube, want, changed);
	send_codes(tube, want->dcram, all);
}
