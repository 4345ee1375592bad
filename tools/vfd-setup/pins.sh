# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2154 # the parts share their variables
# --pins: draw the board's header with a display's wires.

# The place on a Raspberry Pi's header of GPIO 0 to 27.
PI_HEADER="27 28 3 5 7 29 31 26 24 21 19 23 32 33 8 10 36 11 12 35 38 40 15 16 18 22 37 13"

use_header() {
	read -r _ _ header size clock data select reset ground five_volts <<-END
		$(table headers | grep "^$board  *$bus ")
	END
}

# wiring KEY: what wiring.table says of this model under that key, one to a line.
wiring() {
	awk -v model="$model" -v key="$1" '
		/^\[/ { applies = $0 == "[all]" || index(" " substr($0, 2, length($0) - 2) " ", " " model " ") }
		applies && $1 == key { sub(/^[^ ]+ +/, ""); print }' "$parts/wiring.table"
}

# Print "PIN|USE|GPIO" for each wire.
wires() {
	if [ "$board" = raspberry-pi ]; then
		gpios_of "$display" | while read -r gpio use; do
			[ "$use" = SPI0 ] || echo "$(echo "$PI_HEADER" | cut -d' ' -f$((gpio + 1)))|$use|GPIO $gpio"
		done
	else
		echo "$clock|clock|" && echo "$data|data|"
		[ "$has_select" = no ] || echo "$select|select|"
		[ "$reset_kind" = none ] || has_value "$display" reset_pin || echo "$reset|reset|"
	fi
	echo "$ground|ground|"
	# EN, if it is switched, is the wire of vh_pin.
	if [ "$five_volts" != - ] && [ -n "$(wiring EN)" ] && ! has_value "$display" vdd_pin; then
		echo "${five_volts%,*}|supply|5 V"
		has_value "$display" vh_pin || echo "${five_volts#*,}|EN|5 V"
	fi
}

draw_header() {
	wires | awk -F'|' -v size="$size" '
		{ use[$1] = $2 }
		END {
			for (pin = 1; pin < size; pin += 2)
				printf "%14s(%2d)  (%2d)%s\n", pin in use ? use[pin] " --" : "", pin, pin + 1,
					(pin + 1) in use ? "-- " use[pin + 1] : ""
		}'
}

list_wires() {
	printf '  %-9s %-18s %s\n' Wire "On the board" "On the display"
	wires | while IFS='|' read -r pin use gpio; do
		case $use in
		vdd | filament | vh) there="the switch of that supply" ;;
		*) there=$(wiring "$use") ;;
		esac
		printf '  %-9s %-18s %s\n' "$use" "pin $pin${gpio:+ ($gpio)}" "${there:-see its datasheet}"
	done
}

notes() {
	if ! wires | grep -q '|supply|'; then
		echo "Power it from a supply of its own, and join that supply's ground to the board's."
		wiring supply | sed 's/^/Its supply goes to: /; s/$/./'
	fi
	wiring needs | sed 's/^/It needs /; s/$/./'
	wiring warning
	[ "$board $reset_kind" != "pocketbeagle usual" ] ||
		echo "This board has no reset line for it. If it has a reset pin, that must not be left open."
}

show_pins() {
	use_header
	[ "$header" = - ] && header="the header" || header="the header $header"
	say "The $model with --bus $bus, on $header of a $board:"
	echo
	draw_header
	echo
	list_wires
	echo
	notes | while IFS= read -r note; do
		echo "$note" | fold -s -w 76 | sed -e 's/ $//' -e '1s/^/- /' -e '2,$s/^/  /'
	done
}
