#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Print each installed overlay for a Beagle board that a boot file names, and tell the user.
# Uninstalling leaves those, since a later overlay that refers to the display would keep
# the board from starting.
set -eu

for overlay in /usr/lib/firmware/vfd/*.dtbo; do
	[ -e "$overlay" ] || continue
	place=$(grep -asHn "^[^#]*vfd/${overlay##*/}" /boot/uEnv.txt /boot/extlinux/extlinux.conf \
		/boot/firmware/extlinux/extlinux.conf | head -n 1 | cut -d: -f1,2)
	[ -n "$place" ] || continue
	echo "$overlay"
	echo "vfd: $overlay stays, since line ${place#*:} of ${place%:*} names it." \
		"Take that line out before you delete it." >&2
done
