/* SPDX-License-Identifier: GPL-2.0 */
/* An open /dev/vfdN. Everything here may sleep, and locks unless it says otherwise. */
#ifndef VFD_FILE_H
#define VFD_FILE_H

#include "ui.h"

/**
 * struct vfd_file - an open file
 * @vfd: its display, to which it holds a reference
 * @errors_seen: for fsync()
 * @rewound: the last read, write or seek was a seek to the start
 * @lock: one write at a time; guards @writer
 * @screen: what it reads and writes; it changes under @lock and &vfd.lock
 * @guess: shows a last byte that still waits for the rest of its character
 * @writer: NULL unless the file is open for writing
 */
struct vfd_file {
	struct vfd *vfd;
	int errors_seen;
	bool rewound;
	struct mutex lock;		/* @writer */
	struct vfd_screen screen;
	struct delayed_work guess;
	struct vfd_writer *writer;
};

/* window.c */

int vfd_file_set_window(struct vfd_file *file, const struct vfd_area *area);
void vfd_file_drop_window(struct vfd_file *file);
void vfd_file_show_own(struct vfd_file *file);
int vfd_file_wait_pass(struct vfd_file *file);
/* This one needs the lock. */
int vfd_get_window(struct vfd *vfd, struct vfd_window_info *info);

/* ioctl.c, stb.c */

long vfd_ioctl(struct vfd_file *file, unsigned int cmd, void __user *arg);
long vfd_stb_ioctl(struct vfd_file *file, unsigned int cmd, void __user *arg);

#endif
