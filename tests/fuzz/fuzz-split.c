// SPDX-License-Identifier: GPL-2.0
/* Text and escapes mean the same in one write() as in many. The first byte picks the model. */

#include "fuzz.h"

/* An empty or blank line is meant to clear its row only if it starts a write's text there. */
static bool blanked_a_row(const struct vfd_writer *file, unsigned int row)
{
	const struct vfd_draft *draft = &file->term.drafts[row];

	if (!draft->change || draft->input == VFD_SOME_TEXT)
		return false;
	return vfd_is_in_line(&file->cursor) || draft->input == VFD_NO_INPUT;
}

/* Write @data in pieces of @piece bytes. Returns false if the result may rightly differ. */
static bool write_in_pieces(struct display *display, const u8 *data, size_t size, size_t piece)
{
	struct vfd_writer *file = vfd_writer_new(&display->state);
	bool comparable = true, fresh = true;
	size_t at;

	for (at = 0; at <= size + piece - 1 && comparable; at += piece) {
		struct vfd_cursor before = file->cursor;

		comparable = !file_write(display, file, at < size ? data + at : NULL,
					 min(piece, size - at), false);
		if (piece == 1 && !fresh && vfd_is_between_lines(&before))
			comparable &= !blanked_a_row(file, before.y);
		fresh &= !file->cursor.changed_rows;
	}
	vfd_writer_close(file, &display->state);
	display_changed(display);
	vfd_writer_free(file);
	return comparable;
}

static void require_same_rows(const struct vfd_state *one, const struct vfd_state *other)
{
	unsigned int row;

	for (row = 0; row < one->model->rows; row++) {
		const struct vfd_content *a = &one->rows[row].content;
		const struct vfd_content *b = &other->rows[row].content;
		static u8 bytes[2][VFD_LINE_MAX];
		size_t len = vfd_line_encode(&a->line, one->model->rom, bytes[0], VFD_LINE_MAX);

		require(len == vfd_line_encode(&b->line, one->model->rom, bytes[1], VFD_LINE_MAX));
		require(!memcmp(bytes[0], bytes[1], len) && a->shift == b->shift);
		require((a->ending == VFD_ENDED) == (b->ending == VFD_ENDED));
	}
	require(!memcmp(one->rows->glyphs, other->rows->glyphs, sizeof(one->rows->glyphs)));
}

int fuzz_one(const u8 *data, size_t size)
{
	const size_t pieces[] = { 1, 2 + size % 7, size };
	static struct display displays[ARRAY_SIZE(pieces)];
	const struct vfd_frame *first = &displays[0].frame;
	struct vfd_model model;
	unsigned int i;

	if (!size)
		return 0;
	pick_model(&model, data[0]);

	for (i = 0; i < ARRAY_SIZE(pieces); i++) {
		struct display *display = &displays[i];

		display_init(display, &model);
		if (!write_in_pieces(display, data + 1, size - 1, pieces[i])) {
			require(i == 0);
			return 0;
		}
		/* Half a second later, a blinking cursor shows where it is. */
		display_sync(display);
		display_show(display, 500);

		require_same_rows(&display->state, &displays[0].state);
		require(!memcmp(display->frame.codes, first->codes, sizeof(first->codes)));
		require(!memcmp(display->frame.points, first->points, sizeof(first->points)));
		require(display->frame.brightness == first->brightness);
	}
	return 0;
}
