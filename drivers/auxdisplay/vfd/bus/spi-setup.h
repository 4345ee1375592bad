/* SPDX-License-Identifier: GPL-2.0 */
/* Fitting an SPI controller to a tube. Each error has been logged with its remedy. */
#ifndef VFD_SPI_SETUP_H
#define VFD_SPI_SETUP_H

#include <linux/spi/spi.h>

#include "bus.h"

/**
 * struct vfd_spi_needs - what is left for each message to do
 * @top_hz: the fastest clock at which the tube works on this controller
 * @hold_ns: the delay after the last byte before chip select rises
 * @wait_ns: the delay after it has risen
 * @empty_strobe: a message begins with a strobe that only brings the clock to its resting level
 * @lone_strobes: each strobe is a message of its own
 */
struct vfd_spi_needs {
	u32 top_hz;
	u32 hold_ns;
	u32 wait_ns;
	bool empty_strobe;
	bool lone_strobes;
};

int vfd_spi_setup(struct spi_device *spi, const struct vfd_model *model,
		  struct vfd_spi_needs *needs);
int vfd_spi_check_rate(struct spi_device *spi, const struct vfd_model *model,
		       const struct vfd_spi_needs *needs, u32 hz);

#endif
