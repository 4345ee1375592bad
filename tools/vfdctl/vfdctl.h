/* SPDX-License-Identifier: GPL-2.0 */
#ifndef VFDCTL_H
#define VFDCTL_H

#include <assert.h>
#include <limits.h>
#include <linux/vfd.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdio.h>
#include <sys/types.h>

#include "shim.h"
#include "input/terminal.h"

#define COUNT(array)	(sizeof(array) / sizeof(*(array)))
#define ICON(index)	((__u64)1 << (index))

#define CLASS_DIR	"/sys/class/vfd"
#define TEXT_MAX	4096	/* bytes in a line */
#define ICONS_MAX	64
#define ROWS_MAX	4
#define GLYPH_ROWS	7
#define BLINK_MS	500	/* lit, and then as long dark */
#define FOREVER		LLONG_MAX	/* as a deadline */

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
	OPT_BIG,
	OPT_BLINK,
	OPT_CELLS,
	OPT_CUT,
	OPT_DELAY,
	OPT_DEVICE,
	OPT_ESCAPES,
	OPT_FADE,
	OPT_FOR,
	OPT_FORMAT,
	OPT_GAP,
	OPT_HELP,
	OPT_JSON,
	OPT_KEEP,
	OPT_LABEL,
	OPT_LIST,
	OPT_MAX,
	OPT_NONE,
	OPT_ONCE,
	OPT_PASSES,
	OPT_PAUSE,
	OPT_RANGE,
	OPT_REPLACE,
	OPT_ROW,
	OPT_STEP,
	OPT_VERSION,
	OPT_WAIT,
	OPT_WRAP,
	OPTIONS
};

static_assert(OPTIONS <= 32, "a command's options are the bits of an unsigned int");

struct args {
	const char *option[OPTIONS];	/* NULL if it was not given */
	const char *command;
	char **words;
	int count;
};

void args_parse(struct args *args, char **argv);
void args_allow(const struct args *args, unsigned int options);
void args_exclude(const struct args *args, enum option one, enum option other);
long args_count(const struct args *args, enum option option, long fallback, long max);
long args_ms(const struct args *args, enum option option, long fallback);
const char *scan_number(const char *text, double *value);
const char *scan_signed(const char *text, double *value);

/* display.c */

struct display {
	char path[256];
	int fd;
	unsigned int rows;
	struct vfd_info info;
	struct vfd_icon_info icons[ICONS_MAX];
};

struct dirent;

int display_scan(struct dirent ***names);
void display_open(struct display *vfd, const char *name, bool writing);
int display_open_again(const struct display *vfd);
void display_fail(const struct display *vfd);
void fail_old_driver(void);
void display_need(const struct display *vfd, __u32 feature, const char *what);
bool display_try_ioctl(const struct display *vfd, unsigned long request, void *arg);
void display_ioctl(const struct display *vfd, unsigned long request, void *arg);
bool display_sync(const struct display *vfd);
bool display_has(const struct display *vfd, const char *name);
long display_get(const struct display *vfd, const char *name);
bool display_try_set(const struct display *vfd, const char *name, long value);
void display_set(const struct display *vfd, const char *name, long value);
void attribute_read(const char *path, char *value, size_t size);

/* cmd-glyph.c */

bool glyph_is_drawn(const struct display *vfd, __u8 index);

/* glyph-file.c */

void glyph_read(const char *path, struct vfd_glyph *glyph);

/* cmd-power.c */

void warn_if_hidden(const struct display *vfd);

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
unsigned int align_indent(enum align align, unsigned int spare);
void line_clear(struct line *line);
void line_add(struct line *line, const char *bytes, size_t len);
void line_puts(struct line *line, const char *text);
bool line_is_blank(const struct line *line);
bool line_same(const struct line *one, const struct line *other);
unsigned int line_cells(const struct display *vfd, const struct line *line);
size_t line_char_end(const struct line *line, size_t at);
void line_trim(struct line *line);
void line_cut(const struct display *vfd, struct line *line, unsigned int width);
void line_align(const struct display *vfd, struct line *line, unsigned int width,
		enum align align);

/* area.c */

/* The cells that a command writes to. Its functions count rows from @top. */
struct area {
	const struct display *vfd;
	unsigned int top, rows, start, width;
	bool window;		/* it lies above the rows' own lines, and ends with the command */
	bool lasting;		/* --cells: the window stays while more input may come */
	bool keep;		/* the cells are part of the rows' own lines */
	bool quiet;		/* only its first text ends idling */
	long for_ms;		/* --for, or -1 */
	long long until;	/* when that time is over */
	unsigned int written;	/* a bit for each row, since the cells were taken */
	bool taken;
	int files[ROWS_MAX];
};

long area_time_option(const struct args *args);
void area_choose(struct area *area, const struct display *vfd, const struct args *args, bool tall);
void area_use_window(struct area *area);
void area_take(struct area *area);
void area_renew(struct area *area);
bool area_show(struct area *area, unsigned int row, const struct line *line, enum align align);
void area_blank(struct area *area, unsigned int row);
void area_blank_rest(struct area *area);
void area_read(const struct area *area, unsigned int row, struct line *line);
void area_wait_for_pass(const struct area *area);
void area_give_back(struct area *area);
void area_finish(struct area *area);

/* queue.c */

struct queue {
	int fd;
	off_t arrival;		/* in microseconds */
	off_t lock;		/* the byte that is locked, or 0 */
};

void queue_join(struct queue *queue, int fd);
bool queue_is_first(struct queue *queue);
void queue_leave(struct queue *queue);

/* keep.c */

void keep_edit(const struct area *area, struct line *line, enum align align);

/* blink.c */

void blink_start(const struct area *area);

/* big.c */

void big_draw(const struct area *area, const struct line *text, enum align align,
	      struct line *rows);
void big_hide_colons(struct line *row);

/* wrap.c */

size_t wrap_row(const struct display *vfd, struct line *line, unsigned int width);

/* face.c */

/* Without a window, a face shares each row's line with whoever else writes it. */
struct face_row {
	struct line text;	/* the time that was last written */
	struct line own;	/* how that read back */
	struct line message;	/* another program's line, found in its place */
	long long message_until;
};

struct face {
	struct area area;
	enum align align;
	bool big, blink;
	bool dark;		/* the colons are hidden just now */
	__u64 colons, lit_colons;
	struct face_row rows[ROWS_MAX];
};

void face_choose(struct face *face, const struct display *vfd, const struct args *args);
void face_show(struct face *face, struct line *rows, unsigned int count, long ms);
void face_remove(struct face *face);

/* screen.c */

/* The driver's terminal on an area's rows, or on one. The caller clears what it has seen. */
struct screen {
	const struct area *area;
	struct vfd_terminal term;
	bool all_glyphs;	/* bytes 0 to 6 stay, even for a glyph that is not drawn yet */
	bool paging;		/* a line past the last row starts a new screen */
	bool after_text;	/* text came a moment ago, so blank lines may be a file's tail */
	bool returned;		/* by a CR, so the next character starts a new line */
	bool broke;		/* the last byte has ended a line */
	unsigned int row;	/* of the line that is being written, or has just ended */
	bool too_long;		/* that line is */

	bool changed;
	bool erased;		/* a sequence has taken text away */
	bool cleared;		/* the whole screen */
	unsigned int unshown;	/* a bit for each row that has changed */

	u32 chars[VFD_MAX_ROWS + 1][VFD_LINE_MAX];
};

void screen_open(struct screen *screen, const struct area *area, unsigned int rows,
		 bool all_glyphs);
void screen_put(struct screen *screen, unsigned char byte);
void screen_repeat_row(struct screen *screen);
void screen_drop_line(struct screen *screen);
void screen_end(struct screen *screen);
void screen_restart(struct screen *screen);
void screen_read(const struct screen *screen, unsigned int row, struct line *line);

/* words.c */

unsigned int plain_rows(const struct area *area, const char *text, bool all_glyphs,
			struct line *rows, unsigned int max_rows);
void expand_newlines(char *text);

/* input.c */

#define INPUT_CHUNK	4096
#define INPUT_END	(-1)
#define INPUT_LATE	(-2)

struct input {
	int fd;
	const char *name;
	unsigned long number;	/* of the last line that was not empty, from 1 */
	long long idle_ms;	/* spent waiting for bytes, in all */
	unsigned long line_ends, returns;
	struct vfd_decoder decoder;
	bool started;
	bool decoding;		/* it may be UTF-16 */
	bool cr_lines;		/* its lines end with CR alone */
	bool regular, ended;
	size_t at, len;
	unsigned char bytes[3 * (INPUT_CHUNK + VFD_DECODE_MAX)];
};

void input_open(struct input *input, const char *path);
int input_next(struct input *input, long long deadline);

/* stream.c */

/* Bytes that come within this time of each other count as one piece of output. */
#define MOMENT_MS	50

enum arrival { ARRIVED, LATE, FINISHED };

/* Standard input on its way to an area. The first fields describe the latest line. */
struct stream {
	struct line line;
	unsigned int rows;	/* a bit for each row of @screen that is to be shown now */
	bool changed;		/* it has not been given in this form before */
	bool cleared;		/* a new screen has started */
	bool whole;		/* it has just ended */
	bool fed;		/* an LF has come, so the next line will not replace it */

	struct area *area;
	struct input input;
	struct screen screen;
	bool escapes;
	bool backslash;		/* with @escapes, the last byte was one, and is held back */
	unsigned int next_row;	/* of the area, where lines are taken one by one */
	bool open;		/* the line has had bytes since it last ended */
	long long due;		/* when an unfinished line is given as it is */
	long long text_at;	/* &input.idle_ms at the last line with text */
	long long byte_at;	/* and at the last byte */
};

void stream_open(struct stream *stream, struct area *area, bool escapes);
void stream_use_rows(struct stream *stream, bool paging);
enum arrival stream_wait(struct stream *stream, long long deadline);
bool stream_next(struct stream *stream);

/* style.c */

struct message;

struct style {
	enum align align;
	bool big, cut, escapes, replace, wait, wrap;
};

void style_choose(struct style *style, const struct args *args);
bool style_prepare(const struct style *style, const struct area *area, struct line *line);
void warn_too_long(const struct stream *stream);
void style_show_line(const struct style *style, struct area *area, unsigned int row,
		     const struct line *line);
size_t style_show_page(const struct style *style, struct area *area, struct message *message,
		       size_t at);

/* message.c */

/* Prepared lines, each with an LF after it. */
struct message {
	size_t len;
	size_t ended;		/* the length without a last line that may still change */
	bool skipped;		/* a line was too long */
	bool overflowed;	/* the last row could not hold all that was left for it */
	char bytes[16 * TEXT_MAX];
};

void message_clear(struct message *message);
bool message_is_full(const struct message *message);
void message_put(struct message *message, const struct line *line, bool ended);
size_t message_line(const struct message *message, size_t at, struct line *line);
size_t message_skip_blank(const struct message *message, size_t at);
enum arrival message_read(struct message *message, struct stream *stream,
			  const struct style *style, long long deadline);
bool message_read_all(struct message *message, struct stream *stream, const struct style *style,
		      long long deadline);

/* numbers.c */

struct numbers {
	size_t count;
	float values[65536];
};

struct number_reader {
	struct input input;
	bool skipped;		/* some line so far was bad */
	bool bad;		/* the line that is being read is */
	size_t len;
	char word[64];
	struct numbers line, newest;
};

enum arrival numbers_read(struct number_reader *reader, long long deadline);

/* child.c */

pid_t child_start(const char *command, struct area *area);
bool child_stop(pid_t keeper, int *status);
void exit_with_children_on_stop_signals(void);

/* wait.c */

enum waited { READY, TIMED_OUT, STOPPED };

long long now_ms(void);
long long earlier(long long one, long long other);
void handle_stop_signals(void (*handler)(int));
void catch_stop_signals(void);
void exit_on_stop_signals(void);
enum waited wait_for(int fd, long long deadline);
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
enum status cmd_off(const struct display *vfd, const struct args *args);
enum status cmd_on(const struct display *vfd, const struct args *args);
enum status cmd_pages(const struct display *vfd, const struct args *args);
enum status cmd_scroll(const struct display *vfd, const struct args *args);
enum status cmd_spectrum(const struct display *vfd, const struct args *args);
enum status cmd_test(const struct display *vfd, const struct args *args);
enum status cmd_text(const struct display *vfd, const struct args *args);
enum status cmd_timer(const struct display *vfd, const struct args *args);

#endif
