// SPDX-License-Identifier: GPL-2.0
/*
 * The 14-segment font.
 *
 *	 aaaaa
 *	fi j kb
 *	 gg hh
 *	el m nc
 *	 ddddd
 */
#include <string.h>

#include "glass.h"

const struct stroke strokes[SEGMENTS] = {
	{ 0, 0, 4, 0 }, { 4, 0, 4, 3 }, { 4, 3, 4, 6 }, { 0, 6, 4, 6 }, { 0, 3, 0, 6 },
	{ 0, 0, 0, 3 }, { 0, 3, 2, 3 }, { 2, 3, 4, 3 }, { 0, 0, 2, 3 }, { 2, 0, 2, 3 },
	{ 4, 0, 2, 3 }, { 0, 6, 2, 3 }, { 2, 3, 2, 6 }, { 4, 6, 2, 3 },
};

static const char *const shapes['_' + 1] = {
	['!'] = "akm", ['"'] = "fj", ['#'] = "bcdghjm", ['$'] = "acdfghjm", ['%'] = "cfkl",
	['&'] = "adegikn", ['\''] = "k", ['('] = "kn", [')'] = "il", ['*'] = "ghijklmn",
	['+'] = "ghjm", ['-'] = "gh", ['/'] = "kl",
	['0'] = "abcdefkl", ['1'] = "jm", ['2'] = "abdegh", ['3'] = "abcdh", ['4'] = "bcfgh",
	['5'] = "acdfgh", ['6'] = "acdefgh", ['7'] = "abc", ['8'] = "abcdefgh", ['9'] = "abcdfgh",
	[':'] = "ad", [';'] = "al", ['<'] = "dkl", ['='] = "dgh", ['>'] = "din", ['?'] = "abhm",
	['@'] = "abdefhj", ['A'] = "abcefgh", ['B'] = "abcdhjm", ['C'] = "adef", ['D'] = "abcdjm",
	['E'] = "adefg", ['F'] = "aefg", ['G'] = "acdefh", ['H'] = "bcefgh", ['I'] = "adjm",
	['J'] = "bcde", ['K'] = "efgkn", ['L'] = "def", ['M'] = "bcefik", ['N'] = "bcefin",
	['O'] = "abcdef", ['P'] = "abefgh", ['Q'] = "abcdefn", ['R'] = "abefghn", ['S'] = "acdfgh",
	['T'] = "ajm", ['U'] = "bcdef", ['V'] = "efkl", ['W'] = "bcefln", ['X'] = "ikln",
	['Y'] = "ikm", ['Z'] = "adkl", ['['] = "adef", ['\\'] = "in", [']'] = "abcd",
	['^'] = "ln", ['_'] = "d",
};

unsigned int font_segments(char32_t character)
{
	const char *shape = character < COUNT(shapes) ? shapes[character] : NULL;
	unsigned int segments = 0;

	while (shape && *shape)
		segments |= 1U << (*shape++ - 'a');
	return segments;
}

/* A terminal shows segments as the dots that they pass through. */
void segment_dots(unsigned int segments, unsigned char columns[COLUMNS])
{
	const int steps = 12;

	memset(columns, 0, COLUMNS);
	for (int i = 0; i < SEGMENTS; i++) {
		const struct stroke *s = &strokes[i];
		bool diagonal = s->x0 != s->x1 && s->y0 != s->y1;

		for (int t = 0; segments >> i & 1 && t <= steps; t += diagonal ? steps / 3 : 1) {
			int x = (s->x0 * (steps - t) + s->x1 * t + steps / 2) / steps;
			int y = (s->y0 * (steps - t) + s->y1 * t + steps / 2) / steps;

			columns[x] |= 1 << y;
		}
	}
}
