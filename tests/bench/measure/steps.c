// SPDX-License-Identifier: GPL-2.0
/*
 * What one scroll step costs beside the wire: the time from the queueing of the
 * driver's work to its end, less the time that the bus takes for its commands. A
 * kprobe marks the start of each command, and the tracepoint vfd_command its end.
 */
#include <err.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "measure.h"

#define STEP_MS		20
#define STEPS		100
#define EVENTS		"workqueue:workqueue_queue_work workqueue:workqueue_execute_end " \
			"kprobes:bus_starts vfd:vfd_command"

/* A line of the trace has its seconds just before the first ": ". */
static double event_us(const char *line)
{
	const char *at = strstr(line, ": ");

	while (at[-1] != ' ')
		at--;
	return atof(at) * 1e6;
}

static double step_us(const struct display *display, const char *title)
{
	double total = 0, queued = 0, started = 0, wire = 0;
	int steps = 0;
	char line[512];
	FILE *file;

	/* Else each title would scroll in a row of its own, beside the earlier ones. */
	send_text(display, "\f");
	send_text(display, title);
	start_counting(display);
	trace(EVENTS);
	pause_ms(STEPS * STEP_MS);
	file = stop_trace();
	while (fgets(line, sizeof(line), file)) {
		if (strstr(line, "function=vfd_")) {
			queued = event_us(line);
			wire = 0;
		} else if (strstr(line, "bus_starts")) {
			started = event_us(line);
		} else if (strstr(line, "vfd_command")) {
			wire += event_us(line) - started;
		} else if (strstr(line, "function vfd_") && queued) {
			total += event_us(line) - queued - wire;
			queued = 0;
			steps++;
		}
	}
	fclose(file);
	/* More runs of the work than steps would make each step look cheaper. */
	if (abs(steps - STEPS) > STEPS / 20)
		errx(1, "%s: the work ran %d times for %d steps", display->column, steps, STEPS);
	return total / steps;
}

void measure_steps(const struct display *display)
{
	const struct {
		const char *name, *text;
	} titles[] = {
		{ "Chinese, us", chinese_title },
		{ "Thai, us", thai_title },
		{ "Russian, us", russian_title },
	};
	double ascii, worst = 0;
	char step_ms[16];

	put(TRACING, "kprobe_events", "p:bus_starts vfd_worker_send\n");
	snprintf(step_ms, sizeof(step_ms), "%d", STEP_MS);
	put(display->sysfs, "scroll_step_ms", step_ms);
	ascii = step_us(display, ascii_title);
	result(display, "ASCII, us", 1, ascii);
	for (size_t i = 0; i < sizeof(titles) / sizeof(*titles); i++) {
		double us = step_us(display, titles[i].text);

		result(display, titles[i].name, 1, us);
		worst = fmax(worst, us);
	}
	result(display, "worst step / ASCII step", 2, worst / ascii);
	put(display->sysfs, "scroll_step_ms", "0");
}
