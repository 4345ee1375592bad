/* SPDX-License-Identifier: GPL-2.0 WITH Linux-syscall-note */
/*
 * Requests on /dev/vfdN, a vacuum fluorescent display.
 *
 * Every structure has one layout on 32 and 64 bits. Reserved fields must be
 * zero on the way in and are zero on the way out. A request that fails changes
 * nothing, and sets errno:
 *
 *   EBADF       it changes the display, and the file is not open for writing
 *   EBUSY       the display has no room for another window
 *   EFAULT      the argument cannot be read or written
 *   EINTR       a signal came during VFD_IOC_WAIT_PASS
 *   EINVAL      a value is out of range, or a reserved field is not zero
 *   EMSGSIZE    the text is longer than a line
 *   ENODEV      the display is gone
 *   ENOENT      there is no window with that index
 *   ENOMEM      the kernel has no memory left
 *   ENOTTY      the request is unknown
 *   EOPNOTSUPP  the model lacks the feature
 */
#ifndef _UAPI_LINUX_VFD_H
#define _UAPI_LINUX_VFD_H

#include <linux/ioctl.h>
#include <linux/types.h>

#define VFD_FEATURE_GLYPHS	0x01	/* 5x7 cells, with user glyphs */
#define VFD_FEATURE_POINTS	0x02	/* a point and a comma in each cell */
#define VFD_FEATURE_ICONS	0x04
#define VFD_FEATURE_GRAY	0x08
#define VFD_FEATURE_STANDBY	0x10	/* the tube sleeps while it is dark */

/**
 * struct vfd_info - what a display can do
 * @model: part number, NUL-terminated
 * @features: VFD_FEATURE_* bits
 * @num_chars: text cells in one row
 * @max_brightness: the brightest step; 0 is dark
 * @num_glyphs: user glyphs
 * @num_icons: icons
 * @num_gray_levels: entries of &vfd_gray.levels that the model has
 * @max_code: the highest ROM code
 * @reserved: zero
 */
struct vfd_info {
	char model[32];
	__u32 features;
	__u32 num_chars;
	__u32 max_brightness;
	__u32 num_glyphs;
	__u32 num_icons;
	__u32 num_gray_levels;
	__u32 max_code;
	__u32 reserved[9];
};

#define VFD_GLYPH_COLUMNS	5

/**
 * struct vfd_glyph - a user glyph, which text shows as the byte @index
 * @index: 0 to 7
 * @columns: from the left, with the top dot in bit 0; bit 7 is zero
 * @reserved: zero
 */
struct vfd_glyph {
	__u8 index;
	__u8 columns[VFD_GLYPH_COLUMNS];
	__u8 reserved[2];
};

/**
 * struct vfd_icons - icons, as one bit each in the order of available_icons
 * @mask: the icons to get or set; a set may name only icons that exist
 * @lit: which of those are lit
 */
struct vfd_icons {
	__aligned_u64 mask;
	__aligned_u64 lit;
};

/* Entries of &vfd_gray.levels, named after the outputs that they dim. */
#define VFD_GRAY_DOTS		0	/* text cells, and icons made of dots */
#define VFD_GRAY_AD1		1
#define VFD_GRAY_AD2		2
#define VFD_GRAY_LEVELS		3
#define VFD_GRAY_NONE		0xff

/**
 * struct vfd_icon_info - one icon
 * @index: its bit in &struct vfd_icons; the caller sets this
 * @gray_level: the entry of &vfd_gray.levels that dims it, or VFD_GRAY_NONE
 * @name: NUL-terminated
 * @reserved: zero
 */
struct vfd_icon_info {
	__u32 index;
	__u32 gray_level;
	char name[16];
	__u32 reserved[2];
};

#define VFD_POINT_NONE		0
#define VFD_POINT_DOT		1
#define VFD_POINT_COMMA		2

/**
 * struct vfd_cells - raw content for a run of cells
 * @start: the first cell, counted from 0 on the left, and on through the rows
 *	from the top; on a file with a window, from the window's first cell
 * @count: cells to set; later entries of @codes and @points are ignored
 * @reserved: zero
 * @codes: ROM codes; with VFD_FEATURE_GLYPHS, 0 to 7 are the user glyphs
 * @points: VFD_POINT_* values
 */
struct vfd_cells {
	__u8 start;
	__u8 count;
	__u8 reserved[6];
	__u8 codes[32];
	__u8 points[32];
};

#define VFD_GRAY_MAX		240

/**
 * struct vfd_gray - parts of the display that are dimmer than the rest
 * @icons: the icons to dim; those of VFD_GRAY_DOTS go all together or not at all
 * @cells: the cells to dim, with the leftmost in bit 0
 * @levels: 1 to VFD_GRAY_MAX for each level that the model has, else zero
 * @reserved: zero
 */
struct vfd_gray {
	__aligned_u64 icons;
	__u32 cells;
	__u8 levels[VFD_GRAY_LEVELS];
	__u8 reserved;
};

/**
 * struct vfd_measure - how many cells a text would take; nothing is shown
 * @text: the address of its bytes, decoded as by write() but without escapes
 * @len: how many bytes
 * @cells: the answer; for any text that would scroll, one more than the cells of
 *	a row, or of the file's window if it has one
 */
struct vfd_measure {
	__aligned_u64 text;
	__u32 len;
	__u32 cells;
};

/**
 * struct vfd_geometry - the size of the glass
 * @num_rows: rows
 * @num_chars: cells in each row
 * @max_windows: how many files may have a window at one time
 * @reserved: zero
 */
struct vfd_geometry {
	__u32 num_rows;
	__u32 num_chars;
	__u32 max_windows;
	__u32 reserved[5];
};

/* Where a line stands in a window that it does not fill. */
#define VFD_ALIGN_LEFT		0
#define VFD_ALIGN_CENTER	1	/* an odd blank goes to the right */
#define VFD_ALIGN_RIGHT		2

/*
 * Take the row's own line, which stays when the file closes, and put no window
 * above it. The area must be the whole row, aligned left. The rows share their
 * user glyphs, their blinking cursor and their switch, so the escapes for those,
 * and ESC[LI and ESC[L*, still concern the whole display.
 */
#define VFD_AREA_ROW		0x01
/* The file's text does not end idling, as a clock's should not. */
#define VFD_AREA_QUIET		0x02

/**
 * struct vfd_area - the part of the glass that a file takes as its window
 * @row: counted from 0 at the top
 * @start: the first cell, counted from 0 on the left
 * @count: cells, at least one
 * @align: VFD_ALIGN_*
 * @flags: VFD_AREA_* bits
 * @reserved: zero
 *
 * From then on the file's text, escapes, raw cells, read() and measuring concern
 * its window alone, except as VFD_AREA_ROW says. The window lies above all older
 * ones. It covers them from the file's next write until the file closes. A second
 * request replaces the file's window with a new, empty one.
 */
struct vfd_area {
	__u32 row;
	__u32 start;
	__u32 count;
	__u32 align;
	__u32 flags;
	__u32 reserved[3];
};

#define VFD_WINDOW_WRITTEN	0x01	/* it has been written to, and so covers what is below */

/**
 * struct vfd_window_info - one of the windows that lie above the rows
 * @index: 0 is the topmost; the caller sets this
 * @row: counted from 0 at the top
 * @start: the first cell, counted from 0 on the left
 * @count: cells
 * @flags: VFD_WINDOW_* bits
 * @pid: the process that took it, or 0 if that is outside the caller's PID namespace
 * @reserved: zero
 */
struct vfd_window_info {
	__u32 index;
	__u32 row;
	__u32 start;
	__u32 count;
	__u32 flags;
	__s32 pid;
	__u32 reserved[2];
};

#define VFD_IOC_MAGIC		0xD5

#define VFD_IOC_GET_INFO	_IOR(VFD_IOC_MAGIC, 0x00, struct vfd_info)
#define VFD_IOC_GET_BRIGHTNESS	_IOR(VFD_IOC_MAGIC, 0x01, __u32)
#define VFD_IOC_SET_BRIGHTNESS	_IOW(VFD_IOC_MAGIC, 0x02, __u32)
#define VFD_IOC_GET_GLYPH	_IOWR(VFD_IOC_MAGIC, 0x03, struct vfd_glyph)
#define VFD_IOC_SET_GLYPH	_IOW(VFD_IOC_MAGIC, 0x04, struct vfd_glyph)
#define VFD_IOC_GET_ICON_INFO	_IOWR(VFD_IOC_MAGIC, 0x05, struct vfd_icon_info)
#define VFD_IOC_GET_ICONS	_IOWR(VFD_IOC_MAGIC, 0x06, struct vfd_icons)
#define VFD_IOC_SET_ICONS	_IOW(VFD_IOC_MAGIC, 0x07, struct vfd_icons)
#define VFD_IOC_SET_CELLS	_IOW(VFD_IOC_MAGIC, 0x08, struct vfd_cells)
#define VFD_IOC_GET_GRAY	_IOR(VFD_IOC_MAGIC, 0x09, struct vfd_gray)
#define VFD_IOC_SET_GRAY	_IOW(VFD_IOC_MAGIC, 0x0a, struct vfd_gray)
/* Reset the controller and send everything again. The content is kept. */
#define VFD_IOC_RESET		_IO(VFD_IOC_MAGIC, 0x0b)
#define VFD_IOC_MEASURE		_IOWR(VFD_IOC_MAGIC, 0x0c, struct vfd_measure)
#define VFD_IOC_GET_GEOMETRY	_IOR(VFD_IOC_MAGIC, 0x0d, struct vfd_geometry)
#define VFD_IOC_SET_WINDOW	_IOW(VFD_IOC_MAGIC, 0x0e, struct vfd_area)
/*
 * Wait until the line of the file's window, or else of every row, has scrolled
 * to the end of its current pass. A line that stands still, or that another
 * replaces, ends the wait at once. Any open file may ask.
 */
#define VFD_IOC_WAIT_PASS	_IO(VFD_IOC_MAGIC, 0x0f)
/* Put the same lines back to their start, with all their passes left. */
#define VFD_IOC_RESTART_SCROLL	_IO(VFD_IOC_MAGIC, 0x10)
#define VFD_IOC_GET_WINDOW	_IOWR(VFD_IOC_MAGIC, 0x11, struct vfd_window_info)

#endif /* _UAPI_LINUX_VFD_H */
