/* SPDX-License-Identifier: GPL-2.0 */
#ifndef VFDCTL_H
#define VFDCTL_H

#include <linux/vfd.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdio.h>

#define COUNT(array)	(sizeof(array) / sizeof(*(array)))
#define ICON(index)	((__u64)1 << (index))

#define CLASS_DIR	"/sys/class/vfd"
#define TEXT_MAX	4096	/* bytes in a line */
#define ICONS_MAX	64

/* The exit status. The manual promises these numbers. */
enum status {
	OK,
	FAILED,
	BAD_INPUT,
	NO_DISPLAY,
	NO_PERMISSION,
	UNSUPPORTED,
};

/* args.c */

enum option {
	OPT_ALIGN,
	OPT_ALL,
	OPT_DELAY,
	OPT_DEVICE,
	OPT_ESCAPES,
	OPT_FADE,
	OPT_FORMAT,
	OPT_HELP,
	OPT_JSON,
	OPT_LABEL,
	OPT_LIST,
	OPT_NONE,
	OPT_ONCE,
	OPT_STEP,
	OPTIONS
};

struct args {
	const char *option[OPTIONS];	/* NULL if it was not given */
	const char *command;
	char **words;
	int count;
};

void args_parse(struct args *args, char **argv);
void args_allow(const struct args *args, unsigned int options);
long args_ms(const struct args *args, enum option option, long fallback);
const char *scan_number(const char *text, double *value);

/* display.c */

struct display {
	char path[256];
	int fd;
	struct vfd_info info;
	struct vfd_icon_info icons[ICONS_MAX];
};

struct dirent;
struct line;

int display_scan(struct dirent ***names);
void display_open(struct display *vfd, const char *name, bool writing);
void display_need(const struct display *vfd, __u32 feature, const char *what);
bool display_try_ioctl(const struct display *vfd, unsigned long request, void *arg);
void display_ioctl(const struct display *vfd, unsigned long request, void *arg);
bool display_write(const struct display *vfd, const char *bytes, size_t len);
bool display_sync(const struct display *vfd);
void display_read_line(const struct display *vfd, struct line *line);
long display_get(const struct display *vfd, const char *name);
void display_set(const struct display *vfd, const char *name, long value);
void attribute_read(const char *path, char *value, size_t size);

/* cmd-icon.c */

__u64 icon_named(const struct display *vfd, const char *name);
__u64 icons_all(const struct display *vfd);
__u64 icons_get(const struct display *vfd);
void icons_set(const struct display *vfd, __u64 mask, __u64 lit);
const char *icon_names(const struct display *vfd, __u64 icons);

/* line.c */

enum align { LEFT, CENTER, RIGHT };

/* Bytes, not a string: user glyph 0 is NUL. */
struct line {
	size_t len;
	bool too_long;
	char bytes[TEXT_MAX + 1];
};

enum align align_option(const struct args *args, enum align fallback);
void line_add(struct line *line, const char *bytes, size_t len);
void line_puts(struct line *line, const char *text);
void line_make_plain(struct line *line);
unsigned int line_cells(const struct display *vfd, const struct line *line);
bool line_show(const struct display *vfd, const struct line *line, enum align align);
void line_clear_display(const struct display *vfd);

/* reader.c */

struct reader {
	FILE *file;
	const char *name;
	unsigned long number;	/* of the last line read, from 1 */
	enum { AT_START, BYTES, UTF_16LE, UTF_16BE } encoding;
	bool after_cr;
	bool skipping;
};

void reader_open(struct reader *reader, const char *path);
bool reader_next(struct reader *reader, struct line *line);

/* wait.c */

void catch_stop_signals(void);
bool wait_ms(long ms);
bool wait_for_enter(void);

/* The commands. Each but "list" gets an open display. */

enum status cmd_bar(const struct display *vfd, const struct args *args);
enum status cmd_brightness(const struct display *vfd, const struct args *args);
enum status cmd_clear(const struct display *vfd, const struct args *args);
enum status cmd_clock(const struct display *vfd, const struct args *args);
enum status cmd_glyph(const struct display *vfd, const struct args *args);
enum status cmd_icon(const struct display *vfd, const struct args *args);
enum status cmd_info(const struct display *vfd, const struct args *args);
enum status cmd_list(const struct display *vfd, const struct args *args);
enum status cmd_test(const struct display *vfd, const struct args *args);
enum status cmd_text(const struct display *vfd, const struct args *args);

#endif
