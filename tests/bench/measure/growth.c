// SPDX-License-Identifier: GPL-2.0
/* The CPU time of loads of any size. Each function prints microseconds. */
#include <err.h>
#include <fcntl.h>
#include <stdio.h>

#include "measure.h"

#define MOST_FILES	160
#define MOST_BYTES	4096
#define LINES_NS	(2 * MS)
#define WINDOWS_NS	MS

static struct display files[MOST_FILES];

static int open_file(const char *path)
{
	int fd = open(path, O_WRONLY);

	if (fd < 0)
		err(1, "%s", path);
	return fd;
}

/* @rows new lines of @length bytes on each of @count displays */
void measure_lines(int length, int rows, int count, char **paths)
{
	static char texts[2][MOST_BYTES];

	if (length < 1 || rows < 1 || (length + 1) * rows >= MOST_BYTES || count > MOST_FILES)
		errx(2, "that load is too large or too small");
	for (int turn = 0; turn < 2; turn++)
		for (int i = 0; i < (length + 1) * rows; i++)
			texts[turn][i] = i % (length + 1) == length ? '\n' : 'A' + (turn + i) % 26;
	for (int i = 0; i < count; i++)
		files[i] = (struct display) { .column = paths[i], .fd = open_file(paths[i]) };
	printf("%.1f\n",
	       quiet_cpu_us(&(struct load){ files, count, { texts[0], texts[1] } }, LINES_NS));
}

/*
 * Each of @count displays has @windows of one cell, and @written of them get a new text.
 * The displays take turns. At once, chance would decide how often one's interrupt cuts
 * into another's work, which changes the cost by as much as twenty windows do.
 */
void measure_windows(int windows, int written, int count, char **paths)
{
	double sum = 0;
	int used = 0;

	if (written < 1 || written > windows || written * count > MOST_FILES)
		errx(2, "that load is too large or too small");
	for (int i = 0; i < count * windows; i++) {
		const char *path = paths[i / windows];
		struct display display = { .column = path, .path = path };
		struct vfd_area area = { .start = i % windows, .count = 1 };
		struct display file = open_window(&display, area);

		send_text(&file, "W\n");
		if (i % windows < written)
			files[used++] = file;
	}
	for (int first = 0; first < used; first += written)
		sum += quiet_cpu_us(&(struct load){ files + first, written, { "A\n", "B\n" } },
				    WINDOWS_NS);
	printf("%.1f\n", sum);
}
