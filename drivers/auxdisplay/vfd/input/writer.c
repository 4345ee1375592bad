// SPDX-License-Identifier: GPL-2.0
/* Where a write meets the display's state: its beginning and its commit. */

#include <linux/errno.h>
#include <linux/minmax.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "writer.h"

/* A file that writes to all rows, or NULL for want of memory. */
struct vfd_writer *vfd_writer_new(struct vfd_state *state)
{
	struct vfd_writer *writer = kzalloc(sizeof(*writer), GFP_KERNEL_ACCOUNT);
	unsigned int y;
	int err;

	if (!writer)
		return NULL;

	writer->term.model = state->model;
	vfd_writer_set_screen(writer, vfd_all_rows(state));
	err = vfd_line_init(&writer->line) ?: vfd_line_init(&writer->term.own_line);
	for (y = 0; y <= state->model->rows && !err; y++)
		err = vfd_line_init(&writer->term.drafts[y].content.line);
	if (err) {
		vfd_writer_free(writer);
		return NULL;
	}
	return writer;
}

static void forget_looks(struct vfd_memo *memo)
{
	if (memo->lookups)
		kvfree(memo->trees);
	*memo = (struct vfd_memo) {};
}

void vfd_writer_free(struct vfd_writer *writer)
{
	unsigned int y;

	for (y = 0; y <= VFD_MAX_ROWS; y++)
		vfd_line_free(&writer->term.drafts[y].content.line);
	vfd_line_free(&writer->term.own_line);
	vfd_line_free(&writer->line);
	forget_looks(&writer->term.memo);
	kfree(writer);
}

/* Start anew, as a file that has just been opened on @screen. */
void vfd_writer_set_screen(struct vfd_writer *writer, struct vfd_screen screen)
{
	writer->screen = screen;
	writer->term.num_rows = screen.num_rows;
	writer->term.width = screen.rows->count;
	writer->cursor = (struct vfd_cursor) {};
	writer->guessed = false;
}

/* The file was rewound: its next text is a new line in the top row. */
void vfd_writer_rewind(struct vfd_writer *writer)
{
	struct vfd_cursor *cursor = &writer->cursor;

	*cursor = (struct vfd_cursor) {
		.decoder.encoding = cursor->decoder.encoding,
		.changed_rows = cursor->changed_rows,
		.rows_in_use = cursor->rows_in_use,
	};
}

/* A fixed line goes on as the text that it reads back as. */
static int copy_as_text(struct vfd_line *to, const struct vfd_line *from, const struct vfd_rom *rom)
{
	u8 bytes[5 * VFD_MAX_CELLS];

	if (!from->fixed)
		return vfd_line_copy(to, from);
	return vfd_line_decode(to, bytes, vfd_line_encode(from, rom, bytes, sizeof(bytes)), NULL);
}

/* With O_APPEND, the screen's open line is the file's own, and there may be none. */
static int join_open_line(struct vfd_terminal *term, const struct vfd_state *state)
{
	unsigned int y = term->num_rows > 1 ? state->cursor_row : 0;
	const struct vfd_content *content = &term->drafts[y].content;
	struct vfd_cursor *cursor = &term->cursor;
	bool open = vfd_is_open(content->ending);

	if (open != vfd_is_in_line(cursor)) {
		cursor->mode = open ? VFD_APPENDING : VFD_ON_OLD_LINE;
		cursor->x = 0;
		cursor->held_blanks = 0;
	}
	if (!open)
		return 0;
	cursor->y = y;
	term->last_row = y;
	return copy_as_text(&term->own_line, &content->line, term->model->rom);
}

static int begin_draft(struct vfd_draft *draft, const struct vfd_content *content)
{
	struct vfd_line line = draft->content.line;

	draft->content = *content;
	draft->content.line = line;
	draft->change = VFD_UNCHANGED;
	draft->input = VFD_NO_INPUT;
	draft->moved = false;
	return vfd_line_copy(&draft->content.line, &content->line);
}

int vfd_writer_begin(struct vfd_writer *writer, const struct vfd_state *state, bool append)
{
	struct vfd_terminal *term = &writer->term;
	unsigned int y;
	int err;

	writer->began_at = state->line_changes;
	term->err = 0;
	forget_looks(&term->memo);
	term->cursor = writer->cursor;
	term->last_row = writer->cursor.y;
	term->commands = (struct vfd_commands) {};
	for (y = 0; y < term->num_rows; y++) {
		err = begin_draft(&term->drafts[y], &writer->screen.rows[y].content);
		if (err)
			return err;
	}

	/* A guess on the screen is no part of the line, so it cannot be appended to. */
	if (append && !writer->guessed && term->cursor.mode != VFD_EDITING)
		return join_open_line(term, state);
	if (vfd_is_in_line(&term->cursor))
		return vfd_line_copy(&term->own_line, &writer->line);
	return 0;
}

static bool changed_after(const struct vfd_writer *writer, unsigned int y, u64 line_changes)
{
	return y < writer->screen.num_rows && writer->screen.rows[y].changed_at > line_changes;
}

/* Whether someone else has changed a line since the write began, which a commit might undo. */
bool vfd_writer_is_stale(const struct vfd_writer *writer)
{
	unsigned int y;

	for (y = 0; y < writer->screen.num_rows; y++)
		if (changed_after(writer, y, writer->began_at))
			return true;
	return false;
}

/* Bring the drafts into their final form. This is the last step that can fail. */
static int finish_drafts(struct vfd_terminal *term)
{
	struct vfd_draft *draft;
	int err;

	for (draft = term->drafts; draft < term->drafts + term->num_rows; draft++) {
		bool goes_on = draft == vfd_draft(term) && vfd_is_in_line(&term->cursor);

		if (term->cursor.moved_up && draft->content.ending == VFD_ENDED)
			draft->content.ending = VFD_MOVED;
		if (!draft->change)
			continue;
		if (draft->content.ending == VFD_UNFINISHED && !goes_on)
			draft->content.ending = VFD_OPEN;
		err = vfd_line_recount(&draft->content.line);
		if (err)
			return err;
	}

	draft = vfd_draft(term);
	if (draft->moved)
		draft->content.cursor_cell = vfd_terminal_cell(term);
	return 0;
}

/* Only what the write has changed is stored, so others may have written since it began. */
static void store_draft(struct vfd_state *state, struct vfd_window *window, struct vfd_draft *draft)
{
	if (draft->change) {
		vfd_window_mark(state, window, draft->change);
		swap(window->content.line, draft->content.line);
		window->content.shift = draft->content.shift;
	}
	if (draft->moved)
		window->content.cursor_cell = draft->content.cursor_cell;
	if (draft->change || draft->moved)
		window->content.ending = draft->content.ending;
	window->written = true;
}

/* Set the top @count rows of a user glyph. */
void vfd_set_glyph_rows(struct vfd_state *state, struct vfd_window *window, unsigned int glyph,
			const u8 *rows, unsigned int count)
{
	u8 columns[VFD_GLYPH_COLUMNS];

	memcpy(columns, vfd_window_glyph(state, window, glyph), sizeof(columns));
	for (unsigned int row = 0; row < count; row++)
		vfd_glyph_set_row(columns, row, rows[row]);
	vfd_window_set_glyph(state, window, glyph, columns);
}

/* A file's own window cannot wake, flash or reset the display. */
static void store_commands(struct vfd_state *state, struct vfd_window *window,
			   const struct vfd_commands *commands)
{
	unsigned int i;

	for (i = 0; i < VFD_GLYPHS && commands->marks & VFD_MARK_GLYPHS; i++)
		if (commands->num_glyph_rows[i])
			vfd_set_glyph_rows(state, window, i, commands->glyph_rows[i],
					   commands->num_glyph_rows[i]);
	if (commands->enable != VFD_LEAVE)
		vfd_window_switch(state, window, commands->enable == VFD_ON);
	if (commands->blink != VFD_LEAVE)
		vfd_window_set_blink(state, window, commands->blink == VFD_ON);
	if (vfd_window_is_row(window))
		state->changes.marks |= commands->marks;
}

static void store(struct vfd_writer *writer, struct vfd_state *state)
{
	struct vfd_window *rows = writer->screen.rows;
	struct vfd_terminal *term = &writer->term;
	unsigned int y;

	for (y = 0; y < term->num_rows; y++) {
		store_draft(state, &rows[y], &term->drafts[y]);
		if (y == term->last_row && term->drafts[y].moved && vfd_window_is_row(rows))
			state->cursor_row = rows[y].row;
	}
	store_commands(state, rows, &term->commands);
	state->changes.marks |= VFD_MARK_OTHER;
	state->changes.quiet = writer->screen.quiet;
	writer->wrote_at = state->line_changes;
}

int vfd_writer_commit(struct vfd_writer *writer, struct vfd_state *state)
{
	struct vfd_terminal *term = &writer->term;
	int err = finish_drafts(term);

	if (!err && vfd_is_in_line(&term->cursor))
		err = vfd_line_copy(&writer->line, vfd_own_line(term));
	if (err)
		return err;

	store(writer, state);
	forget_looks(&term->memo);
	writer->cursor = term->cursor;
	writer->guessed = false;
	return 0;
}

/* End the wait for the rest of what @cursor has written. Others' unfinished lines still wait. */
static void finish_lines(const struct vfd_writer *writer, const struct vfd_cursor *cursor,
			 struct vfd_state *state)
{
	unsigned int y;

	for (y = 0; y < writer->screen.num_rows; y++) {
		enum vfd_ending *ending = &writer->screen.rows[y].content.ending;

		if (changed_after(writer, y, writer->wrote_at))
			continue;
		if (*ending == VFD_MOVED && cursor->moved_up)
			*ending = VFD_ENDED;
		else if (*ending == VFD_UNFINISHED && vfd_is_in_line(cursor) && y == cursor->y)
			*ending = VFD_OPEN;
		else
			continue;
		state->changes.marks |= VFD_MARK_OTHER;
	}
}

/* The file asks for what it has written to be shown now. */
void vfd_writer_sync(const struct vfd_writer *writer, struct vfd_state *state)
{
	finish_lines(writer, &writer->cursor, state);
}

/* Whether the bytes that the file holds back come too late, and would bring old text back. */
static bool is_overtaken(const struct vfd_writer *writer)
{
	/* An edit changes only its own cell, so it is lost only once it has been overwritten. */
	if (writer->cursor.mode == VFD_EDITING && !writer->guessed)
		return false;
	return changed_after(writer, writer->cursor.y, writer->wrote_at);
}

/*
 * Show the bytes that wait for the rest of a character as if the file ended here.
 * The file itself stays where it was, so the rest can still come and replace them.
 */
int vfd_writer_guess(struct vfd_writer *writer, struct vfd_state *state)
{
	struct vfd_terminal *term = &writer->term;
	int err;

	if (!vfd_writer_holds_bytes(writer) || is_overtaken(writer))
		return 0;
	err = vfd_writer_begin(writer, state, false);
	/* Rows that a guess had moved up would move again when the rest comes. */
	if (err || vfd_needs_new_row(term))
		return err;
	/* Two bytes of "€" would fill two cells, and the whole sign would replace only one. */
	if (term->cursor.mode == VFD_EDITING || term->cursor.after_cr)
		term->cursor.decoder.len = 1;
	err = vfd_terminal_end(term) ?: finish_drafts(term);
	if (err)
		return err;

	store(writer, state);
	finish_lines(writer, &term->cursor, state);
	writer->guessed = true;
	return 0;
}

/* The file is about to be closed: take a last CR, and bytes that were no UTF-8 after all. */
int vfd_writer_end(struct vfd_writer *writer, struct vfd_state *state, bool append)
{
	u64 wrote_at = writer->wrote_at;
	int err;

	if (vfd_writer_holds_bytes(writer) ? is_overtaken(writer) : !writer->cursor.after_cr)
		return 0;
	err = vfd_writer_begin(writer, state, append) ?: vfd_terminal_end(&writer->term) ?:
	      vfd_writer_commit(writer, state);
	/* This only finished the last write, and what others wrote since is still newer. */
	writer->wrote_at = wrote_at;
	return err;
}

/* The file is closed. Its lines replace the whole screen, but for what others wrote later. */
void vfd_writer_close(const struct vfd_writer *writer, struct vfd_state *state)
{
	const struct vfd_cursor *cursor = &writer->cursor;
	struct vfd_window *rows = writer->screen.rows;
	unsigned int y;

	if (cursor->moved_up)
		finish_lines(writer, cursor, state);
	if (vfd_is_in_line(cursor) && rows[cursor->y].content.ending == VFD_UNFINISHED) {
		rows[cursor->y].content.ending = VFD_ABANDONED;
		state->changes.marks |= VFD_MARK_OTHER;
	}

	if (!cursor->rows_in_use)
		return;
	for (y = cursor->rows_in_use; y < writer->screen.num_rows; y++)
		if (!(cursor->changed_rows & BIT(y)) && !changed_after(writer, y, writer->wrote_at))
			vfd_window_clear(state, &rows[y]);
}
