/* SPDX-License-Identifier: GPL-2.0 */
/* What the fuzzers share. */
#ifndef FUZZ_H
#define FUZZ_H

#include "controller/controller.h"
#include "frame/scene.h"
#include "input/writer.h"
#include "target.h"

#define require(condition)	require_at(condition, __FILE__, __LINE__)

/* check.c */

void require_at(bool condition, const char *file, int line);
void check_line(const struct vfd_line *line);
void check_frame(const struct vfd_frame *frame, const struct vfd_scene *scene);

/* display.c */

/* A display without a device. A tick of its clock is a millisecond. */
struct display {
	struct vfd_model model;
	struct vfd_state state;
	struct vfd_state followed;	/* as the last request left it */
	struct vfd_scene scene;
	struct vfd_frame frame;
	u64 now;
	u64 icons;
	u8 brightness;
};

void pick_model(struct vfd_model *model, u8 choice);
void display_init(struct display *display, const struct vfd_model *model);
void display_changed(struct display *display);
void display_set(struct display *display, enum vfd_setting setting, u32 value);
void display_show(struct display *display, unsigned int ms_later);
void display_sync(struct display *display);
int file_write(struct display *display, struct vfd_writer *file, const void *bytes, size_t len,
	       bool append);
int file_set_window(struct display *display, struct vfd_writer *file, const struct vfd_area *area);
void file_close(struct display *display, struct vfd_writer *file, bool append);

/* wire.c */

/* A controller's text memory, as the commands on the wire leave it. */
struct wire {
	struct vfd_tube tube;
	u8 dcram[128];
	u8 cgram[64];
	u8 pointer;			/* the HD44780's last address instruction, counted on */
	bool function_set;		/* its last instruction was that */
	unsigned int fail_in;		/* the command that fails, from 1; or 0 */
};

void wire_init(struct wire *wire, const struct vfd_model *model);
void wire_show(struct wire *wire, const struct vfd_frame *frame);

#endif
