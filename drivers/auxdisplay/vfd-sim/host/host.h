/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The computer that drives the tubes. Documentation/development/hosts.md says
 * where each habit comes from.
 *
 *	hosts.c		what sets one host apart from another
 *	edges.c		the queue between the host's pins and the tubes
 *	link.c		the time that a register access takes to reach the pins
 *	lines.c		the pins as a GPIO chip
 *	spi.c		the pins as an SPI controller
 *	neighbour.c	another device on that controller
 */
#ifndef VFD_SIM_HOST_H
#define VFD_SIM_HOST_H

#include <linux/types.h>

struct device;
struct sim_board;
struct spi_controller;

/**
 * struct sim_host - a kind of computer
 * @name: the value of the simulator's "host" property
 * @spi_clock_hz: divided by an even number to give the SPI clock; 0 for any rate
 * @idle_spi_clock_hz: what that clock drops to, unknown to the driver, while idle
 * @lowest_hz: the SPI clock goes no slower
 * @states_lowest: the SPI driver says so in min_speed_hz; else it just clocks faster than asked
 * @hides_rate: it leaves a transfer's effective_speed_hz at 0
 * @polls: whether the SPI driver polls through @bytes at @hz, or sleeps until an interrupt
 * @idle_clocks: clock periods that pass unused between the bytes of one transfer
 * @late_polarity: the clock takes its idle level in a transfer, after select has fallen
 * @prepares: the SPI driver has a prepare_message(), which need not set that level
 * @own_messages: it runs messages itself, keeps no delay while select is low, and lets
 *	the clock fall whenever select has risen
 * @drops_select: the controller's own chip select rises after each transfer
 * @linked: the pins and the SPI controller are behind a link that sleeps
 * @gpio_select: SPI chip selects are GPIO lines
 * @unbinds_at_shutdown: the SPI driver's shutdown removes its devices
 * @reboot_frees_pins: a reboot makes every pin an input
 */
struct sim_host {
	const char *name;
	u32 spi_clock_hz;
	u32 idle_spi_clock_hz;
	u32 lowest_hz;
	bool states_lowest;
	bool hides_rate;
	bool (*polls)(unsigned int bytes, u32 hz);
	u8 idle_clocks;
	bool late_polarity;
	bool prepares;
	bool own_messages;
	bool drops_select;
	bool linked;
	bool gpio_select;
	bool unbinds_at_shutdown;
	bool reboot_frees_pins;
};

/* The first @bits of @byte in SPI @mode, at @half_ns for each half of the clock's period */
struct sim_burst {
	u32 half_ns;
	u8 byte, bits, mode;
};

/* A change of @line, or with SIM_BURST in its place, the start of @burst */
struct sim_edge {
	s64 at;
	unsigned int line;
	bool high;
	struct sim_burst burst;
};

#define SIM_BURST	UINT_MAX

/* hosts.c */
const struct sim_host *sim_find_host(struct device *dev);

/* edges.c */
void sim_drive(struct sim_board *board, unsigned int line, bool high, s64 at);
void sim_drive_burst(struct sim_board *board, struct sim_burst burst, s64 at);

/* link.c: each returns the time at which the access reaches the pins */
s64 sim_link_write(struct sim_board *board);
s64 sim_link_read(struct sim_board *board);

/* neighbour.c */
int sim_add_neighbour(struct spi_controller *controller);

#endif
