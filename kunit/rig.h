/* SPDX-License-Identifier: GPL-2.0 */
/* A display without a device: one open file, the stages, and a record of the wire. */
#ifndef VFD_RIG_H
#define VFD_RIG_H

#include <kunit/test.h>

#include "controller/controller.h"
#include "state/writer.h"

struct rig {
	struct kunit *test;
	struct vfd_model model;
	struct vfd_state state;
	struct vfd_writer writer;
	struct vfd_moment now;
	struct vfd_frame frame;
	struct vfd_tube tube;
	/* If set, sees each command; an error that it returns is the bus's. */
	int (*watch)(struct rig *rig, const u8 *bytes, unsigned int len);
	void *priv;
	char wire[1024];
	char glass[128];
};

/* A blank display at full brightness, whose tube was just reset. */
struct rig *rig_new(struct kunit *test, const char *part);
/* The same after start-up. */
struct rig *rig_started(struct kunit *test, const char *part);

/* One write(), with O_APPEND or without. */
int rig_write_bytes(struct rig *rig, const void *bytes, size_t len, bool append);
void rig_write(struct rig *rig, const char *text);
/* Close the file and open another. */
void rig_reopen(struct rig *rig);

/*
 * The next frame as UTF-8, without trailing blanks: points after their cell,
 * drawn characters in [], user glyphs as <0> to <7>.
 */
const char *rig_glass(struct rig *rig);
/* The same after a scroll step. */
const char *rig_step(struct rig *rig);
/* Send the next frame, and return the commands: "10 41, 70". */
const char *rig_wire(struct rig *rig);
/* What read() gives, without the newline. */
const char *rig_line(struct rig *rig);

#define EXPECT_GLASS(rig, text)	rig_expect(rig, rig_glass, text, __LINE__)
#define EXPECT_STEP(rig, text)	rig_expect(rig, rig_step, text, __LINE__)
#define EXPECT_WIRE(rig, text)	rig_expect(rig, rig_wire, text, __LINE__)
#define EXPECT_LINE(rig, text)	rig_expect(rig, rig_line, text, __LINE__)

void rig_expect(struct rig *rig, const char *(*get)(struct rig *rig), const char *text, int line);

#endif
