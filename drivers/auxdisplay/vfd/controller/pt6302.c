// SPDX-License-Identifier: GPL-2.0
/* The Princeton PT6302's command set, which the Samsung 16L102DA4 shares. */

#include "controller.h"

#define PT6302_DCRAM_WRITE	0x10
#define PT6302_CGRAM_WRITE	0x20
#define PT6302_ADRAM_WRITE	0x30
#define PT6302_PORT_SET		0x40
#define PT6302_DUTY_SET		0x50	/* 8/16 to 15/16 */
#define PT6302_DIGITS_SET	0x60	/* 9 to 16 digits, modulo 8 */
#define PT6302_LIGHTS_NORMAL	0x70
#define PT6302_LIGHTS_OFF	0x71
#define PT6302_LIGHTS_ALL_ON	0x72
#define PT6302_TEST_MODE_OFF	0x80

static void pt6302_update(struct vfd_tube *tube, const struct vfd_image *want, bool all)
{
	const struct vfd_model *model = tube->model;
	const struct vfd_image *held = &tube->held;

	if (!want->lit && (all || held->lit))
		vfd_send_byte(tube, PT6302_LIGHTS_OFF);

	if (model->pt6302 && all)
		vfd_send_byte(tube, PT6302_TEST_MODE_OFF);
	if (model->pt6302 && (all || want->ports != held->ports))
		vfd_send_byte(tube, PT6302_PORT_SET | want->ports);
	if (all)
		vfd_send_byte(tube, PT6302_DIGITS_SET | model->cells % 8);
	if (all || want->level != held->level)
		vfd_send_byte(tube, PT6302_DUTY_SET | (want->level - 1));

	vfd_send_text(tube, want, all, PT6302_CGRAM_WRITE, PT6302_DCRAM_WRITE);
	vfd_send_ram(tube, PT6302_ADRAM_WRITE, want->adram,
		     vfd_differing(held->adram, want->adram, model->addresses, all));

	if (want->lit && (all || !held->lit || want->all_on != held->all_on))
		vfd_send_byte(tube, want->all_on ? PT6302_LIGHTS_ALL_ON : PT6302_LIGHTS_NORMAL);
}

static void pt6302_darken(struct vfd_tube *tube)
{
	vfd_send_byte(tube, PT6302_LIGHTS_OFF);
	if (tube->model->pt6302)
		vfd_send_byte(tube, PT6302_PORT_SET);
}

const struct vfd_controller vfd_pt6302 = {
	.timing = {
		.three_wire = true,
		.clock_period_ns = 1000,
		.clock_pulse_ns = 300,		/* tCW */
		.data_setup_ns = 300,		/* tDS */
		.data_hold_ns = 300,		/* tDH */
		.select_setup_ns = 300,		/* tCSS */
		.byte_gap_ns = 8000,		/* tDOFF */
		.select_hold_ns = 16000,	/* tCSH */
		.select_wait_ns = 300,		/* tCSW */
		.reset_pulse_us = 1,		/* tWRSTB, 300 ns */
		.reset_wait_us = 1,		/* tRSOFF, 300 ns */
	},
	.update = pt6302_update,
	.darken = pt6302_darken,
};
