// SPDX-License-Identifier: GPL-2.0
/*
 * The character ROMs, sixteen codes to a row. They are model-labelled from the
 * manufacturers' dot charts. \0 marks a CGRAM code or a picture without a clear
 * meaning; VFD_IOC_SET_CELLS still reaches those.
 */

#include <linux/errno.h>

#include "text.h"

const u16 vfd_rom_futaba_02[] =
	L"\0\0\0\0\0\0\0\0▲▼◀▶\0\0⏸■"
	L"\0▎▍▋▊█▇▆▅▃▂▁\0▒\0●"
	L" !\"#$%&'()*+,-./"
	L"0123456789:;<=>?"
	L"@ABCDEFGHIJKLMNO"
	L"PQRSTUVWXYZ[\\]^_"
	L"`abcdefghijklmno"
	L"pqrstuvwxyz{|}~\0"
	L"ÇüéâäàåçêëèïîìÄÅ"
	L"ÉæÆôöòûùÿÖÜ¢£¥₧ƒ"
	L"áíóúñÑªº¿⌐¬½¼¡«»"
	L"αβγΔεηθλμπρ\0\0φΩΣ"
	L"§\0\0∫\0\0²³\0√±↑↓\0\0\0"
	L"ÀÈÙËÏÂÊÎÔÛБГДЖЗИ"
	L"ЙЛПУФЦЧШЩЪЫЭЮЯ\0°"
	L"≤≥≠⊥∞\0≡\0\0←→\0\0‖\0\0";

const u16 vfd_rom_futaba_03[] =
	L"\0\0\0\0\0\0\0\0▲▼◀▶\0\0\0\0"
	L"’¢¥¦¨«»¬‘\0¶ˇ·ÿ®~"
	L" !\"#¤%&'()*+,-./"
	L"0123456789:;<=>?"
	L"@ABCDEFGHIJKLMNO"
	L"PQRSTUVWXYZ[\\]^_"
	L"‖abcdefghijklmno"
	L"pqrstuvwxyz{|}¯█"
	L"áàéèíìóòúùÑÇŞß¡Ĳ"
	L"âäêëîïôöûüñçşğ\0ĳ"
	L"ªα©‰Ğěňőπ₠£$←↑→↓"
	L"º¹²³±İńűµ¿÷°¼½¾§"
	L"ÁÀÉÈÍÌÓÒÚÙŘČŠŽÐĿ"
	L"ÂÄÊËÎÏÔÖÛÜřčšžđŀ"
	L"ÃÅÆŒŷÝÕØÞŊŔĆŚŹŦð"
	L"ãåæœŵýõøþŋŕćśźŧ\0";

const u16 vfd_rom_pt6302_001[] =
	L"\0\0\0\0\0\0\0\0ィゥェォャュョッ"
	L"ーアイウエオカキクケコサシスセソ"
	L" !\"#$%&'()*+,-./"
	L"0123456789:;<=>?"
	L"@ABCDEFGHIJKLMNO"
	L"PQRSTUVWXYZ[\\]^_"
	L"`abcdefghijklmno"
	L"pqrstuvwxyz{|}~█"
	L"タチツテトナニヌネノハヒフヘホマ"
	L"ミムメモヤユヨラリルレロワン゛゜"
	L"\0¡¢£¤¥¦§♪©ª«¬\0®¯"
	L"°±²³´µ¶·†¹º»¼½¾¿"
	L"ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏ"
	L"ÐÑÒÓÔÕÖ×ØÙÚÛÜÝÞß"
	L"àáâãäåæçèéêëìíîï"
	L"ðñòóôõö÷øùúûüýþÿ";

const u16 vfd_rom_samsung[] =
	L"\0\0\0\0\0\0\0\0≤≥≠≒‖≡⊥\0"
	L"αβΓπΣσμτΦΘΩδ∞φε∩"
	L" !\"#$%&'()*+,-./"
	L"0123456789:;<=>?"
	L"@ABCDEFGHIJKLMNO"
	L"PQRSTUVWXYZ[\\]^_"
	L"`abcdefghijklmno"
	L"pqrstuvwxyz{|}~▒"
	L"ÇüéâäàåçêëèïîìÄÅ"
	L"ÉæÆôöòûùÿÖÜø£Ø×ƒ"
	L"áíóúñÑªº¿\0\0½¼¡«»"
	L"БГДЖЗÁÂÀИЙЛПУ¢¥Ф"
	L"ЦЧШЩЪЫãÃЭЮЯ\0\0\0\0¤"
	L"ðÐÊËÈ\0ÍÎÏ\0\0█\0\0Ì\0"
	L"ÓßÔÒõÕµþÞÚÛÙýÝ\0\0"
	L"\0±\0¾¶§÷\0°\0\0¹³²\0\0";

const u16 vfd_rom_10937[] =
	L"@ABCDEFGHIJKLMNO"
	L"PQRSTUVWXYZ[\\]^_"
	L" !\"#$%&'()*+,-./"
	L"0123456789:;<=>?";

/* The code of exactly @ch, which is not 0, or -ENOENT. */
int vfd_rom_code(const struct vfd_model *model, u32 ch)
{
	unsigned int code, codes = vfd_model_codes(model);

	if (model->rom[ch & (codes - 1)] == ch)
		return ch & (codes - 1);

	for (code = 0; code < codes; code++)
		if (model->rom[code] == ch)
			return code;
	return -ENOENT;
}
