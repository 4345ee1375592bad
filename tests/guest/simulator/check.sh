# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# The edges that the tubes saved: sigrok's SPI decoder must find the bytes that they did,
# and vfd-glass must come to the same glass.
# shellcheck source=tests/lib/host.sh
. tests/lib/host.sh
# shellcheck source=tests/capture/lib.sh
. tests/capture/lib.sh

need sigrok-cli

# decode OPTIONS ANNOTATION
decode() {
	sigrok-cli -I vcd:compress=1000 -i "$vcd" -P "spi:clk=clk:mosi=data:$1" -A "spi=$2" |
		sed 's/^spi-1: *//; /^$/d' | tr A-F a-f
}

# compare PART [OPTION...]
compare() {
	vcd=$OUT/$1.vcd log=$OUT/$1.log CHECK_PREFIX="$1: "
	rising=cs=cs:cpol=1:cpha=1:bitorder
	check "the tube decoded several commands" test "$(wc -l <"$log")" -gt 1
	case $1 in
	us16my02aa) found=$(decode cpol=0:cpha=1 mosi-data) sent=$(tr ' ' '\n' <"$log") ;;
	20t202da2ja) found=$(decode $rising=msb-first mosi-transfer | grep -vx 00) sent=$(cat "$log") ;;
	*) found=$(decode $rising=lsb-first mosi-transfer) sent=$(cat "$log") ;;
	esac
	check_eq "sigrok finds the same bytes" "$sent" "$found"
	check_eq "so does vfd-glass" "$(cat "$log")" \
		"$("$glass" --capture "$vcd" --commands --model "$@" 2>/dev/null | cut -d' ' -f2-)"
	check_quiet "and it finds no broken rule" "$glass" --capture "$vcd" --model "$@"
	check_match "and the text" "SAVED 1*" "$("$glass" --capture "$vcd" -t --model "$@" 2>/dev/null)"
}

compare 8-md-06inkm
compare 16-bt-131ink
compare us16my02aa
compare pt6302 --size 9
compare 20t202da2ja
