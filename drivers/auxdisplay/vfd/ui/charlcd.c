// SPDX-License-Identifier: GPL-2.0
/*
 * One display as /dev/lcd, through the kernel's charlcd core.
 *
 * That core crashes on a write to a file that was open when its LCD was
 * unregistered. So the LCD is registered once and for good, and displays come
 * and go beneath it.
 */

#include <linux/module.h>

#include "charlcd.h"
#include "../compat.h"
#include "ui.h"

static int charlcd = -1;
module_param(charlcd, int, 0444);
MODULE_PARM_DESC(charlcd, "Also offer /dev/vfdN with this N as /dev/lcd (default: none)");

static struct charlcd *bridge_lcd;
static DEFINE_MUTEX(bridge_lock);
static struct vfd *bridge_vfd;

/* Lock the state, or return NULL if no display is there. */
static struct vfd_state *bridge_begin(void)
{
	mutex_lock(&bridge_lock);
	if (bridge_vfd && !vfd_lock(bridge_vfd))
		return &bridge_vfd->state;
	mutex_unlock(&bridge_lock);
	return NULL;
}

static int bridge_end(void)
{
	vfd_unlock(bridge_vfd);
	mutex_unlock(&bridge_lock);
	return 0;
}

/* Like an HD44780's, this address moves on with each character, apart from the core's. */
static unsigned int bridge_x;

static int bridge_gotoxy(struct charlcd *lcd, unsigned int x, unsigned int y)
{
	struct vfd_state *state = bridge_begin();

	bridge_x = min_t(unsigned int, x, lcd->width);
	if (!state)
		return 0;
	if (y < state->model->rows) {
		state->rows[y].content.cursor_cell = min_t(unsigned int, x, state->model->cells);
		state->cursor_row = y;
		state->changes.marks |= VFD_MARK_OTHER;
	}
	return bridge_end();
}

static int bridge_home(struct charlcd *lcd)
{
	return bridge_gotoxy(lcd, 0, 0);
}

static int bridge_shift_cursor(struct charlcd *lcd, enum charlcd_shift_dir dir)
{
	return bridge_gotoxy(lcd, lcd->addr.x + (dir == CHARLCD_SHIFT_LEFT ? -1 : 1), lcd->addr.y);
}

static int bridge_print(struct charlcd *lcd, int c)
{
	struct vfd_state *state = bridge_begin();
	unsigned long y = lcd->addr.y;
	u32 ch = vfd_latin1_char(c);

	if (!state)
		return 0;
	if (bridge_x < state->model->cells && y < state->model->rows) {
		vfd_window_put_cells(state, &state->rows[y], bridge_x, &ch, 1);
		state->rows[y].content.cursor_cell = ++bridge_x;
	}
	return bridge_end();
}

static int bridge_clear(struct charlcd *lcd)
{
	struct vfd_state *state = bridge_begin();

	bridge_x = 0;
	if (!state)
		return 0;
	vfd_screen_clear(state, vfd_all_rows(state));
	return bridge_end();
}

static int bridge_init(struct charlcd *lcd)
{
	struct vfd_state *state;

	bridge_clear(lcd);
	lcd->addr.x = 0;
	lcd->addr.y = 0;

	state = bridge_begin();
	if (!state)
		return 0;
	state->changes.marks |= VFD_MARK_RESET;
	vfd_window_switch(state, state->rows, true);
	vfd_window_set_blink(state, state->rows, true);	/* as the core assumes from here on */
	return bridge_end();
}

static int bridge_shift_display(struct charlcd *lcd, enum charlcd_shift_dir dir)
{
	struct vfd_state *state = bridge_begin();
	unsigned int row;

	if (!state)
		return 0;
	for (row = 0; row < state->model->rows; row++) {
		vfd_window_put_cells(state, &state->rows[row], 0, NULL, 0);
		vfd_content_shift(&state->rows[row].content, state->model->cells,
				  dir == CHARLCD_SHIFT_LEFT ? 1 : -1);
	}
	return bridge_end();
}

static int bridge_display(struct charlcd *lcd, enum charlcd_onoff on)
{
	struct vfd_state *state = bridge_begin();

	if (!state)
		return 0;
	vfd_window_switch(state, state->rows, on == CHARLCD_ON);
	return bridge_end();
}

static int bridge_blink(struct charlcd *lcd, enum charlcd_onoff on)
{
	struct vfd_state *state = bridge_begin();

	if (!state)
		return 0;
	vfd_window_set_blink(state, state->rows, on == CHARLCD_ON);
	return bridge_end();
}

/* The core leaves this one sequence to the driver, and asks whether it is whole yet. */
static int bridge_redefine_char(struct charlcd *lcd, char *sequence)
{
	enum vfd_token token = VFD_TOKEN_NONE;
	struct vfd_escape esc = {};
	struct vfd_state *state;
	const char *at;

	if (!strchr(sequence, ';'))
		return 0;

	for (at = "\033[L"; *at; at++)
		vfd_escape_feed(&esc, *at);
	for (at = sequence; *at; at++)
		token = vfd_escape_feed(&esc, *at);

	state = token == VFD_TOKEN_GLYPH ? bridge_begin() : NULL;
	if (state) {
		vfd_set_glyph_rows(state, state->rows, esc.glyph, esc.rows, esc.num_rows);
		bridge_end();
	}
	return 1;
}

/* A tube has one font and fixed rows, but the core calls these two unchecked. */
static int bridge_fontsize(struct charlcd *lcd, enum charlcd_fontsize size)
{
	return 0;
}

static int bridge_lines(struct charlcd *lcd, enum charlcd_lines lines)
{
	return 0;
}

/* No backlight: the core would switch it, and so the tube, off after its greeting. */
static const struct charlcd_ops bridge_ops = {
	.print = bridge_print,
	.gotoxy = bridge_gotoxy,
	.home = bridge_home,
	.clear_display = bridge_clear,
	.init_display = bridge_init,
	.shift_cursor = bridge_shift_cursor,
	.shift_display = bridge_shift_display,
	.display = bridge_display,
	.cursor = bridge_blink,
	.blink = bridge_blink,
	.fontsize = bridge_fontsize,
	.lines = bridge_lines,
	.redefine_char = bridge_redefine_char,
};

static int bridge_register(const struct vfd_model *model)
{
	struct charlcd *lcd = vfd_charlcd_alloc();
	int err;

	if (!lcd)
		return -ENOMEM;

	lcd->ops = &bridge_ops;
	lcd->height = model->rows;
	lcd->width = model->cells;
	err = charlcd_register(lcd);
	if (err) {
		charlcd_free(lcd);
		return err;
	}
	__module_get(THIS_MODULE);
	bridge_lcd = lcd;
	return 0;
}

static void bridge_detach(void *unused)
{
	mutex_lock(&bridge_lock);
	bridge_vfd = NULL;
	mutex_unlock(&bridge_lock);
}

int devm_vfd_charlcd_add(struct vfd *vfd)
{
	int err;

	if (vfd_number(vfd) != charlcd)
		return 0;

	err = bridge_lcd ? 0 : bridge_register(&vfd->model);
	if (err)
		return dev_err_probe(vfd->dev.parent, err,
				     "cannot offer /dev/lcd: unload its other driver, or drop vfd.charlcd\n");

	mutex_lock(&bridge_lock);
	bridge_lcd->width = vfd->model.cells;
	bridge_lcd->height = vfd->model.rows;
	bridge_vfd = vfd;
	mutex_unlock(&bridge_lock);
	return devm_add_action_or_reset(vfd->dev.parent, bridge_detach, NULL);
}
