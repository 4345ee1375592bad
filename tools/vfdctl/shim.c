// SPDX-License-Identifier: GPL-2.0
/* The kernel's UTF-8 helpers, as far as their callers can tell. */

#include "shim.h"

static int utf8_size(u32 ch)
{
	if (ch > 0x10ffff || (ch >= 0xd800 && ch <= 0xdfff))
		return -EILSEQ;
	return 1 + (ch >= 0x80) + (ch >= 0x800) + (ch >= 0x10000);
}

int utf8_to_utf32(const u8 *bytes, int len, u32 *ch)
{
	int i, size = 0;
	u32 value;

	while (bytes[0] & 0x80 >> size)
		size++;
	value = bytes[0] & 0x7f >> size;
	if (size == 1 || size > 4)
		return -EILSEQ;

	for (i = 1; i < size; i++) {
		if (i >= len)
			return -EOVERFLOW;
		if ((bytes[i] & 0xc0) != 0x80)
			return -EILSEQ;
		value = value << 6 | (bytes[i] & 0x3f);
	}
	if (utf8_size(value) != i)
		return -EILSEQ;
	*ch = value;
	return i;
}

int utf32_to_utf8(u32 ch, u8 *bytes, int room)
{
	int i, size = utf8_size(ch);

	if (size < 0)
		return size;
	if (size > room)
		return -EOVERFLOW;

	for (i = size - 1; i; i--, ch >>= 6)
		bytes[i] = 0x80 | (ch & 0x3f);
	bytes[0] = size == 1 ? ch : (u8)(0xff00 >> size) | ch;
	return size;
}
