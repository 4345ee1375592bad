#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# A hi-fi front panel for mpd: the title, a clock, and cava's spectrum. The layout follows
# the size of the display. cava hears the music through this output in mpd.conf:
#
#   audio_output {
#       type "fifo"
#       name "spectrum"
#       path "/tmp/mpd.fifo"
#       format "44100:16:2"
#   }
set -eu

info=$(vfdctl info)
cells=$(echo "$info" | sed -n 's/^num_chars *//p')
bottom=$(($(echo "$info" | sed -n 's/^num_rows *//p') - 1))

work=$(mktemp -d)
programs=
trap 'kill $programs 2>/dev/null || true; rm -r "$work"' EXIT
trap exit HUP INT TERM
mkfifo "$work/changes" "$work/frames"

# The clock takes the last five cells of the bottom row, unless the display is too small.
bars=$cells
if [ "$cells" -ge 12 ]; then
	bars=$((cells - 6))
	vfdctl clock --row $bottom --cells $((cells - 5))-$((cells - 1)) --format %H:%M &
	programs=$!
fi

cat >"$work/cava.conf" <<END
[general]
bars = $bars
framerate = 30
[input]
method = fifo
source = ${MPD_FIFO:-/tmp/mpd.fifo}
[output]
method = raw
channels = mono
data_format = ascii
ascii_max_range = 100
END

# On a single core, cava 0.7 hears nothing if its second thread happens to run first. chrt
# makes that rare. If it still writes bars without reading the music, SIGUSR1 restarts it.
wake_cava() {
	before=
	while sleep 2 && { read -r _ taken && read -r _ given; } <"/proc/$1/io"; do
		[ "$taken" -lt 1000000 ] || break
		if [ "$taken" = "$before" ] && [ "$given" -gt 0 ] &&
			mpc status | grep -q '^\[playing'; then
			kill -USR1 "$1"
		fi
		before=$taken
	done
}

chrt -b 0 cava -p "$work/cava.conf" >"$work/frames" &
programs="$programs $!"
wake_cava $! 2>/dev/null &
# With --for, the bars go if cava ends, instead of standing still.
vfdctl spectrum --row $bottom --cells 0-$((bars - 1)) --for 1 <"$work/frames" &
programs="$programs $!"

# With no title, the empty line clears its row. On a single row it would only hide the clock.
print_title() {
	title=$(mpc current || true)
	if [ -n "$title" ] || [ $bottom -gt 0 ]; then
		printf '%s\n' "$title"
	fi
}

follow_mpd() {
	print_title
	while read -r change; do
		if [ "$change" = player ]; then
			print_title
		elif volume=$(mpc volume | tr -cd 0-9) && [ -n "$volume" ]; then
			vfdctl bar --for 2 --label 'Vol ' "$volume" &
		fi
	done
}

# With one row, each new title covers the rest for a while. Both forms end when mpd does.
if [ $bottom -gt 0 ]; then
	set -- --cells 0-$((cells - 1)) --for 1
else
	set -- --wrap --replace --for 3
fi
mpc idleloop player mixer >"$work/changes" &
programs="$programs $!"
follow_mpd <"$work/changes" | vfdctl text "$@" &
programs="$programs $!"
wait $!
