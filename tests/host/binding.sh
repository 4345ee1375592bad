# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# The device tree binding is a valid schema, takes good nodes and refuses bad ones.
set -eu
. tests/lib/host.sh
WORK=$BUILD/boards/binding
. tests/boards/trees.sh
need yamllint
prepare_schema

check "the binding follows the kernel's YAML style" \
	yamllint -s -c "$LINUX/Documentation/devicetree/bindings/.yamllint" "$BINDING"
check_eq "the binding passes the meta-schema" "" \
	"$(dt-doc-validate -u "$WORK/bindings" "$WORK"/bindings/auxdisplay/*.yaml 2>&1)"

dt-extract-example "$BINDING" | preprocess | dtc -q -o "$WORK/examples.dtb"
check_eq "its examples are valid" "" "$(complaints "$WORK/examples.dtb")"

SPI='reg = <0>; spi-max-frequency = <500000>;'
CLK='clk-gpios = <&gpio 0 0>;'
DATA='data-gpios = <&gpio 1 0>;'
CS='cs-gpios = <&gpio 2 1>;'
count=0

# node NAME COMPLAINT COMPATIBLE PROPERTIES: queue a tree; a good one has no COMPLAINT.
node() {
	count=$((count + 1))
	printf '%s|%s|%s\n' "$count" "$1" "$2" >>"$WORK/cases"
	dtc -q -o "$WORK/case-$count.dtb" <<-END
		/dts-v1/;
		/ {
			gpio: gpio { gpio-controller; #gpio-cells = <2>; };
			rail: rail { };
			bus {
				#address-cells = <1>;
				#size-cells = <0>;
				display { compatible = "$3"; $4 };
			};
		};
	END
}

model_cases() {
	lines="$CLK $DATA"
	! has_select || lines="$lines $CS"
	case $command_set in
	cig | cig-gray) steps=240 ;;
	10937) steps=31 ;;
	ml9289) steps=15 ;;
	pt6302) steps=8 ;;
	*) steps=4 ;;
	esac
	node "$part on SPI, at its highest step" "" "$compatible" "$SPI default-brightness = <$steps>;"
	node "$part on GPIO, dark" "" "$compatible" "$lines default-brightness = <0>;"
	node "$part above its highest step" "greater than the maximum of $steps" "$compatible" \
		"$SPI default-brightness = <$((steps + 1))>;"
	if has_select; then
		node "$part with no chip select" cs-gpios "$compatible" "$CLK $DATA"
	else
		node "$part with a chip select" cs-gpios "$compatible" "$lines $CS"
		node "$part with a slow clock" "minimum of 25000" "$compatible" \
			"reg = <0>; spi-max-frequency = <24999>;"
	fi
	has_reset || node "$part with a reset" reset-gpios "$compatible" "$SPI reset-gpios = <&gpio 3 1>;"
	case $part in
	cig | cu-u | pt6302 | pt6314) ;;
	*) node "$part with a size" "num-chars*display-height-chars" "$compatible" \
		"$SPI num-chars = <12>; display-height-chars = <1>;" ;;
	esac
}
each_model model_cases

# sizes COMPATIBLE ROWS LEAST MOST: the widths at the limits and beyond, by both names.
sizes() {
	for width in num-chars display-width-chars; do
		for row in "$3:" "$4:" "$(($3 - 1)):minimum of $3" "$(($4 + 1)):maximum of $4"; do
			node "$1 with $width ${row%:*}${2:+ in $2 rows}" "${row#*:}" "$1" \
				"$SPI $width = <${row%:*}>; ${2:+display-height-chars = <$2>;}"
		done
	done
}
sizes princeton,pt6302 "" 9 16
sizes futaba,cig "" 1 16
sizes princeton,pt6314 "" 1 40
sizes princeton,pt6314 1 1 80
sizes noritake,cu-u 2 1 40
sizes noritake,cu-u 4 1 20
node "three rows" display-height-chars noritake,cu-u "$SPI display-height-chars = <3>;"
node "rows on a CIG tube" display-height-chars futaba,cig "$SPI display-height-chars = <2>;"
node "both names of the width" num-chars futaba,cig "$SPI num-chars = <8>; display-width-chars = <8>;"

for row in futaba,cig:ascii futaba,cig:02 futaba,cig:07 princeton,pt6314:001 princeton,pt6314:002 \
	noritake,cu-u:katakana noritake,cu-u:international; do
	node "the font $row" "" "${row%:*}" "$SPI ${row%,*},font = \"${row#*:}\";"
done
for row in futaba,cig:03 princeton,pt6314:02 noritake,cu-u:001 futaba,8-md-06inkm:02 \
	princeton,pt6302:001; do
	node "the font $row" "${row%,*},font" "${row%:*}" "$SPI ${row%,*},font = \"${row#*:}\";"
done
node "another vendor's font" noritake,font futaba,cig "$SPI noritake,font = \"katakana\";"

PT6302=princeton,pt6302
node "every option" "" futaba,16-bt-131ink "$SPI reset-gpios = <&gpio 3 1>; vdd-supply = <&rail>;
	filament-supply = <&rail>; vh-supply = <&rail>; boot-message = \"Hi\"; reverse-digits;
	power-off-delay-us = <10000000>;"
node "mode 3 and the select's delays" "" $PT6302 "$SPI spi-cpol; spi-cpha; spi-cs-setup-delay-ns = <1>;
	spi-cs-hold-delay-ns = <1>; spi-cs-inactive-delay-ns = <1>;"
node "mode 1 without a select" "" samsung,16lf01 "$SPI spi-cpha;"
node "mode 3 without a select" spi-cpol samsung,16lf01 "$SPI spi-cpol; spi-cpha;"
node "mode 1 with a select" spi-cpol $PT6302 "$SPI spi-cpha;"
node "mode 2" spi-cpha $PT6302 "$SPI spi-cpol;"
node "a mode on GPIO" spi-cp $PT6302 "$CLK $DATA $CS spi-cpol; spi-cpha;"
node "too long a delay" "maximum of 10000000" $PT6302 "$SPI power-off-delay-us = <10000001>;"
node "a slower GPIO clock" "" $PT6302 "$CLK $DATA $CS clock-frequency = <1000>;"
node "too slow a GPIO clock" "minimum of 1000" $PT6302 "$CLK $DATA $CS clock-frequency = <999>;"
node "a GPIO clock rate on SPI" clock-frequency $PT6302 "$SPI clock-frequency = <50000>;"
node "no clock line" clk-gpios $PT6302 "$DATA $CS"
node "no data line" data-gpios $PT6302 "$CLK $CS"
node "two clock lines" clk-gpios $PT6302 "clk-gpios = <&gpio 0 0>, <&gpio 4 0>; $DATA $CS"
node "no SPI speed" spi-max-frequency $PT6302 "reg = <0>;"
node "an SPI speed on GPIO" spi-max-frequency $PT6302 "$CLK $DATA $CS spi-max-frequency = <500000>;"
node "both buses" clk-gpios $PT6302 "$SPI $CLK $DATA $CS"
node "a number for a message" boot-message $PT6302 "$SPI boot-message = <1>;"
node "two messages" boot-message $PT6302 "$SPI boot-message = \"a\", \"b\";"
node "a value for a flag" reverse-digits $PT6302 "$SPI reverse-digits = <1>;"
node "a misspelt property" default-brightnes $PT6302 "$SPI default-brightnes = <1>;"

check_eq "the binding has exactly the driver's models" \
	"$(scripts/models.sh | cut -d' ' -f1 | sort)" "$(dts/models.sh | cut -d' ' -f1 | sort)"

# One run for all: dt-validate is slow to start.
complaints "$WORK"/case-*.dtb >"$WORK/complaints"
while IFS='|' read -r number name complaint; do
	said=$(grep "case-$number.dtb" "$WORK/complaints" || true)
	if [ -n "$complaint" ]; then
		check_match "refused: $name" "*$complaint*" "$said"
	else
		check_eq "accepted: $name" "" "$said"
	fi
done <"$WORK/cases"
