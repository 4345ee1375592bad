# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# Apply the overlays of two BeagleBones and the two K3 boards to one tree, as U-Boot would.
. scripts/lib.sh
WORK=${DTB%/*}/overlays
. tests/boards/trees.sh

{
	cat "${DTB%.dtb}.dts"
	cat tests/guest/beaglebone/am335x.dtsi tests/guest/beaglebone/k3.dtsi | preprocess
} | dtc -q -@ -o "$DTB"

# wire_to TUBE: the display on GPIO, which then makes way for the next board's.
wire_to() {
	fdtput -t s "$DTB" /vfd test,tube "tube$1"
	dtc -q -I dtb -O dts "$DTB" | sed "s/vfd {/vfd$1 {/" >"$WORK/renamed.dts"
	dtc -q -o "$DTB" "$WORK/renamed.dts"
}

# add_k3 BOARD PADS TUBE
add_k3() {
	fdtput -t s "$DTB" /__symbols__ main_pmx0 "$(path_of "$DTB" "$2")"
	fdtoverlay -i "$DTB" -o "$DTB" "$WORK/beaglebone/vfd-$1-8-md-06inkm.dtbo"
	wire_to "$3"
}

for cells in 1 2; do
	for label in am33xx_pinmux spi0 gpio0 gpio1; do
		fdtput -t s "$DTB" /__symbols__ $label "$(path_of "$DTB" ${label}_$cells)"
	done
	fdtoverlay -i "$DTB" -o "$DTB" "$WORK"/beaglebone/vfd-spi-8-md-06inkm.dtbo \
		"$WORK"/beaglebone/vfd-gpio-8-md-06inkm.dtbo
	fdtput -t s "$DTB" "$(path_of "$DTB" vfd_spi)" test,tube tube$((2 * cells - 2))
	wire_to $((2 * cells - 1))
done
add_k3 beagley-ai main_pmx0_beagley 4
add_k3 pocketbeagle-2 main_pmx0_pocket 5
