/* SPDX-License-Identifier: GPL-2.0 */
/*
 * One simulated tube: pin edges in, glass and broken rules out.
 *
 *	wire.c, power.c		edges -> bytes, and the timing table
 *	a file for each chip	bytes -> RAM and settings
 *	glass.c			RAM and settings -> what is visible
 *	report.c		all of it -> text
 *
 * This is plain data with no clock and no lock: callers pass the time in
 * nanoseconds and serialise their calls. Nothing here sleeps. vfd-glass builds
 * the same files for user space.
 */
#ifndef VFD_SIM_TUBE_H
#define VFD_SIM_TUBE_H

#include "model.h"

#define TUBE_ADDRESSES	128
#define TUBE_SLOTS	16
#define TUBE_COLUMNS	5
#define TUBE_GRAYS	3
#define TUBE_URAM_BYTES	6

#define TUBE_HISTORY	32
#define TUBE_LOG	64
#define TUBE_LOG_BYTES	48

/* A time so early that every minimum since then has passed, and one that never comes */
#define TUBE_LONG_AGO	(-TUBE_NEVER)
#define TUBE_NEVER	((s64)BIT_ULL(62))

enum tube_anode {
	ANODE_ADRAM,		/* @bit of ADRAM at @address */
	ANODE_CELL_ADRAM,	/* the same, at the address of cell @address */
	ANODE_DOT,		/* dot D@bit of the picture at DCRAM @address */
	ANODE_PORT,		/* @bit of the ports */
};

/* An icon with @straddles also lies under the grids of that address and the next. */
struct tube_icon {
	char name[12];
	u8 anode;
	u8 address;
	u8 bit;
	u8 straddles;
};

/* The controller's RAM and registers. */
struct tube_chip {
	u8 dcram[TUBE_ADDRESSES];
	u8 adram[TUBE_ADDRESSES];
	u8 gray_on[TUBE_ADDRESSES];
	u8 cgram[TUBE_SLOTS][TUBE_COLUMNS];
	u8 uram[TUBE_URAM_BYTES];
	u8 gray[TUBE_GRAYS];
	u8 scan, mode, brightness, ports, pointer, steps;
	bool lights, all_on, standby, test_mode;
	/* The PT6314's and the CU-U's own */
	u8 shift;
	bool in_cgram, counts_down, shifts, cursor, after_function_set;
	/* What was not written since reset; a slot has a bit for each of its bytes on the wire. */
	bool undefined_dcram[TUBE_ADDRESSES], undefined_adram[TUBE_ADDRESSES];
	u8 undefined_cgram[TUBE_SLOTS];
	bool undefined_pointer;
	bool joined;	/* it was running before the first edge, so its RAM is only unknown */
	bool upset;	/* a fault, and not the host, left it in this state */
};

/* When a rule broke, and the time that was measured, or TUBE_NEVER. */
struct tube_breach {
	s64 at, ns;
};

/* The pins as last seen, and when each thing last happened. */
struct tube_wire {
	s64 clock_at, data_at, sample_at, byte_at, select_at, reset_at, power_at, clear_at;
	s64 reset_due;		/* when the reset pin catches up with its line */
	s64 vh_until;		/* when VH has drained */
	struct tube_breach mode_3_gap;	/* the shortest in this command, if it is in mode 3 */
	bool clock, data, selected, in_reset;
	bool reset_line_low;
	bool idle_clock;	/* the clock's level when select fell */
	bool fresh;		/* no clock edge since select fell */
	bool empty;		/* this strobe began with zeros, and so is no command */
	bool fell_after_byte;	/* and the next rise will tell what that meant */
	bool excused;		/* an injected fault cut this command short */
	u8 shift, bits;
};

enum tube_pin { PIN_CLOCK, PIN_DATA, PIN_SELECT, PIN_RESET, TUBE_PINS };

extern const char *const tube_pin_names[TUBE_PINS];

struct tube_edge {
	s64 at;
	u8 pin;
	bool high;
};

/* The first @room edges since the recording began; @lost says that there were more. */
struct tube_recording {
	u32 room, count;
	bool lost;
	struct tube_edge edges[];
};

enum tube_mark {
	MARK_POINT	= BIT(0),
	MARK_TAIL	= BIT(1),
	MARK_CURSOR	= BIT(2),
	MARK_GRAY	= BIT(3),
	MARK_PICTURE	= BIT(4),	/* the cell has a picture and no code */
};

struct tube_cell {
	u8 code, marks;
	u8 picture[TUBE_COLUMNS];
};

/* What an eye can tell apart. Two views are compared as memory, up to the last cell in use. */
struct tube_view {
	u64 icons, gray_icons;
	u8 gray[TUBE_GRAYS];
	u8 brightness;
	bool lit, all_on, scan_ok;
	struct tube_cell cells[TUBE_CELLS];
};

/* A log line: @what, then @detail or the bytes of a command. */
struct tube_event {
	const char *what, *detail;
	u8 length;
	u8 bytes[TUBE_LOG_BYTES];
};

/* What "clear" zeroes. @events and @views count all that entered the rings. */
struct tube_counts {
	u32 bytes, commands, updates, resets, shown_rewrites, spi_failures;
	u32 events, views;
	u32 broken[TUBE_RULES];
	u32 doubtful[TUBE_TIMES];	/* times within &tube.slack_ns of their limit */
	struct tube_breach first[TUBE_RULES];
	s64 first_edge, last_edge, max_clock_high;
};

struct tube {
	struct tube_wire wire;
	const struct tube_family *family;
	struct tube_recording *recording;
	s64 now;
	s64 slack_ns;		/* how far off a time between two edges may be */
	u32 limit_ns[TUBE_TIMES];
	struct tube_config config;
	u8 supply_lines, supplies;
	u8 command;		/* first byte of the current command */
	u32 length;		/* its bytes so far */
	u32 command_event;	/* its place in the log */
	int only_address;	/* the one code that it can have changed, or -1 */
	u32 noise;
	bool point_pending;	/* the next byte may restore a point */
	bool undefined_lit;
	u8 cells;
	u8 addresses[TUBE_CELLS];	/* of each cell, from the top left */
	struct tube_counts counts;
	struct tube_chip chip;
	struct tube_icon icons[BITS_PER_TYPE(u64)];
	unsigned int num_icons;
	struct tube_view history[TUBE_HISTORY];
	struct tube_event log[TUBE_LOG];
};

/* wire.c: the pins. @high is the line's level. */
void tube_clock(struct tube *tube, bool high, s64 now);
void tube_data(struct tube *tube, bool high, s64 now);
void tube_select(struct tube *tube, bool high, s64 now);
void tube_stray_edge(struct tube *tube);
void tube_judge(struct tube *tube, enum tube_rule rule, s64 ns);
void tube_record(struct tube *tube, enum tube_pin pin, bool high, s64 now);

/* power.c */
void tube_reset(struct tube *tube, bool high, s64 now);
void tube_supply(struct tube *tube, enum tube_supply supply, bool high, s64 now);
void tube_reset_arrives(struct tube *tube);

/* Let time pass. Each pin does this itself; call it before reading an idle tube. */
static inline void tube_advance(struct tube *tube, s64 now)
{
	if (unlikely(now >= tube->wire.reset_due))
		tube_reset_arrives(tube);
	tube->now = now;
}

static inline bool tube_has_vdd(const struct tube *tube)
{
	return tube->supplies & BIT(TUBE_VDD);
}

/* tube.c */
void tube_init(struct tube *tube, const struct tube_config *config);
void tube_join(struct tube *tube);
void tube_clear(struct tube *tube);
void tube_forget(struct tube *tube, bool by_reset);
void tube_take_byte(struct tube *tube, u8 byte);
void tube_note(struct tube *tube, const char *what, const char *detail);
void tube_broke(struct tube *tube, enum tube_rule rule);
void tube_broke_if(struct tube *tube, bool broken, enum tube_rule rule);
bool tube_started(const struct tube *tube);

/* ram.c */
void tube_blank_dcram(struct tube *tube);
void tube_define_ram(struct tube *tube);
void tube_write_dcram(struct tube *tube, unsigned int address, u8 code);
void tube_write_adram(struct tube *tube, unsigned int address, u8 bits);
void tube_write_cgram(struct tube *tube, unsigned int offset, u8 byte);
void tube_write_cgram_row(struct tube *tube, unsigned int slot, unsigned int row, u8 dots);

/* faults.c */
void tube_power_cycle(struct tube *tube);
void tube_scramble(struct tube *tube, u32 seed);
u8 tube_noise(struct tube *tube);
void tube_fill_noise(struct tube *tube, u8 *bytes, size_t count, u8 mask);

/* glass.c */
unsigned int tube_column(const struct tube *tube, unsigned int cell);
int tube_slot(const struct tube *tube, u8 code);
bool tube_is_lit(const struct tube *tube);
bool tube_shows_slot(const struct tube *tube, unsigned int slot);
bool tube_has_anodes(const struct tube *tube, unsigned int address, u8 bits);
bool tube_cell_undefined(const struct tube *tube, unsigned int cell);
u64 tube_all_icons(const struct tube *tube);
void tube_content(const struct tube *tube, struct tube_view *view);
void tube_look(struct tube *tube);
void tube_look_at(struct tube *tube, u8 address);

/* report.c: each returns the length of the text that it put in @buf */
int tube_print_report(const struct tube *tube, s64 clock_offset, char *buf, size_t size);
int tube_print_history(const struct tube *tube, char *buf, size_t size);
int tube_print_log(const struct tube *tube, char *buf, size_t size);
int tube_print_summary(const struct tube *tube, char *buf, size_t size);

#endif
