# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# Inside the sandbox: install vfd-setup, and define what its tests share.
# shellcheck source=tests/lib/check.sh
. /run/tests/lib/check.sh

[ -d /run/changes ] && [ ! -e /sys/kernel ] || exit
export IN_SANDBOX=yes
# A tree is thousands of small files, which an overlay file system is slow with.
mount -t tmpfs sys /sys
mount -t tmpfs tmp /tmp
rm -rf /usr/lib/vfd /usr/local/bin/vfd-* /etc/flash-kernel /var/lib/dpkg/lock*
cp -R /run/work/stage/usr /
mkdir -p /sys/module/vfd_spi /sys/module/vfd_gpio
TREE=/sys/firmware/devicetree/base

# use_tree DTB: the board has booted with it.
use_tree() {
	rm -rf /sys/firmware /sys/class
	PYTHONDONTWRITEBYTECODE=1 /run/tests/boards/unflatten.py "$1" $TREE
}

# use_file PATH LINE...: an empty boot partition with that boot file.
use_file() {
	FILE=$1
	shift
	find /boot -mindepth 1 -delete
	mkdir -p "${FILE%/*}"
	case $FILE in
	/boot/firmware/*) mkdir /boot/firmware/overlays ;;
	*config.txt) mkdir /boot/overlays ;;
	esac
	printf '%s\n' "$@" >"$FILE"
	remember
}

remember() {
	cp "$FILE" /run/original
}

boot_state() {
	find /boot -type f -exec cksum {} + | sort -k3
}

# setup NAME PATTERN ARGUMENT...: what vfd-setup prints, and then its exit status.
setup() {
	check_match "$1" "$2" "$(shift 2 && { vfd-setup "$@" 2>&1 </dev/null && echo "exit 0" || echo "exit $?"; })"
}

# refuses PATTERN ARGUMENT...
refuses() {
	state=$(boot_state) pattern=$1
	shift
	output=$(vfd-setup "$@" 2>&1 </dev/null && echo "exit 0" || echo "exit $?")
	[ "$state" = "$(boot_state)" ] || output="$output, and /boot has changed"
	check_match "it refuses $*" "*$pattern*exit 1" "$output"
}

# block NAME LINE...: the lines between the marks.
block() {
	check_eq "$1" "$(shift && printf '%s\n' "$@")" \
		"$(sed -n '/vfd-setup: begin/,/vfd-setup: end/p' "$FILE" | sed '1d;$d')"
}

check_restored() {
	vfd-setup --remove >/dev/null || fail "$1: --remove succeeds"
	check_eq "$1" "" "$(cmp "$FILE" /run/original 2>&1; find /boot -name '*vfd-[bn]*' -o -name 'vfd-setup*')"
}

# fake PROGRAM SCRIPT
fake() {
	printf '#!/bin/sh\n%s\n' "$2" >"/usr/local/bin/$1"
	chmod +x "/usr/local/bin/$1"
}
