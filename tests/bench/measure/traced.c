// SPDX-License-Identifier: GPL-2.0
/* Wake-ups and memory, from the kernel's tracepoints. */
#include <err.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "measure.h"

#define ALLOCATIONS	"kmem:kmalloc kmem:kmem_cache_alloc"
#define IDLE_MS		20000
#define MAX_OBJECTS	8192

static int wake_ups(const struct display *display, const char *refresh_ms)
{
	put(display->sysfs, "refresh_ms", refresh_ms);
	settle(display);
	trace("workqueue:workqueue_execute_start");
	pause_ms(IDLE_MS);
	return count_events("function vfd_");
}

static int allocations(const struct display *display, int frames)
{
	trace(ALLOCATIONS " kmem:mm_page_alloc");
	for (int round = 0; round < frames; round++) {
		send_text(display, full_screen(display, round));
		settle(display);
	}
	return count_events("alloc");
}

void measure_traced(const struct display *display)
{
	int own;

	result(display, "wake-ups in 20 s, refresh_ms 2000", 0, wake_ups(display, "2000"));
	result(display, "wake-ups in 20 s, refresh_ms 0", 0, wake_ups(display, "0"));
	/* Starting and stopping the trace opens files, which allocates. */
	allocations(display, 1);
	own = allocations(display, 0);
	result(display, "allocations in 21 frames", 0, allocations(display, ROUNDS) - own);
}

/* Slab bytes that were allocated in the trace and not freed in it. */
static long live_bytes(void)
{
	static struct {
		unsigned long long address;
		long bytes;
	} objects[MAX_OBJECTS];
	FILE *file = stop_trace();
	int count = 0, i;
	char line[512];
	long sum = 0;

	while (fgets(line, sizeof(line), file)) {
		const char *pointer = strstr(line, " ptr="), *size = strstr(line, "bytes_alloc=");
		unsigned long long address;

		if (!pointer)
			continue;
		address = strtoull(pointer + strlen(" ptr="), NULL, 16);
		for (i = 0; i < count && objects[i].address != address; i++)
			;
		if (i == MAX_OBJECTS)
			errx(1, "too many objects in the trace");
		count += i == count;
		objects[i].address = address;
		objects[i].bytes = size ? atol(size + strlen("bytes_alloc=")) : 0;
	}
	fclose(file);
	for (i = 0; i < count; i++)
		sum += objects[i].bytes;
	return sum;
}

/* Prints bytes: the caller knows how many LEDs they include. */
void measure_bind(const char *driver, const char *device)
{
	put(driver, "unbind", device);
	pause_ms(IDLE_MS);
	put(TRACING, "options/hash-ptr", "0");
	trace(ALLOCATIONS " kmem:kfree kmem:kmem_cache_free");
	put(driver, "bind", device);
	pause_ms(IDLE_MS);
	printf("%ld\n", live_bytes());
}
