// SPDX-License-Identifier: GPL-2.0
/*
 * The Princeton PT6302's command set, which the Samsung 16L102DA4 shares. The LAPIS
 * ML9289 has it too, with pictures of segments and one more bit for duty and digits.
 */

#include <linux/bits.h>

#include "controller.h"

#define PT6302_DCRAM_WRITE	0x10
#define PT6302_CGRAM_WRITE	0x20
#define PT6302_ADRAM_WRITE	0x30
#define PT6302_PORT_SET		0x40
#define PT6302_DUTY_SET		0x50
#define PT6302_DIGITS_SET	0x60
#define PT6302_LIGHTS_NORMAL	0x70
#define PT6302_LIGHTS_OFF	0x71
#define PT6302_LIGHTS_ALL_ON	0x72
#define PT6302_TEST_MODE_OFF	0x80

#define ML9289_PICTURE_BYTES	2

static void pt6302_write_codes(struct vfd_tube *tube, const u8 *codes, bool all)
{
	vfd_send_ram(tube, PT6302_DCRAM_WRITE, tube->shadow.dcram, codes, all);
}

static void pt6302_write_pictures(struct vfd_tube *tube, const struct vfd_image *want, u32 slots)
{
	vfd_send_entries(tube, PT6302_CGRAM_WRITE, (const u8 *)&want->cgram, VFD_GLYPH_COLUMNS,
			 slots);
}

/* The outputs that light these segments on this glass. */
static u16 ml9289_outputs(const struct vfd_model *model, const u8 *picture)
{
	unsigned int i, segments = picture[0] | picture[1] << 8;
	u16 outputs = 0;

	for (i = 0; i < VFD_SEGMENTS; i++)
		if (segments & BIT(i))
			outputs |= model->anodes[i];
	return outputs;
}

static void ml9289_write_pictures(struct vfd_tube *tube, const struct vfd_image *want, u32 slots)
{
	u8 ram[VFD_MAX_SLOTS * ML9289_PICTURE_BYTES];
	unsigned int i;

	for (i = 0; i < VFD_MAX_SLOTS; i++) {
		u16 outputs = ml9289_outputs(tube->model, want->cgram[i]);

		ram[i * ML9289_PICTURE_BYTES] = outputs;
		ram[i * ML9289_PICTURE_BYTES + 1] = outputs >> 8;
	}
	vfd_send_entries(tube, PT6302_CGRAM_WRITE, ram, ML9289_PICTURE_BYTES, slots);
}

static void pt6302_update(struct vfd_tube *tube, const struct vfd_image *want, bool all)
{
	const struct vfd_controller *controller = tube->model->controller;
	const struct vfd_model *model = tube->model;
	const struct vfd_image *shadow = &tube->shadow;
	u8 duty = controller->lowest_duty + want->level - 1;

	if (!want->lit && (all || shadow->lit))
		vfd_send_byte(tube, PT6302_LIGHTS_OFF);

	if (model->test_mode && all)
		vfd_send_byte(tube, PT6302_TEST_MODE_OFF);
	if (model->ports && (all || want->ports != shadow->ports))
		vfd_send_byte(tube, PT6302_PORT_SET | want->ports);
	if (all)
		vfd_send_byte(tube, PT6302_DIGITS_SET | model->cells % controller->digits_modulus);
	if (all || want->level != shadow->level)
		vfd_send_byte(tube, PT6302_DUTY_SET | duty);

	vfd_send_text(tube, want, all);
	vfd_send_ram(tube, PT6302_ADRAM_WRITE, shadow->adram, want->adram, all);

	if (want->lit && (all || !shadow->lit || want->all_on != shadow->all_on))
		vfd_send_byte(tube, want->all_on ? PT6302_LIGHTS_ALL_ON : PT6302_LIGHTS_NORMAL);
}

static void pt6302_darken(struct vfd_tube *tube)
{
	vfd_send_byte(tube, PT6302_LIGHTS_OFF);
	if (tube->model->ports)
		vfd_send_byte(tube, PT6302_PORT_SET);
}

const struct vfd_controller vfd_pt6302 = {
	.digits_modulus = 8,
	.lowest_duty = 0,	/* 0 to 7 stand for 8/16 to 15/16 */
	.update = pt6302_update,
	.write_codes = pt6302_write_codes,
	.write_pictures = pt6302_write_pictures,
	.darken = pt6302_darken,
};

const struct vfd_controller vfd_ml9289 = {
	.digits_modulus = 16,
	.lowest_duty = 1,	/* in sixteenths */
	.update = pt6302_update,
	.write_codes = pt6302_write_codes,
	.write_pictures = ml9289_write_pictures,
	.darken = pt6302_darken,
};
