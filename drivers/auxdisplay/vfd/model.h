/* SPDX-License-Identifier: GPL-2.0 */
/* What tells one tube from another, as data. tubes.h has the entries. */
#ifndef VFD_MODEL_H
#define VFD_MODEL_H

#include <linux/types.h>
#include <linux/vfd.h>

#define VFD_MAX_CELLS		80	/* in all rows together */
#define VFD_MAX_ROWS		4
#define VFD_MAX_SLOTS		16	/* of CGRAM */
#define VFD_GLYPHS		8	/* user glyphs */
#define VFD_GLYPH_ROWS		7
#define VFD_SEGMENTS		14

struct vfd_controller;
struct vfd_wire;

enum vfd_face {
	VFD_FACE_DOTS,		/* 5x7 */
	VFD_FACE_SEGMENTS,	/* 14, or 16 with the top and bottom split */
};

/**
 * struct vfd_rom - what a controller's character codes mean
 * @name: its value in the device tree, where the board chooses the font
 * @chars: the character of each code, 0 where there is none
 * @order: the codes of the characters that are not at their own code, sorted by character
 * @codes: entries in @chars
 * @order_len: entries in @order
 * @slots: pictures that CGRAM holds; they have the first codes
 * @cgram_codes: the first codes, which show CGRAM; more than @slots if they repeat
 * @top_row: the row of dots at which its capitals start
 * @point_codes: "." and "," are no characters, but light the point of the cell before
 */
struct vfd_rom {
	const char *name;
	const u16 *chars;
	const u8 *order;
	u16 codes;
	u16 order_len;
	u8 slots;
	u8 cgram_codes;
	u8 top_row;
	bool point_codes;
};

enum vfd_icon_kind {
	VFD_ICON_AD1,		/* ADRAM bit 0 at an address */
	VFD_ICON_AD2,		/* ADRAM bit 1 at an address */
	VFD_ICON_DOT,		/* dot Dn of the glyph shown at DCRAM 0: the icon block */
	VFD_ICON_PORT,		/* a general output port */
};

/**
 * struct vfd_icon - something that lights apart from the text
 * @name: as users know it
 * @kind: enum vfd_icon_kind
 * @at: the address, dot or port
 * @of_cell: @at counts cells from the left instead. Such icons end their table,
 *	in the order of their cells.
 */
struct vfd_icon {
	char name[12];
	u8 kind;
	u8 at;
	bool of_cell;
};

/**
 * struct vfd_choices - what the device tree may say of a controller's glass
 * @font_property: the property that chooses among @fonts; NULL if there is one font
 * @fonts: ends with NULL
 * @min_cells: the fewest cells in a row
 * @max_cells: the most cells, in all rows together
 * @max_rows: rows are a power of two up to this
 */
struct vfd_choices {
	const char *font_property;
	const struct vfd_rom *fonts[4];
	u8 min_cells;
	u8 max_cells;
	u8 max_rows;
};

/**
 * struct vfd_model - one tube
 * @part: part number, as users see it
 * @compatible: its vendor and part in the device tree
 * @controller: its command set
 * @wire: its serial input
 * @rom: its character codes
 * @choices: NULL unless @cells, @rows or @rom are only defaults
 * @icons: @num_icons icons, in the order of their bits
 * @uram: @uram_len bytes of grid patterns, two for each timing beyond the grids' own
 * @anodes: where segments come from CGRAM, the bits that light each of the
 *	VFD_SEGMENTS, in the order of <linux/map_to_14segment.h>
 * @extra_addresses: a bit for each RAM address that is scanned beside the cells'
 * @scan_us: one scan of all grids; more than one update in it cannot be seen
 * @face: enum vfd_face
 * @cells: text cells in a row
 * @rows: rows of text
 * @first_address: the lowest RAM address of a cell
 * @max_brightness: brightness steps
 * @start_brightness: the step at the start, if that is not the brightest
 * @num_icons: entries in @icons
 * @gray_levels: gray registers
 * @uram_len: bytes in @uram
 * @ports: general output ports that the controller has
 * @points: each cell has a point and a comma
 * @icon_block: some icons are of the kind VFD_ICON_DOT
 * @all_on: the controller has a command that lights everything, and the tube allows it
 * @test_mode: the controller has a test mode, and a command that ends it
 * @reversed: the leftmost cell has the highest address
 */
struct vfd_model {
	const char *part;
	const char *compatible;
	const struct vfd_controller *controller;
	const struct vfd_wire *wire;
	const struct vfd_rom *rom;
	const struct vfd_choices *choices;
	const struct vfd_icon *icons;
	const u8 *uram;
	const u16 *anodes;
	u32 extra_addresses;
	u16 scan_us;
	u8 face;
	u8 cells;
	u8 rows;
	u8 first_address;
	u8 max_brightness;
	u8 start_brightness;
	u8 num_icons;
	u8 gray_levels;
	u8 uram_len;
	u8 ports;
	bool points;
	bool icon_block;
	bool all_on;
	bool test_mode;
	bool reversed;
};

const struct vfd_model *vfd_model_at(unsigned int index);
const struct vfd_model *vfd_model_find(const char *part);
struct vfd_choices vfd_model_choices(const struct vfd_model *model);
int vfd_model_set_rows(struct vfd_model *model, u32 rows);
int vfd_model_set_cells(struct vfd_model *model, u32 cells);
int vfd_model_set_font(struct vfd_model *model, const char *name);
u64 vfd_model_icons_of(const struct vfd_model *model, enum vfd_icon_kind kind);

static inline unsigned int vfd_model_all_cells(const struct vfd_model *model)
{
	return model->rows * model->cells;
}

static inline u8 vfd_model_start_brightness(const struct vfd_model *model)
{
	return model->start_brightness ?: model->max_brightness;
}

static inline u64 vfd_model_all_icons(const struct vfd_model *model)
{
	return (1ULL << model->num_icons) - 1;
}

/* Whether these @icons light part of the icon block, which then takes a CGRAM slot. */
static inline bool vfd_model_shows_block(const struct vfd_model *model, u64 icons)
{
	return model->icon_block && icons & vfd_model_icons_of(model, VFD_ICON_DOT);
}

/* A user glyph is a picture of dots, and needs a CGRAM slot. */
static inline bool vfd_model_has_glyphs(const struct vfd_model *model)
{
	return model->face == VFD_FACE_DOTS && model->rom->slots;
}

#endif
