// SPDX-License-Identifier: GPL-2.0
/* Recording the kernel's tracepoints. */
#include <err.h>
#include <stdlib.h>
#include <string.h>

#include "measure.h"

void trace(const char *events)
{
	char *list = strdup(events);
	FILE *file;

	put(TRACING, "tracing_on", "0");
	put(TRACING, "trace", "\n");
	file = fopen(TRACING "/set_event", "w");
	if (!list || !file)
		err(1, "set_event");
	for (char *event = strtok(list, " "); event; event = strtok(NULL, " "))
		if (fprintf(file, "%s\n", event) < 0 || fflush(file))
			err(1, "%s", event);
	fclose(file);
	free(list);
	put(TRACING, "tracing_on", "1");
}

FILE *stop_trace(void)
{
	FILE *file;

	put(TRACING, "tracing_on", "0");
	put(TRACING, "set_event", "\n");
	file = fopen(TRACING "/trace", "r");
	if (!file)
		err(1, "trace");
	return file;
}

int count_events(const char *text)
{
	FILE *file = stop_trace();
	char line[512];
	int count = 0;

	while (fgets(line, sizeof(line), file))
		count += line[0] != '#' && strstr(line, text);
	fclose(file);
	return count;
}
