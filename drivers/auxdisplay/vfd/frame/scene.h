/* SPDX-License-Identifier: GPL-2.0 */
/*
 * What frame/ remembers between two frames: the stack of windows, how far each has
 * scrolled, and what is due when. It reads the state and never writes it. Nothing
 * here locks, and making a frame may sleep.
 */
#ifndef VFD_SCENE_H
#define VFD_SCENE_H

#include "../layout/ration.h"
#include "../state/state.h"
#include "frame.h"

#define VFD_MAX_WINDOWS		16	/* beside the rows */
#define VFD_PENDING_MS		50	/* an unfinished line or character waits for its rest */

/* Beyond Unicode and the raw codes: the picture of the icon block. */
#define VFD_CHAR_ICONS		0x120000

/**
 * struct vfd_scroll - one line's way through its window
 * @pos: what the first cell shows
 * @id: tells this scroll from the window's others
 * @passes: how often @pos has come back to the start; a change of text may take some back
 */
struct vfd_scroll {
	struct vfd_pos pos;
	u32 id;
	s64 passes;
};

/**
 * struct vfd_bookmark - a scroll, in terms that outlast its line and the line's numbers
 * @shape: a hash of the line in which all numbers count alike; 0 for no bookmark
 * @scroll: as it was
 * @token: how many numbers and other characters come before its position
 * @offset: and how many bytes of UTF-8 it lies inside the next
 * @lines_passed: how many other lines have moved up through the row since
 */
struct vfd_bookmark {
	u64 shape;
	struct vfd_scroll scroll;
	u16 token;
	u16 offset;
	u8 lines_passed;
};

/* How a view stands to its window. */
enum vfd_update {
	VFD_CHANGED,		/* the next frame takes over the line, its place and the gap */
	VFD_PENDING,		/* that line waits for its rest, and the last one stays meanwhile */
	VFD_CURRENT,		/* the view has the window's line */
};

enum vfd_visibility {
	VFD_ABSENT,		/* it has had no line yet, and covers nothing */
	VFD_HIDDEN,		/* other windows cover all of it */
	VFD_VISIBLE,		/* some or all of it is on top */
};

enum vfd_motion {
	VFD_FITS,		/* the line has no need to scroll */
	VFD_RESTS,		/* it is too long, but has no passes left or is stopped */
	VFD_MOVES,		/* it takes steps whenever it can be seen */
};

/* When a view's cells have to be laid out again. */
enum vfd_validity {
	VFD_DIRTY,		/* in the next frame */
	VFD_CONTESTED,		/* when slots are shared out, which may change its width or look */
	VFD_SETTLED,		/* only if it loses a slot */
};

/**
 * struct vfd_view - one window as the glass shows it
 * @window: the window
 * @below: the next older view; the stack ends with the rows
 * @update: whether @line is the window's
 * @pending_until: when a pending line is shown anyway; 0 for not planned
 * @lines_awaited: how often that wait has begun anew, for a further line of a screen
 * @quiet: the window's line does not end idling
 * @scroll: of the window's line
 * @bookmark: the scroll of the line before, which the window's may yet turn out to be
 * @last_id: of the newest scroll
 * @line: the line that is shown; the fields from here on are about this one
 * @glyphs: a bit for each user glyph in it
 * @shift: how far it is turned to the left
 * @too_long: it could not fit however many slots it got
 * @loop: where it is if it scrolls
 * @shown_id: of its scroll
 * @step_at: when the next step is due; 0 for not planned
 * @pass_serial: the value of &vfd_scene.pass_serial when the current pass began
 * @stepped: the line has taken a step in this frame
 * @visibility: how much of it can be seen
 * @motion: whether it scrolls
 * @validity: of @cells
 * @style: that characters get as they come into @cells
 * @indent: blanks that the alignment has put in front
 * @share: slots that a scrolling line may fill with what is not Greek or Cyrillic
 * @quota: those of them that its cells in sight leave free
 * @covered: which cells lie under another window
 * @cells: as they were last laid out
 */
struct vfd_view {
	const struct vfd_window *window;
	struct vfd_view *below;

	enum vfd_update update;
	u64 pending_until;
	u8 lines_awaited;
	bool quiet;
	struct vfd_scroll scroll;
	struct vfd_bookmark bookmark;
	u32 last_id;

	struct vfd_line line;
	u8 glyphs;
	u8 shift;
	bool too_long;
	struct vfd_loop loop;
	u32 shown_id;
	u64 step_at;
	u32 pass_serial;
	bool stepped;
	enum vfd_visibility visibility;
	enum vfd_motion motion;
	enum vfd_validity validity;
	enum vfd_style style;
	u8 indent;
	u8 share;
	u8 quota;
	bool covered[VFD_MAX_CELLS];
	struct vfd_cell cells[];
};

/* Everything that happens without a user's doing. */
enum vfd_deadline {
	VFD_DUE_STEP,		/* the next step of any line */
	VFD_DUE_PENDING,	/* a pending line has waited long enough */
	VFD_DUE_IDLE,		/* the display dims */
	VFD_DUE_BLINK,		/* whatever blinks changes */
	VFD_DUE_FLASH,		/* ESC[L* ends */
	VFD_DUE_REFRESH,	/* everything is sent again */
	VFD_DEADLINES
};

/**
 * struct vfd_scene - the views of one display
 * @state: what they show
 * @top: the newest view
 * @known: the cache for &vfd_run.known
 * @pool: the slots that are taken before any scrolling line gets one
 * @ration: how the slots are shared out
 * @letters: a hash of the letters for which they ran out
 * @reshare: a line, a window or a slot has changed, so the slots have to be shared out
 * @marks: those of &struct vfd_changes, since the last frame
 * @hz: ticks in a second; all times here are in ticks
 * @now: the time of the last frame; never 0
 * @deadlines: by enum vfd_deadline; 0 for never
 * @pass_serial: counts the passes that have begun or ended, in all views
 * @layouts: counts the times that a view was laid out
 * @num_windows: views above the rows
 * @block_lit: an icon of the icon block is lit
 * @idle: the text has not changed for idle_ms
 * @blinks: something on the glass blinks
 * @other_phase: and is in its second half
 */
struct vfd_scene {
	const struct vfd_state *state;
	struct vfd_view *top;
	struct vfd_known_look *known;
	struct vfd_pool pool;
	struct vfd_ration ration;
	u64 letters;
	bool reshare;
	u32 marks;
	u32 hz;
	u64 now;
	u64 deadlines[VFD_DEADLINES];
	u32 pass_serial;
	u32 layouts;
	u8 num_windows;
	bool block_lit;
	bool idle;
	bool blinks;
	bool other_phase;
};

/* What names a picture in the slots. A window's own user glyph differs from all others. */
static inline u32 vfd_slot_char(const struct vfd_window *window, u32 ch)
{
	if (ch < VFD_GLYPHS && window->own_glyphs & BIT(ch))
		return 0x80000000 | (window->serial * VFD_GLYPHS + ch);
	return ch;
}

/* FNV-1a, for telling whether a text is one that was seen before. */
#define VFD_HASH_START		0xcbf29ce484222325ULL

static inline u64 vfd_hash(u64 hash, u32 ch)
{
	return (hash ^ ch) * 0x100000001b3ULL;
}

/* scene.c */

int vfd_scene_init(struct vfd_scene *scene, const struct vfd_state *state, u32 hz);
void vfd_scene_free(struct vfd_scene *scene);
int vfd_scene_add(struct vfd_scene *scene, const struct vfd_window *window);
void vfd_scene_remove(struct vfd_scene *scene, const struct vfd_window *window);
struct vfd_view *vfd_scene_view(const struct vfd_scene *scene, const struct vfd_window *window);
void vfd_scene_rewind(struct vfd_scene *scene, struct vfd_screen screen);
bool vfd_scene_moves(const struct vfd_scene *scene);
bool vfd_scene_in_pass(const struct vfd_scene *scene, struct vfd_screen screen, u32 pass);

/* follow.c */

void vfd_scene_follow(struct vfd_scene *scene, const struct vfd_changes *changes);
bool vfd_scene_flush(struct vfd_scene *scene);
bool vfd_scene_has_pending(const struct vfd_scene *scene);

/* next.c */

int vfd_next_frame(struct vfd_scene *scene, struct vfd_frame *frame, u64 now, u64 icons,
		   u8 brightness);
u64 vfd_next_deadline(const struct vfd_scene *scene);

/* The rest is private to frame/. */

int vfd_take_lines(struct vfd_scene *scene);
u32 vfd_ticks(const struct vfd_scene *scene, u32 ms);
void vfd_plan(struct vfd_scene *scene, enum vfd_deadline deadline, u64 at);

/* arrange.c */

struct vfd_run vfd_view_run(const struct vfd_scene *scene, struct vfd_view *view,
			    struct vfd_pool *pool);
void vfd_arrange(struct vfd_scene *scene, bool may_step);

/* share.c */

bool vfd_keep_slots(struct vfd_pool *pool, const struct vfd_view *view, const bool *covered,
		    unsigned int left);
void vfd_share_slots(struct vfd_scene *scene);
void vfd_ration_anew(struct vfd_scene *scene);

/* scroll.c */

void vfd_scroll_take(struct vfd_scene *scene, struct vfd_view *view, bool is_new);
void vfd_scroll_set_motion(struct vfd_scene *scene, struct vfd_view *view, enum vfd_motion motion);
bool vfd_scroll_step(struct vfd_scene *scene, struct vfd_view *view, bool may_step);

/* bookmark.c */

void vfd_scroll_rewind(struct vfd_view *view);
void vfd_scroll_place(struct vfd_view *view, const struct vfd_line_change *change,
		      unsigned int rows);

/* paint.c */

void vfd_paint(struct vfd_scene *scene, struct vfd_frame *frame);

/* slots.c */

u16 vfd_slots_assign(struct vfd_frame *frame, const struct vfd_model *model,
		     const struct vfd_pool *wanted);
int vfd_slot_find(const struct vfd_frame *frame, u32 ch);

#endif
