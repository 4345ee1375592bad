# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# The benchmark's guest for the CPU that the group vfd can take from another program. It
# has one row and 20 x 4 on both buses, at the top speed and at 1 kHz, which is the
# slowest that GPIO lines allow. At 40 kHz, their times are long but too short to sleep in.
#
# board: 16-bt-131ink:spi:sim.queue-length=<65536>
# board: 16-bt-131ink:gpio:sim.queue-length=<65536>
# board: cu-u:spi:display-width-chars=<20>:display-height-chars=<4>:sim.queue-length=<65536>
# board: cu-u:gpio:display-width-chars=<20>:display-height-chars=<4>:sim.queue-length=<65536>
# board: 16-bt-131ink:spi:spi-max-frequency=<1000>
# board: 16-bt-131ink:gpio:clock-frequency=<1000>
# board: cu-u:spi:display-width-chars=<20>:display-height-chars=<4>:spi-max-frequency=<1000>
# board: cu-u:gpio:display-width-chars=<20>:display-height-chars=<4>:clock-frequency=<1000>
# board: cu-u:gpio:display-width-chars=<20>:display-height-chars=<4>:clock-frequency=<40000>:sim.queue-length=<65536>
# load: vfd-sim ledtrig-timer
# programs: bench/measure
# files: tests/bench/guest.sh
# timeout: 1800

# shellcheck source=tests/bench/guest.sh
. /src/tests/bench/guest.sh

TABLE="CPU taken, %"

# share COLUMN LOAD...
share() {
	local column="$1" worst
	shift
	for LOAD; do
		take share "$TABLE" "$column"
	done
	worst=$(grep -F "|$TABLE|$column|" /tmp/figures | cut -d'|' -f5 | sort -n | tail -n 1)
	figure "$TABLE" "$column" "the worst load" "$worst"
}

fast() {
	WATCH_MS=300
	share "$(label)" "hidden windows" "tiled windows" refresh "fade and LEDs" resets \
		"new text" "all at once"
}

# slow KHZ: any load keeps such a wire busy, and one frame on it takes long.
slow() {
	WATCH_MS=1000
	share "$PART, $(echo "$BUS" | tr '[:lower:]' '[:upper:]') at $1 kHz" "all at once"
}

export LOAD WATCH_MS
each_display fast tube0 tube1 tube2 tube3
each_display "slow 1" tube4 tube5 tube6 tube7
each_display "slow 40" tube8
