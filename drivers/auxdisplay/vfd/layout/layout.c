// SPDX-License-Identifier: GPL-2.0
/*
 * Which character goes into which cell. A character's width depends on whether
 * a slot is free for it, so a line is never laid out ahead: only the cells on the
 * glass are, and a long line costs no more than a short one.
 */

#include <linux/bitops.h>
#include <linux/minmax.h>
#include <linux/sched.h>

#include "layout.h"

/**
 * struct walk - a line on its way into a run
 * @run: the cells
 * @line: the text
 * @end: the characters from here on are left out
 * @pos: the next cell's place in @line
 * @index: and in @run
 * @style: of the cell before
 * @scrolls: from @index on, the run still has the last layout of the same scroll
 * @stepped: in which each cell was one further to the right
 */
struct walk {
	const struct vfd_run *run;
	const struct vfd_line *line;
	unsigned int end;
	struct vfd_pos pos;
	unsigned int index;
	enum vfd_style style;
	bool scrolls;
	bool stepped;
};

bool vfd_pool_has(const struct vfd_pool *pool, u32 ch)
{
	unsigned int i;

	for (i = 0; i < pool->count; i++)
		if (pool->chars[i] == ch)
			return true;
	return false;
}

/* Promise @ch a slot, unless it has one. Returns false if none is left. */
bool vfd_pool_take(struct vfd_pool *pool, u32 ch)
{
	if (vfd_pool_has(pool, ch))
		return true;
	if (pool->count >= pool->size)
		return false;
	pool->chars[pool->count++] = ch;
	return true;
}

/* The same, and count it against the quota unless it stands for a Greek or Cyrillic @source. */
bool vfd_pool_take_for(struct vfd_pool *pool, u32 ch, u32 source)
{
	unsigned int count = pool->count;
	bool taken = vfd_pool_take(pool, ch);

	if (pool->count > count && pool->quota && !vfd_has_styles(source))
		pool->quota--;
	return taken;
}

/* The look of @ch, from the cache @known. It stays valid until the next one is asked for. */
const struct vfd_look *vfd_known_look(const struct vfd_model *model, struct vfd_known_look *known,
				      u32 ch, enum vfd_style style)
{
	u32 key = (VFD_SPELLED + 1) * ch + style + 1;

	known += key % VFD_KNOWN_LOOKS;
	if (known->key != key) {
		/* Rationing the slots among many foreign lines can take a thousand of these. */
		cond_resched();
		vfd_look_up(model, ch, style, &known->look);
		known->key = key;
	}
	return &known->look;
}

static const struct vfd_look *look_up(const struct vfd_run *run, u32 ch, enum vfd_style style)
{
	return vfd_known_look(run->model, run->known, ch, style);
}

/* Most text is ASCII, at its own code in the ROM. */
static bool is_own_code(const struct vfd_rom *rom, u32 ch)
{
	return ch >= ' ' && ch < rom->codes && rom->chars[ch] == ch;
}

static enum vfd_style style_of(const struct vfd_run *run, u32 source)
{
	return vfd_has_styles(source) ? run->style : VFD_AS_WRITTEN;
}

static u32 first_drawn(const struct vfd_look *look)
{
	return look->drawn ? look->chars[__ffs(look->drawn)] : 0;
}

/* What the character @source needs a slot for, or 0. */
u32 vfd_picture_of(const struct vfd_run *run, u32 source)
{
	if (source >= VFD_CHAR_RAW || is_own_code(run->model->rom, source))
		return 0;
	return first_drawn(look_up(run, source, style_of(run, source)));
}

static bool needs_slots(const struct walk *walk)
{
	return walk->run->pool && !(walk->run->covered && walk->run->covered[walk->index]);
}

static bool may_draw(const struct walk *walk, u32 ch, u32 source)
{
	const struct vfd_pool *pool = walk->run->pool;

	if (!needs_slots(walk))
		return true;
	if (pool->count < pool->size && (pool->quota || vfd_has_styles(source)))
		return true;
	return vfd_pool_has(pool, ch);
}

/* The cell that showed @source before the line moved, if it was there. */
static const struct vfd_cell *cell_before(const struct walk *walk, u32 source)
{
	unsigned int index = walk->index + walk->stepped;

	if (!walk->scrolls || index >= walk->run->count || walk->run->cells[index].source != source)
		return NULL;
	return &walk->run->cells[index];
}

/* If @ch is a bar, which has got no slot, let @cell show the nearest one that needs no more. */
static bool round_bar(const struct vfd_run *run, u32 ch, struct vfd_cell *cell)
{
	u32 bar = vfd_nearest_bar(run->model, run->pool, ch);
	int code;

	if (!bar)
		return false;
	code = vfd_rom_code(run->model, bar);
	cell->ch = bar;
	cell->code = max(code, 0);
	cell->kind = code < 0 ? VFD_CELL_DRAWN : VFD_CELL_ROM;
	return true;
}

/* Describe cell @part of the character @source, and return how many it has. */
static unsigned int describe(const struct walk *walk, u32 source, unsigned int part,
			     struct vfd_cell *cell)
{
	const struct vfd_cell *before;
	const struct vfd_look *look;

	*cell = (struct vfd_cell) { .ch = source, .code = source, .source = source };
	if (is_own_code(walk->run->model->rom, source))
		return 1;

	/* A scrolling character keeps its look, though a slot comes free or the style changes. */
	before = cell_before(walk, source);
	if (before && !before->spelled &&
	    (before->kind != VFD_CELL_DRAWN || may_draw(walk, before->ch, source))) {
		*cell = *before;
		cell->point = VFD_POINT_NONE;
		return 1;
	}

	/* A spelling that has begun, in the cell before or in the last layout, stays one. */
	cell->style = style_of(walk->run, source);
	if (part ? walk->style == VFD_SPELLED : before && before->style == VFD_SPELLED)
		cell->style = VFD_SPELLED;

	/* This ends with VFD_SPELLED at the latest, which draws nothing. */
	look = look_up(walk->run, source, cell->style);
	while (look->drawn && !may_draw(walk, first_drawn(look), source)) {
		cell->style = vfd_has_styles(source) ? cell->style + 1 : VFD_SPELLED;
		if (round_bar(walk->run, look->chars[0], cell))
			return 1;
		look = look_up(walk->run, source, cell->style);
	}

	if (part >= look->len)
		part = 0;
	cell->ch = look->chars[part];
	cell->code = look->codes[part];
	cell->spelled = look->len > 1;
	if (look->drawn & BIT(part))
		cell->kind = VFD_CELL_DRAWN;
	else if (cell->ch < VFD_GLYPHS)
		cell->kind = VFD_CELL_GLYPH;
	return look->len;
}

static bool is_fallback(const struct walk *walk, const struct vfd_cell *cell)
{
	return cell->style > style_of(walk->run, cell->source);
}

static void take_slot(const struct walk *walk, const struct vfd_cell *cell)
{
	struct vfd_pool *pool = walk->run->pool;

	if (!needs_slots(walk))
		return;
	if (cell->kind == VFD_CELL_DRAWN)
		vfd_pool_take_for(pool, cell->ch, cell->source);
	if (is_fallback(walk, cell)) {
		pool->ran_out = true;
		pool->broke_word |= vfd_has_styles(cell->source);
	}
}

static bool at_end(const struct walk *walk)
{
	return walk->pos.x >= walk->end;
}

/* Describe the line's next cell, and return the position after it. */
static struct vfd_pos peek(const struct walk *walk, struct vfd_cell *cell)
{
	struct vfd_pos next = walk->pos;

	if (++next.part >= describe(walk, walk->line->chars[next.x], walk->pos.part, cell)) {
		next.x++;
		next.part = 0;
	}
	return next;
}

/* Take the line's next cell, with the point that joins it. */
static struct vfd_cell next_cell(struct walk *walk)
{
	struct vfd_cell cell, following;
	struct vfd_pos next;

	walk->pos = peek(walk, &cell);
	walk->style = cell.style;
	take_slot(walk, &cell);
	if (!walk->run->model->points || vfd_point_of(cell.ch) || at_end(walk))
		return cell;

	/* A fallback keeps its cell, since the next layout may draw it. */
	next = peek(walk, &following);
	if (vfd_point_of(following.ch) && !is_fallback(walk, &following)) {
		cell.point = vfd_point_of(following.ch);
		walk->pos = next;
	}
	return cell;
}

static struct vfd_cell blank_cell(const struct vfd_model *model)
{
	return (struct vfd_cell) { .ch = ' ', .code = vfd_rom_code(model, ' '), .source = ' ' };
}

/* As next_cell(), for a line that loops with @gap blanks between its end and its start. */
static struct vfd_cell next_in_loop(struct walk *walk, unsigned int gap)
{
	struct vfd_cell cell;

	if (walk->pos.blanks) {
		walk->pos.blanks--;
		cell = blank_cell(walk->run->model);
	} else {
		cell = next_cell(walk);
	}
	if (at_end(walk))
		walk->pos = (struct vfd_pos) { .blanks = gap };
	return cell;
}

/* Spaces at a looping line's end widen the gap, but not until the whole run is blank. */
struct vfd_loop vfd_loop_of(const struct vfd_line *line, unsigned int count, unsigned int gap)
{
	unsigned int spaces = count > gap + 1 ? count - gap - 1 : 0;

	return (struct vfd_loop) {
		.end = min_t(unsigned int, vfd_line_trimmed(line) + spaces, line->len),
		.gap = gap,
	};
}

static struct walk start_loop(const struct vfd_run *run, const struct vfd_line *line,
			      struct vfd_loop loop)
{
	return (struct walk) {
		.run = run,
		.line = line,
		.end = loop.end,
		.pos = loop.pos,
		.style = run->cells[0].style,
		.scrolls = true,
	};
}

void vfd_layout_blank(const struct vfd_model *model, struct vfd_cell *cells, unsigned int count)
{
	struct vfd_cell blank = blank_cell(model);

	for (unsigned int i = 0; i < count; i++)
		cells[i] = blank;
}

/*
 * Lay out a line that stands still, and return how many cells it takes: one more
 * than the run has if it does not fit. Blanks at its end always fit.
 */
unsigned int vfd_layout_still(const struct vfd_run *run, const struct vfd_line *line)
{
	struct walk walk = { .run = run, .line = line, .end = line->len };

	for (; walk.index < run->count && !at_end(&walk); walk.index++)
		run->cells[walk.index] = next_cell(&walk);
	return vfd_line_is_blank_from(line, walk.pos.x) ? walk.index : run->count + 1;
}

/*
 * Lay out a fixed line, turned @shift cells to the left, and return the cells up to
 * the last that is not blank. A spelling is cut to its first cell.
 */
unsigned int vfd_layout_fixed(const struct vfd_run *run, const struct vfd_line *line,
			      unsigned int shift)
{
	struct walk walk = { .run = run };
	unsigned int used = 0;

	for (; walk.index < run->count; walk.index++) {
		unsigned int x = (walk.index + shift) % vfd_shift_ring(run->count);
		u32 entry = x < line->len ? line->chars[x] : ' ', ch = vfd_without_point(entry);
		struct vfd_cell *cell = &run->cells[walk.index];

		if (ch >= VFD_CHAR_RAW)
			*cell = (struct vfd_cell) { .ch = ch, .code = ch - VFD_CHAR_RAW };
		else
			describe(&walk, ch, 0, cell);
		cell->point = entry >> VFD_POINT_SHIFT;
		take_slot(&walk, cell);
		if (entry != ' ')
			used = walk.index + 1;
	}
	return used;
}

/* Lay out a line that does not fit. The run has the scroll's last layout, or blanks. */
void vfd_layout_scroll(const struct vfd_run *run, const struct vfd_line *line, struct vfd_loop loop,
		       bool stepped)
{
	struct walk walk = start_loop(run, line, loop);

	walk.stepped = stepped;
	for (; walk.index < run->count; walk.index++)
		run->cells[walk.index] = next_in_loop(&walk, loop.gap);
}

/* The position one cell after the loop's, which the run shows first. It needs no pool. */
struct vfd_pos vfd_layout_step(const struct vfd_run *run, const struct vfd_line *line,
			       struct vfd_loop loop)
{
	struct walk walk = start_loop(run, line, loop);

	next_in_loop(&walk, loop.gap);
	return walk.pos;
}
