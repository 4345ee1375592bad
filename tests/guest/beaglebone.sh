# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# The Beagle boards' overlays through the kernel's own pinctrl-single, whose registers
# are spare RAM here. Of the BeagleBone's, one controller has #pinctrl-cells = <1>, as
# in BeagleBoard.org's 6.1 trees, and one has <2>. The header's lines lead to tubes.
#
# kernel: 6.12-arm64
# board: 8-md-06inkm:none 8-md-06inkm:none 8-md-06inkm:none 8-md-06inkm:none
# board: 8-md-06inkm:none 8-md-06inkm:none
# args: mem=240M

# pads CONTROLLER BASE DIGITS: each pad that was claimed or written, as its offset from
# BASE and the end of its register.
pads() {
	local folder="/sys/kernel/debug/pinctrl/$1.pinmux-pinctrl-single"
	awk -v base="$2" -v digits="$3" 'NR == FNR { if ($1 == "pin" && / function /) claimed[$2]; next }
		$1 == "pin" && ($2 in claimed || $(NF - 1) != "00000000") {
			printf "%x=%s ", base + 4 * $2, substr($(NF - 1), 9 - digits)
		}' "$folder/pinmux-pins" "$folder/pins"
}

for cells in 1 2; do
	check_eq "one controller has $cells cells" " 00 00 00 0$cells" \
		"$(od -An -tx1 "/sys/firmware/devicetree/base/pinmux@4f0${cells}0000/#pinctrl-cells")"
	# P8_12, P8_11, P8_16, P8_15, P9_23, P9_22, P9_18 and P9_17
	check_eq "with #pinctrl-cells = <$cells>, our pads are set and no others" \
		"830=07 834=17 838=07 83c=17 844=07 950=20 958=00 95c=17 " \
		"$(pads 4f0${cells}0000 2048 2)"
done

check_eq "so are the BeagleY-AI's, on both its controllers" "0=064007 8=064007 c=044007 |ac=044007 " \
	"$(pads 4f030000 0 6)|$(pads 4f040000 0 6)"
check_eq "and the PocketBeagle 2's, with the second pad of three pins off" \
	"13c=200007 140=200007 16c=200007 198=044007 1a8=044007 1ac=064007 1b0=064007 " "$(pads 4f050000 0 6)"

for name in tube0 tube1 tube2 tube3 tube4 tube5; do
	use_display $name || continue
	echo $name >"$DEV"
	check_glass "text reaches $name" $name
done
