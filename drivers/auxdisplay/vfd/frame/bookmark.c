// SPDX-License-Identifier: GPL-2.0
/*
 * Where a window's new line starts to scroll. One that has grown keeps its place, and so
 * does one that differs from the last only in its numbers. A number includes its sign, its
 * padding and the separators between its digits, so " 9" may become "10", and "59:59" may
 * become "1:00:00".
 */

#include <linux/minmax.h>
#include <linux/string.h>

#include "scene.h"

#define MINUS_SIGN	0x2212
#define ANY_NUMBER	0xffffffff	/* what a number adds to the shape */

static u32 char_at(const struct vfd_line *line, unsigned int x)
{
	return x < line->len ? line->chars[x] : 0;
}

static bool is_digit(u32 ch)
{
	return ch >= '0' && ch <= '9';
}

static bool leads_number(u32 ch)
{
	return ch == ' ' || ch == '-' || ch == '+' || ch == MINUS_SIGN;
}

static bool joins_digits(u32 ch)
{
	return ch == '.' || ch == ',' || ch == ':';
}

/* A token is a number, a run of blanks and signs without one, or any other character. */
static inline unsigned int token_end(const struct vfd_line *line, unsigned int start, bool *number)
{
	unsigned int x = start;

	/* Most characters are letters. */
	*number = false;
	if (char_at(line, x) > '9' && char_at(line, x) != MINUS_SIGN)
		return x + 1;

	while (leads_number(char_at(line, x)))
		x++;
	*number = is_digit(char_at(line, char_at(line, x) == '.' ? x + 1 : x));
	if (!*number)
		return max(x, start + 1);

	while (is_digit(char_at(line, x)) ||
	       (joins_digits(char_at(line, x)) && is_digit(char_at(line, x + 1))))
		x++;
	while (char_at(line, x) == ' ')
		x++;
	return x;
}

/* Blanks at the end do not count, since padding shrinks as a number grows. */
static u64 shape_of(const struct vfd_line *line)
{
	unsigned int x = 0, end, len = vfd_line_trimmed(line);
	u64 shape = VFD_HASH_START;
	bool number;

	while (x < len) {
		end = min(token_end(line, x, &number), len);
		if (number) {
			shape = vfd_hash(shape, ANY_NUMBER);
			x = end;
		}
		for (; x < end; x++)
			shape = vfd_hash(shape, line->chars[x]);
	}
	return shape ?: 1;
}

/* Mark the place that the view's scroll has in @line. */
static void set_bookmark(struct vfd_view *view, const struct vfd_line *line)
{
	struct vfd_bookmark *bookmark = &view->bookmark;
	unsigned int x = 0, end;
	bool number;

	bookmark->shape = 0;
	if (view->motion == VFD_FITS || line->fixed)
		return;

	*bookmark = (struct vfd_bookmark) { .shape = shape_of(line), .scroll = view->scroll };
	while ((end = token_end(line, x, &number)) <= view->scroll.pos.x) {
		x = end;
		bookmark->token++;
	}
	for (; x < view->scroll.pos.x; x++)
		bookmark->offset += vfd_utf8_size(char_at(line, x));
}

/* If the window's line is the marked one but for its numbers, go to the place and return true. */
static bool go_to_bookmark(struct vfd_view *view)
{
	const struct vfd_line *line = &view->window->content.line;
	const struct vfd_bookmark *bookmark = &view->bookmark;
	unsigned int i, end, x = 0, offset = bookmark->offset;
	bool number;

	if (!bookmark->shape || bookmark->shape != shape_of(line))
		return false;

	for (i = 0; i < bookmark->token; i++)
		x = token_end(line, x, &number);
	end = token_end(line, x, &number);
	for (; x + 1 < end && offset >= vfd_utf8_size(line->chars[x]); x++)
		offset -= vfd_utf8_size(line->chars[x]);
	/* It may have been in padding that is gone, and two lines can be made to have one hash. */
	if (x >= line->len)
		return false;

	view->scroll = bookmark->scroll;
	view->scroll.pos.x = x;
	return true;
}

/* Scroll from the start, with all passes left. */
void vfd_scroll_rewind(struct vfd_view *view)
{
	view->scroll = (struct vfd_scroll) { .id = ++view->last_id };
	if (view->update == VFD_CURRENT)
		view->update = VFD_CHANGED;
}

static bool scrolls_from_bookmark(const struct vfd_view *view)
{
	return view->bookmark.shape && view->scroll.id == view->bookmark.scroll.id;
}

static bool has_grown(const struct vfd_line *line, const struct vfd_line *previous)
{
	return !previous->fixed && line->len >= previous->len &&
	       !memcmp(line->chars, previous->chars, previous->len * sizeof(*line->chars));
}

/* A line that grows keeps its place, unless that place was only on loan from the bookmark. */
static void place_grown(struct vfd_view *view)
{
	bool on_loan = scrolls_from_bookmark(view);

	/* Once it has been shown there, the place is its own. */
	if (on_loan && view->update != VFD_PENDING)
		view->bookmark.shape = 0;
	else if (!go_to_bookmark(view) && on_loan)
		vfd_scroll_rewind(view);
}

/* Whether the previous line was only on its way to this one, and has no place worth keeping. */
static bool was_in_passing(const struct vfd_view *view, const struct vfd_line_change *change,
			   unsigned int rows)
{
	/* The other lines of a screen pass through each row, and then its own must be back. */
	if (change->previous.ending == VFD_MOVED)
		return !scrolls_from_bookmark(view) && view->bookmark.lines_passed + 1 < rows;
	return change->how == VFD_CONTINUED && view->update == VFD_PENDING;
}

static void place_new(struct vfd_view *view, const struct vfd_line_change *change,
		      unsigned int rows)
{
	if (!view->bookmark.shape || !was_in_passing(view, change, rows))
		set_bookmark(view, &change->previous.line);
	else if (change->previous.ending == VFD_MOVED)
		view->bookmark.lines_passed++;
	if (!go_to_bookmark(view))
		vfd_scroll_rewind(view);
}

/*
 * That a line is the last one again may show only in a later piece: "Title 0:" and "59"
 * follow "Title 0:58". So the old scroll is kept as a bookmark until the line ends. Here,
 * &vfd_view.update still tells of the previous line.
 */
void vfd_scroll_place(struct vfd_view *view, const struct vfd_line_change *change,
		      unsigned int rows)
{
	const struct vfd_content *content = &view->window->content;

	if (content->line.fixed)
		vfd_scroll_rewind(view);
	else if (change->how == VFD_CONTINUED && has_grown(&content->line, &change->previous.line))
		place_grown(view);
	else
		place_new(view, change, rows);

	if (content->ending == VFD_ENDED || (content->line.fixed && content->ending != VFD_MOVED))
		view->bookmark.shape = 0;
}
