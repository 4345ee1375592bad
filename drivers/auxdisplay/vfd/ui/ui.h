/* SPDX-License-Identifier: GPL-2.0 */
/* The interfaces that users see. Functions may sleep unless they say otherwise. */
#ifndef VFD_UI_H
#define VFD_UI_H

#include "../input/writer.h"
#include "../vfd.h"

/* access.c */

int vfd_lock(struct vfd *vfd);
void vfd_unlock(struct vfd *vfd);
int vfd_feed(struct vfd_writer *writer, const u8 *bytes, size_t len);
int vfd_set_message(struct vfd *vfd, const char *text, size_t len);
/* This one needs the lock. */
int vfd_set_brightness(struct vfd *vfd, unsigned int brightness);
/* These two are safe in any context. */
void vfd_store_brightness(struct vfd *vfd, unsigned int brightness);
void vfd_set_icons(struct vfd *vfd, u64 mask, u64 lit);

/* chardev.c, sysfs.c */

extern const struct file_operations vfd_fops;
int devm_vfd_sysfs_watch(struct vfd *vfd);
extern const struct attribute_group *vfd_groups[];

#ifdef CONFIG_VFD_LEDS
int devm_vfd_leds_add(struct vfd *vfd);
void vfd_leds_follow(struct vfd *vfd);
#else
static inline void vfd_leds_follow(struct vfd *vfd) { }
static inline int devm_vfd_leds_add(struct vfd *vfd) { return 0; }
#endif

/* The cores of the kernel deal in bytes, one to a cell. */
static inline u32 vfd_latin1_char(u8 byte)
{
	return vfd_takes_cell(byte) ? byte : '?';
}

#ifdef CONFIG_VFD_CHARLCD
int devm_vfd_charlcd_add(struct vfd *vfd);
#else
static inline int devm_vfd_charlcd_add(struct vfd *vfd) { return 0; }
#endif

#ifdef CONFIG_VFD_LINEDISP
int devm_vfd_linedisp_add(struct vfd *vfd);
#else
static inline int devm_vfd_linedisp_add(struct vfd *vfd) { return 0; }
#endif

#endif
