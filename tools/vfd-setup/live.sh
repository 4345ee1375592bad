# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2034,SC2154 # the parts share their variables
# Loading a display into a Raspberry Pi's running kernel.
#
# The kernel takes no parameters, and a dtoverlay from before November 2023 cannot apply
# ours. So this writes out what the firmware makes of the display's line, as up to three
# overlays. None touches another's nodes, so each can be removed alone:
#   vfd-bus       turns SPI0 on
#   vfd-SLOT-off  disables the display that the firmware has loaded in that slot
#   vfd-SLOT      is the display

OVERLAYS=/sys/kernel/config/device-tree/overlays
RAILS="vdd filament vh"

# nodes_in SLOT PREFIX: the path of the display, and then those of its regulators. The
# firmware's have the prefix "vfd", and ours "vfd-now".
nodes_in() {
	node_in "$@"
	for rail in $RAILS; do
		echo "/$2-${1%@*}-$rail@${1#*@}"
	done
}

# node_in SLOT PREFIX: only the display's.
node_in() {
	[ "${1%@*}" = gpio ] || printf %s "$spi0"
	echo "/$2@${1#*@}"
}

# compile NAME: $work/NAME.dtbo, from the fragments on standard input.
compile() {
	{ echo '/dts-v1/; /plugin/;' && cat; } | dtc -qq -O dtb -o "$work/$1.dtbo" ||
		die "cannot compile an overlay in $work"
}

moves_selects() {
	has_value "$1" cs0_pin || has_value "$1" cs1_pin
}

bus_source() {
	if moves_selects "$display"; then
		cs0=$(value_of "$display" cs0_pin 8) cs1=$(value_of "$display" cs1_pin 7)
		echo "&spi0_cs_pins { brcm,pins = <$cs0 $cs1>; };"
		echo "&spi0 { cs-gpios = <&gpio $cs0 1>, <&gpio $cs1 1>; status = \"okay\"; };"
	else
		echo '&spi0 { status = "okay"; };'
	fi
}

# property PARAMETER FORMAT: print the format with the parameter's value, if it has one.
property() {
	has_value "$display" "$1" || return 0
	# shellcheck disable=SC2059 # a format
	is_off "$(value_of "$display" "$1")" && [ "$1" != boot_message ] ||
		printf "$2\n" "$(value_of "$display" "$1")"
}

shared_properties() {
	echo "compatible = \"$vendor,$model\";"
	property reset_pin 'reset-gpios = <&gpio %s 1>;'
	property power_off_delay_us 'power-off-delay-us = <%s>;'
	property brightness 'default-brightness = <%s>;'
	property boot_message 'boot-message = "%s";'
	property num_chars 'num-chars = <%s>;'
	property num_rows 'display-height-chars = <%s>;'
	property font "$vendor,font = \"%s\";"
	! is_flag_set "$display" reverse_digits || echo 'reverse-digits;'
	for rail in $RAILS; do
		! has_value "$display" "${rail}_pin" || echo "$rail-supply = <&$rail>;"
	done
}

# The kernel adds in this order and removes in the reverse one, so the display is last.
display_source() {
	unit=${slot#*@}
	for rail in $RAILS; do
		has_value "$display" "${rail}_pin" || continue
		cat <<-END
			&{/} {
				$rail: vfd-now-$bus-$rail@$unit {
					compatible = "regulator-fixed";
					regulator-name = "vfd-now-$bus-$rail-$unit";
					gpio = <&gpio $(value_of "$display" "${rail}_pin") 0>;
					enable-active-high;
					startup-delay-us = <20000>;
				};
			};
		END
	done
	if [ "$bus" = spi ]; then
		for cs in 0 1; do
			[ "$has_select" = yes ] && [ "$cs" != "$unit" ] ||
				echo "&spidev$cs { status = \"disabled\"; };"
		done
		echo "&spi0 { vfd-now@$unit { reg = <$unit>;"
		echo "spi-max-frequency = <$(value_of "$display" speed "$spi_speed")>;"
	else
		echo "&{/} { vfd-now@$unit {"
		echo "clk-gpios = <&gpio $(value_of "$display" clk_pin 17) 0>;"
		echo "data-gpios = <&gpio $(value_of "$display" data_pin 27) 0>;"
		[ "$has_select" = no ] || echo "cs-gpios = <&gpio $(value_of "$display" cs_pin 22) 1>;"
		property speed 'clock-frequency = <%s>;'
	fi
	shared_properties
	echo "}; };"
}

# off_source SLOT. The mark tells vfd-check that nothing is wrong with the node.
off_source() {
	for node in $(nodes_in "$1" vfd); do
		! is_running "$node" || echo "&{$node} { status = \"disabled\"; vfd-setup,off; };"
	done
}

can_load() {
	[ -d $OVERLAYS ]
}

# load NAME [FILE]: in place of any of that name. The write succeeds even if the kernel refuses the overlay.
load() {
	unload "$1" && mkdir "$OVERLAYS/$1" || return
	cat "${2:-$work/$1.dtbo}" >"$OVERLAYS/$1/dtbo" && [ "$(cat "$OVERLAYS/$1/status")" = applied ] && return
	rmdir "$OVERLAYS/$1"
	return 1
}

unload() {
	[ ! -d "$OVERLAYS/$1" ] || rmdir "$OVERLAYS/$1"
}

# switch_off SLOT: the display that the firmware has loaded. Fails if there is none.
switch_off() {
	is_running "$(node_in "$1" vfd)" || return
	off_source "$1" | compile "vfd-$1-off"
	load "vfd-$1-off"
}

refused() {
	die "$1, and nothing was changed" "The kernel's log ends with:" \
		"$(dmesg 2>/dev/null | grep -iE 'vfd|spi|overlay|gpio|pin' | tail -n 5)"
}

# Put back what ran before make_way.
undo_load() {
	unload "vfd-$slot"
	for name in $added; do
		unload "$name"
	done
	[ ! -s "$work/previous.dtbo" ] || load "vfd-$slot" "$work/previous.dtbo"
}

# Clear the slot and turn its bus on. From here on, a failure calls undo_load.
make_way() {
	modprobe "vfd-$bus" || die "the driver does not load" "Run: vfd-check"
	added=
	[ ! -d "$OVERLAYS/vfd-$slot" ] || cat "$OVERLAYS/vfd-$slot/dtbo" >"$work/previous.dtbo"
	undo=undo_load
	! switch_off "$slot" || added=vfd-$slot-off
	if [ "$bus" = spi ] && ! is_running "$spi0"; then
		load vfd-bus || refused "the kernel did not turn SPI0 on"
		added="vfd-bus $added"
	fi
}

# Load $display in place of the last one, and set "device".
load_display() {
	display_source | compile "vfd-$slot"
	load "vfd-$slot" || refused "the kernel did not take the overlay"
	node=$(node_in "$slot" vfd-now)
	# udev may have to load the drivers of the SPI controller and the regulators first.
	tries=50
	until device=$(device_of "$node"); do
		tries=$((tries - 1))
		[ $tries -gt 0 ] || refused "the driver did not take the display"
		sleep 0.2
	done
}

unload_displays() {
	for overlay in "$OVERLAYS"/vfd-*@*; do
		case $overlay in *-off) ;; *) unload "${overlay##*/}" ;; esac
	done
	unload vfd-bus
}
