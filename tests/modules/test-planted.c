// SPDX-License-Identifier: GPL-2.0
/* Faults for the debug kernel's checkers to find. Writing one's name to "fault" commits it. */
#include <linux/completion.h>
#include <linux/module.h>
#include <linux/mutex.h>
#include <linux/slab.h>
#include <linux/string.h>
#include <linux/timer.h>
#include <linux/wait.h>
#include <linux/workqueue.h>

struct victim {
	char name[64];		/* first, since KASAN keeps its notes there after kfree() */
	struct mutex lock;	/* protects nothing */
	struct completion done;
	struct timer_list timer;
	struct work_struct work;
	wait_queue_head_t wait;
};

static void do_nothing(struct work_struct *work)
{
}

static void expire(struct timer_list *timer)
{
}

static struct victim *new_victim(void)
{
	struct victim *victim = kzalloc(sizeof(*victim), GFP_KERNEL | __GFP_NOFAIL);

	mutex_init(&victim->lock);
	init_completion(&victim->done);
	timer_setup(&victim->timer, expire, 0);
	INIT_WORK(&victim->work, do_nothing);
	init_waitqueue_head(&victim->wait);
	return victim;
}

static struct victim *freed_victim(void)
{
	struct victim *victim = new_victim(), *stale = victim;

	OPTIMIZER_HIDE_VAR(stale);
	kfree(victim);
	return stale;
}

static void freed_field(void)
{
	WRITE_ONCE(freed_victim()->name[0], 0);
}

static void freed_string(void)
{
	kfree(kstrdup(freed_victim()->name, GFP_KERNEL));
}

static void freed_lock(void)
{
	struct victim *victim = freed_victim();

	mutex_lock(&victim->lock);
	mutex_unlock(&victim->lock);
}

static void freed_completion(void)
{
	complete(&freed_victim()->done);
}

static void freed_work(void)
{
	cancel_work_sync(&freed_victim()->work);
}

static void freed_wait(void)
{
	wake_up(&freed_victim()->wait);
}

static void freed_timer(void)
{
	struct victim *victim = new_victim();

	mod_timer(&victim->timer, jiffies + HZ);
	kfree(victim);
}

static void wide_index(void)
{
	static struct { char first[4], second[4]; } pair;
	int index = sizeof(pair.first);

	OPTIMIZER_HIDE_VAR(index);
	pair.first[index]++;
}

static void nest(struct mutex *outer, struct mutex *inner)
{
	mutex_lock(outer);
	mutex_lock(inner);
	mutex_unlock(inner);
	mutex_unlock(outer);
}

static void lock_order(void)
{
	static DEFINE_MUTEX(first);
	static DEFINE_MUTEX(second);

	nest(&first, &second);
	nest(&second, &first);
}

static void atomic_sleep(void)
{
	preempt_disable();
	might_sleep();
	preempt_enable();
}

/* Several, since a stale copy of the last pointer can stay on a stack. */
static void leak(void)
{
	for (int i = 0; i < 8; i++)
		new_victim();
}

static const struct {
	const char *name;
	void (*commit)(void);
} faults[] = {
	{ "freed-field", freed_field },
	{ "freed-string", freed_string },
	{ "freed-lock", freed_lock },
	{ "freed-completion", freed_completion },
	{ "freed-work", freed_work },
	{ "freed-wait", freed_wait },
	{ "freed-timer", freed_timer },
	{ "wide-index", wide_index },
	{ "lock-order", lock_order },
	{ "atomic-sleep", atomic_sleep },
	{ "leak", leak },
};

static int commit_fault(const char *name, const struct kernel_param *param)
{
	for (size_t i = 0; i < ARRAY_SIZE(faults); i++) {
		if (sysfs_streq(name, faults[i].name)) {
			faults[i].commit();
			return 0;
		}
	}
	return -EINVAL;
}
module_param_call(fault, commit_fault, NULL, NULL, 0200);

MODULE_DESCRIPTION("Faults for the debug kernel's checkers to find");
MODULE_LICENSE("GPL");
