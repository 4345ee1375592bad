// SPDX-License-Identifier: GPL-2.0
/*
 * Blink an area's windows. A timer's signal does it, so that it goes on while the
 * command waits for input or for a pass. The driver only hides a window that is
 * switched off, so a line that scrolls keeps its place.
 */

#include <errno.h>
#include <signal.h>
#include <sys/time.h>
#include <unistd.h>

#include "vfdctl.h"

static const struct area *blinking;

/* A row that has been written has its window. Any other file would switch the whole display. */
static void toggle(int number)
{
	static bool dark;
	int saved = errno;
	unsigned int row;

	(void)number;
	dark = blinking->written && !dark;
	for (row = 0; row < blinking->rows; row++)
		if (blinking->written >> row & 1 &&
		    write(blinking->files[row], dark ? "\033[Ld" : "\033[LD", 4) < 0)
			_exit(NO_DISPLAY);
	errno = saved;
}

void blink_start(const struct area *area)
{
	struct timeval period = { .tv_usec = BLINK_MS * 1000 };

	blinking = area;
	sigaction(SIGALRM, &(struct sigaction){ .sa_handler = toggle, .sa_flags = SA_RESTART },
		  NULL);
	setitimer(ITIMER_REAL, &(struct itimerval){ period, period }, NULL);
}
