// SPDX-License-Identifier: GPL-2.0
/* Programs that share the selected display do not disturb each other. */
#include <signal.h>
#include <sys/wait.h>

#include "window.h"

#define LONG_WRITE	(256 << 10)

static void send_text(int fd, const char *text)
{
	if (dprintf(fd, "%s", text) < 0)
		err(1, "writing %s", text);
}

static void read_scrolling(int fd)
{
	char value[4];

	fd = open_in(selected("SYS"), "scrolling", O_RDONLY);
	if (read(fd, value, sizeof(value)) <= 0)
		err(1, "scrolling");
	close(fd);
}

static void sync_file(int fd)
{
	if (fsync(fd))
		err(1, "fsync");
}

static void wait_for_pass(int fd)
{
	if (ioctl(fd, VFD_IOC_WAIT_PASS))
		err(1, "waiting for a pass");
}

/* Another process uses a file that it opens with @flags, while a line has had only its start. */
static void half_lines_stay_unseen(const char *name, void (*use)(int fd), int flags)
{
	int fd = open_display(O_WRONLY), other = open_display(flags), status;
	char seen[64];

	show(fd, "OLD LINE");
	send_text(fd, "NEW");
	if (!fork()) {
		use(other);
		_exit(0);
	}
	usleep(25000);
	snprintf(seen, sizeof(seen), "%s", glass_text());
	send_text(fd, " LINE\n");
	wait(&status);
	expect(name, "OLD LINE", status ? "a failed call" : seen);
	close(other);
	close(fd);
}

static void syncs_show_half_lines(void)
{
	int fd = open_display(O_WRONLY), reader = open_display(O_RDONLY);

	send_text(fd, "OWN");
	sync_file(fd);
	expect("fsync() shows a file's own half line", "OWN", glass_text());
	send_text(fd, " MORE");
	sync_file(reader);
	expect("a reader's fsync() waits until another's has come up", "OWN MORE", glass_text());
	close(reader);
	close(fd);
}

/* Start a process that appends @fill many times over, and then @last, in one write(). */
static pid_t start_long_append(const char *fill, const char *last)
{
	size_t at, len = strlen(fill), size = LONG_WRITE / len * len;
	char *bytes = malloc(size + strlen(last) + 1), ready;
	int ends[2], fd;
	pid_t child;

	for (at = 0; at < size; at += len)
		memcpy(bytes + at, fill, len);
	size += sprintf(bytes + size, "%s", last);
	if (pipe(ends))
		err(1, "pipe");

	child = fork();
	if (!child) {
		fd = open_display(O_WRONLY | O_APPEND);
		_exit(write(ends[1], "", 1) != 1 || write(fd, bytes, size) != (ssize_t)size);
	}
	if (read(ends[0], &ready, 1) != 1)
		err(1, "pipe");
	free(bytes);
	usleep(20000);
	return child;
}

static void appends_beside_a_long_one(void)
{
	int status, fd = open_display(O_WRONLY | O_APPEND);
	pid_t child;

	send_text(fd, "\nA");
	child = start_long_append("\033[m", "C");
	send_text(fd, "B");
	expect_number("a short append ends before a long one", 0, waitpid(child, NULL, WNOHANG));
	waitpid(child, &status, 0);
	sync_file(fd);
	expect("and neither is lost", "ABC", glass_text());

	child = start_long_append("LINE\n", "LAST\n");
	kill(child, SIGSTOP);
	waitpid(child, &status, WUNTRACED);
	expect_number("a long write can be stopped", true, WIFSTOPPED(status));
	kill(child, SIGCONT);
	waitpid(child, &status, 0);
	expect_number("and then goes on without an error", 0, status);
	sync_file(fd);
	expect("to its end", "LAST", glass_text());
	close(fd);
}

static const char *describe_window(int fd, unsigned int index)
{
	struct vfd_window_info info = { .index = index };
	static char text[64];

	if (ioctl(fd, VFD_IOC_GET_WINDOW, &info))
		return strerror(errno);
	snprintf(text, sizeof(text), "row %u, %u+%u, flags %u, %s", info.row, info.start,
		 info.count, info.flags, info.pid == getpid() ? "ours" : "another's");
	return text;
}

static void windows_name_their_process(void)
{
	int reader = open_display(O_RDONLY), older = open_window(1, 2), newer = open_window(4, 3);
	struct vfd_window_info junk = { .reserved = { 0, 1 } };

	show(older, "A");
	expect("the topmost window comes first", "row 0, 4+3, flags 0, ours",
	       describe_window(reader, 0));
	expect("then the one below", "row 0, 1+2, flags 1, ours", describe_window(reader, 1));
	expect("and no row", strerror(ENOENT), describe_window(reader, 2));
	expect_errno("reserved fields must be zero", EINVAL,
		     ioctl(reader, VFD_IOC_GET_WINDOW, &junk));
	close(newer);
	close(older);
	expect("a closed window is gone", strerror(ENOENT), describe_window(reader, 0));
	close(reader);
}

int main(void)
{
	half_lines_stay_unseen("reading scrolling shows no half line", read_scrolling, O_RDONLY);
	half_lines_stay_unseen("nor does a reader's fsync()", sync_file, O_RDONLY);
	half_lines_stay_unseen("nor another writer's", sync_file, O_WRONLY);
	half_lines_stay_unseen("nor a wait for a pass", wait_for_pass, O_RDONLY);
	syncs_show_half_lines();
	appends_beside_a_long_one();
	windows_name_their_process();
	return 0;
}
