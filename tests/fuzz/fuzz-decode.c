// SPDX-License-Identifier: GPL-2.0
/* Bytes through the decoder into a line, and the line to its looks and cells. */

#include "fuzz.h"

static void check_look(const struct vfd_model *model, u32 ch, enum vfd_style style)
{
	u8 picture[VFD_GLYPH_COLUMNS];
	struct vfd_look look;
	unsigned int i;

	vfd_look_up(model, ch, style, &look);
	require(look.len >= 1 && look.len <= VFD_LOOK_MAX);
	require(!look.drawn || (style != VFD_SPELLED && model->rom->slots));
	require(!look.drawn || hweight32(look.drawn) == 1 || model->face == VFD_FACE_SEGMENTS);
	for (i = 0; i < look.len; i++) {
		if (look.drawn & BIT(i))
			require(vfd_draw(model, look.chars[i], picture));
		else
			require(look.chars[i] && vfd_rom_code(model, look.chars[i]) >= 0);
	}
}

/* Editing and hidden windows count a line's cells without a layout, and must agree with one. */
static void check_cells(const struct vfd_model *model, const struct vfd_line *line,
			unsigned int count)
{
	struct vfd_known_look known[VFD_KNOWN_LOOKS] = {};
	struct vfd_cell cells[VFD_MAX_CELLS];
	struct vfd_run run = { .model = model, .known = known, .cells = cells, .count = count };
	unsigned int used = vfd_layout_still(&run, line);

	require(vfd_line_fits(line, model, known, count) == (used <= count));
	require(vfd_line_cells(line, model, NULL, count) == min(used, count));
}

/* Whether the line around @at has a byte beyond ASCII before it, and the first is no UTF-8. */
static bool is_windows_line(const u8 *start, const u8 *at, const u8 *end)
{
	const u8 *first = NULL;
	u32 ch;

	for (; at > start && !memchr("\n\r\f\033", at[-1], 4); at--)
		if (at[-1] >= 0x80)
			first = at - 1;
	return first && utf8_to_utf32(first, end - first, &ch) < 0;
}

/* Return how many bytes @ch stands for: its UTF-8 if that is next, or else one. */
static unsigned int account_for(u32 ch, const u8 *start, const u8 *next, const u8 *end)
{
	u32 valid;
	int len;

	require(next < end);
	len = utf8_to_utf32(next, end - next, &valid);
	if (len > 1 && is_windows_line(start, next, end))
		len = 0;
	if (len > 0)
		require(ch == valid);
	else
		require(*next < 0xa0 ? ch >= 0x80 : ch == *next);
	return max(len, 1);
}

int fuzz_one(const u8 *data, size_t size)
{
	bool utf16 = size >= 2 && data[0] >= 0xfe && (data[0] ^ data[1]) == 1;
	struct vfd_decoder decoder = {};
	const u8 *next = data;
	struct vfd_line line = {};
	struct vfd_model model;
	size_t at;

	pick_model(&model, size);
	require(!vfd_line_init(&line));
	for (at = 0; at <= size; at++) {
		u32 chars[VFD_DECODE_MAX];
		unsigned int i, count = at < size ? vfd_decode(&decoder, data[at], chars) :
						    vfd_decode_end(&decoder, chars);

		for (i = 0; i < count; i++) {
			if (!utf16)
				next += account_for(chars[i], data, next, data + size);
			if (line.len + line.extra_bytes <= VFD_LINE_MAX - 4)
				require(!vfd_line_append(&line, chars[i]));
			if (chars[i] >= VFD_GLYPHS && vfd_takes_cell(chars[i]))
				check_look(&model, chars[i], at % (VFD_SPELLED + 1));
		}
	}
	require(!decoder.len && (utf16 || next == data + size));
	check_line(&line);
	for (unsigned int count = 1; count <= model.cells; count++)
		check_cells(&model, &line, count);
	vfd_line_free(&line);
	return 0;
}
