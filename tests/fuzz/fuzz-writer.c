// SPDX-License-Identifier: GPL-2.0
/*
 * Four open files, with windows or without, from their bytes through state and
 * frame to the wire. The first byte picks the model. The rest is writes, with an
 * event after each: EVENT, which UTF-8 never uses, then its kind and an argument.
 */

#include "fuzz.h"

#define EVENT	0xf8
#define FILES	4

enum {
	OTHER_FILE, APPEND, CLOSE, SCROLL, GAP, ICONS, BRIGHTNESS, LAMP_TEST, RAW_CELL,
	BUS_ERROR, REFRESH, FLOOD, WINDOW, WAIT, SETTINGS, RENUMBER, EVENTS
};

static struct display display;
static struct vfd_state *const state = &display.state;
static struct vfd_writer *files[FILES];
static unsigned int file;
static struct wire wire;
static bool append;

static void show(unsigned int ms_later)
{
	display_show(&display, ms_later);
	wire_show(&wire, &display.frame);
}

static void settle(void)
{
	vfd_scene_flush(&display.scene);
	show(0);
}

/* Whatever a file with a window does, no other window notices. */
static void require_own_changes(const struct vfd_writer *writer)
{
	const struct vfd_window *first = writer->screen.rows;
	unsigned int row;

	for (row = 0; row < VFD_MAX_ROWS; row++) {
		const struct vfd_window *window = state->changes.lines[row].window;

		require(!window || (window >= first && window < first + writer->screen.num_rows));
	}
}

static void write_file(const u8 *bytes, size_t len, unsigned int times)
{
	struct vfd_writer *writer = files[file];
	int err = vfd_writer_begin(writer, state, append);

	while (times-- && !err)
		err = vfd_terminal_feed(&writer->term, bytes, len);
	if (!err)
		err = vfd_writer_commit(writer, state);
	require(!err || err == -EMSGSIZE);
	require_own_changes(writer);
	display_changed(&display);

	for (struct vfd_view *view = display.scene.top; view; view = view->below) {
		const struct vfd_window *window = view->window;

		check_line(&window->content.line);
		require(!window->content.line.fixed || window->content.line.len <= window->count);
		require(window->content.cursor_cell <= window->count);
		require(window->content.shift < vfd_shift_ring(window->count));
	}
	show(0);
}

static void open_window(u8 how, u8 where)
{
	const struct vfd_model *model = &display.model;
	struct vfd_area area = { .row = how % model->rows, .start = where % model->cells };

	area.count = 1 + where / 8 % (model->cells - area.start);
	area.align = how / 4 % 4;
	if (area.align > VFD_ALIGN_RIGHT)
		area = (struct vfd_area) { area.row, 0, model->cells, 0, VFD_AREA_ROW };
	file_close(&display, files[file], append);
	require(!file_set_window(&display, files[file], &area));
}

/* Whatever stays in sight moves one cell, or none if it may not, and keeps its look. */
static void require_smooth(const struct vfd_view *view, const struct vfd_cell *before, bool moved)
{
	unsigned int i, count = view->window->count;

	if (view->visibility == VFD_VISIBLE && memchr(view->covered, true, count))
		return;
	for (i = moved; i < count; i++) {
		require(view->cells[i - moved].ch == before[i].ch);
		require(view->cells[i - moved].point == before[i].point);
	}
}

static void scroll(void)
{
	struct vfd_cell before[FILES + VFD_MAX_ROWS][VFD_MAX_CELLS];
	bool moves[FILES + VFD_MAX_ROWS], was_rationed;
	enum vfd_style styles[FILES + VFD_MAX_ROWS];
	unsigned int i = 0;
	u64 due;

	settle();
	due = vfd_next_deadline(&display.scene) ?: display.now + 500;
	for (struct vfd_view *view = display.scene.top; view; view = view->below) {
		memcpy(before[i], view->cells, view->window->count * sizeof(**before));
		styles[i] = view->style;
		moves[i] = view->step_at && view->step_at <= due;
		if (moves[i])
			require(view->motion == VFD_MOVES && view->visibility == VFD_VISIBLE);
		i++;
	}

	was_rationed = display.scene.ration.in_force;
	show(due - display.now);
	if (!display.frame.brightness)
		return;
	i = 0;
	for (struct vfd_view *view = display.scene.top; view; view = view->below) {
		/* A line that has not moved changes only with its style, or as slots run out. */
		if (moves[i] ||
		    (view->style == styles[i] && display.scene.ration.in_force == was_rationed))
			require_smooth(view, before[i], moves[i]);
		i++;
	}
}

/* Send the line again with other digits, in two pieces. Its scroll must not notice. */
static void renumber(u8 cut)
{
	struct vfd_writer *writer = files[file];
	const struct vfd_view *view = vfd_scene_view(&display.scene, writer->screen.rows);
	static u8 bytes[VFD_LINE_MAX];
	struct vfd_scroll before;
	size_t i, len;

	settle();
	/* After a line that has moved up, the row first waits for its own line to come back. */
	if (view->motion == VFD_FITS || writer->guessed ||
	    view->window->content.ending == VFD_MOVED)
		return;
	before = view->scroll;
	len = vfd_line_encode(&view->window->content.line, display.model.rom, bytes, sizeof(bytes));
	for (i = 0; i < len; i++)
		if (isdigit(bytes[i]))
			bytes[i] = '0' + cut % 10;

	vfd_writer_set_screen(writer, writer->screen);
	cut = min(cut, len);
	require(!file_write(&display, writer, bytes, cut, false));
	show(0);
	require(!file_write(&display, writer, bytes + cut, len - cut, false));
	require(!memcmp(&before, &view->scroll, sizeof(before)));
}

/* A frame in which only the brightness changes lays nothing out. */
static void set_brightness(u8 arg)
{
	u32 layouts = display.scene.layouts;
	bool was_dark = !display.frame.brightness;

	display.brightness = arg % (display.model.max_brightness + 1);
	show(0);
	/* Coming out of the dark, a line may take the step that it has missed. */
	require(was_dark || display.scene.layouts == layouts);
}

static void take_event(u8 kind, u8 arg, const u8 *last_write, size_t len)
{
	struct vfd_cells raw = { .start = kind / EVENTS * 5, .count = 2, .codes = { arg, '1' } };

	switch (kind % EVENTS) {
	case OTHER_FILE:
		file = arg % FILES;
		break;
	case APPEND:
		append = arg & 1;
		break;
	case CLOSE:
		file_close(&display, files[file], append);
		break;
	case SCROLL:
		for (arg %= 40; arg; arg--)
			scroll();
		break;
	case GAP:
		display_set(&display, VFD_SCROLL_GAP, arg % 20);
		break;
	case ICONS:
		display.icons ^= BIT_ULL(arg % 64) & vfd_model_all_icons(&display.model);
		break;
	case BRIGHTNESS:
		set_brightness(arg);
		break;
	case LAMP_TEST:
		display_set(&display, VFD_LAMP_TEST, arg & 1);
		break;
	case RAW_CELL:
		vfd_set_raw_cells(state, files[file]->screen, &raw);
		break;
	case BUS_ERROR:
		wire.fail_in = arg % 16;
		break;
	case REFRESH:
		wire.tube.known = VFD_KNOWN_NOTHING;
		break;
	case FLOOD:
		write_file(last_write, min(len, 32), arg);
		break;
	case WINDOW:
		open_window(kind / EVENTS, arg);
		break;
	case WAIT:
		if (vfd_writer_holds_bytes(files[file]))
			vfd_writer_guess(files[file], state);
		display_changed(&display);
		show(arg);
		break;
	case SETTINGS:
		display_set(&display, VFD_SCROLL_PASSES, arg % 4);
		display_set(&display, VFD_SCROLL_PAUSE_MS, arg / 4 % 4 * 300);
		display_set(&display, VFD_IDLE_MS, arg / 16 % 4 * 700);
		display_set(&display, VFD_IDLE_BRIGHTNESS, arg / 64 % 2);
		break;
	case RENUMBER:
		renumber(arg);
		break;
	}
	display_changed(&display);
	show(0);
}

int fuzz_one(const u8 *data, size_t size)
{
	const u8 *end = data + size, *event;
	struct vfd_model model;

	if (!size)
		return 0;
	pick_model(&model, *data++);
	display_init(&display, &model);
	wire_init(&wire, &display.model);
	append = false;
	for (file = FILES; file;)
		files[--file] = vfd_writer_new(state);

	for (;; data = event + 3) {
		event = memchr(data, EVENT, end - data) ?: end;
		write_file(data, event - data, 1);
		if (end - event < 3)
			break;
		take_event(event[1], event[2], data, event - data);
	}

	for (file = 0; file < FILES; file++) {
		file_close(&display, files[file], append);
		vfd_writer_free(files[file]);
	}
	require(!display.scene.num_windows && display.scene.top->window == state->rows);
	return 0;
}
