// SPDX-License-Identifier: GPL-2.0
/* The best that a tube can do for one character. */

#include <linux/bits.h>
#include <linux/string.h>

#include "text.h"

/*
 * @ch or its look-alike, whichever the ROM has; else 0. A segment tube
 * spells foreign words out, where a look-alike letter would be read as Latin.
 */
static u32 from_rom(const struct vfd_model *model, u32 ch)
{
	if (vfd_rom_code(model, ch) >= 0)
		return ch;

	ch = vfd_look_alike(ch, model->face == VFD_FACE_DOTS);
	return ch && vfd_rom_code(model, ch) >= 0 ? ch : 0;
}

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

static u32 from_font(const struct vfd_model *model, u32 ch)
{
	u8 picture[VFD_GLYPH_COLUMNS];

	if (vfd_draw(model, ch, picture))
		return ch;

	ch = vfd_look_alike(ch, model->face == VFD_FACE_DOTS);
	return ch && vfd_draw(model, ch, picture) ? ch : 0;
}

static u32 capital_from_rom(const struct vfd_model *model, u32 ch)
{
	u32 capital = vfd_capital(ch);

	return capital != ch ? from_rom(model, capital) : 0;
}

/* Fill cell @part of @look with @ch, if that can be done. */
static bool show_in_one_cell(const struct vfd_model *model, u32 ch, bool may_draw,
			     struct vfd_look *look, unsigned int part)
{
	u32 shown = from_rom(model, ch);

	if (!shown && may_draw) {
		shown = from_font(model, ch);
		if (shown)
			look->drawn |= BIT(part);
	}
	if (!shown)
		shown = capital_from_rom(model, ch);
	look->chars[part] = shown;
	return shown;
}

/* Without its voicing mark a kana is another syllable, so the mark gets a cell. */
static void add_voicing_mark(const struct vfd_model *model, u32 mark, struct vfd_look *look)
{
	if (mark != 0x3099 && mark != 0x309a)
		return;

	look->chars[1] = from_rom(model, mark + 2);
	if (look->chars[1])
		look->len = 2;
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
			look->chars[i] = '?';
	}
	look->len = len ?: 1;
	return len;
}

/* @ch without an accent, or else the sign that it looks like; 0 in the end. */
static u32 simpler(u32 ch, u32 *mark)
{
	return vfd_decompose(ch, mark) ?: vfd_look_alike(ch, false);
}

static bool show_in_own_script(const struct vfd_model *model, u32 ch, bool may_draw,
			       struct vfd_look *look)
{
	u32 mark = 0;

	for (; ch; ch = simpler(ch, &mark)) {
		if (show_in_one_cell(model, ch, may_draw, look, 0)) {
			add_voicing_mark(model, mark, look);
			return true;
		}
	}
	return false;
}

/* What a Greek or Cyrillic letter is in a text of capitals. There, Greek has no accents. */
static u32 in_capitals(const struct vfd_model *model, u32 ch, enum vfd_style style)
{
	bool greek = ch < 0x0400 || ch > 0x04ff;
	u32 mark;

	while (greek && simpler(ch, &mark))
		ch = simpler(ch, &mark);
	ch = vfd_capital(ch);
	if (style >= VFD_BARE_CAPITALS && !from_rom(model, ch))
		ch = vfd_decompose(ch, &mark) ?: ch;
	if (style >= VFD_NEAR_CAPITALS && !from_rom(model, ch))
		ch = vfd_near_letter(ch) ?: ch;
	return ch;
}

/**
 * vfd_look_up() - choose how to show a character
 * @model: the tube
 * @ch: a character that takes a cell
 * @style: see there
 * @look: the first that is possible of: the ROM, the font, the capital in ROM,
 *	the same for ever simpler forms of @ch, a spelling, and "?"
 */
void vfd_look_up(const struct vfd_model *model, u32 ch, enum vfd_style style,
		 struct vfd_look *look)
{
	bool may_draw = model->rom->slots && style != VFD_SPELLED;
	bool must_spell = vfd_has_styles(ch) && style == VFD_SPELLED;
	u32 mark;

	look->len = 1;
	look->drawn = 0;

	if (ch < VFD_GLYPHS) {
		look->chars[0] = vfd_model_has_glyphs(model) ? ch : '?';
		return;
	}

	if (vfd_has_styles(ch) && style != VFD_AS_WRITTEN && !must_spell)
		ch = in_capitals(model, ch, style);
	if (!must_spell && show_in_own_script(model, ch, may_draw, look))
		return;

	for (; ch; ch = simpler(ch, &mark))
		if (spell_out(model, ch, may_draw, look))
			return;

	look->chars[0] = '?';
}
