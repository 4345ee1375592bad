# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# What vfd-setup knows of models, parameters and pins agrees with the binding, the overlays
# and the manual. Only --check, --list and --pins are run here, which change nothing.
#
# group: test
set -eu
. tests/lib/host.sh
WORK=$BUILD/boards/setup-data
. tests/boards/trees.sh
prepare_schema
SETUP=tools/vfd-setup/vfd-setup.sh
DOCS=Documentation/reference

check_eq "--list has the driver's models" "$(scripts/models.sh | sed 's/.*,//; s/ .*//' | sort)" \
	"$($SETUP --list | cut -d' ' -f1 | sort)"

# pins MODEL ARGUMENT...: --pins checks the parameters too, and on any machine.
pins() {
	$SETUP --pins --board raspberry-pi "$@" 2>&1 </dev/null
}

while IFS='|' read -r words message; do
	# shellcheck disable=SC2086 # a command line
	check_match "it refuses $words" "*$message*exit [12]" "$(pins $words || echo "exit $?")"
done <<-'END'
	|name a model
	8-md|no model '8-md'*16lf01
	#|no model
	cig --bus i2c|spi or gpio
	cig --bus|needs a value
	cig --force|no option
	cig --try|do not go together
	cig cells=8|no parameter 'cells'*num_chars
	cig num_chars=17|from 1 to 16
	cig num_chars=08|from 1 to 16
	cig num_chars=8 num_chars=9|given twice
	pt6302 num_chars=8|from 9 to 16
	8-md-06inkm num_chars=8|no choice of num_chars
	cu-u num_rows=3|one of 1, 2, 4
	cu-u num_chars=41|with 2 rows, num_chars is 40
	cu-u num_rows=4 num_chars=21|is 20 at most
	cig font=2|one of ascii, 02, 07
	cig font=02,07|one of
	cig reverse_digits=maybe|on or off
	cig boot_message|needs a text
	cig speed=99999999999|takes a number
	16lf01 speed=20000|from 25000
	cig reset_pin|takes a number
	cig vh_pin=|takes a number
	cig --bus gpio cs_pin=off|takes a number
	cig reset_pin=28|from 2 to 27
	cig vh_pin=8|destroy the tube
	16-bt-131ink vdd_pin=12|needs vh_pin
	cig vh_pin=25|GPIO 25 cannot serve both reset and vh
	cig reset_pin=9|GPIO 9 cannot serve both
	cig clk_pin=5|belongs to --bus gpio
	cig --bus gpio cs=1|belongs to --bus spi
	16lf01 --bus gpio cs_pin=5|no chip select
	16lf01 reset_pin=off|needs its reset
	20t202da2ja reset_pin=5|no reset pin
END
check "--check takes a good display" $SETUP --check samsung,16LF01 brightness=3
check_not "and no bad one" $SETUP --check cig cells=8 2>/dev/null

for bus in spi gpio; do
	check_eq "it has the parameters of vfd-$bus, and so has its manual page" "" \
		"$(fdtget -p "$WORK/raspberry-pi/vfd-$bus.dtbo" /__overrides__ | grep -vxF "$($SETUP --list | cut -d' ' -f1)" |
			while read -r name; do
				pins cig --bus $bus "$name=" | grep 'no parameter' || true
				grep -q "$name" tools/vfd-setup/vfd-setup.1 || echo "$name"
			done)"
done

# now_overlay MODEL PARAMETER...: print the line, and compile what a running kernel would get.
# shellcheck disable=SC1091,SC2034,SC2154 # the tool's parts, and their variables
now_overlay() (
	parts=tools/vfd-setup board=raspberry-pi work=$WORK
	. $parts/display.sh
	. $parts/live.sh
	describe "$@"
	slot=$(slot_of "$display")
	{ [ "$bus" = gpio ] || bus_source; } >"$WORK/bus.dts"
	display_source | cat "$WORK/bus.dts" - | sed 's/vfd-now/vfd/g' | compile now
	printf '%s\n' "$display"
)

# Without what the two may number or name differently.
source_of() {
	dtc -q -s -I dtb -O dts "$1" | sed -e '/phandle = /d' -e '/regulator-name/d' -e 's/-supply = .*//' \
		-e '/status = "okay"/d'
}

same_as_firmware() {
	line=$(now_overlay "$@")
	fdtoverlay -i "$base" -o "$WORK/now.dtb" "$WORK/now.dtbo"
	config_txt "$base" "$WORK/boot-$bus-$1.dtb" "$line"
	source_of "$WORK/now.dtb" >"$WORK/now.dts"
	check_eq "$line is loaded now as it will be at boot" "" \
		"$(source_of "$WORK/boot-$bus-$1.dtb" | diff - "$WORK/now.dts")"
}

# The most that vfd-setup accepts, which the binding then judges.
check_model() {
	read -r _ _ _ _ cells rows fonts _ <<-END
		$(grep "^$part " tools/vfd-setup/models.table)
	END
	steps=$(awk -v compatible="$compatible" '$1 == compatible { print $5 }' tests/facts.txt)
	check_match "$part has $steps steps" "*from 0 to $steps,*" "$(pins "$part" brightness=999 || true)"
	set -- "$part" "brightness=$steps"
	[ "$cells" = - ] || set -- "$@" "num_chars=${cells#*-}"
	[ "$rows" = - ] || set -- "$@" num_rows=1
	[ "$fonts" = - ] || set -- "$@" "font=${fonts##*,}"
	for bus in spi gpio; do
		same_as_firmware "$@"
	done
}

base=$WORK/pi.base
board_tree "$base" arm/boot/dts/broadcom/bcm2837-rpi-3-b.dts "$TOP/tests/boards/raspberry-pi-labels.dtsi"
each_model check_model
check_eq "the binding takes them all" "" "$(complaints "$WORK"/boot-gpio-*.dtb)"
bus=spi
same_as_firmware cig cs=1 cs0_pin=5 cs1_pin=6 speed=100000 reset_pin=off vdd_pin=12 filament_pin=13 vh_pin=16 \
	power_off_delay_us=5 reverse_digits 'boot_message="; a = <1>; \, é'
bus=gpio
same_as_firmware cu-u clk_pin=26 data_pin=5 cs_pin=6 reset_pin=4 speed=5000 vh_pin=12 boot_message=off

# column_of N: of the wires that --pins lists, as "clock|data|select|reset|ground".
column_of() {
	awk -F'  +' -v n="$1" '{ cell[$2] = $n } END { print cell["clock"] "|" cell["data"] "|" cell["select"] "|" cell["reset"] "|" cell["ground"] }'
}

# table_column FILE FIRST_CELL N: the same from the table whose head has that in column N.
table_column() {
	tr -d '*' <"$1" | awk -F' *[|] *' -v head="$2" -v n="$3" '
		$n == head && $2 == "Signal" { inside = 1 }
		!NF { inside = 0 }
		inside { sub(/^chip /, "", $2); sub(/,.*/, "", $2); print "  " $2 "  " ($n ~ /^(none|leave)/ ? "" : $n) }' | column_of 3
}

check_eq "raspberry-pi.md has the pins for SPI" "$(table_column $DOCS/raspberry-pi.md SPI 3)" "$(pins cig | column_of 3)"
check_eq "and for GPIO" "$(table_column $DOCS/raspberry-pi.md GPIO 4)" "$(pins cig --bus gpio | column_of 3)"
check_match "the drawing follows the parameters" "*clock --(29)  (30)*(32)-- vh*" \
	"$(pins cig --bus gpio clk_pin=5 vh_pin=12)"
check_eq "getting started has the module's wires" \
	"$(sed -n 's/^| \([^|]*\) | \([0-9][0-9]*\) (.*/\2 \1/p' Documentation/getting-started/README.md | sort)" \
	"$(pins 8-md-06inkm | awk -F'  +' '$3 ~ /^pin / { split($3, word, " "); print word[2], $4 }' | sort)"

grep '^| [A-Za-z0-9 -]* | \(spi\|gpio\) |' $DOCS/beaglebone.md | sed 's/ *| */|/g' >"$WORK/rows"
check_eq "beaglebone.md has each board and bus" "$(grep -c '^[a-z-]*beagle' tools/vfd-setup/headers.table)" \
	"$(grep -c . "$WORK/rows")"
while IFS='|' read -r _ name bus header clock data select reset ground _; do
	drawing=$($SETUP --pins cig --bus "$bus" --board "$(echo "$name" | tr 'A-Z ' a-z-)")
	check_match "$name, $bus: the header" "*the header${header:+ $header} of*" "$drawing"
	check_eq "$name, $bus: the pins" "$clock|$data|$select|${reset#none}|$ground" \
		"$(echo "$drawing" | column_of 3 | sed 's/pin //g')"
done <"$WORK/rows"

while IFS='|' read -r part head column; do
	check_eq "wiring.md has the pins of the $part" "$(table_column $DOCS/wiring.md "$head" "$column")" \
		"$(pins "$part" | column_of 4)"
done <<-END
	16l102da4|16L102DA4|3
	16lf01|16LF01|4
	us16my02aa|US16MY02AA (J1)|5
	20t202da2ja|20T202DA2JA|6
	pt6314|the Futaba and Newhaven parts named below|7
	cu-u|Noritake CU-U (six pins)|8
	16-sd-13gink|16-SD-13GINK|5
	hcs-12ss59t|HCS-12SS59T|6
END

check_shifter() {
	row=$(tr -d '*' <$DOCS/wiring.md | grep -m 1 "^| [^|]* | \`$part\` |")
	case $row in
	*"| yes |" | *"\` | 5 V | "[0-9][0-9]" V |"*) expected="It needs a level shifter" ;;
	*"| no |" | *"| never |" | *"\` | 3.3 V |"*) expected="o not use a level shifter" ;;
	*) expected="If its logic runs on 5 V" ;;
	esac
	check_match "$part: the level shifter is as in wiring.md" "*$expected*" "$(pins "$part")"
}
each_model check_shifter
