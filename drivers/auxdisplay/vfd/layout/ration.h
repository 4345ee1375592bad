/* SPDX-License-Identifier: GPL-2.0 */
/* Sharing the slots out among the lines on the glass, once they have run out. */
#ifndef VFD_RATION_H
#define VFD_RATION_H

#include "layout.h"

/* Below it, Unicode has the alphabets. */
#define VFD_FIRST_SIGN	0x2000

/**
 * struct vfd_ration - what the glass has given up; all zero while the slots suffice
 * @in_force: they have run out
 * @style: of all Greek and Cyrillic
 * @signs: slots that are set aside for signs and bars
 *
 * @style and @signs only ever grow, so that no letter changes back and forth as a bar moves.
 */
struct vfd_ration {
	bool in_force;
	enum vfd_style style;
	u8 signs;
};

/**
 * struct vfd_claim - a line that wants slots
 * @line: the line
 * @from: if it scrolls, the character in its first cell
 * @ahead: and how many characters to read from there
 * @span: and the cells from the first in sight to the last; 0 if it stands still
 * @gap: and the blanks between its end and its start
 * @need: the most pictures that it has in sight at once, other than Greek and Cyrillic
 * @share: the slots that it gets for those
 */
struct vfd_claim {
	const struct vfd_line *line;
	u16 from;
	u16 ahead;
	u8 span;
	u8 gap;
	u8 need;
	u8 share;
};

bool vfd_line_is_long(const struct vfd_line *line, const struct vfd_model *model,
		      unsigned int count);
void vfd_ration_slots(struct vfd_ration *ration, struct vfd_run *run, struct vfd_claim *claims,
		      unsigned int count);
int vfd_line_measure(const struct vfd_line *line, const struct vfd_model *model, u64 icons,
		     unsigned int count);

#endif
