// SPDX-License-Identifier: GPL-2.0
/*
 * Run a shell command so that nothing of it is left behind. A keeper process stands
 * between vfdctl and the shell, and inherits whatever the shell orphans. It kills all
 * of that when the shell ends, when it is told to, or when vfdctl dies for any reason.
 */

#include <err.h>
#include <fcntl.h>
#include <signal.h>
#include <stdatomic.h>
#include <stdlib.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>

#include "vfdctl.h"

#define STOP_MS		1000
#define RETRY_MS	5
#define NOT_RUN		127	/* as the shell has it */

static atomic_int newest_keeper;

static void run_shell(const char *command, const sigset_t *mask)
{
	setpgid(0, 0);
	sigprocmask(SIG_SETMASK, mask, NULL);
	execl("/bin/sh", "sh", "-c", command, NULL);
	warn("cannot run /bin/sh");
	_exit(NOT_RUN);
}

/* Those that have left the shell's process group, as daemons do. */
static void kill_orphans(void)
{
	FILE *list = fopen("/proc/thread-self/children", "r");
	int pid;

	while (list && fscanf(list, "%d", &pid) == 1)
		kill(pid, SIGKILL);
	if (list)
		fclose(list);
}

/* Return when the shell has ended or SIGTERM has come. The shell keeps its number till reaped. */
static void wait_for_shell(pid_t shell)
{
	siginfo_t info = {};
	sigset_t awaited;

	sigemptyset(&awaited);
	sigaddset(&awaited, SIGCHLD);
	sigaddset(&awaited, SIGTERM);
	while (info.si_pid != shell && sigwaitinfo(&awaited, NULL) != SIGTERM)
		waitid(P_PID, shell, &info, WEXITED | WNOHANG | WNOWAIT);
}

/* All signals are blocked here. The output ends only when the keeper has exited. */
static void keep(const char *command, int output, pid_t parent, const sigset_t *mask)
{
	int status, result = NOT_RUN;
	pid_t shell, ended;

	setsid();
	prctl(PR_SET_CHILD_SUBREAPER, 1);
	prctl(PR_SET_PDEATHSIG, SIGTERM);
	if (getppid() != parent || dup2(output, STDOUT_FILENO) < 0 ||
	    dup2(open("/dev/null", O_RDONLY | O_CLOEXEC), STDIN_FILENO) < 0)
		_exit(NOT_RUN);

	shell = fork();
	if (shell < 0)
		_exit(NOT_RUN);
	if (!shell)
		run_shell(command, mask);
	setpgid(shell, shell);

	wait_for_shell(shell);
	kill(-shell, SIGKILL);
	do {
		kill_orphans();
		ended = wait(&status);
		if (ended == shell)
			result = WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status);
	} while (ended > 0);
	_exit(result);
}

/*
 * Start @command with its output as our standard input, and return its keeper, or -1.
 * A keeper may outlive vfdctl, so it lets go of the windows of @area.
 */
pid_t child_start(const char *command, struct area *area)
{
	pid_t parent = getpid(), keeper;
	sigset_t all, before;
	int ends[2];

	if (pipe2(ends, O_CLOEXEC))
		return -1;
	signal(SIGCHLD, SIG_DFL);
	sigfillset(&all);
	sigprocmask(SIG_BLOCK, &all, &before);
	keeper = fork();
	if (!keeper) {
		area_give_back(area);
		close(area->vfd->fd);
		close(ends[0]);
		keep(command, ends[1], parent, &before);
	}
	newest_keeper = keeper;
	sigprocmask(SIG_SETMASK, &before, NULL);

	dup2(ends[0], STDIN_FILENO);
	close(ends[0]);
	close(ends[1]);
	return keeper;
}

/*
 * End the command if it still runs, and give its exit status. False if some of it
 * cannot be killed, such as a process that waits for a disk; ask again later.
 */
bool child_stop(pid_t keeper, int *status)
{
	long long end = now_ms() + STOP_MS;

	kill(keeper, SIGTERM);
	while (!waitpid(keeper, status, WNOHANG)) {
		if (now_ms() >= end)
			return false;
		wait_ms(RETRY_MS);
	}
	newest_keeper = 0;
	*status = WEXITSTATUS(*status);
	return true;
}

static void leave(int number)
{
	int status;

	(void)number;
	if (newest_keeper > 0)
		child_stop(newest_keeper, &status);
	_exit(OK);
}

/* Being stopped is the normal end, and by then the command that runs has ended too. */
void exit_with_children_on_stop_signals(void)
{
	handle_stop_signals(leave);
}
