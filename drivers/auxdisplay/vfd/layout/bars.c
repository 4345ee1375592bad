// SPDX-License-Identifier: GPL-2.0
/* The blocks of bar graphs, when there are not slots for all of them. */

#include "layout.h"

/* Each from the least to the most ink. Every ROM has the ASCII ones. */
static const u16 heights[] = L"_▁▂▃▅▆▇█#";
static const u16 widths[] = L" ▎▍▋▊█#";

static const u16 *find_bar(const u16 *bars, u32 ch)
{
	for (; *bars; bars++)
		if (*bars == ch && ch > '~')
			return bars;
	return NULL;
}

bool vfd_is_bar(u32 ch)
{
	return find_bar(heights, ch) || find_bar(widths, ch);
}

static bool can_show(const struct vfd_model *model, const struct vfd_pool *pool, u32 bar)
{
	return vfd_pool_has(pool, bar) || vfd_rom_code(model, bar) >= 0;
}

/* The bar nearest to @ch that the ROM or @pool has, or the lower of two; 0 if @ch is no bar. */
u32 vfd_nearest_bar(const struct vfd_model *model, const struct vfd_pool *pool, u32 ch)
{
	const u16 *bar = find_bar(heights, ch) ?: find_bar(widths, ch);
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

/* Give the quota to the bars among @wanted, so that even a few are spread over all sizes. */
void vfd_take_bars(struct vfd_pool *pool, const struct vfd_pool *wanted)
{
	const u16 *bar;

	for (bar = L"█▃▆▋▍▊▎▂▇▅▁"; *bar && pool->quota; bar++)
		if (vfd_pool_has(wanted, *bar))
			vfd_pool_take_for(pool, *bar, *bar);
}
