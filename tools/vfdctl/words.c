// SPDX-License-Identifier: GPL-2.0
/* Text from the command line, as rows. */

#include "vfdctl.h"

/* The length of the line end other than LF that @text starts with, or 0. */
static size_t other_line_end(const char *text)
{
	if (!strncmp(text, "\u2028", 3) || !strncmp(text, "\u2029", 3))
		return 3;
	if (!strncmp(text, "\xc2\x85", 2))
		return 2;
	return *text == '\r' && text[1] != '\n' && text[1] != '\033';
}

/*
 * Turn an argument into at most @max_rows lines, and return how many. An LF starts
 * the next row. In the last row it is a blank, and so is any other line end.
 */
unsigned int plain_rows(const struct area *area, const char *text, bool all_glyphs,
			struct line *rows, unsigned int max_rows)
{
	static struct screen screen;
	unsigned int row, count = 1, too_long = 0;
	size_t len;

	screen_open(&screen, area, max_rows, all_glyphs);
	for (; text[strspn(text, "\r\n")]; text += len ?: 1) {
		len = other_line_end(text);
		/* An LF ends a sequence, even where it becomes a blank. */
		if (*text == '\n')
			screen.term.cursor.escape.step = VFD_ESC_OUTSIDE;
		if (len || (*text == '\n' && screen.term.cursor.y + 1U >= max_rows))
			screen_put(&screen, '\t');
		else if (*text != '\r' || text[1] != '\n')
			screen_put(&screen, *text);
		too_long = (too_long & ~BIT(screen.row)) | screen.too_long << screen.row;
		count = max(count, min(screen.term.cursor.y + 1, max_rows));
	}
	screen_end(&screen);

	for (row = 0; row < count; row++) {
		screen_read(&screen, row, &rows[row]);
		rows[row].too_long |= too_long >> row & 1;
	}
	return count;
}

/* For --escapes: turn each \n into an LF, and leave the other escapes for later. */
void expand_newlines(char *text)
{
	const char *from = text;

	while (*from) {
		if (from[0] == '\\' && from[1] == 'n') {
			*text++ = '\n';
			from += 2;
			continue;
		}
		if (from[0] == '\\' && from[1] == '\\')
			*text++ = *from++;
		*text++ = *from++;
	}
	*text = '\0';
}
