// SPDX-License-Identifier: GPL-2.0
/* Vacuum fluorescent displays: a display's life, from probe to removal. */

#include <linux/fs.h>
#include <linux/idr.h>
#include <linux/kernel.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/of_device.h>
#include <linux/property.h>
#include <linux/slab.h>

#include "ui/ui.h"

#define VFD_MINORS	256

static dev_t vfd_devt;
static DEFINE_IDA(vfd_numbers);

static struct class vfd_class = {
	.name = "vfd",
	.dev_groups = vfd_groups,
};

/* The model of a device that matched by compatible, or else by @id_name. */
const struct vfd_model *vfd_match_model(struct device *dev, const char *id_name)
{
	const struct of_device_id *id = of_match_device(dev->driver->of_match_table, dev);

	if (id)
		return vfd_model_find(strchr(id->compatible, ',') + 1);
	return id_name ? vfd_model_find(id_name) : NULL;
}
EXPORT_SYMBOL_GPL(vfd_match_model);

static void vfd_release(struct device *dev)
{
	struct vfd *vfd = to_vfd(dev);

	/* An interface on its way out may have woken the stopped worker. */
	vfd_worker_stop(vfd);
	kfree(vfd);
}

static void vfd_put(void *data)
{
	struct vfd *vfd = data;

	/* Not at the release: a stale open file must not rename the rebound display. */
	ida_free(&vfd_numbers, vfd_number(vfd));
	put_device(&vfd->dev);
}

static struct vfd *devm_vfd_alloc(struct device *parent, const struct vfd_model *model)
{
	struct vfd *vfd;
	int number, err;

	vfd = kzalloc(sizeof(*vfd), GFP_KERNEL);
	if (!vfd)
		return ERR_PTR(-ENOMEM);

	number = ida_alloc_max(&vfd_numbers, VFD_MINORS - 1, GFP_KERNEL);
	if (number < 0) {
		kfree(vfd);
		return ERR_PTR(number);
	}

	vfd->model = *model;
	mutex_init(&vfd->lock);
	mutex_init(&vfd->append_lock);
	vfd_state_init(&vfd->state, &vfd->model);
	vfd_worker_init(vfd);

	device_initialize(&vfd->dev);
	vfd->dev.class = &vfd_class;
	vfd->dev.parent = parent;
	vfd->dev.devt = MKDEV(MAJOR(vfd_devt), number);
	vfd->dev.release = vfd_release;

	err = devm_add_action_or_reset(parent, vfd_put, vfd);
	if (!err)
		err = dev_set_name(&vfd->dev, "vfd%d", number);
	return err ? ERR_PTR(err) : vfd;
}

static int vfd_read_properties(struct vfd *vfd)
{
	struct vfd_model *model = &vfd->model;
	u32 brightness = model->max_brightness, cells = model->cells;
	struct device *dev = vfd->dev.parent;
	const char *message;
	int err;

	model->reversed = device_property_read_bool(dev, "reverse-digits");

	device_property_read_u32(dev, "num-chars", &cells);
	if (vfd_model_set_cells(model, cells))
		return dev_err_probe(dev, -EINVAL, "num-chars is %u: the %s takes %u to %u\n",
				     cells, model->part, model->min_cells ?: model->cells,
				     model->cells);

	device_property_read_u32(dev, "default-brightness", &brightness);
	if (brightness > model->max_brightness)
		return dev_err_probe(dev, -EINVAL,
				     "default-brightness is %u: the %s takes 0 to %u\n",
				     brightness, model->part, model->max_brightness);
	atomic_set(&vfd->brightness, brightness);

	if (device_property_read_string(dev, "boot-message", &message))
		return 0;
	err = vfd_set_message(vfd, message, strlen(message));
	if (err == -EMSGSIZE)
		return dev_err_probe(dev, err, "boot-message is too long: a line holds %u bytes\n",
				     VFD_LINE_MAX);
	return err;
}

static void vfd_stop(struct vfd *vfd, bool power_off)
{
	vfd_worker_stop(vfd);
	if (power_off) {
		mutex_lock(&vfd->io_lock);
		vfd_power_off(vfd);
		mutex_unlock(&vfd->io_lock);
	}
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
	vfd_stop(vfd, true);
}

static int devm_vfd_switch_on(struct vfd *vfd)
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
	return devm_add_action_or_reset(dev, vfd_switch_off, vfd);
}

/**
 * devm_vfd_add() - light a tube and offer it to users, until @dev is unbound
 * @dev: the SPI or platform device; its driver data is taken
 * @model: the tube
 * @bus: its wire
 *
 * Return: 0 or a negative error, which has been logged unless it is -ENOMEM.
 */
int devm_vfd_add(struct device *dev, const struct vfd_model *model, struct vfd_bus *bus)
{
	struct vfd *vfd = devm_vfd_alloc(dev, model);
	int err;

	if (IS_ERR(vfd))
		return PTR_ERR(vfd);
	vfd->bus = bus;
	dev_set_drvdata(dev, vfd);

	err = vfd_read_properties(vfd);
	if (err)
		return err;
	err = devm_vfd_switch_on(vfd);
	if (err)
		return err;
	/* The LEDs first, so that they are there when udev announces the display. */
	err = devm_vfd_leds_add(vfd);
	if (err)
		return err;
	err = devm_vfd_chardev_add(vfd);
	if (err)
		return err;
	err = devm_vfd_charlcd_add(vfd);
	if (err)
		return err;
	return devm_vfd_linedisp_add(vfd);
}
EXPORT_SYMBOL_GPL(devm_vfd_add);

/* A reboot leaves the last text lit. A halted board may keep its power, so it is dark. */
void vfd_shutdown(struct device *dev)
{
	struct vfd *vfd = dev_get_drvdata(dev);

	vfd_mark_gone(vfd);
	vfd_worker_flush(vfd);
	vfd_stop(vfd, system_state != SYSTEM_RESTART);
}
EXPORT_SYMBOL_GPL(vfd_shutdown);

static int vfd_suspend(struct device *dev)
{
	vfd_stop(dev_get_drvdata(dev), true);
	return 0;
}

static int vfd_resume(struct device *dev)
{
	vfd_worker_start(dev_get_drvdata(dev));
	return 0;
}

const struct dev_pm_ops vfd_pm_ops = {
	SYSTEM_SLEEP_PM_OPS(vfd_suspend, vfd_resume)
};
EXPORT_SYMBOL_GPL(vfd_pm_ops);

static int __init vfd_init(void)
{
	int err;

	err = vfd_workers_init();
	if (err)
		return err;
	err = alloc_chrdev_region(&vfd_devt, 0, VFD_MINORS, "vfd");
	if (err)
		goto exit_workers;
	err = class_register(&vfd_class);
	if (err)
		goto unregister_region;
	return 0;

unregister_region:
	unregister_chrdev_region(vfd_devt, VFD_MINORS);
exit_workers:
	vfd_workers_exit();
	return err;
}
subsys_initcall(vfd_init);

static void __exit vfd_exit(void)
{
	class_unregister(&vfd_class);
	unregister_chrdev_region(vfd_devt, VFD_MINORS);
	vfd_workers_exit();
	ida_destroy(&vfd_numbers);
}
module_exit(vfd_exit);

MODULE_DESCRIPTION("Vacuum fluorescent display core");
MODULE_LICENSE("GPL");
