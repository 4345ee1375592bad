// SPDX-License-Identifier: GPL-2.0
/*
 * All CPU time that a load takes, wherever it is spent: in the writer, the worker,
 * interrupts or task switches. It is the time that a spinning SCHED_IDLE thread loses.
 */
#define _GNU_SOURCE
#include <err.h>
#include <math.h>
#include <pthread.h>
#include <sched.h>
#include <semaphore.h>
#include <time.h>
#include <unistd.h>

#include "measure.h"

/* A longer step between two clock readings means that something else ran. */
#define OWN_STEP_NS	1000
/* Two ticks of Debian's kernels, so that each watch holds the same number of them */
#define WATCH_NS	(8 * MS)
/* An fsync() with nothing to wait for takes less. */
#define FSYNC_NS	(20 * US)
#define CPU_ROUNDS	6
#define AFTER_TICK_US	300
/* Between ticks, an idle watch loses only its own start, however long it is. */
#define IDLE_WATCH_NS	(50 * US)

static sem_t go, done;
static double watch_end, spun_ns, spun_until;

static void *spin(void *unused)
{
	set_policy(SCHED_IDLE);
	while (!sem_wait(&go)) {
		double last = now_ns();

		for (spun_ns = 0; last < watch_end;) {
			double now = now_ns();

			if (now - last <= OWN_STEP_NS)
				spun_ns += now - last;
			last = now;
		}
		spun_until = last;
		sem_post(&done);
	}
	return unused;
}

static void start_spinner(void)
{
	static bool started;
	pthread_t thread;

	if (started)
		return;
	if (sem_init(&go, 0, 0) || sem_init(&done, 0, 0) ||
	    pthread_create(&thread, NULL, spin, NULL))
		errx(1, "cannot start a thread");
	started = true;
}

static void check_finished(const struct display *display)
{
	double start = now_ns();

	if (display->sender == BY_DRIVER && (fsync(display->fd) || now_ns() - start > FSYNC_NS))
		errx(1, "the load did not fit into the time that was watched");
}

/* The time that the spinner loses while the first @count displays get @text */
static double lost_ns(const struct load *load, int count, const char *text, double watch_ns)
{
	double start = now_ns();

	watch_end = start + watch_ns;
	sem_post(&go);
	for (int i = 0; i < count; i++)
		send_text(&load->displays[i], text);
	sem_wait(&done);

	for (int i = 0; i < count; i++)
		check_finished(&load->displays[i]);
	return spun_until - start - spun_ns;
}

/* The load costs the same each time, and the kernel's own chores only ever add to that. */
double cpu_us(const struct load *load)
{
	double loaded = INFINITY, idle = INFINITY;

	start_spinner();
	set_policy(SCHED_FIFO);
	for (int i = 0; i < load->count; i++)
		send_text(&load->displays[i], load->texts[1]);
	for (int round = 0; round < CPU_ROUNDS; round++) {
		/* This also has the simulator decode its edges now, and not during the watch. */
		start_counting(load->displays);
		idle = fmin(idle, lost_ns(load, 0, NULL, WATCH_NS));
		start_counting(load->displays);
		loaded = fmin(loaded, lost_ns(load, load->count, load->texts[round % 2], WATCH_NS));
	}
	set_policy(SCHED_OTHER);
	return (loaded - idle) / US;
}

static long last_tick(void)
{
	struct timespec tick;

	clock_gettime(CLOCK_MONOTONIC_COARSE, &tick);
	return tick.tv_nsec;
}

/* Let the wire fall silent, and then a timer tick and the chores that it starts go by. */
static void wait_for_quiet(const struct load *load)
{
	long tick;

	start_counting(load->displays);
	for (tick = last_tick(); last_tick() == tick;)
		burn_time();
	usleep(AFTER_TICK_US);
}

/*
 * The same for a load that is over within @watch_ns, which is less than a tick. The watch
 * lies between two ticks, whose varying work would swamp a small difference between loads.
 */
double quiet_cpu_us(const struct load *load, double watch_ns)
{
	double loaded = INFINITY, idle = INFINITY;

	start_spinner();
	set_policy(SCHED_FIFO);
	for (int i = 0; i < load->count; i++)
		send_text(&load->displays[i], load->texts[1]);
	for (int round = 0; round < CPU_ROUNDS; round++) {
		wait_for_quiet(load);
		idle = fmin(idle, lost_ns(load, 0, NULL, IDLE_WATCH_NS));
		wait_for_quiet(load);
		loaded = fmin(loaded, lost_ns(load, load->count, load->texts[round % 2], watch_ns));
	}
	set_policy(SCHED_OTHER);
	return (loaded - idle) / US;
}
