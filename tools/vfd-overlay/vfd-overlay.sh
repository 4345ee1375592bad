#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Copy an overlay for a Beagle board with options set in it, since U-Boot takes none.
set -eu
folder=${VFD_OVERLAYS:-/usr/lib/firmware/vfd}

usage() {
	cat <<-END
		usage: vfd-overlay FILE OVERLAY [PARAMETER...]
		Writes an overlay for a Beagle board, such as vfd-spi-cig, to FILE with these set:
		  num_chars=N  num_rows=N  font=NAME  reverse_digits  brightness=N
		  boot_message=TEXT  speed=HZ  power_off_delay_us=N  reset_pin=off
	END
}

die() {
	printf 'vfd-overlay: %s\n' "$*" >&2
	exit 1
}

# set_number PROPERTY
set_number() {
	case $value in
	'' | *[!0-9]* | ??????????*) die "$name takes a number of up to nine digits, not '$value'" ;;
	esac
	fdtput -t u "$copy" "$node" "$1" "$value"
}

# set_text PROPERTY
set_text() {
	[ "$parameter" != "$name" ] || die "$name needs a value"
	fdtput -t s -- "$copy" "$node" "$1" "$value"
}

# set_flag PROPERTY
set_flag() {
	fdtput "$copy" "$node" "$1"
	case $value in
	'' | 1 | y | yes | on | true) ;;
	0 | n | no | off | false) fdtput -d "$copy" "$node" "$1" ;;
	*) die "$name is on or off, not '$value'" ;;
	esac
}

# The loader fills in each reference from a list of places, which must all exist.
# shellcheck disable=SC2046,SC2086 # lists of cells and places
drop_reset() {
	[ "$value" = off ] || die "the reset pin cannot be moved; reset_pin only takes 'off'"
	fdtget "$copy" "$node" reset-gpios >/dev/null 2>&1 || return 0
	fdtget "$copy" "$pad_owner" cs-gpios >/dev/null 2>&1 ||
		die "a display with no chip select needs its reset pin"
	fdtput -d "$copy" "$node" reset-gpios
	for label in $(fdtget -p "$copy" /__fixups__); do
		if places=$(fdtget -t s "$copy" /__fixups__ "$label" | tr ' ' '\n' | grep -v :reset-gpios:); then
			fdtput -t s "$copy" /__fixups__ "$label" $places
		else
			fdtput -d "$copy" /__fixups__ "$label"
		fi
	done
	# Its pad is the last in the list.
	for owner in "$pad_owner" "/__local_fixups__$pad_owner"; do
		fdtput -t u "$copy" "$owner" pinctrl-0 \
			$(fdtget -t u "$copy" "$owner" pinctrl-0 | sed 's/ [0-9]*$//')
	done
}

[ "${1:-}" != --help ] || { usage && exit 0; }
[ $# -ge 2 ] || { usage >&2 && exit 2; }
file=$1 overlay=${2%.dtbo}
shift 2
command -v fdtput >/dev/null || die "no fdtput; run: sudo apt install device-tree-compiler"
[ -f "$folder/$overlay.dtbo" ] || die "there is no overlay '$overlay'; see: ls $folder"
[ ! -e "$file" ] || [ -f "$file" ] || die "$file is not a plain file"

copy=$(mktemp -- "$file.XXXXXX" 2>/dev/null) || die "cannot write $file; check its folder, or use sudo"
trap 'rm -f "$copy"' EXIT
cat "$folder/$overlay.dtbo" >"$copy"
case $overlay in
vfd-spi-*) node=$(fdtget "$copy" /__symbols__ vfd_spi) pad_owner=${node%/*} rate=spi-max-frequency ;;
*) node=$(fdtget "$copy" /__symbols__ vfd_gpio) pad_owner=$node rate=clock-frequency ;;
esac
compatible=$(fdtget "$copy" "$node" compatible)

for parameter; do
	name=${parameter%%=*}
	value=${parameter#"$name"}
	value=${value#=}
	case $name in
	num_chars) set_number num-chars ;;
	num_rows) set_number display-height-chars ;;
	font) set_text "${compatible%,*},font" ;;
	reverse_digits) set_flag reverse-digits ;;
	brightness) set_number default-brightness ;;
	boot_message) set_text boot-message ;;
	speed) set_number $rate ;;
	power_off_delay_us) set_number power-off-delay-us ;;
	reset_pin) drop_reset ;;
	*) die "there is no parameter '$name'; see: vfd-overlay --help" ;;
	esac
done
chmod 644 "$copy"
mv -- "$copy" "$file"
