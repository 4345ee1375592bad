/* SPDX-License-Identifier: GPL-2.0 */
/* As much of the kernel's API as the driver's pure sources use, for vfdctl and the fuzzers. */
#ifndef VFD_SHIM_H
#define VFD_SHIM_H

#include <ctype.h>
#include <errno.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <linux/types.h>

#define u8	__u8
#define u16	__u16
#define u32	__u32
#define u64	__u64
#define s8	__s8
#define s16	__s16
#define s64	__s64

#define ARRAY_SIZE(array)	(sizeof(array) / sizeof(*(array)))
#define BIT(n)			(1UL << (n))
#define BIT_ULL(n)		(1ULL << (n))
#define GENMASK(high, low)	((2UL << (high)) - BIT(low))
#define DIV_ROUND_UP(n, d)	(((n) - 1) / (d) + 1)	/* for n > 0 */
#define min_t(type, a, b)	min((type)(a), (type)(b))
#define max_t(type, a, b)	max((type)(a), (type)(b))
#define clamp_t(type, x, low, high) min_t(type, max_t(type, x, low), high)
#define hweight32(bits)		__builtin_popcount(bits)
#define be16_to_cpu(value)	__be16_to_cpu(value)
#define __inline_bsearch	bsearch
#define __ffs(bits)		((unsigned long)__builtin_ctzl(bits))

#define min_not_zero(a, b)	least_but_zero(a, b)
#define div_u64(n, d)		((u64)(n) / (d))
#define U32_MAX			UINT32_MAX
#define swap(a, b)		swap_bytes(&(a), &(b), sizeof(a))

#define GFP_KERNEL		0
#define GFP_KERNEL_ACCOUNT	0
#define __GFP_NOWARN		0
#define cond_resched()		do { } while (0)

static inline void *kcalloc(size_t count, size_t size, int flags)
{
	(void)flags;
	return calloc(count, size);
}

static inline void *kzalloc(size_t size, int flags)
{
	(void)flags;
	return calloc(1, size);
}

static inline void *kvmalloc_array(size_t count, size_t size, int flags)
{
	(void)flags;
	return malloc(count * size);
}

#define kvzalloc	kzalloc

static inline void kvfree(void *memory)
{
	free(memory);
}

static inline void kfree(void *memory)
{
	free(memory);
}

static inline void swap_bytes(void *a, void *b, size_t size)
{
	char spare[32];

	memcpy(spare, a, size);
	memcpy(a, b, size);
	memcpy(b, spare, size);
}

static inline u64 least_but_zero(u64 a, u64 b)
{
	return a && (!b || a < b) ? a : b;
}

static inline long long min(long long a, long long b)
{
	return a < b ? a : b;
}

static inline long long max(long long a, long long b)
{
	return a > b ? a : b;
}

static inline bool is_power_of_2(unsigned long n)
{
	return __builtin_popcountl(n) == 1;
}

int utf8_to_utf32(const u8 *bytes, int len, u32 *ch);
int utf32_to_utf8(u32 ch, u8 *bytes, int room);

#endif
