/* SPDX-License-Identifier: GPL-2.0 */
/* What the datasheets say: the rules, the command sets and the glasses. */
#ifndef VFD_SIM_MODEL_H
#define VFD_SIM_MODEL_H

#include "kernel.h"

#define TUBE_CELLS	80
#define TUBE_FONTS	3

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
	RULE_POWER_WAIT,
	RULE_POWER_OFF,
	RULE_CLEAR_WAIT,
	/* The one maximum */
	RULE_CLOCK_HIGH_MAX,
	/* Protocol */
	RULE_FRAMING,
	RULE_CLOCK_IDLE,
	RULE_UNDOCUMENTED,
	RULE_FORBIDDEN,
	RULE_START_UP,
	RULE_UNDEFINED_RAM,
	RULE_SUPPLY_ORDER,
	RULE_UNPOWERED,
	TUBE_RULES
};

#define TUBE_TIMES	RULE_FRAMING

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
 * @no_select: there is no chip select, and a byte's top bit starts a command
 * @high_bit_first: the order of a byte's bits
 * @samples_on_fall: data is taken as the clock falls, and not as it rises
 * @strobed: select is a strobe, at both of whose edges the clock must be high
 * @spare_bits: the clock pulses that may follow a command's last byte
 * @lights_any_time: its sheet does not ask for RAM to be written before it is shown
 * @max_brightness: the number of steps
 * @steps: the &enum tube_step that its start-up needs
 * @slots: CGRAM pictures; a power of two, or 0
 * @slot_bytes: the size of one picture
 * @slot_writes: the bytes on the wire that fill one
 * @picture_codes: the codes below this show CGRAM
 * @blank: the code of a space
 * @reset: sets what differs from an all-zero, undefined, dark chip
 * @suit_glass: gives the fixed settings the values that the glass needs
 * @scan_ok: whether they have those values
 * @byte: takes the next byte; &tube.length bytes of its command came before
 * @complete: whether select may rise now
 * @scramble: fills the settings that are the family's own with noise
 * @ascii: reads a code as ASCII, if the ROM has another order
 */
struct tube_family {
	u32 limit_ns[TUBE_TIMES];
	bool no_select, high_bit_first, samples_on_fall;
	bool strobed;
	u8 spare_bits;
	bool lights_any_time;
	u8 max_brightness;
	u8 steps;
	u8 slots, slot_bytes, slot_writes, picture_codes;
	u8 blank;
	void (*reset)(struct tube *tube);
	void (*suit_glass)(struct tube *tube);
	bool (*scan_ok)(const struct tube *tube);
	void (*byte)(struct tube *tube, u8 byte);
	bool (*complete)(const struct tube *tube);
	void (*scramble)(struct tube *tube);
	u8 (*ascii)(u8 code);
};

/* The anodes of a text cell */
enum tube_shape {
	SHAPE_5X7,
	SHAPE_5X7_UNDERLINE,	/* one bar below the dots */
	SHAPE_5X8,
	SHAPE_14_SEGMENTS,
	SHAPE_16_SEGMENTS,
};

/* What ADRAM does beside lighting the model's icons */
enum tube_adram {
	ADRAM_KEEP_LOW,		/* the other outputs must be written, as zeros */
	ADRAM_POINTS,		/* a point and a comma's tail in each cell */
	ADRAM_UNUSED,		/* nothing: its content does not matter */
};

/* A value of the "font" property, and the character ROM that it stands for */
struct tube_font {
	const char *name, *rom;
};

/**
 * struct tube_model - a glass
 * @compatible: its name
 * @family: its controller
 * @rom: the name of its character ROM, unless it has @fonts
 * @fonts: the ROMs that the board may choose from, the default first
 * @connect: fills in its icons, if it has any
 * @uram: the URAM content that it needs, or NULL
 * @reset_pulse_ns: its shortest reset, if that is not the family's
 * @power_wait_ns: its wait after power-on, likewise
 * @shape: what a cell looks like
 * @adram: what ADRAM does
 * @width: text cells in a row
 * @min_width: if not 0, the board may choose a width from this to @max_width
 * @max_width: see @min_width
 * @rows: rows of text; 0 means one
 * @any_rows: the board may choose 1, 2 or 4 rows
 * @first_address: DCRAM address of the first text cell
 * @scan: the chip-in-glass scan timing, if that is not one for each cell
 * @grays: gray registers in use
 * @ports: it has the PT6302's commands for ports and test mode
 * @right_to_left: the first address is the rightmost cell
 * @no_reset: it has no reset pin
 * @clock_rests_high: real ones let the clock stay high between bytes, against their sheet
 */
struct tube_model {
	const char *compatible;
	const struct tube_family *family;
	const char *rom;
	struct tube_font fonts[TUBE_FONTS];
	void (*connect)(struct tube *tube);
	const u8 *uram;
	u32 reset_pulse_ns, power_wait_ns;
	enum tube_shape shape;
	enum tube_adram adram;
	u8 width, min_width, max_width;
	u8 rows;
	bool any_rows;
	u8 first_address;
	u8 scan;
	u8 grays;
	bool ports;
	bool right_to_left;
	bool no_reset;
	bool clock_rests_high;
};

/**
 * struct tube_config - how a board has the tube
 * @model: the glass
 * @rom: its character ROM
 * @width: text cells in a row
 * @rows: rows of text
 * @vh_drain_us: how long VH outlasts its switch
 * @reset_fall_us: how long the reset line must be low before the pin behind its RC is
 * @reset_rise_us: the same for high
 * @switched: a bit for each &enum tube_supply that follows its line
 * @reversed: the cells run the other way than the model's
 * @no_reset: reset is not wired, and the tube resets itself at power-on
 * @tolerant: allow all that a real tube takes, even if our own driver must not do it
 */
struct tube_config {
	const struct tube_model *model;
	const char *rom;
	u32 width, rows;
	u32 vh_drain_us, reset_fall_us, reset_rise_us;
	u8 switched;
	bool reversed;
	bool no_reset;
	bool tolerant;
};

extern const struct tube_family tube_pt6302, tube_ml9289, tube_cig, tube_cig_gray, tube_10937;
extern const struct tube_family tube_pt6314, tube_cu_u;
extern const char *const tube_supply_names[TUBE_SUPPLIES];
extern const char *const tube_rule_names[TUBE_RULES];

/* anodes.c */
void tube_connect_16bt(struct tube *tube);
void tube_connect_13st(struct tube *tube);
void tube_connect_pt6302(struct tube *tube);
void tube_connect_underlines(struct tube *tube);

/* models.c */
const struct tube_model *tube_model_at(unsigned int index);

/* config.c: @name is a compatible or a part number */
const char *tube_part(const struct tube_model *model);
const struct tube_model *tube_find_model(const char *name);
struct tube_config tube_default_config(const struct tube_model *model);
bool tube_check_config(struct tube_config *config, const char *font, char *why, size_t size);

#endif
