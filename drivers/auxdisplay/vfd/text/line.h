/* SPDX-License-Identifier: GPL-2.0 */
/* A line of text. Whatever returns an error may allocate, and so may sleep. */
#ifndef VFD_LINE_H
#define VFD_LINE_H

#include "text.h"

#define VFD_LINE_MAX		4096	/* bytes, counted as UTF-8 */

/* Only a fixed line has these: a ROM code given as such, and a point on a character. */
#define VFD_CHAR_RAW		0x110000
#define VFD_POINT_SHIFT		24

/**
 * struct vfd_line - the text of one row or window
 * @chars: composed characters that take a cell; 0 to 7 are the user glyphs
 * @len: entries of @chars in use
 * @room: entries allocated
 * @extra_bytes: how much longer than @len the line is as UTF-8
 * @miscounted: @extra_bytes may be too low, until vfd_line_recount()
 * @fixed: each character is one cell, and the line never scrolls
 *
 * Erasing does not look at what it removes, or 8 KiB of ESC[1K would read a long
 * line 2000 times. It only leaves the line miscounted.
 */
struct vfd_line {
	u32 *chars;
	u16 len;
	u16 room;
	s16 extra_bytes;
	bool miscounted;
	bool fixed;
};

int vfd_line_init(struct vfd_line *line);
void vfd_line_free(struct vfd_line *line);
void vfd_line_clear(struct vfd_line *line);
int vfd_line_copy(struct vfd_line *to, const struct vfd_line *from);
int vfd_line_recount(struct vfd_line *line);

/* These return -EMSGSIZE if the line would be too long. */
int vfd_line_pad(struct vfd_line *line, unsigned int len);
int vfd_line_put(struct vfd_line *line, unsigned int x, u32 ch);
int vfd_line_append(struct vfd_line *line, u32 ch);
int vfd_line_insert(struct vfd_line *line, unsigned int x, unsigned int blanks);
int vfd_line_decode(struct vfd_line *line, const u8 *bytes, size_t len, u32 (*map)(u32 ch));

size_t vfd_line_add_ascii(struct vfd_line *line, const u8 *bytes, size_t len);
void vfd_line_delete(struct vfd_line *line, unsigned int x, unsigned int count);
void vfd_line_erase(struct vfd_line *line, unsigned int first, unsigned int end);
void vfd_line_unfix(struct vfd_line *line);

bool vfd_line_equal(const struct vfd_line *a, const struct vfd_line *b);
u8 vfd_line_glyphs(const struct vfd_line *line, const struct vfd_model *model);
unsigned int vfd_line_trimmed(const struct vfd_line *line);
bool vfd_line_is_blank_from(const struct vfd_line *line, unsigned int x);
size_t vfd_line_encode(const struct vfd_line *line, const struct vfd_rom *rom, u8 *bytes,
		       size_t room);

static inline u32 vfd_with_point(u32 ch, u8 point)
{
	return ch | point << VFD_POINT_SHIFT;
}

static inline u32 vfd_without_point(u32 ch)
{
	return ch & ((1 << VFD_POINT_SHIFT) - 1);
}

static inline unsigned int vfd_utf8_size(u32 ch)
{
	return 1 + (ch >= 0x80) + (ch >= 0x800) + (ch >= 0x10000);
}

#endif
