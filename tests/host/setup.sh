# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# vfd-setup on throw-away systems that are laid out as each board's, with files in place of sysfs.
set -eu
. tests/lib/host.sh
WORK=$BUILD/boards/setup
. tests/boards/trees.sh
. tests/boards/install.sh
. tests/setup/stage.sh

# add_tree NAME SOURCE...
add_tree() {
	name=$1
	shift
	board_tree "$WORK/trees/$name.dtb" "$@"
}

mkdir "$WORK/trees"
labels=$TOP/tests/boards/raspberry-pi-labels.dtsi
add_tree pi arm/boot/dts/broadcom/bcm2837-rpi-3-b.dts "$labels"
add_tree pi-audio arm/boot/dts/broadcom/bcm2711-rpi-4-b.dts "$labels" "$TOP/tests/boards/setup/audio.dtsi"
add_tree pi-mainline arm/boot/dts/broadcom/bcm2837-rpi-3-b.dts
add_tree black arm/boot/dts/ti/omap/am335x-boneblack.dts
add_tree green-mainline arm/boot/dts/ti/omap/am335x-bonegreen.dts
add_tree beagley-ai arm64/boot/dts/ti/k3-am67a-beagley-ai.dts
if [ -n "${VFD_VENDOR_TREES:-}" ]; then
	mkdir "$WORK/vendor"
	cp "$VFD_VENDOR_TREES"/rpi-6.18/*.dtb "$VFD_VENDOR_TREES"/beagle-6.18/*.dtb* "$WORK/vendor"
fi
stage_setup "$WORK/stage"
in_sandbox setup/run.sh
