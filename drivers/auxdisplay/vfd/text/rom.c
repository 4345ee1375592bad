// SPDX-License-Identifier: GPL-2.0
/*
 * The character ROMs, sixteen codes to a row. They are model-labelled from the
 * manufacturers' dot charts. \0 marks a CGRAM code or a picture without a clear
 * meaning; VFD_IOC_SET_CELLS still reaches those. After a change, run "make text-order".
 */

#include <linux/bsearch.h>
#include <linux/errno.h>
#include <linux/kernel.h>

#include "rom-order.h"
#include "text.h"

static const u16 chars_futaba_02[] =
	/* 0x00 */ L"\0\0\0\0\0\0\0\0▲▼◀▶\0\0⏸■"
	/* 0x10 */ L"\0▎▍▋▊█▇▆▅▃▂▁\0▒\0●"
	/* 0x20 */ L" !\"#$%&'()*+,-./"
	/* 0x30 */ L"0123456789:;<=>?"
	/* 0x40 */ L"@ABCDEFGHIJKLMNO"
	/* 0x50 */ L"PQRSTUVWXYZ[\\]^_"
	/* 0x60 */ L"`abcdefghijklmno"
	/* 0x70 */ L"pqrstuvwxyz{|}~\0"
	/* 0x80 */ L"ÇüéâäàåçêëèïîìÄÅ"
	/* 0x90 */ L"ÉæÆôöòûùÿÖÜ¢£¥₧ƒ"
	/* 0xa0 */ L"áíóúñÑªº¿⌐¬½¼¡«»"
	/* 0xb0 */ L"αβγΔεηθλμπρ\0\0φΩΣ"
	/* 0xc0 */ L"§\0\0∫\0\0²³\0√±↑↓\0\0\0"
	/* 0xd0 */ L"ÀÈÙËÏÂÊÎÔÛБГДЖЗИ"
	/* 0xe0 */ L"ЙЛПУФЦЧШЩЪЫЭЮЯ\0°"
	/* 0xf0 */ L"≤≥≠⊥∞\0≡\0\0←→\0\0‖\0\0";

static const u16 chars_futaba_03[] =
	/* 0x00 */ L"\0\0\0\0\0\0\0\0▲▼◀▶\0\0\0\0"
	/* 0x10 */ L"’¢¥¦¨«»¬‘\0¶ˇ·ÿ®~"
	/* 0x20 */ L" !\"#¤%&'()*+,-./"
	/* 0x30 */ L"0123456789:;<=>?"
	/* 0x40 */ L"@ABCDEFGHIJKLMNO"
	/* 0x50 */ L"PQRSTUVWXYZ[\\]^_"
	/* 0x60 */ L"‖abcdefghijklmno"
	/* 0x70 */ L"pqrstuvwxyz{|}¯█"
	/* 0x80 */ L"áàéèíìóòúùÑÇŞß¡Ĳ"
	/* 0x90 */ L"âäêëîïôöûüñçşğ\0ĳ"
	/* 0xa0 */ L"ªα©‰Ğěňőπ₠£$←↑→↓"
	/* 0xb0 */ L"º¹²³±İńűµ¿÷°¼½¾§"
	/* 0xc0 */ L"ÁÀÉÈÍÌÓÒÚÙŘČŠŽÐĿ"
	/* 0xd0 */ L"ÂÄÊËÎÏÔÖÛÜřčšžđŀ"
	/* 0xe0 */ L"ÃÅÆŒŷÝÕØÞŊŔĆŚŹŦð"
	/* 0xf0 */ L"ãåæœŵýõøþŋŕćśźŧ\0";

static const u16 chars_pt6302_001[] =
	/* 0x00 */ L"\0\0\0\0\0\0\0\0ィゥェォャュョッ"
	/* 0x10 */ L"ーアイウエオカキクケコサシスセソ"
	/* 0x20 */ L" !\"#$%&'()*+,-./"
	/* 0x30 */ L"0123456789:;<=>?"
	/* 0x40 */ L"@ABCDEFGHIJKLMNO"
	/* 0x50 */ L"PQRSTUVWXYZ[\\]^_"
	/* 0x60 */ L"`abcdefghijklmno"
	/* 0x70 */ L"pqrstuvwxyz{|}~█"
	/* 0x80 */ L"タチツテトナニヌネノハヒフヘホマ"
	/* 0x90 */ L"ミムメモヤユヨラリルレロワン゛゜"
	/* 0xa0 */ L"\0¡¢£¤¥¦§♪©ª«¬\0®¯"
	/* 0xb0 */ L"°±²³´µ¶·†¹º»¼½¾¿"
	/* 0xc0 */ L"ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏ"
	/* 0xd0 */ L"ÐÑÒÓÔÕÖ×ØÙÚÛÜÝÞß"
	/* 0xe0 */ L"àáâãäåæçèéêëìíîï"
	/* 0xf0 */ L"ðñòóôõö÷øùúûüýþÿ";

static const u16 chars_samsung[] =
	/* 0x00 */ L"\0\0\0\0\0\0\0\0≤≥≠≒‖≡⊥\0"
	/* 0x10 */ L"αβΓπΣσμτΦΘΩδ∞φε∩"
	/* 0x20 */ L" !\"#$%&'()*+,-./"
	/* 0x30 */ L"0123456789:;<=>?"
	/* 0x40 */ L"@ABCDEFGHIJKLMNO"
	/* 0x50 */ L"PQRSTUVWXYZ[\\]^_"
	/* 0x60 */ L"`abcdefghijklmno"
	/* 0x70 */ L"pqrstuvwxyz{|}~▒"
	/* 0x80 */ L"ÇüéâäàåçêëèïîìÄÅ"
	/* 0x90 */ L"ÉæÆôöòûùÿÖÜø£Ø×ƒ"
	/* 0xa0 */ L"áíóúñÑªº¿\0\0½¼¡«»"
	/* 0xb0 */ L"БГДЖЗÁÂÀИЙЛПУ¢¥Ф"
	/* 0xc0 */ L"ЦЧШЩЪЫãÃЭЮЯ\0\0\0\0¤"
	/* 0xd0 */ L"ðÐÊËÈ\0ÍÎÏ\0\0█\0\0Ì\0"
	/* 0xe0 */ L"ÓßÔÒõÕµþÞÚÛÙýÝ\0\0"
	/* 0xf0 */ L"\0±\0¾¶§÷\0°\0\0¹³²\0\0";

static const u16 chars_10937[] =
	/* 0x00 */ L"@ABCDEFGHIJKLMNO"
	/* 0x10 */ L"PQRSTUVWXYZ[\\]^_"
	/* 0x20 */ L" !\"#$%&'()*+,-./"
	/* 0x30 */ L"0123456789:;<=>?";

static const u16 chars_futaba_07[] =
	/* 0x00 */ L"\0\0\0\0\0\0\0\0БГДЖЗИЙЛ"
	/* 0x10 */ L"ПУФЦЧШЩЪЫЬЭЮЯбвг"
	/* 0x20 */ L" !\"#$%&'()*+,-./"
	/* 0x30 */ L"0123456789:;<=>?"
	/* 0x40 */ L"@ABCDEFGHIJKLMNO"
	/* 0x50 */ L"PQRSTUVWXYZ[\\]^_"
	/* 0x60 */ L"`abcdefghijklmno"
	/* 0x70 */ L"pqrstuvwxyz{|}~\0"
	/* 0x80 */ L"джзийклмнпстŒфцч"
	/* 0x90 */ L"шщъыьэюя\0\0\0\0œ\0\0█"
	/* 0xa0 */ L"\0¡¢£¤¥¦§¨©ª«¬\0®¯"
	/* 0xb0 */ L"°±²³´µ¶·¸¹º»¼½¾¿"
	/* 0xc0 */ L"ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏ"
	/* 0xd0 */ L"ÐÑÒÓÔÕÖ×ØÙÚÛÜÝÞß"
	/* 0xe0 */ L"àáâãäåæçèéêëìíîï"
	/* 0xf0 */ L"ðñòóôõö÷øùúûüýþÿ";

static const u16 chars_pt6314_001[] =
	/* 0x00 */ L"\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0"
	/* 0x10 */ L"▎▍▋▊\0\0\0\0\0♪℃℉▼▶◀▲"
	/* 0x20 */ L" !\"#$%&'()*+,-./"
	/* 0x30 */ L"0123456789:;<=>?"
	/* 0x40 */ L"@ABCDEFGHIJKLMNO"
	/* 0x50 */ L"PQRSTUVWXYZ[¥]^_"
	/* 0x60 */ L"`abcdefghijklmno"
	/* 0x70 */ L"pqrstuvwxyz{|}→←"
	/* 0x80 */ L"ÄÅ\0áå\0ÖöØøÜü\\≠~§"
	/* 0x90 */ L"Ææ£\0●○◆◇¦ÇΔ≤≥↵↑↓"
	/* 0xa0 */ L"\0。「」、・ヲァィゥェォャュョッ"
	/* 0xb0 */ L"ーアイウエオカキクケコサシスセソ"
	/* 0xc0 */ L"タチツテトナニヌネノハヒフヘホマ"
	/* 0xd0 */ L"ミムメモヤユヨラリルレロワン゛°"
	/* 0xe0 */ L"αäβεμσρ\0√\0\0\0¢\0ñ\0"
	/* 0xf0 */ L"\0\0θ∞Ω\0Σπ\0\0千万円÷\0█";

static const u16 chars_pt6314_002[] =
	/* 0x00 */ L"\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0"
	/* 0x10 */ L"▶◀“”⏫⏬●↵↑↓→←≤≥▲▼"
	/* 0x20 */ L" !\"#$%&'()*+,-./"
	/* 0x30 */ L"0123456789:;<=>?"
	/* 0x40 */ L"@ABCDEFGHIJKLMNO"
	/* 0x50 */ L"PQRSTUVWXYZ[\\]^_"
	/* 0x60 */ L"`abcdefghijklmno"
	/* 0x70 */ L"pqrstuvwxyz{|}~⌂"
	/* 0x80 */ L"БДЖЗИЙЛПУЦЧШЩЪЫЭ"
	/* 0x90 */ L"α♪ΓπΣσ♬τ\0ΘΩδ∞♥ε∩"
	/* 0xa0 */ L"⏸¡¢£¤¥¦§ƒ©ª«ЮЯ®‘"
	/* 0xb0 */ L"°±²³\0µ¶·ω¹º»¼½¾¿"
	/* 0xc0 */ L"ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏ"
	/* 0xd0 */ L"ÐÑÒÓÔÕÖ×\0ÙÚÛÜÝÞß"
	/* 0xe0 */ L"àáâãäåæçèéêëìíîï"
	/* 0xf0 */ L"ðñòóôõö÷\0ùúûüýþÿ";

static const u16 chars_noritake_international[] =
	/* 0x00 */ L"\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0"
	/* 0x10 */ L"\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0"
	/* 0x20 */ L" !\"#$%&'()*+,-./"
	/* 0x30 */ L"0123456789:;<=>?"
	/* 0x40 */ L"@ABCDEFGHIJKLMNO"
	/* 0x50 */ L"PQRSTUVWXYZ[\\]^_"
	/* 0x60 */ L"`abcdefghijklmno"
	/* 0x70 */ L"pqrstuvwxyz{|}→←"
	/* 0x80 */ L"ΓΔΘΛΞΠΣΦΨΩБДЖЗИЛ"
	/* 0x90 */ L"ЦЧШЩЪЫЬЭЮЯЙ\0ЉЊ\0\0"
	/* 0xa0 */ L"\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0"
	/* 0xb0 */ L"\0\0\0\0\0\0\0\0\0\0\0\0\0\0æ\0"
	/* 0xc0 */ L"\0\0\0\0\0\0\0\0\0\0\0\0\0\0Æ\0"
	/* 0xd0 */ L"\0\0\0\0\0\0\0\0\0\0\0\0\0\0Ñ\0"
	/* 0xe0 */ L"\0\0\0\0\0\0\0\0\0\0\0¿\0\0ñ\0"
	/* 0xf0 */ L"\0\0\0\0\0\0\0\0\0\0\0\0\0\0€█";

/* No chart of this one was to be had: these are the codes that libraries use. */
static const u16 chars_ml9289[] =
	/* 0x00 */ L"\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0"
	/* 0x10 */ L"@ABCDEFGHIJKLMNO"
	/* 0x20 */ L"PQRSTUVWXYZ[\\]^_"
	/* 0x30 */ L" !\"#$%&'()*+,-./"
	/* 0x40 */ L"0123456789:;<=>?";

/* What the chip-in-glass fonts 02 and 07 agree on, for a module whose font is unknown. */
static const u16 chars_ascii[256 + 1] =
	/* 0x00 */ L"\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0"
	/* 0x10 */ L"\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0"
	/* 0x20 */ L" !\"#$%&'()*+,-./"
	/* 0x30 */ L"0123456789:;<=>?"
	/* 0x40 */ L"@ABCDEFGHIJKLMNO"
	/* 0x50 */ L"PQRSTUVWXYZ[\\]^_"
	/* 0x60 */ L"`abcdefghijklmno"
	/* 0x70 */ L"pqrstuvwxyz{|}~";

/* A table is a string, which ends with one more entry. */
#define CHARS(name)	.chars = chars_##name, .codes = ARRAY_SIZE(chars_##name) - 1, \
			.order = order_##name, .order_len = sizeof(order_##name)
#define EIGHT_SLOTS	.slots = 8, .cgram_codes = 8
#define HD44780_SLOTS	.slots = 8, .cgram_codes = 16

const struct vfd_rom vfd_rom_10937 = { CHARS(10937), .point_codes = true };
const struct vfd_rom vfd_rom_ascii = { .name = "ascii", CHARS(ascii), EIGHT_SLOTS };
const struct vfd_rom vfd_rom_futaba_02 = { .name = "02", CHARS(futaba_02), EIGHT_SLOTS };
const struct vfd_rom vfd_rom_futaba_03 = { CHARS(futaba_03), EIGHT_SLOTS };
const struct vfd_rom vfd_rom_futaba_07 = { .name = "07", CHARS(futaba_07), EIGHT_SLOTS };
const struct vfd_rom vfd_rom_ml9289 = { CHARS(ml9289), .slots = 16, .cgram_codes = 16 };
const struct vfd_rom vfd_rom_pt6302_001 = { CHARS(pt6302_001), EIGHT_SLOTS };
const struct vfd_rom vfd_rom_pt6314_001 = { .name = "001", CHARS(pt6314_001), HD44780_SLOTS };
const struct vfd_rom vfd_rom_samsung = { CHARS(samsung), EIGHT_SLOTS };

const struct vfd_rom vfd_rom_pt6314_002 = {
	.name = "002", CHARS(pt6314_002), HD44780_SLOTS, .top_row = 1,
};

const struct vfd_rom vfd_rom_noritake_katakana = {
	.name = "katakana", CHARS(pt6314_001), HD44780_SLOTS,
};

const struct vfd_rom vfd_rom_noritake_international = {
	.name = "international", CHARS(noritake_international), HD44780_SLOTS,
};

struct rom_key {
	const u16 *chars;
	u32 ch;
};

static int compare_code(const void *rom_key, const void *code)
{
	const struct rom_key *key = rom_key;

	return key->ch - key->chars[*(const u8 *)code];
}

/* The code of exactly @ch, which is not 0, or -ENOENT. */
int vfd_rom_code(const struct vfd_model *model, u32 ch)
{
	const struct vfd_rom *rom = model->rom;
	struct rom_key key = { rom->chars, ch };
	const u8 *code;

	if (ch < rom->codes && rom->chars[ch] == ch)
		return ch;

	code = __inline_bsearch(&key, rom->order, rom->order_len, 1, compare_code);
	return code ? *code : -ENOENT;
}
