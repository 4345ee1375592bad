// SPDX-License-Identifier: GPL-2.0
/* What the glass makes of the controller's state. */
#include "tube.h"

/* Gray enables: K0 is for the dots, K2 and K3 are for AD1 and AD2. */
#define GRAY_DOTS	BIT(0)
#define GRAY_AD(bit)	BIT(2 + (bit))

/* The place of a cell in its row, counted the way that the addresses run */
unsigned int tube_column(const struct tube *tube, unsigned int cell)
{
	const struct tube_config *config = &tube->config;

	cell %= config->width;
	return config->reversed != config->model->right_to_left ? config->width - 1 - cell : cell;
}

/* The CGRAM slot that @code shows, or -1 */
int tube_slot(const struct tube *tube, u8 code)
{
	return code < tube->family->picture_codes ? code & (tube->family->slots - 1) : -1;
}

bool tube_is_lit(const struct tube *tube)
{
	const struct tube_chip *chip = &tube->chip;

	return tube->supplies == GENMASK(TUBE_SUPPLIES - 1, 0) &&
	       chip->lights && !chip->standby && chip->brightness;
}

bool tube_shows_slot(const struct tube *tube, unsigned int slot)
{
	unsigned int cell;

	if (!tube_is_lit(tube) || tube->chip.all_on)
		return false;
	for (cell = 0; cell < tube->cells; cell++)
		if (tube_slot(tube, tube->chip.dcram[tube->addresses[cell]]) == (int)slot)
			return true;
	return false;
}

u64 tube_all_icons(const struct tube *tube)
{
	return BIT_ULL(tube->num_icons) - 1;
}

static unsigned int icon_address(const struct tube *tube, const struct tube_icon *icon)
{
	if (icon->anode == ANODE_CELL_ADRAM)
		return tube->addresses[icon->address];
	return icon->address;
}

/* Whether all these ADRAM bits light something. */
bool tube_has_anodes(const struct tube *tube, unsigned int address, u8 bits)
{
	unsigned int i;

	for (i = 0; i < tube->num_icons; i++) {
		const struct tube_icon *icon = &tube->icons[i];

		if (icon->anode <= ANODE_CELL_ADRAM && icon_address(tube, icon) == address)
			bits &= ~BIT(icon->bit);
	}
	return !bits;
}

static bool icon_is_on(const struct tube *tube, const struct tube_icon *icon)
{
	const struct tube_chip *chip = &tube->chip;
	const u8 *pair = &chip->adram[icon->straddles];
	int slot;

	switch (icon->anode) {
	case ANODE_PORT:
		return chip->ports & BIT(icon->bit);
	case ANODE_DOT:
		slot = tube_slot(tube, chip->dcram[icon->address]);
		return slot >= 0 &&
		       chip->cgram[slot][icon->bit % TUBE_COLUMNS] & BIT(icon->bit / TUBE_COLUMNS);
	default:
		if (icon->straddles && pair[0] & pair[1] & BIT(icon->bit))
			return true;
		return chip->adram[icon_address(tube, icon)] & BIT(icon->bit);
	}
}

static size_t view_size(const struct tube *tube)
{
	return offsetof(struct tube_view, cells) + tube->cells * sizeof(struct tube_cell);
}

static void fill_cell(const struct tube *tube, u8 address, struct tube_cell *cell)
{
	const struct tube_chip *chip = &tube->chip;
	int slot = tube_slot(tube, chip->dcram[address]);

	*cell = (struct tube_cell) { .code = slot < 0 ? chip->dcram[address] : 0 };
	if (slot >= 0) {
		memcpy(cell->picture, chip->cgram[slot], TUBE_COLUMNS);
		cell->marks |= MARK_PICTURE;
	}
	if (tube->config.model->adram == ADRAM_POINTS)
		cell->marks |= chip->adram[address] & (MARK_POINT | MARK_TAIL);
	if (chip->gray_on[address] & GRAY_DOTS)
		cell->marks |= MARK_GRAY;
	if (chip->cursor && !chip->in_cgram && address == chip->pointer)
		cell->marks |= MARK_CURSOR;
}

/* What the RAM selects, lit or not. */
void tube_content(const struct tube *tube, struct tube_view *view)
{
	const struct tube_chip *chip = &tube->chip;
	unsigned int i;
	bool gray = false;

	memset(view, 0, view_size(tube));
	view->lit = tube_is_lit(tube);
	view->all_on = chip->all_on;
	view->brightness = chip->brightness;
	view->scan_ok = tube->family->scan_ok(tube);

	for (i = 0; i < tube->cells; i++) {
		fill_cell(tube, tube->addresses[i], &view->cells[i]);
		gray |= view->cells[i].marks & MARK_GRAY;
	}
	for (i = 0; i < tube->num_icons; i++) {
		const struct tube_icon *icon = &tube->icons[i];
		u8 enable = icon->anode == ANODE_DOT ? GRAY_DOTS : GRAY_AD(icon->bit);

		if (icon_is_on(tube, icon))
			view->icons |= BIT_ULL(i);
		if (chip->gray_on[icon->address] & enable)
			view->gray_icons |= BIT_ULL(i);
	}
	if (gray || view->gray_icons)
		memcpy(view->gray, chip->gray, TUBE_GRAYS);
}

bool tube_cell_undefined(const struct tube *tube, unsigned int cell)
{
	const struct tube_chip *chip = &tube->chip;
	u8 address = tube->addresses[cell];
	int slot = tube_slot(tube, chip->dcram[address]);

	return chip->undefined_dcram[address] || (slot >= 0 && chip->undefined_cgram[slot]) ||
	       (chip->undefined_adram[address] && tube->config.model->adram != ADRAM_UNUSED);
}

static bool shows_undefined_ram(const struct tube *tube)
{
	unsigned int cell;

	for (cell = 0; cell < tube->cells; cell++)
		if (tube_cell_undefined(tube, cell))
			return !tube->chip.joined;
	return false;
}

/* Look at the glass, and add what is visible to the history if it is new. */
void tube_look(struct tube *tube)
{
	size_t size = view_size(tube);
	u32 views = tube->counts.views;
	bool undefined = false;
	struct tube_view view;

	if (tube_is_lit(tube) && !tube->chip.all_on) {
		tube_content(tube, &view);
		undefined = shows_undefined_ram(tube);
	} else {
		memset(&view, 0, size);
		view.lit = tube_is_lit(tube);
		view.all_on = view.lit;
		view.brightness = view.lit ? tube->chip.brightness : 0;
	}
	if (undefined && !tube->undefined_lit &&
	    !(tube->config.tolerant && tube->family->lights_any_time))
		tube_broke(tube, RULE_UNDEFINED_RAM);
	tube->undefined_lit = undefined;
	tube->point_pending = false;

	if (!views || memcmp(&view, &tube->history[(views - 1) % TUBE_HISTORY], size))
		memcpy(&tube->history[tube->counts.views++ % TUBE_HISTORY], &view, size);
}

/*
 * The same after a command that changed no more than the code at @address. A tube
 * with rows has a command for each cell, and looking at all of them each time would
 * take time from the host that is under test.
 */
void tube_look_at(struct tube *tube, u8 address)
{
	const struct tube_view *last = &tube->history[(tube->counts.views - 1) % TUBE_HISTORY];
	const u8 *place = memchr(tube->addresses, address, tube->cells);
	struct tube_view *next;
	struct tube_cell cell;
	unsigned int i;

	if (!place || !last->lit)
		return;
	i = place - tube->addresses;
	if (tube->undefined_lit || tube_cell_undefined(tube, i)) {
		tube_look(tube);
		return;
	}
	fill_cell(tube, address, &cell);
	if (!memcmp(&cell, &last->cells[i], sizeof(cell)))
		return;
	next = &tube->history[tube->counts.views++ % TUBE_HISTORY];
	memcpy(next, last, view_size(tube));
	next->cells[i] = cell;
}
