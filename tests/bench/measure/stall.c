// SPDX-License-Identifier: GPL-2.0
/* How late one large write(), or the dearest frames, make a real-time task. */
#include <err.h>
#include <errno.h>
#include <math.h>
#include <pthread.h>
#include <sched.h>
#include <stdatomic.h>
#include <time.h>
#include <unistd.h>

#include "measure.h"

#define MOST_BYTES	8192
#define WINDOWS		16
#define PERIOD_NS	100000

static atomic_bool finished;
static double latest_ns;

/* A stall may begin just after a wake-up, so all the time between two of them counts. */
static void *wake_often(void *unused)
{
	if (sched_setscheduler(0, SCHED_FIFO, &(struct sched_param){ 2 }))
		err(1, "sched_setscheduler");
	while (!finished) {
		double start = now_ns();

		nanosleep(&(struct timespec){ .tv_nsec = PERIOD_NS }, NULL);
		latest_ns = fmax(latest_ns, now_ns() - start);
	}
	return unused;
}

static pthread_t start_watch(const struct display *display)
{
	pthread_t thread;

	start_counting(display);
	set_policy(SCHED_FIFO);
	if (pthread_create(&thread, NULL, wake_often, NULL))
		errx(1, "cannot start a thread");
	pause_ms(1);
	return thread;
}

/* The watch goes on until the frame has been sent, since the worker could stall it too. */
static void end_watch(const struct display *display, pthread_t thread)
{
	settle(display);
	finished = true;
	pthread_join(thread, NULL);
	result(display, "a real-time task waits, ms", 2, latest_ns / MS);
}

void measure_stall(const struct display *display, int fd)
{
	static char bytes[MOST_BYTES];
	size_t len = fread(bytes, 1, sizeof(bytes), stdin);
	double start, took;
	pthread_t thread;
	ssize_t taken;

	if (!len)
		errx(2, "the standard input is empty");
	thread = start_watch(display);
	start = now_ns();
	taken = write(fd, bytes, len);
	took = now_ns() - start;
	if (taken < 0 && errno != EMSGSIZE)
		err(1, "write to %s", display->column);
	end_watch(display, thread);
	result(display, "bytes taken", 0, fmax(taken, 0));
	result(display, "write(), ms", 2, took / MS);
}

/* Windows tile 20 x 4 cells. Each scrolls other Russian and ancient Greek letters, and blanks. */
void measure_crowd(const struct display *display)
{
	pthread_t thread = start_watch(display);

	for (int i = 0; i < WINDOWS; i++) {
		struct vfd_area area = { .row = i % 4, .start = i / 4 * 5, .count = 5 };
		struct display window = open_window(display, area);
		char line[4001], *at = line;

		for (int n = 7 * i; n < 7 * i + 60; n++)
			at += sprintf(at, "\320%c\341\276%c", 0x90 + n % 48, 0x80 + n % 48);
		sprintf(at, "%*s", (int)(line + sizeof(line) - 1 - at), "\n");
		send_text(&window, line);
	}
	pause_ms(5000);
	end_watch(display, thread);
}
