// SPDX-License-Identifier: GPL-2.0
/* A line of text: an array of characters that grows as needed. */

#include <linux/bits.h>
#include <linux/errno.h>
#include <linux/minmax.h>
#include <linux/nls.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "line.h"

#define FIRST_ROOM	128

static int reserve(struct vfd_line *line, unsigned int len)
{
	unsigned int room = FIRST_ROOM;
	u32 *chars;

	if (len <= line->room)
		return 0;
	while (room < len)
		room *= 2;

	chars = kvmalloc_array(room, sizeof(*chars), GFP_KERNEL_ACCOUNT);
	if (!chars)
		return -ENOMEM;
	if (line->len)
		memcpy(chars, line->chars, line->len * sizeof(*chars));
	kvfree(line->chars);
	line->chars = chars;
	line->room = room;
	return 0;
}

/* An empty line is all zero. This gives it room for a row, so that no cell can fail to be put. */
int vfd_line_init(struct vfd_line *line)
{
	return reserve(line, VFD_MAX_CELLS);
}

void vfd_line_free(struct vfd_line *line)
{
	kvfree(line->chars);
}

void vfd_line_clear(struct vfd_line *line)
{
	*line = (struct vfd_line) { .chars = line->chars, .room = line->room };
}

int vfd_line_copy(struct vfd_line *to, const struct vfd_line *from)
{
	int err = reserve(to, from->len);

	if (err)
		return err;
	if (from->len)
		memcpy(to->chars, from->chars, from->len * sizeof(*from->chars));
	to->len = from->len;
	to->extra_bytes = from->extra_bytes;
	to->miscounted = from->miscounted;
	to->fixed = from->fixed;
	return 0;
}

static int extra_bytes_of(u32 ch)
{
	return vfd_utf8_size(vfd_without_point(ch)) - 1;
}

static void lose_count(struct vfd_line *line)
{
	/* A line of ASCII stays one. */
	line->miscounted |= line->extra_bytes > 0;
	line->extra_bytes = 0;
}

/* Make the line's size exact. Returns -EMSGSIZE if it turns out to be too long. */
int vfd_line_recount(struct vfd_line *line)
{
	if (!line->miscounted)
		return 0;

	line->miscounted = false;
	line->extra_bytes = 0;
	for (unsigned int x = 0; x < line->len; x++)
		line->extra_bytes += extra_bytes_of(line->chars[x]);
	return line->len + line->extra_bytes > VFD_LINE_MAX ? -EMSGSIZE : 0;
}

/* Doubling with memcpy() is five times as fast as arm64's memset32(). */
static void fill_with_blanks(u32 *chars, unsigned int count)
{
	unsigned int done;

	if (count)
		chars[0] = ' ';
	for (done = 1; done < count; done *= 2)
		memcpy(chars + done, chars, min(done, count - done) * sizeof(*chars));
}

/* Put @blanks in front of the character at @x, which is at most the line's length. */
int vfd_line_insert(struct vfd_line *line, unsigned int x, unsigned int blanks)
{
	int err;

	if (line->len + line->extra_bytes + blanks > VFD_LINE_MAX)
		return -EMSGSIZE;
	err = reserve(line, line->len + blanks);
	if (err)
		return err;

	memmove(line->chars + x + blanks, line->chars + x, (line->len - x) * sizeof(*line->chars));
	fill_with_blanks(line->chars + x, blanks);
	line->len += blanks;
	return 0;
}

/* Add blanks until the line has at least @len characters. */
int vfd_line_pad(struct vfd_line *line, unsigned int len)
{
	return len > line->len ? vfd_line_insert(line, line->len, len - line->len) : 0;
}

/* Make @ch the character at @x, which may lie beyond the line's end. */
int vfd_line_put(struct vfd_line *line, unsigned int x, u32 ch)
{
	int extra = line->extra_bytes, err;

	if (x < line->len)
		extra = max(extra - extra_bytes_of(line->chars[x]), 0);
	extra += extra_bytes_of(ch);
	if (max_t(unsigned int, line->len, x + 1) + extra > VFD_LINE_MAX)
		return -EMSGSIZE;
	err = vfd_line_pad(line, x) ?: reserve(line, x + 1);
	if (err)
		return err;

	if (x == line->len)
		line->len++;
	line->chars[x] = ch;
	line->extra_bytes = extra;
	return 0;
}

/* Append the printable ASCII at the start of @bytes, as far as there is room for it now. */
size_t vfd_line_add_ascii(struct vfd_line *line, const u8 *bytes, size_t len)
{
	size_t i, room = min_t(size_t, line->room, VFD_LINE_MAX - line->extra_bytes) - line->len;
	u32 *end = line->chars + line->len;

	len = min(len, room);
	for (i = 0; i < len && bytes[i] >= ' ' && bytes[i] <= '~'; i++)
		end[i] = bytes[i];
	line->len += i;
	return i;
}

/* Take out up to @count characters from @x on. */
void vfd_line_delete(struct vfd_line *line, unsigned int x, unsigned int count)
{
	if (x >= line->len)
		return;

	count = min(count, line->len - x);
	line->len -= count;
	lose_count(line);
	memmove(line->chars + x, line->chars + x + count, (line->len - x) * sizeof(*line->chars));
}

/* Blank the characters from @first up to, but not including, @end. A blank tail is dropped. */
void vfd_line_erase(struct vfd_line *line, unsigned int first, unsigned int end)
{
	if (end >= line->len) {
		vfd_line_delete(line, first, line->len);
		return;
	}
	fill_with_blanks(line->chars + first, end - first);
	lose_count(line);
}

/* Make a fixed line an ordinary one. Cells with a raw code or a point become blanks. */
void vfd_line_unfix(struct vfd_line *line)
{
	unsigned int x;

	for (x = 0; x < line->len; x++)
		if (line->chars[x] >= VFD_CHAR_RAW)
			line->chars[x] = ' ';
	lose_count(line);
	line->fixed = false;
}

/* A bit for each user glyph in the line, if the tube can show those. */
u8 vfd_line_glyphs(const struct vfd_line *line, const struct vfd_model *model)
{
	u8 glyphs = 0;

	if (!vfd_model_has_glyphs(model))
		return 0;
	for (unsigned int x = 0; x < line->len; x++)
		if (vfd_without_point(line->chars[x]) < VFD_GLYPHS)
			glyphs |= BIT(vfd_without_point(line->chars[x]));
	return glyphs;
}

/* The line's length without the spaces at its end. */
unsigned int vfd_line_trimmed(const struct vfd_line *line)
{
	unsigned int len = line->len;

	while (len && line->chars[len - 1] == ' ')
		len--;
	return len;
}

/* The blanks at a fixed line's end make no difference. */
bool vfd_line_equal(const struct vfd_line *a, const struct vfd_line *b)
{
	unsigned int len = a->fixed ? vfd_line_trimmed(a) : a->len;

	if (a->fixed != b->fixed || len != (b->fixed ? vfd_line_trimmed(b) : b->len))
		return false;
	return !len || !memcmp(a->chars, b->chars, len * sizeof(*a->chars));
}

bool vfd_line_is_blank_from(const struct vfd_line *line, unsigned int x)
{
	for (; x < line->len; x++)
		if (line->chars[x] != ' ' && !vfd_is_blank(line->chars[x]))
			return false;
	return true;
}

/* A character that takes no cell joins the last one if the two compose, and else is dropped. */
int vfd_line_append(struct vfd_line *line, u32 ch)
{
	if (vfd_takes_cell(ch))
		return vfd_line_put(line, line->len, ch);
	if (!line->len)
		return 0;
	return vfd_line_put(line, line->len - 1, vfd_compose(line->chars[line->len - 1], ch));
}

/* Make @line from text without escapes. @map, if given, replaces characters. */
int vfd_line_decode(struct vfd_line *line, const u8 *bytes, size_t len, u32 (*map)(u32 ch))
{
	struct vfd_decoder decoder = {};
	u32 chars[VFD_DECODE_MAX];
	unsigned int i, count;
	int err = 0;
	size_t at;

	vfd_line_clear(line);
	for (at = 0; at <= len && !err; at++) {
		if (at < len)
			count = vfd_decode(&decoder, bytes[at], chars);
		else
			count = vfd_decode_end(&decoder, chars);
		for (i = 0; i < count && !err; i++)
			err = vfd_line_append(line, map ? map(chars[i]) : chars[i]);
	}
	return err;
}

/* One character as it reads back, with its point. Returns the length. */
static unsigned int encode_char(u32 entry, const struct vfd_rom *rom, u8 bytes[5])
{
	u32 ch = vfd_without_point(entry), point = entry >> VFD_POINT_SHIFT;
	unsigned int len;

	if (entry < 0x80) {
		bytes[0] = entry;
		return 1;
	}
	if (ch >= VFD_CHAR_RAW)
		ch = rom->chars[ch - VFD_CHAR_RAW] ?: VFD_REPLACEMENT;
	len = utf32_to_utf8(ch, bytes, 4);
	if (point)
		bytes[len++] = point == VFD_POINT_DOT ? '.' : ',';
	return len;
}

/**
 * vfd_line_encode() - the line as UTF-8; a fixed one without the blanks at its end
 * @line: the line
 * @rom: the meaning of its raw codes
 * @bytes: the result; NULL to get only its length, for a line that has been recounted
 * @room: the result ends before a character that would make it longer than this
 *
 * Return: the length of the result.
 */
size_t vfd_line_encode(const struct vfd_line *line, const struct vfd_rom *rom, u8 *bytes,
		       size_t room)
{
	size_t len = 0, trimmed = 0;
	unsigned int x, size;
	u8 one[5];

	if (!bytes && !line->fixed)
		return line->len + line->extra_bytes;

	for (x = 0; x < line->len; x++) {
		size = encode_char(line->chars[x], rom, one);
		if (len + size > room)
			break;
		if (bytes)
			memcpy(bytes + len, one, size);
		len += size;
		if (one[size - 1] != ' ')
			trimmed = len;
	}
	return line->fixed ? trimmed : len;
}
