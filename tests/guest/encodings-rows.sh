# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# A file of several lines as editors save it, with empty lines anywhere, on one, two and
# four rows: on the device, in message, through vfdctl, and as the recipe for headlines.
#
# kernel: 6.12-arm64
# board: 16-bt-131ink:spi 20t202da2ja:spi
# board: cu-u:spi:display-width-chars=<20>:display-height-chars=<4>
# programs: vfdctl
# files: Documentation/getting-started/recipes.md

HEADLINES=$(grep '< headlines.txt' /src/Documentation/getting-started/recipes.md)

# reads NAME LINES: the display reads back as those, which "|" separates.
reads() {
	check_eq "$1" "$2" "$(paste -sd'|' "$DEV")"
	seq "$ROWS" >"$DEV"
}

# last_of LINES: print as many of the last as the display has rows.
last_of() {
	echo "$1" | cut -d'|' -f$((5 - ROWS))-
}

saved_files() {
	local file name lines
	export VFD_DEVICE="$DEV"
	for file in /samples/*; do
		name=${file##*/}
		case $name in
		gap.*) lines='Müller|5 – 12 °C||Fünf' ;;
		*) lines='Rain|Müller|5 – 12 °C|Fünf' ;;
		esac
		lines=$(last_of "$lines")

		vfdctl text <"$file"
		reads "$name through vfdctl" "$lines"
		# To the device, a lone CR is a move.
		case $name in *.cr) continue ;; esac
		cat "$file" >"$DEV"
		reads "$name on the device" "$lines"
		cat "$file" >"$SYS/message"
		reads "$name in message" "$lines"
	done
}

# Print the rows that have been seen, in the order in which they first came.
seen() {
	tr '|' '\n' <"$TUBE/history" | grep -oE '^(Caf|Rain|M.*ller|5 |F.*nf)' | cut -c1 | awk '!seen[$0]++' |
		xargs
}

headlines() {
	local name
	export VFD_DEVICE="$DEV"
	for name in gap.utf-16le.crlf before.utf-8.cr after.utf-8.lf; do
		cp "/samples/$name" headlines.txt
		vfdctl clear
		settle
		echo clear >"$TUBE/control"
		check "headlines from $name" eval "$HEADLINES"
		check_eq "$name: each was shown, in order" "C R M 5 F" "$(seen)"
	done
}

each_display saved_files
each_display headlines
