// SPDX-License-Identifier: GPL-2.0
/*
 * Bytes to characters, one byte at a time. Text is UTF-8, and whatever is not
 * valid as that is Windows-1252. If that is the first thing beyond ASCII in a line,
 * so is the rest of the line. After a UTF-16 byte-order mark at the start of the
 * file, text is UTF-16.
 */

#include <linux/nls.h>

#include "text.h"

enum { AT_START, UTF_8, UTF_16LE, UTF_16BE };

/* What the current line has shown itself to be. */
enum { LINE_ASCII, LINE_UTF_8, LINE_WINDOWS_1252 };

static u32 from_windows_1252(u8 byte)
{
	/* The five unassigned bytes become control characters, and are skipped. */
	static const u16 high[] =
		/* 0x80 */ L"€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f"
		/* 0x90 */ L"\x90‘’“”•–—˜™š›œ\x9džŸ";

	return byte >= 0x80 && byte < 0xa0 ? high[byte - 0x80] : byte;
}

static unsigned int release_as_windows_1252(struct vfd_decoder *dec, u32 *chars)
{
	unsigned int i, count = dec->len;

	for (i = 0; i < count; i++)
		chars[i] = from_windows_1252(dec->bytes[i]);
	if (count && dec->line_encoding == LINE_ASCII)
		dec->line_encoding = LINE_WINDOWS_1252;
	dec->len = 0;
	return count;
}

static unsigned int utf8_length(u8 lead)
{
	if (lead < 0xc2 || lead > 0xf4)
		return 1;
	if (lead < 0xe0)
		return 2;
	return lead < 0xf0 ? 3 : 4;
}

/* A program that edits cells may never send LF, so CR and ESC start anew as well. */
static bool starts_anew(u8 byte)
{
	return byte == '\n' || byte == '\r' || byte == '\f' || byte == 0x1b;
}

static unsigned int decode_utf8(struct vfd_decoder *dec, u8 byte, u32 *chars)
{
	unsigned int count = 0;

	if (dec->len && (byte & 0xc0) != 0x80)
		count = release_as_windows_1252(dec, chars);
	if (starts_anew(byte))
		dec->line_encoding = LINE_ASCII;
	if (byte < 0x80) {
		chars[count] = byte;
		return count + 1;
	}

	dec->bytes[dec->len++] = byte;
	if (dec->line_encoding != LINE_WINDOWS_1252 && dec->len < utf8_length(dec->bytes[0]))
		return count;

	if (dec->len > 1 && utf8_to_utf32(dec->bytes, dec->len, chars) > 0) {
		dec->line_encoding = LINE_UTF_8;
		dec->len = 0;
		return 1;
	}
	return count + release_as_windows_1252(dec, chars + count);
}

static u32 utf16_unit(const struct vfd_decoder *dec, const u8 *bytes)
{
	if (dec->encoding == UTF_16LE)
		return bytes[0] | bytes[1] << 8;
	return bytes[0] << 8 | bytes[1];
}

static bool is_high_surrogate(u32 unit)
{
	return (unit & 0xfc00) == 0xd800;
}

static bool is_low_surrogate(u32 unit)
{
	return (unit & 0xfc00) == 0xdc00;
}

static unsigned int decode_utf16(struct vfd_decoder *dec, u8 byte, u32 *chars)
{
	unsigned int count = 0;
	u32 unit;

	dec->bytes[dec->len++] = byte;
	if (dec->len % 2)
		return 0;

	unit = utf16_unit(dec, dec->bytes + dec->len - 2);
	if (dec->len == 4) {
		if (is_low_surrogate(unit)) {
			chars[0] = 0x10000 + ((utf16_unit(dec, dec->bytes) & 0x3ff) << 10) +
				   (unit & 0x3ff);
			dec->len = 0;
			return 1;
		}
		chars[count++] = VFD_REPLACEMENT;
		dec->bytes[0] = dec->bytes[2];
		dec->bytes[1] = dec->bytes[3];
		dec->len = 2;
	}

	if (!is_high_surrogate(unit)) {
		chars[count++] = is_low_surrogate(unit) ? VFD_REPLACEMENT : unit;
		dec->len = 0;
	}
	return count;
}

/* Take one byte, and return how many characters it put in @chars. */
unsigned int vfd_decode(struct vfd_decoder *dec, u8 byte, u32 chars[VFD_DECODE_MAX])
{
	unsigned int count = 0;

	if (dec->encoding == AT_START) {
		if (!dec->len && byte >= 0xfe) {
			dec->bytes[dec->len++] = byte;
			return 0;
		}
		if (dec->len && byte >= 0xfe && byte != dec->bytes[0]) {
			dec->encoding = byte == 0xfe ? UTF_16LE : UTF_16BE;
			dec->len = 0;
			return 0;
		}
		dec->encoding = UTF_8;
		count = release_as_windows_1252(dec, chars);
	}

	if (dec->encoding == UTF_8)
		return count + decode_utf8(dec, byte, chars + count);
	return decode_utf16(dec, byte, chars);
}

/* The input is over: release what was waiting for more bytes. */
unsigned int vfd_decode_end(struct vfd_decoder *dec, u32 chars[VFD_DECODE_MAX])
{
	bool cut = dec->len > 1;

	if (dec->encoding == AT_START || dec->encoding == UTF_8)
		return release_as_windows_1252(dec, chars);

	/* A single odd byte is the LF that a tool such as echo adds to UTF-16. */
	dec->len = 0;
	chars[0] = VFD_REPLACEMENT;
	return cut;
}

/* Whether an ASCII byte would now come out as itself, and alone. */
bool vfd_decoder_takes_ascii(const struct vfd_decoder *dec)
{
	return dec->encoding == UTF_8 && !dec->len;
}
