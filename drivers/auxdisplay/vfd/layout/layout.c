// SPDX-License-Identifier: GPL-2.0
/*
 * Which character goes into which cell. A character's width depends on whether
 * a slot is free for it, so a line is never laid out ahead: only the cells on the
 * glass are, and a long line costs no more than a short one.
 */

#include <linux/bitops.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "layout.h"

/* Up to this length, a line is short enough to be recounted at every edit. */
#define SHORT_LINE	256

/**
 * struct walk - a line on its way into a run
 * @run: the cells
 * @line: the text
 * @end: the characters from here on are left out
 * @pos: the next cell's place in @line
 * @index: and in @run
 * @scrolls: from @index on, the run still has the last layout of the same scroll
 */
struct walk {
	const struct vfd_run *run;
	const struct vfd_line *line;
	unsigned int end;
	struct vfd_pos pos;
	unsigned int index;
	bool scrolls;
};

static bool pool_has(const struct vfd_pool *pool, u32 ch)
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
	if (pool_has(pool, ch))
		return true;
	if (pool->count >= pool->size)
		return false;
	pool->chars[pool->count++] = ch;
	return true;
}

/* The look of @ch, from the run's cache if it has one, and else in @spare. */
static const struct vfd_known_look *look_up(const struct vfd_run *run, u32 ch, bool may_draw,
					    struct vfd_known_look *spare)
{
	u32 key = 2 * ch + may_draw + 1;
	struct vfd_known_look *known = run->known ? &run->known[key % VFD_KNOWN_LOOKS] : spare;
	unsigned int i;

	if (run->known && known->key == key)
		return known;

	known->key = key;
	vfd_look_up(run->model, ch, may_draw, &known->look);
	for (i = 0; i < known->look.len; i++) {
		bool in_rom = run->known && !(known->look.drawn & BIT(i));

		known->codes[i] = in_rom ? vfd_rom_code(run->model, known->look.chars[i]) : 0;
	}
	return known;
}

static bool in_sight(const struct walk *walk)
{
	return !walk->run->covered || !walk->run->covered[walk->index];
}

/* A character that scrolled in as a fallback stays one, though a slot comes free. */
static bool may_draw(const struct walk *walk, u32 source, u32 ch)
{
	const struct vfd_run *run = walk->run;
	unsigned int i;

	if (in_sight(walk) && run->pool->count >= run->pool->size && !pool_has(run->pool, ch))
		return false;
	for (i = 0; walk->scrolls && i < run->count; i++)
		if (run->cells[i].source == source && run->cells[i].kind == VFD_CELL_FALLBACK)
			return false;
	return true;
}

/* Describe cell @part of the character @source, and return how many it has. */
static unsigned int describe(const struct walk *walk, u32 source, unsigned int part,
			     struct vfd_cell *cell)
{
	const struct vfd_rom *rom = walk->run->model->rom;
	const struct vfd_known_look *known;
	struct vfd_known_look spare;

	/* Most text is ASCII, at its own code in the ROM. */
	*cell = (struct vfd_cell) { .ch = source, .code = source, .source = source };
	if (source >= ' ' && source < rom->codes && rom->chars[source] == source)
		return 1;

	known = look_up(walk->run, source, true, &spare);
	if (known->look.drawn &&
	    !may_draw(walk, source, known->look.chars[__ffs(known->look.drawn)])) {
		known = look_up(walk->run, source, false, &spare);
		cell->kind = VFD_CELL_FALLBACK;
	}

	if (part >= known->look.len)
		part = 0;
	cell->ch = known->look.chars[part];
	cell->code = known->codes[part];
	cell->spelled = known->look.len > 1;
	if (known->look.drawn & BIT(part))
		cell->kind = VFD_CELL_DRAWN;
	else if (cell->ch < VFD_GLYPHS)
		cell->kind = VFD_CELL_GLYPH;
	return known->look.len;
}

static void take_slot(const struct walk *walk, const struct vfd_cell *cell)
{
	if (cell->kind == VFD_CELL_DRAWN && in_sight(walk))
		vfd_pool_take(walk->run->pool, cell->ch);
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
	take_slot(walk, &cell);
	if (!walk->run->model->points || vfd_point_of(cell.ch) || at_end(walk))
		return cell;

	/* A fallback keeps its cell, since the next layout may draw it. */
	next = peek(walk, &following);
	if (vfd_point_of(following.ch) && following.kind != VFD_CELL_FALLBACK) {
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
static struct walk start_loop(const struct vfd_run *run, const struct vfd_line *line,
			      struct vfd_pos from, unsigned int gap)
{
	unsigned int spaces = run->count > gap + 1 ? run->count - gap - 1 : 0;

	return (struct walk) {
		.run = run,
		.line = line,
		.end = min_t(unsigned int, vfd_line_trimmed(line) + spaces, line->len),
		.pos = from,
		.scrolls = true,
	};
}

void vfd_layout_blank(const struct vfd_run *run)
{
	struct vfd_cell blank = blank_cell(run->model);
	unsigned int i;

	for (i = 0; i < run->count; i++)
		run->cells[i] = blank;
}

/* Lay out as much of a line's start as fits. The cells after it are left alone. */
static struct walk walk_start(const struct vfd_run *run, const struct vfd_line *line)
{
	struct walk walk = { .run = run, .line = line, .end = line->len };

	for (; walk.index < run->count && !at_end(&walk); walk.index++)
		run->cells[walk.index] = next_cell(&walk);
	return walk;
}

/*
 * Lay out a line that stands still, and return how many cells it takes: one more
 * than the run has if it does not fit. Blanks at its end always fit.
 */
unsigned int vfd_layout_still(const struct vfd_run *run, const struct vfd_line *line)
{
	struct walk walk = walk_start(run, line);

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
void vfd_layout_scroll(const struct vfd_run *run, const struct vfd_line *line, struct vfd_pos from,
		       unsigned int gap)
{
	struct walk walk = start_loop(run, line, from, gap);

	for (; walk.index < run->count; walk.index++)
		run->cells[walk.index] = next_in_loop(&walk, gap);
}

/* The position one cell after @from, which the run shows first. It needs no pool. */
struct vfd_pos vfd_layout_step(const struct vfd_run *run, const struct vfd_line *line,
			       struct vfd_pos from, unsigned int gap)
{
	struct vfd_pool pool = { .size = VFD_MAX_SLOTS };
	struct vfd_run first = *run;
	struct walk walk = start_loop(&first, line, from, gap);

	first.pool = &pool;
	next_in_loop(&walk, gap);
	return walk.pos;
}

/* The line's user glyphs come first in a pool that it has to itself. */
static struct walk walk_alone(const struct vfd_run *run, const struct vfd_line *line)
{
	unsigned int i;

	for (i = 0; line->glyphs >> i && vfd_model_has_glyphs(run->model); i++)
		if (line->glyphs & BIT(i))
			vfd_pool_take(run->pool, i);
	return walk_start(run, line);
}

/* Count a line's glyphs anew, if that is quick. */
static struct vfd_line recounted(const struct vfd_line *line)
{
	struct vfd_line copy = *line;

	if (copy.glyphs && copy.len <= SHORT_LINE)
		vfd_line_recount(&copy);
	return copy;
}

/* How many of @count cells the line fills, given so many @slots. @fits may be NULL. */
unsigned int vfd_line_cells(const struct vfd_line *line, const struct vfd_model *model,
			    unsigned int slots, unsigned int count, bool *fits)
{
	struct vfd_cell cells[VFD_MAX_CELLS];
	struct vfd_pool pool = { .size = slots };
	struct vfd_run run = { .model = model, .pool = &pool, .cells = cells, .count = count };
	struct vfd_line text = recounted(line);
	struct walk walk = walk_alone(&run, &text);

	if (fits)
		*fits = vfd_line_is_blank_from(line, walk.pos.x);
	return walk.index;
}

/* Make a line a fixed one. It keeps what fits into @count cells. */
void vfd_line_fix(struct vfd_line *line, const struct vfd_model *model, unsigned int count)
{
	struct vfd_cell cells[VFD_MAX_CELLS];
	struct vfd_pool pool = { .size = model->rom->slots };
	struct vfd_run run = { .model = model, .pool = &pool, .cells = cells, .count = count };
	struct vfd_line text = recounted(line);
	unsigned int x;

	line->len = walk_alone(&run, &text).index;
	for (x = 0; x < line->len; x++)
		line->chars[x] = vfd_with_point(cells[x].spelled ? cells[x].ch : cells[x].source,
						cells[x].point);
	line->fixed = true;
	vfd_line_recount(line);
}
