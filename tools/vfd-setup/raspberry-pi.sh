# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2034,SC2154 # the parts share their variables
# Setting a display up on a Raspberry Pi, and removing it.

PI_OVERLAYS=/usr/lib/vfd/pi-overlays

# in_slot KIND: set "old_place" and "old" to the last such display in our slot.
in_slot() {
	found=$(config_entries "$1" | while read -r place line; do
		[ "$(slot_of "$line")" != "$slot" ] || printf '%s %s\n' "$place" "$line"
	done | tail -n 1)
	old_place=${found%% *} old=${found#* }
	[ -n "$found" ]
}

# Set "display" to the line in $old, with its parameters checked.
read_hand_line() {
	display=vfd-$bus,$model
	while IFS= read -r written; do
		case $written in
		"$model" | "") continue ;;
		boot_message=*) word=$(printf '%s\n' "$written" | sed -e 's/\\"/"/g' -e 's/"/\\x22/g') ;;
		*) check_parameter "$written" ;;
		esac
		display=$display${word:+,$word}
	done <<-END
		$(words_of "$old")
	END
	[ "$reset_kind" != must ] || has_value "$display" reset_pin || display=$display,reset_pin=25
	check_together
}

# A line that was written by hand is never changed. If it has all that was asked for, it
# is the display; and if not, ours would be merged into it.
adopt_hand_line() {
	by_hand=
	in_slot hand || return 0
	if ! words_of "$asked" | grep -qvxF "$(words_of "$old")"; then
		problem=$(read_hand_line 2>&1) ||
			die "${old_place%:*} has this display on line ${old_place##*:}, but:" "${problem#vfd-setup: }"
		read_hand_line
		by_hand=$old_place
	elif [ "$action" != try ]; then
		die "${old_place%:*} has another display in this place, on line ${old_place##*:}" "dtoverlay=$old" \
			"vfd-setup does not change lines that you wrote. Edit or delete that one, and try again."
	fi
}

# The displays that config.txt has in other slots, as "FILE:LINE DISPLAY".
other_displays() {
	config_entries 'saved|hand' | while read -r place line; do
		[ "$(slot_of "$line")" = "$slot" ] || [ -z "$(model_of "$line")" ] ||
			printf '%s %s\n' "$place" "$line"
	done
}

# Claims of config.txt that the running tree may not show.
reserve_pins() {
	config_entries gpio | while read -r place pin; do
		printf 'GPIO %s\tthe gpio= line at %s\n' "$pin" "$place"
	done
	other_displays | while read -r place line; do
		gpios_of "$line" | while read -r pin use; do
			case $bus:$(bus_of "$line"):$use in
			*:vdd | *:filament | *:vh) printf "GPIO %s\ta display's %s_pin\n" "$pin" "$use" ;;
			spi:spi:clock | spi:spi:data | spi:spi:select | spi:spi:SPI0) ;;
			*) printf 'GPIO %s\tthe display at %s\n' "$pin" "$place" ;;
			esac
		done
		[ "$(bus_of "$line")" = spi ] || continue
		case $(models_without_select) in
		*",$(model_of "$line") "*) selects="0 1" ;;
		*) selects=$(value_of "$line" cs 0) ;;
		esac
		for cs in $selects; do
			printf 'chip select %s of %s\tthe display at %s\n' "$cs" "$spi0" "$place"
		done
	done
}

select_pin() {
	value_of "$1" "cs$2_pin" $((8 - $2))
}

# keeps_select DISPLAY OTHER: a line that moves one chip select sets both.
keeps_select() {
	case $(slot_of "$2") in spi@0) cs=0 ;; *) cs=1 ;; esac
	! moves_selects "$1" || [ "$(select_pin "$1" $cs)" = "$(select_pin "$2" $cs)" ]
}

check_selects_agree() {
	[ "$bus" = spi ] || return 0
	other_displays >"$work/neighbours" || no_room
	while read -r place line; do
		[ "$(bus_of "$line")" = spi ] || continue
		keeps_select "$display" "$line" && keeps_select "$line" "$display" && continue
		die "the display at $place has other pins for the chip selects, and nothing was changed" \
			"dtoverlay=$line" "Give both displays the same cs0_pin and cs1_pin."
	done <"$work/neighbours"
}

free_gpios() {
	seq 2 27 | sed 's/^/GPIO /' | grep -vxF "$(cut -f1 "$work/trial.claims")" | cut -d' ' -f2 | paste -sd' '
}

try_on_pi() {
	check_labels "$stage/usr/lib/vfd/raspberry-pi/vfd-$bus.dtbo"
	# shellcheck disable=SC2046 # node names have no blanks
	take_from_base $(nodes_in "$slot" vfd) $(nodes_in "$slot" vfd-now)
	display_source | compile "vfd-$slot"
	set -- "$work/vfd-$slot.dtbo"
	if [ "$bus" = spi ]; then
		bus_source | compile vfd-bus
		set -- "$work/vfd-bus.dtbo" "$@"
	fi
	try_overlays "$@"

	reserve_pins >"$work/reserved"
	conflicts=$(find_conflicts)
	[ -z "$conflicts" ] || die "the display needs what is in use, and nothing was changed" "$conflicts" \
		"These GPIOs are free: $(free_gpios)" \
		"Choose pins with parameters such as reset_pin=N, or take the other --bus." \
		"If a display that vfd-setup made is in the way, 'sudo vfd-setup --remove' removes it."
}

# Print why the display cannot be loaded now, if it cannot.
why_reboot() {
	can_load || { echo "this kernel takes no overlays while it runs" && return; }
	[ "$bus" = spi ] && is_running "$spi0" || return 0
	moves_selects "$display" || { in_slot saved && moves_selects "$old"; } || return 0
	[ "$(fdtget "$work/running.dtb" "$spi0" cs-gpios | cut -d' ' -f2,5)" = \
		"$(value_of "$display" cs0_pin 8) $(value_of "$display" cs1_pin 7)" ] ||
		echo "the chip selects of SPI0 cannot move while it is on"
}

# Write $work/new, with the display in its slot's place or else at the end.
compose_for_pi() {
	{
		config_entries saved | while read -r place line; do
			if [ "$(slot_of "$line")" != "$slot" ]; then
				printf '%s\n' "$line"
			elif [ -z "$by_hand" ]; then
				printf '%s\n' "$display"
			fi
		done
		[ -n "$by_hand" ] || in_slot saved || printf '%s\n' "$display"
	} >"$work/displays" || no_room
	compose_config || no_room
	[ -s "$work/displays" ] || cp "$work/plain" "$work/new"
}

save_on_pi() {
	$PI_OVERLAYS install
	for missing in $($PI_OVERLAYS missing); do
		cannot_write "$missing"
	done
	compose_for_pi
	save_file || cannot_write "$file"
	undo=
	if [ -n "$by_hand" ]; then
		say "Line ${by_hand##*:} of ${by_hand%:*} has this display already, and stays as it is."
	else
		say "Saved in $file: dtoverlay=$display"
	fi
}

# Set "device" if the display is in the running kernel as it should be.
find_working_display() {
	now=$(node_in "$slot" vfd-now)
	for node in "$now" "$(node_in "$slot" vfd)"; do
		! works_already "$node" "$now" || device=$(device_of "$node")
	done
}

set_up() {
	slot=$(slot_of "$display")
	read_config
	adopt_hand_line
	check_selects_agree
	try_on_pi
	reboot=$(why_reboot)
	if [ "$action" = dry-run ]; then
		check_seems_writable
		compose_for_pi
		show_change
		say "The display would be ${reboot:+there after a reboot, since }${reboot:-loaded at once}."
		return
	fi
	if [ "$action" = try ]; then
		[ -z "$reboot" ] || die "the display cannot be tried, since $reboot" "Leave out --try, and reboot."
	else
		check_writable
	fi

	device=
	if [ -z "$reboot" ] && [ -z "$by_hand" ] && should_identify; then
		make_way
		identify
	else
		if [ -z "$reboot" ] || ! can_load; then
			find_working_display
		fi
		if [ -z "$device" ] && [ -z "$reboot" ]; then
			make_way
			load_display
		fi
		[ -n "$by_hand" ] || note_default_size
	fi
	[ -z "$device" ] || show Hello

	if [ "$action" = try ]; then
		undo=
		say "Nothing was saved. The display lasts until a reboot, or 'sudo vfd-setup --remove'."
	else
		save_on_pi
		join_group
	fi
	tell_result "$reboot"
}

remove() {
	read_config
	: >"$work/displays"
	compose_config || no_room
	restore_file
	if can_load; then
		unload_displays
		read_running_tree
		config_entries saved | while read -r place line; do
			switch_off "$(slot_of "$line")" || true
		done
	elif [ -n "$marks" ]; then
		say "The display stays until the next reboot."
	fi
}
