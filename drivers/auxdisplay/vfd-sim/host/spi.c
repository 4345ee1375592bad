// SPDX-License-Identifier: GPL-2.0
/*
 * An SPI controller on the board's lines, with the habits of the board's host.
 *
 * Like hardware, it makes perfect edges whatever the CPU does: it gives them
 * to the tubes with computed times, then waits until those times have come.
 * Delays between transfers and around chip select are the SPI core's own.
 */
#include <linux/delay.h>
#include <linux/gpio/consumer.h>
#include <linux/gpio/machine.h>
#include <linux/math64.h>
#include <linux/mod_devicetable.h>
#include <linux/property.h>
#include <linux/spi/spi.h>

#include "../clock.h"
#include "../sim.h"

#define SIM_SPI_MAX_HZ		125000000
/* The registers that spi-dw reads before a transfer's first bit, and after its last */
#define SIM_SPI_READS_BEFORE	6
#define SIM_SPI_READS_AFTER	6

/**
 * struct sim_spi - the controller
 * @board: its lines
 * @controller: as the SPI core knows it
 * @clock_hz: what its divider really divides; 0 if it gives any rate
 * @lowest_hz: the slowest that it clocks
 * @drops_select: its chip select is low only while a transfer runs
 * @refuses: it finds every message invalid
 * @transfers: those with data so far
 * @interrupts: how many of them ended in one
 */
struct sim_spi {
	struct sim_board *board;
	struct spi_controller *controller;
	u32 clock_hz;
	u32 lowest_hz;
	bool drops_select;
	bool refuses;
	unsigned int transfers;
	unsigned int interrupts;
};

static struct sim_spi *to_sim_spi(struct spi_device *spi)
{
	return spi_controller_get_devdata(spi->controller);
}

static unsigned int sim_select_line(unsigned int socket)
{
	return SIM_SELECT + socket * SIM_TUBE_LINES;
}

static int sim_spi_setup(struct spi_device *spi)
{
	struct sim_board *board = to_sim_spi(spi)->board;
	u32 select;

	/* The chip select field of &struct spi_device differs between kernels. */
	if (!device_property_read_u32(&spi->dev, "reg", &select) && select < board->count)
		spi_set_ctldata(spi, &board->sockets[select]);
	return 0;
}

static void sim_spi_set_polarity(struct spi_device *spi)
{
	struct sim_board *board = to_sim_spi(spi)->board;

	sim_drive(board, SIM_CLOCK, spi->mode & SPI_CPOL, sim_link_write(board));
}

static int sim_spi_prepare_message(struct spi_controller *controller, struct spi_message *message)
{
	struct sim_spi *priv = to_sim_spi(message->spi);

	if (priv->refuses)
		return -EINVAL;
	if (!priv->board->host->late_polarity)
		sim_spi_set_polarity(message->spi);
	return 0;
}

static void sim_spi_drive_select(struct spi_device *spi, bool high)
{
	struct sim_socket *socket = spi_get_ctldata(spi);
	struct sim_board *board = to_sim_spi(spi)->board;

	if (socket)
		sim_drive(board, sim_select_line(socket - board->sockets), high,
			  sim_link_write(board));
}

static void sim_spi_set_cs(struct spi_device *spi, bool high)
{
	if (!to_sim_spi(spi)->drops_select)
		sim_spi_drive_select(spi, high);
}

/* Whether this transfer is to fail, and if so after how many @bits. */
static bool sim_spi_fails(struct sim_socket *socket, unsigned int *bits)
{
	struct sim_fault *fault = &socket->fault;
	bool fails = false;

	sim_lock(socket->board);
	if (fault->skip) {
		fault->skip--;
	} else if (fault->count) {
		if (fault->count != SIM_FAIL_ALL)
			fault->count--;
		*bits = min(*bits, fault->bits);
		socket->tube.wire.excused = true;
		socket->tube.counts.spi_failures++;
		tube_note(&socket->tube, "fail", NULL);
		fails = true;
	}
	sim_unlock(socket->board);
	return fails;
}

/* Half the clock's true period. The transfer learns the rate that the driver believes. */
static u32 sim_spi_set_rate(struct sim_spi *priv, struct spi_transfer *transfer)
{
	u32 believed_hz = priv->board->host->spi_clock_hz, divider;
	u32 hz = max(transfer->speed_hz, priv->lowest_hz);

	if (!believed_hz) {
		transfer->effective_speed_hz = hz;
		return DIV_ROUND_UP((u32)NSEC_PER_SEC / 2, hz);
	}
	divider = round_up(DIV_ROUND_UP(believed_hz, hz), 2);
	transfer->effective_speed_hz = believed_hz / divider;
	return div_u64((u64)divider * (NSEC_PER_SEC / 2), priv->clock_hz);
}

static void sim_spi_read_registers(struct sim_board *board, unsigned int count)
{
	while (board->host->linked && count--)
		sim_link_read(board);
}

/* Clock out @bits of @transfer from @at on, and return the time at which that ends. */
static s64 sim_spi_shift(struct spi_device *spi, const struct spi_transfer *transfer,
			 unsigned int bits, u32 half_ns, s64 at)
{
	struct sim_burst burst = { half_ns, .mode = spi->mode & SPI_MODE_X_MASK };
	struct sim_board *board = to_sim_spi(spi)->board;
	const u8 *tx = transfer->tx_buf;

	while (bits) {
		burst.byte = tx ? *tx++ : 0;
		burst.bits = min(bits, 8U);
		sim_drive_burst(board, burst, at);
		bits -= burst.bits;
		at += 2LL * half_ns * (burst.bits + (bits ? board->host->idle_clocks : 0));
	}
	return at;
}

/* A timer stands in for the controller's interrupt, so it and the wake-up are real ones. */
static void sim_spi_sleep_until(struct sim_spi *priv, s64 end)
{
	s64 left = end - sim_clock();

	priv->interrupts++;
	if (left > 0) {
		unsigned long us = DIV_ROUND_UP_ULL(left, NSEC_PER_USEC);

		usleep_range(us - 1, us);
	}
	sim_spin_until(end);
	sim_spi_read_registers(priv->board, SIM_SPI_READS_AFTER);
}

static int sim_spi_transfer_one(struct spi_controller *controller, struct spi_device *spi,
				struct spi_transfer *transfer)
{
	struct sim_socket *socket = spi_get_ctldata(spi);
	struct sim_spi *priv = to_sim_spi(spi);
	struct sim_board *board = priv->board;
	unsigned int bits = transfer->len * 8;
	bool fails = socket && READ_ONCE(socket->fault.count) && sim_spi_fails(socket, &bits);
	u32 half_ns = sim_spi_set_rate(priv, transfer);
	s64 end;

	if (board->host->late_polarity) {
		/* It only shifts for a selected device, so the core's wait times out. */
		if (transfer->cs_off)
			return 1;
		sim_spi_set_polarity(spi);
	}
	sim_spi_read_registers(board, SIM_SPI_READS_BEFORE);
	if (priv->drops_select)
		sim_spi_drive_select(spi, false);

	end = sim_spi_shift(spi, transfer, bits, half_ns, sim_link_write(board));
	priv->transfers++;
	if (transfer->rx_buf)
		memset(transfer->rx_buf, 0, transfer->len);

	if (board->host->polls(transfer->len, transfer->effective_speed_hz))
		sim_spin_until(end);
	else
		sim_spi_sleep_until(priv, end);
	if (priv->drops_select)
		sim_spi_drive_select(spi, true);
	if (board->host->hides_rate)
		transfer->effective_speed_hz = 0;
	return fails ? -EIO : 0;
}

/*
 * An empty transfer ends the message, with success. A delay counts only once select has
 * risen. The clock then falls, and is late for every strobe but a message's first.
 */
static int sim_spi_own_message(struct spi_controller *controller, struct spi_message *message)
{
	struct spi_device *spi = message->spi;
	struct sim_board *board = to_sim_spi(spi)->board;
	struct spi_transfer *transfer;
	int err = 0;

	sim_spi_set_polarity(spi);
	list_for_each_entry(transfer, &message->transfers, transfer_list) {
		bool last;

		sim_spi_drive_select(spi, false);
		sim_spi_set_polarity(spi);
		if (transfer->len)
			err = sim_spi_transfer_one(controller, spi, transfer);
		last = err || !transfer->len ||
		       list_is_last(&transfer->transfer_list, &message->transfers);
		if (last || transfer->cs_change) {
			sim_spi_drive_select(spi, true);
			sim_drive(board, SIM_CLOCK, false, sim_link_write(board));
			spi_transfer_delay_exec(transfer);
		}
		if (last)
			break;
	}
	message->status = err;
	spi_finalize_current_message(controller);
	return err;
}

static void sim_spi_free_select(void *line)
{
	gpiochip_free_own_desc(line);
}

/* As if the node had cs-gpios. The last chip select has no tube, and so no line. */
static int sim_spi_use_gpio_selects(struct device *dev, struct sim_spi *priv)
{
	struct sim_board *board = priv->board;
	struct gpio_desc **lines;
	unsigned int i;
	int err;

	lines = devm_kcalloc(dev, board->count + 1, sizeof(*lines), GFP_KERNEL);
	if (!lines)
		return -ENOMEM;
	for (i = 0; i < board->count; i++) {
		lines[i] = gpiochip_request_own_desc(&board->chip, sim_select_line(i), "cs",
						     GPIO_ACTIVE_LOW, GPIOD_OUT_LOW);
		err = PTR_ERR_OR_ZERO(lines[i]) ?:
		      devm_add_action_or_reset(dev, sim_spi_free_select, lines[i]);
		if (err)
			return err;
	}
	priv->controller->cs_gpiods = lines;
	priv->controller->use_gpio_descriptors = false;
	return 0;
}

static void sim_spi_unregister(void *data)
{
	struct sim_spi *priv = data;

	spi_unregister_controller(priv->controller);
}

static int sim_spi_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct spi_controller *controller;
	const struct sim_host *host;
	struct sim_spi *priv;
	int err;

	if (dev->parent->driver != &sim_board_driver.driver)
		return dev_err_probe(dev, -EINVAL, "put this node inside a linux,vfd-sim node\n");

	/* Neither of this call's two wrappers exists in every supported kernel. */
	controller = __devm_spi_alloc_controller(dev, sizeof(*priv), false);
	if (!controller)
		return -ENOMEM;
	priv = spi_controller_get_devdata(controller);
	platform_set_drvdata(pdev, priv);
	priv->controller = controller;
	priv->board = dev_get_drvdata(dev->parent);
	host = priv->board->host;
	priv->clock_hz = device_property_read_bool(dev, "idle-clock") ? host->idle_spi_clock_hz :
									host->spi_clock_hz;
	priv->lowest_hz = host->lowest_hz;
	device_property_read_u32(dev, "lowest-hz", &priv->lowest_hz);
	priv->drops_select = host->drops_select && device_property_read_bool(dev, "own-select");
	priv->refuses = device_property_read_bool(dev, "refuses");
	if (device_property_read_bool(dev, "starts-high"))
		sim_drive(priv->board, SIM_CLOCK, true, sim_link_write(priv->board));

	device_set_node(&controller->dev, dev_fwnode(dev));
	controller->bus_num = -1;
	controller->num_chipselect = priv->board->count + 1;
	controller->use_gpio_descriptors = true;
	controller->mode_bits = SPI_CPOL | SPI_CS_HIGH | SPI_NO_CS;
	if (!device_property_read_bool(dev, "no-cpha"))
		controller->mode_bits |= SPI_CPHA;
	controller->bits_per_word_mask = SPI_BPW_MASK(8);
	controller->max_speed_hz = SIM_SPI_MAX_HZ;
	if (host->states_lowest)
		controller->min_speed_hz = priv->lowest_hz;
	controller->setup = sim_spi_setup;
	if (host->prepares)
		controller->prepare_message = sim_spi_prepare_message;
	controller->set_cs = sim_spi_set_cs;
	if (host->own_messages)
		controller->transfer_one_message = sim_spi_own_message;
	else
		controller->transfer_one = sim_spi_transfer_one;

	if (host->gpio_select && !device_property_present(dev, "cs-gpios") &&
	    !device_property_read_bool(dev, "own-select")) {
		err = sim_spi_use_gpio_selects(dev, priv);
		if (err)
			return err;
	}
	err = spi_register_controller(controller) ?:
	      devm_add_action_or_reset(dev, sim_spi_unregister, priv);
	if (err || !device_property_read_bool(dev, "neighbour"))
		return err;
	return sim_add_neighbour(controller);
}

static void sim_spi_shutdown(struct platform_device *pdev)
{
	struct sim_spi *priv = platform_get_drvdata(pdev);

	if (priv->board->host->unbinds_at_shutdown)
		devm_release_action(&pdev->dev, sim_spi_unregister, priv);
}

static ssize_t transfers_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct sim_spi *priv = dev_get_drvdata(dev);

	return sysfs_emit(buf, "%u\n", READ_ONCE(priv->transfers));
}
static DEVICE_ATTR_RO(transfers);

static ssize_t interrupts_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct sim_spi *priv = dev_get_drvdata(dev);

	return sysfs_emit(buf, "%u\n", READ_ONCE(priv->interrupts));
}
static DEVICE_ATTR_RO(interrupts);

static struct attribute *sim_spi_attrs[] = {
	&dev_attr_transfers.attr,
	&dev_attr_interrupts.attr,
	NULL
};
ATTRIBUTE_GROUPS(sim_spi);

static const struct of_device_id sim_spi_of_match[] = {
	{ .compatible = "linux,vfd-sim-spi" },
	{ }
};

struct platform_driver sim_spi_driver = {
	.driver = {
		.name = "vfd-sim-spi",
		.of_match_table = sim_spi_of_match,
		.dev_groups = sim_spi_groups,
	},
	.probe = sim_spi_probe,
	.shutdown = sim_spi_shutdown,
};
