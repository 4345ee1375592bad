// SPDX-License-Identifier: GPL-2.0
/* /sys/class/vfd/vfdN; see Documentation/ABI/testing/sysfs-class-vfd. */

#include <linux/kstrtox.h>
#include <linux/sysfs.h>

#include "ui.h"

/* sysfs gives a page, and takes all but one byte of it back. Each row keeps its newline. */
static ssize_t message_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct vfd *vfd = to_vfd(dev);
	unsigned int row, rows = vfd->model.rows;
	size_t len = 0;
	int err;

	err = vfd_lock(vfd);
	if (err)
		return err;
	for (row = 0; row < rows; row++) {
		len += vfd_line_encode(&vfd->state.rows[row].content.line, vfd->model.rom,
				       buf + len, PAGE_SIZE - 1 - len - (rows - row));
		buf[len++] = '\n';
	}
	vfd_unlock(vfd);
	return len;
}

static ssize_t message_store(struct device *dev, struct device_attribute *attr, const char *buf,
			     size_t count)
{
	/* sysfs cuts a longer write to a page, and the rest would replace its start. */
	if (count >= PAGE_SIZE && buf[count - 1] != '\n')
		return -EMSGSIZE;
	return vfd_set_message(to_vfd(dev), buf, count) ?: count;
}
static DEVICE_ATTR_RW(message);

/* A number in the state, from 0 to @max; without one, to the tube's brightest step. */
struct vfd_setting_attr {
	struct device_attribute attr;
	u32 max;
};

static struct vfd_setting_attr vfd_settings[VFD_SETTINGS];

static enum vfd_setting setting_of(struct device_attribute *attr)
{
	return container_of(attr, struct vfd_setting_attr, attr) - vfd_settings;
}

static ssize_t setting_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", READ_ONCE(to_vfd(dev)->state.settings[setting_of(attr)]));
}

static ssize_t setting_store(struct device *dev, struct device_attribute *attr, const char *buf,
			     size_t count)
{
	enum vfd_setting setting = setting_of(attr);
	struct vfd *vfd = to_vfd(dev);
	u32 value, max = vfd_settings[setting].max ?: vfd->model.max_brightness;

	if (kstrtou32(buf, 10, &value) || value > max)
		return -EINVAL;
	if (vfd_lock(vfd))
		return -ENODEV;
	vfd_state_set(&vfd->state, setting, value);
	vfd_unlock(vfd);
	return count;
}

#define SETTING(name)	__ATTR(name, 0644, setting_show, setting_store)

static struct vfd_setting_attr vfd_settings[VFD_SETTINGS] = {
	[VFD_SCROLL_STEP_MS]	= { SETTING(scroll_step_ms), U32_MAX },
	[VFD_SCROLL_PAUSE_MS]	= { SETTING(scroll_pause_ms), U32_MAX },
	[VFD_SCROLL_PASSES]	= { SETTING(scroll_passes), U32_MAX },
	[VFD_SCROLL_GAP]	= { SETTING(scroll_gap), U8_MAX },
	[VFD_IDLE_MS]		= { SETTING(idle_ms), U32_MAX },
	[VFD_IDLE_BRIGHTNESS]	= { SETTING(idle_brightness) },
	[VFD_REFRESH_MS]	= { SETTING(refresh_ms), U32_MAX },
	[VFD_ENABLE]		= { SETTING(enable), 1 },
	[VFD_LAMP_TEST]		= { SETTING(lamp_test), 1 },
};

/* Only a frame knows whether a line fits, so this waits for one of the last write. */
static ssize_t scrolling_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct vfd *vfd = to_vfd(dev);
	bool moves;
	int err;

	err = vfd_wait_shown(vfd) ?: vfd_lock(vfd);
	if (err)
		return err;
	moves = vfd_scene_moves(&vfd->scene);
	vfd_unlock(vfd);
	return sysfs_emit(buf, "%d\n", moves);
}
static DEVICE_ATTR_RO(scrolling);

static ssize_t brightness_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%d\n", atomic_read(&to_vfd(dev)->brightness));
}

static ssize_t brightness_store(struct device *dev, struct device_attribute *attr,
				const char *buf, size_t count)
{
	struct vfd *vfd = to_vfd(dev);
	u32 brightness;
	int err;

	if (kstrtou32(buf, 10, &brightness))
		return -EINVAL;
	mutex_lock(&vfd->lock);
	err = vfd_set_brightness(vfd, brightness);
	mutex_unlock(&vfd->lock);
	return err ?: count;
}
static DEVICE_ATTR_RW(brightness);

static ssize_t emit_icons(const struct vfd_model *model, u64 icons, char *buf)
{
	unsigned int i;
	int len = 0;

	for (i = 0; i < model->num_icons; i++)
		if (icons & BIT_ULL(i))
			len += sysfs_emit_at(buf, len, "%s%s", len ? " " : "",
					     model->icons[i].name);
	return len + sysfs_emit_at(buf, len, "\n");
}

static ssize_t icons_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct vfd *vfd = to_vfd(dev);

	return emit_icons(&vfd->model, atomic64_read(&vfd->icons), buf);
}

static ssize_t icons_store(struct device *dev, struct device_attribute *attr, const char *buf,
			   size_t count)
{
	struct vfd *vfd = to_vfd(dev);
	struct vfd_icons icons;

	if (count >= PAGE_SIZE || vfd_icons_parse(&vfd->model, buf, count, &icons))
		return -EINVAL;
	vfd_set_icons(vfd, icons.mask, icons.lit);
	return count;
}
static DEVICE_ATTR_RW(icons);

static ssize_t available_icons_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return emit_icons(&to_vfd(dev)->model, U64_MAX, buf);
}
static DEVICE_ATTR_RO(available_icons);

static ssize_t num_chars_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", to_vfd(dev)->model.cells);
}
static DEVICE_ATTR_RO(num_chars);

static ssize_t num_rows_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", to_vfd(dev)->model.rows);
}
static DEVICE_ATTR_RO(num_rows);

static ssize_t max_brightness_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", to_vfd(dev)->model.max_brightness);
}
static DEVICE_ATTR_RO(max_brightness);

static ssize_t model_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%s\n", to_vfd(dev)->model.part);
}
static DEVICE_ATTR_RO(model);

static struct attribute *vfd_attrs[] = {
	&dev_attr_message.attr,
	&vfd_settings[VFD_SCROLL_STEP_MS].attr.attr,
	&vfd_settings[VFD_SCROLL_PAUSE_MS].attr.attr,
	&vfd_settings[VFD_SCROLL_PASSES].attr.attr,
	&vfd_settings[VFD_SCROLL_GAP].attr.attr,
	&dev_attr_scrolling.attr,
	&vfd_settings[VFD_IDLE_MS].attr.attr,
	&vfd_settings[VFD_IDLE_BRIGHTNESS].attr.attr,
	&vfd_settings[VFD_REFRESH_MS].attr.attr,
	&vfd_settings[VFD_ENABLE].attr.attr,
	&vfd_settings[VFD_LAMP_TEST].attr.attr,
	&dev_attr_brightness.attr,
	&dev_attr_icons.attr,
	&dev_attr_available_icons.attr,
	&dev_attr_num_chars.attr,
	&dev_attr_num_rows.attr,
	&dev_attr_max_brightness.attr,
	&dev_attr_model.attr,
	NULL
};

static umode_t vfd_attr_is_visible(struct kobject *kobj, struct attribute *attr, int n)
{
	bool of_icons = attr == &dev_attr_icons.attr || attr == &dev_attr_available_icons.attr;

	return of_icons && !to_vfd(kobj_to_dev(kobj))->model.num_icons ? 0 : attr->mode;
}

static const struct attribute_group vfd_group = {
	.attrs = vfd_attrs,
	.is_visible = vfd_attr_is_visible,
};

const struct attribute_group *vfd_groups[] = { &vfd_group, NULL };

static void vfd_sysfs_unwatch(void *data)
{
	struct vfd *vfd = data;

	mutex_lock(&vfd->lock);
	sysfs_put(vfd->scrolling);
	vfd->scrolling = NULL;
	mutex_unlock(&vfd->lock);
}

/* Let the worker wake those who poll "scrolling". It runs on while the attributes go. */
int devm_vfd_sysfs_watch(struct vfd *vfd)
{
	struct kernfs_node *node = sysfs_get_dirent(vfd->dev.kobj.sd, "scrolling");

	mutex_lock(&vfd->lock);
	vfd->scrolling = node;
	mutex_unlock(&vfd->lock);
	return devm_add_action_or_reset(vfd->dev.parent, vfd_sysfs_unwatch, vfd);
}
