// SPDX-License-Identifier: GPL-2.0
/* A display without a device; see rig.h. */

#include <linux/nls.h>
#include <linux/time64.h>

#include "rig.h"

static int rig_send(struct vfd_tube *tube, const u8 *bytes, unsigned int len)
{
	struct rig *rig = container_of(tube, struct rig, tube);
	size_t used = strlen(rig->wire);

	KUNIT_ASSERT_LE(rig->test, len, rig->model.wire->max_command);
	scnprintf(rig->wire + used, sizeof(rig->wire) - used, "%s%*ph", used ? ", " : "", len,
		  bytes);
	return rig->watch ? rig->watch(rig, bytes, len) : 0;
}

static void *rig_alloc(struct kunit *test, size_t size)
{
	void *memory = kunit_kzalloc(test, size, GFP_KERNEL);

	KUNIT_ASSERT_NOT_NULL(test, memory);
	return memory;
}

static void rig_free(void *data)
{
	struct rig *rig = data;

	vfd_scene_free(&rig->scene);
	vfd_state_free(&rig->state);
}

static void rig_free_writer(void *writer)
{
	vfd_writer_free(writer);
}

static void rig_free_line(void *line)
{
	vfd_line_free(line);
}

static void rig_defer(struct rig *rig, void (*free)(void *data), void *data)
{
	KUNIT_ASSERT_NOT_NULL(rig->test, data);
	KUNIT_ASSERT_EQ(rig->test, kunit_add_action_or_reset(rig->test, free, data), 0);
}

static struct vfd_writer *rig_open(struct rig *rig)
{
	struct vfd_writer *writer = vfd_writer_new(&rig->state);

	rig_defer(rig, rig_free_writer, writer);
	return writer;
}

struct rig *rig_of(struct kunit *test, const struct vfd_model *model)
{
	struct rig *rig = rig_alloc(test, sizeof(*rig));

	KUNIT_ASSERT_NOT_NULL(test, model);
	rig->test = test;
	rig->model = *model;
	rig_defer(rig, rig_free, rig);
	KUNIT_ASSERT_EQ(test, vfd_state_init(&rig->state, &rig->model), 0);
	KUNIT_ASSERT_EQ(test, vfd_scene_init(&rig->scene, &rig->state, MSEC_PER_SEC), 0);
	rig_set(rig, VFD_REFRESH_MS, 0);
	rig->writer = rig_open(rig);
	rig->now = 1;
	rig->brightness = model->max_brightness;
	rig->tube.model = &rig->model;
	rig->tube.send = rig_send;
	rig->tube.known = VFD_KNOWN_RESET;
	return rig;
}

struct rig *rig_new(struct kunit *test, const char *part)
{
	return rig_of(test, vfd_model_find(part));
}

struct rig *rig_started(struct kunit *test, const char *part)
{
	struct rig *rig = rig_new(test, part);

	rig_wire(rig);
	return rig;
}

void rig_changed(struct rig *rig)
{
	if (rig->state.changes.marks)
		vfd_scene_follow(&rig->scene, &rig->state.changes);
	vfd_changes_clear(&rig->state.changes);
}

void rig_set(struct rig *rig, enum vfd_setting setting, u32 value)
{
	vfd_state_set(&rig->state, setting, value);
	rig_changed(rig);
}

int rig_set_raw(struct rig *rig, const struct vfd_cells *raw)
{
	int err = vfd_set_raw_cells(&rig->state, vfd_all_rows(&rig->state), raw);

	rig_changed(rig);
	return err;
}

void rig_guess(struct rig *rig)
{
	KUNIT_ASSERT_EQ(rig->test, vfd_writer_guess(rig->writer, &rig->state), 0);
	rig_changed(rig);
}

static int rig_put(struct rig *rig, struct vfd_writer *writer, const void *bytes, size_t len,
		   bool append)
{
	int err = vfd_writer_begin(writer, &rig->state, append);

	if (!err)
		err = vfd_terminal_feed(&writer->term, bytes, len);
	if (!err)
		err = vfd_writer_commit(writer, &rig->state);
	rig_changed(rig);
	return err;
}

int rig_write_bytes(struct rig *rig, const void *bytes, size_t len, bool append)
{
	return rig_put(rig, rig->writer, bytes, len, append);
}

void rig_write_to(struct rig *rig, struct vfd_writer *writer, const char *text)
{
	KUNIT_ASSERT_EQ(rig->test, rig_put(rig, writer, text, strlen(text), false), 0);
}

void rig_write(struct rig *rig, const char *text)
{
	rig_write_to(rig, rig->writer, text);
}

void rig_close(struct rig *rig, struct vfd_writer *writer)
{
	KUNIT_ASSERT_EQ(rig->test, vfd_writer_end(writer, &rig->state, false), 0);
	rig_changed(rig);
	vfd_writer_close(writer, &rig->state);
	rig_changed(rig);
	if (!vfd_window_is_row(writer->screen.rows))
		vfd_scene_remove(&rig->scene, writer->screen.rows);
}

void rig_reopen(struct rig *rig)
{
	rig_close(rig, rig->writer);
	vfd_writer_set_screen(rig->writer, vfd_all_rows(&rig->state));
}

struct vfd_writer *rig_window(struct rig *rig, struct vfd_area area, const char *text)
{
	struct vfd_writer *writer = rig_open(rig);
	struct vfd_window *window;

	KUNIT_ASSERT_EQ(rig->test, vfd_area_check(&rig->model, &area), 0);
	if (area.flags & VFD_AREA_ROW) {
		window = &rig->state.rows[area.row];
	} else {
		window = rig_alloc(rig->test, sizeof(*window));
		rig_defer(rig, rig_free_line, &window->content.line);
		KUNIT_ASSERT_EQ(rig->test, vfd_window_init(window, &rig->state, &area), 0);
		KUNIT_ASSERT_EQ(rig->test, vfd_scene_add(&rig->scene, window), 0);
	}
	vfd_writer_set_screen(writer,
			      (struct vfd_screen) { window, 1, area.flags & VFD_AREA_QUIET });
	if (text)
		rig_write_to(rig, writer, text);
	return writer;
}

static char *describe_cell(const struct rig *rig, unsigned int cell, char *out)
{
	u8 code = rig->frame.codes[cell];

	if (code >= rig->model.rom->slots) {
		out += utf32_to_utf8(rig->model.rom->chars[code] ?: VFD_REPLACEMENT, out, 4);
	} else if (rig->frame.slots[code].ch < VFD_GLYPHS ||
		   rig->frame.slots[code].ch > VFD_CHAR_ICONS) {
		out += sprintf(out, "<%u>", rig->frame.slots[code].ch % VFD_GLYPHS);
	} else {
		*out++ = '[';
		out += utf32_to_utf8(rig->frame.slots[code].ch, out, 4);
		*out++ = ']';
	}
	if (rig->frame.points[cell])
		*out++ = rig->frame.points[cell] == VFD_POINT_DOT ? '.' : ',';
	return out;
}

const char *rig_after(struct rig *rig, unsigned int ms)
{
	char *out = rig->glass;
	unsigned int i;

	rig->now += ms;
	rig->frame_err = vfd_next_frame(&rig->scene, &rig->frame, rig->now, rig->icons,
					rig->brightness);
	for (i = 0; i < vfd_model_all_cells(&rig->model); i++) {
		out = describe_cell(rig, i, out);
		if ((i + 1) % rig->model.cells)
			continue;
		while (out > rig->glass && out[-1] == ' ')
			out--;
		*out++ = '|';
	}
	out[-1] = 0;
	return rig->glass;
}

const char *rig_glass(struct rig *rig)
{
	vfd_scene_flush(&rig->scene);
	return rig_after(rig, 0);
}

const char *rig_step(struct rig *rig)
{
	vfd_scene_flush(&rig->scene);
	return rig_after(rig, rig->state.settings[VFD_SCROLL_STEP_MS]);
}

const char *rig_wire(struct rig *rig)
{
	rig->wire[0] = 0;
	rig_glass(rig);
	vfd_tube_show(&rig->tube, &rig->frame);
	return rig->wire;
}

const char *rig_line(struct rig *rig)
{
	unsigned int row, len = 0;

	for (row = 0; row < rig->model.rows; row++) {
		len += vfd_line_encode(&rig->state.rows[row].content.line, rig->model.rom,
				       rig->glass + len, sizeof(rig->glass) / VFD_MAX_ROWS - 1);
		rig->glass[len++] = '|';
	}
	rig->glass[len - 1] = 0;
	return rig->glass;
}

void rig_expect(struct rig *rig, const char *(*get)(struct rig *rig), const char *text, int line)
{
	KUNIT_EXPECT_STREQ_MSG(rig->test, get(rig), text, "%s, line %d", rig->model.part, line);
}

void rig_expect_after(struct rig *rig, unsigned int ms, const char *text, int line)
{
	KUNIT_EXPECT_STREQ_MSG(rig->test, rig_after(rig, ms), text, "%s, line %d", rig->model.part,
			       line);
}

void rig_name_script(const struct rig_script *script, char *desc)
{
	strscpy(desc, script->name, KUNIT_PARAM_DESC_SIZE);
}

void rig_play(struct rig *rig, const struct rig_script *script)
{
	const char * const *text;

	for (text = script->writes; *text; text++) {
		if (**text)
			rig_write(rig, *text);
		else
			rig_reopen(rig);
	}
	KUNIT_EXPECT_STREQ_MSG(rig->test, rig_glass(rig), script->glass, "%s", script->name);
}
