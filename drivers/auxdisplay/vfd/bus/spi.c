// SPDX-License-Identifier: GPL-2.0
/*
 * Vacuum fluorescent displays on an SPI controller.
 *
 * The common controllers lack low-bit-first and ignore word_delay. So the bits
 * are reversed here, and unless the clock is slow enough to leave the gap between
 * two bytes by itself, each byte is a transfer with its own delay. Chip select
 * is high at the end of every message, so other devices may use the bus between any two.
 */

#include <linux/bitrev.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/sizes.h>
#include <linux/slab.h>

#include "../wire/pace.h"
#include "spi-setup.h"

/* Transfers are large. These fit 2 KiB, and one more would double that. */
#define VFD_SPI_FIRST_TRANSFERS	(SZ_2K / sizeof(struct spi_transfer))

/**
 * struct vfd_spi - a tube on an SPI controller
 * @bus: what the core sees
 * @spi: the device
 * @model: the tube
 * @needs: what its controller leaves to a message
 * @gap_ns: the delay after a byte; 0 if the clock needs no help
 * @reported_hz: the rate of the last transfer; 0 if the controller does not tell
 * @refused: the error of a message that the controller found invalid
 * @tx: the bytes, on their own for DMA, and after them a zero for the empty strobe
 * @used: how many transfers the message has so far
 * @first: the first VFD_SPI_FIRST_TRANSFERS of those that the longest command needs
 * @more: the rest
 */
struct vfd_spi {
	struct vfd_bus bus;
	struct spi_device *spi;
	const struct vfd_model *model;
	struct vfd_spi_needs needs;
	u32 gap_ns;
	u32 reported_hz;
	int refused;
	u8 *tx;
	unsigned int used;
	struct spi_transfer *first, *more;
};

static struct spi_delay vfd_spi_delay(u32 ns)
{
	return (struct spi_delay) { .value = ns, .unit = SPI_DELAY_UNIT_NSECS };
}

static u8 vfd_spi_byte(const struct vfd_wire *wire, u8 byte)
{
	return wire->lsb_first ? bitrev8(byte) : byte;
}

static void vfd_spi_begin(struct vfd_spi *priv, struct spi_message *message)
{
	spi_message_init(message);
	priv->used = 0;
}

static struct spi_transfer *vfd_spi_add(struct vfd_spi *priv, struct spi_message *message,
					const u8 *tx, unsigned int len, u32 delay_ns)
{
	unsigned int i = priv->used++;
	struct spi_transfer *xfer = i < VFD_SPI_FIRST_TRANSFERS ? priv->first + i :
				    priv->more + (i - VFD_SPI_FIRST_TRANSFERS);

	*xfer = (struct spi_transfer) { .tx_buf = tx, .len = len };
	xfer->delay = vfd_spi_delay(delay_ns);
	spi_message_add_tail(xfer, message);
	return xfer;
}

/* Add the transfers of one low pulse of chip select, and return the last. */
static struct spi_transfer *vfd_spi_add_strobe(struct vfd_spi *priv, struct spi_message *message,
					       const u8 *tx, unsigned int len)
{
	for (; priv->gap_ns && len > 1; len--)
		vfd_spi_add(priv, message, tx++, 1, priv->gap_ns);
	return vfd_spi_add(priv, message, tx, len, priv->needs.hold_ns);
}

static int vfd_spi_sync(struct vfd_spi *priv, struct spi_message *message)
{
	int err = spi_sync(priv->spi, message);

	if (!err)
		priv->reported_hz = priv->first->effective_speed_hz;
	else if (err == -EINVAL || err == -EMSGSIZE || err == -EOPNOTSUPP)
		priv->refused = err;
	return err;
}

static int vfd_spi_send_selected(struct vfd_bus *bus, const u8 *bytes, unsigned int len)
{
	struct vfd_spi *priv = container_of(bus, struct vfd_spi, bus);
	const struct vfd_wire *wire = priv->model->wire;
	unsigned int i, strobe = wire->strobe_bytes ?: len;
	struct spi_transfer *last = NULL;
	struct spi_message message;
	int err;

	if (WARN_ON_ONCE(len > wire->max_command))
		return -EMSGSIZE;
	for (i = 0; i < len; i++)
		priv->tx[i] = vfd_spi_byte(wire, bytes[i]);

	vfd_spi_begin(priv, &message);
	/*
	 * If the clock only rises to its resting level once select is low, that is a bit.
	 * It would turn the start byte F8 into FC, a read, in which the module drives the
	 * data line. In front of a lone zero, it makes neither a read nor an instruction.
	 */
	if (priv->needs.empty_strobe)
		last = vfd_spi_add_strobe(priv, &message, priv->tx + wire->max_command, 1);
	for (i = 0; i < len; i += strobe) {
		if (last) {
			last->cs_change = true;
			last->cs_change_delay = vfd_spi_delay(priv->needs.wait_ns);
		}
		last = vfd_spi_add_strobe(priv, &message, priv->tx + i, min(strobe, len - i));
	}

	err = vfd_spi_sync(priv, &message);
	ndelay(priv->needs.wait_ns);
	return err;
}

static int vfd_spi_send_strobes(struct vfd_bus *bus, const u8 *bytes, unsigned int len)
{
	struct vfd_spi *priv = container_of(bus, struct vfd_spi, bus);
	unsigned int i, strobe = priv->model->wire->strobe_bytes;
	int err = 0;

	for (i = 0; i < len && !err; i += strobe)
		err = vfd_spi_send_selected(bus, bytes + i, min(strobe, len - i));
	return err;
}

/* A transfer's delay may oversleep by as much again, so the pause is taken here. */
static int vfd_spi_send_paused(struct vfd_bus *bus, const u8 *bytes, unsigned int len)
{
	struct vfd_spi *priv = container_of(bus, struct vfd_spi, bus);
	struct spi_message message;
	int err = 0;

	while (len-- && !err) {
		priv->tx[0] = vfd_spi_byte(priv->model->wire, *bytes++);
		vfd_spi_begin(priv, &message);
		vfd_spi_add(priv, &message, priv->tx, 1, 0);
		err = vfd_spi_sync(priv, &message);
		vfd_sleep_us(DIV_ROUND_UP(priv->gap_ns, NSEC_PER_USEC));
	}
	return err;
}

/* The controller itself rests for half a period between two bytes, in every mode. */
static u32 vfd_spi_gap_ns(const struct vfd_wire *wire, u32 hz)
{
	u32 period_ns = NSEC_PER_SEC / hz;

	if (!wire->has_select)
		return vfd_byte_pause_ns(wire, period_ns);
	return wire->byte_gap_ns - min(wire->byte_gap_ns, period_ns / 2);
}

static unsigned int vfd_spi_most_transfers(const struct vfd_spi *priv, u32 gap_ns)
{
	const struct vfd_wire *wire = priv->model->wire;
	unsigned int strobe = wire->strobe_bytes ?: wire->max_command;

	if (!wire->has_select)
		return 1;
	return priv->needs.empty_strobe +
	       (gap_ns ? wire->max_command : DIV_ROUND_UP(wire->max_command, strobe));
}

static void vfd_spi_free_transfers(void *data)
{
	struct vfd_spi *priv = data;

	kfree(priv->first);
	kfree(priv->more);
}

/* Prepare for a clock that is no faster than @hz. On failure, nothing changes. */
static int vfd_spi_plan(struct vfd_spi *priv, u32 hz)
{
	u32 gap_ns = vfd_spi_gap_ns(priv->model->wire, hz);
	unsigned int all = vfd_spi_most_transfers(priv, gap_ns);
	unsigned int count = min_t(unsigned int, all, VFD_SPI_FIRST_TRANSFERS);
	struct spi_transfer *first = kcalloc(count, sizeof(*first), GFP_KERNEL);
	struct spi_transfer *more = kcalloc(all - count, sizeof(*more), GFP_KERNEL);

	if (!first || !more) {
		kfree(first);
		kfree(more);
		return -ENOMEM;
	}
	vfd_spi_free_transfers(priv);
	priv->first = first;
	priv->more = more;
	priv->gap_ns = gap_ns;
	return 0;
}

/*
 * A controller may clock faster than it is asked to. So a slow clock stands in for
 * the gap between bytes only once the controller has reported its true rate.
 */
static int vfd_spi_confirm(struct vfd_bus *bus)
{
	struct vfd_spi *priv = container_of(bus, struct vfd_spi, bus);
	int err;

	if (priv->refused)
		return dev_err_probe(&priv->spi->dev, priv->refused,
				     "the controller refuses the tube's messages: use another controller or the GPIO binding\n");
	err = vfd_spi_check_rate(priv->spi, priv->model, &priv->needs, priv->reported_hz);
	if (err || !priv->reported_hz)
		return err;
	return vfd_spi_plan(priv, max(priv->reported_hz, priv->spi->max_speed_hz));
}

static int vfd_spi_probe(struct spi_device *spi)
{
	const struct spi_device_id *id = spi_get_device_id(spi);
	struct device *dev = &spi->dev;
	const struct vfd_model *model;
	struct vfd_spi *priv;
	int err;

	model = vfd_match_model(dev, id ? id->name : NULL);
	if (!model)
		return -ENODEV;

	priv = devm_kzalloc(dev, sizeof(*priv), GFP_KERNEL);
	if (!priv)
		return -ENOMEM;
	priv->tx = devm_kzalloc(dev, model->wire->max_command + 1, GFP_KERNEL);
	if (!priv->tx)
		return -ENOMEM;
	priv->bus.confirm = vfd_spi_confirm;
	priv->spi = spi;
	priv->model = model;

	err = vfd_spi_setup(spi, model, &priv->needs);
	if (err)
		return err;
	if (!model->wire->has_select)
		priv->bus.send = vfd_spi_send_paused;
	else if (priv->needs.lone_strobes)
		priv->bus.send = vfd_spi_send_strobes;
	else
		priv->bus.send = vfd_spi_send_selected;
	priv->bus.stray_edge = !model->wire->has_select;
	err = vfd_spi_plan(priv, priv->needs.top_hz);
	if (err)
		return err;
	err = devm_add_action_or_reset(dev, vfd_spi_free_transfers, priv);
	if (err)
		return err;
	return devm_vfd_add(dev, model, &priv->bus);
}

static void vfd_spi_shutdown(struct spi_device *spi)
{
	vfd_shutdown(&spi->dev);
}

static const struct of_device_id vfd_spi_of_match[] = {
#define VFD_TUBE VFD_OF_ID
#include "../tubes.h"
	{ }
};
MODULE_DEVICE_TABLE(of, vfd_spi_of_match);

/* The SPI core's modalias is always "spi:<part>", so loading needs this table. */
static const struct spi_device_id vfd_spi_ids[] = {
#define VFD_TUBE VFD_NAME_ID
#include "../tubes.h"
	{ }
};
MODULE_DEVICE_TABLE(spi, vfd_spi_ids);

static struct spi_driver vfd_spi_driver = {
	.driver = {
		.name = "vfd-spi",
		.of_match_table = vfd_spi_of_match,
		.pm = pm_sleep_ptr(&vfd_pm_ops),
	},
	.id_table = vfd_spi_ids,
	.probe = vfd_spi_probe,
	.shutdown = vfd_spi_shutdown,
};
module_spi_driver(vfd_spi_driver);

MODULE_DESCRIPTION("Vacuum fluorescent displays on SPI");
MODULE_LICENSE("GPL");
