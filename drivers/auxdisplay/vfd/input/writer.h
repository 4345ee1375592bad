/* SPDX-License-Identifier: GPL-2.0 */
/*
 * How input reaches the display's state. A write is begun, fed to the terminal and
 * committed. Only the first and the last of those see the state, so a write that
 * is not committed changes nothing.
 */
#ifndef VFD_WRITER_H
#define VFD_WRITER_H

#include "terminal.h"

/**
 * struct vfd_writer - one file that is open for writing
 * @screen: what it writes to
 * @term: the current write
 * @cursor: as the last committed write left it
 * @line: the line that the file was writing then
 * @began_at: &vfd_state.line_changes when the current write began
 * @wrote_at: and after the file's last write
 * @guessed: the screen shows a guess at the bytes that @cursor holds back
 */
struct vfd_writer {
	struct vfd_screen screen;
	struct vfd_terminal term;
	struct vfd_cursor cursor;
	struct vfd_line line;
	u64 began_at;
	u64 wrote_at;
	bool guessed;
};

/* Whether the last write ended inside what may be a UTF-8 character. */
static inline bool vfd_writer_holds_bytes(const struct vfd_writer *writer)
{
	return writer->cursor.decoder.len;
}

/* writer.c; whatever returns an error may sleep, and changes nothing if it fails */

struct vfd_writer *vfd_writer_new(struct vfd_state *state);
void vfd_writer_free(struct vfd_writer *writer);
void vfd_writer_set_screen(struct vfd_writer *writer, struct vfd_screen screen);
void vfd_writer_rewind(struct vfd_writer *writer);
int vfd_writer_begin(struct vfd_writer *writer, const struct vfd_state *state, bool append);
bool vfd_writer_is_stale(const struct vfd_writer *writer);
int vfd_writer_commit(struct vfd_writer *writer, struct vfd_state *state);
void vfd_writer_sync(const struct vfd_writer *writer, struct vfd_state *state);
int vfd_writer_guess(struct vfd_writer *writer, struct vfd_state *state);
int vfd_writer_end(struct vfd_writer *writer, struct vfd_state *state, bool append);
void vfd_writer_close(const struct vfd_writer *writer, struct vfd_state *state);
void vfd_set_glyph_rows(struct vfd_state *state, struct vfd_window *window, unsigned int glyph,
			const u8 *rows, unsigned int count);

/* raw.c */

int vfd_set_raw_cells(struct vfd_state *state, struct vfd_screen screen,
		      const struct vfd_cells *raw);

/* icons.c */

int vfd_icon_find(const struct vfd_model *model, const char *name, size_t len);
int vfd_icons_parse(const struct vfd_model *model, const char *list, size_t len,
		    struct vfd_icons *icons);
unsigned int vfd_icon_gray_level(const struct vfd_model *model, unsigned int icon);

#endif
