// SPDX-License-Identifier: GPL-2.0
/* Cells that are given as the ROM's codes. */

#include <linux/errno.h>
#include <linux/minmax.h>

#include "writer.h"

static int raw_to_char(const struct vfd_model *model, u8 code, u8 point, u32 *ch)
{
	bool glyph = code < VFD_GLYPHS && vfd_model_has_glyphs(model);
	const struct vfd_rom *rom = model->rom;

	if (code >= rom->codes || point > VFD_POINT_COMMA)
		return -EINVAL;
	/* The one would show whatever the slot holds, and the other would shift the line. */
	if ((code < rom->cgram_codes && !glyph) || (rom->point_codes && vfd_point_of(code)))
		return -EINVAL;
	if (point && !model->points)
		return -EOPNOTSUPP;

	*ch = vfd_with_point(glyph ? code : VFD_CHAR_RAW + code, point);
	return 0;
}

int vfd_set_raw_cells(struct vfd_state *state, struct vfd_screen screen,
		      const struct vfd_cells *raw)
{
	unsigned int i, at, count, width = screen.rows->count;
	u32 chars[sizeof(raw->codes)];
	int err;

	if (raw->count > sizeof(raw->codes) || raw->start + raw->count > screen.num_rows * width)
		return -EINVAL;
	for (i = 0; i < raw->count; i++) {
		err = raw_to_char(state->model, raw->codes[i], raw->points[i], &chars[i]);
		if (err)
			return err;
	}

	for (i = 0; i < raw->count; i += count) {
		at = raw->start + i;
		count = min(raw->count - i, width - at % width);
		vfd_window_put_cells(state, &screen.rows[at / width], at % width, &chars[i], count);
	}
	state->changes.quiet = screen.quiet;
	return 0;
}
