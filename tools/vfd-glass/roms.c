// SPDX-License-Identifier: GPL-2.0
/*
 * The character ROMs, sixteen codes to a row. They are model-labelled from the
 * manufacturers' dot charts; U+FFFD stands for CGRAM and for unclear shapes.
 */
#include <string.h>

#include "glass.h"

static const char *const futaba_02[16] = {
	"��������▲▼◀▶��⏸■",
	"�▎▍▋▊█▇▆▅▃▂▁�▒�●",
	" !\"#$%&'()*+,-./",
	"0123456789:;<=>?",
	"@ABCDEFGHIJKLMNO",
	"PQRSTUVWXYZ[\\]^_",
	"`abcdefghijklmno",
	"pqrstuvwxyz{|}~�",
	"ÇüéâäàåçêëèïîìÄÅ",
	"ÉæÆôöòûùÿÖÜ¢£¥₧ƒ",
	"áíóúñÑªº¿⌐¬½¼¡«»",
	"αβγΔεηθλμπρ��φΩΣ",
	"§��∫��²³�√±↑↓���",
	"ÀÈÙËÏÂÊÎÔÛБГДЖЗИ",
	"ЙЛПУФЦЧШЩЪЫЭЮЯ�°",
	"≤≥≠⊥∞�≡��←→��‖��",
};

static const char *const futaba_03[16] = {
	"��������▲▼◀▶����",
	"’¢¥¦¨«»¬‘�¶ˇ·ÿ®~",
	" !\"#¤%&'()*+,-./",
	"0123456789:;<=>?",
	"@ABCDEFGHIJKLMNO",
	"PQRSTUVWXYZ[\\]^_",
	"‖abcdefghijklmno",
	"pqrstuvwxyz{|}¯█",
	"áàéèíìóòúùÑÇŞß¡Ĳ",
	"âäêëîïôöûüñçşğ�ĳ",
	"ªα©‰Ğěňőπ₠£$←↑→↓",
	"º¹²³±İńűµ¿÷°¼½¾§",
	"ÁÀÉÈÍÌÓÒÚÙŘČŠŽÐĿ",
	"ÂÄÊËÎÏÔÖÛÜřčšžđŀ",
	"ÃÅÆŒŷÝÕØÞŊŔĆŚŹŦð",
	"ãåæœŵýõøþŋŕćśźŧ�",
};

static const char *const pt6302_001[16] = {
	"��������ィゥェォャュョッ",
	"ーアイウエオカキクケコサシスセソ",
	" !\"#$%&'()*+,-./",
	"0123456789:;<=>?",
	"@ABCDEFGHIJKLMNO",
	"PQRSTUVWXYZ[\\]^_",
	"`abcdefghijklmno",
	"pqrstuvwxyz{|}~█",
	"タチツテトナニヌネノハヒフヘホマ",
	"ミムメモヤユヨラリルレロワン゛゜",
	"�¡¢£¤¥¦§♪©ª«¬�®¯",
	"°±²³´µ¶·†¹º»¼½¾¿",
	"ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏ",
	"ÐÑÒÓÔÕÖ×ØÙÚÛÜÝÞß",
	"àáâãäåæçèéêëìíîï",
	"ðñòóôõö÷øùúûüýþÿ",
};

static const char *const samsung[16] = {
	"��������≤≥≠≒‖≡⊥�",
	"αβΓπΣσμτΦΘΩδ∞φε∩",
	" !\"#$%&'()*+,-./",
	"0123456789:;<=>?",
	"@ABCDEFGHIJKLMNO",
	"PQRSTUVWXYZ[\\]^_",
	"`abcdefghijklmno",
	"pqrstuvwxyz{|}~▒",
	"ÇüéâäàåçêëèïîìÄÅ",
	"ÉæÆôöòûùÿÖÜø£Ø×ƒ",
	"áíóúñÑªº¿��½¼¡«»",
	"БГДЖЗÁÂÀИЙЛПУ¢¥Ф",
	"ЦЧШЩЪЫãÃЭЮЯ����¤",
	"ðÐÊËÈ�ÍÎÏ��█��Ì�",
	"ÓßÔÒõÕµþÞÚÛÙýÝ��",
	"�±�¾¶§÷�°��¹³²��",
};

static const char *const ascii_10937[16] = {
	"@ABCDEFGHIJKLMNO",
	"PQRSTUVWXYZ[\\]^_",
	" !\"#$%&'()*+,-./",
	"0123456789:;<=>?",
};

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
