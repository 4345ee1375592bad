/* SPDX-License-Identifier: GPL-2.0 */
/* Characters: from bytes, and onto a tube. Nothing here sleeps. */
#ifndef VFD_TEXT_H
#define VFD_TEXT_H

#include <linux/types.h>

#include "../model.h"

#define VFD_REPLACEMENT		0xfffd

/* The tables are UTF-16 strings. Read the character at *@at, and move past it. */
static inline u32 vfd_table_next(const u16 **at)
{
	u32 ch = *(*at)++;

	if ((ch & 0xfc00) != 0xd800)
		return ch;
	return 0x10000 + ((ch & 0x3ff) << 10) + (*(*at)++ & 0x3ff);
}

/* decode.c */

#define VFD_DECODE_MAX		4	/* characters that one byte can release */

/* All zero is the start of a file. */
struct vfd_decoder {
	u8 encoding;
	u8 line_encoding;
	u8 len;
	u8 bytes[4];
};

unsigned int vfd_decode(struct vfd_decoder *dec, u8 byte, u32 chars[VFD_DECODE_MAX]);
unsigned int vfd_decode_end(struct vfd_decoder *dec, u32 chars[VFD_DECODE_MAX]);
bool vfd_decoder_takes_ascii(const struct vfd_decoder *dec);

/* unicode.c */

bool vfd_takes_cell(u32 ch);
bool vfd_is_blank(u32 ch);
bool vfd_is_in_no_table(u32 ch);
u32 vfd_compose(u32 base, u32 mark);
u32 vfd_decompose(u32 ch, u32 *mark);
u32 vfd_capital(u32 ch);

/* rom.c */

extern const struct vfd_rom vfd_rom_10937;
extern const struct vfd_rom vfd_rom_ascii;
extern const struct vfd_rom vfd_rom_futaba_02;
extern const struct vfd_rom vfd_rom_futaba_03;
extern const struct vfd_rom vfd_rom_futaba_07;
extern const struct vfd_rom vfd_rom_ml9289;
extern const struct vfd_rom vfd_rom_noritake_international;
extern const struct vfd_rom vfd_rom_noritake_katakana;
extern const struct vfd_rom vfd_rom_pt6302_001;
extern const struct vfd_rom vfd_rom_pt6314_001;
extern const struct vfd_rom vfd_rom_pt6314_002;
extern const struct vfd_rom vfd_rom_samsung;

int vfd_rom_code(const struct vfd_model *model, u32 ch);

/* font.c */

bool vfd_font_draw(u32 ch, u8 *columns);
void vfd_glyph_set_row(u8 columns[VFD_GLYPH_COLUMNS], unsigned int row, u8 dots);

/* segments.c */

u16 vfd_segments_draw(u32 ch);

/* standin.c */

#define VFD_LOOK_MAX		4

u32 vfd_look_alike(u32 ch, bool letters);
u32 vfd_near_letter(u32 ch);
unsigned int vfd_spell(u32 ch, u32 chars[VFD_LOOK_MAX]);

/* look.c */

/**
 * enum vfd_style - how Greek and Cyrillic are shown; a later one needs fewer slots, as a rule
 * @VFD_AS_WRITTEN: with small letters
 * @VFD_CAPITALS: in capitals
 * @VFD_NEAR_CAPITALS: in capitals, some of which only come near the right shape
 * @VFD_BARE_CAPITALS: the same, and without the marks above them
 * @VFD_SPELLED: in Latin letters. In this style, no character of any script is drawn.
 */
enum vfd_style {
	VFD_AS_WRITTEN,
	VFD_CAPITALS,
	VFD_NEAR_CAPITALS,
	VFD_BARE_CAPITALS,
	VFD_SPELLED,
};

/* Whether @ch is Greek or Cyrillic, so that a Latin stand-in would not pass for it in a word. */
static inline bool vfd_has_styles(u32 ch)
{
	return (ch >= 0x0386 && ch <= 0x04ff) || (ch >= 0x1f00 && ch <= 0x1fff);
}

/**
 * struct vfd_look - how a tube shows one character
 * @chars: one for each cell: in the ROM, or else a user glyph or drawn
 * @codes: the ROM's codes for those that it has
 * @len: cells, at least one
 * @drawn: a bit for each of @chars that comes from a font, and needs a CGRAM slot
 */
struct vfd_look {
	u32 chars[VFD_LOOK_MAX];
	u8 codes[VFD_LOOK_MAX];
	u8 len;
	u8 drawn;
};

bool vfd_draw(const struct vfd_model *model, u32 ch, u8 picture[VFD_GLYPH_COLUMNS]);
void vfd_look_up(const struct vfd_model *model, u32 ch, enum vfd_style style,
		 struct vfd_look *look);

#endif
