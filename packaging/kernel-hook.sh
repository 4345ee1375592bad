#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Installing or removing a kernel may replace a Raspberry Pi's overlays folder. This
# hook puts vfd's overlays back. Its name sorts after the hooks that replace the
# folder, of which Armbian's zzz-* come last.

[ ! -x /usr/lib/vfd/pi-overlays ] || /usr/lib/vfd/pi-overlays install
