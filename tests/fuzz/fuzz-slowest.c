// SPDX-License-Identifier: GPL-2.0
/*
 * Looks for the write() of 8 KiB that takes longest. The first byte picks the model.
 * The second says how much of the rest is a head, which is written first, and whether
 * 4000 times "x" come before that. The tail is repeated to fill the write that is
 * timed. Each new record is printed, with the head and the tail as printf(1) takes them.
 */

#include <time.h>

#include "fuzz.h"

#define WRITE_BYTES	8192
#define TAIL_MAX	48

/* libFuzzer keeps an input that is the first to reach one of these. Each is a time. */
#pragma clang section bss = "__libfuzzer_extra_counters"
u8 reached[128];
#pragma clang section bss = ""

static long long cpu_ns(void)
{
	struct timespec now;

	clock_gettime(CLOCK_THREAD_CPUTIME_ID, &now);
	return now.tv_sec * 1000000000LL + now.tv_nsec;
}

static long long time_write(u8 choice, const u8 *head, size_t head_len, const u8 *bytes)
{
	static struct display display;
	struct vfd_writer *file;
	struct vfd_model model;
	long long start, ns;

	pick_model(&model, choice);
	display_init(&display, &model);
	file = vfd_writer_new(&display.state);
	file_write(&display, file, head, head_len, false);

	start = cpu_ns();
	file_write(&display, file, bytes, WRITE_BYTES, false);
	ns = cpu_ns() - start;
	vfd_writer_free(file);
	return ns;
}

static void print_string(const u8 *bytes, size_t len)
{
	printf(" '");
	for (; len--; bytes++)
		printf(isalnum(*bytes) || *bytes == '[' ? "%c" : "\\%03o", *bytes);
	printf("'");
}

int fuzz_one(const u8 *data, size_t size)
{
	static u8 head[WRITE_BYTES], bytes[WRITE_BYTES];
	static long long record;
	size_t i, head_len, lead, step = 0;
	struct vfd_model model;
	const u8 *tail;
	long long ns, limit;

	if (size < 3 || size - 2 <= data[1] % 32 || size - 2 - data[1] % 32 > TAIL_MAX)
		return 0;
	head_len = data[1] % 32;
	tail = data + 2 + head_len;
	lead = data[1] & 0x80 ? 4000 : 0;
	memset(head, 'x', lead);
	memcpy(head + lead, data + 2, head_len);
	for (i = 0; i < WRITE_BYTES; i++)
		bytes[i] = tail[i % (data + size - tail)];

	/* Other programs can only make it slower, so a second run checks a slow first one. */
	ns = time_write(data[0], head, lead + head_len, bytes);
	for (i = 0; i < 3 && ns > record / 2; i++)
		ns = min(ns, time_write(data[0], head, lead + head_len, bytes));
	for (limit = 100000; limit < ns && step + 1 < sizeof(reached); limit += limit / 16)
		step++;
	reached[step] = 1;

	if (ns > record) {
		record = ns;
		pick_model(&model, data[0]);
		printf("%lld us on a %s of %u x %u, after %zu x:", ns / 1000, model.part,
		       model.cells, model.rows, lead);
		print_string(data + 2, head_len);
		print_string(tail, data + size - tail);
		printf("\n");
		fflush(stdout);
	}
	return 0;
}
