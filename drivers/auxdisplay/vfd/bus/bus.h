/* SPDX-License-Identifier: GPL-2.0 */
/* What the core offers a bus module. Everything here may sleep. */
#ifndef VFD_BUS_H
#define VFD_BUS_H

#include <linux/device.h>
#include <linux/pm.h>

#include "../model.h"
#include "../wire/wire.h"

/**
 * struct vfd_bus - a wire to one tube
 * @send: send one command of at most &vfd_wire.max_command bytes, and return once
 *	the next may follow. Calls never overlap. Returns 0 or a negative error.
 * @confirm: optional; called in probe, between two commands, once the first frame has
 *	been tried. Returns 0, or an error if that showed that the wire cannot work.
 * @stray_edge: a tube without a chip select may hear the clock go to its resting level
 *	as the first command after a probe or resume begins
 */
struct vfd_bus {
	int (*send)(struct vfd_bus *bus, const u8 *bytes, unsigned int len);
	int (*confirm)(struct vfd_bus *bus);
	bool stray_edge;
};

/* Entries of the id tables; see tubes.h. */
#define VFD_OF_ID(vendor, part, ...)	{ .compatible = vendor "," part }
#define VFD_NAME_ID(...)		{ .name = __take_second_arg(__VA_ARGS__) }

extern const struct dev_pm_ops vfd_pm_ops;

const struct vfd_model *vfd_match_model(struct device *dev, const char *id_name);
int devm_vfd_add(struct device *dev, const struct vfd_model *model, struct vfd_bus *bus);
void vfd_shutdown(struct device *dev);

#endif
