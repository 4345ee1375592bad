// SPDX-License-Identifier: GPL-2.0
/* Vacuum fluorescent displays on GPIO lines. */

#include <linux/irqflags.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/property.h>
#include <linux/sched.h>

#include "../wire/pace.h"
#include "../wire/pin.h"
#include "bus.h"

/* A line of text takes about 150 ms at this rate. */
#define VFD_GPIO_MIN_HZ		1000

/**
 * struct vfd_gpio_times - a wire's times, as spans of the pace
 * @period: from one sampling edge to the next
 * @pulse: from a bit's leading edge to its sampling edge
 * @rest: from there to the next bit's leading edge
 * @lead: from a change of data to the leading edge
 * @hold: from the sampling edge to a change of data
 * @select_setup: as in &struct vfd_wire
 * @byte_gap: likewise
 * @select_hold: likewise
 * @select_wait: likewise
 */
struct vfd_gpio_times {
	u32 period, pulse, rest, lead, hold;
	u32 select_setup, byte_gap, select_hold, select_wait;
};

struct vfd_gpio {
	struct vfd_bus bus;
	const struct vfd_wire *wire;
	struct vfd_pin clk, data, cs;
	u32 margin_ns;			/* that clock-frequency adds to each time */
	struct vfd_pace pace;
	struct vfd_gpio_times times;
	u64 sampled;			/* when the last bit was */
	bool level;			/* of the data line */
	bool slow;			/* the times are long enough to sleep through */
	bool one_chip;			/* reading the clock back does so for the data too */
};

static u32 vfd_gpio_period_ns(const struct vfd_gpio *priv)
{
	return priv->wire->clock_period_ns + 2 * priv->margin_ns;
}

static void vfd_gpio_start(struct vfd_gpio *priv)
{
	u32 margin = priv->margin_ns, pulse = priv->wire->clock_pulse_ns + margin;
	u32 setup = priv->wire->data_setup_ns + margin, rest = pulse;
	const struct vfd_wire *wire = priv->wire;
	struct vfd_pace *pace = &priv->pace;

	/* A pulse that has a limit takes half of it at most, and the rest makes up for that. */
	if (wire->clock_high_max_ns && pulse > wire->clock_high_max_ns / 2) {
		pulse = wire->clock_high_max_ns / 2;
		rest = vfd_gpio_period_ns(priv) - pulse;
	}

	vfd_pace_start(pace);
	priv->sampled = 0;
	priv->times = (struct vfd_gpio_times) {
		.period = vfd_pace_span(pace, vfd_gpio_period_ns(priv)),
		.pulse = vfd_pace_span(pace, pulse),
		.rest = vfd_pace_span(pace, rest),
		.lead = setup > pulse ? vfd_pace_span(pace, setup - pulse) : 0,
		.hold = vfd_pace_span(pace, wire->data_hold_ns + margin),
		.select_setup = vfd_pace_span(pace, wire->select_setup_ns + margin),
		.byte_gap = vfd_pace_span(pace, wire->byte_gap_ns + margin),
		.select_hold = vfd_pace_span(pace, wire->select_hold_ns + margin),
		.select_wait = vfd_pace_span(pace, wire->select_wait_ns + margin),
	};
}

static __always_inline void vfd_gpio_wait(struct vfd_gpio *priv, u64 deadline)
{
	if (unlikely(priv->slow))
		vfd_pace_sleep(&priv->pace, deadline);
	vfd_pace_until(&priv->pace, deadline);
}

/* Put @level on the data line once the last bit has been held, and wait for @start. */
static __always_inline void vfd_gpio_prepare(struct vfd_gpio *priv, bool level, u64 start)
{
	u64 held = priv->sampled + priv->times.hold;
	struct vfd_pace *pace = &priv->pace;

	if (level != priv->level) {
		priv->level = level;
		vfd_gpio_wait(priv, held);
		if (priv->one_chip && !priv->times.lead) {
			gpiod_set_value(priv->data.desc, level);
			/* Reading the time again would lengthen the bit. */
			if (start <= held)
				return;
		} else {
			vfd_pin_set(&priv->data, level);
			start = max(start, vfd_pace_now(pace) + priv->times.lead);
		}
	}
	vfd_gpio_wait(priv, start);
}

/* The clock leaves its resting level, and the tube samples as it comes back. */
static __always_inline void vfd_gpio_pulse(struct vfd_gpio *priv, bool rests_high, bool may_sleep)
{
	struct vfd_pace *pace = &priv->pace;
	u64 end;

	vfd_pin_set(&priv->clk, !rests_high);
	end = max(vfd_pace_now(pace) + priv->times.pulse, priv->sampled + priv->times.period);
	if (may_sleep)
		vfd_gpio_wait(priv, end);
	else
		vfd_pace_until(pace, end);
	vfd_pin_set(&priv->clk, rests_high);
	priv->sampled = vfd_pace_now(pace);
}

/* Clock out one byte, not before @start. */
static void vfd_gpio_byte(struct vfd_gpio *priv, u8 byte, u64 start)
{
	const struct vfd_wire *wire = priv->wire;
	bool rests_high = !wire->samples_on_fall;
	unsigned long flags;
	unsigned int bit;

	for (bit = 0; bit < 8; bit++) {
		vfd_gpio_prepare(priv, byte & BIT(wire->lsb_first ? bit : 7 - bit), start);
		if (wire->clock_high_max_ns) {
			/* Nothing else may run, and so stretch the pulse. */
			local_irq_save(flags);
			vfd_gpio_pulse(priv, rests_high, false);
			local_irq_restore(flags);
		} else {
			vfd_gpio_pulse(priv, rests_high, true);
		}
		start = priv->sampled + priv->times.rest;
	}
}

/* The bytes of one low pulse of chip select */
static void vfd_gpio_strobe(struct vfd_gpio *priv, const u8 *bytes, unsigned int len)
{
	struct vfd_pace *pace = &priv->pace;
	u64 start;

	vfd_pin_set(&priv->cs, 1);
	start = vfd_pace_now(pace) + priv->times.select_setup;
	while (len--) {
		vfd_gpio_byte(priv, *bytes++, start);
		start = priv->sampled + priv->times.byte_gap;
		cond_resched();
	}
	vfd_gpio_wait(priv, priv->sampled + priv->times.select_hold);
	vfd_pin_set(&priv->cs, 0);
	vfd_gpio_wait(priv, vfd_pace_now(pace) + priv->times.select_wait);
}

static int vfd_gpio_send_selected(struct vfd_bus *bus, const u8 *bytes, unsigned int len)
{
	struct vfd_gpio *priv = container_of(bus, struct vfd_gpio, bus);
	unsigned int i, strobe = priv->wire->strobe_bytes ?: len;

	vfd_gpio_start(priv);
	for (i = 0; i < len; i += strobe)
		vfd_gpio_strobe(priv, bytes + i, min(strobe, len - i));
	return 0;
}

static int vfd_gpio_send_paused(struct vfd_bus *bus, const u8 *bytes, unsigned int len)
{
	struct vfd_gpio *priv = container_of(bus, struct vfd_gpio, bus);
	u32 pause_ns = vfd_byte_pause_ns(priv->wire, vfd_gpio_period_ns(priv)) + priv->margin_ns;

	vfd_gpio_start(priv);
	while (len--) {
		vfd_gpio_byte(priv, *bytes++, priv->sampled + priv->times.rest);
		vfd_sleep_us(DIV_ROUND_UP(pause_ns, NSEC_PER_USEC));
	}
	return 0;
}

static int vfd_gpio_get(struct device *dev, const char *name, enum gpiod_flags idle,
			struct vfd_pin *pin)
{
	struct gpio_desc *line = devm_gpiod_get(dev, name, idle);

	if (line == ERR_PTR(-ENOENT))
		return dev_err_probe(dev, -ENOENT, "the %s line is missing: add %s-gpios\n",
				     name, name);
	if (IS_ERR(line))
		return dev_err_probe(dev, PTR_ERR(line),
				     "cannot get %s-gpios: check that the line exists and is free\n",
				     name);
	*pin = vfd_pin(line);
	return 0;
}

/* The call that gives a line's chip differs between kernels, so ask the firmware. */
static bool vfd_gpio_on_one_chip(struct device *dev)
{
	struct fwnode_handle *clk = fwnode_find_reference(dev_fwnode(dev), "clk-gpios", 0);
	struct fwnode_handle *data = fwnode_find_reference(dev_fwnode(dev), "data-gpios", 0);
	/* A connector's node only maps lines, perhaps to several chips. */
	bool same = !IS_ERR(clk) && clk == data && fwnode_property_present(clk, "gpio-controller");

	fwnode_handle_put(clk);
	fwnode_handle_put(data);
	return same;
}

static int vfd_gpio_get_lines(struct device *dev, struct vfd_gpio *priv, const char *part)
{
	const struct vfd_wire *wire = priv->wire;
	int err;

	/* Chip select first, so that the tube ignores the clock going to its resting level. */
	if (wire->has_select) {
		err = vfd_gpio_get(dev, "cs", GPIOD_OUT_LOW, &priv->cs);
		if (err)
			return err;
	}
	err = vfd_gpio_get(dev, "clk", wire->samples_on_fall ? GPIOD_OUT_LOW : GPIOD_OUT_HIGH,
			   &priv->clk);
	if (err)
		return err;
	err = vfd_gpio_get(dev, "data", GPIOD_OUT_LOW, &priv->data);
	if (err)
		return err;

	priv->one_chip = !priv->clk.can_sleep && vfd_gpio_on_one_chip(dev);

	if (wire->has_select && !gpiod_is_active_low(priv->cs.desc))
		dev_warn(dev, "cs-gpios is not GPIO_ACTIVE_LOW, which is right only behind an inverter\n");
	if (wire->clock_high_max_ns && priv->clk.can_sleep)
		return dev_err_probe(dev, -EINVAL,
				     "clk-gpios can sleep, but the %s limits its clock pulse to %u us: use a GPIO of the SoC\n",
				     part, wire->clock_high_max_ns / 1000);
	return 0;
}

/* A slow wire blurs every edge, so all times grow by as much as each half of the period. */
static int vfd_gpio_read_speed(struct device *dev, struct vfd_gpio *priv)
{
	u32 hz, period_ns;

	if (device_property_read_u32(dev, "clock-frequency", &hz))
		return 0;
	if (hz < VFD_GPIO_MIN_HZ)
		return dev_err_probe(dev, -EINVAL, "clock-frequency is %u: give at least %u Hz\n",
				     hz, VFD_GPIO_MIN_HZ);

	period_ns = DIV_ROUND_UP_ULL(NSEC_PER_SEC, hz);
	if (period_ns > priv->wire->clock_period_ns)
		priv->margin_ns = DIV_ROUND_UP(period_ns - priv->wire->clock_period_ns, 2);
	priv->slow = priv->margin_ns >= VFD_PACE_SLEEP_NS;
	return 0;
}

static int vfd_gpio_probe(struct platform_device *pdev)
{
	const struct platform_device_id *id = platform_get_device_id(pdev);
	struct device *dev = &pdev->dev;
	const struct vfd_model *model;
	struct vfd_gpio *priv;
	int err;

	model = vfd_match_model(dev, id ? id->name : NULL);
	if (!model)
		return -ENODEV;

	priv = devm_kzalloc(dev, sizeof(*priv), GFP_KERNEL);
	if (!priv)
		return -ENOMEM;
	priv->wire = model->wire;
	priv->bus.send = priv->wire->has_select ? vfd_gpio_send_selected : vfd_gpio_send_paused;

	err = vfd_gpio_read_speed(dev, priv);
	if (err)
		return err;
	err = vfd_gpio_get_lines(dev, priv, model->part);
	if (err)
		return err;
	return devm_vfd_add(dev, model, &priv->bus);
}

static void vfd_gpio_shutdown(struct platform_device *pdev)
{
	vfd_shutdown(&pdev->dev);
}

static const struct of_device_id vfd_gpio_of_match[] = {
#define VFD_TUBE VFD_OF_ID
#include "../tubes.h"
	{ }
};
MODULE_DEVICE_TABLE(of, vfd_gpio_of_match);

static const struct platform_device_id vfd_gpio_ids[] = {
#define VFD_TUBE VFD_NAME_ID
#include "../tubes.h"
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
