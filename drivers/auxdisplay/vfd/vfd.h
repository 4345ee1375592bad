/* SPDX-License-Identifier: GPL-2.0 */
/*
 * One display. Data flows one way:
 *
 *   ui/ -> input/ -> state/ -> frame/ -> controller/ -> bus/
 *
 * The interfaces in ui/ change the state, pass its marks on to frame/ and wake the
 * worker, which alone makes and sends frames. Lock order: a file's lock, io_lock, lock.
 */
#ifndef VFD_H
#define VFD_H

#include <linux/atomic.h>
#include <linux/device.h>
#include <linux/kdev_t.h>
#include <linux/mutex.h>
#include <linux/wait.h>
#include <linux/workqueue.h>

#include "bus/bus.h"
#include "controller/controller.h"
#include "frame/scene.h"
#include "power.h"

/**
 * struct vfd - one display; it lives as long as @dev, so open files outlast unbinding
 * @dev: /sys/class/vfd/vfdN and /dev/vfdN
 * @model: the table entry, fitted to this board
 * @icons: the lit icons; atomic, since LED triggers set it from any context
 * @brightness: likewise
 * @requested: counts changes
 * @woken: the worker is queued to run as soon as it may, so a further change need not queue it
 * @finished: the last change that the worker has tried to send
 * @errors: counts failed updates
 * @last_error: of the last one that failed
 * @failing: the last update failed
 * @finish: woken after each update
 * @work: the worker
 * @lazy_wake: wakes it without waking an idle CPU
 * @io_lock: held while the wire is in use; guards everything down to @needs_reset
 * @bus: the wire, valid while @running
 * @power: its supplies and reset line
 * @tube: what the controller holds
 * @frame: the last frame
 * @next_update: none starts before this time
 * @not_before: nor before this one in jiffies_64, after an error or much use of the CPU
 * @retry_ms: the time between the last two tries
 * @sent: the current update has used the wire
 * @running: the worker may use the wire
 * @needs_reset: it has to reset the controller first
 * @lock: guards the rest; never held across the wire or a user copy
 * @gone: the display was unbound or shut down
 * @scrolling: the sysfs attribute of that name, while it exists
 * @led: the LED of the brightness, while it exists
 * @state: what users asked for
 * @scene: what frame/ makes of it
 */
struct vfd {
	struct device dev;
	struct vfd_model model;
	atomic64_t icons;
	atomic_t brightness;

	atomic_t requested;
	atomic_t woken;
	atomic_t finished;
	atomic_t errors;
	int last_error;
	bool failing;
	wait_queue_head_t finish;
	struct delayed_work work;
	struct delayed_work lazy_wake;

	struct mutex io_lock;		/* the wire */
	struct vfd_bus *bus;
	struct vfd_power power;
	struct vfd_tube tube;
	struct vfd_frame frame;
	ktime_t next_update;
	u64 not_before;
	u32 retry_ms;
	bool sent;
	bool running;
	bool needs_reset;

	struct mutex lock;		/* the state */
	bool gone;
	struct kernfs_node *scrolling;
	struct led_classdev *led;
	struct vfd_state state;
	struct vfd_scene scene;
};

static inline struct vfd *to_vfd(struct device *dev)
{
	return container_of(dev, struct vfd, dev);
}

static inline int vfd_number(const struct vfd *vfd)
{
	return MINOR(vfd->dev.devt);
}

/* core.c */

struct vfd *vfd_get(unsigned int number);

/* worker.c; all but vfd_wake() and vfd_queue_work() may sleep */

int vfd_workers_init(void);
void vfd_workers_exit(void);
void vfd_worker_init(struct vfd *vfd);
void vfd_worker_start(struct vfd *vfd);
void vfd_worker_stop(struct vfd *vfd);
void vfd_worker_flush(struct vfd *vfd);
void vfd_wake(struct vfd *vfd);
void vfd_queue_work(struct delayed_work *work, unsigned int ms);
void vfd_show_pending(struct vfd *vfd);
int vfd_wait_shown(struct vfd *vfd);
int vfd_sync(struct vfd *vfd, int *errors_seen);

/* properties.c */

int vfd_read_glass(struct device *dev, struct vfd_model *model);
int vfd_read_start(struct vfd *vfd);

#endif
