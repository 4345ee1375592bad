// SPDX-License-Identifier: GPL-2.0
/* Titles that scroll on any display. No tube can show Chinese or Thai; Russian needs slots. */
#include "measure.h"

const char *const ascii_title =
	"Northern Lights - The Long Way Home (Live)\n";
const char *const chinese_title =
	"北方的光 - 回家的漫长道路 (现场版) 夜班乐队\n";
const char *const russian_title =
	"Северное сияние - Долгая дорога домой (живьём)\n";
const char *const thai_title =
	"แสงเหนือ - ทางไกลกลับบ้าน (สด)\n";
