// SPDX-License-Identifier: GPL-2.0
/* Waiting that a signal cuts short, so that a command can tidy up. */

#include <errno.h>
#include <poll.h>
#include <signal.h>
#include <time.h>
#include <unistd.h>

#include "vfdctl.h"

static const int stop_signals[] = { SIGHUP, SIGINT, SIGPIPE, SIGTERM };
static const sigset_t *while_waiting;

long long now_ms(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);
	return now.tv_sec * 1000LL + now.tv_nsec / 1000000;
}

long long earlier(long long one, long long other)
{
	return one < other ? one : other;
}

void handle_stop_signals(void (*handler)(int))
{
	struct sigaction action;
	size_t i;

	/* Under nohup, SIGHUP stays ignored. */
	for (i = 0; i < COUNT(stop_signals); i++)
		if (!sigaction(stop_signals[i], NULL, &action) && action.sa_handler != SIG_IGN)
			signal(stop_signals[i], handler);
}

static void interrupt_the_wait(int number)
{
	(void)number;
}

/* From here on these signals arrive only during a wait, so none is missed. */
void catch_stop_signals(void)
{
	static sigset_t before;
	sigset_t blocked;
	size_t i;

	sigemptyset(&blocked);
	for (i = 0; i < COUNT(stop_signals); i++)
		sigaddset(&blocked, stop_signals[i]);
	sigprocmask(SIG_BLOCK, &blocked, &before);
	while_waiting = &before;
	handle_stop_signals(interrupt_the_wait);
}

static void leave(int number)
{
	(void)number;
	_exit(OK);
}

/* For a command whose window the driver takes away. Being stopped is its normal end. */
void exit_on_stop_signals(void)
{
	handle_stop_signals(leave);
}

/* Wait until @fd can be read, or with -1 just for the deadline, a time of now_ms(). */
enum waited wait_for(int fd, long long deadline)
{
	struct pollfd input = { .fd = fd, .events = POLLIN };
	int ready;

	/* Unless the stop signals are caught, what interrupts the wait is the blinking. */
	do {
		long long now = now_ms(), ms = deadline > now ? deadline - now : 0;
		struct timespec time = { ms / 1000, ms % 1000 * 1000000 };

		ready = ppoll(&input, 1, deadline == FOREVER ? NULL : &time, while_waiting);
	} while (ready < 0 && errno == EINTR && !while_waiting);
	return ready > 0 ? READY : ready ? STOPPED : TIMED_OUT;
}

/* False if a signal asked to stop. */
bool wait_ms(long ms)
{
	return wait_for(-1, now_ms() + ms) == TIMED_OUT;
}

/* False if a signal asked to stop, or the input ended. */
bool wait_for_enter(void)
{
	char byte;

	while (wait_for(STDIN_FILENO, FOREVER) == READY && read(STDIN_FILENO, &byte, 1) == 1)
		if (byte == '\n')
			return true;
	return false;
}
