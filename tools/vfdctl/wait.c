// SPDX-License-Identifier: GPL-2.0
/* Waiting that a signal cuts short, so that a command can tidy up. */

#define _GNU_SOURCE
#include <poll.h>
#include <signal.h>
#include <unistd.h>

#include "vfdctl.h"

static sigset_t while_waiting;

static void interrupt_the_wait(int number)
{
	(void)number;
}

/* From here on these signals arrive only during a wait, so none is missed. */
void catch_stop_signals(void)
{
	static const int signals[] = { SIGHUP, SIGINT, SIGPIPE, SIGTERM };
	sigset_t blocked;
	size_t i;

	sigemptyset(&blocked);
	for (i = 0; i < COUNT(signals); i++)
		sigaddset(&blocked, signals[i]);
	sigprocmask(SIG_BLOCK, &blocked, &while_waiting);

	/* Under nohup, SIGHUP stays ignored. */
	for (i = 0; i < COUNT(signals); i++)
		if (signal(signals[i], interrupt_the_wait) == SIG_IGN)
			signal(signals[i], SIG_IGN);
}

/* False if a signal asked to stop. */
bool wait_ms(long ms)
{
	struct timespec time = { ms / 1000, ms % 1000 * 1000000 };

	return ppoll(NULL, 0, &time, &while_waiting) == 0;
}

/* False if a signal asked to stop, or the input ended. */
bool wait_for_enter(void)
{
	struct pollfd input = { .fd = STDIN_FILENO, .events = POLLIN };
	char byte;

	while (ppoll(&input, 1, NULL, &while_waiting) > 0 && read(input.fd, &byte, 1) == 1)
		if (byte == '\n')
			return true;
	return false;
}
