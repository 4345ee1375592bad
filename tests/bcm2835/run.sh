#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Usage: run.sh NAME TREE LINE...
# Boot QEMU's Raspberry Pi 3 with these lines of config.txt, each "overlay,model,parameter...",
# and write Hello to every display. TREE is a compiled tree, or "mainline" for the kernel's own.
# Print a folder, which holds:
#   console     the guest's log
#   registers   every write to a register, as QEMU traced it
#   interrupts  "DEVICE COUNT": what the SPI controller took for a full line on each display
set -eu
VFD_TOP=$(cd "$(dirname "$0")/../.." && pwd)
# shellcheck source=scripts/lib.sh
. "$VFD_TOP/scripts/lib.sh"

[ $# -ge 3 ] || die "usage: run.sh NAME TREE LINE..."
name=bcm2835-$1 kernel=6.12-arm64
dir=$BUILD/guest/$name@$kernel
export PI_TREE="$2"
shift 2
export PI_LINES="$*"

# The spare CPUs are off, since they would spin through each sleep.
"$TOP/scripts/boot.sh" "$TOP/tests/bcm2835/session.sh" name="$name" kernel=$kernel \
	qemu="-global bcm2837.enabled-cpus=1 -trace memory_region_ops_write -D $dir/registers" \
	>/dev/null
sed -n 's/^# interrupts //p' "$dir/console" >"$dir/interrupts"
echo "$dir"
