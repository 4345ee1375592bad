// SPDX-License-Identifier: GPL-2.0
/* The command set of the Rockwell 10937 and its copies, for segment tubes. */

#include <linux/bitops.h>

#include "controller.h"

#define R10937_COMMA		0x2c
#define R10937_POINT		0x2e
#define R10937_BUFFER_POINTER	0xa0	/* the cell before the one to write, modulo 16 */
#define R10937_DIGIT_COUNTER	0xc0	/* modulo 16 */
#define R10937_DUTY_CYCLE	0xe0	/* 0 is dark */

static u8 r10937_duty(const struct vfd_image *image)
{
	return R10937_DUTY_CYCLE | (image->lit ? image->level : 0);
}

/*
 * Every byte takes the same time, so a new pointer is never dearer than writing
 * a cell again. A character clears its cell's point, which has to follow it.
 */
static void r10937_send_cells(struct vfd_tube *tube, const struct vfd_image *want, u32 dirty)
{
	u8 bytes[VFD_COMMAND_MAX];

	while (dirty) {
		unsigned int cell = __ffs(dirty), len = 0;

		bytes[len++] = R10937_BUFFER_POINTER | (cell + 15) % 16;
		for (; dirty & BIT(cell); cell++) {
			bytes[len++] = want->dcram[cell];
			if (want->adram[cell])
				bytes[len++] = want->adram[cell] == VFD_ADRAM_POINT ?
					       R10937_POINT : R10937_COMMA;
			dirty &= ~BIT(cell);
		}
		vfd_send(tube, bytes, len);
	}
}

static void r10937_update(struct vfd_tube *tube, const struct vfd_image *want, bool all)
{
	const struct vfd_image *shadow = &tube->shadow;
	bool new_duty = all || r10937_duty(want) != r10937_duty(shadow);
	u32 addresses = vfd_addresses(tube->model);

	if (new_duty && !want->lit)
		vfd_send_byte(tube, r10937_duty(want));
	if (all)
		vfd_send_byte(tube, R10937_DIGIT_COUNTER | tube->model->cells % 16);
	r10937_send_cells(tube, want, vfd_differing(shadow->dcram, want->dcram, addresses, all) |
				      vfd_differing(shadow->adram, want->adram, addresses, all));
	if (new_duty && want->lit)
		vfd_send_byte(tube, r10937_duty(want));
}

static void r10937_darken(struct vfd_tube *tube)
{
	vfd_send_byte(tube, R10937_DUTY_CYCLE);
}

const struct vfd_controller vfd_10937 = {
	.update = r10937_update,
	.darken = r10937_darken,
};
