// SPDX-License-Identifier: GPL-2.0
/*
 * A knob that is turned quickly starts more --for commands than there are windows.
 * They wait for one in the order in which they came, so that the newest ends up on
 * top. A place in that queue is a lock on the byte whose offset is the time of arrival.
 * Each quarter of a second has offsets of its own, and those who wait move on to them.
 * So a command that is stopped falls behind, and holds nobody up.
 */

#include <fcntl.h>
#include <time.h>

#include "vfdctl.h"

#define PERIOD_MS	250
#define PERIODS		4096		/* before their offsets are used again */
#define PERIOD_BYTES	BIT_ULL(50)	/* 35 years of microseconds */

static off_t start_of(long long period)
{
	return period % PERIODS * PERIOD_BYTES;
}

static void set_lock(int fd, short type, off_t byte)
{
	fcntl(fd, F_OFD_SETLK, &(struct flock){ .l_type = type, .l_start = byte, .l_len = 1 });
}

void queue_join(struct queue *queue, int fd)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);
	*queue = (struct queue){ .fd = fd, .arrival = now.tv_sec * 1000000LL + now.tv_nsec / 1000 };
}

void queue_leave(struct queue *queue)
{
	if (queue->lock)
		set_lock(queue->fd, F_UNLCK, queue->lock);
	queue->lock = 0;
}

static bool has_earlier(const struct queue *queue, long long period)
{
	struct flock earlier = {
		.l_type = F_WRLCK, .l_start = start_of(period), .l_len = queue->arrival,
	};

	/* A lock from offset 0 is some other program's, on the whole file. */
	return !fcntl(queue->fd, F_OFD_GETLK, &earlier) && earlier.l_type != F_UNLCK &&
	       earlier.l_start;
}

/* Asking keeps the place, so ask several times in each period. */
bool queue_is_first(struct queue *queue)
{
	long long period = now_ms() / PERIOD_MS;
	off_t lock = start_of(period) + queue->arrival;

	if (lock != queue->lock) {
		set_lock(queue->fd, F_RDLCK, lock);
		queue_leave(queue);
		queue->lock = lock;
	}
	return !has_earlier(queue, period + PERIODS - 1) && !has_earlier(queue, period);
}
