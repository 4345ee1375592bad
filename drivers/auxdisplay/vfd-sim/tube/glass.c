// SPDX-License-Identifier: GPL-2.0
/* What the glass makes of the controller's state. */
#include <linux/string.h>

#include "tube.h"

/* Gray enables: K0 is for the dots, K2 and K3 are for AD1 and AD2. */
#define GRAY_DOTS	BIT(0)
#define GRAY_AD(bit)	BIT(2 + (bit))

unsigned int tube_cell_address(const struct tube *tube, unsigned int cell)
{
	const struct tube_config *config = &tube->config;

	if (config->right_to_left)
		cell = config->cells - 1 - cell;
	return config->model->first_address + cell;
}

bool tube_is_lit(const struct tube *tube)
{
	const struct tube_chip *chip = &tube->chip;

	return tube->supplies == GENMASK(TUBE_SUPPLIES - 1, 0) &&
	       chip->lights && !chip->standby && chip->brightness;
}

bool tube_shows_slot(const struct tube *tube, unsigned int slot)
{
	const u8 *text = &tube->chip.dcram[tube->config.model->first_address];

	return tube_is_lit(tube) && !tube->chip.all_on && memchr(text, slot, tube->config.cells);
}

u64 tube_all_icons(const struct tube *tube)
{
	return BIT_ULL(tube->num_icons) - 1;
}

static unsigned int icon_address(const struct tube *tube, const struct tube_icon *icon)
{
	if (icon->anode == ANODE_CELL_ADRAM)
		return tube_cell_address(tube, icon->address);
	return icon->address;
}

/* Whether all these ADRAM bits light something. */
bool tube_has_anodes(const struct tube *tube, unsigned int address, u8 bits)
{
	const struct tube_model *model = tube->config.model;
	unsigned int i;

	for (i = 0; i < tube->num_icons; i++) {
		const struct tube_icon *icon = &tube->icons[i];

		if (icon->anode <= ANODE_CELL_ADRAM && icon_address(tube, icon) == address)
			bits &= ~BIT(icon->bit);
	}
	return !bits || model->points;
}

static bool icon_is_on(const struct tube *tube, const struct tube_icon *icon)
{
	const struct tube_chip *chip = &tube->chip;
	u8 code;

	switch (icon->anode) {
	case ANODE_PORT:
		return chip->ports & BIT(icon->bit);
	case ANODE_DOT:
		code = chip->dcram[icon->address];
		return code < TUBE_SLOTS &&
		       chip->cgram[code][icon->bit % TUBE_COLUMNS] & BIT(icon->bit / TUBE_COLUMNS);
	default:
		return chip->adram[icon_address(tube, icon)] & BIT(icon->bit);
	}
}

static bool has_cgram(const struct tube *tube)
{
	return !tube->family->two_wire;
}

/* What the RAM selects, lit or not. */
void tube_content(const struct tube *tube, struct tube_view *view)
{
	const struct tube_model *model = tube->config.model;
	const struct tube_chip *chip = &tube->chip;
	unsigned int i;

	memset(view, 0, sizeof(*view));
	view->lit = tube_is_lit(tube);
	view->all_on = chip->all_on;
	view->brightness = chip->brightness;
	view->scan_ok = tube->family->scan_ok(tube);

	for (i = 0; i < tube->config.cells; i++) {
		unsigned int address = tube_cell_address(tube, i);
		u8 code = chip->dcram[address];

		if (code < TUBE_SLOTS && has_cgram(tube))
			memcpy(view->picture[i], chip->cgram[code], TUBE_COLUMNS);
		else
			view->code[i] = code;
		if (model->points)
			view->points[i] = chip->adram[address];
		if (chip->gray_on[address] & GRAY_DOTS)
			view->gray_cells |= BIT(i);
	}
	for (i = 0; i < tube->num_icons; i++) {
		const struct tube_icon *icon = &tube->icons[i];
		u8 enable = icon->anode == ANODE_DOT ? GRAY_DOTS : GRAY_AD(icon->bit);

		if (icon_is_on(tube, icon))
			view->icons |= BIT_ULL(i);
		if (chip->gray_on[icon->address] & enable)
			view->gray_icons |= BIT_ULL(i);
	}
	if (view->gray_cells || view->gray_icons)
		memcpy(view->gray, chip->gray, TUBE_GRAYS);
}

static bool shows_undefined_ram(const struct tube *tube)
{
	const struct tube_chip *chip = &tube->chip;
	unsigned int i;

	if ((chip->undefined_dcram | chip->undefined_adram) & GENMASK(tube->config.cells - 1, 0))
		return true;
	for (i = 0; has_cgram(tube) && i < TUBE_SLOTS; i++)
		if (chip->undefined_cgram >> (i * TUBE_COLUMNS) & GENMASK(TUBE_COLUMNS - 1, 0) &&
		    tube_shows_slot(tube, i))
			return true;
	return false;
}

/* Look at the glass, and add what is visible to the history if it is new. */
void tube_look(struct tube *tube)
{
	u32 views = tube->counts.views;
	bool undefined = false;
	struct tube_view view;

	if (tube_is_lit(tube) && !tube->chip.all_on) {
		tube_content(tube, &view);
		undefined = shows_undefined_ram(tube);
	} else {
		memset(&view, 0, sizeof(view));
		view.lit = tube_is_lit(tube);
		view.all_on = view.lit;
		view.brightness = view.lit ? tube->chip.brightness : 0;
	}
	if (undefined && !tube->undefined_lit)
		tube_broke(tube, RULE_UNDEFINED_RAM);
	tube->undefined_lit = undefined;
	tube->point_pending = false;

	if (!views || memcmp(&view, &tube->history[(views - 1) % TUBE_HISTORY], sizeof(view)))
		memcpy(&tube->history[tube->counts.views++ % TUBE_HISTORY], &view, sizeof(view));
}
