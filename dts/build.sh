#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Usage: dts/build.sh FOLDER
# Compile the overlays into FOLDER/raspberry-pi and FOLDER/beaglebone. The second
# is for all of BeagleBoard.org's boards, which get one for each compatible of the binding.
set -eu

dts=$(dirname "$0")
out=${1:?usage: $0 FOLDER}
models=$("$dts/models.sh")
command_sets=$("$dts/../scripts/models.sh")

for tool in cpp dtc; do
	command -v $tool >/dev/null || {
		echo "error: no $tool; run: sudo apt install cpp device-tree-compiler" >&2
		exit 1
	}
done

# preprocess SOURCE [OPTION...]: set "text".
preprocess() {
	text=$(cpp -nostdinc -undef -x assembler-with-cpp "$@")
}

# compile OUTPUT: from standard input.
compile() {
	# The Pi tells like nodes apart by a unit address that has no "reg", and a
	# display shares its address with the spidev node that it disables.
	dtc -@ -O dtb -o "$1" -Wno-unit_address_vs_reg \
		-Wno-unique_unit_address -Wunique_unit_address_if_enabled
}

# pi_speed COMPATIBLE: the default SPI clock, which is the cheapest for the CPU. At
# the first two, half a clock period covers the gap that the tube needs between
# bytes, so a line is one transfer and one interrupt.
pi_speed() {
	case $(echo "$command_sets" | sed -n "s/^$1 //p") in
	cig | cig-gray) echo 250000 ;;
	ml9289 | pt6302) echo 62500 ;;
	*) echo 500000 ;;
	esac
}

# The parameter of each model, for raspberry-pi/display.dtsi.
pi_models() {
	echo "$models" | while read -r compatible lacks; do
		case $lacks in *cs*) more=", WITHOUT_CHIP_SELECT, WITH_RESET" ;; *) more= ;; esac
		printf '%s = MODEL("compatible=%s", %s) DEFAULT_SPEED("spi-max-frequency:0=%s")%s; ' \
			"${compatible#*,}" "$compatible" "${compatible%,*}" "$(pi_speed "$compatible")" "$more"
	done
}

# Each pin's number as the firmware reads it, in decimal, octal and hexadecimal.
pi_gpios() {
	seq 0 57 | awk '{ printf "%d\n0%o\n0x%x\n0x%02x\n0x%02X\n", $1, $1, $1, $1, $1 }' | sort -u | paste -sd,
}

parameters=$(pi_models)
vendors=$(echo "$models" | cut -d, -f1 | sort -u)
fonts=$(echo "$vendors" | awk '{ printf "FONT(%d, %s) ", 20 + NR, $1 }')
font_targets=$(echo "$vendors" | sed 's/.*/<\&font_&>, "&,font"/' | paste -sd,)

rm -rf "$out/raspberry-pi" "$out/beaglebone"
mkdir -p "$out/raspberry-pi" "$out/beaglebone"
for bus in spi gpio; do
	preprocess "$dts/raspberry-pi/vfd-$bus.dtso" \
		-DMODELS="$parameters" -DFONTS="$fonts" -DFONT_TARGETS="$font_targets" \
		-D"NUMBERED(name)=$(seq 0 27 | sed 's/.*/&=name-&/' | paste -sd,)" -DGPIOS="$(pi_gpios)"
	printf '%s\n' "$text" | compile "$out/raspberry-pi/vfd-$bus.dtbo"
done

# Displays with the same lines differ only in their compatible, so they share one run of cpp.
for name in vfd-spi vfd-gpio vfd-beagley-ai vfd-pocketbeagle-2; do
	last=none
	echo "$models" | sort -k2 | while read -r compatible lacks; do
		set --
		case $lacks in *cs*) ;; *) set -- "$@" -DHAS_CHIP_SELECT ;; esac
		case $lacks in *reset*) ;; *) set -- "$@" -DHAS_RESET ;; esac
		[ "$lacks" = "$last" ] || preprocess "$dts/beaglebone/$name.dtso" "$@"
		last=$lacks
		printf '%s\n' "$text" | sed "s/COMPATIBLE/\"$compatible\"/" |
			compile "$out/beaglebone/$name-${compatible#*,}.dtbo"
	done
done
