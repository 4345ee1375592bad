// SPDX-License-Identifier: GPL-2.0
/* The GPIO chip, and the tubes that the firmware node puts on its lines. */
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/of_platform.h>
#include <linux/property.h>
#include <linux/sched/clock.h>

#include "sim.h"

static noinline void sim_drive_own_line(struct sim_board *board, unsigned int line, bool high,
					s64 now)
{
	struct tube *tube = &board->sockets[(line - SIM_SELECT) / SIM_TUBE_LINES].tube;

	line = SIM_SELECT + (line - SIM_SELECT) % SIM_TUBE_LINES;
	if (line == SIM_SELECT)
		tube_select(tube, high, now);
	else if (line == SIM_RESET)
		tube_reset(tube, high, now);
	else
		tube_supply(tube, line - SIM_SUPPLY, high, now);
}

/* @now is on local_clock(), which is cheap and stays fine under a coarse clocksource. */
void sim_drive(struct sim_board *board, unsigned int line, bool high, s64 now)
{
	struct sim_socket *socket = board->sockets;
	struct sim_socket *end = socket + board->count;
	unsigned long flags;

	raw_spin_lock_irqsave(&board->lock, flags);
	board->levels[line] = high;
	if (line == SIM_CLOCK)
		for (; socket < end; socket++)
			tube_clock(&socket->tube, high, now);
	else if (line == SIM_DATA)
		for (; socket < end; socket++)
			tube_data(&socket->tube, high, now);
	else
		sim_drive_own_line(board, line, high, now);
	raw_spin_unlock_irqrestore(&board->lock, flags);
}

static int sim_gpio_set(struct gpio_chip *chip, unsigned int line, int value)
{
	might_sleep_if(chip->can_sleep);
	sim_drive(container_of(chip, struct sim_board, chip), line, value, local_clock());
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

static int sim_add_chip(struct device *dev, struct sim_board *board)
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
	if (!board->levels)
		return -ENOMEM;
	for (i = 0; i < board->count; i++) {
		board->levels[SIM_SELECT + i * SIM_TUBE_LINES] = true;
		board->levels[SIM_RESET + i * SIM_TUBE_LINES] = true;
	}
	return devm_gpiochip_add_data(dev, chip, board);
}

static int sim_read_config(struct device *dev, struct fwnode_handle *node,
			   struct tube_config *config)
{
	const struct tube_model *model;
	const char *name = "";
	int i, named;
	u32 cells;

	fwnode_property_read_string(node, "model", &name);
	model = tube_find_model(name);
	if (!model)
		return dev_err_probe(dev, -EINVAL, "%pfwP: unknown model \"%s\"\n", node, name);

	cells = model->cells;
	fwnode_property_read_u32(node, "num-chars", &cells);
	if (cells > model->cells || cells < (model->min_cells ?: model->cells))
		return dev_err_probe(dev, -EINVAL, "%pfwP: a %s cannot have %u cells\n",
				     node, name, cells);

	*config = (struct tube_config) {
		.model = model,
		.cells = cells,
		.right_to_left = fwnode_property_read_bool(node, "right-to-left"),
		.no_reset = fwnode_property_read_bool(node, "no-reset"),
	};
	for (i = 0; i < TUBE_SUPPLIES; i++)
		if (fwnode_property_match_string(node, "switched-supplies",
						 tube_supply_names[i]) >= 0)
			config->switched |= BIT(i);

	named = fwnode_property_string_array_count(node, "switched-supplies");
	if (fwnode_property_present(node, "switched-supplies") &&
	    named != hweight8(config->switched))
		return dev_err_probe(dev, -EINVAL,
				     "%pfwP: switched-supplies lists vdd, filament or vh\n", node);
	return 0;
}

static int sim_add_tube(struct device *dev, struct sim_board *board,
			const struct tube_config *config, const char *name)
{
	struct sim_socket *socket = &board->sockets[board->count++];

	socket->board = board;
	tube_init(&socket->tube, config);
	return sim_sysfs_add(dev, socket, name);
}

static int sim_add_tubes(struct device *dev, struct sim_board *board)
{
	struct fwnode_handle *node;
	struct tube_config config;
	int err;

	if (dev_get_platdata(dev))
		return sim_add_tube(dev, board, dev_get_platdata(dev), "tube0");

	device_for_each_child_node(dev, node) {
		if (!fwnode_property_present(node, "model"))
			continue;
		err = sim_read_config(dev, node, &config) ?:
		      sim_add_tube(dev, board, &config, fwnode_get_name(node));
		if (err) {
			fwnode_handle_put(node);
			return err;
		}
	}
	return 0;
}

static int sim_board_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	unsigned int room = device_get_child_node_count(dev) ?: 1;
	struct sim_board *board;
	int err;

	board = devm_kzalloc(dev, struct_size(board, sockets, room), GFP_KERNEL);
	if (!board)
		return -ENOMEM;
	raw_spin_lock_init(&board->lock);
	platform_set_drvdata(pdev, board);

	err = sim_add_tubes(dev, board) ?: sim_add_chip(dev, board);
	if (err || !dev_of_node(dev))
		return err;
	return devm_of_platform_populate(dev);
}

/* The displays are children or consumers of this device, so they have shut down. */
static void sim_board_shutdown(struct platform_device *pdev)
{
	struct sim_board *board = platform_get_drvdata(pdev);
	char summary[128];
	unsigned int i;

	for (i = 0; i < board->count; i++) {
		raw_spin_lock_irq(&board->lock);
		tube_print_summary(&board->sockets[i].tube, summary, sizeof(summary));
		raw_spin_unlock_irq(&board->lock);
		dev_notice(board->sockets[i].dev, "final: %s\n", summary);
	}
}

static const struct of_device_id sim_board_of_match[] = {
	{ .compatible = "linux,vfd-sim" },
	{ }
};
MODULE_DEVICE_TABLE(of, sim_board_of_match);

struct platform_driver sim_board_driver = {
	.driver = {
		.name = "vfd-sim",
		.of_match_table = sim_board_of_match,
	},
	.probe = sim_board_probe,
	.shutdown = sim_board_shutdown,
};
