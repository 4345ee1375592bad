# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# Board trees, overlays and the binding, for the suites that test them.
# Source it after scripts/lib.sh, with WORK naming a folder to fill.

need cpp device-tree-compiler python3-libfdt
LINUX=$("$TOP/scripts/kernel-source.sh")
BINDING=$TOP/Documentation/devicetree/bindings/auxdisplay/futaba,vfd.yaml

# Many suites need the overlays, so they are built once for each state of their sources.
copy_overlays() {
	state=$({ find "$TOP/dts" "$BINDING" -type f -exec cksum {} + && "$TOP/scripts/models.sh"; } | sort | cksum)
	if [ "$state" != "$(cat "$BUILD/overlays/state" 2>/dev/null)" ]; then
		rm -rf "$BUILD/overlays"
		"$TOP/dts/build.sh" "$BUILD/overlays" || return
		echo "$state" >"$BUILD/overlays/state"
	fi
	cp -R "$BUILD/overlays/raspberry-pi" "$BUILD/overlays/beaglebone" "$WORK"
}

rm -rf "$WORK"
mkdir -p "$WORK"
locked "$BUILD/overlays" copy_overlays

# each_model FUNCTION: call it for each of the driver's models, which the binding
# and the overlays must follow, with "compatible", "part" and "command_set" set.
each_model() {
	for entry in $("$TOP/scripts/models.sh" | tr ' ' :); do
		compatible=${entry%:*}
		# shellcheck disable=SC2034 # for the function
		part=${compatible#*,} command_set=${entry#*:}
		"$1"
	done
}

has_select() {
	[ "$command_set" != 10937 ]
}

has_reset() {
	[ "$part" != 20t202da2ja ]
}

# preprocess: from standard input, with the kernel's headers and board files.
preprocess() {
	cpp -nostdinc -undef -D__DTS__ -x assembler-with-cpp -I "$LINUX/arch" \
		-I "$LINUX/scripts/dtc/include-prefixes" -
}

# board_tree OUTPUT SOURCE...: each source is absolute, or under the kernel's arch/.
board_tree() {
	board_output=$1
	shift
	printf '#include "%s"\n' "$@" | preprocess |
		dtc -q -@ -i "$LINUX/arch/${1%/*}" -o "$board_output"
}

# config_txt BASE OUTPUT LINE...: load each "overlay,parameter,..." as a Pi would.
config_txt() (
	output=$2
	cp "$1" "$output"
	shift 2
	IFS=,
	for line; do
		# shellcheck disable=SC2086 # split at commas
		set -- $line
		overlay=$WORK/raspberry-pi/$1.dtbo
		shift
		"$TOP/tests/boards/dtparam.py" "$overlay" "$WORK/set.dtbo" "$@" &&
			fdtoverlay -i "$output" -o "$output" "$WORK/set.dtbo" || exit
	done
)

# path_of TREE LABEL
path_of() {
	fdtget "$1" /__symbols__ "$2"
}

# for_qemu TREE: QEMU's Pi 3 has no DMA for SPI, and its console is the port that
# Bluetooth would take.
for_qemu() {
	fdtput -d "$1" "$(path_of "$1" spi0)" dmas dma-names
	uart=$(path_of "$1" uart0)
	fdtput -r "$1" "$uart/bluetooth"
	fdtput -t s "$1" /aliases serial0 "$uart"
	fdtput -t s "$1" /aliases serial1 "$(path_of "$1" uart1)"
}

# gpios TREE NODE PROPERTY: the property with labels for phandles, or "none".
gpios() (
	blob=$1
	cells=$(fdtget -t u -d none "$@")
	[ "$cells" != none ] || { echo none && exit; }
	# shellcheck disable=SC2086 # cells
	set -- $cells
	while [ $# -ge 3 ]; do
		for label in gpio gpio0 gpio1 unknown; do
			node=$(path_of "$blob" $label 2>/dev/null) &&
				[ "$(fdtget -t u "$blob" "$node" phandle)" = "$1" ] && break
		done
		echo "$label $2 $3"
		shift 3
	done | paste -sd,
)

# shows NAME EXPECTED NODE PROPERTY...: check the values in $tree, joined by bars.
# shellcheck disable=SC2154 # the suite's
shows() {
	name=$1 expected=$2 node=$3
	shift 3
	check_eq "$name" "$expected" "$(for property; do
		case $property in
		*-gpios | gpio) gpios "$tree" "$node" "$property" ;;
		*) fdtget -d none "$tree" "$node" "$property" ;;
		esac
	done | paste -sd'|')"
}

# line_names CONTROLLER...: what $tree calls the four lines of /vfd, on the controllers with those labels.
line_names() (
	for line in clk data cs reset; do
		cells=$(fdtget "$tree" /vfd $line-gpios)
		for label; do
			node=$(path_of "$tree" "$label")
			[ "$(fdtget "$tree" "$node" phandle)" = "${cells%% *}" ] || continue
			fdtget -t bu "$tree" "$node" gpio-line-names |
				awk '{ for (i = 1; i <= NF; i++) printf "%c", $i ? $i + 0 : 10 }' |
				sed -n "$(($(echo "$cells" | cut -d' ' -f2) + 1))p"
		done
	done | paste -sd' '
)

# enabled_children TREE NODE
enabled_children() {
	for child in $(fdtget -l "$1" "$2" | sort); do
		[ "$(fdtget -d okay "$1" "$2/$child" status)" != okay ] || echo "$child"
	done | paste -sd' '
}

# Lay the binding out as in a kernel tree, with the SPI schemas that it refers to.
prepare_schema() {
	need dt-schema
	mkdir -p "$WORK/bindings/auxdisplay" "$WORK/bindings/spi"
	cp "$BINDING" "$WORK/bindings/auxdisplay/"
	cp "$LINUX"/Documentation/devicetree/bindings/spi/*peripheral-props.yaml \
		"$WORK/bindings/spi/"
	dt-mk-schema -j -o "$WORK/schema.json" "$WORK/bindings"
}

# complaints TREE...: what the binding has against them. dt-validate exits 0 anyway.
complaints() {
	dt-validate -s "$WORK/schema.json" -l futaba,vfd "$@" 2>&1 || echo "dt-validate failed"
}
