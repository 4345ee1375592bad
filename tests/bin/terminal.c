// SPDX-License-Identifier: GPL-2.0
/* Usage: terminal COMMAND... Runs it with a terminal for its input, and types our own into that. */
#define _GNU_SOURCE
#include <err.h>
#include <fcntl.h>
#include <stdlib.h>
#include <unistd.h>

static void type_into(int master)
{
	char text[256];
	ssize_t len;

	while ((len = read(STDIN_FILENO, text, sizeof(text))) > 0)
		if (write(master, text, len) != len)
			err(1, "write");
}

int main(int argc, char **argv)
{
	int master = posix_openpt(O_RDWR | O_NOCTTY | O_CLOEXEC);

	if (argc < 2)
		errx(2, "usage: terminal COMMAND...");
	if (master < 0 || unlockpt(master))
		err(1, "no terminal");
	if (!fork()) {
		close(STDOUT_FILENO);
		close(STDERR_FILENO);
		type_into(master);
		return 0;
	}
	if (dup2(open(ptsname(master), O_RDWR | O_NOCTTY), STDIN_FILENO) < 0)
		err(1, "%s", ptsname(master));
	execvp(argv[1], argv + 1);
	err(127, "%s", argv[1]);
}
