# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2034,SC2154 # the parts share their variables
# Setting a display up on one of BeagleBoard.org's boards, and removing it. Their boot
# loader takes no parameters, so each display gets a copy of its overlay with them set.
#
# uenv-txt.sh or extlinux.sh provides:
#   OVERLAY_FOLDER   where the copies go
#   compose_plain    writes $work/plain, the boot file without our lines
#   named_overlays   prints the file of each overlay that $work/plain names
#   compose BUS      writes $work/new, with that bus's copy named

# The one beside this vfd-setup, which may not be installed yet.
VFD_OVERLAY=$here/vfd-overlay
[ "$parts" != "$here" ] || VFD_OVERLAY=$here/../vfd-overlay/vfd-overlay.sh

make_overlay() {
	case $board in
	beaglebone | pocketbeagle) set -- "vfd-$bus-$model" ;;
	*) set -- "vfd-$board-$model" ;;
	esac
	for word in $(words_of "$display" | sed -e 1d -e /^boot_message=/d); do
		set -- "$@" "$word"
	done
	! has_value "$display" boot_message || set -- "$@" "boot_message=$message"
	VFD_OVERLAYS=${VFD_OVERLAYS:-$stage/usr/lib/firmware/vfd} "$VFD_OVERLAY" "$work/display.dtbo" "$@" ||
		die "cannot make the overlay, and nothing was changed"
}

# compatible_in OVERLAY: of its display on our bus. Fails if it has none.
compatible_in() {
	path=$(fdtget "$1" /__symbols__ "vfd_$bus" 2>/dev/null) && fdtget "$1" "$path" compatible
}

# An overlay that was named by hand is never changed. If it is what was asked for, it is
# the display.
adopt_hand_overlay() {
	by_hand=
	for overlay in $(named_overlays); do
		compatible=$(compatible_in "$overlay") || continue
		if ! cmp -s "$overlay" "$work/display.dtbo" && [ "$asked $compatible" != "vfd-$bus,$model $vendor,$model" ]; then
			die "$file has another display in this place: $overlay" \
				"vfd-setup does not change what you wrote. Take that overlay out, and try again."
		fi
		if grep -aqF "${copy##*/}" "$work/block" && ! cmp -s "$overlay" "$copy"; then
			die "$file has this display as $overlay, but also another in its place: $copy" \
				"Take $overlay out and try again, or keep it and run: sudo vfd-setup --remove"
		fi
		[ "$file" != /boot/uEnv.txt ] || check_overlays_are_on
		by_hand=$overlay
		cp "$overlay" "$work/display.dtbo"
	done
}

# Our overlay takes all pads of SPI0 for itself, and has none for reading.
check_bus_is_free() {
	is_running "$spi0" || return 0
	for child in $(fdtget -l "$work/base.dtb" "$spi0"); do
		case $child in channel@*) continue ;; esac
		! is_running "$spi0/$child" ||
			die "SPI0 is set up for $child, and nothing was changed" \
				"Take that device's overlay out of $file and reboot, or take --bus gpio."
	done
}

try_on_beagle() {
	check_labels "$work/display.dtbo"
	[ "$bus" = spi ] && node=$spi0/vfd@0 || node=/vfd
	take_from_base "$node"
	try_overlays "$work/display.dtbo"
	[ "$bus" = gpio ] || check_bus_is_free
	: >"$work/reserved"
	conflicts=$(find_conflicts)
	[ -z "$conflicts" ] || die "the display needs what is in use, and nothing was changed" "$conflicts" \
		"Take the overlay that uses it out of $file, and reboot." \
		"In uEnv.txt, a line enable_uboot_cape_universal=1 takes all pins of the headers."
}

is_saved() {
	cmp -s "$work/new" "$file" && cmp -s "$work/display.dtbo" "$copy"
}

# The overlay is in place before a line names it, so the board boots at every moment.
save_on_beagle() {
	replace "$copy" "$work/display.dtbo" || cannot_write "$copy"
	if ! save_file; then
		grep -aqF "${copy##*/}" "$file" || rm -f "$copy"
		cannot_write "$file"
	fi
	say "Saved in $file, which names $copy."
}

# The pins stay as they were checked.
change_overlay() {
	make_overlay
	try_overlays "$work/display.dtbo"
}

# Ask what the glass shows if the board has booted with the sampler. If not, that is the
# display to save, and "must_ask" is set.
identify_on_beagle() {
	check_writable
	unknown=$display
	sampler=$(first_guesses)
	display=$sampler
	change_overlay
	if works_already "$node" "$node"; then
		device=$(device_of "$node") display=$unknown
		identify
		show "$FORM_FEED"
		change_overlay
	else
		must_ask=yes
	fi
}

tell_of_questions() {
	[ "$asked" = "vfd-$bus,$model" ] && same= || same=", with the same parameters"
	say "The display will be there after a reboot, with a first guess at its size and font."
	say "Run 'sudo reboot', and then 'sudo vfd-setup $model --bus $bus'$same."
	say "That asks what the glass shows, and saves the right ones."
}

set_up() {
	[ "$action" != try ] || die "only a reboot can load a display on this board" "Leave out --try."
	copy=$OVERLAY_FOLDER/vfd-setup-$bus.dtbo
	split_file
	compose_plain || no_room
	make_overlay
	adopt_hand_overlay
	try_on_beagle
	if [ -n "$by_hand" ]; then
		say "$file has this display already, as $by_hand, and stays as it is."
	else
		compose "$bus" || no_room
		is_saved || check_seems_writable
		should_identify || note_default_size
	fi
	if [ "$action" = dry-run ]; then
		[ -n "$by_hand" ] || { say "The overlay would be written to $copy." && show_change; }
		return
	fi

	must_ask=
	if [ -z "$by_hand" ]; then
		! should_identify || identify_on_beagle
		save_on_beagle
	fi
	join_group
	[ -z "$must_ask" ] || { tell_of_questions && return; }
	device=
	if works_already "$node" "$node"; then
		device=$(device_of "$node")
		show Hello
	fi
	tell_result "this board's kernel takes no overlays while it runs"
}

# U-Boot is left without a device tree if an overlay refers to a label that is gone.
check_nothing_needs() {
	grep -aqF "${1##*/}" "$work/block" && labels=$(fdtget -p "$1" /__symbols__ 2>/dev/null) || return 0
	for overlay in $(named_overlays); do
		! fdtget -p "$overlay" /__fixups__ 2>/dev/null | grep -qxF "$labels" ||
			die "$overlay refers to the display, and the board would not start without it" \
				"Take that overlay out of $file first, and try again."
	done
}

remove() {
	split_file
	compose_plain || no_room
	for copy in "$OVERLAY_FOLDER"/vfd-setup-*.dtbo; do
		check_nothing_needs "$copy"
	done
	restore_file
	for copy in "$OVERLAY_FOLDER"/vfd-setup-*.dtbo*; do
		[ ! -e "$copy" ] || grep -aqF "${copy##*/}" "$file" || rm "$copy" || cannot_write "$copy"
	done
	[ -z "$marks" ] || say "The display stays until the next reboot."
}
