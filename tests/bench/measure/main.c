// SPDX-License-Identifier: GPL-2.0
/*
 * These take the display from DEV, SYS, TUBE, PART, and on SPI, CONTROLLER. They
 * print each figure as figure|TABLE|COLUMN|name|value.
 *
 *   measure speed TABLE COLUMN		what a full screen costs
 *   measure baseline TABLE COLUMN	the same, if DEV is the baseline's file
 *   measure spidev TABLE COLUMN	the same, if DEV is a spidev node
 *   measure habits TABLE COLUMN	small changes, floods, wake-ups and allocations
 *   measure steps TABLE COLUMN		a scroll step, in several scripts
 *   measure layouts TABLE COLUMN	changes that should lay nothing out
 *   measure stall TABLE COLUMN		one write() of the standard input to DEV
 *   measure message TABLE COLUMN	the same, to the display's "message"
 *   measure crowd TABLE COLUMN		sixteen windows of foreign text on 20 x 4
 *   measure share TABLE COLUMN		the CPU that LOAD takes from others in WATCH_MS
 *   measure send TABLE COLUMN		no figure: only send it full screens
 *   measure flood TABLE COLUMN		no figure: the same, without waiting
 *
 * These print one number:
 *
 *   measure bind DRIVER DEVICE			the bytes that binding takes
 *   measure lines LENGTH ROWS DEV...		CPU for new lines on each DEV
 *   measure windows COUNT WRITTEN DEV...	CPU for new text in some of each DEV's windows
 */
#include <err.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>

#include "../../bin/report.h"
#include "measure.h"

#define FLOOD_WRITES	10000

static const char *setting(const char *name)
{
	const char *value = getenv(name);

	if (!value)
		errx(2, "%s is not set", name);
	return value;
}

static void measure_display(const char *command, const char *table, const char *column)
{
	struct display display = {
		.table = table,
		.column = column,
		.path = setting("DEV"),
		.tube = setting("TUBE"),
		.sysfs = setting("SYS"),
		.controller = *setting("CONTROLLER") ? setting("CONTROLLER") : NULL,
		.part = find_part(setting("PART")),
		.fd = open(setting("DEV"), O_WRONLY),
	};

	if (display.fd < 0)
		err(1, "%s", setting("DEV"));

	if (!strcmp(command, "speed")) {
		measure_speed(&display);
	} else if (!strcmp(command, "baseline")) {
		display.sender = BY_BASELINE;
		measure_speed(&display);
	} else if (!strcmp(command, "spidev")) {
		display.sender = BY_SPIDEV;
		spidev_open(&display);
		measure_speed(&display);
	} else if (!strcmp(command, "habits")) {
		measure_bytes(&display);
		measure_writer(&display);
		measure_traced(&display);
	} else if (!strcmp(command, "steps")) {
		measure_steps(&display);
	} else if (!strcmp(command, "layouts")) {
		measure_layouts(&display);
	} else if (!strcmp(command, "stall")) {
		measure_stall(&display, display.fd);
	} else if (!strcmp(command, "message")) {
		measure_stall(&display, open_in(display.sysfs, "message", O_WRONLY));
	} else if (!strcmp(command, "crowd")) {
		measure_crowd(&display);
	} else if (!strcmp(command, "share")) {
		measure_share(&display, setting("LOAD"), atoi(setting("WATCH_MS")));
	} else if (!strcmp(command, "send")) {
		for (int round = 0; round < 2 * ROUNDS; round++) {
			send_text(&display, full_screen(&display, round));
			settle(&display);
		}
	} else if (!strcmp(command, "flood")) {
		for (int round = 0; round < FLOOD_WRITES; round++)
			send_text(&display, full_screen(&display, round));
	} else {
		errx(2, "unknown command %s", command);
	}
	start_counting(&display);
}

int main(int argc, char **argv)
{
	if (argc > 4 && !strcmp(argv[1], "lines"))
		measure_lines(atoi(argv[2]), atoi(argv[3]), argc - 4, argv + 4);
	else if (argc > 4 && !strcmp(argv[1], "windows"))
		measure_windows(atoi(argv[2]), atoi(argv[3]), argc - 4, argv + 4);
	else if (argc == 4 && !strcmp(argv[1], "bind"))
		measure_bind(argv[2], argv[3]);
	else if (argc == 4)
		measure_display(argv[1], argv[2], argv[3]);
	else
		errx(2, "wrong arguments: the top of %s lists the commands", __FILE__);
	return 0;
}
