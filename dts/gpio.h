/* SPDX-License-Identifier: GPL-2.0 */
/* The flags of dt-bindings/gpio/gpio.h, so that overlays build without a kernel tree. */

#define GPIO_ACTIVE_HIGH	0
#define GPIO_ACTIVE_LOW		1
