// SPDX-License-Identifier: GPL-2.0
/* Futaba's chip-in-glass command sets: the plain one, and the one with gray levels. */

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
#define CIG_TIMING_URAM		0x80	/* bits 4 to 6 count the timings in URAM, less one */
#define CIG_DIMMING_SET		0xe4
#define CIG_LIGHTS_NORMAL	0xe8	/* bit 0, all lights on, is forbidden */
#define CIG_LIGHTS_OFF		0xea
#define CIG_STANDBY_OFF		0xec
#define CIG_STANDBY_ON		0xed

static void cig_write_codes(struct vfd_tube *tube, const u8 *codes, bool all)
{
	vfd_send_ram(tube, CIG_DCRAM_WRITE, tube->shadow.dcram, codes, all);
}

static void cig_write_pictures(struct vfd_tube *tube, const struct vfd_image *want, u32 slots)
{
	vfd_send_entries(tube, CIG_CGRAM_WRITE, (const u8 *)&want->cgram, VFD_GLYPH_COLUMNS,
			 slots);
}

static void cig_describe_glass(struct vfd_tube *tube)
{
	const struct vfd_model *model = tube->model;
	u8 timing = model->first_address + model->cells - 1;

	if (model->uram)
		timing |= CIG_TIMING_URAM | (model->uram_len / 2 - 1) << 4;
	vfd_send_operand(tube, CIG_DISPLAY_TIMING, &timing, 1);
	if (model->uram)
		vfd_send_operand(tube, CIG_URAM_WRITE, model->uram, model->uram_len);
}

/* The sheets time commands only with the oscillator running, so standby ends first. */
static void cig_begin(struct vfd_tube *tube, const struct vfd_image *want, bool all, bool awake)
{
	if (all ? !awake : !tube->shadow.lit)
		vfd_send_byte(tube, CIG_STANDBY_OFF);
	if (!want->lit)
		vfd_send_byte(tube, CIG_LIGHTS_OFF);
	if (all)
		cig_describe_glass(tube);
}

static void cig_dim(struct vfd_tube *tube, const struct vfd_image *want, bool all)
{
	if (all || want->level != tube->shadow.level)
		vfd_send_operand(tube, CIG_DIMMING_SET, &want->level, 1);
}

static void cig_finish(struct vfd_tube *tube, const struct vfd_image *want, bool all)
{
	vfd_send_text(tube, want, all);
	vfd_send_ram(tube, CIG_ADRAM_WRITE, tube->shadow.adram, want->adram, all);

	if (!want->lit)
		vfd_send_byte(tube, CIG_STANDBY_ON);
	else if (all || !tube->shadow.lit)
		vfd_send_byte(tube, CIG_LIGHTS_NORMAL);
}

/* Some modules have no reset pin, though the device tree may name a line for one. */
static void cig_update(struct vfd_tube *tube, const struct vfd_image *want, bool all)
{
	cig_begin(tube, want, all, false);
	cig_dim(tube, want, all);
	cig_finish(tube, want, all);
}

static void cig_gray_update(struct vfd_tube *tube, const struct vfd_image *want, bool all)
{
	u32 levels = BIT(tube->model->gray_levels) - 1;
	const struct vfd_image *shadow = &tube->shadow;
	static const u8 all_pins_are_segments;

	cig_begin(tube, want, all, tube->known == VFD_KNOWN_RESET);
	if (all)
		vfd_send_operand(tube, CIG_DISPLAY_MODE, &all_pins_are_segments, 1);
	cig_dim(tube, want, all);
	vfd_send_entries(tube, CIG_GRAY_DATA, want->gray, 1,
			 vfd_differing(shadow->gray, want->gray, levels, all));
	vfd_send_ram(tube, CIG_GRAY_ON_OFF, shadow->gsram, want->gsram, all);
	cig_finish(tube, want, all);
}

static void cig_darken(struct vfd_tube *tube)
{
	vfd_send_byte(tube, CIG_STANDBY_OFF);
	vfd_send_byte(tube, CIG_LIGHTS_OFF);
	vfd_send_byte(tube, CIG_STANDBY_ON);
}

const struct vfd_controller vfd_cig = {
	.standby = true,
	.update = cig_update,
	.write_codes = cig_write_codes,
	.write_pictures = cig_write_pictures,
	.darken = cig_darken,
};

const struct vfd_controller vfd_cig_gray = {
	.standby = true,
	.update = cig_gray_update,
	.write_codes = cig_write_codes,
	.write_pictures = cig_write_pictures,
	.darken = cig_darken,
};
