// SPDX-License-Identifier: GPL-2.0
/* The test command: patterns for someone who has just wired a tube. */

#include <err.h>

#include "vfdctl.h"

#define DELAY_MS	700
#define LONG_LOOK	5	/* delays, for a pattern that fills the glass */

struct test {
	const struct display *vfd;
	bool step;
	long delay_ms;
};

/* Leave time to look at the glass. False if the bus failed, or the user has had enough. */
static bool look(const struct test *test, int delays, const char *what, const char *which)
{
	if (!display_sync(test->vfd))
		return false;
	printf("   %s %s%s\n", what, which, test->step ? " [Enter]" : "");
	fflush(stdout);
	return test->step ? wait_for_enter() : wait_ms(test->delay_ms * delays);
}

static bool light_everything(const struct test *test)
{
	bool dots = test->vfd->info.features & VFD_FEATURE_GLYPHS, go_on;

	display_set(test->vfd, "lamp_test", 1);
	printf("\n1. Everything lit. You should see %s.\n",
	       dots ? "every dot of every cell, and any icons, evenly bright" :
		      "* and O in turn in every cell, with commas");
	puts("   Dark: check the logic, filament and high-voltage supplies and their common\n"
	     "     ground, that reset is high, and that clock and data are not swapped.\n"
	     "   Dark or garbled: most tubes need 5 V levels; check the level shifter.\n"
	     "   Brighter at one end: check the filament supply.");
	go_on = look(test, LONG_LOOK, "now:", "everything");
	display_set(test->vfd, "lamp_test", 0);
	return go_on;
}

static bool walk_cells(const struct test *test)
{
	static const char marks[] = "123456789ABCDEFGHIJKLMNOPQRSTUVW";
	const struct vfd_info *info = &test->vfd->info;
	struct line line = {};
	char which[32];
	unsigned int cell;

	puts("\n2. Each cell. You should see one character at a time, from left to right.\n"
	     "   From right to left: set reverse-digits in the device tree.\n"
	     "   Cells missing or doubled: check the compatible string, and num-chars.");
	puts(info->features & VFD_FEATURE_GLYPHS ?
	     "   Wrong characters: shorten the wires, and use a GPIO as chip select." :
	     "   Wrong characters: a stray clock edge shifts all bytes; wire the reset line.");

	for (cell = 0; cell < info->num_chars && marks[cell]; cell++) {
		line.len = snprintf(line.bytes, sizeof(line.bytes), "%*c%s", cell + 1, marks[cell],
				    info->features & VFD_FEATURE_POINTS ? "." : "");
		line_show(test->vfd, &line, LEFT);
		snprintf(which, sizeof(which), "%u: %.2s", cell + 1, line.bytes + cell);
		if (!look(test, 1, "cell", which))
			return false;
	}
	return true;
}

static bool walk_icons(const struct test *test)
{
	const struct display *vfd = test->vfd;
	struct line line = {};
	__u32 i;

	if (vfd->info.num_icons)
		puts("\n3. Each icon. You should see one icon at a time, and its name as text.\n"
		     "   Another icon, or none: the glass differs from the compatible string's.");

	for (i = 0; i < vfd->info.num_icons; i++) {
		line.len = 0;
		line_puts(&line, vfd->icons[i].name);
		line_show(vfd, &line, LEFT);
		icons_set(vfd, icons_all(vfd), ICON(i));
		if (!look(test, 1, "icon", vfd->icons[i].name))
			return false;
	}
	return true;
}

enum status cmd_test(const struct display *vfd, const struct args *args)
{
	struct test test = { vfd, args->option[OPT_STEP], args_ms(args, OPT_DELAY, DELAY_MS) };
	long enable = display_get(vfd, "enable"), lamp_test = display_get(vfd, "lamp_test");
	__u32 brightness, brightest = vfd->info.max_brightness;
	__u64 icons = icons_get(vfd);
	struct line text;
	bool finished;

	display_read_line(vfd, &text);
	display_ioctl(vfd, VFD_IOC_GET_BRIGHTNESS, &brightness);
	catch_stop_signals();

	/* First, as it may lack permission where the device itself does not. */
	display_set(vfd, "enable", 1);
	display_ioctl(vfd, VFD_IOC_SET_BRIGHTNESS, &brightest);
	display_ioctl(vfd, VFD_IOC_RESET, NULL);
	icons_set(vfd, icons_all(vfd), 0);

	printf("Testing the %s at %s. A tube cannot be read back: watch the glass.\n",
	       vfd->info.model, vfd->path);
	finished = light_everything(&test) && walk_cells(&test) && walk_icons(&test);

	line_clear_display(vfd);
	line_show(vfd, &text, LEFT);
	icons_set(vfd, icons_all(vfd), icons);
	display_ioctl(vfd, VFD_IOC_SET_BRIGHTNESS, &brightness);
	display_set(vfd, "lamp_test", lamp_test);
	display_set(vfd, "enable", enable);

	if (!finished)
		warnx("the test was stopped before its end");
	return finished ? OK : FAILED;
}
