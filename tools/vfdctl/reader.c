// SPDX-License-Identifier: GPL-2.0
/*
 * Lines from a file or a pipe, each as soon as it is complete. A line ends with
 * LF, CRLF or CR. A byte-order mark is dropped, and UTF-16 after one becomes UTF-8.
 */

#include <err.h>
#include <string.h>

#include "vfdctl.h"

#define UTF_8_MARK	"\xef\xbb\xbf"
#define REPLACEMENT	0xfffd

void reader_open(struct reader *reader, const char *path)
{
	bool piped = !strcmp(path, "-");

	*reader = (struct reader){
		.file = piped ? stdin : fopen(path, "r"),
		.name = piped ? "standard input" : path,
	};
	if (!reader->file)
		err(BAD_INPUT, "cannot open %s", path);
}

/* The next byte, or the next UTF-16 unit. */
static int next_unit(struct reader *reader)
{
	int first = getc(reader->file), second;

	if (reader->encoding == AT_START) {
		reader->encoding = BYTES;
		if (first != 0xfe && first != 0xff)
			return first;
		second = getc(reader->file);
		if (second != (first ^ 1)) {
			ungetc(second, reader->file);
			return first;
		}
		reader->encoding = first == 0xff ? UTF_16LE : UTF_16BE;
		first = getc(reader->file);
	}
	if (reader->encoding == BYTES)
		return first;

	second = getc(reader->file);
	if (second == EOF)
		return EOF;
	return reader->encoding == UTF_16LE ? first | second << 8 : first << 8 | second;
}

static void add_utf8(struct line *line, unsigned int ch)
{
	size_t len = 1 + (ch >= 0x80) + (ch >= 0x800) + (ch >= 0x10000), i;
	char bytes[4];

	for (i = len - 1; i; i--, ch >>= 6)
		bytes[i] = 0x80 | (ch & 0x3f);
	bytes[0] = len > 1 ? ch | 0xff00 >> len : ch;
	line_add(line, bytes, len);
}

/* @high is the unit before, if that was the first half of a surrogate pair. */
static void add_unit(const struct reader *reader, struct line *line, int unit, int *high)
{
	char byte = unit;

	if (reader->encoding == BYTES)
		line_add(line, &byte, 1);
	else if ((unit & 0xf800) != 0xd800)
		add_utf8(line, unit);
	else if (unit & 0x400)
		add_utf8(line, *high ? 0x10000 + (*high & 0x3ff) * 0x400 + (unit & 0x3ff) :
				       REPLACEMENT);
	*high = (unit & 0xfc00) == 0xd800 ? unit : 0;

	if (line->len == 3 && !memcmp(line->bytes, UTF_8_MARK, 3))
		line->len = 0;
}

/*
 * False at the end of the input. A line that is too long comes back at once,
 * marked as such, and its rest is skipped. CRs before a line's text end no line,
 * so that progress output ("\r50%") does not blank the display in between.
 */
bool reader_next(struct reader *reader, struct line *line)
{
	unsigned long empty_rows = 0;
	int unit, high = 0;

	line->len = 0;
	line->too_long = false;
	while (!line->too_long && (unit = next_unit(reader)) != EOF) {
		bool line_end = unit == '\n' || unit == '\r';

		if (reader->skipping) {
			reader->skipping = !line_end;
			reader->after_cr = unit == '\r';
		} else if (!line_end) {
			reader->number += empty_rows;
			empty_rows = 0;
			add_unit(reader, line, unit, &high);
		} else if (!line->len && unit == '\r') {
			empty_rows++;
		} else if (!line->len && reader->after_cr) {
			reader->after_cr = false;
			empty_rows = 0;
		} else {
			reader->after_cr = unit == '\r';
			break;
		}
	}
	if (ferror(reader->file))
		err(BAD_INPUT, "cannot read %s", reader->name);
	if (unit == EOF && !line->len)
		return false;

	line->bytes[line->len] = '\0';
	reader->skipping = line->too_long;
	reader->number++;
	return true;
}
