# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# The benchmark's guest for "vfdctl spectrum" at 30 frames a second, with the driver and
# the bus. The frames are what cava makes of a generated tune, and then the worst there
# are, with a random height for every bar. The loop that sends them is measured alone,
# and taken off.
#
# kernel: 6.12-arm64
# board: 16-bt-131ink:spi:sim.host="bcm2835":spi-max-frequency=<250000>:sim.queue-length=<65536>
# board: 16-bd-08gink:spi:sim.host="bcm2835":spi-max-frequency=<62500>:sim.queue-length=<65536>
# board: 20t202da2ja:spi:sim.host="bcm2835":spi-max-frequency=<500000>:sim.queue-length=<65536>
# programs: vfdctl
# timeout: 600

# shellcheck source=tests/lib/clients.sh
. /lib/tests/clients.sh

FRAMES=150
CHUNK=5880	# bytes of sound for a frame

# Print the nanoseconds for which the CPU has not been idle.
busy_ns() {
	awk '/^now at/ { now = $3 } /idle_sleeptime/ { idle = $3 }
		END { printf "%.0f\n", now - idle }' /proc/timer_list
}

# play FILE: send the frames there, and set BUSY to the nanoseconds that all of it took.
play() {
	local before frame
	echo clear >"$TUBE/control"
	before=$(busy_ns)
	for frame in $frames; do
		echo "$frame"
		# shellcheck disable=SC3045 # busybox has it, and sleep would fork
		read -r -t 0.033 _ <&4 || true
	done >"$1"
	BUSY=$(($(busy_ns) - before))
}

# figure NAME DIGITS EXPRESSION
figure() {
	echo "figure|Spectrum|$PART, $KIND|$1|$(awk "BEGIN { printf \"%.$2f\", $3 }")"
}

# Play the tune twice at its own pace, since cava first has to find its level. That
# is slow, so all displays get the same 16 bars.
music() {
	local cava chunk
	tail -n $FRAMES bars.txt 2>/dev/null && return
	printf '%s\n' '[general]' 'bars = 16' 'framerate = 30' '[input]' 'method = fifo' \
		'source = /tmp/sound' '[output]' 'method = raw' 'raw_target = /proc/self/fd/1' \
		'channels = mono' 'data_format = ascii' 'ascii_max_range = 100' >cava.conf
	cat /tmp/bars >bars.txt &
	# In real time its first thread always runs first, which it needs, as panel.sh explains.
	chrt -f 1 cava -p cava.conf >/tmp/bars &
	cava=$!
	for chunk in $(seq 0 $((2 * FRAMES - 1))); do
		dd if=/tune bs=$CHUNK skip=$((chunk % FRAMES)) count=1 2>/dev/null
		usleep 30000
	done >/tmp/sound
	kill -9 $cava
	wait
	tail -n $FRAMES bars.txt
}

random() {
	awk -v frames=$FRAMES -v bars="$CELLS" 'BEGIN {
		srand(1)
		for (i = 1; i <= frames * bars; i++)
			printf "%d;%s", int(rand() * 101), (i % bars ? "" : "\n")
	}'
}

# measure KIND: the function of that name prints the frames.
measure() {
	local alone frames
	KIND=$1
	frames=$($1)
	figure "mean height, %" 0 \
		"$(echo "$frames" | tr ';' '\n' | awk 'NF { sum += $1; n++ } END { print sum / n }')"
	play /dev/null
	alone=$BUSY

	feed vfdctl -d "$DEV" spectrum
	echo 50 >&3
	usleep 100000
	play /tmp/feed
	check_match "each frame was written" "*syscw: $(((FRAMES + 1) * ROWS))?read*" \
		"$(cat "/proc/$FED/io")"
	check "every line was taken" end_feed
	tube bytes
	check "and the frames reached the tube" [ "$VALUE" -gt $((FRAMES * CELLS / 4)) ]

	figure "CPU for a frame, us" 0 "($BUSY - $alone) / $FRAMES / 1000"
	figure "CPU share, %" 2 "($BUSY - $alone) / $FRAMES * 30 / 1e7"
	figure "bytes for a frame" 0 "$VALUE / $FRAMES"
}

measure_both() {
	measure music
	measure random
}

for refresh in /sys/class/vfd/*/refresh_ms; do echo 0 >"$refresh"; done
mkfifo /tmp/silence /tmp/sound /tmp/bars
exec 4<>/tmp/silence
sleep 5
each_display measure_both
