# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# PI_TREE with the overlays of PI_LINES, less what QEMU's Pi cannot do.
. scripts/lib.sh
WORK=${DTB%/*}/overlays
. tests/boards/trees.sh

base=$WORK/base.dtb
if [ "$PI_TREE" = mainline ]; then
	board_tree "$base" arm/boot/dts/broadcom/bcm2837-rpi-3-b.dts \
		"$TOP/tests/boards/raspberry-pi-labels.dtsi"
else
	cat "$PI_TREE" >"$base"
fi
# shellcheck disable=SC2086 # a list of lines
config_txt "$base" "$DTB" $PI_LINES
for_qemu "$DTB"
