/* SPDX-License-Identifier: GPL-2.0 */
/* The benchmark's measurements. They run in the guest, on its one CPU. */
#ifndef MEASURE_H
#define MEASURE_H

#include <stdbool.h>
#include <stdio.h>

#include <linux/vfd.h>

#define US		1000.0
#define MS		1000000.0
#define ROUNDS		21
#define SCREEN_SIZE	96
#define TRACING		"/sys/kernel/tracing"

/* A controller's minimum times in microseconds, and the command that a line starts with */
struct sheet {
	double period, pulse, select_setup, byte_gap, byte_cycle, select_hold, select_wait;
	int frame_bytes;
	unsigned char first_cell;
};

struct part {
	const char *name;
	const struct sheet *sheet;
	int cells, rows;
	double scan_hz;
};

enum sender { BY_DRIVER, BY_BASELINE, BY_SPIDEV };

/* @fd is @path, and takes lines. @sysfs is only there with the driver, and @controller with SPI. */
struct display {
	const char *table, *column, *path, *tube, *sysfs, *controller;
	const struct part *part;
	enum sender sender;
	int fd;
};

/* parts.c */
const struct part *find_part(const char *name);
double floor_us(const struct part *part);

/* guest.c: any failure ends the program */
double now_ns(void);
void pause_ms(int ms);
void burn_time(void);
void put(const char *folder, const char *file, const char *text);
double report(const struct display *display, const char *key);
void result(const struct display *display, const char *name, int digits, double value);
void send_text(const struct display *display, const char *text);
void settle(const struct display *display);
void start_counting(const struct display *display);
const char *full_screen(const struct display *display, int round);
double median(double *values, int count);
void set_policy(int policy);
struct display open_window(const struct display *display, struct vfd_area area);

/* trace.c: @events is a list with blanks; the other two end the recording */
void trace(const char *events);
FILE *stop_trace(void);
int count_events(const char *text);

/* titles.c: lines that scroll on any display */
extern const char *const ascii_title, *const chinese_title, *const russian_title, *const thai_title;

/* spidev.c */
void spidev_open(const struct display *display);
void spidev_send(const struct display *display, const char *text);

/* cpu.c: a load sends @texts[0] and @texts[1] in turn to each of @count @displays */
struct load {
	const struct display *displays;
	int count;
	const char *texts[2];
};

double cpu_us(const struct load *load);
double quiet_cpu_us(const struct load *load, double watch_ns);

void measure_speed(const struct display *display);
void measure_bytes(const struct display *display);
void measure_writer(const struct display *display);
void measure_traced(const struct display *display);
void measure_steps(const struct display *display);
void measure_layouts(const struct display *display);
void measure_stall(const struct display *display, int fd);
void measure_crowd(const struct display *display);
void measure_share(const struct display *display, const char *load, int ms);
void measure_bind(const char *driver, const char *device);
void measure_lines(int length, int rows, int count, char **paths);
void measure_windows(int windows, int written, int count, char **paths);

#endif
