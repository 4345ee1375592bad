// SPDX-License-Identifier: GPL-2.0
/* The glyph command. */

#include <err.h>
#include <string.h>

#include "vfdctl.h"

static void print_glyph(const struct vfd_glyph *glyph)
{
	int row, column;

	for (row = 0; row < GLYPH_ROWS; row++) {
		for (column = 0; column < VFD_GLYPH_COLUMNS; column++)
			putchar(glyph->columns[column] >> row & 1 ? '#' : '.');
		putchar('\n');
	}
}

bool glyph_is_drawn(const struct display *vfd, __u8 index)
{
	static const __u8 dark[VFD_GLYPH_COLUMNS];
	struct vfd_glyph glyph = { .index = index };

	if (index >= vfd->info.num_glyphs)
		return false;
	display_ioctl(vfd, VFD_IOC_GET_GLYPH, &glyph);
	return memcmp(glyph.columns, dark, sizeof(dark));
}

enum status cmd_glyph(const struct display *vfd, const struct args *args)
{
	const char *index = args->count ? args->words[0] : "";
	struct vfd_glyph glyph = { .index = *index - '0' };

	display_need(vfd, VFD_FEATURE_GLYPHS, "user glyphs");
	if (strlen(index) != 1 || glyph.index >= vfd->info.num_glyphs)
		errx(BAD_INPUT, "give the glyph's index first, 0 to %u: vfdctl glyph INDEX [FILE]",
		     vfd->info.num_glyphs - 1);

	if (args->count == 2) {
		glyph_read(args->words[1], &glyph);
		display_ioctl(vfd, VFD_IOC_SET_GLYPH, &glyph);
	} else {
		display_ioctl(vfd, VFD_IOC_GET_GLYPH, &glyph);
		print_glyph(&glyph);
	}
	return OK;
}
