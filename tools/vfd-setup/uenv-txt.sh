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
		value=$(variable $name "$work/plain")
		for path in "/boot/dtbs/$(uname -r)/overlays/$value" "/lib/firmware/$value" "/${value#/}"; do
			[ ! -f "$path" ] || { echo "$path" && break; }
		done
	done
}

check_overlays_are_on() {
	[ -n "$(variable enable_uboot_overlays "$file")" ] ||
		die "$file names this display, but U-Boot loads no overlays" "Add the line enable_uboot_overlays=1."
}

# is_free SLOT. An empty value after the block would undo ours.
is_free() {
	[ -z "$(variable "uboot_overlay_addr$1" "$work/plain" "$work/lines")" ] &&
		! grep -aq "^uboot_overlay_addr$1=" "$work/others" "$work/after"
}

# Slots 0 to 3 belong to capes. From the top, ours are the least likely to be wanted later.
free_slot() {
	for slot in 7 6 5 4; do
		! is_free $slot || return 0
	done
	die "$file has no free slot for an overlay" "Free one of uboot_overlay_addr4 to 7, and try again."
}

# name_copy BUS: in $slot.
name_copy() {
	echo "uboot_overlay_addr$slot=/boot/vfd-setup-$1.dtbo" >>"$work/lines"
}

compose_plain() {
	grep -avE '^(enable_uboot_overlays=1|uboot_overlay_addr.=/boot/vfd-setup-)' "$work/block" \
		>"$work/others" || [ $? -eq 1 ] || return
	join_file /dev/null "$work/others" >"$work/plain" || return

	# Overlays that were named since have come to rely on the block's switch.
	grep -aq ^enable_uboot_overlays=1 "$work/block" && [ -n "$(named_overlays)" ] || return 0
	echo enable_uboot_overlays=1 >>"$work/others" && join_file /dev/null "$work/others" >"$work/plain"
}

turn_overlays_on() {
	[ -z "$(variable enable_uboot_overlays "$work/plain")" ] || return 0
	[ -z "$(named_overlays)" ] ||
		die "overlays are off in $file, and turning them on would also load these" "$(named_overlays)" \
			"Take them out, or add the line enable_uboot_overlays=1 and reboot. Then try again."
	echo enable_uboot_overlays=1 >>"$work/lines"
}

# A display keeps its slot, since an overlay in a later one may refer to it.
compose() {
	: >"$work/lines"
	turn_overlays_on || return
	without_slot=
	for each in spi gpio; do
		slot=$(sed -n "s|^uboot_overlay_addr\(.\)=/boot/vfd-setup-$each.*|\1|p" "$work/block" | tail -n 1)
		if [ -n "$slot" ] && is_free "$slot"; then
			name_copy $each || return
		elif [ -n "$slot" ] || [ $each = "$1" ]; then
			without_slot="$without_slot $each"
		fi
	done
	for each in $without_slot; do
		free_slot
		name_copy "$each" || return
	done
	join_file "$work/lines" "$work/others" >"$work/new"
}
