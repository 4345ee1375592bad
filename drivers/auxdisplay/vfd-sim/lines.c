// SPDX-License-Identifier: GPL-2.0
/*
 * The lines, as a GPIO chip.
 *
 * Setting a line is inside every wire time that is measured, and a slow call
 * would also hide a missing delay. So it only notes the edge and its time, as a
 * logic analyser does. The tubes get the edges when someone looks at them, or
 * when the queue fills.
 */
#include <linux/device.h>
#include <linux/property.h>

#include "clock.h"
#include "sim.h"

#define SIM_QUEUE	1024

struct sim_edge {
	s64 at;
	unsigned int line;
	bool high;
};

static void sim_deliver(struct sim_board *board, const struct sim_edge *edge)
{
	unsigned int i, line = edge->line;
	struct tube *tube;

	if (line < SIM_SELECT) {
		for (i = 0; i < board->count; i++)
			if (line == SIM_CLOCK)
				tube_clock(&board->sockets[i].tube, edge->high, edge->at);
			else
				tube_data(&board->sockets[i].tube, edge->high, edge->at);
		return;
	}

	tube = &board->sockets[(line - SIM_SELECT) / SIM_TUBE_LINES].tube;
	line = SIM_SELECT + (line - SIM_SELECT) % SIM_TUBE_LINES;
	if (line == SIM_SELECT)
		tube_select(tube, edge->high, edge->at);
	else if (line == SIM_RESET)
		tube_reset(tube, edge->high, edge->at);
	else
		tube_supply(tube, line - SIM_SUPPLY, edge->high, edge->at);
}

static noinline void sim_drain(struct sim_board *board)
{
	unsigned int i;

	for (i = 0; i < board->queued; i++)
		sim_deliver(board, &board->edges[i]);
	board->queued = 0;
}

/* Lock the tubes, and bring them up to date. */
void sim_lock(struct sim_board *board)
	__acquires(&board->lock)
{
	raw_spin_lock_irq(&board->lock);
	sim_drain(board);
}

void sim_unlock(struct sim_board *board)
	__releases(&board->lock)
{
	raw_spin_unlock_irq(&board->lock);
}

static __always_inline void sim_queue(struct sim_board *board, unsigned int line, bool high, s64 at)
{
	unsigned long flags;

	raw_spin_lock_irqsave(&board->lock, flags);
	board->levels[line] = high;
	board->edges[board->queued++] = (struct sim_edge) { at, line, high };
	/* Draining must not stretch a clock pulse, nor the caller's time without interrupts. */
	if (unlikely(board->queued >= SIM_QUEUE / 2) && !board->levels[SIM_CLOCK] &&
	    (!irqs_disabled_flags(flags) || board->queued > SIM_QUEUE - 8))
		sim_drain(board);
	else if (unlikely(board->queued == SIM_QUEUE))
		sim_drain(board);
	raw_spin_unlock_irqrestore(&board->lock, flags);
}

void sim_drive(struct sim_board *board, unsigned int line, bool high, s64 at)
{
	sim_queue(board, line, high, at);
}

static __always_inline int sim_gpio_set(struct gpio_chip *chip, unsigned int line, int value)
{
	might_sleep_if(chip->can_sleep);
	sim_queue(container_of(chip, struct sim_board, chip), line, value, sim_clock());
	return 0;
}

/* Before Linux 6.17, &gpio_chip.set returns nothing. */
static void sim_gpio_set_void(struct gpio_chip *chip, unsigned int line, int value)
{
	sim_gpio_set(chip, line, value);
}

static int sim_gpio_get(struct gpio_chip *chip, unsigned int line)
{
	return READ_ONCE(container_of(chip, struct sim_board, chip)->levels[line]);
}

static int sim_gpio_get_direction(struct gpio_chip *chip, unsigned int line)
{
	return GPIO_LINE_DIRECTION_OUT;
}

int sim_add_lines(struct device *dev, struct sim_board *board)
{
	struct gpio_chip *chip = &board->chip;
	unsigned int i;

	chip->label = dev_name(dev);
	/* A parent would let the model= display, which we remove ourselves, pin this module. */
	if (!dev_get_platdata(dev))
		chip->parent = dev;
	chip->base = -1;
	chip->ngpio = SIM_SELECT + board->count * SIM_TUBE_LINES;
	chip->can_sleep = device_property_read_bool(dev, "can-sleep");
	chip->get = sim_gpio_get;
	chip->get_direction = sim_gpio_get_direction;
	chip->direction_output = sim_gpio_set;
	chip->set = __builtin_choose_expr(__same_type(chip->set, &sim_gpio_set),
					  sim_gpio_set, sim_gpio_set_void);

	board->levels = devm_kcalloc(dev, chip->ngpio, sizeof(*board->levels), GFP_KERNEL);
	board->edges = devm_kcalloc(dev, SIM_QUEUE, sizeof(*board->edges), GFP_KERNEL);
	if (!board->levels || !board->edges)
		return -ENOMEM;
	for (i = 0; i < board->count; i++) {
		board->levels[SIM_SELECT + i * SIM_TUBE_LINES] = true;
		board->levels[SIM_RESET + i * SIM_TUBE_LINES] = true;
	}
	return devm_gpiochip_add_data(dev, chip, board);
}
