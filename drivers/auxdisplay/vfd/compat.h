/* SPDX-License-Identifier: GPL-2.0 */
/*
 * What differs between the kernels from 6.1 on. Stable series take such changes
 * as backports, so nothing here tests a version number.
 */
#ifndef VFD_COMPAT_H
#define VFD_COMPAT_H

/* MODULE_IMPORT_NS() takes a string from 6.13 on, and a bare name before. */
#define VFD_IMPORT_NS(name)	MODULE_INFO(import_ns, name)

/* charlcd_alloc() has gained a size for private data. */
#ifdef VFD_CHARLCD_ALLOC_VOID
#define vfd_charlcd_alloc()	charlcd_alloc()
#else
#define vfd_charlcd_alloc()	charlcd_alloc(0)
#endif

/* An SPI device's GPIO chip select, or NULL. The field has become an array, with this first. */
#define vfd_spi_select_gpio(spi)	(*(struct gpio_desc * const *)&(spi)->cs_gpiod)

#endif
