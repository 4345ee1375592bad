// SPDX-License-Identifier: GPL-2.0
/* Supplies and reset. Logic power comes on first and goes off last. */

#include <linux/property.h>
#include <linux/regulator/consumer.h>

#include "vfd.h"
#include "wire/pace.h"

#define VFD_VDD_OFF_US		5000	/* the PT6302's tPOF */
/* A common module's VH capacitor takes 0.3 s to drain. */
#define VFD_OFF_DELAY_US	500000
#define VFD_OFF_DELAY_MAX_US	10000000
/* For the resistor and capacitor that the datasheets put on reset, which take up to 3.5 ms */
#define VFD_RESET_FALL_US	2000
#define VFD_RESET_RISE_US	5000

static const char * const vfd_supply_names[VFD_SUPPLIES] = {
	[VFD_VDD] = "vdd",
	[VFD_FILAMENT] = "filament",
	[VFD_VH] = "vh",
};

/* Probe would wait for such a regulator for ever, and without a word. */
static bool vfd_supply_is_disabled(struct device *dev, const char *property)
{
	struct fwnode_handle *node = fwnode_find_reference(dev_fwnode(dev), property, 0);
	bool disabled;

	if (IS_ERR_OR_NULL(node))
		return false;
	disabled = !fwnode_device_is_available(node);
	fwnode_handle_put(node);
	return disabled;
}

/* A supply that the board names must exist: the tube would get the others out of order. */
static int vfd_get_supply(struct device *dev, const char *name, struct regulator **supply)
{
	struct regulator *found = devm_regulator_get_optional(dev, name);
	char property[sizeof("filament-supply")];

	if (!IS_ERR(found)) {
		*supply = found;
		return 0;
	}

	snprintf(property, sizeof(property), "%s-supply", name);
	if (vfd_supply_is_disabled(dev, property))
		return dev_err_probe(dev, -EINVAL,
				     "%s names a regulator that is disabled: set its status to \"okay\"\n",
				     property);
	if (found != ERR_PTR(-ENODEV))
		return dev_err_probe(dev, PTR_ERR(found), "cannot get %s: check its regulator\n",
				     property);
	if (!device_property_present(dev, property))
		return 0;
	if (!IS_ENABLED(CONFIG_REGULATOR))
		return dev_err_probe(dev, -EINVAL, "%s needs a kernel with CONFIG_REGULATOR\n",
				     property);
	return dev_err_probe(dev, -EINVAL,
			     "%s names a regulator that is not in the device tree: correct it, or install this version's overlays\n",
			     property);
}

int vfd_power_get(struct vfd *vfd)
{
	struct vfd_power *power = &vfd->power;
	struct device *dev = vfd->dev.parent;
	struct gpio_desc *reset;
	unsigned int i;
	int err;

	power->off_delay_us = VFD_OFF_DELAY_US;
	device_property_read_u32(dev, "power-off-delay-us", &power->off_delay_us);
	if (power->off_delay_us > VFD_OFF_DELAY_MAX_US)
		return dev_err_probe(dev, -EINVAL, "power-off-delay-us is %u: give at most %u\n",
				     power->off_delay_us, VFD_OFF_DELAY_MAX_US);

	for (i = 0; i < VFD_SUPPLIES; i++) {
		err = vfd_get_supply(dev, vfd_supply_names[i], &power->supplies[i]);
		if (err)
			return err;
	}

	reset = devm_gpiod_get_optional(dev, "reset", GPIOD_OUT_HIGH);
	if (IS_ERR(reset))
		return dev_err_probe(dev, PTR_ERR(reset),
				     "cannot get reset-gpios: check that the line exists and is free\n");
	power->reset = vfd_pin(reset);
	if (!reset && vfd->bus->stray_edge)
		dev_warn(dev,
			 "the %s has no chip select, and may misread everything on this controller: add reset-gpios\n",
			 vfd->model.part);
	return 0;
}

/* Without a reset line, sending everything again is all that can be done. */
void vfd_reset(struct vfd *vfd)
{
	const struct vfd_pin *reset = &vfd->power.reset;
	const struct vfd_wire *wire = vfd->model.wire;

	vfd->needs_reset = false;
	vfd->tube.known = reset->desc ? VFD_KNOWN_RESET : VFD_KNOWN_NOTHING;

	/* The waits also serve a board's own power-on reset circuit. */
	vfd_pin_set(reset, 1);
	vfd_sleep_us(VFD_RESET_FALL_US + wire->reset_pulse_us);
	vfd_pin_set(reset, 0);
	vfd_sleep_us(VFD_RESET_RISE_US + wire->reset_wait_us);
}

/* Let the clock make its stray edge now, where the reset that follows undoes it. */
static void vfd_settle_clock(struct vfd *vfd)
{
	static const u8 zero;

	if (!vfd->bus->stray_edge || !vfd->power.reset.desc)
		return;
	vfd_pin_set(&vfd->power.reset, 1);
	vfd_sleep_us(VFD_RESET_FALL_US);
	/* A lasting error comes again with the first frame, whose retry begins with a reset. */
	vfd->bus->send(vfd->bus, &zero, 1);
}

/* With @hold_reset, the reset line does not go on feeding a chip that has lost its power. */
static void vfd_supplies_off(struct vfd *vfd, bool hold_reset)
{
	struct vfd_power *power = &vfd->power;
	bool draining = false;

	while (power->on) {
		enum vfd_supply which = --power->on;
		struct regulator *supply = power->supplies[which];

		if (!supply)
			continue;
		if (which == VFD_VDD && draining)
			vfd_sleep_us(power->off_delay_us);
		if (which == VFD_VDD && hold_reset)
			vfd_pin_set(&power->reset, 1);

		regulator_disable(supply);

		/* One that has no switch, or that another device still uses, stays on. */
		if (which == VFD_VH)
			draining = regulator_is_enabled(supply) <= 0;
		if (which == VFD_VDD)
			vfd_sleep_us(max_t(u32, VFD_VDD_OFF_US, vfd->model.wire->power_off_us));
	}
}

/* The tube is dark before it gets the voltages that could light undefined RAM. */
int vfd_power_on(struct vfd *vfd)
{
	struct vfd_power *power = &vfd->power;

	while (power->on < VFD_SUPPLIES) {
		struct regulator *supply = power->supplies[power->on];
		int err = supply ? regulator_enable(supply) : 0;

		if (err) {
			vfd_supplies_off(vfd, true);
			return err;
		}
		if (power->on++ != VFD_VDD)
			continue;

		vfd_settle_clock(vfd);
		vfd_reset(vfd);
		vfd_sleep_us(vfd->model.wire->power_wait_us);
		/* A bus error here comes again with the first frame, which is retried. */
		if (!power->reset.desc)
			vfd_tube_darken(&vfd->tube);
	}
	return 0;
}

void vfd_power_off(struct vfd *vfd)
{
	if (!vfd->power.on)
		return;

	/* Reset darkens a tube that a broken bus or a broken byte cuts off. */
	if (vfd->needs_reset)
		vfd_reset(vfd);
	if (vfd_tube_darken(&vfd->tube))
		vfd_reset(vfd);
	vfd_supplies_off(vfd, true);
}

/*
 * Switch the supplies off in order, but leave the tube as it is: one whose
 * supplies have no switches keeps its text. vfd_power_off() then does nothing.
 */
void vfd_power_release(struct vfd *vfd)
{
	vfd_supplies_off(vfd, false);
}
