#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Usage: disk-icon.sh [ICON [TRIGGER [DISPLAY]]]
# Let the kernel flash an icon on disk activity. Run it once, as root.
# The trigger disk-activity follows SATA and PATA disks, and mmc0 an SD card.
set -eu

icon=${1:-hdd} trigger=${2:-disk-activity} display=${3:-vfd0}
led=/sys/class/leds/$display::$icon

if [ ! -d "$led" ]; then
	echo "$display has no icon '$icon'; 'vfdctl -d $display icon --list' names its icons" >&2
	exit 1
fi
if ! tr -s '[] ' '\n' <"$led/trigger" | grep -qxF -e "$trigger"; then
	echo "this kernel has no trigger '$trigger'; it has: $(cat "$led/trigger")" >&2
	exit 1
fi
echo "$trigger" >"$led/trigger"
