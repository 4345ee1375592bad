/* SPDX-License-Identifier: GPL-2.0 */
/* The glass at one moment: all that controller/ gets to see. */
#ifndef VFD_FRAME_H
#define VFD_FRAME_H

#include "../text/text.h"

/* A CGRAM slot, and the user glyph, drawn character or icon block that it holds. */
struct vfd_slot {
	u32 ch;
	u8 columns[VFD_GLYPH_COLUMNS];
	bool used;
};

/* How much the controller is sent: the changes, all of the frame, or that after a reset. */
enum vfd_resend {
	VFD_SEND_CHANGES,
	VFD_SEND_ALL,
	VFD_RESET_FIRST,
};

/**
 * struct vfd_frame - the glass at one moment; all zero before the first
 * @codes: ROM code or slot of each cell, from the left and row after row
 * @points: VFD_POINT_* of each cell
 * @slots: CGRAM; a slot that is not shown keeps its picture for later
 * @icons: the lit icons
 * @gray: gray levels, and what they apply to
 * @resend: see there
 * @shown: a bit for each slot in @codes or @block_code
 * @block_code: the code that shows the icon block
 * @brightness: 0 is dark
 * @all_on: lamp test by the controller's own command
 */
struct vfd_frame {
	u8 codes[VFD_MAX_CELLS];
	u8 points[VFD_MAX_CELLS];
	struct vfd_slot slots[VFD_MAX_SLOTS];
	u64 icons;
	struct vfd_gray gray;
	enum vfd_resend resend;
	u16 shown;
	u8 block_code;
	u8 brightness;
	bool all_on;
};

#endif
