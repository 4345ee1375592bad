/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Finding a character in a table. Every table is sorted by code point, and the suite
 * "unicode" fails for one that is not. One character on the glass can take dozens of
 * searches, so they are inline.
 */
#ifndef VFD_TABLE_H
#define VFD_TABLE_H

#include <linux/bsearch.h>

#include "text.h"

struct vfd_range {
	u32 first, last;
};

/* The entry of the array @table for which @compare, given @key, returns 0; else NULL. */
#define vfd_find(table, key, compare) \
	vfd_search(key, table, sizeof(table) / sizeof((table)[0]), sizeof((table)[0]), compare)

/* Most characters lie before the start or after the end of most tables. */
static __always_inline void *vfd_search(const void *key, const void *table, size_t count,
					size_t size, int (*compare)(const void *, const void *))
{
	if (compare(key, table) < 0 || compare(key, table + (count - 1) * size) > 0)
		return NULL;
	return __inline_bsearch(key, table, count, size, compare);
}

/* Compare a u32 with an entry that starts with a string pointer, by its first character. */
static inline int vfd_compare_string(const void *ch, const void *entry)
{
	const u16 *at = *(const u16 *const *)entry;

	return *(const u32 *)ch - vfd_table_next(&at);
}

/* Compare a u32 with an entry that starts with a &struct vfd_range. */
static inline int vfd_compare_range(const void *key, const void *entry)
{
	const struct vfd_range *range = entry;
	const u32 *ch = key;

	if (*ch < range->first)
		return -1;
	return *ch > range->last;
}

#endif
