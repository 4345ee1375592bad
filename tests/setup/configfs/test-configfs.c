// SPDX-License-Identifier: GPL-2.0
/*
 * Gives a mainline kernel the interface by which Raspberry Pi's loads overlays. In
 * /sys/kernel/config/device-tree/overlays, a new folder has the files "dtbo" and
 * "status", and removing the folder removes its overlay.
 */
#include <linux/configfs.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/sizes.h>
#include <linux/slab.h>
#include <linux/string.h>

struct folder {
	struct config_item item;
	void *blob;
	size_t len;
	int id;
};

static struct folder *to_folder(struct config_item *item)
{
	return container_of(item, struct folder, item);
}

static ssize_t folder_status_show(struct config_item *item, char *page)
{
	return sprintf(page, "%sapplied\n", to_folder(item)->id ? "" : "un");
}

static ssize_t folder_dtbo_read(struct config_item *item, void *data, size_t room)
{
	struct folder *folder = to_folder(item);

	if (data)
		memcpy(data, folder->blob, min(room, folder->len));
	return folder->len;
}

static ssize_t folder_dtbo_write(struct config_item *item, const void *data, size_t len)
{
	struct folder *folder = to_folder(item);
	int err;

	if (folder->blob)
		return -EPERM;
	folder->blob = kmemdup(data, len, GFP_KERNEL);
	if (!folder->blob)
		return -ENOMEM;
	folder->len = len;

	err = of_overlay_fdt_apply(folder->blob, len, &folder->id, NULL);
	if (err)
		of_overlay_remove(&folder->id);
	return err ?: len;
}

static void folder_release(struct config_item *item)
{
	struct folder *folder = to_folder(item);

	WARN_ON(of_overlay_remove(&folder->id));
	kfree(folder->blob);
	kfree(folder);
}

CONFIGFS_ATTR_RO(folder_, status);
CONFIGFS_BIN_ATTR(folder_, dtbo, NULL, SZ_1M);

static struct configfs_attribute *folder_attrs[] = { &folder_attr_status, NULL };
static struct configfs_bin_attribute *folder_bin_attrs[] = { &folder_attr_dtbo, NULL };
static struct configfs_item_operations folder_ops = { .release = folder_release };

static const struct config_item_type folder_type = {
	.ct_owner = THIS_MODULE,
	.ct_item_ops = &folder_ops,
	.ct_attrs = folder_attrs,
	.ct_bin_attrs = folder_bin_attrs,
};

static struct config_item *make_folder(struct config_group *group, const char *name)
{
	struct folder *folder = kzalloc(sizeof(*folder), GFP_KERNEL);

	if (!folder)
		return ERR_PTR(-ENOMEM);
	config_item_init_type_name(&folder->item, name, &folder_type);
	return &folder->item;
}

static struct configfs_group_operations overlays_ops = { .make_item = make_folder };

static const struct config_item_type overlays_type = {
	.ct_owner = THIS_MODULE,
	.ct_group_ops = &overlays_ops,
};

static const struct config_item_type top_type = { .ct_owner = THIS_MODULE };
static struct configfs_subsystem top;
static struct config_group overlays;

static int __init test_configfs_init(void)
{
	mutex_init(&top.su_mutex);
	config_group_init_type_name(&top.su_group, "device-tree", &top_type);
	config_group_init_type_name(&overlays, "overlays", &overlays_type);
	configfs_add_default_group(&overlays, &top.su_group);
	return configfs_register_subsystem(&top);
}
module_init(test_configfs_init);

MODULE_DESCRIPTION("Overlays through configfs, for the vfd tests");
MODULE_LICENSE("GPL");
