# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# On QEMU's Raspberry Pi 3 with the real spi-bcm2835, load, use and remove every overlay
# while the kernel runs, set displays up with vfd-setup, and boot what it saved. Of Debian's
# kernels, only the newest takes overlays.
. tests/lib/host.sh
WORK=$BUILD/boards/live
. tests/boards/trees.sh

vfd_glass=$(scripts/program.sh "$(dpkg --print-architecture)" vfd-glass) || exit
export PI_TREE="$WORK/pi.dtb"
board_tree "$PI_TREE" arm/boot/dts/broadcom/bcm2837-rpi-3-b.dts "$TOP/tests/boards/raspberry-pi-labels.dtsi"

# boot NAME: run tests/setup/NAME.sh, and check each glass that it names, and that no rule was broken.
boot() {
	guest=$BUILD/guest/setup-$1@newest-arm64
	scripts/boot.sh "tests/setup/$1.sh" name="setup-$1" kernel=newest-arm64 \
		qemu="-trace memory_region_ops_write -D $guest/registers" >/dev/null || exit
	judge "$guest/console"

	core_hz=$(sed -n 's/^# core clock //p' "$guest/console")
	LC_ALL=C awk -v folder="$WORK" -f tests/setup/slices.awk "$guest/registers" >"$WORK/slices"
	rm "$guest/registers"
	check_eq "$1: the trace has each glass" "$(grep -c '^# glass' "$guest/console")" "$(grep -c . "$WORK/slices")"
	while IFS='|' read -r number name text model clk data cs reset; do
		awk -v clk="$clk" -v data="$data" -v cs="$cs" -v reset="$reset" -v core_hz="$core_hz" \
			-f tests/bcm2835/edges.awk "$WORK/$number" >"$WORK/$number.vcd"
		"$vfd_glass" --capture "$WORK/$number.vcd" --model "$model" --text >"$WORK/glass" 2>"$WORK/errors" ||
			cat "$WORK/errors" >>"$WORK/glass"
		check_eq "$name$model shows $text" "$text" "$(sed -e 's/ *$//' -e '/^$/d' "$WORK/glass")"
	done <"$WORK/slices"
}

boot live
export PI_CONFIG="$guest/out/config.txt"
boot saved
