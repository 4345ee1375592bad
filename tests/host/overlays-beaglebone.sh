# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# The BeagleBone overlays on the kernel's board tree, and on BeagleBoard.org's own, which
# are in $VFD_VENDOR_TREES. Pins are judged by the kernel's line names and pad ranges, not
# by our own table.
set -eu
. tests/lib/host.sh
WORK=$BUILD/boards/beaglebone
. tests/boards/trees.sh
prepare_schema
MANUAL=Documentation/reference/beaglebone.md

base=$WORK/black.base
board_tree "$base" arm/boot/dts/ti/omap/am335x-boneblack.dts
spi=$(path_of "$base" spi0)
pinmux=$(path_of "$base" am33xx_pinmux)

# One row for each header pin: name, GPIO controller, line, pad register.
for bank in gpio0 gpio1; do
	node=$(path_of "$base" $bank)
	fdtget -t bu "$base" "$node" gpio-line-names |
		awk -v bank=$bank -v ranges="$(fdtget -t u "$base" "$node" gpio-ranges)" '{
			for (i = split(ranges, r, " "); i > 0; i -= 4)
				for (n = 0; n < r[i]; n++)
					pad[r[i - 2] + n] = 4 * (r[i - 1] + n)
			for (i = 1; i <= NF; i++)
				if ($i) {
					name = name sprintf("%c", $i)
				} else {
					sub(/ .*/, "", name)
					print name, bank, line + 0, pad[line++]
					name = ""
				}
		}'
done | grep '^P[89]_' >"$WORK/header"

# pin NODE PROPERTY: the header pin and the flags, or "none".
pin() {
	gpios "$tree" "$1" "$2" | awk 'NR == FNR { name[$2 " " $3] = $1; next }
		{ print NF == 3 ? name[$1 " " $2] ":" $3 : $0 }' "$WORK/header" -
}

# pads NODE: the node's pin groups, as header pin=register value.
pads() {
	for phandle in $(fdtget -t u "$tree" "$1" pinctrl-0); do
		for line in clk data cs reset; do
			fdtget -t u "$tree" "$pinmux/vfd-$bus-$line-pins" phandle \
				"$pinmux/vfd-$bus-$line-pins" pinctrl-single,pins | paste -sd' '
		done | grep "^$phandle "
	done | awk 'NR == FNR { name[$4] = $1; next }
		{ printf "%s=%x ", name[$2], $3 + $4 }' "$WORK/header" -
}

# check_spi, check_gpio: the lines and pads of $tree, with a reset if $reset is set.
check_spi() {
	select=P9_17:1 expected="P9_22=20 P9_18=0 P9_17=17 "
	has_select || select=none expected="P9_22=20 P9_18=0 "
	node=$spi/vfd@0
	check_eq "$name: lines" "okay $select $([ -n "$reset" ] && echo P9_23:1 || echo none)" \
		"$(fdtget "$tree" "$spi" status) $(pin "$spi" cs-gpios) $(pin "$node" reset-gpios)"
	check_eq "$name: pads" "$expected${reset:+P9_23=7 }" "$(pads "$spi")"
}

check_gpio() {
	select=P8_15:1 expected="P8_11=17 P8_12=7 P8_15=17 "
	has_select || select=none expected="P8_11=7 P8_12=7 "
	node=/vfd
	check_eq "$name: lines" "P8_11:0 P8_12:0 $select $([ -n "$reset" ] && echo P8_16:1 || echo none)" \
		"$(for line in clk data cs reset; do pin $node $line-gpios; done | paste -sd' ')"
	check_eq "$name: pads" "$expected${reset:+P8_16=7 }" "$(pads $node)"
}

check_model() {
	reset=yes
	has_reset || reset=
	tree=$WORK/$part.dtb
	fdtoverlay -i "$base" -o "$tree" "$WORK/beaglebone/vfd-spi-$part.dtbo" \
		"$WORK/beaglebone/vfd-gpio-$part.dtbo"
	for bus in spi gpio; do
		name=vfd-$bus-$part
		check_$bus
		shows "$name: model" "$compatible" "$node" compatible
	done
}
each_model check_model

# The board's own groups must not claim our pads.
ours=$(grep -E '^(P9_(17|18|22|23)|P8_(11|12|15|16)) ' "$WORK/header" | cut -d' ' -f4)
check_eq "the kernel names all eight pins" 8 "$(echo "$ours" | wc -l)"
# shares_pads TREE: does a group of that board's name one of ours?
shares_pads() {
	for group in $(fdtget -l "$1" "$pinmux"); do
		fdtget -t u "$1" "$pinmux/$group" pinctrl-single,pins | tr ' ' '\n' | sed -n '1~3p'
	done | grep -qxF "$ours"
}
check_not "the board uses none of them" shares_pads "$base"
for board in bonegreen bonegreen-wireless; do
	board_tree "$WORK/other.base" arm/boot/dts/ti/omap/am335x-$board.dts
	check "the $board uses some, as the manual warns" shares_pads "$WORK/other.base"
done

# claimed_pads: the pads of every group that an enabled node of $tree uses, but for ours.
claimed_pads() {
	tests/boards/pads.py "$tree" "$pinmux" | grep -v '^vfd-' | cut -d' ' -f2
}

# vendor_board NAME TREE [OVERLAY...]: as U-Boot applies them; "ours" is the user's place.
vendor_board() {
	CHECK_PREFIX="$1: " tree=$WORK/vendor.tree board=$VFD_VENDOR_TREES/$2
	shift 2
	spi=$(path_of "$board" spi0) pinmux=$(path_of "$board" am33xx_pinmux)
	for row in 8-md-06inkm:cig 20t202da2ja:pt6314 us16my02aa:10937; do
		part=${row%:*} command_set=${row#*:} reset=yes files=
		has_reset || reset=
		for overlay; do
			case $overlay in
			ours) files="$files $WORK/beaglebone/vfd-gpio-$part.dtbo $WORK/beaglebone/vfd-spi-$part.dtbo" ;;
			*) files="$files ${board%/*}/$overlay.dtbo" ;;
			esac
		done
		rm -f "$tree"
		# shellcheck disable=SC2086 # a list of files
		check "$part: both overlays apply" fdtoverlay -i "$board" -o "$tree" $files
		for bus in spi gpio; do
			name=vfd-$bus-$part
			check_$bus
		done
		has_select || check_eq "$part is alone on its bus" vfd@0 "$(enabled_children "$tree" "$spi")"
	done
	claimed=$(claimed_pads)
	check "the board claims pads" test -n "$claimed"
	check_eq "but none of ours" "" "$(echo "$claimed" | grep -xF "$ours")"
}

if [ -n "${VFD_VENDOR_TREES:-}" ]; then
	black=am335x-boneblack-uboot.dtb
	vendor_board "Black, 6.1" beagle-6.1/$black ours
	vendor_board "Black, 6.18" beagle-6.18/$black BB-ADC-00A0 ours BB-BONE-eMMC1-01-00A0 \
		BB-HDMI-TDA998x-00A0
	vendor_board "Green, 6.18" beagle-6.18/$black M-BB-BBG-00A0 BB-ADC-00A0 ours \
		BB-BONE-eMMC1-01-00A0
	CHECK_PREFIX='' spi=$(path_of "$base" spi0) pinmux=$(path_of "$base" am33xx_pinmux)
else
	skip "the overlays on BeagleBoard.org's own trees" "VFD_VENDOR_TREES is not set"
fi

dtc -q -@ -o "$WORK/spidev.dtbo" <<-END
	/dts-v1/;
	/plugin/;
	&spi0 {
		channel@0 { compatible = "spidev"; reg = <0>; };
		channel@1 { compatible = "spidev"; reg = <1>; };
	};
END
for row in "pt6302:channel@1 vfd@0" us16my02aa:vfd@0; do
	tree=$WORK/after-spidev-${row%:*}.dtb
	fdtoverlay -i "$base" -o "$tree" "$WORK/spidev.dtbo" "$WORK/beaglebone/vfd-spi-${row%:*}.dtbo"
	check_eq "${row%:*} leaves only what may share the bus" "${row#*:}" \
		"$(enabled_children "$tree" "$spi")"
done

overlay() {
	VFD_OVERLAYS=$WORK/beaglebone tools/vfd-overlay/vfd-overlay.sh "$WORK/mine.dtbo" "$@"
}

# with_options OVERLAY PARAMETER...: leaves the result in $tree.
with_options() {
	tree=$WORK/options-$1.dtb
	overlay "$@"
	fdtoverlay -i "$base" -o "$tree" "$WORK/mine.dtbo"
}

for bus in spi gpio; do
	name="vfd-overlay, $bus" command_set=cig reset=
	with_options vfd-$bus-cig num_chars=12 font=02 reverse_digits brightness=0 speed=100000 \
		"boot_message=-1, Hi" power_off_delay_us=1000 reset_pin=off reset_pin=off
	check_$bus
	rate="clock-frequency"
	[ $bus = gpio ] || rate="spi-max-frequency"
	shows "$name: options" "12|02||0|100000|-1, Hi|1000" "$node" num-chars futaba,font \
		reverse-digits default-brightness "$rate" boot-message power-off-delay-us
	with_options vfd-$bus-cu-u.dtbo num_chars=20 num_rows=4 font=international reverse_digits=off
	shows "$name: rows" "20|4|international|none" "$node" num-chars display-height-chars \
		noritake,font reverse-digits
done

before=$(cksum "$WORK"/mine.*)
while IFS='|' read -r words message; do
	# shellcheck disable=SC2086 # a command line
	check_match "vfd-overlay refuses $words" "*$message*failed" "$(overlay $words 2>&1 || echo failed)"
done <<-END
	|usage:
	vfd-spi|no overlay 'vfd-spi'
	vfd-spi-cig cells=8|no parameter 'cells'
	vfd-spi-cig num_chars=8x|takes a number
	vfd-spi-cig num_chars|takes a number
	vfd-spi-cig speed=4294967296|takes a number
	vfd-spi-cig font|needs a value
	vfd-spi-cig reverse_digits=maybe|on or off
	vfd-spi-cig reset_pin=25|cannot be moved
	vfd-spi-16lf01 reset_pin=off|needs its reset
	vfd-gpio-16lf01 reset_pin=off|needs its reset
END
check_eq "and leaves the file as it was" "$before" "$(cksum "$WORK"/mine.*)"

# shellcheck disable=SC2046 # a command line
with_options $(sed -n 's/^sudo vfd-overlay [^ ]* //p' $MANUAL)
shows "the manual's vfd-overlay command works" 12 "$spi/vfd@0" num-chars

# shellcheck disable=SC2016 # Markdown's fences
sed -n '/^```dts/,/^```$/{/^```/!p}' $MANUAL | dtc -@ -o "$WORK/supply.dtbo"
check_not "the manual's check finds a second overlay with the wrong label" \
	fdtoverlay -i "$base" -o /dev/null "$WORK/beaglebone/vfd-gpio-cig.dtbo" "$WORK/supply.dtbo" 2>/dev/null
tree=$WORK/supply.dtb
fdtoverlay -i "$base" -o "$tree" "$WORK/mine.dtbo" "$WORK/beaglebone/vfd-gpio-16l102da4.dtbo" \
	"$WORK/supply.dtbo"
check_eq "with the right one, it switches the high voltage" \
	"$(fdtget "$tree" /vfd-vh phandle) P8_14:0" "$(fdtget "$tree" "$spi/vfd@0" vh-supply) $(pin /vfd-vh gpio)"

check_eq "every result passes the binding" "" "$(complaints "$WORK"/*.dtb)"
fdtput -d "$tree" /vfd clk-gpios
check_match "a missing line would not have" "*clk-gpios*" "$(complaints "$tree")"
