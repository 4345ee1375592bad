# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# The Raspberry Pi overlays and their parameters, on the kernel's board trees
# and on Raspberry Pi's own, which are in $VFD_VENDOR_TREES.
set -eu
. tests/lib/host.sh
WORK=$BUILD/boards/raspberry-pi
. tests/boards/trees.sh
prepare_schema
MANUAL=Documentation/reference/raspberry-pi.md
count=0

use_board() {
	base=$WORK/$1.base
	board_tree "$base" "arm/boot/dts/broadcom/$1.dts" \
		"$TOP/tests/boards/raspberry-pi-labels.dtsi"
	spi=$(path_of "$base" spi0)
}

# load LINE...: leaves the result in $tree, for the binding to see at the end.
load() {
	count=$((count + 1))
	tree=$WORK/result-$count.dtb
	config_txt "$base" "$tree" "$@" || fail "dtoverlay=$* applies"
}

children() {
	check_eq "$1" "$2" "$(enabled_children "$tree" "$spi")"
}

# supplied NAME DISPLAY RAIL REGULATOR PIN
supplied() {
	shows "$1" "$(fdtget -d missing "$tree" "$2" "$3-supply")|gpio $5 0" "$4" phandle gpio
}

# vendor_board TREE: one line of each overlay with all that depends on the board, and
# then a second display that shares a supply pin.
vendor_board() {
	base=$1 board=${1#"$VFD_VENDOR_TREES"/}
	spi=$(path_of "$base" spi0)
	load vfd-spi,8-md-06inkm,reset_pin=25,vh_pin=24 vfd-gpio,pt6302,vh_pin=24
	shows "$board: SPI0 is on, with GPIO chip selects" "okay|gpio 8 1,gpio 7 1" \
		"$spi" status cs-gpios
	children "$board: the display replaces its spidev" "spidev@1 vfd@0"
	shows "$board: the SPI display" "futaba,8-md-06inkm|0|gpio 25 1" "$spi/vfd@0" \
		compatible reg reset-gpios
	shows "$board: the GPIO display" "okay|gpio 17 0|gpio 27 0|gpio 22 1" /vfd@11 \
		status clk-gpios data-gpios cs-gpios
	supplied "$board: the SPI display's supply" "$spi/vfd@0" vh /vfd-spi-vh@0 24
	supplied "$board: the GPIO display's supply" /vfd@11 vh /vfd-gpio-vh@11 24

	load vfd-spi,us16my02aa,cs=1,cs0_pin=5,cs1_pin=6
	children "$board: a display with no chip select is alone" vfd@1
	shows "$board: the chip selects move" "gpio 5 1,gpio 6 1" "$spi" cs-gpios
	# The vendor's own nodes are no business of our binding, and slow to check.
	rm "$WORK"/result-*.dtb
}

if [ -n "${VFD_VENDOR_TREES:-}" ]; then
	for blob in "$VFD_VENDOR_TREES"/rpi-*/*.dtb; do
		vendor_board "$blob"
	done
else
	skip "the overlays on Raspberry Pi's own trees" "VFD_VENDOR_TREES is not set"
fi

# Mainline 6.12 does not describe the Pi 5's header.
for board in bcm2835-rpi-zero bcm2835-rpi-zero-w bcm2835-rpi-b-plus bcm2836-rpi-2-b \
	bcm2837-rpi-zero-2-w bcm2837-rpi-3-b-plus bcm2711-rpi-400 bcm2711-rpi-4-b; do
	use_board $board
	load vfd-spi,16l102da4 vfd-gpio,pt6302
	shows "$board: SPI0 is on, with GPIO chip selects" "okay|gpio 8 1,gpio 7 1" \
		"$spi" status cs-gpios
	shows "$board: the GPIO display is on" "okay|gpio 17 0" /vfd@11 status clk-gpios
done

check_model() {
	select="gpio 22 1" reset=none others="spidev@1 "
	has_select || select=none reset="gpio 25 1" others=
	load "vfd-spi,$part" "vfd-gpio,$part"
	case $command_set in
	cig*) speed=250000 ;;
	pt6302 | ml9289) speed=62500 ;;
	*) speed=500000 ;;
	esac
	shows "vfd-spi,$part" "$compatible|$reset|$speed" "$spi/vfd@0" \
		compatible reset-gpios spi-max-frequency
	children "vfd-spi,$part leaves only what may share the bus" "${others}vfd@0"
	shows "vfd-gpio,$part" "$compatible|okay|gpio 17 0|gpio 27 0|$select|$reset" \
		/vfd@11 compatible status clk-gpios data-gpios cs-gpios reset-gpios
	check "the manual names $part" grep -qF "\`$part\`" Documentation/reference/wiring.md
}
each_model check_model

load vfd-spi vfd-gpio
shows "vfd-spi with no model guesses none" "disabled|none" "$spi/vfd@0" status compatible
shows "vfd-gpio with no model guesses none" "disabled|none" /vfd@11 status compatible

load vfd-spi,pt6302,cs=1,speed=250000
children "cs=1 frees the other spidev" "spidev@0 vfd@1"
shows "cs and speed" "1|250000" "$spi/vfd@1" reg spi-max-frequency
load vfd-spi,speed=1000000,pt6302,cs=0
children "cs=0 is the default" "spidev@1 vfd@0"
shows "speed may come before the model" 1000000 "$spi/vfd@0" spi-max-frequency
for line in us16my02aa,cs=1 cs=1,us16my02aa us16my02aa,cs=0; do
	load "vfd-spi,$line"
	check_match "$line has the bus to itself" "vfd@?" "$(enabled_children "$tree" "$spi")"
done
load vfd-spi,pt6302,cs0_pin=5,cs1_pin=6
shows "the chip selects move" "gpio 5 1,gpio 6 1" "$spi" cs-gpios
shows "their pin group moves with them" "5 6" "$(path_of "$base" spi0_cs_pins)" brcm,pins
load vfd-spi,pt6302,vh_pin=24,cs0_pin=5 vfd-spi,vh_pin=24,16l102da4,cs=1
children "two displays share SPI0" "vfd@0 vfd@1"
shows "a later line leaves the chip selects alone" "gpio 5 1,gpio 7 1" "$spi" cs-gpios
supplied "the first keeps a supply pin that they share" "$spi/vfd@0" vh /vfd-spi-vh@0 24
supplied "and the second has it too" "$spi/vfd@1" vh /vfd-spi-vh@1 24
load vfd-spi,pt6302,brightness=3 vfd-spi,16l102da4
shows "a second line with the same cs merges, as the manual warns" "samsung,16l102da4|3" \
	"$spi/vfd@0" compatible default-brightness

# What the vendor's spi0-1cs,cs0_pin=12 leaves.
cp "$base" "$WORK/one-select.base"
fdtput "$WORK/one-select.base" "$spi" cs-gpios "$(fdtget "$base" "$spi" cs-gpios | cut -d' ' -f1)" 12 1
config_txt "$WORK/one-select.base" "$tree" vfd-spi,pt6302
shows "another overlay's chip selects stay" "gpio 12 1" "$spi" cs-gpios

load vfd-gpio,pt6302,vh_pin=24 vfd-gpio,16l102da4,clk_pin=5,data_pin=6,cs_pin=13,vh_pin=24,speed=50000
supplied "the first GPIO display keeps a shared supply pin" /vfd@11 vh /vfd-gpio-vh@11 24
supplied "and the second has it too" /vfd@5 vh /vfd-gpio-vh@5 24
shows "its regulator has a name of its own" vfd-gpio-vh-5 /vfd-gpio-vh@5 regulator-name
shows "speed slows the GPIO clock" 50000 /vfd@5 clock-frequency
shows "the pins move" "samsung,16l102da4|gpio 5 0|gpio 6 0|gpio 13 1|none" \
	/vfd@5 compatible clk-gpios data-gpios cs-gpios reg
shows "a second GPIO display leaves the first alone" "princeton,pt6302|gpio 22 1" \
	/vfd@11 compatible cs-gpios
load vfd-gpio,reset_pin=4,us16my02aa,cs_pin=13
shows "the US16MY02AA's reset moves, and it gets no chip select" "gpio 4 1|none" \
	/vfd@11 reset-gpios cs-gpios

load vfd-gpio,us16my02aa,reset_pin=off
shows "it cannot go without a reset" "gpio 25 1" /vfd@11 reset-gpios
load vfd-gpio,pt6302,reset_pin=0
shows "reset_pin=0 is a pin" "gpio 0 1" /vfd@11 reset-gpios
load vfd-gpio,pt6302,reset_pin=0x1A,data_pin=04
shows "a pin may be hexadecimal or octal" "gpio 26 1|gpio 4 0" /vfd@11 reset-gpios data-gpios
load vfd-gpio,pt6302,reset_pin,cs_pin=off,data_pin=,vh_pin=
shows "what is no pin does not become GPIO 0 or 1" "gpio 255 1|gpio 255 1|gpio 255 0" \
	/vfd@11 reset-gpios cs-gpios data-gpios
supplied "nor does it switch a supply" /vfd@11 vh /vfd-gpio-vh@11 255
load vfd-spi,pt6302,cs0_pin=off,cs1_pin
shows "or select a chip" "gpio 255 1,gpio 255 1" "$spi" cs-gpios
load 'vfd-gpio,pt6302,boot_message=Hi\x2c a\\b'
shows "escapes give a comma and a backslash" 'Hi, a\b' /vfd@11 boot-message
check_not "a lone backslash is refused" \
	config_txt "$base" "$WORK/refused.dtb" 'vfd-gpio,pt6302,boot_message=a\ b' 2>/dev/null

for bus in spi gpio; do
	display=/vfd@11
	[ $bus = gpio ] || display=$spi/vfd@0
	options="default-brightness boot-message num-chars reverse-digits reset-gpios"
	load "vfd-$bus,pt6302,brightness=3,boot_message=Hi there,num_chars=12,reverse_digits,reset_pin=24"
	# shellcheck disable=SC2086 # a list
	shows "vfd-$bus: options" "3|Hi there|12||gpio 24 1" "$display" $options
	load "vfd-$bus,pt6302,reverse_digits=off,reset_pin=off,vh_pin=off,vdd_pin=no"
	# shellcheck disable=SC2086
	shows "vfd-$bus: no options" "none|none|none|none|none|none|none" "$display" $options \
		vh-supply vdd-supply
	check_eq "vfd-$bus: and no regulator" "" "$(fdtget -l "$tree" / | grep '^vfd-')"

	fonts="futaba,font noritake,font princeton,font"
	# shellcheck disable=SC2086
	for row in "cig,font=02:02|none|none" "font=international,cu-u:none|international|none" \
		"pt6314,font=002:none|none|002"; do
		load "vfd-$bus,${row%:*}"
		shows "vfd-$bus,${row%:*}" "${row#*:}" "$display" $fonts
	done
	load "vfd-$bus,cu-u,num_chars=20,num_rows=4"
	shows "vfd-$bus: rows" "20|4" "$display" num-chars display-height-chars

	load "vfd-$bus,8-md-06inkm,vdd_pin=4,filament_pin=5,vh_pin=12,power_off_delay_us=900000"
	for rail in vdd@4 filament@5 vh@12; do
		supplied "vfd-$bus: ${rail%@*}_pin" "$display" "${rail%@*}" \
			"/vfd-$bus-${rail%@*}@${display##*@}" "${rail#*@}"
	done
	shows "vfd-$bus: power_off_delay_us" 900000 "$display" power-off-delay-us

	check_eq "vfd-$bus: the manual lists exactly its parameters" \
		"$(fdtget -p "$WORK/raspberry-pi/vfd-$bus.dtbo" /__overrides__ |
			grep -vxF "$(dts/models.sh | sed 's/.*,//; s/ .*//')" | sort)" \
		"$(sed -n "/^Name: *vfd-$bus/,/^\`\`\`/p; /^Name: *(both/,/^\`\`\`/p" $MANUAL |
			sed -n 's/^\(Params: \| \{8\}\)\([a-z0-9][a-z0-9_-]*\) .*/\2/p' | sort)"
done

# A dtparam= line goes on with the dtoverlay= line before it.
sed -n 's/^dtoverlay=/;/p; s/^dtparam=/,/p' $MANUAL | tr -d '\n' | tr ';' '\n' |
	grep . >"$WORK/examples"
while read -r line; do
	load "$line"
	check "the manual's $line names a model" grep -qF "$(dts/models.sh | cut -d' ' -f1)" "$tree"
done <"$WORK/examples"
check_eq "the manual's lines fit the firmware's limit" "" \
	"$(grep '^dt\(overlay\|param\)=' $MANUAL | grep '.\{79\}')"

check_eq "all results pass the binding" "" "$(complaints "$WORK"/result-*.dtb)"
load vfd-gpio,pt6302,brightness=9
check_match "a bad value would not have" "*default-brightness*" "$(complaints "$tree")"
