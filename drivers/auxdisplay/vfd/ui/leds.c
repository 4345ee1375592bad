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

	if (led->icon)
		vfd_set_icons(led->vfd, led->icon, value ? led->icon : 0);
	else
		vfd_set_brightness(led->vfd, value);
}

static enum led_brightness vfd_led_get(struct led_classdev *cdev)
{
	struct vfd_led *led = container_of(cdev, struct vfd_led, cdev);

	if (led->icon)
		return !!(atomic64_read(&led->vfd->icons) & led->icon);
	return atomic_read(&led->vfd->brightness);
}

/* Add the LED of an icon, or of the brightness if @icon is negative. */
static int devm_vfd_led_add(struct vfd *vfd, int icon)
{
	struct device *dev = vfd->dev.parent;
	struct vfd_led *led;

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
	return devm_led_classdev_register(dev, &led->cdev);
}

int devm_vfd_leds_add(struct vfd *vfd)
{
	int icon, err = 0;

	for (icon = -1; icon < vfd->model.num_icons && !err; icon++)
		err = devm_vfd_led_add(vfd, icon);
	return err;
}
