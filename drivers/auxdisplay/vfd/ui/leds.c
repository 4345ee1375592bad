// SPDX-License-Identifier: GPL-2.0
/* The brightness and each icon as LEDs. Triggers call in from atomic context. */

#include <linux/leds.h>

#include "ui.h"

struct vfd_led {
	struct led_classdev cdev;
	struct vfd *vfd;
	u64 icon;			/* its bit, or 0 for the brightness */
	char name[24];
};

static void vfd_led_set(struct led_classdev *cdev, enum led_brightness value)
{
	struct vfd_led *led = container_of(cdev, struct vfd_led, cdev);

	if (led->icon) {
		vfd_set_icons(led->vfd, led->icon, value ? led->icon : 0);
		return;
	}
	vfd_store_brightness(led->vfd, min_t(unsigned int, value, cdev->max_brightness));
	if (value)
		cdev->blink_brightness = value;
}

static enum led_brightness vfd_led_get(struct led_classdev *cdev)
{
	struct vfd_led *led = container_of(cdev, struct vfd_led, cdev);

	if (led->icon)
		return !!(atomic64_read(&led->vfd->icons) & led->icon);
	return atomic_read(&led->vfd->brightness);
}

/* Triggers blink at the level that the LED core remembers, so tell it of the others' changes. */
void vfd_leds_follow(struct vfd *vfd)
{
	int brightness = atomic_read(&vfd->brightness);

	lockdep_assert_held(&vfd->lock);
	if (!vfd->led)
		return;
	vfd->led->brightness = brightness;
	if (brightness)
		vfd->led->blink_brightness = brightness;
}

static void vfd_leds_link(struct vfd *vfd, struct led_classdev *cdev)
{
	mutex_lock(&vfd->lock);
	vfd->led = cdev;
	vfd_leds_follow(vfd);
	mutex_unlock(&vfd->lock);
}

static void vfd_leds_unlink(void *vfd)
{
	vfd_leds_link(vfd, NULL);
}

/* Add the LED of an icon, or of the brightness if @icon is negative. */
static int devm_vfd_led_add(struct vfd *vfd, int icon)
{
	struct device *dev = vfd->dev.parent;
	struct vfd_led *led;
	int err;

	led = devm_kzalloc(dev, sizeof(*led), GFP_KERNEL);
	if (!led)
		return -ENOMEM;

	if (icon < 0) {
		led->cdev.name = dev_name(&vfd->dev);
		led->cdev.max_brightness = vfd->model.max_brightness;
	} else {
		scnprintf(led->name, sizeof(led->name), "%s::%s", dev_name(&vfd->dev),
			  vfd->model.icons[icon].name);
		led->cdev.name = led->name;
		led->cdev.max_brightness = 1;
		led->icon = BIT_ULL(icon);
	}
	led->vfd = vfd;
	led->cdev.brightness_set = vfd_led_set;
	led->cdev.brightness_get = vfd_led_get;
	led->cdev.flags = LED_RETAIN_AT_SHUTDOWN;
	err = devm_led_classdev_register(dev, &led->cdev);
	if (err || icon >= 0)
		return err;

	vfd_leds_link(vfd, &led->cdev);
	return devm_add_action_or_reset(dev, vfd_leds_unlink, vfd);
}

int devm_vfd_leds_add(struct vfd *vfd)
{
	int icon, err = 0;

	for (icon = -1; icon < vfd->model.num_icons && !err; icon++)
		err = devm_vfd_led_add(vfd, icon);
	return err;
}
