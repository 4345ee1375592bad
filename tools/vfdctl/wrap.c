// SPDX-License-Identifier: GPL-2.0
/* Where a line breaks into rows. */

#include <string.h>

#include "vfdctl.h"

/* The no-break spaces and the no-break hyphen are left out on purpose. */
static const char * const blanks[] = {
	" ", "\u1680", "\u2000", "\u2001", "\u2002", "\u2003", "\u2004", "\u2005", "\u2006",
	"\u2008", "\u2009", "\u200a", "\u200b", "\u205f", "\u3000", NULL,
};

static const char * const hyphens[] = { "-", "\u2010", "\u2013", "\u2014", NULL };

/* The length of the one of @list that starts at @at, or 0. */
static size_t starts(const struct line *line, size_t at, const char * const *list)
{
	for (; *list; list++)
		if (!strncmp(line->bytes + at, *list, strlen(*list)))
			return strlen(*list);
	return 0;
}

static size_t skip(const struct line *line, size_t at, const char * const *list)
{
	while (starts(line, at, list))
		at += starts(line, at, list);
	return at;
}

/* A word ends before a blank, or after hyphens. Those at its start are a sign, as in "-5". */
static size_t word_end(const struct line *line, size_t at)
{
	at = skip(line, skip(line, at, blanks), hyphens);
	while (at < line->len && !starts(line, at, blanks) && !starts(line, at, hyphens))
		at++;
	return skip(line, at, hyphens);
}

/* Cut @line down to its first row, and return where the next row starts in it. */
size_t wrap_row(const struct display *vfd, struct line *line, unsigned int width)
{
	size_t start = skip(line, 0, blanks), end = 0, next;
	struct line words;

	line_clear(&words);
	line_add(&words, line->bytes + start, line->len - start);
	*line = words;
	line_cut(vfd, line, width);

	while (skip(&words, end, blanks) < words.len && word_end(&words, end) <= line->len)
		end = word_end(&words, end);
	/* A word that is longer than a row is split, and a character that is, scrolls. */
	if (!end && words.len)
		end = line->len ?: line_char_end(&words, 0);
	next = skip(&words, end, blanks);

	line_clear(line);
	line_add(line, words.bytes, end);
	return start + next;
}
