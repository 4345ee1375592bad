// SPDX-License-Identifier: GPL-2.0
/* Vacuum fluorescent displays: a display's life, from probe to removal. */

#include <linux/fs.h>
#include <linux/kernel.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/of_device.h>
#include <linux/slab.h>
#include <linux/xarray.h>

#include "ui/ui.h"

#define VFD_MINORS	256

static int vfd_major;

/* By number. A display has its number from the start, and its entry once it can be opened. */
static DEFINE_XARRAY_ALLOC(vfd_displays);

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

/* The display with this number, or NULL. The caller puts its device. */
struct vfd *vfd_get(unsigned int number)
{
	struct vfd *vfd;

	xa_lock(&vfd_displays);
	vfd = xa_load(&vfd_displays, number);
	if (vfd)
		get_device(&vfd->dev);
	xa_unlock(&vfd_displays);
	return vfd;
}

static void vfd_free(struct vfd *vfd)
{
	vfd_scene_free(&vfd->scene);
	vfd_state_free(&vfd->state);
	kfree(vfd);
}

static void vfd_release(struct device *dev)
{
	struct vfd *vfd = to_vfd(dev);

	/* An interface on its way out may have woken the stopped worker. */
	vfd_worker_stop(vfd);
	vfd_free(vfd);
}

static void vfd_put(void *data)
{
	struct vfd *vfd = data;

	/* Not at the release: a stale open file must not rename the rebound display. */
	xa_erase(&vfd_displays, vfd_number(vfd));
	put_device(&vfd->dev);
}

static struct vfd *devm_vfd_alloc(struct device *parent, const struct vfd_model *model)
{
	struct vfd *vfd;
	u32 number;
	int err;

	vfd = kzalloc(sizeof(*vfd), GFP_KERNEL);
	if (!vfd)
		return ERR_PTR(-ENOMEM);

	vfd->model = *model;
	err = vfd_state_init(&vfd->state, &vfd->model) ?:
	      vfd_scene_init(&vfd->scene, &vfd->state, HZ) ?:
	      xa_alloc(&vfd_displays, &number, NULL, XA_LIMIT(0, VFD_MINORS - 1), GFP_KERNEL);
	if (err) {
		vfd_free(vfd);
		return ERR_PTR(err);
	}

	mutex_init(&vfd->lock);
	vfd_worker_init(vfd);

	device_initialize(&vfd->dev);
	vfd->dev.class = &vfd_class;
	vfd->dev.parent = parent;
	vfd->dev.devt = MKDEV(vfd_major, number);
	vfd->dev.release = vfd_release;

	err = devm_add_action_or_reset(parent, vfd_put, vfd);
	if (!err)
		err = dev_set_name(&vfd->dev, "vfd%u", number);
	return err ? ERR_PTR(err) : vfd;
}

static void vfd_device_del(void *dev)
{
	device_del(dev);
}

/* Add the device node and the class device with its attributes. */
static int devm_vfd_device_add(struct vfd *vfd)
{
	int err;

	err = xa_err(xa_store(&vfd_displays, vfd_number(vfd), vfd, GFP_KERNEL)) ?:
	      device_add(&vfd->dev);
	if (err)
		return err;
	return devm_add_action_or_reset(vfd->dev.parent, vfd_device_del, &vfd->dev);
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
	struct vfd_model fitted = *model;
	struct vfd *vfd;
	int err;

	err = vfd_read_glass(dev, &fitted);
	if (err)
		return err;
	vfd = devm_vfd_alloc(dev, &fitted);
	if (IS_ERR(vfd))
		return PTR_ERR(vfd);
	vfd->bus = bus;
	dev_set_drvdata(dev, vfd);

	err = vfd_read_start(vfd);
	if (err)
		return err;
	err = devm_vfd_switch_on(vfd);
	if (err)
		return err;
	/* The LEDs first, so that they are there when udev announces the display. */
	err = devm_vfd_leds_add(vfd);
	if (err)
		return err;
	err = devm_vfd_device_add(vfd);
	if (err)
		return err;
	err = devm_vfd_sysfs_watch(vfd);
	if (err)
		return err;
	err = devm_vfd_charlcd_add(vfd);
	if (err)
		return err;
	return devm_vfd_linedisp_add(vfd);
}
EXPORT_SYMBOL_GPL(devm_vfd_add);

static int __init vfd_init(void)
{
	int err;

	err = vfd_workers_init();
	if (err)
		return err;
	vfd_major = __register_chrdev(0, 0, VFD_MINORS, "vfd", &vfd_fops);
	if (vfd_major < 0) {
		err = vfd_major;
		goto exit_workers;
	}
	err = class_register(&vfd_class);
	if (err)
		goto unregister_region;
	return 0;

unregister_region:
	__unregister_chrdev(vfd_major, 0, VFD_MINORS, "vfd");
exit_workers:
	vfd_workers_exit();
	return err;
}
subsys_initcall(vfd_init);

static void __exit vfd_exit(void)
{
	class_unregister(&vfd_class);
	__unregister_chrdev(vfd_major, 0, VFD_MINORS, "vfd");
	vfd_workers_exit();
}
module_exit(vfd_exit);

MODULE_DESCRIPTION("Vacuum fluorescent display core");
MODULE_LICENSE("GPL");
