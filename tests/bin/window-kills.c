// SPDX-License-Identifier: GPL-2.0
/*
 * Processes fill windows with their own letter, again and again, and are killed
 * at random moments. After each kill, the glass must be what the others leave.
 *
 * Usage: window-kills ROUNDS
 */
#include <signal.h>
#include <sys/wait.h>

#include "window.h"

#define BASE	"0123456789012345"
#define OWNERS	5

/* From the oldest to the newest. */
static struct owner {
	pid_t pid;
	unsigned int start, count;
	char letter;
} owners[OWNERS];

static void keep_writing(const struct owner *owner, int ready)
{
	int fd = open_window(owner->start, owner->count);
	char line[32] = "";

	memset(line, owner->letter, owner->count);
	show(fd, line);
	close(ready);

	/* Also in pieces and by editing, which all give the same glass. */
	for (unsigned int round = 0;; round++) {
		dprintf(fd, round % 2 ? "\r%s" : "\033[2K\r%s", line);
		usleep(round % 4 * 1500);
		dprintf(fd, "\n");
	}
}

static void start_owner(struct owner *owner, char letter)
{
	int ready[2];

	owner->start = rand() % 16;
	owner->count = 1 + rand() % (16 - owner->start);
	owner->letter = letter;
	if (pipe(ready))
		err(1, "pipe");
	owner->pid = fork();
	if (!owner->pid)
		keep_writing(owner, ready[1]);

	close(ready[1]);
	if (read(ready[0], &letter, 1))
		errx(1, "the owner did not start");
	close(ready[0]);
}

static void kill_owner(unsigned int index, unsigned int count)
{
	kill(owners[index].pid, SIGKILL);
	waitpid(owners[index].pid, NULL, 0);
	memmove(owners + index, owners + index + 1, (count - index - 1) * sizeof(*owners));
}

static bool glass_is_right(int base, unsigned int count)
{
	char expected[] = BASE;

	for (unsigned int i = 0; i < count; i++)
		memset(expected + owners[i].start, owners[i].letter, owners[i].count);
	if (!strcmp(expected, top_row(base)))
		return true;
	printf("# expected %s, got %s\n", expected, top_row(base));
	return false;
}

int main(int argc, char **argv)
{
	int base = open_display(O_WRONLY), round, wrong = 0;
	unsigned int count = 0;

	if (argc != 2)
		errx(2, "usage: window-kills ROUNDS");
	srand(7);
	show(base, BASE);

	for (round = 0; round < atoi(argv[1]); round++) {
		while (count < OWNERS - 1 || (count < OWNERS && rand() % 2)) {
			start_owner(&owners[count], 'A' + (round + count) % 26);
			count++;
		}
		usleep(rand() % 5000);
		kill_owner(rand() % count, count);
		wrong += !glass_is_right(base, --count);
	}
	expect_number("after every kill, the other windows and the row are shown", 0, wrong);

	while (count)
		kill_owner(0, count--);
	expect("and the row alone after the last", BASE, top_row(base));
	return 0;
}
