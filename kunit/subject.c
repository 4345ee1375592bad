// SPDX-License-Identifier: GPL-2.0
/*
 * The stages that need no device, compiled into the test module, so that the
 * driver exports nothing for the sake of tests.
 */

#include <linux/module.h>
#include <linux/slab.h>

#include "rig.h"

bool rig_starves;

static void *rig_kvmalloc(size_t count, size_t size, gfp_t flags)
{
	return rig_starves ? NULL : kvmalloc_array(count, size, flags);
}

#undef kvmalloc_array
#define kvmalloc_array rig_kvmalloc

#include "controller/10937.c"
#include "controller/cig.c"
#include "controller/commands.c"
#include "controller/pt6302.c"
#include "controller/pt6314.c"
#include "controller/tube.c"
#include "frame/arrange.c"
#include "frame/bookmark.c"
#include "frame/follow.c"
#include "frame/next.c"
#include "frame/paint.c"
#include "frame/scene.c"
#include "frame/scroll.c"
#include "frame/share.c"
#include "frame/slots.c"
#include "input/ansi.c"
#include "input/controls.c"
#include "input/escape.c"
#include "input/icons.c"
#include "input/raw.c"
#include "input/terminal.c"
#include "input/writer.c"
#include "layout/bars.c"
#include "layout/cells.c"
#include "layout/layout.c"
#include "layout/ration.c"
#include "models.c"
#include "state/state.c"
#include "state/window.c"
#include "text/decode.c"
#include "text/font.c"
#include "text/line.c"
#include "text/look.c"
#include "text/rom.c"
#include "text/segments.c"
#include "text/standin.c"
#include "text/unicode.c"
#include "wire/wires.c"

MODULE_DESCRIPTION("KUnit tests for vacuum fluorescent displays");
MODULE_LICENSE("GPL");
