// SPDX-License-Identifier: GPL-2.0
/* From bytes to the terminal's actions: text, control characters and charlcd's escapes. */

#include <linux/kernel.h>
#include <linux/string.h>

#include "terminal.h"

/* LCDd sends its arrows as these codes of an HD44780's ROM. The left one is ESC. */
#define LCDD_ARROW_RIGHT	0x1a
#define ARROW_LEFT		0x2190
#define ARROW_RIGHT		0x2192

/* Edit cells, starting @by cells from the cursor. */
static void edit_by(struct vfd_terminal *term, int by)
{
	vfd_terminal_edit_at(term, vfd_terminal_cell(term) + by, term->cursor.y);
}

static void take_char(struct vfd_terminal *term, u32 ch)
{
	switch (ch) {
	case '\r':	/* see vfd_terminal_take() */
		break;
	case '\n':
	case 0x85:	/* next line */
	case 0x2028:	/* line separator */
	case 0x2029:	/* paragraph separator */
		vfd_terminal_end_line(term);
		break;
	case '\f':
		vfd_terminal_clear(term);
		break;
	case '\b':
		/* Below the last row there is nothing to take back, least of all in the top row. */
		if (vfd_needs_new_row(term))
			break;
		edit_by(term, -1);
		vfd_terminal_blank(term, term->cursor.x, term->cursor.x + 1);
		break;
	case '\t':
		vfd_terminal_put(term, ' ');
		break;
	case LCDD_ARROW_RIGHT:
		/* Outside editing, this is the end mark of a DOS text file. */
		vfd_terminal_put(term, term->cursor.mode == VFD_EDITING ? ARROW_RIGHT : ch);
		break;
	default:
		vfd_terminal_put(term, ch);
	}
}

/* As edit_by(), for one of charlcd's escapes. */
static void charlcd_edit_by(struct vfd_terminal *term, int by)
{
	edit_by(term, by);
	if (term->cursor.dialect == VFD_TERMINAL)
		term->cursor.dialect = VFD_CHARLCD;
}

/* ESC[L and this letter. */
static void take_letter(struct vfd_terminal *term, char letter)
{
	struct vfd_commands *commands = &term->commands;

	switch (letter) {
	case 'D':
		commands->marks |= VFD_MARK_ACTIVITY;
		commands->enable = VFD_ON;
		break;
	case '+':
		commands->enable = VFD_ON;
		break;
	case 'd':
	case '-':
		commands->enable = VFD_OFF;
		break;
	case '*':
		commands->marks |= VFD_MARK_FLASH;
		break;
	case 'C':
	case 'B':
		commands->blink = VFD_ON;
		break;
	case 'c':
	case 'b':
		commands->blink = VFD_OFF;
		break;
	case 'l':
		charlcd_edit_by(term, -1);
		break;
	case 'r':
		charlcd_edit_by(term, 1);
		break;
	case 'k':
		charlcd_edit_by(term, 0);
		vfd_terminal_blank(term, term->cursor.x, term->width);
		break;
	case 'L':
	case 'R':
		charlcd_edit_by(term, 0);
		vfd_terminal_shift(term, letter == 'L' ? 1 : -1);
		break;
	case 'I':
		vfd_terminal_clear(term);
		commands->marks |= VFD_MARK_RESET;
		commands->enable = VFD_ON;
		commands->blink = VFD_OFF;
		break;
	}
}

static void take_move(struct vfd_terminal *term, const struct vfd_escape *esc)
{
	vfd_terminal_edit_at(term, esc->x == VFD_ESCAPE_KEEP ? vfd_terminal_cell(term) : esc->x,
			     esc->y == VFD_ESCAPE_KEEP ? term->cursor.y : esc->y);
	term->cursor.dialect = VFD_LCDD;
}

static void take_glyph(struct vfd_commands *commands, const struct vfd_escape *esc)
{
	u8 *num_rows = &commands->num_glyph_rows[esc->glyph];

	memcpy(commands->glyph_rows[esc->glyph], esc->rows, esc->num_rows);
	*num_rows = max(*num_rows, esc->num_rows);
	commands->marks |= VFD_MARK_GLYPHS;
}

/*
 * CR starts editing, unless the cursor's line is empty: after "ESC[2K CR", or after the
 * CR that a shell sends before a command's output, what follows is a line like any other.
 */
static void carriage_return(struct vfd_terminal *term)
{
	struct vfd_cursor *cursor = &term->cursor;

	if (!cursor->erased && !vfd_needs_new_row(term)) {
		vfd_terminal_edit_at(term, 0, cursor->y);
		return;
	}
	if (cursor->mode == VFD_OVERWRITING)
		cursor->mode = VFD_APPENDING;
	cursor->x = 0;
	vfd_draft(term)->moved = true;
}

static void go_home(struct vfd_terminal *term)
{
	if (!term->cursor.y && term->cursor.mode != VFD_BELOW)
		carriage_return(term);
	else
		vfd_terminal_edit_at(term, 0, 0);
}

static void take_charlcd(struct vfd_terminal *term, enum vfd_token token, u32 ch)
{
	struct vfd_draft *draft;

	switch (token) {
	case VFD_TOKEN_CLEAR:
		vfd_terminal_clear(term);
		break;
	case VFD_TOKEN_HOME:
		go_home(term);
		break;
	case VFD_TOKEN_MOVE:
		take_move(term, &term->cursor.escape);
		break;
	case VFD_TOKEN_GLYPH:
		take_glyph(&term->commands, &term->cursor.escape);
		break;
	default:
		take_letter(term, ch);
	}

	/* The LF that echo adds to an escape must not clear the row. */
	draft = term->cursor.y < term->num_rows ? vfd_draft(term) : &term->drafts[0];
	if (draft->input == VFD_NO_INPUT)
		draft->input = VFD_NO_TEXT;
}

/* Take one character, whatever it is. */
void vfd_terminal_take(struct vfd_terminal *term, u32 ch)
{
	struct vfd_cursor *cursor = &term->cursor;
	enum vfd_token token;
	bool lone_cr;

	if (cursor->dialect == VFD_LCDD && cursor->mode == VFD_EDITING &&
	    vfd_escape_drop_bare(&cursor->escape, ch))
		vfd_terminal_put(term, ARROW_LEFT);

	token = vfd_escape_feed(&cursor->escape, ch);
	if (token == VFD_TOKEN_NONE)
		return;

	/* A CR moves the cursor only once it is clear that no LF follows. */
	lone_cr = cursor->after_cr && ch != '\r' && ch != '\n';
	cursor->after_cr = ch == '\r';

	/* Blanks that are followed by a move or an escape were no file's tail, but a line. */
	if (cursor->held_blanks && (lone_cr || token != VFD_TOKEN_CHAR || ch == '\b'))
		vfd_terminal_start_line(term);
	if (lone_cr)
		carriage_return(term);

	if (token == VFD_TOKEN_CHAR)
		take_char(term, ch);
	else if (token == VFD_TOKEN_ANSI)
		vfd_terminal_ansi(term, &cursor->escape);
	else
		take_charlcd(term, token, ch);
}

static void take_all(struct vfd_terminal *term, const u32 *chars, unsigned int count)
{
	for (unsigned int i = 0; i < count; i++)
		vfd_terminal_take(term, chars[i]);
}

/* Whether @byte, which was outside any sequence, has just gone to the end of the line. */
static bool was_appended(const struct vfd_cursor *cursor, u8 byte)
{
	return cursor->mode == VFD_APPENDING && byte >= ' ' && byte <= '~' &&
	       vfd_decoder_takes_ascii(&cursor->decoder);
}

int vfd_terminal_feed(struct vfd_terminal *term, const u8 *bytes, size_t len)
{
	struct vfd_cursor *cursor = &term->cursor;
	const u8 *end = bytes + len;
	u32 chars[VFD_DECODE_MAX];

	while (bytes < end && !term->err) {
		bool in_sequence = vfd_escape_is_open(&cursor->escape);
		u8 byte = *bytes++;

		take_all(term, chars, vfd_decode(&cursor->decoder, byte, chars));
		if (!in_sequence && was_appended(cursor, byte))
			bytes += vfd_terminal_put_ascii(term, bytes, end - bytes);
	}
	return term->err;
}

/* Feed the end of the file. */
int vfd_terminal_end(struct vfd_terminal *term)
{
	u32 chars[VFD_DECODE_MAX];

	take_all(term, chars, vfd_decode_end(&term->cursor.decoder, chars));
	if (term->cursor.after_cr)
		carriage_return(term);
	return term->err;
}
