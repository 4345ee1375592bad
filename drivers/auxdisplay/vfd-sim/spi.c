// SPDX-License-Identifier: GPL-2.0
/*
 * An SPI controller on the board's lines, with a Raspberry Pi's limits.
 *
 * Like hardware, it makes perfect edges whatever the CPU does: it gives them
 * to the tubes with computed times, then waits until those times have come.
 * Delays between transfers and around chip select are the SPI core's own.
 */
#include <linux/delay.h>
#include <linux/math64.h>
#include <linux/mod_devicetable.h>
#include <linux/property.h>
#include <linux/spi/spi.h>

#include "clock.h"
#include "sim.h"

#define SIM_SPI_MAX_HZ	125000000
/* spi-bcm2835 polls for a transfer shorter than this, and sleeps otherwise. */
#define SIM_SPI_POLL_NS	30000

static struct sim_board *sim_spi_board(struct spi_device *spi)
{
	return spi_controller_get_devdata(spi->controller);
}

static int sim_spi_setup(struct spi_device *spi)
{
	struct sim_board *board = sim_spi_board(spi);
	u32 select;

	/* The chip select field of &struct spi_device differs between kernels. */
	if (!device_property_read_u32(&spi->dev, "reg", &select) && select < board->count)
		spi_set_ctldata(spi, &board->sockets[select]);
	return 0;
}

static int sim_spi_prepare_message(struct spi_controller *host, struct spi_message *message)
{
	struct spi_device *spi = message->spi;

	sim_drive(sim_spi_board(spi), SIM_CLOCK, spi->mode & SPI_CPOL, sim_clock());
	return 0;
}

static void sim_spi_set_cs(struct spi_device *spi, bool high)
{
	struct sim_socket *socket = spi_get_ctldata(spi);
	struct sim_board *board = sim_spi_board(spi);

	if (socket)
		sim_drive(board, SIM_SELECT + (socket - board->sockets) * SIM_TUBE_LINES, high,
			  sim_clock());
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

static void sim_spi_wait_until(s64 end)
{
	s64 left = end - sim_clock();

	if (left > SIM_SPI_POLL_NS)
		fsleep(div_u64(left, NSEC_PER_USEC));
	while ((s64)sim_clock() < end)
		cpu_relax();
}

static int sim_spi_transfer_one(struct spi_controller *host, struct spi_device *spi,
				struct spi_transfer *transfer)
{
	u32 half = DIV_ROUND_UP((u32)NSEC_PER_SEC / 2, transfer->speed_hz);
	struct sim_socket *socket = spi_get_ctldata(spi);
	struct sim_board *board = sim_spi_board(spi);
	unsigned int i, bits = transfer->len * 8;
	bool idle = spi->mode & SPI_CPOL;
	const u8 *tx = transfer->tx_buf;
	bool fails = socket && READ_ONCE(socket->fault.count) && sim_spi_fails(socket, &bits);
	s64 start = sim_clock();

	for (i = 0; i < bits; i++, start += 2 * half) {
		s64 leading = spi->mode & SPI_CPHA ? start : start + half;

		sim_drive(board, SIM_DATA, tx && tx[i / 8] & BIT(7 - i % 8), start);
		sim_drive(board, SIM_CLOCK, !idle, leading);
		sim_drive(board, SIM_CLOCK, idle, leading + half);
	}
	if (transfer->rx_buf)
		memset(transfer->rx_buf, 0, transfer->len);
	/* Decode now, in time that is spent waiting anyway. */
	sim_lock(board);
	sim_unlock(board);
	sim_spi_wait_until(start);
	return fails ? -EIO : 0;
}

static int sim_spi_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct spi_controller *host;
	struct sim_board *board;

	if (dev->parent->driver != &sim_board_driver.driver)
		return dev_err_probe(dev, -EINVAL, "put this node inside a linux,vfd-sim node\n");
	board = dev_get_drvdata(dev->parent);

	/* Neither of this call's two wrappers exists in every supported kernel. */
	host = __devm_spi_alloc_controller(dev, 0, false);
	if (!host)
		return -ENOMEM;
	spi_controller_set_devdata(host, board);
	device_set_node(&host->dev, dev_fwnode(dev));
	host->bus_num = -1;
	host->num_chipselect = board->count + 1;
	host->use_gpio_descriptors = true;
	host->mode_bits = SPI_CPOL | SPI_CS_HIGH | SPI_NO_CS;
	if (!device_property_read_bool(dev, "no-cpha"))
		host->mode_bits |= SPI_CPHA;
	host->bits_per_word_mask = SPI_BPW_MASK(8);
	host->max_speed_hz = SIM_SPI_MAX_HZ;
	host->setup = sim_spi_setup;
	host->prepare_message = sim_spi_prepare_message;
	host->set_cs = sim_spi_set_cs;
	host->transfer_one = sim_spi_transfer_one;
	return devm_spi_register_controller(dev, host);
}

static const struct of_device_id sim_spi_of_match[] = {
	{ .compatible = "linux,vfd-sim-spi" },
	{ }
};

struct platform_driver sim_spi_driver = {
	.driver = {
		.name = "vfd-sim-spi",
		.of_match_table = sim_spi_of_match,
	},
	.probe = sim_spi_probe,
};
