// SPDX-License-Identifier: GPL-2.0
/* The test command: patterns for someone who has just wired a tube. */

#include <err.h>
#include <string.h>
#include <sys/ioctl.h>

#include "vfdctl.h"

#define DELAY_MS	700
#define LONG_LOOK	5	/* delays, for a pattern that fills the glass */

struct test {
	const struct display *vfd;
	struct area area;
	bool step;
	long delay_ms;
	unsigned int part;
};

/* The entries for modules that are sold with one of several ROMs, and codes that differ. */
static const struct fonts {
	const char *model;
	const char *property;
	__u8 codes[4];
	struct {
		const char *shown;
		const char *name;
	} choices[3];
} fonts[] = {
	{ "CIG", "futaba,font", { 0xd6, 0xdc, 0xe4, 0xe9 },
	  { { "ÖÜäé", "07" }, { "ÊДФЪ", "02" }, { "anything else", "ascii" } } },
	{ "PT6314", "princeton,font", { 0x80, 0x86, 0x8a, 0x8b },
	  { { "ÄÖÜü", "001" }, { "БЛЧШ", "002" } } },
	{ "CU-U", "noritake,font", { 0x80, 0x86, 0x8a, 0x8b },
	  { { "ÄÖÜü", "katakana" }, { "ΓΣБД", "international" } } },
};

/* The character that stands for a cell. */
static char mark_of(unsigned int cell)
{
	static const char marks[] = "123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ0";

	return marks[cell % strlen(marks)];
}

static void start_part(struct test *test, const char *title)
{
	unsigned int row;

	printf("\n%u. %s", ++test->part, title);
	for (row = 0; row < test->area.rows; row++)
		area_blank(&test->area, row);
}

static void show(struct test *test, unsigned int row, const char *text)
{
	struct line line = {};

	line_puts(&line, text);
	area_show(&test->area, row, &line, LEFT);
}

/* Leave time to look at the glass. False if the bus failed, or the user has had enough. */
static bool look(const struct test *test, int delays, const char *what, const char *which)
{
	if (!display_sync(test->vfd))
		return false;
	printf("   %s %s%s\n", what, which, test->step ? " [Enter]" : "");
	fflush(stdout);
	return test->step ? wait_for_enter() : wait_ms(test->delay_ms * delays);
}

static bool light_everything(struct test *test)
{
	__u32 features = test->vfd->info.features;
	bool go_on;

	display_set(test->vfd, "lamp_test", 1);
	start_part(test, "Everything lit. You should see ");
	puts(features & VFD_FEATURE_GLYPHS ?
	     "every dot of every cell, and any icons, evenly bright." :
	     features & VFD_FEATURE_POINTS ? "* and O in turn in every cell, with commas." :
	     "every segment of every cell, evenly bright.");
	puts("   Dark: check the logic, filament and high-voltage supplies and their common\n"
	     "     ground, that reset is high, and that clock and data are not swapped.\n"
	     "   Dark or garbled: check the signal level in the tube's wiring notes. Most\n"
	     "     tubes need 5 V from a level shifter, but 5 V destroys one made for 3.3 V.\n"
	     "   Brighter at one end: check the filament supply.");
	go_on = look(test, LONG_LOOK, "now:", "everything");
	display_set(test->vfd, "lamp_test", 0);
	return go_on;
}

static bool walk_row(struct test *test, unsigned int row)
{
	bool points = test->vfd->info.features & VFD_FEATURE_POINTS;
	char text[128], what[32] = "cell", which[32];
	unsigned int cell;

	if (test->area.rows > 1)
		snprintf(what, sizeof(what), "row %u, cell", row + 1);
	for (cell = 0; cell < test->area.width; cell++) {
		snprintf(text, sizeof(text), "%*c%s", cell + 1, mark_of(cell), points ? "." : "");
		show(test, row, text);
		snprintf(which, sizeof(which), "%u: %.2s", cell + 1, text + cell);
		if (!look(test, 1, what, which))
			return false;
	}
	area_blank(&test->area, row);
	return true;
}

static bool walk_cells(struct test *test)
{
	unsigned int row;

	start_part(test, "Each cell. You should see one character at a time, from left to right");
	puts(test->area.rows > 1 ? ",\n   and row by row from the top." : ".");
	puts("   From right to left: set reverse-digits in the device tree, or take it out.\n"
	     "   Cells missing or doubled: check the compatible string, and num-chars.");
	puts(test->vfd->info.features & VFD_FEATURE_POINTS ?
	     "   Wrong characters: a stray clock edge shifts all bytes; wire the reset line." :
	     "   Wrong characters: shorten the wires, and use a GPIO as chip select.");

	for (row = 0; row < test->area.rows; row++)
		if (!walk_row(test, row))
			return false;
	return true;
}

static bool walk_icons(struct test *test)
{
	const struct display *vfd = test->vfd;
	__u32 i;

	if (!vfd->info.num_icons)
		return true;
	start_part(test, "Each icon. You should see one icon at a time, and its name as text.\n");
	puts("   Another icon, or none: the glass differs from the compatible string's.");

	for (i = 0; i < vfd->info.num_icons; i++) {
		show(test, 0, vfd->icons[i].name);
		icons_set(vfd, icons_all(vfd), ICON(i));
		if (!look(test, 1, "icon", vfd->icons[i].name))
			return false;
	}
	return true;
}

static bool find_size(struct test *test)
{
	struct line ruler = {};
	unsigned int i;

	for (i = 0; i < test->area.width; i++)
		line_add(&ruler, &(char){ mark_of(i) }, 1);
	start_part(test, "Size and direction. ");
	printf("Every row should read %s from edge to edge.\n", ruler.bytes);
	puts("   It runs backwards: set reverse-digits in the device tree, or take it out.\n"
	     "   Characters are missing, or cells stay dark: count the characters that you can\n"
	     "     see and the dark cells, and give that number as num-chars.");
	if (test->area.rows > 1)
		puts("   More rows or fewer: give their number as display-height-chars.");

	for (i = 0; i < test->area.rows; i++)
		show(test, i, ruler.bytes);
	return look(test, 2 * LONG_LOOK, "now:", "the numbered cells");
}

/* As ROM codes, which the driver sends whatever font it believes in, and all along the row. */
static bool find_font(struct test *test, const struct fonts *font)
{
	struct vfd_cells cells = {};
	unsigned int i;

	start_part(test, "Font. The glass repeats four characters. ");
	printf("Set %s by what you see:\n", font->property);
	for (i = 0; i < COUNT(font->choices) && font->choices[i].name; i++)
		printf("   \"%s\" for %s\n", font->choices[i].name, font->choices[i].shown);

	for (; cells.count < test->area.width && cells.count < COUNT(cells.codes); cells.count++)
		cells.codes[cells.count] = font->codes[cells.count % COUNT(font->codes)];
	if (ioctl(test->area.files[0], VFD_IOC_SET_CELLS, &cells))
		display_fail(test->vfd);
	return look(test, 2 * LONG_LOOK, "now:", "the font");
}

/* For the entries that stand for a family, where the owner has to describe the module. */
static bool identify(struct test *test)
{
	size_t i;

	for (i = 0; i < COUNT(fonts); i++)
		if (!strcmp(fonts[i].model, test->vfd->info.model))
			return find_size(test) && find_font(test, &fonts[i]);
	return true;
}

enum status cmd_test(const struct display *vfd, const struct args *args)
{
	long enable = display_get(vfd, "enable"), lamp_test = display_get(vfd, "lamp_test");
	__u32 brightness, brightest = vfd->info.max_brightness;
	struct test test = {
		.vfd = vfd,
		.step = args->option[OPT_STEP],
		.delay_ms = args_ms(args, OPT_DELAY, DELAY_MS),
	};
	__u64 icons = icons_get(vfd);
	bool finished;

	display_ioctl(vfd, VFD_IOC_GET_BRIGHTNESS, &brightness);
	catch_stop_signals();

	/* In windows, the patterns lie above every other program's text, and destroy none. */
	area_choose(&test.area, vfd, args, false);
	test.area.window = true;
	area_take(&test.area);

	/* First, as it may lack permission where the device itself does not. */
	display_set(vfd, "enable", 1);
	/* A CU-U of the -UX kind is overdriven above half of its range, which wears it out. */
	if (!strcmp(vfd->info.model, "CU-U"))
		brightest /= 2;
	display_ioctl(vfd, VFD_IOC_SET_BRIGHTNESS, &brightest);
	display_ioctl(vfd, VFD_IOC_RESET, NULL);
	icons_set(vfd, icons_all(vfd), 0);

	printf("Testing the %s at %s. A tube cannot be read back: watch the glass.\n",
	       vfd->info.model, vfd->path);
	finished = light_everything(&test) && walk_cells(&test) && walk_icons(&test) &&
		   identify(&test);

	area_give_back(&test.area);
	icons_set(vfd, icons_all(vfd), icons);
	display_ioctl(vfd, VFD_IOC_SET_BRIGHTNESS, &brightness);
	display_set(vfd, "lamp_test", lamp_test);
	display_set(vfd, "enable", enable);

	if (!finished)
		warnx("the test was stopped before its end");
	return finished ? OK : FAILED;
}
