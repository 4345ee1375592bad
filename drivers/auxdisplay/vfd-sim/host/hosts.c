// SPDX-License-Identifier: GPL-2.0
/* The computers that the simulator can stand for. */
#include <linux/device.h>
#include <linux/property.h>
#include <linux/string.h>

#include "host.h"

/* Up to 30 us */
static bool plain_polls(unsigned int bytes, u32 hz)
{
	return bytes * 8ULL * USEC_PER_SEC <= 30ULL * hz;
}

/* Its driver counts nine clocks a byte toward 30 us, rounds down, and wants one to spare. */
static bool bcm2835_polls(unsigned int bytes, u32 hz)
{
	return bytes < hz / 300000;
}

static bool never_polls(unsigned int bytes, u32 hz)
{
	return false;
}

static const struct sim_host sim_hosts[] = {
	{
		.name = "plain",
		.polls = plain_polls,
		.prepares = true,
	}, {
		.name = "bcm2835",
		.spi_clock_hz = 500000000,
		.idle_spi_clock_hz = 200000000,
		.polls = bcm2835_polls,
		.idle_clocks = 1,
		.prepares = true,
		.gpio_select = true,
		.unbinds_at_shutdown = true,
		.reboot_frees_pins = true,
	}, {
		.name = "pi5",
		.spi_clock_hz = 200000000,
		.idle_spi_clock_hz = 200000000,
		.polls = never_polls,
		.late_polarity = true,
		.drops_select = true,
		.linked = true,
		.gpio_select = true,
		.reboot_frees_pins = true,
	}, {
		.name = "s3c64xx",
		.hides_rate = true,
		.polls = plain_polls,
		.late_polarity = true,
		.prepares = true,
		.gpio_select = true,
	}, {
		.name = "meson-gx",
		.lowest_hz = 325000,
		.states_lowest = true,
		.hides_rate = true,
		.polls = never_polls,
		.prepares = true,
		.gpio_select = true,
	}, {
		.name = "sun20i-d1",
		.lowest_hz = 187500,
		.polls = never_polls,
		.late_polarity = true,
	}, {
		.name = "tegra114",
		.hides_rate = true,
		.polls = never_polls,
		.own_messages = true,
		.gpio_select = true,
	},
};

const struct sim_host *sim_find_host(struct device *dev)
{
	const char *name = sim_hosts[0].name;
	unsigned int i;

	device_property_read_string(dev, "host", &name);
	for (i = 0; i < ARRAY_SIZE(sim_hosts); i++)
		if (!strcmp(name, sim_hosts[i].name))
			return &sim_hosts[i];
	dev_err(dev,
		"unknown host \"%s\": choose plain, bcm2835, pi5, s3c64xx, meson-gx, sun20i-d1 or tegra114\n",
		name);
	return NULL;
}
