#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Show text on a simulated display, driven by the real modules on Debian's arm64
# kernel. MODEL, BUS and VFD_DEMO_TEXT choose.
set -eu
# shellcheck source=scripts/lib.sh
. "$(dirname "$0")/lib.sh"
# shellcheck source=scripts/boot/tree.sh
. "$TOP/scripts/boot/tree.sh"

kernel=6.12-arm64
part=$(printf %s "${MODEL:-16-bt-131ink}" | tr '[:upper:]' '[:lower:]')
part=${part#*,}
bus=$(printf %s "${BUS:-spi}" | tr '[:upper:]' '[:lower:]')
export VFD_DEMO_TEXT="${VFD_DEMO_TEXT:-Hello}" VFD_KIND=plain

echo "$PARTS" | tr ' ' '\n' | grep -qxF -e "$part" ||
	die "unknown MODEL '$MODEL': choose one of $PARTS"
[ "$bus" = spi ] || [ "$bus" = gpio ] || die "unknown BUS '$BUS': choose spi or gpio"

# All at once: each run of apt takes its time.
# shellcheck disable=SC2046 # a list of names
need $(compiler_packages arm64) qemu-system-arm device-tree-compiler cpio kmod rsync \
	xz-utils libelf-dev ccache
"$TOP/scripts/modules.sh" $kernel >/dev/null

say "Booting Linux ${kernel%-*} in QEMU with a simulated $part on $bus"
set -- "$TOP/scripts/demo/session.sh" name=demo kernel=$kernel board="$part:$bus"
if [ -t 0 ] && [ -t 1 ]; then
	VFD_DEMO_SIZE=$(stty size) exec "$TOP/scripts/boot.sh" "$@" console=terminal
fi

console=$("$TOP/scripts/boot.sh" "$@" console=quiet)
printf '%s\n' "$console" | grep -av -e '\] reboot: ' -e '^# shown$'
printf '%s\n' "$console" | grep -aqx '# shown' || die "the text was not shown; the reason is above"
