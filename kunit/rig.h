/* SPDX-License-Identifier: GPL-2.0 */
/* A display without a device: one open file, the stages, and a record of the wire. */
#ifndef VFD_RIG_H
#define VFD_RIG_H

#include <kunit/test.h>

#include "controller/controller.h"
#include "frame/scene.h"
#include "input/writer.h"

struct rig {
	struct kunit *test;
	struct vfd_model model;
	struct vfd_state state;
	struct vfd_writer *writer;
	struct vfd_scene scene;
	u64 now;		/* in milliseconds */
	u64 icons;
	u8 brightness;
	struct vfd_frame frame;
	int frame_err;		/* from making it */
	struct vfd_tube tube;
	/* If set, sees each command; an error that it returns is the bus's. */
	int (*watch)(struct rig *rig, const u8 *bytes, unsigned int len);
	void *priv;
	char wire[2048];
	char glass[512];
};

/* While this is set, no line can get more memory. */
extern bool rig_starves;

/* A blank display at full brightness, whose tube was just reset. */
struct rig *rig_new(struct kunit *test, const char *part);
/* The same for a model that the caller has fitted to a glass. */
struct rig *rig_of(struct kunit *test, const struct vfd_model *model);
/* As rig_new(), after start-up. */
struct rig *rig_started(struct kunit *test, const char *part);

/* Pass the state's marks on, as the end of each request does. */
void rig_changed(struct rig *rig);
void rig_set(struct rig *rig, enum vfd_setting setting, u32 value);
int rig_set_raw(struct rig *rig, const struct vfd_cells *raw);
void rig_guess(struct rig *rig);

/* One write(), with O_APPEND or without. */
int rig_write_bytes(struct rig *rig, const void *bytes, size_t len, bool append);
void rig_write(struct rig *rig, const char *text);
/* Close the file and open another. */
void rig_reopen(struct rig *rig);
/* Open a further file with this window, write @text to it, and leave it open. */
struct vfd_writer *rig_window(struct rig *rig, struct vfd_area area, const char *text);
void rig_write_to(struct rig *rig, struct vfd_writer *writer, const char *text);
void rig_close(struct rig *rig, struct vfd_writer *writer);

/*
 * The next frame as UTF-8, without trailing blanks: points after their cell,
 * drawn characters in [], user glyphs as <0> to <7>, and "|" between rows. As
 * after fsync(), no unfinished line waits.
 */
const char *rig_glass(struct rig *rig);
/* The same, @ms later and without that fsync(). */
const char *rig_after(struct rig *rig, unsigned int ms);
/* The same after the time of a scroll step. */
const char *rig_step(struct rig *rig);
/* Send the next frame, and return the commands: "10 41, 70". */
const char *rig_wire(struct rig *rig);
/* What read() gives, with "|" between rows and no newline. */
const char *rig_line(struct rig *rig);

#define REOPEN	""

/* Writes to one file, where NULL ends the list and REOPEN closes and opens. */
struct rig_script {
	const char *name;
	const char *glass;
	const char *writes[6];
};

void rig_name_script(const struct rig_script *script, char *desc);
/* Make the script's writes, and expect its glass. */
void rig_play(struct rig *rig, const struct rig_script *script);

#define EXPECT_GLASS(rig, text)	rig_expect(rig, rig_glass, text, __LINE__)
#define EXPECT_STEP(rig, text)	rig_expect(rig, rig_step, text, __LINE__)
#define EXPECT_AFTER(rig, ms, text)	rig_expect_after(rig, ms, text, __LINE__)
#define EXPECT_WIRE(rig, text)	rig_expect(rig, rig_wire, text, __LINE__)
#define EXPECT_LINE(rig, text)	rig_expect(rig, rig_line, text, __LINE__)

void rig_expect(struct rig *rig, const char *(*get)(struct rig *rig), const char *text, int line);
void rig_expect_after(struct rig *rig, unsigned int ms, const char *text, int line);

#endif
