#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Usage: dts/build.sh FOLDER
# Compile the overlays into FOLDER/raspberry-pi and FOLDER/beaglebone. The
# BeagleBone gets one for each bus and each compatible of the binding.
set -eu

dts=$(dirname "$0")
out=${1:?usage: $0 FOLDER}
binding=$dts/../Documentation/devicetree/bindings/auxdisplay/futaba,vfd.yaml

for tool in cpp dtc; do
	command -v $tool >/dev/null || {
		echo "error: no $tool; run: sudo apt install cpp device-tree-compiler" >&2
		exit 1
	}
done

# compile SOURCE OUTPUT [CPP_OPTION...]
compile() {
	source=$1 output=$2
	shift 2
	text=$(cpp -nostdinc -undef -x assembler-with-cpp "$@" "$source")
	# The Pi tells like nodes apart by a unit address that has no "reg", and a
	# display shares its address with the spidev node that it disables.
	printf '%s\n' "$text" | dtc -@ -O dtb -o "$output" -Wno-unit_address_vs_reg \
		-Wno-unique_unit_address -Wunique_unit_address_if_enabled
}

rm -rf "$out/raspberry-pi" "$out/beaglebone"
mkdir -p "$out/raspberry-pi" "$out/beaglebone"
for bus in spi gpio; do
	compile "$dts/raspberry-pi/vfd-$bus.dtso" "$out/raspberry-pi/vfd-$bus.dtbo"
	sed -n '/^  compatible:/,/^$/s/^ *- //p' "$binding" | while read -r compatible; do
		part=${compatible#*,}
		compile "$dts/beaglebone/vfd-$bus.dtso" "$out/beaglebone/vfd-$bus-$part.dtbo" \
			-DCOMPATIBLE="\"$compatible\"" -DMODEL_"$(echo "$part" | tr - _)"
	done
done
