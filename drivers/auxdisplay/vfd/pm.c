// SPDX-License-Identifier: GPL-2.0
/* When a display is switched on and off: binding, unbinding, suspend and shutdown. */

#include <linux/kernel.h>
#include <linux/module.h>

#include "vfd.h"

static void vfd_stop(struct vfd *vfd, void (*switch_off)(struct vfd *vfd))
{
	vfd_worker_stop(vfd);
	mutex_lock(&vfd->io_lock);
	switch_off(vfd);
	mutex_unlock(&vfd->io_lock);
}

static void vfd_mark_gone(struct vfd *vfd)
{
	mutex_lock(&vfd->lock);
	WRITE_ONCE(vfd->gone, true);
	mutex_unlock(&vfd->lock);
	wake_up_all(&vfd->finish);
}

static void vfd_switch_off(void *vfd)
{
	vfd_mark_gone(vfd);
	vfd_stop(vfd, vfd_power_off);
}

int devm_vfd_switch_on(struct vfd *vfd)
{
	struct device *dev = vfd->dev.parent;
	int err;

	err = vfd_power_get(vfd);
	if (err)
		return err;

	mutex_lock(&vfd->io_lock);
	err = vfd_power_on(vfd);
	mutex_unlock(&vfd->io_lock);
	if (err)
		return dev_err_probe(dev, err,
				     "cannot switch the supplies on: check their regulators\n");

	vfd_worker_start(vfd);
	vfd_worker_flush(vfd);
	err = devm_add_action_or_reset(dev, vfd_switch_off, vfd);
	if (err || !vfd->bus->confirm)
		return err;

	mutex_lock(&vfd->io_lock);
	err = vfd->bus->confirm(vfd->bus);
	mutex_unlock(&vfd->io_lock);
	return err;
}

/*
 * A halted board may keep its power, so its tube is made dark. A reboot leaves
 * the last text where it can, even if the SPI controller goes on to unbind the
 * display. But it may free all pins at once, so switched supplies go off first.
 */
void vfd_shutdown(struct device *dev)
{
	struct vfd *vfd = dev_get_drvdata(dev);

	vfd_mark_gone(vfd);
	vfd_worker_flush(vfd);
	vfd_stop(vfd, system_state == SYSTEM_RESTART ? vfd_power_release : vfd_power_off);
}
EXPORT_SYMBOL_GPL(vfd_shutdown);

static int vfd_suspend(struct device *dev)
{
	vfd_stop(dev_get_drvdata(dev), vfd_power_off);
	return 0;
}

static int vfd_resume(struct device *dev)
{
	struct vfd *vfd = dev_get_drvdata(dev);

	/* An unfinished line has waited long enough, and the text before it must not return. */
	vfd_show_pending(vfd);
	vfd_worker_start(vfd);
	return 0;
}

EXPORT_GPL_SIMPLE_DEV_PM_OPS(vfd_pm_ops, vfd_suspend, vfd_resume);
