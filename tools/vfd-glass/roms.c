// SPDX-License-Identifier: GPL-2.0
/*
 * The character ROMs, sixteen codes to a row. They are model-labelled from the
 * manufacturers' dot charts; U+FFFD stands for CGRAM and for unclear shapes.
 */
#include <string.h>

#include "glass.h"

static const char32_t futaba_02[256 + 1] =
	U"��������▲▼◀▶��⏸■"
	U"�▎▍▋▊█▇▆▅▃▂▁�▒�●"
	U" !\"#$%&'()*+,-./"
	U"0123456789:;<=>?"
	U"@ABCDEFGHIJKLMNO"
	U"PQRSTUVWXYZ[\\]^_"
	U"`abcdefghijklmno"
	U"pqrstuvwxyz{|}~�"
	U"ÇüéâäàåçêëèïîìÄÅ"
	U"ÉæÆôöòûùÿÖÜ¢£¥₧ƒ"
	U"áíóúñÑªº¿⌐¬½¼¡«»"
	U"αβγΔεηθλμπρ��φΩΣ"
	U"§��∫��²³�√±↑↓���"
	U"ÀÈÙËÏÂÊÎÔÛБГДЖЗИ"
	U"ЙЛПУФЦЧШЩЪЫЭЮЯ�°"
	U"≤≥≠⊥∞�≡��←→��‖��";

static const char32_t futaba_03[256 + 1] =
	U"��������▲▼◀▶����"
	U"’¢¥¦¨«»¬‘�¶ˇ·ÿ®~"
	U" !\"#¤%&'()*+,-./"
	U"0123456789:;<=>?"
	U"@ABCDEFGHIJKLMNO"
	U"PQRSTUVWXYZ[\\]^_"
	U"‖abcdefghijklmno"
	U"pqrstuvwxyz{|}¯█"
	U"áàéèíìóòúùÑÇŞß¡Ĳ"
	U"âäêëîïôöûüñçşğ�ĳ"
	U"ªα©‰Ğěňőπ₠£$←↑→↓"
	U"º¹²³±İńűµ¿÷°¼½¾§"
	U"ÁÀÉÈÍÌÓÒÚÙŘČŠŽÐĿ"
	U"ÂÄÊËÎÏÔÖÛÜřčšžđŀ"
	U"ÃÅÆŒŷÝÕØÞŊŔĆŚŹŦð"
	U"ãåæœŵýõøþŋŕćśźŧ�";

static const char32_t pt6302_001[256 + 1] =
	U"��������ィゥェォャュョッ"
	U"ーアイウエオカキクケコサシスセソ"
	U" !\"#$%&'()*+,-./"
	U"0123456789:;<=>?"
	U"@ABCDEFGHIJKLMNO"
	U"PQRSTUVWXYZ[\\]^_"
	U"`abcdefghijklmno"
	U"pqrstuvwxyz{|}~█"
	U"タチツテトナニヌネノハヒフヘホマ"
	U"ミムメモヤユヨラリルレロワン゛゜"
	U"�¡¢£¤¥¦§♪©ª«¬�®¯"
	U"°±²³´µ¶·†¹º»¼½¾¿"
	U"ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏ"
	U"ÐÑÒÓÔÕÖ×ØÙÚÛÜÝÞß"
	U"àáâãäåæçèéêëìíîï"
	U"ðñòóôõö÷øùúûüýþÿ";

static const char32_t samsung[256 + 1] =
	U"��������≤≥≠≒‖≡⊥�"
	U"αβΓπΣσμτΦΘΩδ∞φε∩"
	U" !\"#$%&'()*+,-./"
	U"0123456789:;<=>?"
	U"@ABCDEFGHIJKLMNO"
	U"PQRSTUVWXYZ[\\]^_"
	U"`abcdefghijklmno"
	U"pqrstuvwxyz{|}~▒"
	U"ÇüéâäàåçêëèïîìÄÅ"
	U"ÉæÆôöòûùÿÖÜø£Ø×ƒ"
	U"áíóúñÑªº¿��½¼¡«»"
	U"БГДЖЗÁÂÀИЙЛПУ¢¥Ф"
	U"ЦЧШЩЪЫãÃЭЮЯ����¤"
	U"ðÐÊËÈ�ÍÎÏ��█��Ì�"
	U"ÓßÔÒõÕµþÞÚÛÙýÝ��"
	U"�±�¾¶§÷�°��¹³²��";

static const char32_t ascii_10937[256 + 1] =
	U"@ABCDEFGHIJKLMNO"
	U"PQRSTUVWXYZ[\\]^_"
	U" !\"#$%&'()*+,-./"
	U"0123456789:;<=>?";

static const struct model models[] = {
	{ "futaba,16-bd-08gink", .rom = pt6302_001 },
	{ "samsung,16l102da4", .rom = samsung, .points = true },
	{ "futaba,16-bt-131ink", .rom = futaba_02 },
	{ "futaba,13-st-84gink", .rom = futaba_03 },
	{ "futaba,us16my02aa", .rom = ascii_10937, .points = true, .segments = true },
	{ "futaba,8-md-06inkm", .rom = futaba_02 },
	{ "princeton,pt6302", .rom = pt6302_001 },
};

const struct model *find_model(const char *compatible)
{
	for (size_t i = 0; i < COUNT(models); i++)
		if (!strcmp(models[i].compatible, compatible))
			return &models[i];
	return NULL;
}
