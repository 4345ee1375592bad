// SPDX-License-Identifier: GPL-2.0
/*
 * Glyphs for the characters that some ROM lacks and no look-alike covers. No
 * two have the same picture. "make font-sheet" draws them for the manual.
 */

#include <linux/bits.h>
#include <linux/kernel.h>
#include <linux/string.h>

#include "table.h"
#include "text.h"

#define BAND	8

/* Each name is a picture of its own five bits. */
enum {
	_____, ____X, ___X_, ___XX, __X__, __X_X, __XX_, __XXX,
	_X___, _X__X, _X_X_, _X_XX, _XX__, _XX_X, _XXX_, _XXXX,
	X____, X___X, X__X_, X__XX, X_X__, X_X_X, X_XX_, X_XXX,
	XX___, XX__X, XX_X_, XX_XX, XXX__, XXX_X, XXXX_, XXXXX,
};

/* A band is up to eight characters, and their pictures side by side. All are sorted. */
static const struct band {
	const u16 *chars;
	u8 rows[VFD_GLYPH_ROWS][BAND];
} bands[] = {
	/* ASCII and Latin-1 */
	{ L"`~¡¢£¤¥¦", {
		{ X____, _____, __X__, __X__, __XXX, _____, X___X, __X__ },
		{ _X___, _____, _____, _XXXX, _X___, X___X, _X_X_, __X__ },
		{ __X__, _X___, __X__, X_X__, _X___, _XXX_, __X__, __X__ },
		{ _____, X_X_X, __X__, X_X__, XXX__, _X_X_, XXXXX, _____ },
		{ _____, ___X_, __X__, X_X__, _X___, _XXX_, __X__, __X__ },
		{ _____, _____, __X__, _XXXX, _X__X, X___X, XXXXX, __X__ },
		{ _____, _____, __X__, __X__, XXXXX, _____, __X__, __X__ },
	} },
	{ L"§¨©ª«¬®¯", {
		{ _XXXX, _X_X_, _XXX_, _XXX_, _____, _____, _XXX_, XXXXX },
		{ X____, _____, X___X, X__X_, _____, _____, X___X, _____ },
		{ _XXX_, _____, X_XXX, X__X_, _X__X, XXXXX, XXX_X, _____ },
		{ X___X, _____, XX__X, _XXXX, X__X_, ____X, XX_XX, _____ },
		{ _XXX_, _____, X_XXX, _____, _X__X, ____X, XXX_X, _____ },
		{ ____X, _____, X___X, XXXXX, _____, _____, XX_XX, _____ },
		{ XXXX_, _____, _XXX_, _____, _____, _____, _XXX_, _____ },
	} },
	{ L"°±²³´µ¶·", {
		{ _XX__, __X__, _XX__, XXX__, ____X, _____, _XXXX, _____ },
		{ X__X_, __X__, X__X_, ___X_, ___X_, X__X_, XXX_X, _____ },
		{ X__X_, XXXXX, __X__, _XX__, __X__, X__X_, XXX_X, _____ },
		{ _XX__, __X__, _X___, ___X_, _____, X__X_, _XX_X, __X__ },
		{ _____, __X__, XXXX_, XXX__, _____, XXX_X, __X_X, _____ },
		{ _____, _____, _____, _____, _____, X____, __X_X, _____ },
		{ _____, XXXXX, _____, _____, _____, X____, __X_X, _____ },
	} },
	{ L"¸¹º»¼½¾¿", {
		{ _____, __X__, _XXX_, _____, X____, X____, XX___, __X__ },
		{ _____, _XX__, X___X, _____, X____, X____, _XX__, _____ },
		{ _____, __X__, X___X, X__X_, X____, X_XX_, XX___, __X__ },
		{ _____, _XXX_, _XXX_, _X__X, X_X_X, X___X, _XX_X, _X___ },
		{ __X__, _____, _____, X__X_, __X_X, ___X_, XX_XX, X____ },
		{ ___X_, _____, XXXXX, _____, __XXX, __X__, __XXX, X___X },
		{ _XX__, _____, _____, _____, ____X, __XXX, ____X, _XXX_ },
	} },
	{ L"ÀÁÂÃÄÅÆÇ", {
		{ _X___, ___X_, __X__, _XX_X, _X_X_, _XXX_, _XXXX, _XXXX },
		{ __X__, __X__, _X_X_, X__X_, _____, _X_X_, X_X__, X____ },
		{ _XXX_, _XXX_, _XXX_, _____, _XXX_, _XXX_, X_X__, X____ },
		{ X___X, X___X, X___X, _XXX_, X___X, X___X, XXXX_, X____ },
		{ XXXXX, XXXXX, XXXXX, X___X, XXXXX, XXXXX, X_X__, _XXXX },
		{ X___X, X___X, X___X, XXXXX, X___X, X___X, X_X__, ___X_ },
		{ X___X, X___X, X___X, X___X, X___X, X___X, X_XXX, _XX__ },
	} },
	{ L"ÈÉÊËÌÍÎÏ", {
		{ _X___, ___X_, __X__, _X_X_, _X___, ___X_, __X__, _X_X_ },
		{ __X__, __X__, _X_X_, _____, __X__, __X__, _X_X_, _____ },
		{ XXXXX, XXXXX, XXXXX, XXXXX, _XXX_, _XXX_, _XXX_, _XXX_ },
		{ X____, X____, X____, X____, __X__, __X__, __X__, __X__ },
		{ XXXX_, XXXX_, XXXX_, XXXX_, __X__, __X__, __X__, __X__ },
		{ X____, X____, X____, X____, __X__, __X__, __X__, __X__ },
		{ XXXXX, XXXXX, XXXXX, XXXXX, _XXX_, _XXX_, _XXX_, _XXX_ },
	} },
	{ L"ÐÑÒÓÔÕÖ×", {
		{ _XXX_, _XX_X, _X___, ___X_, __X__, _XX_X, _X_X_, _____ },
		{ _X__X, X__X_, __X__, __X__, _X_X_, X__X_, _____, X___X },
		{ _X__X, _____, _XXX_, _XXX_, _XXX_, _____, _XXX_, _X_X_ },
		{ XXX_X, XX__X, X___X, X___X, X___X, _XXX_, X___X, __X__ },
		{ _X__X, X_X_X, X___X, X___X, X___X, X___X, X___X, _X_X_ },
		{ _X__X, X__XX, X___X, X___X, X___X, X___X, X___X, X___X },
		{ _XXX_, X___X, _XXX_, _XXX_, _XXX_, _XXX_, _XXX_, _____ },
	} },
	{ L"ØÙÚÛÜÝÞß", {
		{ _XX_X, _X___, ___X_, __X__, _X_X_, ___X_, X____, _XX__ },
		{ X__X_, __X__, __X__, _X_X_, _____, __X__, XXXX_, X__X_ },
		{ X__XX, X___X, X___X, X___X, X___X, X___X, X___X, X__X_ },
		{ X_X_X, X___X, X___X, X___X, X___X, _X_X_, X___X, X_XX_ },
		{ XX__X, X___X, X___X, X___X, X___X, __X__, X___X, X___X },
		{ _X__X, X___X, X___X, X___X, X___X, __X__, XXXX_, X___X },
		{ X_XX_, _XXX_, _XXX_, _XXX_, _XXX_, __X__, X____, X_XX_ },
	} },
	{ L"àáâãäåæç", {
		{ _X___, ___X_, __X__, _XX_X, _X_X_, __X__, _____, _____ },
		{ __X__, __X__, _X_X_, X__X_, _____, _X_X_, _____, _XXXX },
		{ _XXX_, _XXX_, _XXX_, _____, _XXX_, __X__, XX_X_, X____ },
		{ ____X, ____X, ____X, _XXXX, ____X, _XXXX, __X_X, X____ },
		{ _XXXX, _XXXX, _XXXX, X___X, _XXXX, X___X, _XXXX, _XXXX },
		{ X___X, X___X, X___X, X__XX, X___X, X__XX, X_X__, ___X_ },
		{ _XXXX, _XXXX, _XXXX, _XX_X, _XXXX, _XX_X, _X_XX, _XX__ },
	} },
	{ L"èéêëìíîï", {
		{ _X___, ___X_, __X__, _X_X_, _X___, ___X_, __X__, _X_X_ },
		{ __X__, __X__, _X_X_, _____, __X__, __X__, _X_X_, _____ },
		{ _XXX_, _XXX_, _XXX_, _XXX_, _____, _____, _____, _____ },
		{ X___X, X___X, X___X, X___X, __X__, __X__, _XX__, _XX__ },
		{ XXXXX, XXXXX, XXXXX, XXXXX, __X__, __X__, __X__, __X__ },
		{ X____, X____, X____, X____, __X__, __X__, __X__, __X__ },
		{ _XXX_, _XXX_, _XXX_, _XXX_, _XXX_, _XXX_, _XXX_, _XXX_ },
	} },
	{ L"ðñòóôõö÷", {
		{ _X_X_, _XX_X, _X___, ___X_, __X__, _XX_X, _____, _____ },
		{ __X__, X__X_, __X__, __X__, _X_X_, X__X_, _X_X_, __X__ },
		{ _X_X_, _____, _____, _____, _____, _____, _____, _____ },
		{ ____X, X_XX_, _XXX_, _XXX_, _XXX_, __XX_, _XXX_, XXXXX },
		{ _XXXX, XX__X, X___X, X___X, X___X, _X__X, X___X, _____ },
		{ X___X, X___X, X___X, X___X, X___X, _X__X, X___X, __X__ },
		{ _XXX_, X___X, _XXX_, _XXX_, _XXX_, __XX_, _XXX_, _____ },
	} },
	{ L"øùúûüýþÿ", {
		{ _____, _X___, ___X_, __X__, _____, ___X_, X____, _X_X_ },
		{ ____X, __X__, __X__, _X_X_, _X_X_, __X__, X____, _____ },
		{ _XXX_, _____, _____, _____, _____, X___X, XXXX_, X___X },
		{ X__XX, X___X, X___X, X___X, X___X, X___X, X___X, X___X },
		{ X_X_X, X___X, X___X, X___X, X___X, _XXXX, XXXX_, _XXXX },
		{ _XXX_, X__XX, X__XX, X__XX, X__XX, ____X, X____, ____X },
		{ X____, _XX_X, _XX_X, _XX_X, _XX_X, _XXX_, X____, _XXX_ },
	} },
	/* Latin Extended-A, and the schwa */
	{ L"ĀāĂăĄąĆć", {
		{ XXXXX, XXXXX, _X_X_, _X_X_, _XXX_, _____, ___X_, ___X_ },
		{ _____, _____, __X__, __X__, X___X, _XXX_, __X__, __X__ },
		{ _XXX_, _XXX_, _____, _XXX_, X___X, ____X, _XXXX, _XXX_ },
		{ X___X, ____X, _XXX_, ____X, XXXXX, _XXXX, X____, X____ },
		{ XXXXX, _XXXX, X___X, _XXXX, X___X, X___X, X____, X____ },
		{ X___X, X___X, XXXXX, X___X, X__X_, _XXXX, X____, X___X },
		{ X___X, _XXXX, X___X, _XXXX, ___XX, ___X_, _XXXX, _XXX_ },
	} },
	{ L"ĈĉĊċČčĎď", {
		{ __X__, __X__, __X__, __X__, _X_X_, _X_X_, _X_X_, __X_X },
		{ _X_X_, _X_X_, _____, _____, __X__, __X__, __X__, __X_X },
		{ _XXXX, _XXX_, _XXXX, _XXX_, _XXXX, _XXX_, XXXX_, __X__ },
		{ X____, X____, X____, X____, X____, X____, X___X, _XX__ },
		{ X____, X____, X____, X____, X____, X____, X___X, X_X__ },
		{ X____, X___X, X____, X___X, X____, X___X, X___X, X_X__ },
		{ _XXXX, _XXX_, _XXXX, _XXX_, _XXXX, _XXX_, XXXX_, _XX__ },
	} },
	{ L"đĒēĔĕĖėĘ", {
		{ ___X_, XXXXX, XXXXX, X___X, X___X, __X__, __X__, XXXXX },
		{ __XXX, _____, _____, _X_X_, _X_X_, _____, _____, X____ },
		{ ___X_, XXXXX, _XXX_, XXXXX, _XXX_, XXXXX, _XXX_, XXXX_ },
		{ _XXX_, X____, X___X, X____, X___X, X____, X___X, X____ },
		{ X__X_, XXXX_, XXXXX, XXXX_, XXXXX, XXXX_, XXXXX, X____ },
		{ X__X_, X____, X____, X____, X____, X____, X____, XXXXX },
		{ _XXX_, XXXXX, _XXX_, XXXXX, _XXX_, XXXXX, _XXX_, ___X_ },
	} },
	{ L"ęĚěĜĝĞğĠ", {
		{ _____, _X_X_, _X_X_, __X__, __X__, _X_X_, _X_X_, __X__ },
		{ _XXX_, __X__, __X__, _X_X_, _X_X_, __X__, __X__, _____ },
		{ X___X, XXXXX, _XXX_, _XXXX, _XXXX, _XXXX, _XXXX, _XXXX },
		{ XXXXX, X____, X___X, X____, X___X, X____, X___X, X____ },
		{ X____, XXXX_, XXXXX, X__XX, _XXXX, X__XX, _XXXX, X__XX },
		{ _XXX_, X____, X____, X___X, ____X, X___X, ____X, X___X },
		{ ___XX, XXXXX, _XXX_, _XXXX, _XXX_, _XXXX, _XXX_, _XXXX },
	} },
	{ L"ġĢģĤĥĦħĨ", {
		{ __X__, _XXXX, ___X_, __X__, ___X_, _X_X_, _X___, _XX_X },
		{ _____, X____, __X__, _X_X_, X_X_X, XXXXX, XXXX_, X__X_ },
		{ _XXXX, X__XX, _XXXX, _____, X____, _X_X_, _X___, _____ },
		{ X___X, X___X, X___X, X___X, X_XX_, _XXX_, _XXX_, _XXX_ },
		{ _XXXX, _XXXX, _XXXX, XXXXX, XX__X, _X_X_, _X__X, __X__ },
		{ ____X, __X__, ____X, X___X, X___X, _X_X_, _X__X, __X__ },
		{ _XXX_, _X___, _XXX_, X___X, X___X, _X_X_, _X__X, _XXX_ },
	} },
	{ L"ĩĪīĬĭĮįİ", {
		{ _XX_X, XXXXX, XXXXX, _X_X_, _X_X_, _XXX_, __X__, __X__ },
		{ X__X_, _____, _____, __X__, __X__, __X__, _____, _____ },
		{ _____, _XXX_, _____, _XXX_, _____, __X__, _XX__, _XXX_ },
		{ _XX__, __X__, _XX__, __X__, _XX__, __X__, __X__, __X__ },
		{ __X__, __X__, __X__, __X__, __X__, _XXX_, _XXX_, __X__ },
		{ __X__, __X__, __X__, __X__, __X__, __X__, __X__, __X__ },
		{ _XXX_, _XXX_, _XXX_, _XXX_, _XXX_, __XX_, __XX_, _XXX_ },
	} },
	{ L"ıĲĳĴĵĶķĸ", {
		{ _____, X___X, _X__X, __X__, __X__, X___X, X____, _____ },
		{ _____, X___X, _____, _X_X_, _X_X_, X__X_, X__X_, _____ },
		{ _XX__, X___X, _X__X, __XXX, _____, XXX__, XXX__, X__X_ },
		{ __X__, X___X, _X__X, ___X_, ___X_, X__X_, X__X_, X_X__ },
		{ __X__, ____X, _X__X, ___X_, ___X_, X___X, X___X, XX___ },
		{ __X__, _X__X, ____X, X__X_, X__X_, __X__, __X__, X_X__ },
		{ _XXX_, __XX_, __XX_, _XX__, _XX__, _X___, _X___, X__X_ },
	} },
	{ L"ĹĺĻļĽľĿŀ", {
		{ ___X_, ___X_, X____, _XX__, X__X_, XX__X, X____, XX___ },
		{ X_X__, __X__, X____, __X__, X__X_, _X__X, X____, _X___ },
		{ X____, _____, X____, __X__, X_X__, _X_X_, X____, _X___ },
		{ X____, _XX__, X____, _XXX_, X____, _X___, X__X_, _X__X },
		{ X____, __X__, XXXXX, _____, X____, _X___, X____, _X___ },
		{ X____, __X__, __X__, __X__, X____, _X___, X____, _X___ },
		{ XXXXX, _XXX_, _X___, _X___, XXXXX, XXX__, XXXXX, XXX__ },
	} },
	{ L"ŁłŃńŅņŇň", {
		{ _X___, _XX__, ___X_, ___X_, X___X, _____, _X_X_, _X_X_ },
		{ _X___, __X__, __X__, __X__, XX__X, X_XX_, __X__, __X__ },
		{ _X_X_, __XX_, X___X, X_XX_, X_X_X, XX__X, X___X, X_XX_ },
		{ _XX__, __X__, XX__X, XX__X, X__XX, X___X, XX__X, XX__X },
		{ XX___, _XX__, X_X_X, X___X, X___X, X___X, X_X_X, X___X },
		{ _X___, __X__, X__XX, X___X, __X__, __X__, X__XX, X___X },
		{ _XXXX, _XXX_, X___X, X___X, _X___, _X___, X___X, X___X },
	} },
	{ L"ŉŊŋŌōŎŏŐ", {
		{ X____, X___X, _____, XXXXX, XXXXX, _X_X_, _X_X_, _X__X },
		{ X____, XX__X, X_XX_, _____, _____, __X__, __X__, X__X_ },
		{ __XX_, X_X_X, XX__X, _XXX_, _____, _XXX_, _____, _____ },
		{ _X__X, X__XX, X___X, X___X, _XXX_, X___X, _XXX_, _XXX_ },
		{ _X__X, X___X, X___X, X___X, X___X, X___X, X___X, X___X },
		{ _X__X, ____X, ____X, X___X, X___X, X___X, X___X, X___X },
		{ _X__X, __XX_, __XX_, _XXX_, _XXX_, _XXX_, _XXX_, _XXX_ },
	} },
	{ L"őŒœŔŕŖŗŘ", {
		{ _X__X, _XXXX, _____, ___X_, ___X_, XXXX_, _____, _X_X_ },
		{ X__X_, X_X__, _____, __X__, __X__, X___X, X_XX_, __X__ },
		{ _____, X_X__, _X_X_, XXXX_, X_XX_, XXXX_, XX__X, XXXX_ },
		{ __XX_, X_XXX, X_X_X, X___X, XX__X, X__X_, X____, X___X },
		{ _X__X, X_X__, X_XXX, XXXX_, X____, X___X, X____, XXXX_ },
		{ _X__X, X_X__, X_X__, X__X_, X____, __X__, __X__, X__X_ },
		{ __XX_, _XXXX, _X_XX, X___X, X____, _X___, _X___, X___X },
	} },
	{ L"řŚśŜŝŞşŠ", {
		{ _X_X_, ___X_, ___X_, __X__, __X__, _XXXX, _____, _X_X_ },
		{ __X__, __X__, __X__, _X_X_, _X_X_, X____, _XXX_, __X__ },
		{ X_XX_, _XXXX, _XXX_, _XXXX, _XXX_, _XXX_, X____, _XXXX },
		{ XX__X, X____, X____, X____, X____, ____X, _XX__, X____ },
		{ X____, _XXX_, _XX__, _XXX_, _XX__, XXXX_, ___X_, _XXX_ },
		{ X____, ____X, ___X_, ____X, ___X_, __X__, XXX__, ____X },
		{ X____, XXXX_, XXX__, XXXX_, XXX__, _XX__, _X___, XXXX_ },
	} },
	{ L"šŢţŤťŦŧŨ", {
		{ _X_X_, XXXXX, _X___, _X_X_, _X__X, XXXXX, _X___, _XX_X },
		{ __X__, __X__, XXX__, __X__, _X__X, __X__, XXXX_, X_XX_ },
		{ _XXX_, __X__, _X___, XXXXX, XXX__, __X__, _X___, _____ },
		{ X____, __X__, _X__X, __X__, _X___, _XXX_, XXX__, X___X },
		{ _XX__, __X__, __XX_, __X__, _X___, __X__, _X___, X___X },
		{ ___X_, ___X_, __X__, __X__, _X__X, __X__, _X__X, X___X },
		{ XXX__, _XX__, _XX__, __X__, __XX_, __X__, __XX_, _XXX_ },
	} },
	{ L"ũŪūŬŭŮůŰ", {
		{ _XX_X, XXXXX, XXXXX, X___X, X___X, __X__, __X__, __X_X },
		{ X_XX_, _____, _____, _XXX_, _XXX_, _X_X_, _X_X_, _X_X_ },
		{ _____, X___X, X___X, _____, _____, X_X_X, __X__, _____ },
		{ X___X, X___X, X___X, X___X, X___X, X___X, X___X, X___X },
		{ X___X, X___X, X___X, X___X, X___X, X___X, X___X, X___X },
		{ X__XX, X___X, X__XX, X___X, X__XX, X___X, X__XX, X___X },
		{ _XX_X, _XXX_, _XX_X, _XXX_, _XX_X, _XXX_, _XX_X, _XXX_ },
	} },
	{ L"űŲųŴŵŶŷŸ", {
		{ _X__X, X___X, _____, __X__, __X__, __X__, __X__, _X_X_ },
		{ X__X_, X___X, X___X, _X_X_, _X_X_, _X_X_, _X_X_, _____ },
		{ _____, X___X, X___X, _____, _____, _____, _____, X___X },
		{ X___X, X___X, X__XX, X___X, X___X, X___X, X___X, _X_X_ },
		{ X___X, _XXX_, _XX_X, X_X_X, X_X_X, _X_X_, _XXXX, __X__ },
		{ X__XX, __X__, ___X_, XX_XX, X_X_X, __X__, ____X, __X__ },
		{ _XX_X, __XX_, ___XX, X___X, _X_X_, __X__, _XXX_, __X__ },
	} },
	{ L"ŹźŻżŽžſƏ", {
		{ ___X_, ___X_, __X__, __X__, _X_X_, _X_X_, __XX_, _XXX_ },
		{ __X__, __X__, _____, _____, __X__, __X__, _X__X, X___X },
		{ XXXXX, XXXX_, XXXXX, XXXX_, XXXXX, XXXX_, _X___, ____X },
		{ ___X_, ___X_, ___X_, ___X_, ___X_, ___X_, XX___, XXXXX },
		{ __X__, _XX__, __X__, _XX__, __X__, _XX__, _X___, X___X },
		{ _X___, X____, _X___, X____, _X___, X____, _X___, X___X },
		{ XXXXX, XXXX_, XXXXX, XXXX_, XXXXX, XXXX_, _X___, _XXX_ },
	} },
	{ L"ə", {
		{ _____ },
		{ _____ },
		{ _XXX_ },
		{ ____X },
		{ XXXXX },
		{ X___X },
		{ _XXX_ },
	} },
	/* Greek */
	{ L"ΆΈΉΊΎΏΐΔ", {
		{ X_XX_, X_XXX, X_X_X, X_XXX, X_X_X, X____, ___X_, __X__ },
		{ XX__X, X_X__, X_X_X, X__X_, X_X_X, X_XX_, X_X_X, __X__ },
		{ _X__X, __X__, __X_X, ___X_, __X_X, _X__X, _____, _X_X_ },
		{ _X__X, __XXX, __XXX, ___X_, ___X_, _X__X, _X___, _X_X_ },
		{ _XXXX, __X__, __X_X, ___X_, ___X_, _X__X, _X___, X___X },
		{ _X__X, __X__, __X_X, ___X_, ___X_, __XX_, _X__X, X___X },
		{ _X__X, __XXX, __X_X, __XXX, ___X_, _XXXX, __XX_, XXXXX },
	} },
	{ L"ΘΛΞΣΨΩάέ", {
		{ _XXX_, __X__, XXXXX, XXXXX, X_X_X, _XXX_, ___X_, ___X_ },
		{ X___X, __X__, _____, X____, X_X_X, X___X, __X__, __X__ },
		{ X___X, _X_X_, _____, _X___, X_X_X, X___X, _XX_X, _XXXX },
		{ XXXXX, _X_X_, _XXX_, __X__, _XXX_, X___X, X__X_, X____ },
		{ X___X, X___X, _____, _X___, __X__, _X_X_, X__X_, _XXX_ },
		{ X___X, X___X, _____, X____, __X__, _X_X_, X__X_, X____ },
		{ _XXX_, X___X, XXXXX, XXXXX, __X__, XX_XX, _XX_X, _XXXX },
	} },
	{ L"ήίΰαβγδε", {
		{ ___X_, ___X_, ___X_, _____, _XX__, _____, _XXXX, _____ },
		{ __X__, __X__, X_X_X, _____, X__X_, _____, _X___, _____ },
		{ X_XX_, _____, _____, _XX_X, XXX__, X___X, __X__, _XXXX },
		{ XX__X, _X___, X__X_, X__X_, X__X_, _X_X_, _XXX_, X____ },
		{ X___X, _X___, X___X, X__X_, X__X_, __X__, X___X, _XXX_ },
		{ X___X, _X__X, X___X, X__X_, XXX__, _X_X_, X___X, X____ },
		{ ____X, __XX_, _XXX_, _XX_X, X____, __X__, _XXX_, _XXXX },
	} },
	{ L"ζηθιλξπρ", {
		{ XXXXX, _____, __XX_, _____, XX___, _XXXX, _____, _____ },
		{ __X__, _____, _X__X, _____, __X__, X____, _____, _____ },
		{ _X___, X_XX_, _X__X, _X___, __X__, _XXX_, XXXXX, _XXX_ },
		{ X____, XX__X, _XXXX, _X___, _X_X_, X____, _X_X_, X___X },
		{ _XXX_, X___X, _X__X, _X___, _X_X_, _XXX_, _X_X_, X___X },
		{ ____X, X___X, _X__X, _X__X, X___X, ____X, _X_X_, XXXX_ },
		{ __XX_, ____X, __XX_, __XX_, X___X, __XX_, _X__X, X____ },
	} },
	{ L"ςστυφχψω", {
		{ _____, _____, _____, _____, _____, _____, _____, _____ },
		{ _XXXX, _____, _____, _____, _____, XX__X, _____, _____ },
		{ X____, _XXXX, XXXXX, X__X_, X_XX_, _X_X_, X_X_X, _X_X_ },
		{ X____, X__X_, __X__, X___X, X_X_X, __X__, X_X_X, X___X },
		{ _XXX_, X___X, __X__, X___X, X_X_X, __X__, _XXX_, X_X_X },
		{ ____X, X___X, __X__, X___X, _XXX_, _X_X_, __X__, X_X_X },
		{ __XX_, _XXX_, ___XX, _XXX_, __X__, X__XX, __X__, _X_X_ },
	} },
	{ L"ϋύώ", {
		{ _X_X_, ___X_, ___X_ },
		{ _____, __X__, __X__ },
		{ X__X_, X__X_, _____ },
		{ X___X, X___X, _X_X_ },
		{ X___X, X___X, X___X },
		{ X___X, X___X, X_X_X },
		{ _XXX_, _XXX_, _X_X_ },
	} },
	/* Cyrillic */
	{ L"ЂЃЄЉЊЋЌЍ", {
		{ XXXX_, ___X_, _XXX_, XXX__, X_X__, XXXX_, ___X_, _X___ },
		{ _X___, __X__, X___X, _XX__, X_X__, _X___, __X__, __X__ },
		{ _X___, XXXXX, X____, X_X__, X_X__, _X___, X___X, X___X },
		{ _XXX_, X____, XXXX_, X_XX_, XXXX_, _XXX_, X__X_, X__XX },
		{ _X__X, X____, X____, X_X_X, X_X_X, _X__X, XXX__, X_X_X },
		{ _X__X, X____, X___X, X_X_X, X_X_X, _X__X, X__X_, XX__X },
		{ _X_X_, X____, _XXX_, X_XX_, X_XX_, _X__X, X___X, X___X },
	} },
	{ L"ЎЏБГДЖЗИ", {
		{ _X_X_, X___X, XXXXX, XXXXX, __XX_, X_X_X, XXXX_, X___X },
		{ __X__, X___X, X____, X____, _X_X_, X_X_X, ____X, X___X },
		{ X___X, X___X, X____, X____, _X_X_, _XXX_, ____X, X__XX },
		{ X___X, X___X, XXXX_, X____, _X_X_, __X__, _XXX_, X_X_X },
		{ _XXXX, X___X, X___X, X____, _X_X_, _XXX_, ____X, XX__X },
		{ ____X, XXXXX, X___X, X____, XXXXX, X_X_X, ____X, X___X },
		{ _XXX_, __X__, XXXX_, X____, X___X, X_X_X, XXXX_, X___X },
	} },
	{ L"ЙЛПУФЦЧШ", {
		{ _X_X_, __XXX, XXXXX, X___X, __X__, X__X_, X___X, X_X_X },
		{ __X__, _X__X, X___X, X___X, _XXX_, X__X_, X___X, X_X_X },
		{ X___X, _X__X, X___X, X___X, X_X_X, X__X_, X___X, X_X_X },
		{ X__XX, _X__X, X___X, _XXXX, X_X_X, X__X_, _XXXX, X_X_X },
		{ X_X_X, _X__X, X___X, ____X, X_X_X, X__X_, ____X, X_X_X },
		{ XX__X, _X__X, X___X, X___X, _XXX_, XXXXX, ____X, X_X_X },
		{ X___X, X___X, X___X, _XXX_, __X__, ____X, ____X, XXXXX },
	} },
	{ L"ЩЪЫЬЭЮЯб", {
		{ X_X_X, XX___, X___X, X____, _XXX_, X__X_, _XXXX, __XXX },
		{ X_X_X, _X___, X___X, X____, X___X, X_X_X, X___X, _X___ },
		{ X_X_X, _X___, X___X, X____, ____X, X_X_X, X___X, X____ },
		{ X_X_X, _XXX_, XX__X, XXXX_, _XXXX, XXX_X, _XXXX, XXXX_ },
		{ X_X_X, _X__X, X_X_X, X___X, ____X, X_X_X, __X_X, X___X },
		{ XXXXX, _X__X, X_X_X, X___X, X___X, X_X_X, _X__X, X___X },
		{ ____X, _XXX_, XX__X, XXXX_, _XXX_, X__X_, X___X, _XXX_ },
	} },
	{ L"вгджзийл", {
		{ _____, _____, _____, _____, _____, _____, _XXX_, _____ },
		{ _____, _____, _____, _____, _____, _____, _____, _____ },
		{ XXXX_, XXXXX, __XX_, X_X_X, XXXX_, X___X, X___X, __XXX },
		{ X___X, X____, _X_X_, X_X_X, ____X, X__XX, X__XX, _X__X },
		{ XXXX_, X____, _X_X_, _XXX_, __XX_, X_X_X, X_X_X, _X__X },
		{ X___X, X____, XXXXX, X_X_X, ____X, XX__X, XX__X, _X__X },
		{ XXXX_, X____, X___X, X_X_X, XXXX_, X___X, X___X, X___X },
	} },
	{ L"мнптфцчш", {
		{ _____, _____, _____, _____, _____, _____, _____, _____ },
		{ _____, _____, _____, _____, __X__, _____, _____, _____ },
		{ X___X, X___X, XXXXX, XXXXX, _XXX_, X__X_, X___X, X_X_X },
		{ XX_XX, X___X, X___X, __X__, X_X_X, X__X_, X___X, X_X_X },
		{ X_X_X, XXXXX, X___X, __X__, X_X_X, X__X_, _XXXX, X_X_X },
		{ X___X, X___X, X___X, __X__, _XXX_, XXXXX, ____X, X_X_X },
		{ X___X, X___X, X___X, __X__, __X__, ____X, ____X, XXXXX },
	} },
	{ L"щъыьэюяђ", {
		{ _____, _____, _____, _____, _____, _____, _____, _X___ },
		{ _____, _____, _____, _____, _____, _____, _____, XXXX_ },
		{ X_X_X, XX___, X___X, X____, XXXX_, X__X_, _XXXX, _X___ },
		{ X_X_X, _X___, X___X, X____, ____X, X_X_X, X___X, _XXX_ },
		{ X_X_X, _XXX_, XX__X, XXXX_, _XXXX, XXX_X, _XXXX, _X__X },
		{ XXXXX, _X__X, X_X_X, X___X, ____X, X_X_X, _X__X, _X__X },
		{ ____X, _XXX_, XX__X, XXXX_, XXXX_, X__X_, X___X, ___X_ },
	} },
	{ L"ѓєљњќѝўџ", {
		{ ___X_, _____, _____, _____, ___X_, _X___, _X_X_, _____ },
		{ __X__, _____, _____, _____, __X__, __X__, __X__, _____ },
		{ _____, _XXXX, _XX__, X_X__, _____, _____, _____, X___X },
		{ XXXX_, X____, X_X__, X_X__, X__X_, X__XX, X___X, X___X },
		{ X____, XXXX_, X_XX_, XXXX_, XXX__, X_X_X, _XXXX, X___X },
		{ X____, X____, X_X_X, X_X_X, X_X__, XX__X, ____X, XXXXX },
		{ X____, _XXXX, X_XX_, X_XX_, X__X_, X___X, _XXX_, __X__ },
	} },
	{ L"Ґґ", {
		{ ____X, _____ },
		{ XXXXX, ____X },
		{ X____, XXXXX },
		{ X____, X____ },
		{ X____, X____ },
		{ X____, X____ },
		{ X____, X____ },
	} },
	/* Signs, arrows and media keys */
	{ L"†•€₽←↑→↓", {
		{ __X__, _____, __XXX, _XXX_, _____, __X__, _____, __X__ },
		{ XXXXX, _____, _X___, _X__X, __X__, _XXX_, __X__, __X__ },
		{ __X__, _XXX_, XXXX_, _X__X, _X___, X_X_X, ___X_, __X__ },
		{ __X__, _XXX_, _X___, XXXX_, XXXXX, __X__, XXXXX, __X__ },
		{ __X__, _XXX_, XXXX_, _X___, _X___, __X__, ___X_, X_X_X },
		{ __X__, _____, _X___, XXXX_, __X__, __X__, __X__, _XXX_ },
		{ _____, _____, __XXX, _X___, _____, __X__, _____, __X__ },
	} },
	{ L"↔↕↖↗↘↙⌂⏏", {
		{ _X___, __X__, _____, _____, _____, _____, __X__, _____ },
		{ XXXXX, _XXX_, XXXX_, _XXXX, X____, ____X, _XXX_, __X__ },
		{ _X___, X_X_X, XX___, ___XX, _X__X, X__X_, XXXXX, _XXX_ },
		{ _____, __X__, X_X__, __X_X, __X_X, X_X__, X___X, XXXXX },
		{ ___X_, X_X_X, X__X_, _X__X, ___XX, XX___, X___X, _____ },
		{ XXXXX, _XXX_, ____X, X____, _XXXX, XXXX_, X_X_X, XXXXX },
		{ ___X_, __X__, _____, _____, _____, _____, X_X_X, _____ },
	} },
	{ L"⏩⏪⏭⏮⏯⏰⏸", {
		{ _____, _____, _____, _____, X____, X___X, _____ },
		{ X_X__, __X_X, X___X, X___X, XX___, _XXX_, XX_XX },
		{ _X_X_, _X_X_, XX__X, X__XX, XXX__, X_X_X, XX_XX },
		{ __X_X, X_X__, XXX_X, X_XXX, XX___, X_XXX, XX_XX },
		{ _X_X_, _X_X_, XX__X, X__XX, X_X_X, X___X, XX_XX },
		{ X_X__, __X_X, X___X, X___X, __X_X, _XXX_, XX_XX },
		{ _____, _____, _____, _____, __X_X, X___X, _____ },
	} },
	/* Bar graphs */
	{ L"▀▁▂▃▅▆▇█", {
		{ XXXXX, _____, _____, _____, _____, _____, _____, XXXXX },
		{ XXXXX, _____, _____, _____, _____, _____, XXXXX, XXXXX },
		{ XXXXX, _____, _____, _____, _____, XXXXX, XXXXX, XXXXX },
		{ _____, _____, _____, _____, XXXXX, XXXXX, XXXXX, XXXXX },
		{ _____, _____, _____, XXXXX, XXXXX, XXXXX, XXXXX, XXXXX },
		{ _____, _____, XXXXX, XXXXX, XXXXX, XXXXX, XXXXX, XXXXX },
		{ _____, XXXXX, XXXXX, XXXXX, XXXXX, XXXXX, XXXXX, XXXXX },
	} },
	{ L"▊▋▍▎▐░▒▓", {
		{ XXXX_, XXX__, XX___, X____, ___XX, X___X, X_X_X, XXXXX },
		{ XXXX_, XXX__, XX___, X____, ___XX, __X__, _X_X_, X_X_X },
		{ XXXX_, XXX__, XX___, X____, ___XX, _____, X_X_X, XXXXX },
		{ XXXX_, XXX__, XX___, X____, ___XX, X___X, _X_X_, _X_X_ },
		{ XXXX_, XXX__, XX___, X____, ___XX, __X__, X_X_X, XXXXX },
		{ XXXX_, XXX__, XX___, X____, ___XX, _____, _X_X_, X_X_X },
		{ XXXX_, XXX__, XX___, X____, ___XX, X___X, X_X_X, XXXXX },
	} },
	/* Shapes, weather and music */
	{ L"■□▲▶▼◀○●", {
		{ _____, _____, _____, _X___, _____, ___X_, _____, _____ },
		{ XXXXX, XXXXX, __X__, _XX__, XXXXX, __XX_, _XXX_, _XXX_ },
		{ XXXXX, X___X, __X__, _XXX_, _XXX_, _XXX_, X___X, XXXXX },
		{ XXXXX, X___X, _XXX_, _XXXX, _XXX_, XXXX_, X___X, XXXXX },
		{ XXXXX, X___X, _XXX_, _XXX_, __X__, _XXX_, X___X, XXXXX },
		{ XXXXX, XXXXX, XXXXX, _XX__, __X__, __XX_, _XXX_, _XXX_ },
		{ _____, _____, _____, _X___, _____, ___X_, _____, _____ },
	} },
	{ L"◐◑☀☁☂★☎☹", {
		{ _____, _____, __X__, _____, __X__, __X__, _____, _____ },
		{ _XXX_, _XXX_, X_X_X, _____, _XXX_, __X__, XXXXX, _X_X_ },
		{ XXX_X, X_XXX, _XXX_, _XX__, XXXXX, XXXXX, X_X_X, _X_X_ },
		{ XXX_X, X_XXX, XX_XX, XXXX_, __X__, _XXX_, __X__, _____ },
		{ XXX_X, X_XXX, _XXX_, XXXXX, __X__, _XXX_, _XXX_, _XXX_ },
		{ _XXX_, _XXX_, X_X_X, XXXXX, X_X__, X___X, XX_XX, X___X },
		{ _____, _____, __X__, _____, _X___, _____, XXXXX, _____ },
	} },
	{ L"☺☽☾♥♪♫⚡✉", {
		{ _____, XXX__, __XXX, _____, __X__, _XXXX, ___X_, _____ },
		{ _X_X_, __XX_, _XX__, _X_X_, __XX_, _X__X, __X__, XXXXX },
		{ _X_X_, ___XX, XX___, XXXXX, __X_X, _XXXX, _X___, XX_XX },
		{ _____, ___XX, XX___, XXXXX, __X__, _X__X, XXXXX, X_X_X },
		{ X___X, ___XX, XX___, _XXX_, _XX__, _X__X, ___X_, X___X },
		{ _XXX_, __XX_, _XX__, __X__, XXX__, XX_XX, __X__, XXXXX },
		{ _____, XXX__, __XXX, _____, XX___, XX_XX, _X___, _____ },
	} },
	{ L"✓✗❄〓", {
		{ _____, _____, _____, XXXXX },
		{ ____X, XX_XX, X_X_X, XXXXX },
		{ ____X, _XXX_, _XXX_, _____ },
		{ ___X_, __X__, XXXXX, _____ },
		{ X_X__, _XXX_, _XXX_, _____ },
		{ _X___, XX_XX, X_X_X, XXXXX },
		{ _____, _____, _____, XXXXX },
	} },
	/* Emoji */
	{ L"🌡👍👎💡💧💨🔁🔇", {
		{ __X__, ___X_, X_XX_, _XXX_, __X__, ___X_, ___X_, X__X_ },
		{ _X_X_, __XX_, X_XXX, X___X, __X__, ____X, XXXXX, _XXX_ },
		{ _X_X_, __X__, X_XXX, X___X, _XXX_, XXXX_, X__X_, XXXX_ },
		{ _XXX_, X_XXX, X_XXX, X___X, _XXX_, _____, X___X, XXXX_ },
		{ XXXXX, X_XXX, __X__, _X_X_, XXXXX, XXXX_, _X__X, XXXX_ },
		{ XXXXX, X_XXX, __XX_, _XXX_, XXXXX, ____X, XXXXX, __XXX },
		{ _XXX_, X_XX_, ___X_, _XXX_, _XXX_, ___X_, _X___, ___XX },
	} },
	{ L"🔊🔑🔒🔓🔔🚪", {
		{ __X__, _XXX_, _XXX_, _XXX_, __X__, XXXXX },
		{ _XX_X, _X_X_, X___X, X___X, _XXX_, X___X },
		{ XXX__, _XXX_, X___X, X____, _XXX_, X___X },
		{ XXX_X, __X__, XXXXX, X____, _XXX_, X__XX },
		{ XXX__, __XX_, XX_XX, XXXXX, XXXXX, X___X },
		{ _XX_X, __X__, XX_XX, XX_XX, _____, X___X },
		{ __X__, __XX_, XXXXX, XXXXX, __X__, XXXXX },
	} },
};

/* Set row @row, 0 on top, from the five low bits of @dots, bit 4 leftmost. */
void vfd_glyph_set_row(u8 columns[VFD_GLYPH_COLUMNS], unsigned int row, u8 dots)
{
	unsigned int column;

	for (column = 0; column < VFD_GLYPH_COLUMNS; column++) {
		columns[column] &= ~BIT(row);
		if (dots & (X____ >> column))
			columns[column] |= BIT(row);
	}
}

/* A band stands for all characters from its first to just before the next band's first. */
static int compare_band(const void *ch, const void *entry)
{
	const struct band *band = entry, *next = band + 1;

	if (vfd_compare_string(ch, band) < 0)
		return -1;
	return next < bands + ARRAY_SIZE(bands) && vfd_compare_string(ch, next) >= 0;
}

/* Whether the font has exactly @ch. If so, it is drawn into @columns, which may be NULL. */
bool vfd_font_draw(u32 ch, u8 *columns)
{
	const struct band *band = vfd_find(bands, &ch, compare_band);
	unsigned int i, row;
	const u16 *at;

	if (!band)
		return false;

	for (at = band->chars, i = 0; *at; i++) {
		if (vfd_table_next(&at) != ch)
			continue;
		if (!columns)
			return true;

		memset(columns, 0, VFD_GLYPH_COLUMNS);
		for (row = 0; row < VFD_GLYPH_ROWS; row++)
			vfd_glyph_set_row(columns, row, band->rows[row][i]);
		return true;
	}
	return false;
}
