// SPDX-License-Identifier: GPL-2.0
/*
 * Fail the first allocation of an operation, then the second, and so on, until the
 * operation has none left to fail.
 *
 * Usage: starve probe DENSE	bind the selected display, which is unbound; after DENSE
 *				allocations, only every 97th is tried
 *        starve use		open and write the selected display
 */
#include <glob.h>
#include <sys/ioctl.h>

#include <linux/vfd.h>

#include "expect.h"

static int fail_nth;

static void arm(int nth)
{
	if (dprintf(fail_nth, "%d", nth) < 0)
		err(1, "fail-nth");
}

/* Whether the failure has happened. */
static bool disarm(void)
{
	char left[16] = "";

	if (pread(fail_nth, left, sizeof(left) - 1, 0) <= 0)
		err(1, "fail-nth");
	if (!atoi(left))
		return true;
	arm(0);
	return false;
}

static bool exists(const char *pattern)
{
	glob_t found;
	bool any = !glob(pattern, 0, NULL, &found);

	globfree(&found);
	return any;
}

static const char *leftover(bool switched)
{
	char leds[64];
	long bytes;

	snprintf(leds, sizeof(leds), "/sys/class/leds/%s*", strrchr(selected("DEV"), '/') + 1);
	if (exists(selected("DEV")) || exists(selected("SYS")) || exists(leds))
		return "a device";
	if (tube_count("lit"))
		return "light";
	if (switched && *report_value(selected("TUBE"), "supplies"))
		return "a supply";
	bytes = tube_count("bytes");
	usleep(20000);
	return tube_count("bytes") == bytes ? NULL : "work";
}

static void starve_probe(int dense)
{
	int bind = open_in(selected("DRIVER"), "bind", O_WRONLY), nth, tried = 0, refused = 0;
	const char *device = selected("DEVICE"), *left = NULL;
	bool switched = !*report_value(selected("TUBE"), "supplies");
	bool struck = true;

	for (nth = 1; struck && !left; nth += nth < dense ? 1 : 97, tried++) {
		bool bound;

		arm(nth);
		bound = write(bind, device, strlen(device)) > 0;
		struck = disarm();
		refused += !bound;
		if (!struck)
			expect_number("probe succeeds with all its memory", true, bound);
		if (bound)
			write_in(selected("DRIVER"), "unbind", device);
		left = leftover(switched);
	}
	printf("# %d of %d probes failed\n", refused, tried);
	expect_between("probes fail for lack of memory", 10, nth, refused);
	expect("none leaves anything behind", "", left ?: "");
}

static long use_open(int fd)
{
	fd = open(selected("DEV"), O_RDWR);
	return fd < 0 ? fd : close(fd);
}

static long use_message(int fd)
{
	return pwrite(fd, "NEW", 3, 0);
}

/* A new file has no room for a long line yet. */
static long use_write(int fd)
{
	char line[3000];

	fd = open(selected("DEV"), O_WRONLY);
	if (fd < 0)
		return fd;
	memset(line, 'x', sizeof(line));
	if (write(fd, line, sizeof(line)) < 0) {
		int error = errno;

		close(fd);
		errno = error;
		return -1;
	}
	return close(fd);
}

static long use_window(int fd)
{
	return ioctl(fd, VFD_IOC_SET_WINDOW, &(struct vfd_area) { .count = 3 });
}

static long use_set_top_box(int fd)
{
	char arg[STB_SIZE] = "\0NEW";

	arg[STB_SIZE - 1] = 3;
	return ioctl(fd, STB_TEXT, arg);
}

static void starve_use(const char *name, long (*use)(int fd), int fd)
{
	int display = open_display(O_WRONLY), nth, refused = 0, wrong = 0;
	bool struck = true;

	for (nth = 1; struck; nth++) {
		int error;

		show(display, "OLD");
		arm(nth);
		error = use(fd) < 0 ? errno : 0;
		struck = disarm();
		if (!error)
			continue;
		refused++;
		wrong += error != ENOMEM || fsync(display) ||
			 strcmp(glass_text(), "OLD");
	}
	expect_number(name, 0, refused ? wrong : -1);
	close(display);
}

int main(int argc, char **argv)
{
	fail_nth = open_in("/proc/self", "fail-nth", O_RDWR);

	if (argc == 3 && !strcmp(argv[1], "probe") && atoi(argv[2]) > 0) {
		starve_probe(atoi(argv[2]));
	} else if (argc == 2 && !strcmp(argv[1], "use")) {
		starve_use("open() without memory changes nothing", use_open, -1);
		starve_use("nor does message", use_message,
			   open_in(selected("SYS"), "message", O_WRONLY));
		starve_use("nor does a long line", use_write, -1);
		starve_use("nor does a window", use_window, open_display(O_WRONLY));
		starve_use("nor does a set-top box's text", use_set_top_box,
			   open_display(O_WRONLY));
	} else {
		errx(2, "usage: starve probe DENSE | starve use");
	}
	return 0;
}
