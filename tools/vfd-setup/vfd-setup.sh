#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Set a display up on this board: check it, load it, and save it for the next boot.
set -eu
umask 022
# Boot files and messages are bytes, in whatever encoding.
export LC_ALL=C
here=$(dirname "$(readlink -f "$0")")
PATH=$PATH:/usr/sbin:/sbin:$here
parts=$here
[ -e "$parts/system.sh" ] || parts=${here%/*}/lib/vfd/setup
# "make install" makes a dry run before it installs anything, with the overlays under this folder.
stage=${VFD_STAGE:-}

# shellcheck source=tools/vfd-setup/system.sh
. "$parts/system.sh"
# shellcheck source=tools/vfd-setup/prepare.sh
. "$parts/prepare.sh"
# shellcheck source=tools/vfd-setup/display.sh
. "$parts/display.sh"
# shellcheck source=tools/vfd-setup/pins.sh
. "$parts/pins.sh"
# shellcheck source=tools/vfd-setup/block.sh
. "$parts/block.sh"
# shellcheck source=tools/vfd-setup/tree.sh
. "$parts/tree.sh"
# shellcheck source=tools/vfd-setup/identify.sh
. "$parts/identify.sh"

usage() {
	cat <<-END
		usage: sudo vfd-setup MODEL [--bus spi|gpio] [PARAMETER=VALUE...] [--try | --dry-run]
		       sudo vfd-setup --remove
		       vfd-setup --pins MODEL [--board BOARD] [--bus spi|gpio] [PARAMETER=VALUE...]
		       vfd-setup --list
		Checks a display against this board, loads it, and saves it for the next boot.
		  --try      load it, and save nothing
		  --dry-run  only say what would change
		  --remove   remove every display that vfd-setup has set up
		  --pins     draw the wiring, with the model's warnings
		  --list     list the models
		The parameters are in: man vfd-setup
	END
}

say() {
	printf '%s\n' "$*"
}

# die PROBLEM [REMEDY...]
die() {
	printf '%s\n' "$@" | sed -e '1s/^/vfd-setup: /' -e '2,$s/^/  /' >&2
	exit 1
}

wrong_usage() {
	printf 'vfd-setup: %s\n' "$1" >&2
	usage >&2
	exit 2
}

need_root() {
	[ "$(id -u)" -eq 0 ] || die "this changes the system, so run it with sudo"
}

# Each kind of board has its own set_up and remove.
load_board_parts() {
	case $board in
	raspberry-pi) set -- config-txt live raspberry-pi ;;
	beaglebone | pocketbeagle) set -- uenv-txt beagle ;;
	*) set -- extlinux beagle ;;
	esac
	for part; do
		# shellcheck source=/dev/null
		. "$parts/$part.sh"
	done
}

# Make the folder $work. Until a step clears "undo", that function is run on the way out.
start_work() {
	undo=
	work=$(mktemp -d)
	trap '[ -z "$undo" ] || $undo || true; rm -rf "$work"' EXIT
	trap 'exit 1' HUP INT PIPE TERM
	[ "$action" != dry-run ] || return 0
	exec 9>/run/vfd-setup.lock
	flock -n 9 || die "another vfd-setup is running"
}

# show TEXT: on $device.
show() {
	# udev may still be replacing a plain file, which a write left before the display existed.
	[ -c "/dev/$device" ] || udevadm settle --timeout=10 2>/dev/null || true
	[ -c "/dev/$device" ] || die "/dev/$device is not a device, so it hides the display" \
		"Run 'sudo rm /dev/$device', and try again."
	if ! { printf '%s\n' "$1" >"/dev/$device" && sync "/dev/$device"; }; then
		die "the driver cannot send to /dev/$device" "See: sudo dmesg | grep -i vfd"
	fi
}

join_group() {
	user=${SUDO_USER:-root}
	[ "$user" != root ] || return 0
	case " $(id -Gn "$user") " in *" vfd "*) return ;; esac
	if usermod -aG vfd "$user"; then
		say "Added $user to the group vfd. From your next login on, the display needs no sudo."
	else
		say "To use the display without sudo, add $user to the group vfd."
	fi
}

# tell_result WHY_REBOOT
tell_result() {
	if [ -n "$device" ]; then
		say "The display is there now, as /dev/$device, and should show Hello."
		say "If it is dark, check the wiring against: vfd-setup --pins $model --bus $bus"
	else
		say "The display will be there after a reboot, since $1."
		say "Run 'sudo reboot', and then: echo Hello > /dev/vfd0"
	fi
}

find_boot_file() {
	[ "$board" != other ] || die "this is no board that vfd-setup knows" \
		"Install the driver without a MODEL, and copy the overlay in" \
		"Documentation/reference/other-boards.md."
	file=$(boot_file) || die "cannot find the file that names this board's overlays" \
		"Check that the boot partition is mounted. If the system is not the board maker's," \
		"see Documentation/reference/other-boards.md."
}

do_set_up() {
	describe "$@"
	find_boot_file
	[ "$action" = dry-run ] || need_root
	[ -n "$stage" ] || [ -d "/sys/module/vfd_$bus" ] || modprobe -nq "vfd-$bus" ||
		die "the driver is not installed for Linux $(uname -r)" "vfd-check says why, and what to do."
	load_board_parts
	start_work
	read_running_tree
	set_up
}

do_remove() {
	if [ "$board" = other ]; then
		say "Nothing is set up here."
		return
	elif ! file=$(boot_file); then
		say "Found no boot file. If its partition is not mounted, any lines of vfd-setup are still in it."
		return
	fi
	need_root
	load_board_parts
	start_work
	remove
	if [ -n "$marks" ]; then
		say "Took the lines of vfd-setup out of $file."
	else
		say "$file has no lines of vfd-setup."
	fi
}

do_pins() {
	boards=$(table headers | cut -d' ' -f1 | uniq | paste -sd' ')
	case " $boards " in
	*" ${board:-none} "*) ;;
	*) die "name a board with --board, as one of: $boards" ;;
	esac
	describe "$@"
	show_pins
}

set_action() {
	[ "$action" = set-up ] || wrong_usage "--$action and $1 do not go together"
	action=${1#--}
}

# Take the options out of the arguments, and leave the model and its parameters.
action=set-up bus='' named_board=''
count=$#
while [ $count -gt 0 ]; do
	argument=$1 count=$((count - 1))
	shift
	case $argument in --bus | --board)
		[ $count -gt 0 ] || wrong_usage "$argument needs a value"
		argument=$argument=$1 count=$((count - 1))
		shift
		;;
	esac
	case $argument in
	--help | -h) usage && exit ;;
	--try | --dry-run | --remove | --list | --pins | --check | --prepare | --prepare-checks)
		set_action "$argument"
		;;
	--bus=spi | --bus=gpio) bus=${argument#*=} ;;
	--bus=*) wrong_usage "the bus is spi or gpio, not '${argument#*=}'" ;;
	--board=*) named_board=${argument#*=} ;;
	-*) wrong_usage "there is no option '$argument'" ;;
	*) set -- "$@" "$argument" ;;
	esac
done
[ -z "$named_board" ] || [ "$action" = pins ] || wrong_usage "--board goes only with --pins"
[ "$action" = dry-run ] || stage=
board=${named_board:-$(board_name)}

case $action in
remove | list | prepare | prepare-checks)
	[ "$#$bus" = 0 ] || wrong_usage "--$action takes nothing more"
	;;
*)
	case ${1:-=} in *=*)
		[ -t 0 ] || wrong_usage "name a model; 'vfd-setup --list' lists them"
		list_models
		ask "Which model is it?"
		set -- "$answer" "$@"
		;;
	esac
	;;
esac

case $action in
list) list_models ;;
prepare) prepare ;;
prepare-checks) prepare_checks ;;
check) describe "$@" ;;
pins) do_pins "$@" ;;
remove) do_remove ;;
*) do_set_up "$@" ;;
esac
