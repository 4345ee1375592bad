// SPDX-License-Identifier: GPL-2.0
/* When a line takes a step, and how many passes it has left. */

#include <linux/minmax.h>

#include "scene.h"

/* This ends the wait of whoever waits for the view's pass. */
static void begin_pass(struct vfd_scene *scene, struct vfd_view *view)
{
	view->pass_serial = ++scene->pass_serial;
}

void vfd_scroll_set_motion(struct vfd_scene *scene, struct vfd_view *view, enum vfd_motion motion)
{
	if (view->motion != motion)
		begin_pass(scene, view);
	view->motion = motion;
}

/* The view has just taken its window's line, and goes to that line's place. */
void vfd_scroll_take(struct vfd_scene *scene, struct vfd_view *view, bool is_new)
{
	s64 passes = scene->state->settings[VFD_SCROLL_PASSES];
	int left = vfd_pos_is_start(view->scroll.pos) ? 1 : 2;

	/* A line with something new to show has at least one whole pass left. */
	if (passes && is_new)
		view->scroll.passes = min(view->scroll.passes, passes - left);

	view->loop = vfd_loop_of(&view->line, view->window->count,
				 scene->state->settings[VFD_SCROLL_GAP]);
	view->loop.pos = view->scroll.pos;
	/* A new scroll is judged anew, and keeps no looks of the last one. */
	if (view->shown_id != view->scroll.id)
		vfd_scroll_set_motion(scene, view, VFD_FITS);
}

static void update_motion(struct vfd_scene *scene, struct vfd_view *view)
{
	const u32 *settings = scene->state->settings;
	u32 passes = settings[VFD_SCROLL_PASSES];
	bool moves = settings[VFD_SCROLL_STEP_MS] && (!passes || view->scroll.passes < passes);

	if (view->motion != VFD_FITS)
		vfd_scroll_set_motion(scene, view, moves ? VFD_MOVES : VFD_RESTS);
}

/* The time nearest to @at at which another line steps, so that one wake-up serves both. */
static u64 on_the_beat(const struct vfd_scene *scene, const struct vfd_view *view, u64 at, u32 step)
{
	u64 beat = 0;
	u32 late;

	for (struct vfd_view *other = scene->top; other; other = other->below)
		if (other != view && !beat)
			beat = other->step_at;
	if (!beat)
		return at;

	late = at >= beat ? (u32)(at - beat) % step : step - (u32)(beat - at) % step;
	return late < step - late ? at - late : at + (step - late);
}

static void plan_step(const struct vfd_scene *scene, struct vfd_view *view)
{
	u32 step = vfd_ticks(scene, scene->state->settings[VFD_SCROLL_STEP_MS]), pause = 0;
	bool in_time = view->step_at && view->step_at + step > scene->now;
	u64 at;

	if (vfd_pos_is_start(view->scroll.pos))
		pause = vfd_ticks(scene, scene->state->settings[VFD_SCROLL_PAUSE_MS]);
	at = (in_time ? view->step_at : scene->now) + step + pause;
	view->step_at = in_time && !pause ? at : on_the_beat(scene, view, at, step);
}

static void take_step(struct vfd_scene *scene, struct vfd_view *view)
{
	struct vfd_run run = vfd_view_run(scene, view, NULL);

	view->loop.pos = vfd_layout_step(&run, &view->line, view->loop);
	view->scroll.pos = view->loop.pos;
	if (vfd_pos_is_start(view->loop.pos)) {
		view->scroll.passes++;
		begin_pass(scene, view);
		update_motion(scene, view);
	}
}

/*
 * Take the view's next step if it is due, plan the one after, and return whether
 * one was taken. A step waits out the dark, so a blinking display still scrolls. A
 * hidden line stands for a whole step when it returns.
 */
bool vfd_scroll_step(struct vfd_scene *scene, struct vfd_view *view, bool may_step)
{
	bool due;

	if (view->shown_id != view->scroll.id)
		view->step_at = 0;
	view->shown_id = view->scroll.id;
	update_motion(scene, view);
	if (view->motion != VFD_MOVES || view->visibility == VFD_HIDDEN) {
		view->step_at = 0;
		return false;
	}
	if (!may_step)
		return false;

	due = view->step_at && view->step_at <= scene->now;
	if (due)
		take_step(scene, view);
	if (view->motion != VFD_MOVES)
		view->step_at = 0;
	else if (due || !view->step_at)
		plan_step(scene, view);
	vfd_plan(scene, VFD_DUE_STEP, view->step_at);
	return due;
}
