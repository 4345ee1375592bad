// SPDX-License-Identifier: GPL-2.0
/* Vacuum fluorescent displays on GPIO lines. */

#include <linux/delay.h>
#include <linux/gpio/consumer.h>
#include <linux/irqflags.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/platform_device.h>

#include "bus.h"
#include "pace.h"

#define VFD_SLEEP_SLACK_US	2

struct vfd_gpio {
	struct vfd_bus bus;
	const struct vfd_timing *timing;
	struct gpio_desc *clk;
	struct gpio_desc *data;
	struct gpio_desc *cs;
	struct vfd_pace pace;
	bool level;			/* of the data line */
};

static void vfd_gpio_set_data(struct vfd_gpio *priv, bool level)
{
	if (level != priv->level)
		gpiod_set_value_cansleep(priv->data, level);
	priv->level = level;
}

/* Clock out one byte, not before @start. Returns the time of its last sampling edge. */
static u64 vfd_gpio_three_wire_byte(struct vfd_gpio *priv, u8 byte, u64 start)
{
	const struct vfd_timing *timing = priv->timing;
	u32 low_ns = max(timing->clock_pulse_ns, timing->data_setup_ns);
	struct vfd_pace *pace = &priv->pace;
	u64 sampled = 0, next_sample = 0;
	unsigned int bit;

	for (bit = 0; bit < 8; bit++) {
		vfd_gpio_set_data(priv, byte & BIT(bit));
		vfd_pace_until(pace, start);
		gpiod_set_value_cansleep(priv->clk, 0);
		vfd_pace_until(pace, max(vfd_pace_stamp(pace) + low_ns, next_sample));
		gpiod_set_value_cansleep(priv->clk, 1);
		sampled = vfd_pace_stamp(pace);

		start = sampled + timing->clock_pulse_ns;
		next_sample = sampled + timing->clock_period_ns;
		vfd_pace_until(pace, sampled + timing->data_hold_ns);
	}
	return sampled;
}

static int vfd_gpio_send_three_wire(struct vfd_bus *bus, const u8 *bytes, unsigned int len)
{
	struct vfd_gpio *priv = container_of(bus, struct vfd_gpio, bus);
	const struct vfd_timing *timing = priv->timing;
	struct vfd_pace *pace = &priv->pace;
	u64 start, sampled = 0;

	vfd_pace_start(pace);
	gpiod_set_value_cansleep(priv->cs, 1);
	start = vfd_pace_stamp(pace) + timing->select_setup_ns;

	while (len--) {
		sampled = vfd_gpio_three_wire_byte(priv, *bytes++, start);
		start = sampled + timing->byte_gap_ns;
	}

	vfd_pace_until(pace, sampled + timing->select_hold_ns);
	gpiod_set_value_cansleep(priv->cs, 0);
	vfd_pace_until(pace, vfd_pace_stamp(pace) + timing->select_wait_ns);
	return 0;
}

/* The clock must not stay high for long, so nothing may run during the pulse. */
static void vfd_gpio_two_wire_bit(struct vfd_gpio *priv, bool level)
{
	u32 pulse_ns = priv->timing->clock_pulse_ns;
	struct vfd_pace *pace = &priv->pace;
	unsigned long flags;

	vfd_gpio_set_data(priv, level);

	local_irq_save(flags);
	gpiod_set_value(priv->clk, 1);
	vfd_pace_until(pace, vfd_pace_stamp(pace) + pulse_ns);
	gpiod_set_value(priv->clk, 0);
	local_irq_restore(flags);

	vfd_pace_until(pace, vfd_pace_stamp(pace) + pulse_ns);
}

/* The two halves of the clock cover the period and the data's setup and hold. */
static int vfd_gpio_send_two_wire(struct vfd_bus *bus, const u8 *bytes, unsigned int len)
{
	struct vfd_gpio *priv = container_of(bus, struct vfd_gpio, bus);
	u32 pause_ns = vfd_byte_pause_ns(priv->timing) - priv->timing->clock_pulse_ns;
	u32 pause_us = DIV_ROUND_UP(pause_ns, NSEC_PER_USEC);
	int bit;

	vfd_pace_start(&priv->pace);
	for (; len--; bytes++) {
		for (bit = 7; bit >= 0; bit--)
			vfd_gpio_two_wire_bit(priv, *bytes & BIT(bit));
		usleep_range(pause_us, pause_us + VFD_SLEEP_SLACK_US);
	}
	return 0;
}

static int vfd_gpio_get(struct device *dev, const char *name, enum gpiod_flags idle,
			struct gpio_desc **line)
{
	*line = devm_gpiod_get(dev, name, idle);
	if (*line == ERR_PTR(-ENOENT))
		return dev_err_probe(dev, -ENOENT, "the %s line is missing: add %s-gpios\n",
				     name, name);
	if (IS_ERR(*line))
		return dev_err_probe(dev, PTR_ERR(*line),
				     "cannot get %s-gpios: check that the line exists and is free\n",
				     name);
	return 0;
}

static int vfd_gpio_probe(struct platform_device *pdev)
{
	const struct platform_device_id *id = platform_get_device_id(pdev);
	struct device *dev = &pdev->dev;
	const struct vfd_model *model;
	struct vfd_gpio *priv;
	bool three_wire;
	int err;

	model = vfd_match_model(dev, id ? id->name : NULL);
	if (!model)
		return -ENODEV;

	priv = devm_kzalloc(dev, sizeof(*priv), GFP_KERNEL);
	if (!priv)
		return -ENOMEM;
	priv->timing = &model->controller->timing;
	three_wire = priv->timing->three_wire;
	priv->bus.send = three_wire ? vfd_gpio_send_three_wire : vfd_gpio_send_two_wire;

	/* Chip select first, so that the tube ignores the clock going to its idle level. */
	if (three_wire) {
		err = vfd_gpio_get(dev, "cs", GPIOD_OUT_LOW, &priv->cs);
		if (err)
			return err;
	}
	err = vfd_gpio_get(dev, "clk", three_wire ? GPIOD_OUT_HIGH : GPIOD_OUT_LOW, &priv->clk);
	if (err)
		return err;
	err = vfd_gpio_get(dev, "data", GPIOD_OUT_LOW, &priv->data);
	if (err)
		return err;

	if (three_wire && !gpiod_is_active_low(priv->cs))
		dev_warn(dev, "cs-gpios is not GPIO_ACTIVE_LOW, which is right only behind an inverter\n");
	if (priv->timing->clock_high_max_ns && gpiod_cansleep(priv->clk))
		return dev_err_probe(dev, -EINVAL,
				     "clk-gpios can sleep, but the %s limits its clock pulse to %u us: use a GPIO of the SoC\n",
				     model->part, priv->timing->clock_high_max_ns / 1000);

	return devm_vfd_add(dev, model, &priv->bus);
}

static void vfd_gpio_shutdown(struct platform_device *pdev)
{
	vfd_shutdown(&pdev->dev);
}

static const struct of_device_id vfd_gpio_of_match[] = {
#define VFD_ID VFD_OF_ID
#include "ids.h"
	{ }
};
MODULE_DEVICE_TABLE(of, vfd_gpio_of_match);

static const struct platform_device_id vfd_gpio_ids[] = {
#define VFD_ID VFD_NAME_ID
#include "ids.h"
	{ }
};
MODULE_DEVICE_TABLE(platform, vfd_gpio_ids);

static struct platform_driver vfd_gpio_driver = {
	.driver = {
		.name = "vfd-gpio",
		.of_match_table = vfd_gpio_of_match,
		.pm = pm_sleep_ptr(&vfd_pm_ops),
	},
	.id_table = vfd_gpio_ids,
	.probe = vfd_gpio_probe,
	.shutdown = vfd_gpio_shutdown,
};
module_platform_driver(vfd_gpio_driver);

MODULE_DESCRIPTION("Vacuum fluorescent displays on GPIO lines");
MODULE_LICENSE("GPL");
