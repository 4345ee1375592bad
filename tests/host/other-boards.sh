# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# The manual's overlay for other boards, with each row of its table, on the kernel's trees. It
# is compiled as armbian-add-overlay does, by dtc alone.
set -eu
. tests/lib/host.sh
WORK=$BUILD/boards/other
. tests/boards/trees.sh
prepare_schema
MANUAL=Documentation/reference/other-boards.md

# try BOARD SOURCE: leaves the result in $tree.
try() {
	CHECK_PREFIX="$1: "
	base=$WORK/$1.base tree=$WORK/$1.dtb
	board_tree "$base" "arm64/boot/dts/$2.dts"
	IFS='|' read -r _ _ _ clk data cs reset _ <<-END
		$(grep "^| $1" $MANUAL | tr -d '`' | sed 's/&/\\\&/g')
	END
	# shellcheck disable=SC2016 # Markdown's fences
	sed -n '/^```dts/,/^```$/{/^```/!p}' $MANUAL | sed -e "/clk-gpios/s/<.* /<$clk/" \
		-e "/data-gpios/s/<.* /<$data/" -e "/cs-gpios/s/<.* /<$cs/" -e "/reset-gpios/s/<.* /<$reset/" >"$WORK/vfd.dts"
	check_eq "dtc has nothing to say" "" "$(dtc -@ -I dts -O dtb -o "$WORK/vfd.dtbo" "$WORK/vfd.dts" 2>&1)"
	check "it applies" fdtoverlay -i "$base" -o "$tree" "$WORK/vfd.dtbo"
}

# dtc checks each line's number of cells against its controller.
check_cells() {
	check_eq "the lines have the cells that their controllers want" "" \
		"$(dtc -I dtb -O dts -o /dev/null "$tree" 2>&1 | grep /vfd:)"
}

try "Radxa Zero 3" rockchip/rk3566-radxa-zero-3w
check_cells
check_eq "the tree names the pins" "pin-23 [GPIO4_C2] pin-19 [GPIO4_C3] pin-24 [GPIO4_C6] pin-22 [GPIO3_C1]" \
	"$(line_names gpio3 gpio4)"

try "Odroid C4" amlogic/meson-sm1-odroid-c4
check_cells
check_eq "the tree names the pins" "PIN_23 PIN_19 PIN_24 PIN_22" "$(line_names gpio)"

# This tree names no lines. Its banks count from PA, so PC is 2 and PH is 7.
try "Orange Pi Zero 3" allwinner/sun50i-h618-orangepi-zero3
check_cells
pio=$(fdtget "$tree" "$(path_of "$tree" pio)" phandle)
check_eq "the lines are PH6, PH7, PH9 and PC7" "$pio 7 6 0,$pio 7 7 0,$pio 7 9 1,$pio 2 7 1" \
	"$(fdtget "$tree" /vfd clk-gpios /vfd data-gpios /vfd cs-gpios /vfd reset-gpios | paste -sd,)"

CHECK_PREFIX=
check_eq "the results pass the binding" "" "$(complaints "$WORK"/*.dtb)"
fdtput "$tree" /vfd clk-gpios "$pio" 230 0
check_match "a line with too few cells would have been found" "not ok*" "$(check_cells)"
