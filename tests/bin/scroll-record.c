// SPDX-License-Identifier: GPL-2.0
/*
 * scroll-record DEVICE REPORT [STEP_FILE]: print a simulated tube's cells, points
 * and CGRAM as one line. With STEP_FILE, a scroll_step_ms that is 0, let the line
 * scroll and print each frame until the gap of three blanks is on the glass.
 */
#include <err.h>
#include <fcntl.h>
#include <stdio.h>
#include <string.h>
#include <sys/timerfd.h>
#include <unistd.h>

#include "report.h"

#define STEP_MS		100
#define MAX_SAME	12	/* steps that may leave the glass as it was */
#define MAX_FRAMES	1000
#define FRAME_SIZE	256

static const char *gap;

static void read_frame(int report, char *frame)
{
	char text[4096] = "", cells[64], points[32], cgram[128];
	const char *at;

	if (pread(report, text, sizeof(text) - 1, 0) < 0)
		err(1, "report");
	at = strstr(text, "\ncells ");
	if (!at || sscanf(at, " cells %63[^\n] points %31s cgram %127[^\n]", cells, points,
			  cgram) != 3)
		errx(1, "the report lacks cells, points or cgram");
	sprintf(frame, "%s|%s|%s", cells, points, cgram);
}

static int shows_gap(const char *frame)
{
	return strstr(frame, gap) && strstr(frame, "---|");
}

/* A timer that fires halfway between two steps of a scroll that starts now. */
static int between_steps(void)
{
	struct itimerspec times = {
		.it_value.tv_nsec = STEP_MS * 1500000L,
		.it_interval.tv_nsec = STEP_MS * 1000000L,
	};
	int timer = timerfd_create(CLOCK_MONOTONIC, 0);

	if (timer < 0 || timerfd_settime(timer, 0, &times, NULL))
		err(1, "timer");
	return timer;
}

static void read_next_frame(int timer, int report, char *frame)
{
	char last[FRAME_SIZE];
	unsigned long long steps;

	memcpy(last, frame, sizeof(last));
	for (int same = 0; !strcmp(frame, last); same++) {
		if (same > MAX_SAME)
			errx(1, "the line does not scroll");
		if (read(timer, &steps, sizeof(steps)) < 0 || steps != 1)
			errx(1, "a step was missed");
		read_frame(report, frame);
	}
}

int main(int argc, char **argv)
{
	int report, step, timer, frames = 0;
	char frame[FRAME_SIZE];

	if (argc < 3 || argc > 4)
		errx(2, "usage: scroll-record DEVICE REPORT [STEP_FILE]");
	if (fsync(open_in("", argv[1], O_RDONLY)))
		err(1, "fsync");
	report = open_in("", argv[2], O_RDONLY);
	/* The HCS-12SS59T, whose blank is 30, is the one tube with sixteen short pictures. */
	read_frame(report, frame);
	gap = strrchr(frame, '|')[5] == ' ' ? "30 30 30|" : "20 20 20|";
	puts(frame);
	if (argc == 3)
		return 0;

	step = open_in("", argv[3], O_WRONLY);
	if (dprintf(step, "%d", STEP_MS) < 0)
		err(1, "%s", argv[3]);
	timer = between_steps();
	do {
		if (++frames > MAX_FRAMES)
			errx(1, "the line never ends");
		read_next_frame(timer, report, frame);
		puts(frame);
	} while (!shows_gap(frame));
	if (pwrite(step, "0", 1, 0) < 0)
		err(1, "%s", argv[3]);
	return 0;
}
