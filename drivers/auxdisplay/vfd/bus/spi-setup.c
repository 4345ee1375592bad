// SPDX-License-Identifier: GPL-2.0
/*
 * The mode, the clock rate and the chip select's delays for a tube on an SPI
 * controller. Documentation/development/hosts.md describes the controllers.
 */

#include <linux/gpio/consumer.h>
#include <linux/ktime.h>
#include <linux/property.h>

#include "../compat.h"
#include "spi-setup.h"

/* The SPI core sleeps through a longer delay, which a coarse clock can cut short. */
#define VFD_SPI_DELAY_MAX_NS	10000
/* A GPIO line that takes this long to read is behind a link, which may take that long to wake. */
#define VFD_SPI_LINK_READ_NS	1000
#define VFD_SPI_LINK_WAKE_NS	9000
/* An idle Raspberry Pi 3 or 4 clocks at as little as this share of the rate that was asked. */
#define VFD_SPI_IDLE_PERCENT	40

static bool vfd_spi_controller_is(const struct spi_device *spi, const char *compatible)
{
	return device_property_match_string(&spi->controller->dev, "compatible", compatible) >= 0;
}

/*
 * Nothing in the SPI core says whether the clock is at its resting level by the time
 * that chip select falls. These are the controllers of which it is known.
 */
static bool vfd_spi_polarity_is_early(const struct spi_device *spi)
{
	return vfd_spi_controller_is(spi, "brcm,bcm2835-spi");
}

static bool vfd_spi_polarity_is_late(const struct spi_device *spi)
{
	return vfd_spi_controller_is(spi, "snps,dw-apb-ssi") ||
	       vfd_spi_controller_is(spi, "spi-gpio");
}

/* Tegra's has the polarity right in time for a message's first strobe, and for no other. */
static bool vfd_spi_polarity_lapses(const struct spi_device *spi)
{
	return vfd_spi_controller_is(spi, "nvidia,tegra114-spi") ||
	       vfd_spi_controller_is(spi, "nvidia,tegra124-spi") ||
	       vfd_spi_controller_is(spi, "nvidia,tegra210-spi");
}

/* The SPI core keeps every delay. A driver that runs whole messages itself may keep none. */
static bool vfd_spi_keeps_delays(const struct spi_device *spi)
{
	return spi->controller->transfer_one;
}

/* Not from &spi_device.mode, which an earlier probe has changed. */
static u32 vfd_spi_stated_mode(struct spi_device *spi)
{
	return (device_property_present(&spi->dev, "spi-cpol") ? SPI_CPOL : 0) |
	       (device_property_present(&spi->dev, "spi-cpha") ? SPI_CPHA : 0);
}

/*
 * The datasheets draw a clock that is sampled as it rises resting high: mode 3. If
 * it only gets there after select has fallen, the tube counts that as a bit. In
 * mode 0 the same edges sample, and a late fall to the resting level does no harm.
 */
static u32 vfd_spi_mode_0_or_3(struct spi_device *spi)
{
	if (SPI_MODE_3 & ~spi->controller->mode_bits)
		return SPI_MODE_0;
	if (vfd_spi_polarity_is_early(spi))
		return SPI_MODE_3;
	if (vfd_spi_stated_mode(spi) != SPI_MODE_3)
		return SPI_MODE_0;

	if (vfd_spi_polarity_is_late(spi)) {
		dev_warn(&spi->dev,
			 "this controller sets the clock's polarity too late for mode 3, so the driver will use mode 0: drop spi-cpol and spi-cpha\n");
		return SPI_MODE_0;
	}
	dev_info(&spi->dev,
		 "using SPI mode 3 as stated: if the display stays dark, drop spi-cpol and spi-cpha\n");
	return SPI_MODE_3;
}

static int vfd_spi_choose_mode(struct spi_device *spi, const struct vfd_model *model)
{
	u32 mode, stated = vfd_spi_stated_mode(spi);

	if (model->wire->samples_on_fall)
		mode = SPI_MODE_1;
	else if (model->wire->strobed)
		mode = SPI_MODE_3;
	else
		mode = vfd_spi_mode_0_or_3(spi);

	if (mode & ~spi->controller->mode_bits)
		return dev_err_probe(&spi->dev, -EINVAL,
				     "the %s needs SPI mode %u, which this controller lacks: use another controller or the GPIO binding\n",
				     model->part, mode);
	if (stated && stated != (model->wire->samples_on_fall ? SPI_MODE_1 : SPI_MODE_3))
		dev_warn(&spi->dev,
			 "the %s cannot work in SPI mode %u, so the driver will use mode %u: drop spi-cpol and spi-cpha\n",
			 model->part, stated, mode);

	spi->mode = (spi->mode & ~(SPI_MODE_X_MASK | SPI_LSB_FIRST)) | mode;
	return 0;
}

/* Without delays, half a clock period has to cover each time while select is low. */
static u32 vfd_spi_top_hz(const struct spi_device *spi, const struct vfd_wire *wire)
{
	u32 period_ns = wire->clock_period_ns;

	if (wire->has_select && !vfd_spi_keeps_delays(spi))
		period_ns = max(period_ns, 2 * max3(wire->select_setup_ns, wire->byte_gap_ns,
						    wire->select_hold_ns));
	return NSEC_PER_SEC / period_ns;
}

static u32 vfd_spi_least_hz(const struct vfd_wire *wire)
{
	return wire->clock_high_max_ns ? NSEC_PER_SEC / 2 / wire->clock_high_max_ns : 0;
}

/* Whether the tube works at @hz, which the controller makes of the rate that it is asked for. */
static int vfd_spi_accept_rate(struct spi_device *spi, const struct vfd_model *model,
			       const struct vfd_spi_needs *needs, u32 hz)
{
	u32 least_hz = vfd_spi_least_hz(model->wire);

	if (hz > needs->top_hz)
		return dev_err_probe(&spi->dev, -EINVAL,
				     "the %s needs a clock of at most %u Hz, which this controller lacks: use the GPIO binding\n",
				     model->part, needs->top_hz);
	if (hz < least_hz)
		return dev_err_probe(&spi->dev, -EINVAL,
				     "the %s needs a clock of at least %u Hz: raise spi-max-frequency\n",
				     model->part, least_hz);
	if (hz > spi->max_speed_hz)
		dev_warn(&spi->dev, "this controller clocks at %u Hz, above spi-max-frequency\n",
			 hz);
	return 0;
}

static int vfd_spi_choose_speed(struct spi_device *spi, const struct vfd_model *model,
				const struct vfd_spi_needs *needs)
{
	u32 least_hz = vfd_spi_least_hz(model->wire);
	u32 hz, safe_hz = least_hz * 100 / VFD_SPI_IDLE_PERCENT;
	int err;

	spi->max_speed_hz = min_not_zero(spi->max_speed_hz, needs->top_hz);
	/* The SPI core refuses every message below the controller's lowest rate. */
	hz = max(spi->max_speed_hz, spi->controller->min_speed_hz);
	err = vfd_spi_accept_rate(spi, model, needs, hz);
	if (err)
		return err;
	spi->max_speed_hz = hz;

	if (hz < safe_hz)
		dev_warn(&spi->dev,
			 "an idle Raspberry Pi slows this clock below the %u Hz that the %s needs: raise spi-max-frequency to %u or more\n",
			 least_hz, model->part, safe_hz);
	return 0;
}

/* @hz is what the controller has reported of a transfer, or 0 if it does not tell. */
int vfd_spi_check_rate(struct spi_device *spi, const struct vfd_model *model,
		       const struct vfd_spi_needs *needs, u32 hz)
{
	if (hz)
		return vfd_spi_accept_rate(spi, model, needs, hz);
	if (model->wire->has_select && !vfd_spi_keeps_delays(spi))
		dev_warn(&spi->dev,
			 "this controller may skip delays, and does not tell whether it can clock at %u Hz: if the display stays dark, use the GPIO binding\n",
			 spi->max_speed_hz);
	return 0;
}

/*
 * The SPI core does not read a GPIO chip select back. Behind a link that sleeps,
 * as on a Raspberry Pi 5, an edge can thus wait there until the next catches up.
 */
static u32 vfd_spi_wake_ns(const struct spi_device *spi)
{
	struct gpio_desc *select = vfd_spi_select_gpio(spi);
	u64 quickest = U64_MAX;
	unsigned int tries;

	if (!select || gpiod_cansleep(select))
		return 0;
	for (tries = 0; tries < 4; tries++) {
		u64 start = ktime_get_ns();

		gpiod_get_raw_value(select);
		quickest = min(quickest, ktime_get_ns() - start);
	}
	return quickest >= VFD_SPI_LINK_READ_NS ? VFD_SPI_LINK_WAKE_NS : 0;
}

/* Make @delay at least @ns, and at least @property, which Linux 6.1 does not read itself. */
static void vfd_spi_raise_delay(struct spi_device *spi, struct spi_delay *delay,
				const char *property, u32 ns)
{
	u32 stated = 0;

	device_property_read_u32(&spi->dev, property, &stated);
	ns = min_t(u32, max(ns, stated), U16_MAX * NSEC_PER_USEC);
	if (spi_delay_to_ns(delay, NULL) >= (int)ns)
		return;
	if (ns > U16_MAX)
		*delay = (struct spi_delay) { DIV_ROUND_UP(ns, 1000), SPI_DELAY_UNIT_USECS };
	else
		*delay = (struct spi_delay) { ns, SPI_DELAY_UNIT_NSECS };
}

static void vfd_spi_choose_delays(struct spi_device *spi, const struct vfd_wire *wire,
				  struct vfd_spi_needs *needs)
{
	u32 wake_ns = vfd_spi_wake_ns(spi);

	if (wire->strobed) {
		needs->lone_strobes = vfd_spi_polarity_lapses(spi);
		needs->empty_strobe = !needs->lone_strobes && !vfd_spi_polarity_is_early(spi);
	}
	needs->hold_ns = min_t(u32, wire->select_hold_ns, VFD_SPI_DELAY_MAX_NS);
	needs->wait_ns = wire->select_wait_ns + wake_ns;

	/* An empty strobe wakes the link too. */
	vfd_spi_raise_delay(spi, &spi->cs_setup, "spi-cs-setup-delay-ns",
			    wire->select_setup_ns + (needs->empty_strobe ? 0 : wake_ns));
	vfd_spi_raise_delay(spi, &spi->cs_hold, "spi-cs-hold-delay-ns",
			    wire->select_hold_ns - needs->hold_ns);
	vfd_spi_raise_delay(spi, &spi->cs_inactive, "spi-cs-inactive-delay-ns", 0);
}

static int vfd_spi_check_controller(struct spi_device *spi, const struct vfd_model *model)
{
	if (!model->wire->has_select &&
	    device_get_child_node_count(&spi->controller->dev) > 1)
		return dev_err_probe(&spi->dev, -EBUSY,
				     "the %s has no chip select and cannot share its SPI bus: disable the other devices, spidev too, or use the GPIO binding\n",
				     model->part);

	if (vfd_spi_controller_is(spi, "spi-gpio"))
		dev_warn(&spi->dev,
			 "spi-gpio does not keep the tube's clock timing: use the GPIO binding (clk-gpios, data-gpios) instead\n");
	return 0;
}

/* A tube takes a command only if chip select stays low through its pauses and after it. */
static int vfd_spi_check_select(struct spi_device *spi)
{
	if (vfd_spi_select_gpio(spi))
		return 0;
	if (vfd_spi_controller_is(spi, "snps,dw-apb-ssi"))
		return dev_err_probe(&spi->dev, -EINVAL,
				     "this controller's own chip select rises between bytes: give the controller cs-gpios\n");
	if (!spi->controller->set_cs || vfd_spi_controller_is(spi, "ti,omap4-mcspi"))
		dev_warn(&spi->dev,
			 "this controller's own chip select may rise too early: give the controller cs-gpios\n");
	return 0;
}

int vfd_spi_setup(struct spi_device *spi, const struct vfd_model *model,
		  struct vfd_spi_needs *needs)
{
	const struct vfd_wire *wire = model->wire;
	int err;

	needs->top_hz = vfd_spi_top_hz(spi, wire);
	err = vfd_spi_check_controller(spi, model);
	if (err)
		return err;
	err = vfd_spi_choose_mode(spi, model);
	if (err)
		return err;
	err = vfd_spi_choose_speed(spi, model, needs);
	if (err)
		return err;
	if (wire->has_select) {
		err = vfd_spi_check_select(spi);
		if (err)
			return err;
		vfd_spi_choose_delays(spi, wire, needs);
	}

	spi->bits_per_word = 8;
	err = spi_setup(spi);
	if (err)
		return dev_err_probe(&spi->dev, err,
				     "the controller refuses the tube's mode or timing: use a GPIO chip select or the GPIO binding\n");
	return 0;
}
