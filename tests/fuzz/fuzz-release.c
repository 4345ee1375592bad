// SPDX-License-Identifier: GPL-2.0
/*
 * The same files, pieces, windows and times go to the release's stages and to today's.
 * The glass, its next deadline, each result and what reads back must be the same, until
 * the release gives one of the wrong results that release/wrong.c lists. The input is as
 * for fuzz-writer.c. With VFD_FUZZ_TELL set, each step is printed.
 */

#include "fuzz.h"
#include "release/engine.h"

#define EVENT	0xf8

enum {
	OTHER_FILE, APPEND, CLOSE, DEADLINES, SET_GAP, ICONS, BRIGHTNESS, SET_LAMP_TEST, RAW_CELL,
	SYNC, REQUEST, FLOOD, WINDOW, WAIT, SETTING, NO_FRAME, EVENTS
};

enum { REWIND, RESTART, WAIT_PASS, SET_GLYPH, MEASURE, MESSAGE, SCREENS, REQUESTS };

#define tell(...)	do { if (telling) fprintf(stderr, __VA_ARGS__); } while (0)

static struct run {
	struct engine_size size;
	u64 now, icons, deadline;
	unsigned int file, frames_to_skip;
	bool append, waiting[ENGINE_FILES];
	u8 brightness;
} run;

static bool telling;

static void require_same(bool same)
{
	require(same || release_went_wrong());
}

static void tell_bytes(const char *what, const u8 *bytes, size_t len)
{
	size_t i;

	tell("%s \"", what);
	for (i = 0; i < len && i < 300; i++)
		tell(isprint(bytes[i]) ? "%c" : "\\x%02x", bytes[i]);
	tell("\" (%zu)\n", len);
}

static void tell_glass(const char *whose, const struct engine_glass *glass)
{
	unsigned int i;

	tell("  %-7s |", whose);
	for (i = 0; i < run.size.rows * run.size.cells; i++) {
		const struct engine_cell *cell = &glass->cells[i];

		if (cell->code)
			tell(isprint(cell->code) ? "%c" : "<%02x>", cell->code);
		else
			tell("{%02x%02x}", cell->picture[0], cell->picture[2]);
		tell("%s%s", cell->point ? "." : "", (i + 1) % run.size.cells ? "" : "|");
	}
	tell(" level %u, scrolling %d, now %llu, next %llu\n", glass->brightness, glass->scrolling,
	     run.now, glass->deadline);
}

static void compare_text(void)
{
	static u8 theirs[ENGINE_TEXT], ours[ENGINE_TEXT];
	unsigned int file;

	for (file = 0; file < ENGINE_FILES; file++) {
		size_t their_len = release.read(file, theirs), our_len = today.read(file, ours);
		bool same = their_len == our_len && !memcmp(theirs, ours, our_len);

		if (!same) {
			tell_bytes("  release reads", theirs, their_len);
			tell_bytes("  today reads", ours, our_len);
		}
		require_same(same);
	}
}

static void compare_frame(void)
{
	struct engine_glass theirs, ours;
	unsigned int file;

	memset(&theirs, 0, sizeof(theirs));
	memset(&ours, 0, sizeof(ours));
	release.frame(run.now, run.icons, run.brightness, &theirs);
	today.frame(run.now, run.icons, run.brightness, &ours);
	if (telling) {
		tell_glass("release", &theirs);
		tell_glass("today", &ours);
	}
	require_same(!memcmp(&theirs, &ours, sizeof(ours)));
	run.deadline = ours.deadline;

	for (file = 0; file < ENGINE_FILES; file++) {
		if (!run.waiting[file])
			continue;
		run.waiting[file] = release.wait_pass(file, false);
		require_same(today.wait_pass(file, false) == run.waiting[file]);
	}
}

/* Several requests may come before the worker gets to run. */
static void after_request(void)
{
	compare_text();
	if (run.frames_to_skip)
		run.frames_to_skip--;
	else
		compare_frame();
}

/*
 * The release compared the settings of one frame with those of the last, so it missed
 * "off" and "on" between two frames, if the worker was slow. A quick one did not.
 */
static bool may_switch_off(const u8 *bytes, size_t len)
{
	return memchr(bytes, 'd', len) || memchr(bytes, '-', len);
}

static void write_file(const u8 *bytes, size_t len)
{
	tell("file %u%s", run.file, run.append ? " appends" : "");
	tell_bytes("", bytes, len);
	if (may_switch_off(bytes, len) && run.frames_to_skip) {
		run.frames_to_skip = 0;
		compare_frame();
	}
	require_same(release.write(run.file, bytes, len, run.append) ==
		     today.write(run.file, bytes, len, run.append));
	after_request();
}

static void flood(const u8 *bytes, size_t len, unsigned int times)
{
	static u8 all[32 * 255];
	unsigned int i;

	len = min(len, 32);
	for (i = 0; i < times; i++)
		memcpy(all + i * len, bytes, len);
	write_file(all, times * len);
}

static void set_window(u8 how, u8 where)
{
	struct vfd_area area = { .row = how % run.size.rows, .start = where % run.size.cells };

	area.count = 1 + where / 8 % (run.size.cells - area.start);
	area.align = how / 4 % 4;
	if (area.align > VFD_ALIGN_RIGHT)
		area = (struct vfd_area) { area.row, 0, run.size.cells, 0, VFD_AREA_ROW };
	tell("window: row %u, %u+%u, align %u, flags %u\n", area.row, area.start, area.count,
	     area.align, area.flags);
	run.waiting[run.file] = false;
	require_same(release.set_window(run.file, &area) == today.set_window(run.file, &area));
}

static void set(enum engine_setting setting, u32 value)
{
	tell("setting %u: %u\n", setting, value);
	compare_frame();
	release.set(setting, value);
	today.set(setting, value);
	run.frames_to_skip = 0;
}

static void set_any(unsigned int which, u8 arg)
{
	static const u32 values[ENGINE_SETTINGS][4] = {
		[STEP_MS] = { 0, 1, 70, 500 },		[PAUSE_MS] = { 0, 300, 600, 1300 },
		[PASSES] = { 0, 1, 2, 3 },		[GAP] = { 0, 1, 3, 255 },
		[IDLE_MS] = { 0, 40, 700, 2100 },	[IDLE_BRIGHTNESS] = { 0, 1, 0, 2 },
		[REFRESH_MS] = { 0, 1, 450, 2000 },	[ENABLE] = { 0, 1, 1, 1 },
		[LAMP_TEST] = { 0, 1, 0, 0 },		[WAITERS] = { 0, 1, 0, 1 },
	};

	which = (which + arg / 4) % ENGINE_SETTINGS;
	set(which, values[which][arg % 4]);
}

/* One line of a screen: some of the printable ASCII in @bytes, and a number that changes. */
static void send_line(const u8 *bytes, size_t len, unsigned int row, unsigned int number)
{
	char line[128];
	size_t at, used = 0;

	for (at = row; at < len && used < 30 + row; at++)
		if (bytes[at] >= ' ' && bytes[at] <= '~')
			line[used++] = bytes[at];
	if (len % 5 == row)
		used = 0;
	else
		used += sprintf(line + used, "%c%u", 'a' + row, number);
	line[used++] = '\n';
	require_same(release.write(run.file, (u8 *)line, used, false) ==
		     today.write(run.file, (u8 *)line, used, false));
}

/* A new file keeps sending as many lines as there are rows, with one write() for each. */
static void send_screens(const u8 *bytes, size_t len)
{
	unsigned int screen, row;

	run.waiting[run.file] = false;
	release.close(run.file, run.append);
	today.close(run.file, run.append);
	release_sends_screens(run.file, true);
	for (screen = 0; screen < 4; screen++) {
		for (row = 0; row < run.size.rows; row++)
			send_line(bytes, len, row, 8 + screen);
		compare_text();
		compare_frame();
		run.now = run.deadline ?: run.now + 500;
		compare_frame();
	}
	release_sends_screens(run.file, false);
}

static void take_request(u8 arg, const u8 *bytes, size_t len)
{
	struct vfd_glyph glyph = { .index = arg / REQUESTS % 8, .columns = { arg / 2, 1, 2 } };

	tell("request %u\n", arg % REQUESTS);
	switch (arg % REQUESTS) {
	case REWIND:
		release.rewind(run.file);
		today.rewind(run.file);
		break;
	case RESTART:
		release.restart_scroll(run.file);
		today.restart_scroll(run.file);
		break;
	case WAIT_PASS:
		compare_frame();
		run.waiting[run.file] = true;
		require_same(release.wait_pass(run.file, true) == today.wait_pass(run.file, true));
		break;
	case SET_GLYPH:
		release.set_glyph(run.file, &glyph);
		today.set_glyph(run.file, &glyph);
		break;
	case MEASURE:
		require_same(release.measure(run.file, bytes, len) ==
			     today.measure(run.file, bytes, len));
		break;
	case SCREENS:
		send_screens(bytes, len);
		break;
	case MESSAGE:
		if (may_switch_off(bytes, len))
			run.frames_to_skip = 0;
		compare_frame();
		require_same(release.message(bytes, len) == today.message(bytes, len));
		break;
	}
}

static void take_event(u8 kind, u8 arg, const u8 *last_write, size_t len)
{
	struct vfd_cells raw = {
		.start = kind / EVENTS * 5, .count = 2, .codes = { arg, '1' },
		.points = { 0, arg % 8 == 7 },
	};

	tell("event %u, %u\n", kind % EVENTS, arg);
	switch (kind % EVENTS) {
	case OTHER_FILE:
		run.file = arg % ENGINE_FILES;
		break;
	case APPEND:
		run.append = arg & 1;
		break;
	case CLOSE:
		run.waiting[run.file] = false;
		release.close(run.file, run.append);
		today.close(run.file, run.append);
		break;
	case DEADLINES:
		for (arg %= 40; arg; arg--) {
			compare_frame();
			run.now = run.deadline ?: run.now + 500;
		}
		break;
	case SET_GAP:
		set(GAP, arg % 20);
		break;
	case ICONS:
		if (arg % 64 < run.size.icons)
			run.icons ^= BIT_ULL(arg % 64);
		break;
	case BRIGHTNESS:
		run.brightness = arg % (run.size.max_brightness + 1);
		break;
	case SET_LAMP_TEST:
		set(LAMP_TEST, arg & 1);
		break;
	case RAW_CELL:
		require_same(release.set_cells(run.file, &raw) == today.set_cells(run.file, &raw));
		break;
	case SYNC:
		release.sync();
		today.sync();
		break;
	case REQUEST:
		take_request(arg, last_write, len);
		break;
	case FLOOD:
		flood(last_write, len, arg);
		break;
	case WINDOW:
		set_window(kind / EVENTS, arg);
		break;
	case WAIT:
		release.guess(run.file);
		today.guess(run.file);
		run.now += arg * (1 + kind / EVENTS);
		break;
	case SETTING:
		set_any(kind / EVENTS, arg);
		break;
	case NO_FRAME:
		run.frames_to_skip = arg % 8;
		break;
	}
	after_request();
}

int fuzz_one(const u8 *data, size_t size)
{
	const u8 *end = data + size, *event;

	if (!size)
		return 0;
	telling = getenv("VFD_FUZZ_TELL");
	run = (struct run) { .size = release.start(*data), .now = 1, .brightness = 2 };
	today.start(*data);
	tell("model %u: %u x %u\n", *data, run.size.cells, run.size.rows);
	compare_frame();

	for (data++;; data = event + 3) {
		event = memchr(data, EVENT, end - data) ?: end;
		if (event > data || !run.append)
			write_file(data, event - data);
		if (end - event < 3 || release_went_wrong())
			break;
		take_event(event[1], event[2], data, event - data);
	}
	tell("compared up to: %s\n", release_went_wrong() ?: "the end");
	release.stop();
	today.stop();
	return 0;
}
