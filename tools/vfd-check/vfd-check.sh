#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Say why a display is dark: check each step from the driver to the glass.
set -u
PATH=$PATH:/usr/sbin:/sbin
TREE=/sys/firmware/devicetree/base
PI_OVERLAYS=/usr/lib/vfd/pi-overlays
status=0

# vfd-setup knows the systems. It is beside this folder in a clone, and in lib/ once installed.
here=$(dirname "$(readlink -f "$0")")
systems=$here/../vfd-setup/system.sh
[ -e "$systems" ] || systems=$here/../lib/vfd/setup/system.sh
# shellcheck source=tools/vfd-setup/system.sh
. "$systems"

usage() {
	echo "usage: vfd-check [--headers]"
	echo "Says why a display is dark, and changes nothing. With --headers, it only"
	echo "checks that the driver can be built for the running kernel."
}

# problem LINE...: the first line says what is wrong, and the others what to do.
problem() {
	printf '%s\n' "$@" | sed -e '1s/^/problem: /' -e '2,$s/^/         /'
	status=1
}

# Fails if the driver cannot be built for the running kernel.
check_headers() {
	obstacle=$(check_can_build) && return
	problem "$obstacle"
	return 1
}

# Fails if there is no driver.
check_driver() {
	[ ! -d /sys/class/vfd ] && ! modinfo vfd >/dev/null 2>&1 || return 0
	check_headers || return
	remedy="Run 'sudo make install' in a clone of the driver, or install the package vfd-dkms."
	[ ! -d /var/lib/dkms/vfd ] || remedy="Run: sudo dkms autoinstall"
	problem "the driver is not built for Linux $(uname -r)" "$remedy"
	return 1
}

check_boot_partition() {
	[ -x $PI_OVERLAYS ] || return
	missing=$($PI_OVERLAYS missing | head -n 1)
	[ -z "$missing" ] ||
		problem "$missing is missing or out of date" "Run 'sudo $PI_OVERLAYS install', and reboot."
}

# cells FILE...: the properties' cells, in hexadecimal, one to a line.
cells() {
	od -An -v -tx1 "$@" 2>/dev/null | tr -d ' \n' | fold -w 8
	echo
}

# referent FILE: the node that the property's first cell refers to, if there is one.
referent() {
	phandles=$(find $TREE -name phandle)
	# shellcheck disable=SC2086 # node names have no blanks
	line=$(cells $phandles | grep -nx -m 1 "$(cells "$1" | head -n 1)") &&
		echo "$phandles" | sed -n "${line%:*}s|/phandle\$||p"
}

# check_vh_pin REGULATOR: until a driver takes them, a Pi pulls GPIO 0 to 8 up and
# the header's other pins down.
check_vh_pin() {
	gpio=$1/gpio
	[ -e "$gpio" ] || gpio=$1/gpios
	[ -e "$gpio" ] && chip=$(referent "$gpio") &&
		grep -qsE 'brcm,bcm(2835|2711)-gpio|raspberrypi,rp1-gpio' "$chip/compatible" || return
	pin=$((0x$(cells "$gpio" | sed -n 2p)))
	if [ -e "$1/enable-active-high" ]; then
		[ $pin -le 8 ] || return
		pull=up safe="9 to 27"
	else
		[ $pin -gt 8 ] && [ $pin -le 27 ] || return
		pull=down safe="2 to 8"
	fi
	problem "GPIO $pin is pulled $pull during each boot, which switches the high voltage on" \
		"That can destroy a tube whose logic supply is off. Move vh_pin to one of GPIO $safe."
}

# Fails if the driver cannot get a supply.
check_supplies() {
	usable=0
	for supply in vdd filament vh; do
		[ -e "$1/$supply-supply" ] || continue
		if ! regulator=$(referent "$1/$supply-supply"); then
			problem "the $supply-supply of ${1#"$TREE"} refers to no node" \
				"Two overlays may have merged their regulators. On a Pi, install this" \
				"version's overlays, which can share ${supply}_pin, and reboot."
			usable=1
		elif grep -qs disabled "$regulator/status"; then
			problem "the $supply-supply of ${1#"$TREE"} is disabled" \
				"Set the status of ${regulator#"$TREE"} to \"okay\"."
			usable=1
		elif [ $supply = vh ]; then
			check_vh_pin "$regulator"
		fi
	done
	return $usable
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
			"Name one in lower case, as in: dtoverlay=vfd-spi,8-md-06inkm"
	elif grep -qs disabled "$1/status" "$1/../status"; then
		problem "${1#"$TREE"} or its bus is disabled" "Set its status to \"okay\"."
	elif check_supplies "$1" && [ -n "$built" ] && ! is_bound "$1"; then
		problem "no driver has taken ${1#"$TREE"}" \
			"A pin or chip select may be in use. See: sudo dmesg | grep -iE 'vfd|spi|pin'"
		dmesg 2>/dev/null | grep -i vfd | tail -n 5 | sed 's/^/         /'
	fi
}

# Nodes that the driver knows, and those of our overlays, which may have no model.
nodes() {
	[ -d $TREE ] || return
	known=$(sed -n 's/^alias of:N\*T\*C\([^C]*\) vfd_gpio$/\1/p' \
		"/lib/modules/$(uname -r)/modules.alias" 2>/dev/null)
	{
		[ -z "$known" ] ||
			find $TREE -name compatible -exec grep -lF "$known" {} + | sed 's|/compatible$||'
		find $TREE -type d \( -name 'vfd@*' -o -name vfd \)
	} | sort -u
}

check_plain_files() {
	for file in /dev/vfd /dev/vfd[0-9]*; do
		[ ! -f "$file" ] || problem "$file is a plain file, so what is written to it reaches no display" \
			"Something wrote to it before the display existed. Run 'sudo rm $file'." \
			"If the display is there by now, reboot to get its device back."
	done
}

# How this system is told of a display.
describing_remedy() {
	if file=$(boot_file); then
		echo "Run: sudo vfd-setup"
		echo "If $file has the display's line already, check its spelling, and reboot."
	elif command -v armbian-add-overlay >/dev/null; then
		echo "Copy the overlay from Documentation/reference/other-boards.md, add it with"
		echo "armbian-add-overlay, and reboot."
	elif [ "$(board_name)" != other ]; then
		echo "The file that names this board's overlays is not in its usual place. Check that the"
		echo "boot partition is mounted, or see Documentation/reference/other-boards.md."
	elif [ -d $TREE ]; then
		echo "Add it to the device tree, as Documentation/reference/other-boards.md shows."
	else
		echo "This machine has no device tree. To simulate a display, run:"
		echo "sudo modprobe vfd-sim model=16-bt-131ink"
	fi
}

check_display() {
	name=${1##*/}
	echo "found: /dev/$name, a $(cat "$1/model")"
	if [ ! -e "/dev/$name" ]; then
		problem "/dev/$name has been deleted" "Reboot to get it back."
	elif [ -c "/dev/$name" ] && [ ! -w "/dev/$name" ]; then
		problem "you may not write /dev/$name" "Run 'sudo usermod -aG vfd \$USER', and log in again."
	fi
	[ "$(cat "$1/enable")" != 0 ] || problem "$name is disabled" "Run: echo 1 > $1/enable"
	[ "$(cat "$1/brightness")" != 0 ] || problem "$name has brightness 0" \
		"Run: cat $1/max_brightness > $1/brightness"
}

case $#:${1:-} in
0:) ;;
1:--headers) check_headers; exit ;;
1:--help) usage; exit ;;
*) usage >&2; exit 2 ;;
esac

built=yes
check_driver || built=
check_boot_partition
check_plain_files
found=
for node in $(nodes); do
	# The tree from the boot keeps a display that vfd-setup has since replaced or removed.
	[ ! -e "$node/vfd-setup,off" ] || continue
	found=yes
	check_node "$node"
done
for display in /sys/class/vfd/vfd*; do
	[ -d "$display" ] || continue
	found=yes
	check_display "$display"
done
[ -n "$found" ] || [ -z "$built" ] ||
	problem "no display is described to the kernel" "$(describing_remedy)"

if [ $status -eq 0 ]; then
	echo "The software is in order. A display cannot be read back, so if it is dark,"
	echo "run 'vfdctl test', and check the model, the supplies and the wiring."
fi
exit $status
