/* SPDX-License-Identifier: GPL-2.0 */
/* The commands that turn the last frame sent into the next. */
#ifndef VFD_CONTROLLER_H
#define VFD_CONTROLLER_H

#include "../frame/frame.h"

#define VFD_ADDRESSES		0x13	/* up to the highest that any tube scans */
#define VFD_COMMAND_MAX		(1 + VFD_GLYPHS * VFD_GLYPH_COLUMNS)

#define VFD_ADRAM_POINT		0x01
#define VFD_ADRAM_COMMA		0x03

/**
 * struct vfd_timing - a controller's wire; times are minimums unless named max
 * @three_wire: it has a chip select, takes the low bit first and samples as the
 *	clock rises; else it has none, takes the high bit first and samples as
 *	the clock falls
 * @clock_period_ns: from one sampling edge to the next
 * @clock_pulse_ns: clock high, and clock low
 * @clock_high_max_ns: the longest that the clock may stay high; 0 for no limit
 * @data_setup_ns: data stable before the sampling edge
 * @data_hold_ns: data stable after it
 * @select_setup_ns: select low to the first clock edge
 * @byte_gap_ns: a byte's last sampling edge to the next byte's first edge
 * @byte_cycle_ns: a byte's last sampling edge to the next byte's; 0 for no limit
 * @select_hold_ns: the last sampling edge to select high
 * @select_wait_ns: select high
 * @reset_pulse_us: reset low
 * @reset_wait_us: reset high to the first command
 */
struct vfd_timing {
	bool three_wire;
	u32 clock_period_ns;
	u32 clock_pulse_ns;
	u32 clock_high_max_ns;
	u32 data_setup_ns;
	u32 data_hold_ns;
	u32 select_setup_ns;
	u32 byte_gap_ns;
	u32 byte_cycle_ns;
	u32 select_hold_ns;
	u32 select_wait_ns;
	u32 reset_pulse_us;
	u32 reset_wait_us;
};

/* The shortest time from a byte's first edge to its last sampling edge. */
static inline u32 vfd_byte_ns(const struct vfd_timing *timing)
{
	return timing->clock_pulse_ns + 7 * timing->clock_period_ns;
}

/* The pause between two bytes that meets both limits, however fast the bytes are. */
static inline u32 vfd_byte_pause_ns(const struct vfd_timing *timing)
{
	if (timing->byte_cycle_ns > vfd_byte_ns(timing) + timing->byte_gap_ns)
		return timing->byte_cycle_ns - vfd_byte_ns(timing);
	return timing->byte_gap_ns;
}

/**
 * struct vfd_image - a frame as a controller's RAM and registers hold it
 * @dcram: codes
 * @adram: icon bits, or VFD_ADRAM_* on a tube with points
 * @gsram: gray enables
 * @cgram: pictures
 * @slot_chars: what each picture stands for
 * @gray: gray registers
 * @level: the dimming step; never 0, since it is kept while the tube is dark
 * @ports: general output ports
 * @lit: the lights are on
 * @all_on: and all of them
 */
struct vfd_image {
	u8 dcram[VFD_ADDRESSES];
	u8 adram[VFD_ADDRESSES];
	u8 gsram[VFD_ADDRESSES];
	u8 cgram[VFD_GLYPHS][VFD_GLYPH_COLUMNS];
	u32 slot_chars[VFD_GLYPHS];
	u8 gray[VFD_GRAY_LEVELS];
	u8 level;
	u8 ports;
	bool lit;
	bool all_on;
};

enum vfd_known {
	VFD_KNOWN_NOTHING,
	VFD_KNOWN_RESET,	/* dark and awake, with whatever RAM */
	VFD_KNOWN_ALL,
};

/**
 * struct vfd_tube - a controller at the far end of a wire
 * @model: the tube
 * @send: send one command; may sleep
 * @held: what the controller holds, as far as @known says
 * @known: unless it is VFD_KNOWN_ALL, the next update sends everything
 * @err: the first error of the current update; nothing is sent after it
 */
struct vfd_tube {
	const struct vfd_model *model;
	int (*send)(struct vfd_tube *tube, const u8 *bytes, unsigned int len);
	struct vfd_image held;
	enum vfd_known known;
	int err;
};

/**
 * struct vfd_controller - a command set
 * @timing: its wire
 * @standby: it sleeps while dark, and then takes no content
 * @update: send what differs between &vfd_tube.held and @want, or @all of @want
 * @darken: switch all outputs off, whatever the controller holds
 */
struct vfd_controller {
	struct vfd_timing timing;
	bool standby;
	void (*update)(struct vfd_tube *tube, const struct vfd_image *want, bool all);
	void (*darken)(struct vfd_tube *tube);
};

extern const struct vfd_controller vfd_pt6302;
extern const struct vfd_controller vfd_cig;
extern const struct vfd_controller vfd_10937;

/* tube.c; these sleep if &vfd_tube.send does */

int vfd_tube_show(struct vfd_tube *tube, const struct vfd_frame *frame);
int vfd_tube_darken(struct vfd_tube *tube);

/* commands.c: for the command sets */

void vfd_send(struct vfd_tube *tube, const u8 *bytes, unsigned int len);
void vfd_send_byte(struct vfd_tube *tube, u8 command);
void vfd_send_operand(struct vfd_tube *tube, u8 command, const u8 *operand, unsigned int len);
u32 vfd_differing(const u8 *held, const u8 *want, u32 addresses, bool all);
void vfd_send_ram(struct vfd_tube *tube, u8 command, const u8 *ram, u32 dirty);
void vfd_send_text(struct vfd_tube *tube, const struct vfd_image *want, bool all,
		   u8 cgram_write, u8 dcram_write);

#endif
