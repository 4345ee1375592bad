// SPDX-License-Identifier: GPL-2.0
/* Futaba's chip-in-glass command set. */

#include <linux/bits.h>

#include "controller.h"

#define CIG_DISPLAY_MODE	0x00
#define CIG_DCRAM_WRITE		0x20
#define CIG_CGRAM_WRITE		0x40
#define CIG_ADRAM_WRITE		0x60
#define CIG_URAM_WRITE		0x80
#define CIG_GRAY_DATA		0xa0
#define CIG_GRAY_ON_OFF		0xc0
#define CIG_DISPLAY_TIMING	0xe0
#define CIG_DIMMING_SET		0xe4
#define CIG_LIGHTS_NORMAL	0xe8	/* bit 0, all lights on, is forbidden */
#define CIG_LIGHTS_OFF		0xea
#define CIG_STANDBY_OFF		0xec
#define CIG_STANDBY_ON		0xed

static void cig_describe_glass(struct vfd_tube *tube)
{
	static const u8 all_pins_are_segments;
	const struct vfd_model *model = tube->model;

	vfd_send_operand(tube, CIG_DISPLAY_TIMING, &model->scan_timing, 1);
	if (model->uram)
		vfd_send_operand(tube, CIG_URAM_WRITE, model->uram, model->uram_len);
	vfd_send_operand(tube, CIG_DISPLAY_MODE, &all_pins_are_segments, 1);
}

/* The sheets time commands only with the oscillator running, so standby comes last. */
static void cig_update(struct vfd_tube *tube, const struct vfd_image *want, bool all)
{
	const struct vfd_model *model = tube->model;
	const struct vfd_image *held = &tube->held;

	if (all ? tube->known != VFD_KNOWN_RESET : !held->lit)
		vfd_send_byte(tube, CIG_STANDBY_OFF);
	if (!want->lit)
		vfd_send_byte(tube, CIG_LIGHTS_OFF);

	if (all)
		cig_describe_glass(tube);
	if (all || want->level != held->level)
		vfd_send_operand(tube, CIG_DIMMING_SET, &want->level, 1);
	vfd_send_ram(tube, CIG_GRAY_DATA, want->gray,
		     vfd_differing(held->gray, want->gray, BIT(model->gray_levels) - 1, all));
	vfd_send_ram(tube, CIG_GRAY_ON_OFF, want->gsram,
		     vfd_differing(held->gsram, want->gsram, model->addresses, all));
	vfd_send_text(tube, want, all, CIG_CGRAM_WRITE, CIG_DCRAM_WRITE);
	vfd_send_ram(tube, CIG_ADRAM_WRITE, want->adram,
		     vfd_differing(held->adram, want->adram, model->addresses, all));

	if (!want->lit)
		vfd_send_byte(tube, CIG_STANDBY_ON);
	else if (all || !held->lit)
		vfd_send_byte(tube, CIG_LIGHTS_NORMAL);
}

static void cig_darken(struct vfd_tube *tube)
{
	vfd_send_byte(tube, CIG_STANDBY_OFF);
	vfd_send_byte(tube, CIG_LIGHTS_OFF);
	vfd_send_byte(tube, CIG_STANDBY_ON);
}

const struct vfd_controller vfd_cig = {
	.timing = {
		.three_wire = true,
		.clock_period_ns = 2000,
		.clock_pulse_ns = 700,		/* tCPW */
		.data_setup_ns = 300,		/* tDS */
		.data_hold_ns = 300,		/* tDH */
		.select_setup_ns = 1000,	/* tCS-CP */
		.byte_gap_ns = 2000,		/* tDOFF */
		.select_hold_ns = 1000,		/* tCP-CS */
		.select_wait_ns = 1000,		/* tCSW */
		.reset_pulse_us = 15,		/* tRST */
		.reset_wait_us = 2000,		/* tReady */
	},
	.standby = true,
	.update = cig_update,
	.darken = cig_darken,
};
