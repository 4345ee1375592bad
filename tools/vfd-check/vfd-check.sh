#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Say why a display is dark: check each step from the driver to the glass.
set -u
PATH=$PATH:/usr/sbin:/sbin
TREE=/sys/firmware/devicetree/base
status=0

if [ $# -gt 0 ]; then
	echo "usage: vfd-check" >&2
	echo "Says why a display is dark. It takes no arguments and changes nothing." >&2
	[ "$1" = --help ] && exit 0
	exit 2
fi

# problem WHAT REMEDY
problem() {
	printf 'problem: %s\n         %s\n' "$1" "$2"
	status=1
}

check_driver() {
	release=$(uname -r)
	if [ -d /sys/class/vfd ] || modinfo vfd >/dev/null 2>&1; then
		return
	elif [ -e "/lib/modules/$release/build/Makefile" ]; then
		problem "the driver is not built for Linux $release" "Run: sudo dkms autoinstall"
	else
		problem "the driver is not built for Linux $release, whose headers are missing" \
			"Run: sudo apt install linux-headers-$release"
	fi
}

is_bound() {
	for link in /sys/class/vfd/*/device/of_node; do
		[ "$(readlink -f "$link")" != "$1" ] || return 0
	done
	return 1
}

check_node() {
	if [ ! -e "$1/compatible" ]; then
		problem "the overlay for ${1#"$TREE"} got no model that it knows" \
			"Name one in lower case, as in: dtoverlay=vfd-spi,16-bt-131ink"
	elif grep -qs disabled "$1/status" "$1/../status"; then
		problem "${1#"$TREE"} or its bus is disabled" "Set its status to \"okay\"."
	elif ! is_bound "$1"; then
		problem "no driver has taken ${1#"$TREE"}" \
			"A pin or chip select may be in use. See: sudo dmesg | grep -iE 'vfd|spi|pin'"
		dmesg 2>/dev/null | grep -i vfd | tail -n 5 | sed 's/^/         /'
	fi
}

# Nodes with one of our compatibles, and those of our overlays, which may have none.
nodes() {
	[ -d $TREE ] || return
	{
		find $TREE -name compatible -exec \
			grep -lE '^(futaba,|princeton,pt6302|samsung,16l102da4)' {} + |
			sed 's|/compatible$||'
		find $TREE -type d -name 'vfd@*'
	} | sort -u
}

check_display() {
	name=${1##*/}
	echo "found: /dev/$name, a $(cat "$1/model")"
	[ -w "/dev/$name" ] || problem "you may not write /dev/$name" \
		"Run 'sudo usermod -aG vfd \$USER', and log in again."
	[ "$(cat "$1/enable")" != 0 ] || problem "$name is disabled" "Run: echo 1 > $1/enable"
	[ "$(cat "$1/brightness")" != 0 ] || problem "$name has brightness 0" \
		"Run: cat $1/max_brightness > $1/brightness"
}

check_driver
found=
for node in $(nodes); do
	found=yes
	check_node "$node"
done
for display in /sys/class/vfd/vfd*; do
	[ -d "$display" ] || continue
	found=yes
	check_display "$display"
done
[ -n "$found" ] || problem "no display is described to the kernel" \
	"Check the overlay's line in config.txt or uEnv.txt, and reboot."

if [ $status -eq 0 ]; then
	echo "The software is in order. A display cannot be read back, so if it is dark,"
	echo "run 'vfdctl test', and check the model, the supplies and the wiring."
fi
exit $status
