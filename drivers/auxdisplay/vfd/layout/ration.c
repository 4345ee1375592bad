// SPDX-License-Identifier: GPL-2.0
/*
 * Sharing the slots out, once they have run out. Greek and Cyrillic get all that they
 * need, in the first style that fits. Signs and bars get a few, and the lines take
 * turns at the rest for their accents.
 */

#include <linux/bitops.h>
#include <linux/errno.h>
#include <linux/minmax.h>
#include <linux/slab.h>

#include "ration.h"

#define SET_ASIDE	3	/* slots, at most, that letters leave for other pictures */

enum {
	LETTERS = BIT(0),	/* Greek and Cyrillic */
	ACCENTS = BIT(1),	/* and whatever else Latin text has */
	SIGNS = BIT(2),
};

/* The picture that character @x needs, if it is of one of the @kinds; else 0. */
static u32 picture_at(const struct vfd_run *run, const struct vfd_line *line, unsigned int x,
		      unsigned int kinds)
{
	u32 ch = vfd_without_point(line->chars[x]);
	unsigned int kind = ch < VFD_FIRST_SIGN ? ACCENTS : SIGNS;

	if (vfd_has_styles(ch))
		kind = LETTERS;
	return kind & kinds ? vfd_picture_of(run, ch) : 0;
}

static bool is_point(const struct vfd_model *model, u32 ch)
{
	return model->points && vfd_point_of(ch);
}

/* Whether the line is too long for @count cells, even if each character takes only one. */
bool vfd_line_is_long(const struct vfd_line *line, const struct vfd_model *model,
		      unsigned int count)
{
	unsigned int x;

	for (x = 0; count && x < line->len; count--) {
		x++;
		if (x < line->len && is_point(model, line->chars[x]))
			x++;
	}
	return !vfd_line_is_blank_from(line, x);
}

/* How many characters of a line stand still. A cell holds two at most, and the rest is blank. */
static unsigned int still_len(const struct vfd_claim *claim)
{
	return claim->span ? 0 : min_t(unsigned int, claim->line->len, 2 * VFD_MAX_CELLS);
}

/* The pictures of some @kinds in the lines that stand still. */
static struct vfd_pool still_pictures(const struct vfd_run *run, const struct vfd_claim *claims,
				      unsigned int count, unsigned int kinds)
{
	struct vfd_pool pictures = vfd_pool_of(VFD_MAX_SLOTS);
	unsigned int i, x;
	u32 picture;

	for (i = 0; i < count; i++) {
		for (x = 0; x < still_len(&claims[i]); x++) {
			picture = picture_at(run, claims[i].line, x, kinds);
			if (picture)
				vfd_pool_take(&pictures, picture);
		}
	}
	return pictures;
}

/* Slots as a scrolling line would fill them, and the step at which each comes free. */
struct rehearsal {
	u32 pictures[VFD_MAX_SLOTS];
	unsigned int free_at[VFD_MAX_SLOTS];
	unsigned int count;
};

/* The slot that has @picture, or one that is free at @step, or else the first unused one. */
static unsigned int slot_for(const struct rehearsal *slots, u32 picture, unsigned int step)
{
	unsigned int i, slot = slots->count;

	for (i = 0; i < slots->count; i++) {
		if (slots->pictures[i] == picture)
			return i;
		if (slots->free_at[i] <= step)
			slot = i;
	}
	return slot;
}

static void rehearse(struct rehearsal *slots, u32 picture, unsigned int step, unsigned int span)
{
	unsigned int slot = slot_for(slots, picture, step);

	if (slot == VFD_MAX_SLOTS)
		return;
	slots->pictures[slot] = picture;
	slots->free_at[slot] = step + span;
	slots->count = max(slots->count, slot + 1);
}

/*
 * The most pictures of some @kinds that a line has in sight at once as it scrolls,
 * beside those that are @known. Each of them is also added to @all.
 */
static unsigned int most_in_sight(const struct vfd_run *run, const struct vfd_claim *claim,
				  unsigned int kinds, const struct vfd_pool *known,
				  struct vfd_pool *all)
{
	const struct vfd_line *line = claim->line;
	unsigned int left = min_t(unsigned int, line->len + 2 * claim->span, claim->ahead);
	unsigned int x = claim->from, step = 0;
	struct rehearsal slots = {};
	u32 picture;

	for (; left; left--, x++) {
		if (x >= line->len) {
			x = 0;
			step += claim->gap;
		}
		picture = picture_at(run, line, x, kinds);
		if (picture && !vfd_pool_has(known, picture)) {
			rehearse(&slots, picture, step, claim->span);
			vfd_pool_take(all, picture);
		}
		step += !is_point(run->model, line->chars[x]);
	}
	return slots.count;
}

/* The slots that Greek and Cyrillic need in the run's style, wherever each line has got to. */
static unsigned int count_letters(const struct vfd_run *run, const struct vfd_claim *claims,
				  unsigned int count)
{
	struct vfd_pool still = still_pictures(run, claims, count, LETTERS), all = still;
	unsigned int i, most = still.count;

	for (i = 0; i < count; i++)
		most += most_in_sight(run, &claims[i], LETTERS, &still, &all);
	return min_t(unsigned int, most, all.count);
}

/* The same for accents, and for the signs in scrolling lines. This sets each claim's need. */
static unsigned int count_accents(const struct vfd_run *run, struct vfd_claim *claims,
				  unsigned int count)
{
	struct vfd_pool all = still_pictures(run, claims, count, ACCENTS);
	unsigned int i;

	for (i = 0; i < count; i++)
		claims[i].need = most_in_sight(run, &claims[i], ACCENTS | SIGNS, run->pool, &all);
	return all.count;
}

/*
 * Go on to the first style that leaves slots for some @others, and return how many it
 * leaves. Only the letters' own need is a reason to spell them.
 */
static unsigned int choose_style(struct vfd_run *run, const struct vfd_claim *claims,
				 unsigned int count, unsigned int others)
{
	unsigned int letters, free = run->pool->size - run->pool->count;

	for (; run->style < VFD_SPELLED; run->style++) {
		if (run->style == VFD_BARE_CAPITALS)
			others = 0;
		letters = count_letters(run, claims, count);
		if (!letters || letters + others <= free)
			return free - letters;
	}
	return free;
}

/* Give a line one more slot of the quota, and return whether it had use for one. */
static bool deal_one(const struct vfd_run *run, struct vfd_claim *claim)
{
	unsigned int x;
	u32 picture;

	if (claim->share < claim->need) {
		claim->share++;
		run->pool->quota--;
		return true;
	}
	for (x = 0; x < still_len(claim); x++) {
		picture = picture_at(run, claim->line, x, ACCENTS);
		if (picture && !vfd_pool_has(run->pool, picture))
			return vfd_pool_take_for(run->pool, picture, 0);
	}
	return false;
}

static void deal_in_turns(const struct vfd_run *run, struct vfd_claim *claims, unsigned int count)
{
	unsigned int i;
	bool any;

	do {
		any = false;
		for (i = 0; i < count && run->pool->quota; i++)
			any |= deal_one(run, &claims[i]);
	} while (any);
}

/**
 * vfd_ration_slots() - share out the slots that are left in a pool
 * @ration: as it was after the last call for the same letters
 * @run: its pool gets the accents and signs of the lines that stand still, and is left
 *	without a quota. It also gets the style.
 * @claims: the lines, from the top; those that scroll get their share
 * @count: entries in @claims
 */
void vfd_ration_slots(struct vfd_ration *ration, struct vfd_run *run, struct vfd_claim *claims,
		      unsigned int count)
{
	struct vfd_pool signs = still_pictures(run, claims, count, SIGNS);
	unsigned int others, left, aside;

	ration->signs = clamp_t(unsigned int, signs.count, ration->signs, SET_ASIDE);
	others = count_accents(run, claims, count) + ration->signs;

	run->style = ration->style;
	left = choose_style(run, claims, count, min_t(unsigned int, others, SET_ASIDE));
	ration->style = run->style;

	aside = min_t(unsigned int, ration->signs, left);
	run->pool->quota = left - aside;
	deal_in_turns(run, claims, count);
	run->pool->quota += aside;
	vfd_take_signs(run->pool, &signs);
	run->pool->quota = 0;
}

/* What a line alone on the glass has left for drawn characters, if some slots are @taken. */
static struct vfd_pool pool_alone(const struct vfd_model *model, int taken)
{
	return vfd_pool_of(max(model->rom->slots - taken, 0));
}

/* The cells that a line takes alone on the glass: @count + 1 if it does not fit; or -ENOMEM. */
int vfd_line_measure(const struct vfd_line *line, const struct vfd_model *model, u64 icons,
		     unsigned int count)
{
	int glyphs = hweight32(vfd_line_glyphs(line, model));
	struct vfd_pool pool = pool_alone(model, glyphs + vfd_model_shows_block(model, icons));
	struct vfd_cell cells[VFD_MAX_CELLS];
	struct vfd_run run = { .model = model, .pool = &pool, .cells = cells, .count = count };
	struct vfd_claim claim = { .line = line };
	struct vfd_ration ration = {};
	unsigned int used;

	run.known = kcalloc(VFD_KNOWN_LOOKS, sizeof(*run.known), GFP_KERNEL);
	if (!run.known)
		return -ENOMEM;

	used = vfd_layout_still(&run, line);
	if (pool.ran_out && !vfd_line_is_long(line, model, count)) {
		pool = pool_alone(model, glyphs + model->icon_block);
		vfd_ration_slots(&ration, &run, &claim, 1);
		used = vfd_layout_still(&run, line);
	}
	kfree(run.known);
	return used;
}
