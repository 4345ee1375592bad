// SPDX-License-Identifier: GPL-2.0
/*
 * The only ways in which today's stages may differ from the release's: one for each
 * went_wrong() here. Each is recognised by the release's own state, so a fault in
 * today's stages cannot excuse itself. KUnit has the right result for each.
 */

#include <fuzz.h>

#include "wrong.h"

/* Private values of the release's decode.c and escape.c. */
#define UTF_8		1
#define AFTER_CSI	4

static bool is_below_rows(const struct vfd_writer *writer, const struct vfd_pen *pen)
{
	return writer->num_rows > 1 && pen->mode == VFD_BETWEEN_LINES && pen->ended;
}

/* @byte has taken the pen from @was to where it is now. */
static void watch_last_row(const struct vfd_writer *writer, const struct vfd_pen *was, u8 byte)
{
	const struct vfd_pen *now = &writer->pen;
	bool saves = vfd_escape_is_open(&was->escape) && (byte == '7' || byte == 's');
	bool next_line = now->mode == VFD_BETWEEN_LINES && now->row == 1;

	if (now->mode == VFD_IN_LINE || next_line || now->after_cr || now->padded || saves ||
	    was->after_cr || was->padded || was->decoder.len || byte == '\b')
		went_wrong("a line after the last row went to the first, out of order");
}

static void watch_clearing(const struct vfd_pen *was, const struct vfd_pen *now, u8 byte)
{
	bool in_sequence = vfd_escape_is_open(&was->escape);
	bool clears = byte == '\f' || (in_sequence && (byte == 'J' || byte == 'c' || byte == 'I'));

	/* In UTF-16, the second byte of a pair is not the one that tells. */
	if (was->decoder.len && !now->decoder.len) {
		clears = true;
		byte = 'H';
	}
	if (clears && now->erased && !now->row &&
	    (now->mode == VFD_EDITING || now->ended || now->addressed))
		went_wrong("a cleared screen was still being edited, and cut a long line");
	if (in_sequence && byte == 'H' && was->erased && !was->row && now->mode == VFD_EDITING)
		went_wrong("ESC[H on a cleared screen began editing, and cut a long line");
}

static void watch_margin(struct watch *watch, const struct vfd_writer *writer,
			 const struct vfd_pen *was, u8 byte)
{
	const struct vfd_pen *now = &writer->pen;
	bool sequence_ends = vfd_escape_is_open(&was->escape) && !vfd_escape_is_open(&now->escape);
	bool charlcd = byte == ';' || (byte == 'H' && was->escape.step == AFTER_CSI);

	if (watch->from_margin && now->mode == VFD_EDITING && now->cursor == writer->width &&
	    (was->cursor == writer->width || was->decoder.len || was->addressed))
		went_wrong("a long line after an ANSI move to the first cell was cut");
	if (now->mode != VFD_EDITING)
		watch->from_margin = false;
	else if (sequence_ends && !now->cursor && !charlcd)
		watch->from_margin = true;
}

static void watch_encoding(struct watch *watch, struct vfd_decoder decoder, u8 byte)
{
	bool completes = decoder.len && (byte & 0xc0) == 0x80;
	u32 chars[VFD_DECODE_MAX];
	unsigned int count = vfd_decode(&decoder, byte, chars);

	/* Held bytes come out first, and several of them come out as several characters. */
	if (decoder.encoding == UTF_8 && count && chars[0] >= 0x80 && !(completes && count == 1))
		watch->windows_line = true;
	if (byte == '\n' || byte == '\r' || byte == '\f' || byte == 0x1b)
		watch->windows_line = false;
	if (watch->windows_line && decoder.len)
		went_wrong("UTF-8 was looked for in a line that had shown itself to be none");
}

/* Today, erasing leaves a line's length and glyphs to be counted at the end of the write. */
static void watch_long_line(struct watch *watch, const struct vfd_writer *writer, int err)
{
	const struct vfd_pen *pen = &writer->pen;
	const struct vfd_line *line = &writer->rows[pen->row % writer->num_rows].line;

	if (pen->mode == VFD_IN_LINE && pen->roaming)
		watch->edited_long_line = true;
	if (err && watch->edited_long_line && line->len > vfd_line_columns(line))
		went_wrong("an edited line that was too long for a moment failed its write");
}

int watched_feed(struct watch *watch, struct vfd_writer *writer, const u8 *bytes, size_t len)
{
	int err = 0;

	watch->edited_long_line = false;
	for (; len && !err; bytes++, len--) {
		struct vfd_pen was = writer->pen;

		watch_encoding(watch, was.decoder, *bytes);
		err = vfd_writer_feed(writer, bytes, 1);
		watch->charlcd = (watch->charlcd || writer->pen.addressed) && !writer->pen.erased;
		if (is_below_rows(writer, &was) && !watch->charlcd && !watch->whole_screens)
			watch_last_row(writer, &was, *bytes);
		watch_clearing(&was, &writer->pen, *bytes);
		watch_margin(watch, writer, &was, *bytes);
		watch_long_line(watch, writer, err);
	}
	/* Held bytes may come out as a guess, without a further one. */
	if (writer->pen.decoder.len && is_below_rows(writer, &writer->pen) && !watch->charlcd)
		watch_last_row(writer, &writer->pen, 0);
	if (writer->pen.decoder.len && watch->from_margin && writer->pen.cursor + 4 > writer->width)
		went_wrong("a long line after an ANSI move to the first cell was cut");
	return err;
}

void watch_text(const u8 *bytes, size_t len)
{
	struct vfd_decoder decoder = {};
	struct watch watch = {};
	u32 chars[VFD_DECODE_MAX];

	for (; len; bytes++, len--) {
		watch_encoding(&watch, decoder, *bytes);
		vfd_decode(&decoder, *bytes, chars);
	}
}

void watch_rows(struct watch *watch, const struct vfd_writer *writer, const struct vfd_state *state)
{
	unsigned int row;

	for (row = 0; row < writer->num_rows; row++)
		watch->revisions[row] = vfd_own_row(state, writer->own, row)->revision;
}

/* The file is closed, or a guess is made at its last bytes. */
void watch_late_change(const struct watch *watch, const struct vfd_writer *writer,
		       const struct vfd_state *state)
{
	const struct vfd_pen *pen = &writer->kept;
	unsigned int row;

	for (row = 0; row < writer->num_rows; row++) {
		bool blanked = pen->next_row && row >= pen->next_row && !(pen->reached & BIT(row));

		if (watch->revisions[row] != vfd_own_row(state, writer->own, row)->revision &&
		    (blanked || pen->decoder.len))
			went_wrong("a file's end overwrote what another had written since");
	}
}

void watch_guess(const struct vfd_writer *writer, const struct vfd_state *state)
{
	unsigned int row;

	for (row = 0; row < writer->num_rows; row++)
		if (vfd_own_row(state, writer->own, row)->held &&
		    (row != writer->kept.row || writer->kept.mode != VFD_IN_LINE ||
		     writer->kept.after_cr))
			went_wrong("a guess made another file's half line flash up");
}

void watch_windows(const struct vfd_state *state)
{
	const struct vfd_window *window;

	for (window = state->top; window; window = window->below) {
		const struct vfd_line *line = &window->line;
		unsigned int columns = vfd_line_columns(line);
		u32 begun = window->scroll.passes + !vfd_pos_is_start(window->scroll.pos);

		if (state->scroll_passes && begun >= state->scroll_passes &&
		    window->revision != window->view.revision)
			went_wrong("a line that changed in or after its last pass never passed");
		if (window->align != VFD_ALIGN_LEFT && !window->edited && columns &&
		    vfd_line_is_blank_from(line, vfd_line_offset(line, columns - 1)))
			went_wrong("alignment counted the blanks at a line's end");
	}
}

static bool is_symbol(u32 ch)
{
	return (ch >= 0x2300 && ch <= 0x2bff) || ch == 0x3013 || (ch >= 0x1f000 && ch <= 0x1faff);
}

/* The release's layout calls this in place of vfd_look_up(). */
void watched_look_up(const struct vfd_model *model, u32 ch, bool may_draw, struct vfd_look *look)
{
	vfd_look_up(model, ch, may_draw, look);
	if (!may_draw)
		went_wrong("the slots ran out, and went to whatever came first");
	if (is_symbol(ch) && look->chars[0] == '?')
		went_wrong("a common symbol was shown as a question mark");
}

/* The release's frame calls this with the slot that a cell has got, or an error. */
void watch_slot(const void *state, int slot)
{
	const struct vfd_window *window = ((const struct vfd_state *)state)->top;

	for (; window && slot < 0; window = window->below)
		if (window->held)
			went_wrong("the slots ran out while a line waited, and left a \"?\"");
}

/* The release calls this with whether a cell that stays on the glass has kept its slot. */
void watch_kept(const void *window, bool kept)
{
	if (!kept && ((const struct vfd_window *)window)->held)
		went_wrong("the slots ran out, and a waiting line used those of others' glyphs");
}
