// SPDX-License-Identifier: GPL-2.0
/*
 * Make plain lines of what a program meant for a terminal, so that they can be aligned
 * and cut. The driver's own terminal does the work. Only its drafts are read, and never
 * its commands, so text stays text. Where vfdctl differs from the device on purpose,
 * this file translates the input.
 */

#include "vfdctl.h"

#define BEL			0x07
#define DEL			0x7f
#define BYTE_ORDER_MARK		0xfeff
#define ZERO_WIDTH_SPACE	0x200b

/* A zero-width space takes no column, but --wrap breaks there. It rides where a point would. */
#define BREAK_AFTER		BIT(VFD_POINT_SHIFT)

void screen_open(struct screen *screen, const struct area *area, unsigned int rows, bool all_glyphs)
{
	struct vfd_terminal *term = &screen->term;
	u32 chars[VFD_DECODE_MAX];
	unsigned int y;

	memset(screen, 0, offsetof(struct screen, chars));
	screen->area = area;
	screen->all_glyphs = all_glyphs;
	term->num_rows = rows;
	term->width = area->width;
	term->cursor.erased = true;
	/* With room for the longest line, none is ever allocated. */
	for (y = 0; y <= rows; y++) {
		term->drafts[y].content.line.chars = screen->chars[y];
		term->drafts[y].content.line.room = VFD_LINE_MAX;
	}
	/* Get past the start of the file, since input.c has seen to UTF-16. */
	vfd_decode(&term->cursor.decoder, '\n', chars);
}

static struct vfd_line *cursor_line(struct screen *screen)
{
	return &vfd_draft(&screen->term)->content.line;
}

static void take(struct screen *screen, u32 ch)
{
	screen->term.err = 0;
	vfd_terminal_take(&screen->term, ch);
	screen->too_long |= screen->term.err != 0;
}

static void take_string(struct screen *screen, const char *text)
{
	while (*text)
		take(screen, *text++);
}

/* With @screen->paging, a line that would move the rows up starts a new screen instead. */
static void turn_page(struct screen *screen, u32 ch)
{
	struct vfd_cursor *cursor = &screen->term.cursor;
	unsigned int indent = cursor->x + cursor->held_blanks;

	if (!screen->paging || !vfd_needs_new_row(&screen->term) ||
	    (screen->after_text && (ch == '\n' || vfd_is_blank(ch))))
		return;
	vfd_terminal_clear(&screen->term);
	cursor->x = indent;
}

static void take_line_end(struct screen *screen)
{
	struct vfd_terminal *term = &screen->term;

	turn_page(screen, '\n');
	/* An empty line is news too, but the LF of a CRLF is not. */
	if (vfd_is_in_line(&term->cursor) && !cursor_line(screen)->len)
		vfd_terminal_clear_row(term, term->cursor.y);
	take(screen, '\n');
	/* A row that shows nothing has nothing to edit, so its line may be long. */
	term->cursor.erased = term->cursor.mode == VFD_ON_OLD_LINE && !cursor_line(screen)->len;
	screen->returned = false;
	screen->broke = true;
}

/*
 * CR starts no editing. The line stays until text follows, which then replaces it.
 * Among edits it only moves, unless the row has just been written from its start.
 */
static void take_return(struct screen *screen)
{
	struct vfd_cursor *cursor = &screen->term.cursor;

	if (cursor->mode == VFD_EDITING) {
		screen->returned |= cursor->from_margin && cursor->x;
		take(screen, '\r');
	} else if (vfd_is_in_line(cursor)) {
		take_string(screen, "\033[G");
		screen->returned = true;
	} else {
		cursor->x = 0;
		cursor->held_blanks = 0;
	}
}

static void take_text(struct screen *screen, u32 ch)
{
	unsigned int x = vfd_terminal_column(&screen->term);
	struct vfd_line *line = cursor_line(screen);

	if (screen->returned) {
		vfd_terminal_restart_row(&screen->term);
		screen->returned = false;
		screen->too_long = false;
	}
	if (ch == ZERO_WIDTH_SPACE && vfd_is_in_line(&screen->term.cursor) && x && x <= line->len)
		line->chars[x - 1] |= BREAK_AFTER;
	if (vfd_takes_cell(ch))
		turn_page(screen, ch);
	take(screen, ch);
}

/* The last character of a sequence that moves or erases. */
static void take_final(struct screen *screen, u32 ch)
{
	struct vfd_terminal *term = &screen->term;
	unsigned int len = cursor_line(screen)->len, y = min(term->cursor.y, term->num_rows);

	/* A line is never cut at the last cell, and the cursor can always reach its end. */
	if (vfd_is_in_line(&term->cursor))
		term->width = ch == '@' ? VFD_LINE_MAX : max(term->width, len + 1);
	if (len && term->cursor.mode != VFD_BELOW && strchr("@JKPX", ch)) {
		term->cursor.changed_rows |= BIT(y);
		screen->erased = true;
	}
	take(screen, ch);
	term->width = screen->area->width;

	if (y != term->cursor.y || !strchr("7ABdeks", ch))
		screen->returned = false;
	if (y == term->cursor.y && cursor_line(screen)->len < len)
		screen->too_long = false;
}

static void take_sequence(struct screen *screen, const char *start, char final)
{
	take_string(screen, start);
	take_final(screen, final);
}

static void take_clear(struct screen *screen)
{
	take(screen, '\f');
	screen->returned = false;
	screen->too_long = false;
	screen->erased = true;
	screen->cleared = true;
}

/* Bytes 0 to 6 are meant as user glyphs if those are drawn. Byte 7 is a bell far more often. */
static void take_char(struct screen *screen, u32 ch)
{
	if (ch == '\n' || ch == 0x85 || ch == 0x2028 || ch == 0x2029)
		take_line_end(screen);
	else if (ch == '\r')
		take_return(screen);
	else if (ch == '\f')
		take_clear(screen);
	else if (ch == '\b')
		take_sequence(screen, "\033[", 'D');
	else if (ch == '\t' || ch == '\v')
		take_text(screen, ' ');
	else if (ch >= ' ' && ch != DEL && ch != BYTE_ORDER_MARK)
		take_text(screen, ch);
	else if (ch < BEL && (screen->all_glyphs || glyph_is_drawn(screen->area->vfd, ch)))
		take_text(screen, ch);
}

/* A copy of the parser tells what @ch will do, before the terminal gets it. */
static void translate(struct screen *screen, u32 ch)
{
	struct vfd_escape *escape = &screen->term.cursor.escape, next = *escape;
	enum vfd_token token = vfd_escape_feed(&next, ch);

	if (token == VFD_TOKEN_NONE && ch != '\r') {
		*escape = next;
		return;
	}
	if ((token == VFD_TOKEN_ANSI && !next.prefix) || token == VFD_TOKEN_MOVE ||
	    (token == VFD_TOKEN_LETTER && strchr("klr", ch))) {
		take_final(screen, ch);
		return;
	}

	escape->step = VFD_ESC_OUTSIDE;
	if (token == VFD_TOKEN_HOME)
		take_sequence(screen, "\033[1", 'H');
	else if (token == VFD_TOKEN_CLEAR && !next.prefix)
		take_clear(screen);
	else if (token == VFD_TOKEN_CHAR || ch == '\r')
		take_char(screen, ch);
}

/* Take note of what the terminal has changed, and of the row that it was last at. */
static void note_changes(struct screen *screen)
{
	struct vfd_cursor *cursor = &screen->term.cursor;
	unsigned int rows = screen->term.num_rows, changed = cursor->changed_rows & (BIT(rows) - 1);

	screen->changed |= changed != 0;
	screen->unshown |= changed;
	cursor->changed_rows = 0;
	if (screen->broke || cursor->mode == VFD_BELOW)
		screen->row = (cursor->y + rows - 1) % rows;
	else if (cursor->y < rows)
		screen->row = cursor->y;
}

/* A single row starts its next line at once, since it never goes back to the last one. */
static void begin(struct screen *screen)
{
	struct vfd_terminal *term = &screen->term;

	if (screen->broke)
		screen->too_long = false;
	screen->broke = false;
	if (term->num_rows == 1 && vfd_is_between_lines(&term->cursor)) {
		vfd_terminal_start_line(term);
		term->cursor.changed_rows = 0;
	}
}

static void put_chars(struct screen *screen, const u32 *chars, unsigned int count)
{
	struct vfd_terminal *term = &screen->term;
	unsigned int i;

	for (i = 0; i < count; i++) {
		/* What one write() is to the device, a moment is here. */
		bool tail = screen->after_text && term->cursor.mode == VFD_BELOW;

		vfd_draft(term)->input = tail ? VFD_SOME_TEXT : VFD_NO_INPUT;
		if (!tail)
			term->cursor.empty_lines = 0;
		translate(screen, chars[i]);
	}
}

void screen_put(struct screen *screen, unsigned char byte)
{
	struct vfd_cursor *cursor = &screen->term.cursor;
	u32 chars[VFD_DECODE_MAX];

	begin(screen);
	put_chars(screen, chars, vfd_decode(&cursor->decoder, byte, chars));
	if (cursor->decoder.len && vfd_is_in_line(cursor) && !vfd_escape_is_open(&cursor->escape))
		cursor->changed_rows |= BIT(cursor->y);
	note_changes(screen);
}

/* The line that has just ended does not count, so the next one takes its row. */
void screen_repeat_row(struct screen *screen)
{
	vfd_terminal_edit_at(&screen->term, 0, screen->row);
	vfd_terminal_restart_row(&screen->term);
	screen->term.cursor.changed_rows = 0;
}

/* Forget the line that is too long, so that it moves up as an empty one. */
void screen_drop_line(struct screen *screen)
{
	vfd_line_clear(&screen->term.drafts[screen->row].content.line);
}

/* The input is over, so bytes that waited for the rest of a character were no UTF-8. */
void screen_end(struct screen *screen)
{
	u32 chars[VFD_DECODE_MAX];

	put_chars(screen, chars, vfd_decode_end(&screen->term.cursor.decoder, chars));
	note_changes(screen);
}

/* Blank the rows, but for an unfinished line, and go on at the top. */
void screen_restart(struct screen *screen)
{
	struct vfd_terminal *term = &screen->term;
	unsigned int y;

	if (vfd_is_in_line(&term->cursor)) {
		struct vfd_draft top = term->drafts[0];

		term->drafts[0] = *vfd_draft(term);
		*vfd_draft(term) = top;
		term->cursor.y = 0;
		for (y = 1; y < term->num_rows; y++)
			vfd_terminal_clear_row(term, y);
	} else {
		vfd_terminal_clear(term);
	}
	term->cursor.changed_rows = 0;
}

static void add_char(struct line *line, u32 ch)
{
	u8 bytes[4];

	line_add(line, (char *)bytes, utf32_to_utf8(ch, bytes, sizeof(bytes)));
}

/* One row as UTF-8. Bytes that wait for the rest of a character read as if none came. */
void screen_read(const struct screen *screen, unsigned int row, struct line *line)
{
	const struct vfd_line *text = &screen->term.drafts[row].content.line;
	const struct vfd_cursor *cursor = &screen->term.cursor;
	struct vfd_decoder decoder = cursor->decoder;
	unsigned int i, waiting = 0;
	u32 chars[VFD_DECODE_MAX];

	if (vfd_is_in_line(cursor) && row == cursor->y && !vfd_escape_is_open(&cursor->escape))
		waiting = vfd_decode_end(&decoder, chars);

	line_clear(line);
	line->too_long = screen->too_long && row == screen->row;
	for (i = 0; i < text->len && !(waiting && screen->returned); i++) {
		add_char(line, vfd_without_point(text->chars[i]));
		if (text->chars[i] & BREAK_AFTER)
			add_char(line, ZERO_WIDTH_SPACE);
	}
	for (i = 0; i < waiting; i++)
		if (vfd_takes_cell(chars[i]))
			add_char(line, chars[i]);
}
