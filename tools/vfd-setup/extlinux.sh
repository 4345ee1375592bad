# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2154,SC2034 # the parts share their variables
# The overlays in extlinux.conf. U-Boot reads only one fdtoverlays line in a label, so if
# the default label has one, the block goes around it and our overlay is added to it.

OVERLAY_FOLDER=/boot/firmware/overlays
OUR_OVERLAY=/overlays/vfd-setup-gpio.dtbo

# default_label FILE: print the number of its last line, and those of its fdtoverlays lines.
# Without a default, U-Boot starts the first label.
default_label() {
	tr -d '\r' <"$1" | awk '
		{
			word = tolower($1)
			rest = $0
			sub(/^[ \t]*[^ \t]+[ \t]*/, "", rest)
		}
		word == "label" { name[++label] = rest; inside = 1 }
		word == "default" || word == "ontimeout" { wanted = rest }
		word == "menu" && tolower($2) == "default" && wanted == "" { wanted = name[label] }
		word ~ /^(default|ontimeout|timeout|prompt|include)$/ { inside = 0 }
		inside && NF { last[label] = NR }
		inside && (word == "fdtoverlays" || word == "devicetree-overlay") {
			overlays[label] = overlays[label] " " NR
		}
		END {
			chosen = wanted == ""
			for (i = 1; i <= label; i++)
				if (name[i] == wanted)
					chosen = i
			if (chosen && label)
				print last[chosen] overlays[chosen]
		}'
}

# overlays_in FILE
overlays_in() {
	for number in $(default_label "$1" | cut -s -d' ' -f2-); do
		sed -n "${number}p" "$1" | tr -d '\r' | awk '{ for (i = 2; i <= NF; i++) print "/boot/firmware" $i }'
	done
}

named_overlays() {
	overlays_in "$work/plain"
}

compose_plain() {
	sed -e "\\|^[[:blank:]]*fdtoverlays ${OUR_OVERLAY}[[:space:]]*\$|d" -e "s| $OUR_OVERLAY||" \
		"$work/block" >"$work/others" || return
	# The line that the block was around may have been the last, with no newline.
	case $marks in *"$ADDED_NEWLINE"*) cat "$work/others" >>"$work/before" && : >"$work/others" ;; esac
	join_file /dev/null "$work/others" >"$work/plain"
}

compose() {
	# Ours keeps its place in the line, since an overlay after it may refer to the display.
	# shellcheck disable=SC2046 # numbers
	set -- $(default_label "$file")
	if [ $# -eq 2 ] && overlays_in "$file" | grep -qxF "/boot/firmware$OUR_OVERLAY"; then
		cat "$file" >"$work/new"
		return
	fi

	# shellcheck disable=SC2046 # numbers
	set -- $(default_label "$work/plain")
	case $# in
	0) die "cannot find the default label in $file" "Make its line 'default' name one of its labels." ;;
	1)
		head -n "$1" "$work/plain" >"$work/before" && echo "    fdtoverlays $OUR_OVERLAY" >"$work/lines"
		;;
	2)
		shift
		head -n $(($1 - 1)) "$work/plain" >"$work/before" &&
			awk -v line="$1" -v ours="$OUR_OVERLAY" \
				'NR == line { sub(/[ \t\r]*$/, " " ours "&"); print }' "$work/plain" >"$work/lines"
		;;
	*)
		die "the default label in $file has more than one fdtoverlays line" \
			"U-Boot reads only the first. Join them into one, and try again."
		;;
	esac && tail -n +$(($1 + 1)) "$work/plain" >"$work/after" || return
	marks=
	[ -s "$work/after" ] || ends_in_newline "$work/plain" || marks=$ADDED_NEWLINE
	join_file "$work/lines" /dev/null "U-Boot reads only this fdtoverlays line, so add others to it." \
		>"$work/new"
}
