#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# A new kernel may replace a Raspberry Pi's overlays folder. This hook's name
# sorts after the hooks that do so, and it puts vfd's overlays back.

[ ! -x /usr/lib/vfd/pi-overlays ] || /usr/lib/vfd/pi-overlays install
