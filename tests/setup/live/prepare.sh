# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# A Pi 3, and each model's overlay for each bus as dtoverlay would hand it to the kernel.
. scripts/lib.sh
WORK=${DTB%/*}/overlays
. tests/boards/trees.sh
. tests/setup/stage.sh

stage_guest
cp "$PI_TREE" "$DTB"
for_qemu "$DTB"
echo '/dts-v1/; /plugin/; &spi0 { status = "okay"; };' | dtc -o "$ROOT/lib/firmware/spi-on.dtbo"

# add BUS CLOCK DATA SELECT RESET PARAMETER...
add() {
	name=vfd-$1,$(shift 5 && echo "$*" | tr ' ' ,)
	echo "$name|$part|$2|$3|$4|$5" >>"$ROOT/etc/overlays"
	overlay=$WORK/raspberry-pi/vfd-$1.dtbo
	shift 5
	tests/boards/dtparam.py "$overlay" "$ROOT/lib/firmware/$name.dtbo" "$@"
}

without_select() {
	! has_select || return 0
	add spi 11 10 "" 25 "$part"
	add gpio 17 27 "" 25 "$part"
}

with_select() {
	has_select || return 0
	add spi 11 10 8 "" "$part"
	add gpio 17 27 22 "" "$part"
}

each_model without_select
part=16lf01
add spi 11 10 "" 23 cs=1 $part reset_pin=23

each_model with_select
part=8-md-06inkm
add spi 11 10 7 25 $part cs=1 reset_pin=25 vdd_pin=12 vh_pin=24 power_off_delay_us=1000
add gpio 5 6 13 26 $part clk_pin=5 data_pin=6 cs_pin=13 reset_pin=26 vh_pin=24
