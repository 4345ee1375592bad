# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# The guest's device tree: the machine's own, plus simulated displays. Part of boot.sh.

MODELS=$("$TOP/scripts/models.sh")
PARTS=$(echo "$MODELS" | sed 's/.*,//; s/ .*//' | paste -sd' ')
# The first model of each command set.
SETS=$(echo "$MODELS" | awk -F'[, ]' '!seen[$3]++ { print $2 }')

# describe PART: set "compatible" and "command_set".
describe() {
	entry=$(echo "$MODELS" | grep -F -e ",$1 ") || die "unknown model '$1': choose one of $PARTS"
	compatible=${entry% *} command_set=${entry#* }
}

# supply_node N NAME LINE
supply_node() {
	cat <<-END
		$2$1: $2$1 {
			compatible = "regulator-fixed";
			regulator-name = "$2$1";
			gpio = <&sim$1 $3 0>;
			enable-active-high;
		};
	END
}

# real_controller PROPERTY: the compatible by which the driver knows that host's SPI controller.
real_controller() {
	case $1 in
	'sim.host="bcm2835"') echo ', "brcm,bcm2835-spi"' ;;
	'sim.host="pi5"') echo ', "snps,dw-apb-ssi"' ;;
	'sim.host="tegra114"') echo ', "nvidia,tegra114-spi"' ;;
	esac
}

# display_nodes N PART BUS [PROPERTY...]: a display, on a simulator of its own.
display_nodes() {
	n=$1 part=$2 bus=$3
	shift 3
	describe "$part"
	speed="spi-max-frequency = <10000000>;"
	tube="model = \"$compatible\";"
	display="compatible = \"$compatible\"; test,tube = \"tube$n\";"
	reset="reset-gpios = <&sim$n 3 1>;"
	select="cs-gpios = <&sim$n 2 1>;"
	simulator='' host='' controller=''
	[ "$command_set" != 10937 ] || select=
	[ "$part" != 20t202da2ja ] || reset=
	for property; do
		case $property in
		no-reset) tube="$tube no-reset;" reset= ;;
		spi-max-frequency=*) speed="$property;" ;;
		display.*) display="$display ${property#*.};" ;;
		*,font=*) tube="$tube ${property#*,};" display="$display $property;" ;;
		tube.*) tube="$tube ${property#*.};" ;;
		sim.*) simulator="$simulator ${property#*.};" controller=$controller$(real_controller "$property") ;;
		spi.*) host="$host ${property#*.};" ;;
		num-chars=* | display-*-chars=*) tube="$tube $property;" display="$display $property;" ;;
		supplies)
			supply_node "$n" vdd 4 && supply_node "$n" filament 5 && supply_node "$n" vh 6
			tube="$tube switched-supplies = \"vdd\", \"filament\", \"vh\";"
			for supply in vdd filament vh; do
				display="$display $supply-supply = <&$supply$n>;"
			done
			;;
		*) display="$display $property;" ;;
		esac
	done

	cat <<-END
		sim$n: sim$n {
			compatible = "linux,vfd-sim";
			gpio-controller;
			#gpio-cells = <2>;
			$simulator
			tube$n: tube$n { $tube };
	END
	case $bus in
	spi) cat <<-END ;;
			spi$n: spi {
				compatible = "linux,vfd-sim-spi"$controller;
				#address-cells = <1>;
				#size-cells = <0>;
				$host
				display$n: display@0 {
					$display $reset
					reg = <0>;
					$speed
				};
			};
		};
	END
	gpio) cat <<-END ;;
		};
		display$n: display$n {
			$display $reset $select
			clk-gpios = <&sim$n 0 0>;
			data-gpios = <&sim$n 1 0>;
		};
	END
	none) echo "};" ;;
	*) die "unknown bus '$bus': choose spi or gpio" ;;
	esac
}

# board_nodes DISPLAY...: each is PART:BUS[:PROPERTY...], or none. As PART, "all"
# stands for every model and "sets" for one of each command set; alone, on both buses.
board_nodes() {
	count=0
	echo "/ {"
	for entry; do
		case $entry in
		none) entries= ;;
		all) entries=$(for part in $PARTS; do echo "$part:spi $part:gpio"; done) ;;
		all:*) entries=$(for part in $PARTS; do echo "$part:${entry#all:}"; done) ;;
		sets) entries=$(for part in $SETS; do echo "$part:spi $part:gpio"; done) ;;
		sets:*) entries=$(for part in $SETS; do echo "$part:${entry#sets:}"; done) ;;
		*) entries=$entry ;;
		esac
		for one in $entries; do
			# shellcheck disable=SC2086 # split at the colons
			(IFS=: && display_nodes $count $one)
			count=$((count + 1))
		done
	done
	echo "};"
}

make_tree() {
	[ "$MACHINE" != pc ] || return 0
	need device-tree-compiler
	for overlay in "$EXTRAS"/*.dtso; do
		[ ! -e "$overlay" ] || dtc -q -@ -I dts -O dtb \
			-o "$ROOT/lib/firmware/$(basename "$overlay" .dtso).dtbo" "$overlay"
	done
	[ "$MACHINE" = virt ] || return 0
	output=$($QEMU -machine dumpdtb="$DTB" 2>&1) || die "QEMU failed: $output"
	{
		# Without its 32 empty virtio slots, the machine boots sooner.
		dtc -q -I dtb -O dts "$DTB" | sed '/virtio_mmio@/,/};/d'
		# shellcheck disable=SC2046 # a list of displays
		board_nodes $(setting board all)
		[ ! -e "$EXTRAS/board.dtsi" ] || cat "$EXTRAS/board.dtsi"
	} >"$WORK/board.dts"
	dtc -q -@ -I dts -O dtb -o "$DTB" "$WORK/board.dts"
}
