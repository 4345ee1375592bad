// SPDX-License-Identifier: GPL-2.0
/* One display's top row as linedisp.N, through the kernel's line-display core. */

#include <linux/module.h>

#include "../compat.h"
#include "line-display.h"
#include "ui.h"

static int linedisp = -1;
module_param(linedisp, int, 0444);
MODULE_PARM_DESC(linedisp, "Also offer /dev/vfdN with this N as a linedisp device (default: none)");

struct vfd_linedisp {
	struct linedisp core;
	struct work_struct work;
	struct vfd *vfd;
	u8 text[VFD_MAX_CELLS];
};

/* If the text changes meanwhile, this is queued again. */
static void vfd_linedisp_copy(struct work_struct *work)
{
	struct vfd_linedisp *bridge = container_of(work, struct vfd_linedisp, work);
	struct vfd *vfd = bridge->vfd;
	u32 chars[VFD_MAX_CELLS];
	unsigned int i;

	for (i = 0; i < vfd->model.cells; i++)
		chars[i] = vfd_latin1_char(READ_ONCE(bridge->text[i]));

	if (vfd_lock(vfd))
		return;
	vfd_window_clear(&vfd->state, vfd->state.rows);
	vfd_window_put_cells(&vfd->state, vfd->state.rows, 0, chars, vfd->model.cells);
	vfd_unlock(vfd);
}

/* The core calls this from a timer. */
static void vfd_linedisp_update(struct linedisp *core)
{
	struct vfd_linedisp *bridge = container_of(core, struct vfd_linedisp, core);

	memcpy(bridge->text, core->buf, core->num_chars);
	schedule_work(&bridge->work);
}

static const struct linedisp_ops vfd_linedisp_ops = {
	.update = vfd_linedisp_update,
};

static void vfd_linedisp_del(void *data)
{
	struct vfd_linedisp *bridge = data;

	linedisp_unregister(&bridge->core);
	cancel_work_sync(&bridge->work);
}

int devm_vfd_linedisp_add(struct vfd *vfd)
{
	struct device *dev = vfd->dev.parent;
	struct vfd_linedisp *bridge;
	int err;

	if (vfd_number(vfd) != linedisp)
		return 0;

	bridge = devm_kzalloc(dev, sizeof(*bridge), GFP_KERNEL);
	if (!bridge)
		return -ENOMEM;
	bridge->vfd = vfd;
	INIT_WORK(&bridge->work, vfd_linedisp_copy);

	err = linedisp_register(&bridge->core, dev, vfd->model.cells, &vfd_linedisp_ops);
	if (err) {
		cancel_work_sync(&bridge->work);
		return err;
	}
	return devm_add_action_or_reset(dev, vfd_linedisp_del, bridge);
}

VFD_IMPORT_NS("LINEDISP");
