// SPDX-License-Identifier: GPL-2.0
/* Build a line of text, and place it on the display. */

#include <err.h>
#include <stdint.h>
#include <string.h>

#include "vfdctl.h"

#define ESC	0x1b

enum align align_option(const struct args *args, enum align fallback)
{
	const char *name = args->option[OPT_ALIGN];

	if (!name)
		return fallback;
	if (!strcmp(name, "left"))
		return LEFT;
	if (!strcmp(name, "center") || !strcmp(name, "centre"))
		return CENTER;
	if (!strcmp(name, "right"))
		return RIGHT;
	errx(BAD_INPUT, "--align takes left, center or right, not '%s'", name);
}

void line_add(struct line *line, const char *bytes, size_t len)
{
	if (line->len + len > TEXT_MAX) {
		line->too_long = true;
		return;
	}
	memcpy(line->bytes + line->len, bytes, len);
	line->len += len;
	line->bytes[line->len] = '\0';
}

void line_puts(struct line *line, const char *text)
{
	line_add(line, text, strlen(text));
}

/* The last byte of the ECMA-48 sequence whose ESC is at @at. */
static const char *escape_end(const char *at)
{
	char last_middle = '/';

	if (*++at == ']') {
		at += strcspn(at, "\a\033");
		return at + (*at == ESC);
	}
	if (*at == '[') {
		last_middle = '?';
		at++;
	}
	while (*at >= ' ' && *at <= last_middle)
		at++;
	return *at > last_middle && *at <= '~' ? at : at - 1;
}

/*
 * Leave only text and user glyphs. On the device a tab, a CR or an escape
 * would move the cursor, and blanks in front would no longer align the line.
 */
void line_make_plain(struct line *line)
{
	const char *at, *end = line->bytes + line->len;
	size_t len = 0;

	for (at = line->bytes; at < end; at++) {
		unsigned char byte = *at;

		if (byte == ESC)
			at = escape_end(at);
		else if (byte >= '\t' && byte <= '\r')
			line->bytes[len++] = ' ';
		else if (byte < '\b' || (byte >= ' ' && byte != 0x7f))
			line->bytes[len++] = byte;
	}
	line->len = len;
	line->bytes[len] = '\0';
}

/* Only the driver knows which characters join, vanish or are spelled out. */
unsigned int line_cells(const struct display *vfd, const struct line *line)
{
	struct vfd_measure measure = { .text = (uintptr_t)line->bytes, .len = line->len };

	return display_try_ioctl(vfd, VFD_IOC_MEASURE, &measure) ? measure.cells : TEXT_MAX;
}

static void pad(struct line *padded, unsigned int blanks, const struct line *line)
{
	padded->len = 0;
	padded->too_long = line->too_long;
	while (blanks--)
		line_puts(padded, " ");
	line_add(padded, line->bytes, line->len);
}

static unsigned int blanks_before(const struct display *vfd, const struct line *line,
				  enum align align)
{
	unsigned int cells, spare;
	struct line padded;

	if (align == LEFT || !line->len)
		return 0;
	cells = line_cells(vfd, line);
	if (cells >= vfd->info.num_chars)
		return 0;
	spare = (vfd->info.num_chars - cells) / (align == CENTER ? 2 : 1);

	/* A leading point gives up its own cell to join the last blank. */
	pad(&padded, spare, line);
	return spare + (line_cells(vfd, &padded) < spare + cells);
}

/* False if @line is too long; the display is then as it was. */
bool line_show(const struct display *vfd, const struct line *line, enum align align)
{
	struct line padded;

	pad(&padded, blanks_before(vfd, line, align), line);
	padded.bytes[padded.len] = '\n';
	return !padded.too_long && display_write(vfd, padded.bytes, padded.len + 1);
}

void line_clear_display(const struct display *vfd)
{
	display_write(vfd, "\n", 1);
}
