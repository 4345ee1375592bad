#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Usage: pi-overlays install|remove
# Keep copies of the overlays on a Raspberry Pi's boot partition, where the
# firmware reads them. That is FAT, on which dpkg cannot own files.
#
# Trouble is only a warning: this runs while kernels are being installed, and
# must not make that fail.
set -u

install_copy() {
	cmp -s "$1" "$2" && return
	cp "$1" "$2.new" && mv "$2.new" "$2" && return
	rm -f "$2.new"
	echo "vfd: cannot write $2; make room or remount, then run: $0 install" >&2
}

case ${1:-} in
install | remove) ;;
*) echo "usage: $0 install|remove" >&2 && exit 2 ;;
esac

for boot in /boot/firmware /boot; do
	if [ ! -f $boot/config.txt ] || [ ! -d $boot/overlays ]; then
		continue
	fi
	for overlay in /usr/lib/vfd/raspberry-pi/*.dtbo; do
		if [ "$1" = install ]; then
			install_copy "$overlay" "$boot/overlays/${overlay##*/}"
		else
			rm -f "$boot/overlays/${overlay##*/}"
		fi
	done
	break
done
exit 0
