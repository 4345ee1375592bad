# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# The overlays for the BeagleY-AI and the PocketBeagle 2. On BeagleBoard.org's trees, the pins
# are judged by those trees' line names and pin groups, and not by our own tables.
set -eu
. tests/lib/host.sh
WORK=$BUILD/boards/k3
. tests/boards/trees.sh
prepare_schema

# pads_in TREE LABEL...
pads_in() {
	blob=$1
	shift
	for label; do
		group=$(path_of "$blob" "$label")
		echo "${group%/*} $(fdtget -t x "$blob" "$group" pinctrl-single,pins)"
	done
}

groups_of_display() {
	for phandle in $(fdtget "$tree" /vfd pinctrl-0); do
		for line in clk data cs reset; do
			[ "$(fdtget "$tree" "$(path_of "$tree" vfd_gpio_$line)" phandle)" != "$phandle" ] || echo $line
		done
	done | paste -sd' '
}

lines_of_display() {
	for line in clk data cs reset; do
		! fdtget "$tree" /vfd $line-gpios >/dev/null 2>&1 || echo $line
	done | paste -sd' '
}

check_model() {
	lines="clk data"
	! has_select || lines="$lines cs"
	! has_reset || lines="$lines reset"
	tree=$WORK/$board-$part.dtb
	fdtoverlay -i "$base" -o "$tree" "$WORK/beaglebone/vfd-$board-$part.dtbo"
	check_eq "vfd-$board-$part has its model, lines and pads" "$compatible|$lines|$lines" \
		"$(fdtget "$tree" /vfd compatible)|$(groups_of_display)|$(lines_of_display)"
}

for row in beagley-ai:arm64/boot/dts/ti/k3-am67a-beagley-ai.dts \
	"pocketbeagle-2:$TOP/tests/boards/setup/pocketbeagle-2.dts"; do
	board=${row%%:*} base=$WORK/${row%%:*}.base
	board_tree "$base" "${row#*:}"
	each_model check_model

	VFD_OVERLAYS=$WORK/beaglebone tools/vfd-overlay/vfd-overlay.sh "$WORK/mine.dtbo" "vfd-$board-cig" reset_pin=off
	fdtoverlay -i "$base" -o "$tree" "$WORK/mine.dtbo"
	check_eq "$board: reset_pin=off frees the line and its pad" "none|clk data cs" \
		"$(fdtget -d none "$tree" /vfd reset-gpios)|$(groups_of_display)"
done
check_eq "the results pass the binding" "" "$(complaints "$WORK"/*-cig.dtb "$WORK"/*-16lf01.dtb "$WORK"/*-20t*.dtb)"

if [ -z "${VFD_VENDOR_TREES:-}" ]; then
	skip "the pins are those of BeagleBoard.org's trees" "VFD_VENDOR_TREES is not set"
	exit 0
fi

# on_vendor_tree BOARD TREE
on_vendor_tree() {
	base=$VFD_VENDOR_TREES/beagle-6.18/$2.dtb tree=$WORK/vendor.dtb
	fdtoverlay -i "$base" -o "$tree" "$WORK/beaglebone/vfd-$1-cig.dtbo"
	names=$(line_names mcu_gpio0 main_gpio0 main_gpio1)
	pads=$(pads_in "$tree" vfd_gpio_clk vfd_gpio_data vfd_gpio_cs vfd_gpio_reset)
}

on_vendor_tree beagley-ai k3-am67a-beagley-ai
check_eq "BeagleY-AI: the lines are those of a Pi's SPI0 and GPIO 25" "GPIO11 GPIO10 GPIO8 GPIO25" "$names"
check_eq "BeagleY-AI: the pads" "$(pads_in "$base" hat_23_gpio_pu hat_19_gpio_pd hat_24_gpio_pu hat_22_gpio_pd)" "$pads"

# The vendor's groups have no pull resistor, so that is left out of the comparison.
on_vendor_tree pocketbeagle-2 k3-am62-pocketbeagle2
check_eq "PocketBeagle 2: the lines" "P1.08 P1.12(A19) P1.06(E19) P1.04(D20)" "$names"
check_eq "PocketBeagle 2: the pads, and the second ones that are off" \
	"$(pads_in "$base" P1_08_gpio P1_12_A19_gpio P1_06_E19_gpio P1_04_D20_gpio)" \
	"$(echo "$pads" | sed 's/ [46]4007/ 54007/')"
