// SPDX-License-Identifier: GPL-2.0
/* Glyph files: rows of dots, or row bytes as they stand in an Arduino sketch. */

#include <ctype.h>
#include <err.h>
#include <stdarg.h>
#include <stdlib.h>
#include <stdnoreturn.h>
#include <string.h>

#include "vfdctl.h"

#define FILE_MAX	65536
#define LCD_ROWS	8	/* an LCD's cell has a row for the cursor, which a tube lacks */
#define ROW_MAX		((1 << VFD_GLYPH_COLUMNS) - 1)
#define DOTS		"a glyph is 7 or 8 rows of 5 dots, '#' for lit and '.' for dark"
#define NUMBERS		"a glyph is 7 or 8 bytes from 0 to 31, such as 0x0e, 0b01110 or 14"

struct glyph_file {
	const char *name;
	const char *shape;		/* what to say after an error */
	char text[FILE_MAX + 1];	/* with LF at the end of each line */
	unsigned int count;
	unsigned int rows[LCD_ROWS];	/* with the leftmost dot in bit 4 */
	const char *last_row;
};

static unsigned long line_of(const struct glyph_file *file, const char *at)
{
	unsigned long number = 1;

	while (at > file->text)
		number += *--at == '\n';
	return number;
}

static noreturn void reject(const struct glyph_file *file, const char *at, const char *format, ...)
{
	char fault[64];
	va_list values;

	va_start(values, format);
	vsnprintf(fault, sizeof(fault), format, values);
	va_end(values);
	errx(BAD_INPUT, "%s:%lu: %s; %s", file->name, line_of(file, at), fault, file->shape);
}

static void reject_byte(const struct glyph_file *file, const char *at)
{
	unsigned char byte = *at;

	if (byte < ' ' || byte > '~')
		reject(file, at, "unexpected byte 0x%02x", byte);
	reject(file, at, "unexpected '%c'", byte);
}

static void load(struct glyph_file *file, const char *path)
{
	unsigned long number = 1;
	struct input input;
	size_t len = 0;
	int next;

	input_open(&input, path);
	file->name = input.name;
	while ((next = input_next(&input, FOREVER)) != INPUT_END) {
		if (next == '\n' || next == '\r')
			continue;
		if (!next)
			errx(BAD_INPUT, "%s:%lu: unexpected NUL; save the file as UTF-8 text",
			     input.name, input.number);
		if (len + input.number - number >= FILE_MAX)
			errx(BAD_INPUT, "%s:%lu: the file is too long for one glyph", input.name,
			     input.number);
		for (; number < input.number; number++)
			file->text[len++] = '\n';
		file->text[len++] = next;
	}
}

/* Skip blanks within a line. No-break spaces, DOS's EOF and a byte-order mark count. */
static const char *skip_blanks(const char *at)
{
	static const char * const blanks[] = {
		" ", "\t", "\xc2\xa0", "\xa0", "\x1a", "\xef\xbb\xbf",
	};
	size_t i = 0;

	while (i < COUNT(blanks)) {
		if (strncmp(at, blanks[i], strlen(blanks[i]))) {
			i++;
		} else {
			at += strlen(blanks[i]);
			i = 0;
		}
	}
	return at;
}

/* Skip blanks, line ends and any of @others. */
static const char *skip_space(const char *at, const char *others)
{
	for (at = skip_blanks(at); *at && (*at == '\n' || strchr(others, *at));)
		at = skip_blanks(at + 1);
	return at;
}

static void add_row(struct glyph_file *file, const char *at, unsigned int dots)
{
	if (file->count == LCD_ROWS)
		reject(file, at, "a ninth row");
	file->rows[file->count++] = dots;
	file->last_row = at;
}

static void parse_dots(struct glyph_file *file)
{
	const char *at;

	file->shape = DOTS;
	for (at = skip_space(file->text, ""); *at; at = skip_space(at, "")) {
		unsigned int count = 0, dots = 0;

		for (; *at && *at != '\n'; at = skip_blanks(at + 1), count++) {
			if (*at != '#' && *at != '.')
				reject_byte(file, at);
			dots = dots << 1 | (*at == '#');
		}
		if (count != VFD_GLYPH_COLUMNS)
			reject(file, at, "dots in this row: %u", count);
		add_row(file, at, dots);
	}
}

static void blank_comments(struct glyph_file *file)
{
	char *at = file->text, *end;

	while ((at = strchr(at, '/'))) {
		if (at[1] == '/') {
			end = strchrnul(at, '\n');
		} else if (at[1] == '*') {
			end = strstr(at + 2, "*/");
			if (!end)
				reject(file, at, "a comment without its end");
			end += 2;
		} else {
			at++;
			continue;
		}
		for (; at < end; at++)
			if (*at != '\n')
				*at = ' ';
	}
}

/* A leading zero could mean octal, or hexadecimal without its 0x, so it is refused. */
static unsigned int parse_byte(const struct glyph_file *file, const char *word, int len)
{
	const char *digits = word, *allowed = "0123456789";
	unsigned long value;
	int base = 10;

	if (!strncasecmp(word, "0x", 2)) {
		digits += 2;
		base = 16;
		allowed = "0123456789abcdefABCDEF";
	} else if (!strncasecmp(word, "0b", 2) || *word == 'B' ||
		   strspn(word, "01") == VFD_GLYPH_COLUMNS) {
		digits += *word == 'B' ? 1 : isdigit(word[1]) ? 0 : 2;
		base = 2;
		allowed = "01";
	}

	value = strtoul(digits, NULL, base);
	if (digits == word + len || digits + strspn(digits, allowed) != word + len ||
	    (base == 10 && *word == '0' && len > 1) || value > ROW_MAX)
		reject(file, word, "unexpected '%.*s'", len < 20 ? len : 20, word);
	return value;
}

/* The bytes are those between the first braces, or else the whole file. */
static void parse_bytes(struct glyph_file *file)
{
	const char *open, *at;
	int len;

	file->shape = NUMBERS;
	blank_comments(file);
	open = strchr(file->text, '{');
	at = open ? open + 1 : file->text;
	for (; *(at = skip_space(at, ",")) != (open ? '}' : '\0'); at += len) {
		for (len = 0; isalnum((unsigned char)at[len]);)
			len++;
		if (!*at)
			reject(file, open, "a '{' without its '}'");
		if (!len)
			reject_byte(file, at);
		add_row(file, at, parse_byte(file, at, len));
	}

	while ((at = strchr(at, '='))) {
		at = skip_space(at + 1, "");
		if (*at == '{')
			errx(BAD_INPUT, "%s:%lu: a second array; give each glyph a file of its own",
			     file->name, line_of(file, at));
	}
}

/* A sketch may start with "#include". */
static bool has_bytes(const char *text)
{
	const char *first = skip_space(text, "");

	if (*first == '.' || (*first == '#' && !strchr(text, '{')))
		return false;
	return strpbrk(text, "0123456789{");
}

void glyph_read(const char *path, struct vfd_glyph *glyph)
{
	static struct glyph_file file;
	unsigned int row, column;

	load(&file, path);
	file.last_row = file.text;
	if (has_bytes(file.text))
		parse_bytes(&file);
	else
		parse_dots(&file);
	if (file.count < GLYPH_ROWS)
		reject(&file, file.last_row, "rows up to here: %u", file.count);
	if (file.rows[GLYPH_ROWS])
		warnx("%s:%lu: the eighth row is left out, since a tube has seven", file.name,
		      line_of(&file, file.last_row));

	for (row = 0; row < GLYPH_ROWS; row++)
		for (column = 0; column < VFD_GLYPH_COLUMNS; column++)
			if (file.rows[row] >> (VFD_GLYPH_COLUMNS - 1 - column) & 1)
				glyph->columns[column] |= 1 << row;
}
