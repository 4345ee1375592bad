/* SPDX-License-Identifier: GPL-2.0 */
/*
 * What frame/ remembers between two frames: the stack of windows, how far each has
 * scrolled, and what is due when. It reads the state and never writes it. Nothing
 * here locks, and only the set-up sleeps.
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

/**
 * enum vfd_visibility - how much of a window can be seen
 * @VFD_ABSENT: it has shown no line yet, and covers nothing
 * @VFD_HIDDEN: other windows cover all of it
 * @VFD_VISIBLE: some or all of it is on top
 */
enum vfd_visibility {
	VFD_ABSENT,
	VFD_HIDDEN,
	VFD_VISIBLE,
};

/**
 * enum vfd_motion - whether a window's line scrolls
 * @VFD_FITS: it has no need to
 * @VFD_RESTS: it is too long, but has no passes left or is stopped
 * @VFD_MOVES: it takes steps whenever it can be seen
 */
enum vfd_motion {
	VFD_FITS,
	VFD_RESTS,
	VFD_MOVES,
};

/**
 * enum vfd_validity - when a view's cells have to be laid out again
 * @VFD_DIRTY: in the next frame
 * @VFD_CONTESTED: whenever the slots are shared out anew, since that may change its width or look
 * @VFD_SETTLED: only if it loses a slot, or a write or a step makes it dirty
 */
enum vfd_validity {
	VFD_DIRTY,
	VFD_CONTESTED,
	VFD_SETTLED,
};

/**
 * struct vfd_view - one window as the glass shows it
 * @window: the window
 * @below: the next older view; the stack ends with the rows
 * @visibility: see there
 * @motion: see there
 * @validity: of @cells
 * @style: that characters get as they come into @cells
 * @scroll: of the window's line
 * @bookmark: the scroll of the line before, which the line may yet turn out to be
 * @step_at: when the next step is due; 0 for not planned
 * @pending_until: when a pending line is shown anyway; 0 for not planned
 * @hash: of the text that @cells show
 * @last_id: of the newest scroll
 * @shown_id: of the scroll that @cells show
 * @pass_serial: the value of &vfd_scene.pass_serial when the current pass began
 * @indent: blanks that the alignment has put in front
 * @share: slots that a scrolling line may fill with what is not Greek or Cyrillic
 * @quota: those of them that its cells in sight leave free
 * @pending: the line waits for its rest, and meanwhile @cells stay as they are
 * @lines_awaited: how often the wait has begun anew, for a further line of a screen
 * @stepped: the line has taken a step in this frame
 * @covered: which cells lie under another window
 * @cells: as they were last laid out
 */
struct vfd_view {
	const struct vfd_window *window;
	struct vfd_view *below;
	enum vfd_visibility visibility;
	enum vfd_motion motion;
	enum vfd_validity validity;
	enum vfd_style style;
	struct vfd_scroll scroll;
	struct vfd_bookmark bookmark;
	u64 step_at;
	u64 pending_until;
	u64 hash;
	u32 last_id;
	u32 shown_id;
	u32 pass_serial;
	u8 indent;
	u8 share;
	u8 quota;
	bool pending;
	u8 lines_awaited;
	bool stepped;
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
 * enum vfd_damage - the first stage that the next frame has to redo; it redoes all later ones
 * @VFD_REDO_NOTHING: the cells stay as they are
 * @VFD_REDO_PAINT: turn the views' cells into codes and pictures
 * @VFD_REDO_SCROLLS: lay out the scrolling lines that have stepped
 * @VFD_REDO_SLOTS: share the slots out, and lay out the views that are dirty or affected
 * @VFD_REDO_STACK: find which window each cell belongs to
 */
enum vfd_damage {
	VFD_REDO_NOTHING,
	VFD_REDO_PAINT,
	VFD_REDO_SCROLLS,
	VFD_REDO_SLOTS,
	VFD_REDO_STACK,
};

/**
 * struct vfd_scene - the views of one display
 * @state: what they show
 * @top: the newest view
 * @known: the cache for &vfd_run.known
 * @pool: the slots that are taken before any scrolling line gets one
 * @ration: how the slots are shared out
 * @letters: a hash of the letters for which they ran out
 * @damage: see there
 * @marks: those of &struct vfd_changes, since the last frame
 * @hz: ticks in a second; all times here are in ticks
 * @now: the time of the last frame; never 0
 * @deadlines: by enum vfd_deadline; 0 for never
 * @icons: those that users had lit at the last frame
 * @pass_serial: counts the passes that have begun or ended, in all views
 * @layouts: counts the times that a view was laid out
 * @num_windows: views above the rows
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
	enum vfd_damage damage;
	u32 marks;
	u32 hz;
	u64 now;
	u64 deadlines[VFD_DEADLINES];
	u64 icons;
	u32 pass_serial;
	u32 layouts;
	u8 num_windows;
	bool idle;
	bool blinks;
	bool other_phase;
};

static inline void vfd_damage(struct vfd_scene *scene, enum vfd_damage damage)
{
	if (scene->damage < damage)
		scene->damage = damage;
}

/* Whether the view keeps up with its window. */
static inline bool vfd_view_is_live(const struct vfd_view *view)
{
	return view->visibility != VFD_ABSENT && !view->pending;
}

/* Whether it does so in sight. */
static inline bool vfd_view_is_shown(const struct vfd_view *view)
{
	return view->visibility == VFD_VISIBLE && !view->pending;
}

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
bool vfd_scene_follow(struct vfd_scene *scene, const struct vfd_changes *changes);
bool vfd_scene_flush(struct vfd_scene *scene);
bool vfd_scene_has_pending(const struct vfd_scene *scene);
bool vfd_scene_moves(const struct vfd_scene *scene);
bool vfd_scene_in_pass(const struct vfd_scene *scene, struct vfd_screen screen, u32 pass);

/* next.c */

void vfd_next_frame(struct vfd_scene *scene, struct vfd_frame *frame, u64 now, u64 icons,
		    u8 brightness);
u64 vfd_next_deadline(const struct vfd_scene *scene);

/* The rest is private to frame/. */

void vfd_view_stop_waiting(struct vfd_view *view);
u32 vfd_ticks(const struct vfd_scene *scene, u32 ms);
void vfd_plan(struct vfd_scene *scene, enum vfd_deadline deadline, u64 at);

/* arrange.c */

struct vfd_run vfd_view_run(const struct vfd_scene *scene, struct vfd_view *view,
			    struct vfd_pool *pool);
void vfd_arrange(struct vfd_scene *scene, bool may_step);

/* share.c */

bool vfd_keep_slots(struct vfd_pool *pool, const struct vfd_view *view, const bool *covered,
		    unsigned int left);
bool vfd_any_pending(const struct vfd_scene *scene);
void vfd_share_slots(struct vfd_scene *scene);
void vfd_ration_anew(struct vfd_scene *scene);

/* scroll.c */

void vfd_scroll_follow(const struct vfd_scene *scene, struct vfd_view *view,
		       enum vfd_change change);
void vfd_scroll_renew(const struct vfd_scene *scene, struct vfd_view *view);
void vfd_scroll_set_motion(struct vfd_scene *scene, struct vfd_view *view, enum vfd_motion motion);
bool vfd_scroll_step(struct vfd_scene *scene, struct vfd_view *view, bool may_step);

/* bookmark.c */

void vfd_bookmark_set(struct vfd_bookmark *mark, const struct vfd_line *line,
		      const struct vfd_scroll *scroll);
bool vfd_bookmark_find(const struct vfd_bookmark *mark, const struct vfd_line *line,
		       struct vfd_scroll *scroll);

/* paint.c */

void vfd_paint(struct vfd_scene *scene, struct vfd_frame *frame);

/* slots.c */

u16 vfd_slots_assign(struct vfd_frame *frame, const struct vfd_model *model,
		     const struct vfd_pool *wanted);
int vfd_slot_find(const struct vfd_frame *frame, u32 ch);

#endif
