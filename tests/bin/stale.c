// SPDX-License-Identifier: GPL-2.0
/*
 * Run a command that removes the selected display, while files on it are open and in
 * use. Then each of them has to give ENODEV.
 *
 * Usage: stale COMMAND
 */
#include <pthread.h>
#include <sys/ioctl.h>

#include <linux/vfd.h>

#include "expect.h"

static const char scrolling[] = "A LINE THAT IS LONG ENOUGH TO SCROLL\n";
static int display, appending, reading, attribute;

static long use_write(void)
{
	return write(display, scrolling, strlen(scrolling));
}

static long use_append(void)
{
	return write(appending, scrolling, strlen(scrolling));
}

static long use_read(void)
{
	char line[64];

	return pread(reading, line, sizeof(line), 0);
}

static long use_fsync(void)
{
	return fsync(display);
}

static long use_ioctl(void)
{
	static __u32 brightness;

	brightness = brightness % 8 + 1;
	return ioctl(display, VFD_IOC_SET_BRIGHTNESS, &brightness);
}

static long use_attribute(void)
{
	return pwrite(attribute, "1", 1, 0);
}

static struct user {
	const char *name;
	long (*use)(void);
	pthread_t thread;
	int successes;
	int error;
} users[] = {
	{ .name = "write() works, then gives ENODEV", .use = use_write },
	{ .name = "so does O_APPEND", .use = use_append },
	{ .name = "so does read()", .use = use_read },
	{ .name = "so does fsync()", .use = use_fsync },
	{ .name = "so does ioctl()", .use = use_ioctl },
	{ .name = "so does an open attribute", .use = use_attribute },
};

/* Each has a period of its own, so that they meet the removal at different points. */
static void *keep_using(void *data)
{
	struct user *user = data;

	while (user->use() >= 0) {
		user->successes++;
		usleep(7000 + 1300 * (user - users));
	}
	user->error = errno;
	return NULL;
}

int main(int argc, char **argv)
{
	int unfinished = open_display(O_WRONLY);
	struct user *user;
	char path[32];

	if (argc != 2)
		errx(2, "usage: stale COMMAND");
	display = open_display(O_RDWR);
	appending = open_display(O_WRONLY | O_APPEND);
	reading = open_display(O_RDONLY);
	attribute = open_in(selected("SYS"), "enable", O_WRONLY);
	if (write(unfinished, "\xc3", 1) != 1)
		err(1, "half a character");

	for (user = users; user < users + COUNT(users); user++)
		if (pthread_create(&user->thread, NULL, keep_using, user))
			errx(1, "cannot start a thread");
	usleep(60000);
	/* On this slow kernel, the display has to rest between its updates. */
	for (user = users; user < users + COUNT(users); user++)
		while (!user->successes && !user->error)
			usleep(10000);
	expect_number("the command succeeds", 0, system(argv[1]));

	for (user = users; user < users + COUNT(users); user++) {
		pthread_join(user->thread, NULL);
		expect_number(user->name, ENODEV, user->successes ? user->error : 0);
	}
	snprintf(path, sizeof(path), "/proc/self/fd/%d", display);
	expect_number("the old node cannot be opened again", -1, open(path, O_RDWR));
	expect_number("a file with half a character closes", 0, close(unfinished));
	return 0;
}
