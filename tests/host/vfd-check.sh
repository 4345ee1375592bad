# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# vfd-check and pi-overlays on imitations of the systems that people run.
set -eu
. tests/lib/host.sh
WORK=$BUILD/boards/check
. tests/boards/trees.sh
. tests/boards/install.sh

# lay_out NAME BASE LINE...: a Pi's tree with those lines of config.txt.
lay_out() {
	name=$1 base=$2
	shift 2
	config_txt "$base" "$WORK/$name.dtb" "$@"
	PYTHONDONTWRITEBYTECODE=1 tests/boards/unflatten.py "$WORK/$name.dtb" "$WORK/trees/$name"
}

for board in bcm2837-rpi-3-b bcm2711-rpi-4-b; do
	board_tree "$WORK/$board.base" arm/boot/dts/broadcom/$board.dts
	lay_out ${board%%-*} "$WORK/$board.base" vfd-gpio,pt6302,vdd_pin=5,vh_pin=24
done
pi5=${VFD_VENDOR_TREES:-}/rpi-6.18/bcm2712-rpi-5-b.dtb
[ -z "${VFD_VENDOR_TREES:-}" ] || lay_out bcm2712 "$pi5" vfd-gpio,pt6302,vdd_pin=5,vh_pin=24

cp -R tools/vfd-check tools/vfd-setup packaging/pi-overlays.sh "$WORK"
in_sandbox on-a-pi.sh
in_sandbox on-each-system.sh
