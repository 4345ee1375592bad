// SPDX-License-Identifier: GPL-2.0
/*
 * The release as an engine. This is compiled against the release's own headers, and
 * does what its ui/ and worker.c did around the stages.
 */

#include <fuzz.h>

#pragma GCC visibility push(default)
#include "engine.h"
#pragma GCC visibility pop
#include "wrong.h"

static struct display display;
static struct vfd_state *const state = &display.state;
static const struct vfd_model *const model = &display.model;
static struct vfd_writer *files[ENGINE_FILES];
static struct watch watches[ENGINE_FILES];
static u32 awaited[ENGINE_FILES];
static const char *wrong;

static struct schedule {
	u64 blink_at, flash_until, refresh_at;
	u32 refresh_ms;
	bool other_phase;
} due;

void went_wrong(const char *how)
{
	wrong = wrong ?: how;
}

const char *release_went_wrong(void)
{
	return wrong;
}

void release_sends_screens(unsigned int file, bool sends)
{
	watches[file].whole_screens = sends;
}

static struct engine_size start(u8 choice)
{
	struct vfd_model chosen;
	unsigned int file;

	pick_model(&chosen, choice);
	display_init(&display, &chosen);
	state->refresh_ms = 0;
	due = (struct schedule) {};
	memset(watches, 0, sizeof(watches));
	wrong = NULL;
	for (file = 0; file < ENGINE_FILES; file++)
		files[file] = file_open(&display);
	return (struct engine_size) {
		model->rows, model->cells, model->num_icons, model->max_brightness
	};
}

static void move_to(unsigned int file, struct vfd_window *window)
{
	struct vfd_window *old = files[file]->own;

	if (old && !vfd_window_is_row(old)) {
		vfd_state_remove_window(state, old);
		free(old);
	}
	vfd_writer_init(files[file], model, window);
	watches[file] = (struct watch) {};
}

static void stop(void)
{
	unsigned int file;

	for (file = 0; file < ENGINE_FILES; file++) {
		move_to(file, NULL);
		free(files[file]);
	}
}

/* A quick worker saw the end of each hold. Today's stages do, however slow the worker is. */
static void note_ended_holds(void)
{
	struct vfd_window *window;

	for (window = state->top; window; window = window->below)
		if (!window->held)
			window->view.held_until = 0;
}

static int write_file(unsigned int file, const u8 *bytes, size_t len, bool append)
{
	struct watch watch = watches[file];
	int err;

	vfd_writer_begin(files[file], state, append);
	err = bytes ? watched_feed(&watch, files[file], bytes, len) : vfd_writer_end(files[file]);
	if (err)
		return err;
	vfd_writer_commit(files[file], state);
	watches[file] = watch;
	if (bytes)
		watch_rows(&watches[file], files[file], state);
	note_ended_holds();
	return 0;
}

static int message(const u8 *bytes, size_t len)
{
	struct vfd_writer *writer = file_open(&display);
	struct watch watch = {};
	unsigned int row;
	int err;

	vfd_writer_begin(writer, state, false);
	vfd_writer_clear(writer);
	err = watched_feed(&watch, writer, bytes, len) ?: vfd_writer_end(writer);
	if (!err)
		vfd_writer_commit(writer, state);
	for (row = 0; !err && row < model->rows; row++)
		state->rows[row]->held = false;
	note_ended_holds();
	free(writer);
	return err;
}

static void close_file(unsigned int file, bool append)
{
	watch_late_change(&watches[file], files[file], state);
	if (vfd_writer_holds_input(files[file]))
		write_file(file, NULL, 0, append);
	vfd_writer_leave(files[file], state);
	note_ended_holds();
	move_to(file, NULL);
}

static void rewind_file(unsigned int file)
{
	vfd_writer_rewind(files[file]);
	watches[file].charlcd = false;
	watches[file].windows_line = false;
}

static void guess(unsigned int file)
{
	if (!vfd_writer_holds_bytes(files[file]))
		return;
	watch_late_change(&watches[file], files[file], state);
	watch_guess(files[file], state);
	vfd_writer_guess(files[file], state);
	watch_rows(&watches[file], files[file], state);
	note_ended_holds();
}

static int set_window(unsigned int file, const struct vfd_area *area)
{
	int err = vfd_area_check(model, area);
	struct vfd_window *window;

	if (err)
		return err;
	if (area->flags & VFD_AREA_ROW) {
		window = state->rows[area->row];
	} else {
		window = malloc(vfd_window_size(area->count));
		vfd_window_init(window, model, area);
		vfd_state_add_window(state, window);
	}
	move_to(file, window);
	return 0;
}

static int set_cells(unsigned int file, const struct vfd_cells *cells)
{
	int err = vfd_state_set_raw(state, files[file]->own, cells);

	note_ended_holds();
	return err;
}

static void set_glyph(unsigned int file, const struct vfd_glyph *glyph)
{
	memcpy(vfd_state_edit_glyph(state, files[file]->own, glyph->index), glyph->columns,
	       VFD_GLYPH_COLUMNS);
}

static struct vfd_window *row_of(unsigned int file, unsigned int row)
{
	return row < files[file]->num_rows ? vfd_own_row(state, files[file]->own, row) : NULL;
}

static void restart_scroll(unsigned int file)
{
	unsigned int row;

	for (row = 0; row_of(file, row); row++)
		vfd_window_restart(row_of(file, row));
}

static void set(enum engine_setting setting, u32 value)
{
	u32 *const places[] = {
		&state->scroll_step_ms, &state->scroll_pause_ms, &state->scroll_passes,
		&state->scroll_gap, &state->idle_ms, &state->idle_brightness, &state->refresh_ms,
		&state->enable, &state->lamp_test, &state->waiters,
	};

	*places[setting] = value;
	state->rouse |= setting == ENABLE && value;
}

static void sync_display(void)
{
	vfd_state_end_holds(state);
	note_ended_holds();
}

static bool wait_pass(unsigned int file, bool begin)
{
	unsigned int row;

	if (begin)
		awaited[file] = display.frame.pass;
	for (row = 0; row_of(file, row); row++) {
		const struct vfd_view *view = &row_of(file, row)->view;

		if (view->moves && (int)(view->pass - awaited[file]) <= 0)
			return true;
	}
	return false;
}

static size_t read_file(unsigned int file, u8 bytes[ENGINE_TEXT])
{
	unsigned int row;
	size_t len = 0;

	for (row = 0; row_of(file, row); row++) {
		const struct vfd_line *line = &row_of(file, row)->line;

		memcpy(bytes + len, line->bytes, line->len);
		len += line->len;
		bytes[len++] = '\n';
	}
	return len;
}

static unsigned int measure(unsigned int file, const u8 *bytes, size_t len)
{
	static struct vfd_line line;

	watch_text(bytes, len);
	require(!vfd_line_decode(&line, bytes, len, NULL));
	return vfd_line_to_cells(model, &line, false, NULL, files[file]->width);
}

static bool is_due(u64 at, u64 now)
{
	return at && at <= now;
}

static void keep_period(u64 *at, u64 now, u32 period)
{
	if (!period)
		*at = 0;
	else if (!*at || *at + period <= now)
		*at = now + period;
	else if (*at <= now)
		*at += period;
}

static u64 earlier(u64 a, u64 b)
{
	return a && (!b || a < b) ? a : b;
}

static void frame(u64 now, u64 icons, u8 brightness, struct engine_glass *glass)
{
	struct vfd_frame *frame = &display.frame;

	if (due.refresh_ms != state->refresh_ms)
		due.refresh_at = 0;
	due.refresh_ms = state->refresh_ms;
	if (state->flash)
		due.flash_until = now + 4000;
	else if (is_due(due.flash_until, now))
		due.flash_until = 0;
	due.other_phase = due.blink_at && due.other_phase != is_due(due.blink_at, now);
	glass->reset = state->reset;
	state->flash = false;
	state->reset = false;

	display.now = (struct vfd_moment) {
		.now = now,
		.periods = { state->scroll_step_ms, state->scroll_pause_ms, 50, state->idle_ms },
		.icons = icons,
		.brightness = brightness,
		.other_phase = due.other_phase,
		.flash = due.flash_until,
	};
	watch_windows(state);
	vfd_frame_next(frame, state, &display.now);

	glass->refresh = is_due(due.refresh_at, now) && !glass->reset;
	keep_period(&due.blink_at, now, frame->brightness && frame->blinks ? 500 : 0);
	keep_period(&due.refresh_at, now, due.refresh_ms);
	engine_look(frame, model, glass);
	glass->scrolling = frame->moves;
	glass->deadline = earlier(earlier(frame->due, due.blink_at),
				  earlier(due.flash_until, due.refresh_at));
}

const struct engine release = {
	start, stop, write_file, message, close_file, rewind_file, guess, set_window, set_cells,
	set_glyph, restart_scroll, set, sync_display, wait_pass, read_file, measure, frame,
};
