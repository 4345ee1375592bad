// SPDX-License-Identifier: GPL-2.0
/* The one work item of a display: when to make a frame, and getting it to the tube. */

#include <linux/delay.h>
#include <linux/jiffies.h>
#include <linux/ktime.h>
#include <linux/sched.h>
#include <linux/sysfs.h>

#include "vfd.h"

#define CREATE_TRACE_POINTS
#include "trace.h"

#define VFD_LAZY_MS		250
#define VFD_RETRY_MIN_MS	10
#define VFD_RETRY_MAX_MS	640

/* All displays together get an eighth of a CPU, and may run this far ahead of their share. */
#define VFD_CPU_DIVISOR		8
#define VFD_CPU_BURST_NS	(15 * NSEC_PER_MSEC)

static DEFINE_SPINLOCK(vfd_share_lock);
static ktime_t vfd_paid_at;	/* when that share will have paid for all updates so far */
static atomic_t vfd_displays_running;

/* Unbound, since bit-banging spins; high priority, since a user waits to see it. */
static struct workqueue_struct *vfd_workqueue;

static int vfd_worker_send(struct vfd_tube *tube, const u8 *bytes, unsigned int len)
{
	struct vfd *vfd = container_of(tube, struct vfd, tube);
	int err = vfd->bus->send(vfd->bus, bytes, len);

	trace_vfd_command(vfd_number(vfd), bytes, len, err);
	vfd->sent = true;
	return err;
}

static int vfd_make_frame(struct vfd *vfd)
{
	struct vfd_scene *scene = &vfd->scene;
	u32 layouts;
	bool moved;
	int err;

	mutex_lock(&vfd->lock);
	layouts = scene->layouts;
	moved = vfd_scene_moves(scene);
	err = vfd_next_frame(scene, &vfd->frame, get_jiffies_64(), atomic64_read(&vfd->icons),
			     atomic_read(&vfd->brightness));
	if (vfd_scene_moves(scene) != moved && vfd->scrolling)
		sysfs_notify_dirent(vfd->scrolling);
	for (; layouts != scene->layouts; layouts++)
		trace_vfd_layout(vfd_number(vfd));
	mutex_unlock(&vfd->lock);

	if (vfd->frame.resend == VFD_RESET_FIRST)
		vfd->needs_reset = true;
	return err;
}

static int vfd_send_frame(struct vfd *vfd)
{
	struct vfd_tube *tube = &vfd->tube;
	int err;

	err = vfd_power_on(vfd);
	if (err)
		return err;
	if (vfd->needs_reset)
		vfd_reset(vfd);

	/* The changes go first, in their safe order; the rest then shows nothing new. */
	if (vfd->frame.resend == VFD_SEND_ALL && tube->known == VFD_KNOWN_ALL) {
		err = vfd_tube_show(tube, &vfd->frame);
		if (err)
			return err;
		tube->known = VFD_KNOWN_NOTHING;
	}
	return vfd_tube_show(tube, &vfd->frame);
}

static void vfd_note_result(struct vfd *vfd, int err)
{
	if (err) {
		if (!vfd->failing)
			dev_err_ratelimited(&vfd->dev, "update failed (%pe), retrying\n",
					    ERR_PTR(err));
		vfd->retry_ms = clamp_t(u32, 2 * vfd->retry_ms, VFD_RETRY_MIN_MS, VFD_RETRY_MAX_MS);
		vfd->not_before = get_jiffies_64() + msecs_to_jiffies(vfd->retry_ms);
		WRITE_ONCE(vfd->last_error, err);
		atomic_inc(&vfd->errors);
	} else {
		if (vfd->failing)
			dev_info_ratelimited(&vfd->dev, "updates work again\n");
		vfd->retry_ms = 0;
		vfd->not_before = 0;
	}
	WRITE_ONCE(vfd->failing, err != 0);
}

/*
 * The CPU time that an update has taken, given the clock and the task's count of
 * CPU time from its start. Only the scheduler brings that count up to date, and a
 * short update is not worth the call.
 */
static u64 vfd_cpu_used_ns(ktime_t start, u64 runtime)
{
	s64 elapsed = ktime_sub(ktime_get(), start);

	if (elapsed < 20 * NSEC_PER_USEC)
		return elapsed;
	schedule();
	return min_t(u64, current->se.sum_exec_runtime - runtime, elapsed);
}

/*
 * Charge an update's @ns of CPU time, and return how long after its @start the display
 * has to rest. A quick display rests for its own part only, and not for a slow one's.
 */
static s64 vfd_charge(ktime_t start, u64 ns)
{
	s64 debt, own_part = VFD_CPU_DIVISOR * ns * atomic_read(&vfd_displays_running);

	spin_lock(&vfd_share_lock);
	vfd_paid_at = ktime_add_ns(max(vfd_paid_at, start), VFD_CPU_DIVISOR * ns);
	debt = ktime_sub(vfd_paid_at, start) - VFD_CPU_DIVISOR * VFD_CPU_BURST_NS;
	spin_unlock(&vfd_share_lock);
	return min(debt, own_part);
}

/* Nobody can see more than one update in a scan. A rest of whole ticks is left to the timer. */
static void vfd_plan_rest(struct vfd *vfd, ktime_t start, s64 rest_ns)
{
	s64 scan_ns = vfd->sent ? vfd->model.scan_us * NSEC_PER_USEC : 0;
	u64 until;

	if (rest_ns > scan_ns + TICK_NSEC) {
		rest_ns -= min_t(s64, rest_ns, ktime_sub(ktime_get(), start));
		until = get_jiffies_64() + nsecs_to_jiffies64(rest_ns) + 1;
		vfd->not_before = max(vfd->not_before, until);
		rest_ns = 0;
	}
	vfd->next_update = ktime_add_ns(start, max(rest_ns, scan_ns));
}

static void vfd_update(struct vfd *vfd)
{
	s64 wait_us = ktime_us_delta(vfd->next_update, ktime_get());
	ktime_t start;
	u64 runtime;
	int request, make_err, send_err;

	/* Whatever is written meanwhile goes into this frame, or replaces part of it. */
	if (wait_us > 0)
		usleep_range(wait_us + 1, wait_us + 50);

	request = atomic_read_acquire(&vfd->requested);
	start = ktime_get();
	runtime = current->se.sum_exec_runtime;
	vfd->sent = false;
	make_err = vfd_make_frame(vfd);
	send_err = vfd_send_frame(vfd);
	/* Without a chip select, only a reset ends a broken byte. */
	if (send_err && !vfd->model.wire->has_select)
		vfd->needs_reset = true;
	vfd_note_result(vfd, send_err ?: make_err);

	atomic_set_release(&vfd->finished, request);
	if (wq_has_sleeper(&vfd->finish))
		wake_up_all(&vfd->finish);

	vfd_plan_rest(vfd, start, vfd_charge(start, vfd_cpu_used_ns(start, runtime)));
}

/* With nothing due, the display costs no wake-up at all. Only the worker writes the deadlines. */
static void vfd_arm(struct vfd *vfd)
{
	bool behind = vfd->failing || atomic_read(&vfd->woken);
	u64 now = get_jiffies_64(), at = behind ? now : vfd_next_deadline(&vfd->scene);

	if (!at)
		return;
	at = max3(at, now, vfd->not_before);
	/* This leaves the work as it is if a change has queued it already. */
	queue_delayed_work(vfd_workqueue, &vfd->work, min_t(u64, at - now, MAX_JIFFY_OFFSET));
}

static void vfd_work(struct work_struct *work)
{
	struct vfd *vfd = container_of(work, struct vfd, work.work);
	bool rests;

	mutex_lock(&vfd->io_lock);
	rests = vfd->running && time_before64(get_jiffies_64(), vfd->not_before);
	/* Fully ordered: a change that this run misses queues the next. A rest ends by itself. */
	if (!rests)
		atomic_xchg(&vfd->woken, 0);
	if (vfd->running) {
		if (!rests)
			vfd_update(vfd);
		vfd_arm(vfd);
	}
	mutex_unlock(&vfd->io_lock);
}

static void vfd_lazy_wake(struct work_struct *work)
{
	vfd_wake(container_of(work, struct vfd, lazy_wake.work));
}

/* Something changed. Safe in any context, and harmless while the worker is stopped. */
void vfd_wake(struct vfd *vfd)
{
	/*
	 * The cpu LED triggers fire as a CPU enters and leaves idle. Waking the worker
	 * would fire them again, so their changes wait until the CPU is awake anyway.
	 */
	if (unlikely(is_idle_task(current) && in_task())) {
		queue_delayed_work(vfd_workqueue, &vfd->lazy_wake, msecs_to_jiffies(VFD_LAZY_MS));
		return;
	}

	/* Fully ordered, so that the worker sees the change with the count. */
	atomic_inc_return(&vfd->requested);
	if (!atomic_xchg(&vfd->woken, 1))
		mod_delayed_work(vfd_workqueue, &vfd->work, 0);
}

/* Run a file's @work in @ms from now, and not before. */
void vfd_queue_work(struct delayed_work *work, unsigned int ms)
{
	mod_delayed_work(vfd_workqueue, work, msecs_to_jiffies(ms));
}

/* Show the unfinished lines without waiting for their rest. */
void vfd_show_pending(struct vfd *vfd)
{
	mutex_lock(&vfd->lock);
	if (vfd_scene_flush(&vfd->scene))
		vfd_wake(vfd);
	mutex_unlock(&vfd->lock);
}

/* Wait until the worker has made a frame of every change so far, and tried to send it. */
static int vfd_wait_sent(struct vfd *vfd)
{
	unsigned int request = atomic_read(&vfd->requested);

	if (wait_event_interruptible(vfd->finish, READ_ONCE(vfd->gone) ||
				     (int)(atomic_read_acquire(&vfd->finished) - request) >= 0))
		return -ERESTARTSYS;
	return READ_ONCE(vfd->gone) ? -ENODEV : 0;
}

/* The same, with the pending lines too. They take their time, or anyone could make them flash. */
int vfd_wait_shown(struct vfd *vfd)
{
	bool pending;
	int err;

	err = vfd_wait_sent(vfd);
	if (err)
		return err;
	mutex_lock(&vfd->lock);
	pending = vfd_scene_has_pending(&vfd->scene);
	mutex_unlock(&vfd->lock);
	if (!pending)
		return 0;

	if (msleep_interruptible(VFD_PENDING_MS))
		return -ERESTARTSYS;
	vfd_wake(vfd);
	return vfd_wait_sent(vfd);
}

/**
 * vfd_sync() - wait until every change so far has been on the wire
 * @vfd: the display
 * @errors_seen: &vfd.errors when the caller last looked; brought up to date
 *
 * Return: 0, or the error of an update that failed since then or still fails.
 */
int vfd_sync(struct vfd *vfd, int *errors_seen)
{
	int errors, err;

	err = vfd_wait_shown(vfd);
	if (err)
		return err;

	errors = atomic_read(&vfd->errors);
	if (xchg(errors_seen, errors) != errors || READ_ONCE(vfd->failing))
		return READ_ONCE(vfd->last_error) ?: -EIO;
	return 0;
}

void vfd_worker_start(struct vfd *vfd)
{
	mutex_lock(&vfd->io_lock);
	vfd->running = true;
	vfd->not_before = 0;
	atomic_inc(&vfd_displays_running);
	mutex_unlock(&vfd->io_lock);
	vfd_wake(vfd);
}

/* Send what is still waiting. */
void vfd_worker_flush(struct vfd *vfd)
{
	vfd_show_pending(vfd);
	mutex_lock(&vfd->io_lock);
	vfd->not_before = 0;
	mutex_unlock(&vfd->io_lock);
	flush_delayed_work(&vfd->work);
}

/* Once this returns, the worker leaves the wire alone. */
void vfd_worker_stop(struct vfd *vfd)
{
	mutex_lock(&vfd->io_lock);
	if (vfd->running)
		atomic_dec(&vfd_displays_running);
	vfd->running = false;
	mutex_unlock(&vfd->io_lock);
	cancel_delayed_work_sync(&vfd->lazy_wake);
	cancel_delayed_work_sync(&vfd->work);
	atomic_set(&vfd->woken, 0);
}

void vfd_worker_init(struct vfd *vfd)
{
	mutex_init(&vfd->io_lock);
	init_waitqueue_head(&vfd->finish);
	INIT_DELAYED_WORK(&vfd->work, vfd_work);
	INIT_DEFERRABLE_WORK(&vfd->lazy_wake, vfd_lazy_wake);
	vfd->tube.model = &vfd->model;
	vfd->tube.send = vfd_worker_send;
}

int vfd_workers_init(void)
{
	vfd_workqueue = alloc_workqueue("vfd", WQ_UNBOUND | WQ_HIGHPRI, 0);
	return vfd_workqueue ? 0 : -ENOMEM;
}

void vfd_workers_exit(void)
{
	destroy_workqueue(vfd_workqueue);
}
