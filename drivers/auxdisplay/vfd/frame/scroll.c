// SPDX-License-Identifier: GPL-2.0
/* Where a line starts to scroll, and when it takes a step. */

#include <linux/minmax.h>
#include <linux/string.h>

#include "scene.h"

/* Scroll from the start, with all passes left. */
static void rewind_scroll(struct vfd_view *view)
{
	view->scroll = (struct vfd_scroll) { .id = ++view->last_id };
}

static bool has_bookmark(const struct vfd_view *view)
{
	return view->bookmark.shape;
}

static bool scrolls_from_bookmark(const struct vfd_view *view)
{
	return has_bookmark(view) && view->scroll.id == view->bookmark.scroll.id;
}

static bool go_to_bookmark(struct vfd_view *view)
{
	return vfd_bookmark_find(&view->bookmark, &view->window->content.line, &view->scroll);
}

/* Whether the window's line is the previous one with something added. */
static bool has_grown(const struct vfd_window *window)
{
	const struct vfd_line *line = &window->content.line, *previous = &window->previous;

	return !previous->fixed && line->len >= previous->len &&
	       !memcmp(line->chars, previous->chars, previous->len * sizeof(*line->chars));
}

/* A line that grows keeps its place, unless that place was only on loan from the bookmark. */
static void follow_growth(struct vfd_view *view)
{
	bool on_loan = scrolls_from_bookmark(view);

	/* Once it has been shown there, the place is its own. */
	if (on_loan && !view->pending) {
		view->bookmark.shape = 0;
		return;
	}
	if (!go_to_bookmark(view) && on_loan)
		rewind_scroll(view);
}

static void bookmark_previous_line(struct vfd_view *view)
{
	const struct vfd_line *previous = &view->window->previous;

	view->bookmark.shape = 0;
	if (view->motion != VFD_FITS && !previous->fixed)
		vfd_bookmark_set(&view->bookmark, previous, &view->scroll);
}

/* Whether the previous line was only on its way to this one, and has no place worth keeping. */
static bool previous_was_in_passing(const struct vfd_view *view, enum vfd_change change,
				    unsigned int rows)
{
	/* The other lines of a screen pass through each row, and then its own must be back. */
	if (view->window->previous_ending == VFD_MOVED)
		return !scrolls_from_bookmark(view) && view->bookmark.lines_passed + 1 < rows;
	return change == VFD_CONTINUED && view->pending;
}

static void follow_replacement(struct vfd_view *view, enum vfd_change change, unsigned int rows)
{
	if (!has_bookmark(view) || !previous_was_in_passing(view, change, rows))
		bookmark_previous_line(view);
	else if (view->window->previous_ending == VFD_MOVED)
		view->bookmark.lines_passed++;
	if (!go_to_bookmark(view))
		rewind_scroll(view);
}

/*
 * A scroll goes on through a line that grows, and through one that is the last again
 * but for its numbers. That may show only in a later piece: "Title 0:" and "59" follow
 * "Title 0:58". So the old scroll is kept as a bookmark until the line ends. Here,
 * &vfd_view.pending still tells of the previous line.
 */
void vfd_scroll_follow(const struct vfd_scene *scene, struct vfd_view *view, enum vfd_change change)
{
	const struct vfd_content *content = &view->window->content;

	if (change == VFD_REWOUND) {
		rewind_scroll(view);
		return;
	}

	if (content->line.fixed)
		rewind_scroll(view);
	else if (change == VFD_CONTINUED && has_grown(view->window))
		follow_growth(view);
	else
		follow_replacement(view, change, scene->state->model->rows);

	if (content->ending == VFD_ENDED || (content->line.fixed && content->ending != VFD_MOVED))
		view->bookmark.shape = 0;
}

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

/* A line that has changed has something new to show, and so has at least one whole pass left. */
void vfd_scroll_renew(const struct vfd_scene *scene, struct vfd_view *view)
{
	s64 passes = scene->state->settings[VFD_SCROLL_PASSES];
	int left = vfd_pos_is_start(view->scroll.pos) ? 1 : 2;

	if (passes)
		view->scroll.passes = min(view->scroll.passes, passes - left);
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
	struct vfd_scroll *scroll = &view->scroll;

	scroll->pos = vfd_layout_step(&run, &view->window->content.line, scroll->pos,
				      scene->state->settings[VFD_SCROLL_GAP]);
	if (vfd_pos_is_start(scroll->pos)) {
		scroll->passes++;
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

	if (view->shown_id != view->scroll.id) {
		view->shown_id = view->scroll.id;
		view->step_at = 0;
		begin_pass(scene, view);
	}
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
