// SPDX-License-Identifier: GPL-2.0
/*
 * The cells that a line takes as written, which is all that editing has to know. One write
 * can edit a thousand lines, so this is much less than a layout. It has to come to as many
 * cells as vfd_layout_still() without a pool, which the fuzzer "decode" checks.
 */

#include <linux/slab.h>
#include <linux/string.h>

#include "layout.h"

#define MEMO_AFTER	256	/* lookups in one write */
#define MEMO_ROOTS	512
#define MEMO_NODES	3584	/* more than the different characters that 8 KiB can hold */

/*
 * Binary trees in which each level branches on one more bit of a character; node 0 is none.
 * One lookup can take 4 us, and in a plain cache a few characters could keep evicting each other.
 */
struct vfd_memo_trees {
	unsigned int count;
	u16 roots[MEMO_ROOTS];
	struct vfd_memo_node {
		u32 ch;
		u16 children[2];
		struct vfd_look look;
	} nodes[1 + MEMO_NODES];
};

/* The start of a line as a fixed line's @chars, and how many of its own it has @taken whole. */
struct cut {
	u32 chars[VFD_MAX_CELLS];
	unsigned int len;
	unsigned int taken;
};

static const struct vfd_look *recall(struct vfd_memo_trees *trees, const struct vfd_model *model,
				     u32 ch)
{
	u16 *link = &trees->roots[ch % MEMO_ROOTS];
	struct vfd_memo_node *node;

	for (u32 bits = ch / MEMO_ROOTS; *link; bits /= 2) {
		node = &trees->nodes[*link];
		if (node->ch == ch)
			return &node->look;
		link = &node->children[bits % 2];
	}

	/* Once all nodes are taken, the last one serves as a spare. */
	if (trees->count < MEMO_NODES - 1)
		*link = ++trees->count;
	node = &trees->nodes[*link ?: MEMO_NODES];
	node->ch = ch;
	vfd_look_up(model, ch, VFD_AS_WRITTEN, &node->look);
	return &node->look;
}

static const struct vfd_look *memo_look(struct vfd_memo *memo, const struct vfd_model *model,
					u32 ch, struct vfd_look *spare)
{
	if (memo && ++memo->lookups == MEMO_AFTER)
		memo->trees = kvzalloc(sizeof(*memo->trees), GFP_KERNEL_ACCOUNT | __GFP_NOWARN);
	if (memo && memo->trees)
		return recall(memo->trees, model, ch);
	vfd_look_up(model, ch, VFD_AS_WRITTEN, spare);
	return spare;
}

/* A frame has its cache of @known looks, and a write its @memo. */
static void cut_line(struct cut *cut, const struct vfd_line *line, const struct vfd_model *model,
		     struct vfd_known_look *known, struct vfd_memo *memo, unsigned int count)
{
	unsigned int x = 0, plain = model->points ? 0 : min_t(unsigned int, line->len, count);
	const struct vfd_look *look;
	struct vfd_look spare;
	bool may_join = false;

	/* On a tube without points, each ASCII character is simply one cell. */
	for (; x < plain && line->chars[x] <= '~'; x++)
		cut->chars[x] = line->chars[x];

	for (cut->len = x, cut->taken = x; cut->taken < line->len; cut->taken++) {
		const u32 *ch = &line->chars[cut->taken], *shown = ch;
		unsigned int part, parts = 1;

		if (*ch > '~') {
			look = known ? vfd_known_look(model, known, *ch, VFD_AS_WRITTEN) :
				       memo_look(memo, model, *ch, &spare);
			shown = look->chars;
			parts = look->len;
		}
		for (part = 0; part < parts; part++) {
			u8 point = model->points ? vfd_point_of(shown[part]) : VFD_POINT_NONE;

			if (point && may_join)
				cut->chars[cut->len - 1] |= vfd_with_point(0, point);
			else if (cut->len < count)
				cut->chars[cut->len++] = parts > 1 ? shown[part] : *ch;
			else
				return;
			may_join = !point;
		}
	}
}

/* How many of @count cells the line fills. */
unsigned int vfd_line_cells(const struct vfd_line *line, const struct vfd_model *model,
			    struct vfd_memo *memo, unsigned int count)
{
	struct cut cut;

	cut_line(&cut, line, model, NULL, memo, count);
	return cut.len;
}

/* Blanks at a line's end always fit. */
bool vfd_line_fits(const struct vfd_line *line, const struct vfd_model *model,
		   struct vfd_known_look *known, unsigned int count)
{
	struct cut cut;

	cut_line(&cut, line, model, known, NULL, count);
	return vfd_line_is_blank_from(line, cut.taken);
}

/* Make a line a fixed one. It keeps what fits into @count cells. */
void vfd_line_fix(struct vfd_line *line, const struct vfd_model *model, struct vfd_memo *memo,
		  unsigned int count)
{
	struct cut cut;

	cut_line(&cut, line, model, NULL, memo, count);
	memcpy(line->chars, cut.chars, cut.len * sizeof(*cut.chars));
	line->len = cut.len;
	line->extra_bytes = 0;
	line->miscounted = true;
	line->fixed = true;
}
