/* SPDX-License-Identifier: GPL-2.0 */
/* The BeagleBone Black's header pins, as AM335x pads and as GPIO lines. */

#include "../gpio.h"

#define PAD_P8_11	0x834
#define PAD_P8_12	0x830
#define PAD_P8_15	0x83c
#define PAD_P8_16	0x838
#define PAD_P9_17	0x95c
#define PAD_P9_18	0x958
#define PAD_P9_22	0x950
#define PAD_P9_23	0x844

#define GPIO_P8_11	&gpio1 13
#define GPIO_P8_12	&gpio1 12
#define GPIO_P8_15	&gpio1 15
#define GPIO_P8_16	&gpio1 14
#define GPIO_P9_17	&gpio0 5
#define GPIO_P9_23	&gpio1 17

#define PULL_DOWN	0x00
#define PULL_UP		0x10
#define RECEIVER_ON	0x20

#define MODE_SPI0	0
#define MODE_GPIO	7

#define PAD(pad, config, mode) ((pad) - 0x800) (config) (mode)

/* Until a driver takes the clock, a pull holds it at the display's idle level. */
#ifdef MODEL_us16my02aa
#define CLOCK_PULL	PULL_DOWN
#else
#define CLOCK_PULL	PULL_UP
#define HAS_CHIP_SELECT
#endif
