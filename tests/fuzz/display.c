// SPDX-License-Identifier: GPL-2.0
/* The driver's stages, put together as its worker and its device node do it. */

#include "fuzz.h"

/* Any of the driver's models, in any size, font and direction that it takes. */
void pick_model(struct vfd_model *model, u8 choice)
{
	unsigned int models = 1, fonts = 0, variant;
	struct vfd_choices choices;

	while (vfd_model_at(models))
		models++;
	*model = *vfd_model_at(choice % models);
	variant = choice / models;
	model->reversed ^= variant % 4 == 3;
	if (!model->choices || !variant)
		return;

	choices = *model->choices;
	require(!vfd_model_set_rows(model, min(1 << variant % 3, choices.max_rows)));
	require(!vfd_model_set_cells(model, max(choices.min_cells,
						choices.max_cells / model->rows - variant + 1)));
	while (choices.fonts[fonts])
		fonts++;
	if (fonts)
		require(!vfd_model_set_font(model, choices.fonts[variant % fonts]->name));
}

/* @display is all zero, or has been used before. It gets no refreshes. */
void display_init(struct display *display, const struct vfd_model *model)
{
	vfd_scene_free(&display->scene);
	vfd_state_free(&display->state);
	*display = (struct display) { .model = *model, .now = 1, .brightness = 1 };
	require(!vfd_state_init(&display->state, &display->model));
	require(!vfd_scene_init(&display->scene, &display->state, 1000));
	display_set(display, VFD_REFRESH_MS, 0);
}

/* A request is over. Without a mark, the driver would not even wake its worker. */
void display_changed(struct display *display)
{
	const struct vfd_state *state = &display->state, *before = &display->followed;

	if (state->changes.marks) {
		vfd_scene_follow(&display->scene, &state->changes);
	} else {
		require(!memcmp(state->rows, before->rows, sizeof(state->rows)));
		require(!memcmp(state->settings, before->settings, sizeof(state->settings)));
		require(!memcmp(&state->gray, &before->gray, sizeof(state->gray)));
		require(state->line_changes == before->line_changes);
		require(state->cursor_row == before->cursor_row);
	}
	vfd_changes_clear(&display->state.changes);
	display->followed = *state;
}

void display_set(struct display *display, enum vfd_setting setting, u32 value)
{
	vfd_state_set(&display->state, setting, value);
	display_changed(display);
}

void display_show(struct display *display, unsigned int ms_later)
{
	struct vfd_state before = display->state;
	u64 deadline;

	display->now += ms_later;
	require(!vfd_next_frame(&display->scene, &display->frame, display->now, display->icons,
				display->brightness));
	check_frame(&display->frame, &display->scene);
	require(!memcmp(&before, &display->state, sizeof(before)));
	deadline = vfd_next_deadline(&display->scene);
	require(!deadline || deadline > display->now);
}

/* As fsync(). */
void display_sync(struct display *display)
{
	vfd_scene_flush(&display->scene);
	display_show(display, 0);
}

/* Without @bytes, this is the end of the file. */
int file_write(struct display *display, struct vfd_writer *file, const void *bytes, size_t len,
	       bool append)
{
	int err;

	require(!vfd_writer_begin(file, &display->state, append));
	err = bytes ? vfd_terminal_feed(&file->term, bytes, len) : vfd_terminal_end(&file->term);
	if (!err)
		err = vfd_writer_commit(file, &display->state);
	display_changed(display);
	return err;
}

static void move_to(struct display *display, struct vfd_writer *file, struct vfd_screen screen)
{
	struct vfd_window *old = file->screen.rows;

	if (!vfd_window_is_row(old)) {
		vfd_scene_remove(&display->scene, old);
		vfd_line_free(&old->content.line);
		free(old);
	}
	vfd_writer_set_screen(file, screen);
}

int file_set_window(struct display *display, struct vfd_writer *file, const struct vfd_area *area)
{
	int err = vfd_area_check(&display->model, area);
	struct vfd_window *window;

	if (err)
		return err;
	if (area->flags & VFD_AREA_ROW) {
		window = &display->state.rows[area->row];
	} else {
		window = calloc(1, sizeof(*window));
		require(!vfd_window_init(window, &display->state, area));
		require(!vfd_scene_add(&display->scene, window));
	}
	move_to(display, file, (struct vfd_screen) { window, 1, area->flags & VFD_AREA_QUIET });
	return 0;
}

/* Afterwards, @file is one that has just been opened. */
void file_close(struct display *display, struct vfd_writer *file, bool append)
{
	vfd_writer_end(file, &display->state, append);
	display_changed(display);
	vfd_writer_close(file, &display->state);
	display_changed(display);
	move_to(display, file, vfd_all_rows(&display->state));
}
