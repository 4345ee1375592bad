# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# Give the guest the programs, the glyph file and the overlays of the release in RELEASE.
# Each release's own prepare.sh sources this, and then loads its overlays.
. scripts/lib.sh
WORK=${DTB%/*}/overlays
. tests/boards/trees.sh

for program in "$RELEASE"/bin/*; do
	cp "$program" "$ROOT/bin/released-${program##*/}"
done
cp "$RELEASE/examples/heart.glyph" "$ROOT/tmp/"
cp "$RELEASE"/overlays/raspberry-pi/* "$WORK/raspberry-pi/"

# use_bus LABEL: the next overlays take it for SPI0.
use_bus() {
	bus=$(path_of "$DTB" "$1")
	fdtput -t s "$DTB" /__symbols__ spi0 "$bus"
}

pi() {
	config_txt "$DTB" "$WORK/next.dtb" "$@"
	mv "$WORK/next.dtb" "$DTB"
}

# bone OVERLAY NODE: no pin controller is here, and the node would wait for one.
bone() {
	fdtoverlay -i "$DTB" -o "$DTB" "$RELEASE/overlays/beaglebone/$1.dtbo"
	fdtput -d "$DTB" "$2" pinctrl-0 pinctrl-names
}

# faces NODE TUBE
faces() {
	fdtput -t s "$DTB" "$1" test,tube "$2"
}
