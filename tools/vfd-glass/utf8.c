// SPDX-License-Identifier: GPL-2.0
/* UTF-8 up to U+FFFF, for a program that may be static and have no locales. */
#include <stdio.h>

#include "glass.h"

#define REPLACEMENT	0xfffd

char32_t next_utf8(const char **text)
{
	unsigned char lead = *(*text)++;
	char32_t character = lead < 0x80 ? lead : lead & 0x1f;

	while ((**text & 0xc0) == 0x80)
		character = character << 6 | (*(*text)++ & 0x3f);
	return character;
}

char32_t utf8_at(const char *text, int index)
{
	while (*text && index--)
		next_utf8(&text);
	return *text ? next_utf8(&text) : REPLACEMENT;
}

void put_utf8(char32_t c)
{
	if (c < 0x80)
		putchar(c);
	else if (c < 0x800)
		printf("%c%c", 0xc0 | c >> 6, 0x80 | (c & 0x3f));
	else
		printf("%c%c%c", 0xe0 | c >> 12, 0x80 | (c >> 6 & 0x3f), 0x80 | (c & 0x3f));
}
