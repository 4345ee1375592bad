// SPDX-License-Identifier: GPL-2.0
/* The grammar of charlcd's escapes and of a terminal's. */

#include <linux/ctype.h>
#include <linux/kernel.h>
#include <linux/string.h>

#include "escape.h"

#define ESC	0x1b
#define BEL	0x07

#define PARAM_MAX	9999

static enum vfd_token parse_move(struct vfd_escape *esc)
{
	const char *at = esc->args, *end = at + esc->len;

	esc->x = VFD_ESCAPE_KEEP;
	esc->y = VFD_ESCAPE_KEEP;
	while (at < end) {
		char axis = *at++;
		int value = 0;

		if ((axis != 'x' && axis != 'y') || at == end || !isdigit(*at))
			return VFD_TOKEN_NONE;
		while (at < end && isdigit(*at))
			value = min(value * 10 + *at++ - '0', 255);
		*(axis == 'x' ? &esc->x : &esc->y) = value;
	}
	return VFD_TOKEN_MOVE;
}

/* No one header declares hex_to_bin() in every supported kernel. */
static int hex_digit(char digit)
{
	return isdigit(digit) ? digit - '0' : tolower(digit) - 'a' + 10;
}

/* "G", a digit, and two hex digits for each row. charlcd's eighth row is ignored. */
static enum vfd_token parse_glyph(struct vfd_escape *esc)
{
	unsigned int i;

	if (esc->len < 2 || esc->args[1] < '0' || esc->args[1] >= '0' + VFD_GLYPHS)
		return VFD_TOKEN_NONE;
	for (i = 2; i < esc->len; i++)
		if (!isxdigit(esc->args[i]))
			return VFD_TOKEN_NONE;

	esc->glyph = esc->args[1] - '0';
	esc->num_rows = min((esc->len - 2) / 2, VFD_GLYPH_ROWS);
	for (i = 0; i < esc->num_rows; i++)
		esc->rows[i] = (hex_digit(esc->args[2 + 2 * i]) & 1) << 4 |
			       hex_digit(esc->args[3 + 2 * i]);
	return VFD_TOKEN_GLYPH;
}

/* Like charlcd, give up on a sequence that has 24 characters after the ESC. */
static enum vfd_token take_argument(struct vfd_escape *esc, char c)
{
	if (c == ';')
		return esc->args[0] == 'G' ? parse_glyph(esc) : parse_move(esc);

	esc->args[esc->len++] = c;
	if (esc->len < sizeof(esc->args))
		esc->step = VFD_ESC_ARGUMENTS;
	return VFD_TOKEN_NONE;
}

static enum vfd_token end_csi(struct vfd_escape *esc, char c)
{
	/* With "?", the erasures spare protected characters, of which there are none. */
	if (esc->prefix && (esc->prefix != '?' || (c != 'J' && c != 'K')))
		return VFD_TOKEN_NONE;
	if (c == 'J' && esc->params[0] == 2)
		return VFD_TOKEN_CLEAR;

	esc->final = c;
	return strchr("@ABCDEFGHIJKPXZ`adefjksu", c) ? VFD_TOKEN_ANSI : VFD_TOKEN_NONE;
}

/* Here len counts the semicolons, and any other sign makes the sequence a private one. */
static enum vfd_token take_csi(struct vfd_escape *esc, char c)
{
	if (c >= '@')
		return end_csi(esc, c);

	if (c == ';')
		esc->len = min_t(u8, esc->len + 1, ARRAY_SIZE(esc->params));
	else if (!isdigit(c))
		esc->prefix = c;
	else if (esc->len < ARRAY_SIZE(esc->params))
		esc->params[esc->len] = min(esc->params[esc->len] * 10 + c - '0', PARAM_MAX);
	esc->step = VFD_ESC_PARAMETERS;
	return VFD_TOKEN_NONE;
}

static enum vfd_token take_first_of_csi(struct vfd_escape *esc, char c)
{
	if (c == 'H')
		return VFD_TOKEN_HOME;
	if (c != 'L')
		return take_csi(esc, c);

	esc->step = VFD_ESC_CHARLCD;
	return VFD_TOKEN_NONE;
}

static enum vfd_token take_after_esc(struct vfd_escape *esc, char c)
{
	if (c == '7' || c == '8')
		return end_csi(esc, c == '7' ? 's' : 'u');
	if (c == 'c')
		return VFD_TOKEN_CLEAR;

	if (c == '[')
		esc->step = VFD_ESC_CSI;
	else if (strchr("]PX^_", c))
		esc->step = VFD_ESC_STRING;
	else if (c < '0')
		esc->step = VFD_ESC_INTERMEDIATE;
	return VFD_TOKEN_NONE;
}

/*
 * If the last character was ESC, and @next starts none of the sequences that
 * colours and titles come in, forget that ESC and return true.
 */
bool vfd_escape_drop_bare(struct vfd_escape *esc, u32 next)
{
	if (esc->step != VFD_ESC_START || next == '[' || next == ']' || next == '(')
		return false;
	esc->step = VFD_ESC_OUTSIDE;
	return true;
}

/*
 * Take one character. ESC starts a new sequence wherever it stands. LF, and
 * anything else that cannot be part of a sequence, ends one and counts as itself.
 */
enum vfd_token vfd_escape_feed(struct vfd_escape *esc, u32 ch)
{
	enum vfd_escape_step step = esc->step;

	esc->step = VFD_ESC_OUTSIDE;
	if (ch == ESC) {
		esc->step = VFD_ESC_START;
		esc->len = 0;
		esc->prefix = 0;
		memset(esc->params, 0, sizeof(esc->params));
		return VFD_TOKEN_NONE;
	}
	if (step == VFD_ESC_STRING && ch != '\n') {
		if (ch != BEL)
			esc->step = VFD_ESC_STRING;
		return VFD_TOKEN_NONE;
	}
	if (ch < ' ' || ch > '~')
		return VFD_TOKEN_CHAR;

	switch (step) {
	case VFD_ESC_START:
		return take_after_esc(esc, ch);
	case VFD_ESC_INTERMEDIATE:
		if (ch < '0')
			esc->step = VFD_ESC_INTERMEDIATE;
		return VFD_TOKEN_NONE;
	case VFD_ESC_CSI:
		return take_first_of_csi(esc, ch);
	case VFD_ESC_PARAMETERS:
		return take_csi(esc, ch);
	case VFD_ESC_CHARLCD:
		if (ch != 'x' && ch != 'y' && ch != 'G')
			return VFD_TOKEN_LETTER;
		return take_argument(esc, ch);
	case VFD_ESC_ARGUMENTS:
		return take_argument(esc, ch);
	default:
		return VFD_TOKEN_CHAR;
	}
}
