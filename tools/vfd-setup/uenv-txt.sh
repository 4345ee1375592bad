# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2034,SC2154 # the parts share their variables
# The overlays in a BeagleBone's uEnv.txt, where the last line for a variable counts.

OVERLAY_FOLDER=/boot

# variable NAME FILE...
variable() {
	pattern="s/^[[:blank:]]*$1=//p"
	shift
	cat "$@" | tr -d '\r' | sed -n "$pattern" | tail -n 1
}

# U-Boot looks for each in three places.
named_overlays() {
	for name in uboot_overlay_addr0 uboot_overlay_addr1 uboot_overlay_addr2 uboot_overlay_addr3 \
		uboot_overlay_addr4 uboot_overlay_addr5 uboot_overlay_addr6 uboot_overlay_addr7 dtb_overlay; do
		value=$(variable $name "$file")
		for path in "/boot/dtbs/$(uname -r)/overlays/$value" "/lib/firmware/$value" "/${value#/}"; do
			[ ! -f "$path" ] || { echo "$path" && break; }
		done
	done
}

check_overlays_are_on() {
	[ -n "$(variable enable_uboot_overlays "$file")" ] ||
		die "$file names this display, but U-Boot loads no overlays" "Add the line enable_uboot_overlays=1."
}

# Slots 0 to 3 belong to capes. From the top, ours are the least likely to be wanted later.
free_slot() {
	for slot in 7 6 5 4; do
		[ -z "$(variable uboot_overlay_addr$slot "$work/plain" "$work/lines")" ] || continue
		# An empty value after the block would undo ours.
		! grep -aq "^uboot_overlay_addr$slot=" "$work/others" "$work/after" || continue
		return 0
	done
	die "$file has no free slot for an overlay" "Free one of uboot_overlay_addr4 to 7, and try again."
}

compose() {
	grep -avE '^(enable_uboot_overlays=1|uboot_overlay_addr.=/boot/vfd-setup-)' "$work/block" \
		>"$work/others" || [ $? -eq 1 ] || return
	join_file /dev/null "$work/others" >"$work/plain" || return
	[ $# -gt 0 ] || return 0

	: >"$work/lines"
	[ -n "$(variable enable_uboot_overlays "$work/plain")" ] ||
		echo enable_uboot_overlays=1 >"$work/lines" || return
	for each in spi gpio; do
		[ $each = "$1" ] || grep -aq "=/boot/vfd-setup-$each.dtbo" "$work/block" || continue
		free_slot
		echo "uboot_overlay_addr$slot=/boot/vfd-setup-$each.dtbo" >>"$work/lines" || return
	done
	join_file "$work/lines" "$work/others" >"$work/new"
}
