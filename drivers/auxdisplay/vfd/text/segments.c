// SPDX-License-Identifier: GPL-2.0
/* A font of 14 segments, for the characters that a segment tube's ROM lacks. */

#include <linux/bits.h>
#include <linux/kernel.h>
#include <linux/map_to_14segment.h>

#include "table.h"
#include "text.h"

/*
 *   ---A---
 *  |\  |  /|
 *  F H I J B
 *  |  \|/  |
 *   -G1 G2-
 *  |  /|\  |
 *  E K L M C
 *  |/  |  \|
 *   ---D---
 */
enum {
	A = BIT(BIT_SEG14_A), B = BIT(BIT_SEG14_B), C = BIT(BIT_SEG14_C), D = BIT(BIT_SEG14_D),
	E = BIT(BIT_SEG14_E), F = BIT(BIT_SEG14_F), G1 = BIT(BIT_SEG14_G1), G2 = BIT(BIT_SEG14_G2),
	H = BIT(BIT_SEG14_H), I = BIT(BIT_SEG14_I), J = BIT(BIT_SEG14_J), K = BIT(BIT_SEG14_K),
	L = BIT(BIT_SEG14_L), M = BIT(BIT_SEG14_M),
};

/* Sorted by character */
static const struct sign {
	const u16 *ch;
	u16 segments;
} signs[] = {
	{ L"¥", G1 | G2 | H | J | L },
	{ L"¬", C | G1 | G2 },
	{ L"¯", A },
	{ L"°", A | B | F | G1 | G2 },
	{ L"±", D | G1 | G2 | I | L },
	{ L"µ", B | E | F | G1 | G2 },
	{ L"×", H | J | K | M },
	{ L"‖", B | C | E | F },
	{ L"←", G2 | J | M },
	{ L"↑", I | K | L | M },
	{ L"→", G1 | H | K },
	{ L"↓", H | I | J | L },
	{ L"√", E | F | J | K },
	{ L"≡", A | D | G1 | G2 },
	{ L"⏸", B | C | E | F },
	{ L"█", A | B | C | D | E | F | G1 | G2 | H | I | J | K | L | M },
	{ L"▊", E | F | G1 | G2 | H | I | J | K | L | M },
	{ L"▋", E | F | G1 | H | I | K | L },
	{ L"▍", E | F | G1 | H | K },
	{ L"▎", E | F },
	{ L"□", A | B | C | D | E | F },
	{ L"▶", E | F | H | K },
	{ L"◀", B | C | J | M },
};

/* The segments of exactly @ch, numbered as in the kernel's table; 0 if there are none. */
u16 vfd_segments_draw(u32 ch)
{
	static const SEG14_DEFAULT_MAP(ascii);
	const struct sign *sign;

	if (ch < ARRAY_SIZE(ascii.table))
		return be16_to_cpu(ascii.table[ch]) & GENMASK(VFD_SEGMENTS - 1, 0);

	sign = vfd_find(signs, &ch, vfd_compare_string);
	return sign ? sign->segments : 0;
}
