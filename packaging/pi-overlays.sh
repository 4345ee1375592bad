#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Usage: pi-overlays install|remove|missing
# Keep copies of the overlays on a Raspberry Pi's boot partition, where the
# firmware reads them. That is FAT, on which dpkg cannot own files. "missing"
# prints the copies that are absent or out of date. "remove" leaves those that a
# line of the boot configuration still names.
#
# Trouble is only a warning: this runs while kernels are being installed, and
# must not make that fail.
set -u

# Ubuntu's flash-kernel fills each new overlays folder from here too.
FLASH_KERNEL=/etc/flash-kernel/dtbs/overlays

install_copy() {
	cmp -s "$1" "$2" && return
	cp "$1" "$2.new" && mv "$2.new" "$2" && return
	rm -f "$2.new"
	echo "vfd: cannot write $2; make room or remount, then run: $0 install" >&2
}

remove_copy() {
	[ -e "$1" ] || return 0
	place=$(grep -aHnE "^[[:blank:]]*(dtoverlay|device_tree_overlay)=$(basename "$1" .dtbo)([,:[:space:]]|\$)" \
		"$boot"/*.txt | head -n 1 | cut -d: -f1,2)
	if [ -n "$place" ]; then
		echo "vfd: $1 stays, since line ${place#*:} of ${place%:*} names it." \
			"Take that line out before you delete it." >&2
	else
		rm -f "$1"
	fi
}

case ${1:-} in
install | remove | missing) ;;
*) echo "usage: $0 install|remove|missing" >&2 && exit 2 ;;
esac

boot=/boot/firmware
[ -f $boot/config.txt ] || boot=/boot
[ -f $boot/config.txt ] || exit 0

# Ubuntu 25.10 and later boot from "current", try an update from "new", and can
# go back to "old".
folders=
for folder in $boot/overlays $boot/current/overlays $boot/new/overlays $boot/old/overlays; do
	[ ! -d "$folder" ] || folders="$folders $folder"
done
if [ -z "$folders" ] && [ "$1" = install ]; then
	echo "vfd: $boot has no overlays folder; copy /usr/lib/vfd/raspberry-pi/*.dtbo" \
		"to where the firmware reads its overlays" >&2
fi
if [ -d /etc/flash-kernel ]; then
	[ "$1" != install ] || mkdir -p $FLASH_KERNEL
	folders="$folders $FLASH_KERNEL"
fi

for folder in $folders; do
	for overlay in /usr/lib/vfd/raspberry-pi/*.dtbo; do
		copy=$folder/${overlay##*/}
		case $1 in
		install) install_copy "$overlay" "$copy" ;;
		remove) remove_copy "$copy" ;;
		missing) cmp -s "$overlay" "$copy" || echo "$copy" ;;
		esac
	done
done
exit 0
