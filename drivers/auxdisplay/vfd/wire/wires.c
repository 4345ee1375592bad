// SPDX-License-Identifier: GPL-2.0
/* The serial inputs of the controllers, from their datasheets. */

#include "wire.h"

const struct vfd_wire vfd_wire_pt6302 = {
	.has_select = true,
	.lsb_first = true,
	.max_command = 17,
	.clock_period_ns = 1000,
	.clock_pulse_ns = 300,		/* tCW */
	.data_setup_ns = 300,		/* tDS */
	.data_hold_ns = 300,		/* tDH */
	.select_setup_ns = 300,		/* tCSS */
	.byte_gap_ns = 8000,		/* tDOFF */
	.select_hold_ns = 16000,	/* tCSH */
	.select_wait_ns = 300,		/* tCSW */
	.reset_pulse_us = 1,		/* tWRSTB, 300 ns */
	.reset_wait_us = 1,		/* tRSOFF, 300 ns */
};

const struct vfd_wire vfd_wire_cig = {
	.has_select = true,
	.lsb_first = true,
	.max_command = 21,		/* four pictures; the chip takes more, at 3 KiB for SPI */
	.clock_period_ns = 2000,
	.clock_pulse_ns = 700,		/* tCPW */
	.data_setup_ns = 300,		/* tDS */
	.data_hold_ns = 300,		/* tDH */
	.select_setup_ns = 1000,	/* tCS-CP */
	.byte_gap_ns = 2000,		/* tDOFF */
	.select_hold_ns = 1000,		/* tCP-CS */
	.select_wait_ns = 1000,		/* tCSW */
	.reset_pulse_us = 15,		/* tRST */
	.reset_wait_us = 2000,		/* tReady */
};

#define R10937_SIGNALS							\
	.samples_on_fall = true,					\
	.max_command = 33,						\
	.clock_period_ns = 2000,					\
	.clock_pulse_ns = 1000,		/* ton, toff */			\
	.clock_high_max_ns = 20000,	/* ton */			\
	.data_setup_ns = 200,		/* tsu */			\
	.data_hold_ns = 100,		/* thd */			\
	.byte_gap_ns = 40000,		/* twait */			\
	.byte_cycle_ns = 120000		/* tbb */

const struct vfd_wire vfd_wire_10937 = {
	R10937_SIGNALS,
	.reset_pulse_us = 100,		/* trst */
	.reset_wait_us = 100,		/* trd */
};

/* Its sheet wants a reset pulse of 1 ms. The libraries that run on it take these times. */
const struct vfd_wire vfd_wire_16lf01 = {
	R10937_SIGNALS,
	.reset_pulse_us = 2000,
	.reset_wait_us = 2000,
};

#define PT6314_SIGNALS			\
	.has_select = true,		\
	.strobed = true,		\
	.strobe_bytes = 2,		\
	.max_command = 42,		\
	.clock_period_ns = 500,		\
	.clock_pulse_ns = 200,		\
	.data_setup_ns = 100,		\
	.data_hold_ns = 100,		\
	.select_setup_ns = 100,		\
	.byte_gap_ns = 1000,		\
	.select_hold_ns = 500,		\
	.select_wait_ns = 500

const struct vfd_wire vfd_wire_pt6314 = {
	PT6314_SIGNALS,
	.reset_pulse_us = 1,		/* 500 ns */
	.reset_wait_us = 100,
	.power_wait_us = 100000,	/* the M202MD15FA's tRSTD */
	.power_off_us = 100000,		/* the 20T202DA2JA's tOFF */
};

const struct vfd_wire vfd_wire_cu_u = {
	PT6314_SIGNALS,
	.reset_pulse_us = 10,
	.reset_wait_us = 100,
	.power_wait_us = 260000,
};
