// SPDX-License-Identifier: GPL-2.0
/* vfdctl: find the command, open the display for it, and wait for the wire. */

#include <err.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "vfdctl.h"

#define OPT(name)	(1U << OPT_##name)
#define AREA		(OPT(CELLS) | OPT(FOR) | OPT(ROW))
#define STYLE		(OPT(ALIGN) | OPT(BIG) | OPT(CUT) | OPT(ESCAPES) | OPT(WAIT) | OPT(WRAP))
#define FACE		(OPT(ALIGN) | OPT(BIG) | OPT(BLINK))
#define NEVER		INT_MAX

static const struct command {
	const char *name;
	enum status (*run)(const struct display *vfd, const struct args *args);
	unsigned int options;
	int max_words;
	int words_to_write;	/* with fewer, it only reads */
	const char *usage;
	const char *help;
} commands[] = {
	{ "list", cmd_list, 0, 0, NEVER, "",
	  "List the displays: device, model and cells." },
	{ "info", cmd_info, OPT(JSON), 0, NEVER, " [--json]",
	  "Print what the display can do, what it shows, and who has a window." },
	{ "text", cmd_text, AREA | STYLE | OPT(BLINK) | OPT(KEEP) | OPT(REPLACE), INT_MAX, 0,
	  " [STYLE] [--blink] [--replace] [--keep] [WHERE] [TEXT...]",
	  "Show TEXT, or each line of standard input. A long line scrolls.\n"
	  "    --replace: lines that arrive together replace all that was shown." },
	{ "clear", cmd_clear, OPT(ALL) | OPT(ROW), 0, 0, " [--all] [--row N]",
	  "Blank the text, or that of one row; with --all, the icons too." },
	{ "on", cmd_on, 0, 0, 0, "",
	  "Switch the display on." },
	{ "off", cmd_off, 0, 0, 0, "",
	  "Switch the display off. It keeps its text and brightness." },
	{ "scroll", cmd_scroll, OPT(GAP) | OPT(PASSES) | OPT(PAUSE) | OPT(STEP), 0, NEVER,
	  " [--step MS] [--pause MS] [--gap N] [--passes N]",
	  "Print how long lines scroll, or set it." },
	{ "brightness", cmd_brightness, OPT(FADE), 1, 1, " [--fade MS] [[+|-]LEVEL[%]]",
	  "Print the brightness, or set or change it in steps or percent." },
	{ "icon", cmd_icon, OPT(LIST) | OPT(NONE), INT_MAX, 1,
	  " [--list | --none | NAME... | {+|-}NAME...]",
	  "Print the lit icons, light exactly those named, or switch some." },
	{ "glyph", cmd_glyph, 0, 2, 2, " INDEX [FILE]",
	  "Print user glyph 0 to 7, or define it from rows of '#' and '.', or of bytes." },
	{ "bar", cmd_bar, AREA | OPT(KEEP) | OPT(LABEL) | OPT(RANGE), 1, 0,
	  " [--label TEXT] [--range MIN:MAX] [--keep] [WHERE] [VALUE | PART/WHOLE]",
	  "Draw a bar for the value, or for each line of standard input." },
	{ "spectrum", cmd_spectrum, AREA | OPT(MAX), 0, 0, " [--max N] [WHERE]",
	  "Draw an upright bar for each number, 0 to 100, on each line of standard input." },
	{ "clock", cmd_clock, AREA | FACE | OPT(FORMAT) | OPT(KEEP) | OPT(ONCE), 0, 0,
	  " [--format STRFTIME] [--align SIDE] [--big] [--blink] [--once] [--keep] [WHERE]",
	  "Show the time until interrupted." },
	{ "timer", cmd_timer, AREA | FACE, 1, 0,
	  " [--align SIDE] [--big] [--blink] [WHERE] [SECONDS | MM:SS | H:MM:SS]",
	  "Count down from that time and then exit, or count up." },
	{ "pages", cmd_pages, AREA | STYLE, INT_MAX, 0, " [STYLE] [WHERE] COMMAND...",
	  "Run the shell commands in turn, for ever, and show what each prints.\n"
	  "    Here --for is the time for each page, 5 seconds by default." },
	{ "test", cmd_test, OPT(DELAY) | OPT(STEP), 0, 0, " [--delay MS | --step]",
	  "Check new wiring: everything lit, then each cell, then each icon." },
};

static void print_help(const struct command *only)
{
	const struct command *command;

	puts("Usage: vfdctl [--device DISPLAY] COMMAND [ARGUMENT...]\n"
	     "       vfdctl --version\n");
	for (command = commands; command < commands + COUNT(commands); command++)
		if (!only || only == command)
			printf("  %s%s\n    %s\n", command->name, command->usage, command->help);
	if (!only || only->options & OPT(WRAP))
		puts("\nSTYLE is any of these.\n"
		     "  --align SIDE        left, center or right\n"
		     "  --big               digits as high as all rows\n"
		     "  --cut               show only what fits\n"
		     "  --escapes           \\0 to \\7 are the user glyphs, and \\n is a newline\n"
		     "  --wait              let a line that scrolls pass once\n"
		     "  --wrap              break at blanks, over the rows and then in pages");
	if (!only || only->options & OPT(CELLS))
		puts("\nWHERE is any of these. Rows and cells count from 0.\n"
		     "  --row N             use only this row\n"
		     "  --cells FIRST-LAST  use only these cells, for as long as the command runs\n"
		     "  --for SECONDS       lie above what is there, then give the cells back");
	if (!only || only->options & OPT(KEEP))
		puts("With --keep, the text stays in its --cells, and the command exits.");
	puts("\nDISPLAY is 1, vfd1 or a path; by default $VFD_DEVICE, or the first display.\n"
	     "Short options: -a --align, -d --device, -e --escapes, -h --help.\n"
	     "Exit status: 0 done, 1 failed, 2 bad input, 3 no display, 4 no permission,\n"
	     "5 not on this model. The manual is vfdctl(1).");
}

static const struct command *find_command(const char *name)
{
	size_t i;

	for (i = 0; i < COUNT(commands); i++)
		if (!strcmp(commands[i].name, name))
			return &commands[i];
	errx(BAD_INPUT, "unknown command '%s'; 'vfdctl --help' lists them", name);
}

static enum status run(const struct command *command, const struct args *args)
{
	bool writing = args->count >= command->words_to_write || args->option[OPT_NONE];
	static struct display vfd;
	enum status status;

	args_allow(args, command->options | OPT(DEVICE));
	if (args->count > command->max_words)
		errx(BAD_INPUT, "unexpected '%s'; usage: vfdctl %s%s",
		     args->words[command->max_words], command->name, command->usage);

	if (command->run != cmd_list)
		display_open(&vfd, args->option[OPT_DEVICE] ?: getenv("VFD_DEVICE"), writing);
	status = command->run(&vfd, args);
	return writing && !display_sync(&vfd) ? FAILED : status;
}

/* The display must not get the number of a closed standard stream. Using one still fails. */
static void reserve_standard_streams(void)
{
	int fd;

	for (fd = STDIN_FILENO; fd <= STDERR_FILENO; fd++)
		if (fcntl(fd, F_GETFD) < 0 &&
		    open("/dev/null", fd == STDIN_FILENO ? O_WRONLY : O_RDONLY) < 0)
			err(FAILED, "cannot open /dev/null");
}

int main(int argc, char **argv)
{
	const struct command *command = NULL;
	enum status status = OK;
	struct args args = {};

	reserve_standard_streams();
	if (argc > 1)
		args_parse(&args, argv + 1);
	if (args.command)
		command = find_command(args.command);

	if (args.option[OPT_HELP])
		print_help(command);
	else if (args.option[OPT_VERSION])
		puts("vfdctl " VERSION);
	else if (command)
		status = run(command, &args);
	else
		errx(BAD_INPUT, "no command; 'vfdctl --help' lists them");

	if (fflush(stdout) || ferror(stdout))
		err(FAILED, "cannot write to standard output");
	return status;
}
