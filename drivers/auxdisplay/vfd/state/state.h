/* SPDX-License-Identifier: GPL-2.0 */
/*
 * What users asked for. Each function that changes something marks it in
 * &vfd_state.changes. Nothing here locks, and only the set-up sleeps.
 */
#ifndef VFD_STATE_H
#define VFD_STATE_H

#include <linux/bits.h>

#include "../layout/layout.h"

/**
 * enum vfd_ending - whether more of a line may come
 * @VFD_ENDED: no; the next text starts a new line
 * @VFD_MOVED: no, but the rows have moved up, and the rest of a screen may move them on at once
 * @VFD_OPEN: ">>" may add to it
 * @VFD_UNFINISHED: and its file is likely to write the rest at once
 * @VFD_ABANDONED: it was unfinished when its file was closed
 */
enum vfd_ending {
	VFD_ENDED,
	VFD_MOVED,
	VFD_OPEN,
	VFD_UNFINISHED,
	VFD_ABANDONED,
};

/**
 * struct vfd_content - what a write can change in one window
 * @line: the text
 * @ending: of @line
 * @cursor_cell: the cell at which the last writer left off; past the last one at most
 * @shift: how far a fixed line is turned to the left
 */
struct vfd_content {
	struct vfd_line line;
	enum vfd_ending ending;
	u8 cursor_cell;
	u8 shift;
};

/**
 * struct vfd_window - a run of cells in one row; each row is a permanent window
 * @content: what it shows
 * @changed_at: &vfd_state.line_changes when its line last changed
 * @serial: tells the window from all before it; 0 for a row
 * @row: counted from the top
 * @start: the first cell in that row
 * @count: cells
 * @align: VFD_ALIGN_*
 * @own_glyphs: a bit for each of @glyphs that takes the place of the display's
 * @glyphs: user glyphs that the window's file has defined; the top row has the display's
 * @written: something was written, so the window covers what is below
 * @blink: the cell under the cursor blinks; the top row's value is that of all rows
 * @off: the window shows blanks; rows share VFD_ENABLE instead
 */
struct vfd_window {
	struct vfd_content content;
	u64 changed_at;
	u32 serial;
	u8 row;
	u8 start;
	u8 count;
	u8 align;
	u8 own_glyphs;
	u8 glyphs[VFD_GLYPHS][VFD_GLYPH_COLUMNS];
	bool written;
	bool blink;
	bool off;
};

/**
 * struct vfd_screen - what one file writes to: all rows, one of them, or its own window
 * @rows: the first of those
 * @num_rows: how many
 * @quiet: what is written here does not end idling
 */
struct vfd_screen {
	struct vfd_window *rows;
	unsigned int num_rows;
	bool quiet;
};

/* What has happened to a window's line. */
enum vfd_change {
	VFD_UNCHANGED,
	VFD_CONTINUED,		/* a file has gone on with the line that it had open */
	VFD_REPLACED,		/* it is a new one, or its cells were edited */
};

/* The numbers in sysfs; Documentation/ABI/testing/sysfs-class-vfd explains them. */
enum vfd_setting {
	VFD_SCROLL_STEP_MS,
	VFD_SCROLL_PAUSE_MS,
	VFD_SCROLL_PASSES,
	VFD_SCROLL_GAP,
	VFD_IDLE_MS,
	VFD_IDLE_BRIGHTNESS,
	VFD_REFRESH_MS,
	VFD_ENABLE,
	VFD_LAMP_TEST,
	VFD_SETTINGS
};

/* Marks for the whole display. The mark of a setting that has a new value is BIT(setting). */
#define VFD_MARK_GLYPHS		BIT(VFD_SETTINGS)	/* a user glyph was defined */
#define VFD_MARK_ACTIVITY	BIT(VFD_SETTINGS + 1)	/* end idling */
#define VFD_MARK_FLASH		BIT(VFD_SETTINGS + 2)	/* light the display for a while */
#define VFD_MARK_RESET		BIT(VFD_SETTINGS + 3)	/* reset the controller */
#define VFD_MARK_OTHER		BIT(VFD_SETTINGS + 4)	/* whatever else needs a frame */

/**
 * struct vfd_changes - what one request of a user has changed
 * @marks: VFD_MARK_* and the settings' bits
 * @quiet: its lines do not end idling
 * @lines: by row, since a request reaches one screen, and so one window in each row
 * @lines.window: the window whose line has changed, or NULL
 * @lines.how: in what way
 * @lines.previous: its content before. Unless the new line is a fixed one, the old
 *	characters can be read until the request ends.
 */
struct vfd_changes {
	u32 marks;
	bool quiet;
	struct vfd_line_change {
		const struct vfd_window *window;
		enum vfd_change how;
		struct vfd_content previous;
	} lines[VFD_MAX_ROWS];
};

/**
 * struct vfd_state - a display's content and settings
 * @model: the tube
 * @changes: what frame/ has not been told yet
 * @rows: the permanent windows; the others belong to their files
 * @settings: by enum vfd_setting
 * @gray: gray levels, and what they apply to
 * @line_changes: counts the changes of any window's line
 * @serial: of the newest window there has been
 * @waiters: how many wait for the end of a pass
 * @cursor_row: the row whose cursor blinks, and whose open line can be appended to
 */
struct vfd_state {
	const struct vfd_model *model;
	struct vfd_changes changes;
	struct vfd_window rows[VFD_MAX_ROWS];
	u32 settings[VFD_SETTINGS];
	struct vfd_gray gray;
	u64 line_changes;
	u32 serial;
	u32 waiters;
	u8 cursor_row;
};

static inline void vfd_changes_clear(struct vfd_changes *changes)
{
	changes->marks = 0;
	changes->quiet = false;
	for (unsigned int row = 0; row < VFD_MAX_ROWS; row++)
		changes->lines[row].window = NULL;
}

static inline bool vfd_is_open(enum vfd_ending ending)
{
	return ending != VFD_ENDED && ending != VFD_MOVED;
}

static inline bool vfd_window_is_row(const struct vfd_window *window)
{
	return !window->serial;
}

static inline struct vfd_screen vfd_all_rows(struct vfd_state *state)
{
	return (struct vfd_screen) { state->rows, state->model->rows };
}

/* state.c */

int vfd_state_init(struct vfd_state *state, const struct vfd_model *model);
void vfd_state_free(struct vfd_state *state);
void vfd_state_set(struct vfd_state *state, enum vfd_setting setting, u32 value);
int vfd_state_set_gray(struct vfd_state *state, const struct vfd_gray *gray);

/* window.c */

int vfd_area_check(const struct vfd_model *model, const struct vfd_area *area);
int vfd_window_init(struct vfd_window *window, struct vfd_state *state,
		    const struct vfd_area *area);
void vfd_window_mark(struct vfd_state *state, struct vfd_window *window, enum vfd_change how);
void vfd_window_clear(struct vfd_state *state, struct vfd_window *window);
void vfd_window_put_cells(struct vfd_state *state, struct vfd_window *window, unsigned int first,
			  const u32 *chars, unsigned int count);
void vfd_window_set_blink(struct vfd_state *state, struct vfd_window *window, bool blink);
void vfd_window_switch(struct vfd_state *state, struct vfd_window *window, bool on);
const u8 *vfd_window_glyph(const struct vfd_state *state, const struct vfd_window *window,
			   unsigned int glyph);
int vfd_window_set_glyph(struct vfd_state *state, struct vfd_window *window, unsigned int glyph,
			 const u8 *columns);
void vfd_screen_clear(struct vfd_state *state, struct vfd_screen screen);

static inline void vfd_content_shift(struct vfd_content *content, unsigned int count, int left)
{
	unsigned int ring = vfd_shift_ring(count);

	content->shift = (content->shift + ring + left) % ring;
}

#endif
