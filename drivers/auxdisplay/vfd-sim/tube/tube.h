/* SPDX-License-Identifier: GPL-2.0 */
/*
 * One simulated tube: pin edges in, glass and broken rules out.
 *
 *	wire.c				edges -> bytes, and the timing table
 *	pt6302.c, cig.c, 10937.c	bytes -> RAM and settings
 *	glass.c				RAM and settings -> what is visible
 *	report.c			all of it -> text
 *
 * This is plain data with no clock and no lock: callers pass the time in
 * nanoseconds and serialise their calls. Nothing here sleeps.
 */
#ifndef VFD_SIM_TUBE_H
#define VFD_SIM_TUBE_H

#include <linux/bits.h>
#include <linux/bitops.h>
#include <linux/types.h>

#define TUBE_CELLS	16
#define TUBE_ADDRESSES	24
#define TUBE_SLOTS	8
#define TUBE_COLUMNS	5
#define TUBE_GRAYS	3
#define TUBE_URAM_BYTES	6
#define TUBE_BLANK	0x20
#define TUBE_POINT	BIT(0)
#define TUBE_TAIL	BIT(1)

#define TUBE_HISTORY	32
#define TUBE_LOG	64
#define TUBE_LOG_BYTES	48

/* A time so early that every minimum since then has passed. */
#define TUBE_LONG_AGO	(-(1LL << 62))

enum tube_supply { TUBE_VDD, TUBE_FILAMENT, TUBE_VH, TUBE_SUPPLIES };

enum tube_rule {
	/* Minimum times */
	RULE_CLOCK_PERIOD,
	RULE_CLOCK_HIGH,
	RULE_CLOCK_LOW,
	RULE_DATA_SETUP,
	RULE_DATA_HOLD,
	RULE_SELECT_SETUP,
	RULE_SELECT_HOLD,
	RULE_SELECT_HIGH,
	RULE_BYTE_GAP,
	RULE_BYTE_PERIOD,
	RULE_RESET_PULSE,
	RULE_RESET_WAIT,
	/* The one maximum */
	RULE_CLOCK_HIGH_MAX,
	/* Protocol */
	RULE_FRAMING,
	RULE_UNDOCUMENTED,
	RULE_FORBIDDEN,
	RULE_START_UP,
	RULE_UNDEFINED_RAM,
	RULE_SUPPLY_ORDER,
	RULE_UNPOWERED,
	TUBE_RULES
};

/* What a start-up may have to include before the lights go on. */
enum tube_step {
	STEP_RESET	= BIT(0),
	STEP_SCAN	= BIT(1),
	STEP_DUTY	= BIT(2),
	STEP_PORTS	= BIT(3),
	STEP_MODE	= BIT(4),
	STEP_GRAY_ON	= BIT(5),
};

struct tube;

/**
 * struct tube_family - a command set and its wire
 * @limit_ns: the timing table; 0 where the family has no such rule
 * @two_wire: no select, high bit first, sampled as the clock falls
 * @max_brightness: the number of steps
 * @reset: sets what differs from an all-zero, undefined, dark chip
 * @byte: takes the next byte; &tube.length bytes of its command came before
 * @complete: whether select may rise now
 * @scan_ok: whether the fixed settings suit the glass
 */
struct tube_family {
	u32 limit_ns[RULE_CLOCK_HIGH_MAX + 1];
	bool two_wire;
	u8 max_brightness;
	void (*reset)(struct tube *tube);
	void (*byte)(struct tube *tube, u8 byte);
	bool (*complete)(const struct tube *tube);
	bool (*scan_ok)(const struct tube *tube);
};

enum tube_anode {
	ANODE_ADRAM,		/* @bit of ADRAM at @address */
	ANODE_CELL_ADRAM,	/* the same, at the address of cell @address */
	ANODE_DOT,		/* dot D@bit of the picture at DCRAM @address */
	ANODE_PORT,		/* @bit of the ports */
};

struct tube_icon {
	char name[9];
	u8 anode;
	u8 address;
	u8 bit;
};

/**
 * struct tube_model - a glass
 * @compatible: its name
 * @family: its controller
 * @connect: fills in its icons, if it has any
 * @uram: the URAM content that it needs, or NULL
 * @cells: text cells
 * @min_cells: if not 0, the board may choose fewer cells, down to this
 * @first_address: DCRAM address of the first text cell
 * @scan: the chip-in-glass scan timing that it needs
 * @grays: gray registers in use
 * @steps: the &enum tube_step that its start-up needs beside a reset
 * @points: ADRAM drives a point and a comma's tail in each cell
 */
struct tube_model {
	const char *compatible;
	const struct tube_family *family;
	void (*connect)(struct tube *tube);
	const u8 *uram;
	u8 cells;
	u8 min_cells;
	u8 first_address;
	u8 scan;
	u8 grays;
	u8 steps;
	bool points;
};

/* How the board has the tube; @switched is a mask of &enum tube_supply. */
struct tube_config {
	const struct tube_model *model;
	u8 cells;
	u8 switched;
	bool right_to_left;
	bool no_reset;
};

/* The controller's RAM and registers. The masks mark RAM not yet written. */
struct tube_chip {
	u8 dcram[TUBE_ADDRESSES];
	u8 adram[TUBE_ADDRESSES];
	u8 gray_on[TUBE_ADDRESSES];
	u8 cgram[TUBE_SLOTS][TUBE_COLUMNS];
	u8 uram[TUBE_URAM_BYTES];
	u8 gray[TUBE_GRAYS];
	u8 scan, mode, brightness, ports, pointer, steps;
	bool lights, all_on, standby, test_mode;
	u32 undefined_dcram, undefined_adram;
	u64 undefined_cgram;
};

/* The pins as last seen, and when each thing last happened. */
struct tube_wire {
	s64 clock_at, data_at, sample_at, byte_at, select_at, reset_at;
	bool clock, data, selected, in_reset;
	bool idle_clock;	/* the clock's level when select fell */
	bool fresh;		/* no clock edge since select fell */
	bool excused;		/* an injected fault cut this command short */
	u8 shift, bits;
};

/* What an eye can tell apart. Two views are compared as memory. */
struct tube_view {
	u64 icons, gray_icons;
	u16 gray_cells;
	u8 code[TUBE_CELLS];	/* 0 for every CGRAM slot */
	u8 picture[TUBE_CELLS][TUBE_COLUMNS];
	u8 points[TUBE_CELLS];
	u8 gray[TUBE_GRAYS];
	u8 brightness;
	bool lit, all_on, scan_ok;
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
	s64 first_edge, last_edge, max_clock_high;
};

struct tube {
	struct tube_wire wire;
	const struct tube_family *family;
	struct tube_config config;
	u8 supply_lines, supplies;
	u8 command;		/* first byte of the current command */
	u32 length;		/* its bytes so far */
	u32 command_event;	/* its place in the log */
	bool point_pending;	/* the next byte may restore a point */
	bool undefined_lit;
	struct tube_counts counts;
	struct tube_chip chip;
	struct tube_icon icons[BITS_PER_TYPE(u64)];
	unsigned int num_icons;
	struct tube_view history[TUBE_HISTORY];
	struct tube_event log[TUBE_LOG];
};

extern const struct tube_family tube_pt6302, tube_cig, tube_10937;
extern const char *const tube_supply_names[TUBE_SUPPLIES];
extern const char *const tube_rule_names[TUBE_RULES];

/* anodes.c */
void tube_connect_16bt(struct tube *tube);
void tube_connect_13st(struct tube *tube);
void tube_connect_pt6302(struct tube *tube);

/* models.c: @name is a compatible or a part number */
const struct tube_model *tube_find_model(const char *name);
const struct tube_model *tube_model_at(unsigned int index);
const char *tube_part(const struct tube_model *model);

/* wire.c: the pins. @high is the line's level. */
void tube_clock(struct tube *tube, bool high, s64 now);
void tube_data(struct tube *tube, bool high, s64 now);
void tube_select(struct tube *tube, bool high, s64 now);
void tube_reset(struct tube *tube, bool high, s64 now);
void tube_supply(struct tube *tube, enum tube_supply supply, bool high, s64 now);
void tube_stray_edge(struct tube *tube);

/* tube.c */
void tube_init(struct tube *tube, const struct tube_config *config);
void tube_clear(struct tube *tube);
void tube_scramble(struct tube *tube, u32 seed);
void tube_power_cycle(struct tube *tube);
void tube_forget(struct tube *tube, bool by_reset);
void tube_take_byte(struct tube *tube, u8 byte);
void tube_note(struct tube *tube, const char *what, const char *detail);
void tube_broke(struct tube *tube, enum tube_rule rule);
void tube_write_dcram(struct tube *tube, unsigned int address, u8 code);
void tube_write_adram(struct tube *tube, unsigned int address, u8 bits);
void tube_write_cgram(struct tube *tube, unsigned int offset, u8 column);
bool tube_started(const struct tube *tube);

/* glass.c */
unsigned int tube_cell_address(const struct tube *tube, unsigned int cell);
bool tube_is_lit(const struct tube *tube);
bool tube_shows_slot(const struct tube *tube, unsigned int slot);
bool tube_has_anodes(const struct tube *tube, unsigned int address, u8 bits);
u64 tube_all_icons(const struct tube *tube);
void tube_content(const struct tube *tube, struct tube_view *view);
void tube_look(struct tube *tube);

/* report.c: each returns the length of the text that it put in @buf */
int tube_print_report(const struct tube *tube, s64 clock_offset, char *buf, size_t size);
int tube_print_history(const struct tube *tube, char *buf, size_t size);
int tube_print_log(const struct tube *tube, char *buf, size_t size);
int tube_print_summary(const struct tube *tube, char *buf, size_t size);

#endif
