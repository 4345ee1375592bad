#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Usage: lcdd-text.sh [LCDd OPTION...]
# Run LCDd on ARM: on arm64 its rawserial driver never sends a frame. Its text driver
# prints each frame in a box, from which this takes the row.
set -eu
export LC_ALL=C

device=${VFD_DEVICE:-/dev/vfd0}
if [ ! -c "$device" ]; then
	echo "no display at $device; set VFD_DEVICE to a path from 'vfdctl list'" >&2
	exit 1
fi

# The driver does not flush its output.
stdbuf -oL LCDd -f -d text "$@" | while IFS= read -r line; do
	case $line in
	'|'*'|')
		line=${line#?}
		printf '%s\n' "${line%?}"
		;;
	esac
done >"$device"
