// SPDX-License-Identifier: GPL-2.0
/* The command line of vfd-glass, and its live view. */
#include <err.h>
#include <fcntl.h>
#include <getopt.h>
#include <glob.h>
#include <limits.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "glass.h"

#define TUBES		"/sys/class/vfd-sim"
#define POLL_US		50000
/* Draw an unchanged glass this often too, in case the screen was cleared. */
#define REDRAW_POLLS	20

static const char usage[] =
	"Usage: vfd-glass [OPTION]... [TUBE]\n"
	"Draw a simulated tube: a name in " TUBES ", a report file, or the first tube.\n"
	"\n"
	"  -l, --live         keep it at the top of the terminal until killed\n"
	"  -t, --text         print the cells as one line of UTF-8\n"
	"  -g, --svg          print an SVG picture\n"
	"  -s, --sync DEVICE  first wait until this /dev/vfdN has sent everything\n"
	"  -h, --help         print this\n";

static const char *find_report(const char *tube)
{
	static char path[PATH_MAX];
	glob_t found;

	if (tube) {
		snprintf(path, sizeof(path), "%s%s/report", strchr(tube, '/') ? "" : TUBES "/",
			 tube);
		if (!access(path, F_OK))
			return path;
		if (access(tube, F_OK))
			errx(1, "%s is neither a tube in " TUBES " nor a file", tube);
		return tube;
	}
	if (glob(TUBES "/*/report", 0, NULL, &found))
		errx(1, "no simulated tube; make one with: modprobe vfd-sim model=16-bt-131ink");
	snprintf(path, sizeof(path), "%s", found.gl_pathv[0]);
	globfree(&found);
	return path;
}

static void wait_for_wire(const char *device)
{
	int fd = open(device, O_RDONLY);

	if (fd < 0 || fsync(fd))
		err(1, "%s", device);
	close(fd);
}

/* A serial console may not know its size. A file has room for the wide form. */
static struct winsize screen_size(void)
{
	struct winsize size = { .ws_col = 100 };

	ioctl(STDOUT_FILENO, TIOCGWINSZ, &size);
	size.ws_col = size.ws_col ?: 80;
	return size;
}

static void release_screen(void)
{
	static const char whole_screen[] = "\0337\033[r\0338";

	if (write(STDOUT_FILENO, whole_screen, sizeof(whole_screen) - 1) < 0)
		_exit(1);
}

static void quit(int number)
{
	release_screen();
	signal(number, SIG_DFL);
	raise(number);
}

/* Other programs scroll in a region below the glass. */
static void show_live(const char *path)
{
	struct glass glass, shown;

	if (!isatty(STDOUT_FILENO))
		errx(1, "--live needs a terminal");
	read_report(path, &shown);
	/* Each picture is one write, so that no other output lands inside it. */
	setvbuf(stdout, NULL, _IOFBF, 1 << 14);
	atexit(release_screen);
	signal(SIGINT, quit);
	signal(SIGTERM, quit);
	signal(SIGHUP, quit);
	fputs("\033[H\033[2J", stdout);
	print_dots(&shown, screen_size().ws_col, true);
	putchar('\n');

	for (unsigned int polls = 0;; polls++) {
		struct winsize size = screen_size();

		read_report(path, &glass);
		if (polls % REDRAW_POLLS == 0 || memcmp(&glass, &shown, sizeof(glass))) {
			int lines;

			fputs("\0337\033[H", stdout);
			lines = print_dots(&glass, size.ws_col, true);
			printf("\033[K\033[%dr\0338", lines + 2);
			if (fflush(stdout))
				err(1, "standard output");
			memcpy(&shown, &glass, sizeof(glass));
		}
		usleep(POLL_US);
	}
}

int main(int argc, char **argv)
{
	static const struct option options[] = {
		{ "live", no_argument, NULL, 'l' },
		{ "text", no_argument, NULL, 't' },
		{ "svg", no_argument, NULL, 'g' },
		{ "sync", required_argument, NULL, 's' },
		{ "help", no_argument, NULL, 'h' },
		{ }
	};
	const char *device = NULL, *path;
	struct glass glass;
	int option, mode = 0;

	while ((option = getopt_long(argc, argv, "ltgs:h", options, NULL)) != -1) {
		if (option == 'h')
			return fputs(usage, stdout) < 0;
		if (option == '?')
			errx(2, "see vfd-glass --help");
		if (option == 's')
			device = optarg;
		else if (mode && mode != option)
			errx(2, "choose one of --live, --text and --svg");
		else
			mode = option;
	}
	if (argc - optind > 1)
		errx(2, "name one tube at most");

	path = find_report(argv[optind]);
	if (device)
		wait_for_wire(device);
	if (mode == 'l')
		show_live(path);
	read_report(path, &glass);
	if (mode == 't')
		print_text(&glass);
	else if (mode == 'g')
		print_svg(&glass);
	else
		print_dots(&glass, screen_size().ws_col, isatty(STDOUT_FILENO));
	if (fflush(stdout) || ferror(stdout))
		err(1, "standard output");
	return 0;
}
