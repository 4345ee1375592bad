/* SPDX-License-Identifier: GPL-2.0 */
/* Watches the release's stages for the results that have since been corrected. */
#ifndef FUZZ_WRONG_H
#define FUZZ_WRONG_H

/* What one file has done so far. */
struct watch {
	u32 revisions[VFD_MAX_ROWS];	/* of its rows, after its last write */
	bool charlcd;			/* it has used ESC[Lx or ESC[Ly */
	bool from_margin;		/* it edits, since an ANSI move to the first cell */
	bool windows_line;		/* its line has had a byte that is no UTF-8 */
	bool edited_long_line;
	bool whole_screens;		/* it sends as many lines as there are rows */
};

void went_wrong(const char *how);

int watched_feed(struct watch *watch, struct vfd_writer *writer, const u8 *bytes, size_t len);
void watch_text(const u8 *bytes, size_t len);
void watch_rows(struct watch *watch, const struct vfd_writer *writer,
		const struct vfd_state *state);
void watch_late_change(const struct watch *watch, const struct vfd_writer *writer,
		       const struct vfd_state *state);
void watch_guess(const struct vfd_writer *writer, const struct vfd_state *state);
void watch_windows(const struct vfd_state *state);

#endif
