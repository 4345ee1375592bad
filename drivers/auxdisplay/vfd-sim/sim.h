/* SPDX-License-Identifier: GPL-2.0 */
/* A simulated board: tubes on the lines of one GPIO chip. */
#ifndef VFD_SIM_H
#define VFD_SIM_H

#include <linux/gpio/driver.h>
#include <linux/platform_device.h>
#include <linux/spinlock.h>

#include "tube/tube.h"

/* The shared lines come first, then SIM_TUBE_LINES for each tube. */
enum sim_line { SIM_CLOCK, SIM_DATA, SIM_SELECT, SIM_RESET, SIM_SUPPLY };

#define SIM_TUBE_LINES	(SIM_SUPPLY + TUBE_SUPPLIES - SIM_SELECT)
#define SIM_FAIL_ALL	UINT_MAX

/* After @skip good SPI transfers, @count fail, each after @bits clock pulses. */
struct sim_fault {
	unsigned int count, bits, skip;
};

struct sim_socket {
	struct tube tube;
	struct sim_fault fault;
	struct sim_board *board;
	struct device *dev;
};

struct sim_board {
	raw_spinlock_t lock;	/* edges, levels, tubes and faults */
	unsigned int count;	/* of sockets */
	unsigned int queued;	/* edges that the tubes have yet to see */
	struct sim_edge *edges;
	bool *levels;
	struct gpio_chip chip;
	struct sim_socket sockets[];
};

extern struct platform_driver sim_board_driver, sim_spi_driver;
extern struct class sim_class;

int sim_add_lines(struct device *dev, struct sim_board *board);
void sim_drive(struct sim_board *board, unsigned int line, bool high, s64 at);
void sim_lock(struct sim_board *board);
void sim_unlock(struct sim_board *board);
int sim_sysfs_add(struct device *parent, struct sim_socket *socket, const char *name);

#endif
