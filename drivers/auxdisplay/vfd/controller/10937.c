// SPDX-License-Identifier: GPL-2.0
/* The 10937 command set of the Futaba US16MY02AA. */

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
	u8 bytes[1 + 2 * VFD_MAX_CELLS];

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
	const struct vfd_image *held = &tube->held;
	bool new_duty = all || r10937_duty(want) != r10937_duty(held);
	u32 addresses = tube->model->addresses;

	if (new_duty && !want->lit)
		vfd_send_byte(tube, r10937_duty(want));
	if (all)
		vfd_send_byte(tube, R10937_DIGIT_COUNTER | tube->model->cells % 16);
	r10937_send_cells(tube, want, vfd_differing(held->dcram, want->dcram, addresses, all) |
				      vfd_differing(held->adram, want->adram, addresses, all));
	if (new_duty && want->lit)
		vfd_send_byte(tube, r10937_duty(want));
}

static void r10937_darken(struct vfd_tube *tube)
{
	vfd_send_byte(tube, R10937_DUTY_CYCLE);
}

const struct vfd_controller vfd_10937 = {
	.timing = {
		.clock_period_ns = 2000,
		.clock_pulse_ns = 1000,		/* ton, toff */
		.clock_high_max_ns = 20000,	/* ton */
		.data_setup_ns = 200,		/* tsu */
		.data_hold_ns = 100,		/* thd */
		.byte_gap_ns = 40000,		/* twait */
		.byte_cycle_ns = 120000,	/* tbb */
		.reset_pulse_us = 100,		/* trst */
		.reset_wait_us = 100,		/* trd */
	},
	.update = r10937_update,
	.darken = r10937_darken,
};
