# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2154 # the parts share their variables
# The displays in a Raspberry Pi's config.txt.

# The filters of config.txt that match this board.
model_filters() {
	case $(tree_compatibles) in
	*raspberrypi,500*) echo pi5 pi500 ;;
	*raspberrypi,5-compute*) echo pi5 cm5 ;;
	*brcm,bcm2712*) echo pi5 ;;
	*raspberrypi,400*) echo pi4 pi400 ;;
	*raspberrypi,4-compute-module-s*) echo pi4 cm4s ;;
	*raspberrypi,4-compute*) echo pi4 cm4 ;;
	*brcm,bcm2711*) echo pi4 ;;
	*raspberrypi,model-zero-2*) echo pi0 pi0w pi02 ;;
	*raspberrypi,model-zero-w*) echo pi0 pi0w ;;
	*raspberrypi,model-zero*) echo pi0 ;;
	*raspberrypi,3-compute*) echo pi3 cm3 ;;
	*raspberrypi,3-*-plus*) echo pi3 pi3+ ;;
	*raspberrypi,3-*) echo pi3 ;;
	*raspberrypi,2-*) echo pi2 ;;
	*) echo pi1 ;;
	esac
}

read_config() {
	# shellcheck disable=SC2086,SC2116 # onto one line
	names=$({ echo $PARAMETERS && table models | cut -d' ' -f1; } | tr ' ' '\n' | paste -sd'|')
	awk -v folder="${file%/*}" -v filters="$(model_filters)" -v ours="$names" \
		-f "$parts/config-txt.awk" >"$work/config"
	split_file
}

# config_entries KIND_REGEX: print "FILE:LINE VALUE" for each.
config_entries() {
	awk -F'\t' -v kind="^($1)\$" '$1 ~ kind { print $2, $3 }' "$work/config"
}

# config_lines DISPLAY: older firmware reads only 78 bytes of a line.
config_lines() {
	printf '%s\n' "$1" | awk -F, '{
		line = "dtoverlay=" $1
		for (i = 2; i <= NF; i++) {
			if (length(line "," $i) > 78) {
				print line
				line = "dtparam=" $i
			} else {
				line = line "," $i
			}
		}
		print line
	}'
}

# Write $work/plain, and $work/new with the displays in the file $work/displays.
compose_config() {
	# What someone else has put into the block stays, after it.
	awk -v ours="$names" -f "$parts/config-others.awk" "$work/block" >"$work/others" || return
	: >"$work/lines"
	if [ "$(grep -aE '^[[:blank:]]*(\[|include)' "$work/before" | tail -n 1 | tr -d '\r')" != "[all]" ]; then
		echo "[all]" >"$work/lines" || return
	fi
	# Lines after the block have come to rely on its filter.
	if grep -aq '^\[all\]' "$work/block" && { [ -s "$work/others" ] || [ -s "$work/after" ]; }; then
		cat "$work/lines" "$work/others"
	else
		cat "$work/others"
	fi >"$work/kept" && join_file /dev/null "$work/kept" >"$work/plain" || return

	while IFS= read -r one; do
		config_lines "$one" || return
	done <"$work/displays" >>"$work/lines" && join_file "$work/lines" "$work/others" >"$work/new"
}
