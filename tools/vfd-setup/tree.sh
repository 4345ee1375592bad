# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2154 # the parts share their variables
# Trying a display on a copy of the running device tree. These are in $work:
#   running.dtb  the tree as it is
#   base.dtb     the same, without the display that is being replaced
#   trial.dtb    the base with the new display
# "spi0" is the path of that controller.

read_running_tree() {
	command -v fdtoverlay >/dev/null ||
		die "dtc is missing" "Run: sudo apt install device-tree-compiler"
	dtc -qqq -f -I fs -O dtb -o "$work/running.dtb" /sys/firmware/devicetree/base ||
		die "cannot read the running device tree"
	cp "$work/running.dtb" "$work/base.dtb"
	# shellcheck disable=SC2034 # for the boards' parts
	spi0=$(path_of spi0) || true
}

# path_of LABEL: in the running tree.
path_of() {
	fdtget "$work/running.dtb" /__symbols__ "$1" 2>/dev/null
}

# is_running NODE: does the running tree have it, and is it enabled?
is_running() {
	[ -d "/sys/firmware/devicetree/base$1" ] &&
		[ "$(fdtget -d okay "$work/running.dtb" "$1" status)" = okay ]
}

# take_from_base NODE...: those that are there.
take_from_base() {
	for node; do
		[ ! -d "/sys/firmware/devicetree/base$node" ] || fdtput -r "$work/base.dtb" "$node"
	done
}

does_not_fit() {
	die "the overlay does not fit this board's device tree, and nothing was changed" "$1" \
		"It is made for the kernel of the board's maker. For another kernel, see" \
		"Documentation/reference/other-boards.md."
}

# check_labels OVERLAY
check_labels() {
	labels=$(fdtget -p "$1" /__fixups__) || die "cannot read $1" "Install vfd again."
	for label in $labels; do
		[ -e "/sys/firmware/devicetree/base/__symbols__/$label" ] || does_not_fit "The tree has no label '$label'."
	done
}

# try_overlays OVERLAY...
try_overlays() {
	errors=$(fdtoverlay -i "$work/base.dtb" -o "$work/trial.dtb" "$@" 2>&1) ||
		does_not_fit "$(echo "$errors" | grep .)"
}

claims_in() {
	dtc -qqq -f -I dtb -O dts "$1" | awk -v alone="$alone" -f "$parts/claims.awk" && cat "$work/reserved"
}

# Print what the trial takes that something else has already, one to a line. The file
# $work/reserved has more claims, for what the running tree does not show.
find_conflicts() {
	alone=$(models_without_select)
	claims_in "$work/base.dtb" >"$work/base.claims"
	claims_in "$work/trial.dtb" >"$work/trial.claims"
	awk -F'\t' '
		FILENAME == ARGV[1] { old[$0]; next }
		$0 in old { if (!($1 in holder)) holder[$1] = $2; next }
		{ wanted[++count] = $1 }
		END {
			for (i = 1; i <= count; i++)
				if (wanted[i] in holder && !told[wanted[i]]++)
					print wanted[i], "is used by", holder[wanted[i]]
		}' "$work/base.claims" "$work/trial.claims" | sort
}

# settings_in TREE NODE: all that tells one display from another. Only a Pi has parameters
# for the supplies. Elsewhere they come from an overlay of the user's, which the trial lacks.
settings_in() {
	is_pi && supplies="vdd-supply filament-supply vh-supply" || supplies=
	for property in compatible clk-gpios data-gpios cs-gpios reset-gpios $supplies \
		power-off-delay-us spi-max-frequency clock-frequency default-brightness \
		boot-message reverse-digits num-chars display-height-chars "$vendor,font"; do
		printf '%s\n' "$2" "$property"
	done | xargs fdtget -t bx -d none "$1"
}

# device_of NODE: print the name of the display that the driver has made of it.
device_of() {
	for link in /sys/class/vfd/*/device/of_node; do
		# shellcheck disable=SC3013 # dash and busybox have -ef
		[ "$link" -ef "/sys/firmware/devicetree/base$1" ] || continue
		link=${link%/device/of_node}
		echo "${link##*/}"
		return
	done
	return 1
}

# works_already NODE TRIAL_NODE: is the first a working display, and just like the second?
works_already() {
	is_running "$1" && device_of "$1" >/dev/null &&
		[ "$(settings_in "$work/running.dtb" "$1")" = "$(settings_in "$work/trial.dtb" "$2")" ]
}
