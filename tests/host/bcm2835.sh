# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# Hello reaches the glass through the real spi-bcm2835 and the real pin controller. The
# overlays boot on QEMU's Raspberry Pi 3, and the simulator's tube code reads the pins.
# shellcheck source=tests/lib/host.sh
. tests/lib/host.sh

vfd_glass=$(scripts/program.sh "$(dpkg --print-architecture)" vfd-glass) || exit

# boot NAME TREE LINE...: set "guest" to the folder of its results.
boot() {
	CHECK_PREFIX="$1: "
	guest=$(tests/bcm2835/run.sh "$@") || exit
	core_hz=$(sed -n 's/^# core clock //p' "$guest/console")
	judge "$guest/console"
}

# replay MODEL CLOCK DATA SELECT RESET: print the glass of a display on those pins.
replay() {
	awk -v clk="$2" -v data="$3" -v cs="$4" -v reset="$5" -v core_hz="$core_hz" \
		-f tests/bcm2835/edges.awk "$guest/registers" >"$guest/$1.vcd"
	"$vfd_glass" --capture "$guest/$1.vcd" --model "$1" --text
}

# shows TEXT MODEL CLOCK DATA SELECT RESET
shows() {
	seen=$(shift && replay "$@" 2>"$guest/errors")
	check_eq "$2 breaks no rule" 0 "$?$(cat "$guest/errors")"
	check_eq "$2 shows $1" "$1" "$(echo "$seen" | sed -e 's/ *$//' -e '/^$/d')"
}

# interrupts DEVICE PATTERN WHAT
interrupts() {
	count=$(sed -n "s/^$1 //p" "$guest/interrupts")
	check_match "a full line takes $3" "$2" "$count"
}

boot fast mainline vfd-spi,16-bt-131ink,speed=500000,reset_pin=25 \
	vfd-spi,16-bd-08gink,cs=1,speed=1000000 vfd-gpio,20t202da2ja
shows Hello 16-bt-131ink 11 10 8 25
shows Hello 16-bd-08gink 11 10 7 ""
shows Hello 20t202da2ja 17 27 22 ""
interrupts spi0.0 17 "an interrupt for each byte on chip-in-glass at 500 kHz"
interrupts spi0.1 0 "no interrupt on a PT6302 at 1 MHz"

boot slow mainline vfd-spi,16-bt-131ink,speed=250000,reset_pin=25 \
	vfd-spi,16-bd-08gink,cs=1,speed=62500 vfd-gpio,us16my02aa,reset_pin=23
shows Hello 16-bt-131ink 11 10 8 25
shows Hello 16-bd-08gink 11 10 7 ""
shows HELLO us16my02aa 17 27 "" 23
interrupts spi0.0 '[1-3]' "at most 3 interrupts on chip-in-glass at 250 kHz"
interrupts spi0.1 '[1-3]' "at most 3 interrupts on a PT6302 at 62.5 kHz"
check_match "the same transfers at twice the rate would break the byte gap" "*byte-gap*" \
	"$(core_hz=$((2 * core_hz)) && replay 16-bd-08gink 11 10 7 "" 2>&1)"

if [ -n "${VFD_VENDOR_TREES:-}" ]; then
	boot vendor "$VFD_VENDOR_TREES/rpi-6.12/bcm2710-rpi-3-b.dtb" \
		vfd-spi,8-md-06inkm,reset_pin=25 vfd-spi,cu-u,cs=1 vfd-gpio,13-st-84gink
	shows Hello 8-md-06inkm 11 10 8 25
	shows Hello cu-u 11 10 7 ""
	shows Hello 13-st-84gink 17 27 22 ""
	interrupts spi0.1 17 "an interrupt for its address and each cell, and no empty strobe, on a CU-U"
else
	CHECK_PREFIX=
	skip "the overlays boot on the vendor's tree" "VFD_VENDOR_TREES is not set"
fi
