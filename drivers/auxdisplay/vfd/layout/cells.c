// SPDX-License-Identifier: GPL-2.0
/*
 * The cells that a line takes as written, which is all that editing has to know. One write
 * can edit a thousand lines, so this is much less than a layout.
 */

#include <linux/string.h>

#include "layout.h"

/* The start of a line as a fixed line's @chars, and how many of its own it has @taken whole. */
struct cut {
	u32 chars[VFD_MAX_CELLS];
	unsigned int len;
	unsigned int taken;
};

/*
 * An edit first counts a line's cells and then fixes it. So @known goes by the place in the
 * line, where no choice of characters can make them push each other out in between.
 */
static void cut_line(struct cut *cut, const struct vfd_line *line, const struct vfd_model *model,
		     struct vfd_known_look *known, unsigned int count)
{
	struct vfd_known_look spare = {};
	bool may_join = false;

	for (cut->len = 0, cut->taken = 0; cut->taken < line->len; cut->taken++) {
		const u32 *ch = &line->chars[cut->taken], *shown = ch;
		unsigned int part, parts = 1;

		/* ASCII takes one cell on every tube, and only a point stands in for a point. */
		if (*ch > '~') {
			const struct vfd_look *look =
				vfd_known_look(model, *ch, VFD_AS_WRITTEN,
					       known ? &known[cut->taken % VFD_KNOWN_LOOKS] : &spare);

			shown = look->chars;
			parts = look->len;
		}
		for (part = 0; part < parts; part++) {
			u8 point = model->points ? vfd_point_of(shown[part]) : VFD_POINT_NONE;

			if (point && may_join)
				cut->chars[cut->len - 1] |= vfd_with_point(0, point);
			else if (cut->len < count)
				cut->chars[cut->len++] = parts > 1 ? shown[part] : *ch;
			else
				return;
			may_join = !point;
		}
	}
}

/* How many of @count cells the line fills. */
unsigned int vfd_line_cells(const struct vfd_line *line, const struct vfd_model *model,
			    struct vfd_known_look *known, unsigned int count)
{
	struct cut cut;

	cut_line(&cut, line, model, known, count);
	return cut.len;
}

/* Blanks at a line's end always fit. */
bool vfd_line_fits(const struct vfd_line *line, const struct vfd_model *model, unsigned int count)
{
	struct cut cut;

	cut_line(&cut, line, model, NULL, count);
	return vfd_line_is_blank_from(line, cut.taken);
}

/* Make a line a fixed one. It keeps what fits into @count cells. */
void vfd_line_fix(struct vfd_line *line, const struct vfd_model *model,
		  struct vfd_known_look *known, unsigned int count)
{
	struct cut cut;

	cut_line(&cut, line, model, known, count);
	memcpy(line->chars, cut.chars, cut.len * sizeof(*cut.chars));
	line->len = cut.len;
	line->extra_bytes = 0;
	line->fixed = true;
}
