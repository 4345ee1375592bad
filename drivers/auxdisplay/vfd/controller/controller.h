/* SPDX-License-Identifier: GPL-2.0 */
/* The commands that turn the last frame sent into the next. */
#ifndef VFD_CONTROLLER_H
#define VFD_CONTROLLER_H

#include "../frame/frame.h"
#include "../wire/wire.h"

#define VFD_ADDRESSES		0x13	/* up to the highest that a one-row tube scans */

#define VFD_ADRAM_POINT		0x01
#define VFD_ADRAM_COMMA		0x03

/**
 * struct vfd_image - a frame as a controller's RAM and registers hold it
 * @dcram: codes, by address; with several rows, by cell, row after row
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
	u8 dcram[VFD_MAX_CELLS];
	u8 adram[VFD_ADDRESSES];
	u8 gsram[VFD_ADDRESSES];
	u8 cgram[VFD_MAX_SLOTS][VFD_GLYPH_COLUMNS];
	u32 slot_chars[VFD_MAX_SLOTS];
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
 * @shadow: a copy of the controller's RAM and registers, as far as @known says
 * @known: unless it is VFD_KNOWN_ALL, the next update sends everything
 * @err: the first error of the current update; nothing is sent after it
 */
struct vfd_tube {
	const struct vfd_model *model;
	int (*send)(struct vfd_tube *tube, const u8 *bytes, unsigned int len);
	struct vfd_image shadow;
	enum vfd_known known;
	int err;
};

/**
 * struct vfd_controller - a command set
 * @standby: it sleeps while dark, and then takes no content
 * @digits_modulus: for pt6302.c: the number of digits is sent modulo this
 * @lowest_duty: for pt6302.c: what is sent for the first dimming step
 * @update: send what differs between &vfd_tube.shadow and @want, or @all of @want
 * @write_codes: for vfd_send_text(): write the @codes that differ from the shadow's, or @all
 * @write_pictures: for vfd_send_text(): write the pictures of @want in these @slots
 * @write_level: for pt6314.c: set the dimming step
 * @darken: switch all outputs off, whatever the controller holds
 */
struct vfd_controller {
	bool standby;
	u8 digits_modulus;
	u8 lowest_duty;
	void (*update)(struct vfd_tube *tube, const struct vfd_image *want, bool all);
	void (*write_codes)(struct vfd_tube *tube, const u8 *codes, bool all);
	void (*write_pictures)(struct vfd_tube *tube, const struct vfd_image *want, u32 slots);
	void (*write_level)(struct vfd_tube *tube, u8 level);
	void (*darken)(struct vfd_tube *tube);
};

extern const struct vfd_controller vfd_10937;
extern const struct vfd_controller vfd_cig;
extern const struct vfd_controller vfd_cig_gray;
extern const struct vfd_controller vfd_cu_u;
extern const struct vfd_controller vfd_ml9289;
extern const struct vfd_controller vfd_pt6302;
extern const struct vfd_controller vfd_pt6314;

/* tube.c; these sleep if &vfd_tube.send does */

int vfd_tube_show(struct vfd_tube *tube, const struct vfd_frame *frame);
int vfd_tube_darken(struct vfd_tube *tube);

/* commands.c: for the command sets */

void vfd_send(struct vfd_tube *tube, const u8 *bytes, unsigned int len);
void vfd_send_byte(struct vfd_tube *tube, u8 command);
void vfd_send_operand(struct vfd_tube *tube, u8 command, const u8 *operand, unsigned int len);
void vfd_send_entries(struct vfd_tube *tube, u8 command, const u8 *ram, unsigned int size,
		      u32 dirty);
u32 vfd_differing(const u8 *shadow, const u8 *want, u32 addresses, bool all);
u32 vfd_addresses(const struct vfd_model *model);
void vfd_send_ram(struct vfd_tube *tube, u8 command, const u8 *shadow, const u8 *want, bool all);
void vfd_send_text(struct vfd_tube *tube, const struct vfd_image *want, bool all);

#endif
