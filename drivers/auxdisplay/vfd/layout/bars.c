// SPDX-License-Identifier: GPL-2.0
/* Signs and the blocks of bar graphs, when there are not slots for all of them. */

#include "layout.h"

/*
 * The heights and then the widths, each from the least to the most ink. Every ROM has
 * the ASCII at their ends, so the search for a stand-in stops there at the latest.
 */
static const u16 bars[] = L"_▁▂▃▅▆▇█# ▎▍▋▊█#";

/* Where @ch is in the list, or NULL if it is no bar. */
static const u16 *find_bar(u32 ch)
{
	const u16 *bar;

	for (bar = bars; *bar; bar++)
		if (*bar == ch && ch > '~')
			return bar;
	return NULL;
}

static bool can_show(const struct vfd_model *model, const struct vfd_pool *pool, u32 bar)
{
	return vfd_pool_has(pool, bar) || vfd_rom_code(model, bar) >= 0;
}

/* The bar nearest to @ch that the ROM or @pool has, or the lower of two; 0 if @ch is no bar. */
u32 vfd_nearest_bar(const struct vfd_model *model, const struct vfd_pool *pool, u32 ch)
{
	const u16 *bar = find_bar(ch);
	int distance;

	if (!bar)
		return 0;
	for (distance = 1;; distance++) {
		if (can_show(model, pool, bar[-distance]))
			return bar[-distance];
		if (can_show(model, pool, bar[distance]))
			return bar[distance];
	}
}

/*
 * Give the quota to the @signs. Bars come last, since they move and have near stand-ins,
 * and in an order that spreads even a few over all sizes.
 */
void vfd_take_signs(struct vfd_pool *pool, const struct vfd_pool *signs)
{
	const u16 *bar;
	unsigned int i;

	for (i = 0; i < signs->count && pool->quota; i++)
		if (!find_bar(signs->chars[i]))
			vfd_pool_take_for(pool, signs->chars[i], 0);
	for (bar = L"█▃▆▋▍▊▎▂▇▅▁"; *bar && pool->quota; bar++)
		if (vfd_pool_has(signs, *bar))
			vfd_pool_take_for(pool, *bar, 0);
}
