#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Put newly installed files to use: the group, the udev rules, a Pi's overlays.
set -eu

getent group vfd >/dev/null || groupadd --system vfd

if [ -S /run/udev/control ]; then
	udevadm control --reload &&
		udevadm trigger --subsystem-match=vfd --subsystem-match=leds --sysname-match='vfd*' ||
		echo "vfd: udev did not take the new rules; they apply after a reboot" >&2
fi

/usr/lib/vfd/pi-overlays install
