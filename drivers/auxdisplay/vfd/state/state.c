// SPDX-License-Identifier: GPL-2.0
/* What belongs to the whole display. */

#include <linux/errno.h>
#include <linux/string.h>

#include "state.h"

/* @state is all zero. It may be freed even if this fails. */
int vfd_state_init(struct vfd_state *state, const struct vfd_model *model)
{
	struct vfd_area area = { .count = model->cells, .flags = VFD_AREA_ROW };
	int err = 0;

	state->model = model;
	state->settings[VFD_ENABLE] = 1;
	state->settings[VFD_SCROLL_STEP_MS] = 500;
	state->settings[VFD_SCROLL_GAP] = 3;
	state->settings[VFD_REFRESH_MS] = 2000;
	memset(state->gray.levels, VFD_GRAY_MAX, model->gray_levels);

	for (; area.row < model->rows && !err; area.row++)
		err = vfd_window_init(&state->rows[area.row], state, &area);
	return err;
}

void vfd_state_free(struct vfd_state *state)
{
	unsigned int row;

	for (row = 0; row < VFD_MAX_ROWS; row++)
		vfd_line_free(&state->rows[row].content.line);
}

/* Switching the display on ends idling, even if it is on already. */
void vfd_state_set(struct vfd_state *state, enum vfd_setting setting, u32 value)
{
	if (state->settings[setting] != value)
		state->changes.marks |= BIT(setting);
	if (setting == VFD_ENABLE && value)
		state->changes.marks |= VFD_MARK_ACTIVITY;
	state->settings[setting] = value;
}

static bool is_gray_level(u8 level)
{
	return level >= 1 && level <= VFD_GRAY_MAX;
}

int vfd_state_set_gray(struct vfd_state *state, const struct vfd_gray *gray)
{
	const struct vfd_model *model = state->model;
	u64 block = vfd_model_icons_of(model, VFD_ICON_DOT);
	unsigned int i;

	if (gray->cells >> model->cells || gray->icons & ~vfd_model_all_icons(model))
		return -EINVAL;
	/* The icon block is one cell to the controller, with one enable bit. */
	if (gray->icons & block && ~gray->icons & block)
		return -EINVAL;
	for (i = 0; i < VFD_GRAY_LEVELS; i++)
		if (i < model->gray_levels ? !is_gray_level(gray->levels[i]) : gray->levels[i])
			return -EINVAL;

	state->gray = *gray;
	state->changes.marks |= VFD_MARK_OTHER;
	return 0;
}
