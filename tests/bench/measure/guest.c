// SPDX-License-Identifier: GPL-2.0
/* Access to a display, its tube and the clock. */
#include <err.h>
#include <fcntl.h>
#include <sched.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <time.h>
#include <unistd.h>

#include "../../bin/report.h"
#include "measure.h"

double now_ns(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);
	return now.tv_sec * 1e9 + now.tv_nsec;
}

void pause_ms(int ms)
{
	usleep(ms * 1000);
}

/* Under QEMU a nop takes the guest's time like any instruction, and almost none of the host's. */
void burn_time(void)
{
	__asm__ volatile(".rept 500\n nop\n .endr");
}

void put(const char *folder, const char *file, const char *text)
{
	int fd = open_in(folder, file, O_WRONLY | O_TRUNC);

	if (write(fd, text, strlen(text)) < 0)
		err(1, "%s/%s", folder, file);
	close(fd);
}

double report(const struct display *display, const char *key)
{
	return atoll(report_value(display->tube, key));
}

void result(const struct display *display, const char *name, int digits, double value)
{
	printf("figure|%s|%s|%s|%.*f\n", display->table, display->column, name, digits, value);
}

void send_text(const struct display *display, const char *text)
{
	if (display->sender == BY_SPIDEV)
		spidev_send(display, text);
	else if (write(display->fd, text, strlen(text)) != (ssize_t)strlen(text))
		err(1, "write to %s", display->column);
}

/* Wait for the wire, and then for longer than any scan frame. */
void settle(const struct display *display)
{
	if (display->sender == BY_DRIVER && fsync(display->fd))
		err(1, "fsync of %s", display->column);
	pause_ms(21);
}

/* Clearing the counters must not hide a broken rule. */
void start_counting(const struct display *display)
{
	settle(display);
	if (!display->tube)
		return;
	if (report(display, "violations"))
		errx(1, "%s broke a rule: %s", display->column,
		     report_value(display->tube, "broken"));
	put(display->tube, "control", "clear");
}

/* Every cell differs from that of the 25 rounds before. */
const char *full_screen(const struct display *display, int round)
{
	static char screen[SCREEN_SIZE];
	char *next = screen;

	for (int row = 0; row < display->part->rows; row++) {
		for (int i = 0; i < display->part->cells; i++)
			*next++ = 'A' + (round + i) % 26;
		*next++ = '\n';
	}
	*next = 0;
	return screen;
}

static int ascending(const void *a, const void *b)
{
	const double *first = a, *second = b;

	return (*first > *second) - (*first < *second);
}

/* Leaves the values in ascending order. */
double median(double *values, int count)
{
	qsort(values, count, sizeof(*values), ascending);
	return values[count / 2];
}

/* For the calling thread */
void set_policy(int policy)
{
	if (sched_setscheduler(0, policy, &(struct sched_param){ policy == SCHED_FIFO }))
		err(1, "sched_setscheduler");
}

/* The same display, through a new file that has @area as its window */
struct display open_window(const struct display *display, struct vfd_area area)
{
	struct display window = *display;

	window.fd = open(display->path, O_WRONLY);
	if (window.fd < 0 || ioctl(window.fd, VFD_IOC_SET_WINDOW, &area))
		err(1, "a window on %s", display->path);
	return window;
}
