// SPDX-License-Identifier: GPL-2.0
/* The best that a tube can do for one character. */

#include <linux/bits.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "text.h"

#define MOST_FORMS	4	/* a letter with three marks, with two, with one and with none */

/*
 * Draw exactly @ch in the font that suits the tube: five columns of dots, or the
 * segments as two bytes, the low one first. Returns false if the font lacks it.
 */
bool vfd_draw(const struct vfd_model *model, u32 ch, u8 picture[VFD_GLYPH_COLUMNS])
{
	u16 segments;

	if (model->face == VFD_FACE_DOTS)
		return vfd_font_draw(ch, picture);

	segments = vfd_segments_draw(ch);
	memset(picture, 0, VFD_GLYPH_COLUMNS);
	picture[0] = segments;
	picture[1] = segments >> 8;
	return segments;
}

/* A segment tube spells foreign words out, where a look-alike letter would be read as Latin. */
static u32 alike(const struct vfd_model *model, u32 ch)
{
	return vfd_look_alike(ch, model->face == VFD_FACE_DOTS);
}

/* These fill cell @part of @look with exactly @ch, if that can be done. */
static bool from_rom(const struct vfd_model *model, u32 ch, struct vfd_look *look,
		     unsigned int part)
{
	int code = ch ? vfd_rom_code(model, ch) : -1;

	look->chars[part] = ch;
	look->codes[part] = max(code, 0);
	return code >= 0;
}

static bool from_font(const struct vfd_model *model, u32 ch, struct vfd_look *look,
		      unsigned int part)
{
	if (model->face == VFD_FACE_DOTS ? !vfd_font_draw(ch, NULL) : !vfd_segments_draw(ch))
		return false;
	look->chars[part] = ch;
	look->drawn |= BIT(part);
	return true;
}

/* Fill the cell with @ch or its look-alike, from the ROM or else the font. */
static bool show_alike(const struct vfd_model *model, u32 ch, bool may_draw, struct vfd_look *look,
		       unsigned int part)
{
	u32 other;

	if (from_rom(model, ch, look, part))
		return true;
	other = alike(model, ch);
	if (from_rom(model, other, look, part))
		return true;
	if (!may_draw)
		return false;
	return from_font(model, ch, look, part) || from_font(model, other, look, part);
}

/* Where the small letter cannot be shown, the ROM's capital will do. */
static bool show_in_one_cell(const struct vfd_model *model, u32 ch, bool may_draw,
			     struct vfd_look *look, unsigned int part)
{
	u32 capital;

	if (show_alike(model, ch, may_draw, look, part))
		return true;
	capital = vfd_capital(ch);
	return capital != ch && show_alike(model, capital, false, look, part);
}

static bool spell_out(const struct vfd_model *model, u32 ch, bool may_draw, struct vfd_look *look)
{
	u32 spelling[VFD_LOOK_MAX], again[VFD_LOOK_MAX];
	unsigned int i, len = vfd_spell(ch, spelling);

	for (i = 0; i < len; i++) {
		if (show_in_one_cell(model, spelling[i], may_draw, look, i))
			continue;
		if (!vfd_spell(spelling[i], again) ||
		    !show_in_one_cell(model, again[0], may_draw, look, i))
			from_rom(model, '?', look, i);
	}
	look->len = len ?: 1;
	return len;
}

/* @ch without an accent, or else the sign that it looks like; 0 in the end. */
static u32 simpler(u32 ch, u32 *mark)
{
	return vfd_decompose(ch, mark) ?: vfd_look_alike(ch, false);
}

/* Without its voicing mark a kana is another syllable, so the mark gets a cell. */
static void add_voicing_mark(const struct vfd_model *model, u32 mark, struct vfd_look *look)
{
	if ((mark == 0x3099 || mark == 0x309a) && show_alike(model, mark + 2, false, look, 1))
		look->len = 2;
}

/* What a Greek or Cyrillic letter is in a text of capitals. There, Greek has no accents. */
static u32 in_capitals(const struct vfd_model *model, u32 ch, enum vfd_style style)
{
	bool greek = ch < 0x0400 || ch > 0x04ff;
	struct vfd_look look;
	u32 mark;

	while (greek && simpler(ch, &mark))
		ch = simpler(ch, &mark);
	ch = vfd_capital(ch);
	if (style >= VFD_BARE_CAPITALS && !show_alike(model, ch, false, &look, 0))
		ch = vfd_decompose(ch, &mark) ?: ch;
	if (style >= VFD_NEAR_CAPITALS && !show_alike(model, ch, false, &look, 0))
		ch = vfd_near_letter(ch) ?: ch;
	return ch;
}

/**
 * vfd_look_up() - choose how to show a character
 * @model: the tube
 * @ch: a character that takes a cell
 * @style: of Greek and Cyrillic
 * @look: the first that is possible of: the ROM, the font, the capital in ROM,
 *	the same for ever simpler forms of @ch, a spelling, and "?"
 */
void vfd_look_up(const struct vfd_model *model, u32 ch, enum vfd_style style,
		 struct vfd_look *look)
{
	bool may_draw = model->rom->slots && style != VFD_SPELLED;
	bool must_spell = vfd_has_styles(ch) && style == VFD_SPELLED;
	u32 forms[MOST_FORMS], mark = 0;
	unsigned int i, count;

	look->len = 1;
	look->drawn = 0;

	if (ch < VFD_GLYPHS && vfd_model_has_glyphs(model)) {
		look->chars[0] = ch;
		look->codes[0] = 0;
		return;
	}

	if (vfd_is_in_no_table(ch)) {
		if (!from_rom(model, ch, look, 0))
			from_rom(model, '?', look, 0);
		return;
	}

	if (vfd_has_styles(ch) && style != VFD_AS_WRITTEN && !must_spell)
		ch = in_capitals(model, ch, style);
	for (count = 0; ch && count < MOST_FORMS; ch = simpler(ch, &mark)) {
		if (!must_spell && show_in_one_cell(model, ch, may_draw, look, 0)) {
			add_voicing_mark(model, mark, look);
			return;
		}
		forms[count++] = ch;
	}

	for (i = 0; i < count; i++)
		if (spell_out(model, forms[i], may_draw, look))
			return;
	from_rom(model, '?', look, 0);
}
