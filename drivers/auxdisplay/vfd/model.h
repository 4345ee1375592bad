/* SPDX-License-Identifier: GPL-2.0 */
/* What tells one tube from another, as data. */
#ifndef VFD_MODEL_H
#define VFD_MODEL_H

#include <linux/types.h>
#include <linux/vfd.h>

#define VFD_MAX_CELLS		16
#define VFD_GLYPHS		8	/* user glyphs, and CGRAM slots */
#define VFD_GLYPH_ROWS		7

struct vfd_controller;

enum vfd_icon_kind {
	VFD_ICON_AD1,		/* ADRAM bit 0 at an address */
	VFD_ICON_AD2,		/* ADRAM bit 1 at an address */
	VFD_ICON_DOT,		/* dot Dn of the glyph shown at DCRAM 0: the icon block */
	VFD_ICON_PORT,		/* a general output port */
};

struct vfd_icon {
	char name[10];
	u8 kind;
	u8 at;			/* the address, dot or port */
};

/**
 * struct vfd_model - one tube
 * @part: part number; in lower case, the second half of the compatible
 * @controller: command set and wire timing
 * @rom: the character of each code, 0 where there is none
 * @icons: @num_icons icons, in the order of their bits
 * @uram: CIG: @uram_len bytes of grid patterns for the universal timings
 * @addresses: a bit for each RAM address that the tube scans
 * @scan_us: one scan of all grids; more than one update in it cannot be seen
 * @cells: text cells
 * @min_cells: if not 0, the glass is the board's choice: this many cells or
 *	more, each with two icons that end @icons
 * @first_address: the RAM address of the leftmost cell
 * @max_brightness: brightness steps
 * @num_icons: entries in @icons
 * @gray_levels: gray registers
 * @scan_timing: CIG: the operand of the display timing command
 * @uram_len: bytes in @uram
 * @segments: 14 segments, 64 codes and no CGRAM, instead of 5x7 dots
 * @points: each cell has a point and a comma
 * @icon_block: some icons are of the kind VFD_ICON_DOT
 * @all_on: the controller has a command that lights everything, and the tube allows it
 * @pt6302: the chip is a PT6302 itself, with its port and test mode commands
 * @reversed: the leftmost cell has the highest address; set by the board
 */
struct vfd_model {
	const char *part;
	const struct vfd_controller *controller;
	const u16 *rom;
	const struct vfd_icon *icons;
	const u8 *uram;
	u32 addresses;
	u16 scan_us;
	u8 cells;
	u8 min_cells;
	u8 first_address;
	u8 max_brightness;
	u8 num_icons;
	u8 gray_levels;
	u8 scan_timing;
	u8 uram_len;
	bool segments;
	bool points;
	bool icon_block;
	bool all_on;
	bool pt6302;
	bool reversed;
};

const struct vfd_model *vfd_model_find(const char *part);
int vfd_model_set_cells(struct vfd_model *model, u32 cells);
u64 vfd_model_icons_of(const struct vfd_model *model, enum vfd_icon_kind kind);

static inline u64 vfd_model_all_icons(const struct vfd_model *model)
{
	return (1ULL << model->num_icons) - 1;
}

/* Whether these @icons light part of the icon block, which then takes a CGRAM slot. */
static inline bool vfd_model_shows_block(const struct vfd_model *model, u64 icons)
{
	return model->icon_block && icons & vfd_model_icons_of(model, VFD_ICON_DOT);
}

static inline unsigned int vfd_model_codes(const struct vfd_model *model)
{
	return model->segments ? 64 : 256;
}

#endif
