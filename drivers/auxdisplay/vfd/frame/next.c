// SPDX-License-Identifier: GPL-2.0
/* The next frame: what the marks and the passing of time ask for, and when the one after is due. */

#include <linux/kernel.h>
#include <linux/math64.h>

#include "scene.h"

#define BLINK_MS	500
#define FLASH_MS	4000

/* Rounded up. A second has at most 1200 ticks, and a time of six weeks is as good as any longer. */
u32 vfd_ticks(const struct vfd_scene *scene, u32 ms)
{
	return min_t(u64, div_u64((u64)ms * scene->hz + 999, 1000), U32_MAX);
}

/* Bring a deadline forward to @at, unless that is later or 0. */
void vfd_plan(struct vfd_scene *scene, enum vfd_deadline deadline, u64 at)
{
	scene->deadlines[deadline] = min_not_zero(scene->deadlines[deadline], at);
}

/* When the next frame is needed even if users change nothing; 0 for never. */
u64 vfd_next_deadline(const struct vfd_scene *scene)
{
	unsigned int i;
	u64 at = 0;

	for (i = 0; i < VFD_DEADLINES; i++)
		at = min_not_zero(at, scene->deadlines[i]);
	return at;
}

static bool is_due(const struct vfd_scene *scene, enum vfd_deadline deadline)
{
	return scene->deadlines[deadline] && scene->deadlines[deadline] <= scene->now;
}

/* Set a deadline @ms from now, or to never if that is 0. */
static void start(struct vfd_scene *scene, enum vfd_deadline deadline, u32 ms)
{
	scene->deadlines[deadline] = ms ? scene->now + vfd_ticks(scene, ms) : 0;
}

/* Keep a deadline coming every @ms without drift, or stop it if that is 0. */
static void repeat(struct vfd_scene *scene, enum vfd_deadline deadline, u32 ms)
{
	u64 *at = &scene->deadlines[deadline];

	if (ms && is_due(scene, deadline))
		*at += vfd_ticks(scene, ms);
	if (!ms || *at <= scene->now)
		start(scene, deadline, ms);
}

/* A time or a number of passes that the user has changed starts anew. */
static void apply_scroll_settings(struct vfd_scene *scene)
{
	for (struct vfd_view *view = scene->top; view; view = view->below) {
		if (scene->marks & BIT(VFD_SCROLL_STEP_MS))
			view->step_at = 0;
		if (scene->marks & BIT(VFD_SCROLL_PAUSE_MS) && vfd_pos_is_start(view->scroll.pos))
			view->step_at = 0;
		if (scene->marks & BIT(VFD_SCROLL_PASSES))
			view->scroll.passes = 0;
		if (scene->marks & BIT(VFD_SCROLL_GAP) && view->update == VFD_CURRENT)
			view->update = VFD_CHANGED;
	}
}

static void update_idling(struct vfd_scene *scene)
{
	if (scene->marks & (VFD_MARK_ACTIVITY | BIT(VFD_IDLE_MS))) {
		start(scene, VFD_DUE_IDLE, scene->state->settings[VFD_IDLE_MS]);
		scene->idle = false;
	} else if (is_due(scene, VFD_DUE_IDLE)) {
		scene->deadlines[VFD_DUE_IDLE] = 0;
		scene->idle = true;
	}
}

static void update_flash(struct vfd_scene *scene)
{
	if (scene->marks & VFD_MARK_FLASH)
		start(scene, VFD_DUE_FLASH, FLASH_MS);
	else if (is_due(scene, VFD_DUE_FLASH))
		scene->deadlines[VFD_DUE_FLASH] = 0;
}

static void update_blinking(struct vfd_scene *scene)
{
	if (!scene->deadlines[VFD_DUE_BLINK])
		scene->other_phase = false;
	else if (is_due(scene, VFD_DUE_BLINK))
		scene->other_phase = !scene->other_phase;
}

/* Icons come without a mark, since LED triggers set them without a lock. */
static void update_icons(struct vfd_scene *scene, u64 icons)
{
	bool block_lit = vfd_model_shows_block(scene->state->model, icons);

	/* Under a ration, the block has its slot whether it is lit or not. */
	if (block_lit != scene->block_lit && !scene->ration.in_force)
		scene->reshare = true;
	scene->block_lit = block_lit;
}

static enum vfd_resend update_refresh(struct vfd_scene *scene)
{
	bool due;

	if (scene->marks & BIT(VFD_REFRESH_MS))
		scene->deadlines[VFD_DUE_REFRESH] = 0;
	due = is_due(scene, VFD_DUE_REFRESH);
	repeat(scene, VFD_DUE_REFRESH, scene->state->settings[VFD_REFRESH_MS]);

	if (scene->marks & VFD_MARK_RESET)
		return VFD_RESET_FIRST;
	return due ? VFD_SEND_ALL : VFD_SEND_CHANGES;
}

/* How bright the glass is if users have chosen @brightness. */
static u8 level_of(const struct vfd_scene *scene, u8 brightness, bool idle)
{
	const struct vfd_state *state = scene->state;

	if (state->settings[VFD_LAMP_TEST])
		return brightness ?: vfd_model_start_brightness(state->model);
	if (scene->deadlines[VFD_DUE_FLASH])
		return brightness;
	if (!state->settings[VFD_ENABLE])
		return 0;
	return idle ? min_t(u32, state->settings[VFD_IDLE_BRIGHTNESS], brightness) : brightness;
}

/* Lines stand still in the dark. But a step ends no idling, so awaited passes go on unseen. */
static bool may_step(const struct vfd_scene *scene, u8 brightness)
{
	bool awaited = scene->state->settings[VFD_SCROLL_PASSES] || scene->state->waiters;

	return level_of(scene, brightness, scene->idle && !awaited);
}

/**
 * vfd_next_frame() - turn the last frame into the next
 * @scene: the scene
 * @frame: the last frame
 * @now: the time; never 0
 * @icons: those that users have lit
 * @brightness: that users have chosen
 *
 * Return: 0, or -ENOMEM if the frame still has some window's old line. The next tries again.
 */
int vfd_next_frame(struct vfd_scene *scene, struct vfd_frame *frame, u64 now, u64 icons,
		   u8 brightness)
{
	int err;

	scene->now = now;
	apply_scroll_settings(scene);
	err = vfd_take_lines(scene);
	update_idling(scene);
	update_flash(scene);
	update_blinking(scene);
	update_icons(scene, icons);
	if (scene->marks & VFD_MARK_GLYPHS)
		scene->reshare = true;

	vfd_arrange(scene, may_step(scene, brightness));

	frame->icons = icons;
	frame->gray = scene->state->gray;
	frame->brightness = level_of(scene, brightness, scene->idle);
	frame->resend = update_refresh(scene);
	vfd_paint(scene, frame);

	repeat(scene, VFD_DUE_BLINK, frame->brightness && scene->blinks ? BLINK_MS : 0);
	scene->reshare = false;
	scene->marks = 0;
	return err;
}
