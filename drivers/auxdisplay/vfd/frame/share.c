// SPDX-License-Identifier: GPL-2.0
/*
 * Fills the scene's pool before a layout. The icon block and the user glyphs come first.
 * Drawn characters then help themselves, until one gets no slot. From there on the slots
 * are rationed, for as long as the glass has the same letters.
 */

#include <linux/bits.h>
#include <linux/minmax.h>

#include "scene.h"

/* The glass is told from another by so many letters of each line, among so many characters. */
#define HASHED_LETTERS	64
#define HASHED_CHARS	256

/* For each cell in sight, so many characters are read ahead. That bounds a frame's work. */
#define LOOK_AHEAD	15

/*
 * Take the slots of the view's cells again, once they have moved @left cells. Those
 * that are or were @covered have none. Returns false if a drawn character has lost its slot,
 * or a glyph of a pending line. Other lines' glyphs have had the first choice.
 */
bool vfd_keep_slots(struct vfd_pool *pool, const struct vfd_view *view, const bool *covered,
		    unsigned int left)
{
	bool all = true;
	unsigned int i;

	for (i = left; i < view->window->count; i++) {
		const struct vfd_cell *cell = &view->cells[i];

		if (!vfd_cell_needs_slot(cell) || (covered && (covered[i] || covered[i - left])))
			continue;
		if (!vfd_pool_take_for(pool, vfd_slot_char(view->window, cell->ch), cell->source) &&
		    (cell->kind == VFD_CELL_DRAWN || view->update == VFD_PENDING))
			all = false;
	}
	return all;
}

/* A line's user glyphs keep their slots while they scroll out of sight. */
static void reserve_glyphs(struct vfd_pool *pool, const struct vfd_view *view)
{
	for (unsigned int i = 0; view->glyphs >> i; i++)
		if (view->glyphs & BIT(i))
			vfd_pool_take(pool, vfd_slot_char(view->window, i));
}

/* A line that is about to go needs only the slots that it shows. A ration counts on all of them. */
static bool needs_only_its_cells(const struct vfd_scene *scene, const struct vfd_view *view)
{
	return view->update == VFD_PENDING && !scene->ration.in_force;
}

/* Add the line's letters beyond ASCII to @hash. Digits, signs and bars are left out. */
static u64 hash_letters(u64 hash, const struct vfd_line *line)
{
	unsigned int x, left = HASHED_LETTERS;

	for (x = 0; x < line->len && x < HASHED_CHARS && left; x++) {
		u32 ch = vfd_without_point(line->chars[x]);

		if (ch >= 0xc0 && ch < VFD_FIRST_SIGN) {
			hash = vfd_hash(hash, ch);
			left--;
		}
	}
	return hash;
}

static u64 letters_in_sight(const struct vfd_scene *scene)
{
	u64 hash = VFD_HASH_START;

	for (struct vfd_view *view = scene->top; view; view = view->below)
		if (view->visibility == VFD_VISIBLE)
			hash = hash_letters(hash, &view->line);
	return hash;
}

/* Whether some line with such letters is in the middle of its scroll. */
static bool letters_scroll_on(const struct vfd_scene *scene)
{
	for (struct vfd_view *view = scene->top; view; view = view->below)
		if (view->motion != VFD_FITS && hash_letters(0, &view->line))
			return true;
	return false;
}

static struct vfd_claim claim_of(const struct vfd_scene *scene, const struct vfd_view *view)
{
	struct vfd_claim claim = { .line = &view->line };
	unsigned int i, count = view->window->count, first = count, end = 0, seen = 0;

	if (claim.line->fixed || !vfd_line_is_long(claim.line, scene->state->model, count))
		return claim;

	for (i = 0; i < count; i++) {
		if (view->covered[i])
			continue;
		first = min(first, i);
		end = i + 1;
		seen++;
	}
	claim.from = view->loop.pos.x;
	claim.ahead = end + LOOK_AHEAD * seen;
	claim.span = end - first;
	claim.gap = view->loop.gap;
	return claim;
}

static void ration_views(struct vfd_scene *scene)
{
	struct vfd_run run = vfd_view_run(scene, scene->top, &scene->pool);
	struct vfd_claim claims[VFD_MAX_WINDOWS + VFD_MAX_ROWS];
	unsigned int count = 0;

	for (struct vfd_view *view = scene->top; view; view = view->below)
		if (view->visibility == VFD_VISIBLE)
			claims[count++] = claim_of(scene, view);
	vfd_ration_slots(&scene->ration, &run, claims, count);

	count = 0;
	for (struct vfd_view *view = scene->top; view; view = view->below)
		if (view->visibility == VFD_VISIBLE)
			view->share = claims[count++].share;
}

static void fill_pool(struct vfd_scene *scene)
{
	const struct vfd_model *model = scene->state->model;

	scene->pool = vfd_pool_of(model->rom->slots);
	if (scene->ration.in_force ? model->icon_block : scene->block_lit)
		vfd_pool_take(&scene->pool, VFD_CHAR_ICONS);
	for (struct vfd_view *view = scene->top; view; view = view->below) {
		if (view->visibility != VFD_VISIBLE)
			continue;
		if (!needs_only_its_cells(scene, view))
			reserve_glyphs(&scene->pool, view);
		else if (view->validity != VFD_DIRTY)
			vfd_keep_slots(&scene->pool, view, view->covered, 0);
	}
	if (scene->ration.in_force)
		ration_views(scene);
}

/* Give the view the ration's style. The cells from @first on do not keep their looks. */
static void restyle_from(struct vfd_scene *scene, struct vfd_view *view, unsigned int first)
{
	vfd_layout_blank(scene->state->model, view->cells + first, view->window->count - first);
	view->style = scene->ration.style;
	view->validity = VFD_DIRTY;
}

/* A ration holds for the same letters. With none, it only keeps a scroll's signs steady. */
static void review_ration(struct vfd_scene *scene)
{
	u64 letters = letters_in_sight(scene);
	bool has_letters = letters != VFD_HASH_START;

	if (letters == scene->letters && (has_letters || vfd_scene_moves(scene)))
		return;
	scene->letters = letters;
	scene->ration = (struct vfd_ration) { .in_force = letters_scroll_on(scene) };
}

/* Fill &vfd_scene.pool for a frame in which some line or window has changed. */
void vfd_share_slots(struct vfd_scene *scene)
{
	if (scene->ration.in_force)
		review_ration(scene);
	fill_pool(scene);

	for (struct vfd_view *view = scene->top; view; view = view->below)
		if (view->visibility == VFD_VISIBLE && view->style != scene->ration.style)
			restyle_from(scene, view, 0);
}

/* Whether the lines that stand still can take the new style, and no moving cell lose its slot. */
static bool has_room_to_restyle(struct vfd_scene *scene)
{
	struct vfd_pool pool = scene->pool;
	unsigned int i;
	u32 picture;

	for (struct vfd_view *view = scene->top; view; view = view->below) {
		struct vfd_run run = vfd_view_run(scene, view, NULL);

		if (view->stepped && !vfd_keep_slots(&pool, view, view->covered, 0))
			return false;
		run.style = scene->ration.style;
		for (i = 0; i < run.count && view->motion == VFD_FITS; i++) {
			if (view->covered[i] || !vfd_has_styles(view->cells[i].source))
				continue;
			picture = vfd_picture_of(&run, view->cells[i].source);
			if (picture && !vfd_pool_take(&pool, picture))
				return false;
		}
	}
	return true;
}

/*
 * Fill the pool again, since a character has got no slot. A line that has just stepped keeps
 * its looks, but for the last cell, which nobody has seen yet. The other lines stay as they
 * are until those looks leave them room to change.
 */
void vfd_ration_anew(struct vfd_scene *scene)
{
	bool first = !scene->ration.in_force, restyle;
	struct vfd_pool last = scene->pool;

	scene->ration.in_force = true;
	if (first)
		scene->letters = letters_in_sight(scene);
	fill_pool(scene);

	restyle = scene->reshare || has_room_to_restyle(scene);
	if (!restyle)
		scene->pool = last;
	for (struct vfd_view *view = scene->top; view; view = view->below) {
		if (view->visibility != VFD_VISIBLE)
			continue;
		if (view->stepped)
			restyle_from(scene, view, view->window->count - 1);
		else if (restyle && (first || view->style != scene->ration.style))
			restyle_from(scene, view, 0);
	}
}
