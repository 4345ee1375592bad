// SPDX-License-Identifier: GPL-2.0
/* All that the driver's terminal asks of its layout/. Here each character takes one cell. */

#include "vfdctl.h"

unsigned int vfd_line_cells(const struct vfd_line *line, const struct vfd_model *model,
			    struct vfd_memo *memo, unsigned int count)
{
	(void)model;
	(void)memo;
	return min(line->len, count);
}

void vfd_line_fix(struct vfd_line *line, const struct vfd_model *model,
		  struct vfd_memo *memo, unsigned int count)
{
	(void)model;
	(void)memo;
	vfd_line_delete(line, count, line->len);
	line->fixed = true;
}
