// SPDX-License-Identifier: GPL-2.0
/* Today's stages as an engine, with what ui/ and worker.c do around them. */

#include "../fuzz.h"
#include "engine.h"

static struct display display;
static struct vfd_state *const state = &display.state;
static const struct vfd_model *const model = &display.model;
static struct vfd_writer *files[ENGINE_FILES];
static u32 awaited[ENGINE_FILES];

static struct engine_size start(u8 choice)
{
	struct vfd_model chosen;
	unsigned int file;

	pick_model(&chosen, choice);
	display_init(&display, &chosen);
	for (file = 0; file < ENGINE_FILES; file++)
		files[file] = vfd_writer_new(state);
	return (struct engine_size) {
		model->rows, model->cells, model->num_icons, model->max_brightness
	};
}

static void stop(void)
{
	unsigned int file;

	for (file = 0; file < ENGINE_FILES; file++) {
		file_close(&display, files[file], false);
		vfd_writer_free(files[file]);
	}
}

static int write_file(unsigned int file, const u8 *bytes, size_t len, bool append)
{
	return file_write(&display, files[file], bytes, len, append);
}

static int message(const u8 *bytes, size_t len)
{
	struct vfd_writer *writer = vfd_writer_new(state);
	int err;

	vfd_terminal_clear(&writer->term);
	err = vfd_terminal_feed(&writer->term, bytes, len) ?: vfd_terminal_end(&writer->term) ?:
	      vfd_writer_commit(writer, state);
	vfd_writer_sync(writer, state);
	display_changed(&display);
	vfd_writer_free(writer);
	return err;
}

static void close_file(unsigned int file, bool append)
{
	file_close(&display, files[file], append);
}

static void rewind_file(unsigned int file)
{
	vfd_writer_rewind(files[file]);
}

static void guess(unsigned int file)
{
	vfd_writer_guess(files[file], state);
	display_changed(&display);
}

static int set_window(unsigned int file, const struct vfd_area *area)
{
	return file_set_window(&display, files[file], area);
}

static int set_cells(unsigned int file, const struct vfd_cells *cells)
{
	int err = vfd_set_raw_cells(state, files[file]->screen, cells);

	display_changed(&display);
	return err;
}

static void set_glyph(unsigned int file, const struct vfd_glyph *glyph)
{
	vfd_window_set_glyph(state, files[file]->screen.rows, glyph->index, glyph->columns);
	display_changed(&display);
}

static void restart_scroll(unsigned int file)
{
	vfd_scene_rewind(&display.scene, files[file]->screen);
}

static void set(enum engine_setting setting, u32 value)
{
	static const enum vfd_setting settings[] = {
		VFD_SCROLL_STEP_MS, VFD_SCROLL_PAUSE_MS, VFD_SCROLL_PASSES, VFD_SCROLL_GAP,
		VFD_IDLE_MS, VFD_IDLE_BRIGHTNESS, VFD_REFRESH_MS, VFD_ENABLE, VFD_LAMP_TEST,
	};

	if (setting == WAITERS)
		state->waiters = value;
	else
		display_set(&display, settings[setting], value);
}

static void sync_display(void)
{
	vfd_scene_flush(&display.scene);
}

static bool wait_pass(unsigned int file, bool begin)
{
	if (begin)
		awaited[file] = display.scene.pass_serial;
	return vfd_scene_in_pass(&display.scene, files[file]->screen, awaited[file]);
}

static size_t read_file(unsigned int file, u8 bytes[ENGINE_TEXT])
{
	struct vfd_screen screen = files[file]->screen;
	unsigned int row;
	size_t len = 0;

	for (row = 0; row < screen.num_rows; row++) {
		len += vfd_line_encode(&screen.rows[row].content.line, model->rom, bytes + len,
				       VFD_LINE_MAX);
		bytes[len++] = '\n';
	}
	return len;
}

static unsigned int measure(unsigned int file, const u8 *bytes, size_t len)
{
	unsigned int cells, width = files[file]->screen.rows->count;
	struct vfd_line line = {};

	require(!vfd_line_init(&line) && !vfd_line_decode(&line, bytes, len, NULL));
	cells = vfd_line_measure(&line, model, 0, width);
	vfd_line_free(&line);
	return cells;
}

static void frame(u64 now, u64 icons, u8 brightness, struct engine_glass *glass)
{
	display.now = now;
	display.icons = icons;
	display.brightness = brightness;
	display_show(&display, 0);

	engine_look(&display.frame, model, glass);
	glass->scrolling = vfd_scene_moves(&display.scene);
	glass->deadline = vfd_next_deadline(&display.scene);
	glass->refresh = display.frame.resend == VFD_SEND_ALL;
	glass->reset = display.frame.resend == VFD_RESET_FIRST;
}

const struct engine today = {
	start, stop, write_file, message, close_file, rewind_file, guess, set_window, set_cells,
	set_glyph, restart_scroll, set, sync_display, wait_pass, read_file, measure, frame,
};
