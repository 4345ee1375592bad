# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# The benchmark's guest for how cost grows. The ten displays have the slow clock, so
# that waiting for the wire does not hide what the driver itself costs.
#
# board: 16-bt-131ink:spi:sim.host="bcm2835":spi-max-frequency=<250000>:sim.queue-length=<8192>
# board: 16-bt-131ink:spi:sim.host="bcm2835":spi-max-frequency=<250000>:sim.queue-length=<8192>
# board: 16-bt-131ink:spi:sim.host="bcm2835":spi-max-frequency=<250000>:sim.queue-length=<8192>
# board: 16-bt-131ink:spi:sim.host="bcm2835":spi-max-frequency=<250000>:sim.queue-length=<8192>
# board: 16-bt-131ink:spi:sim.host="bcm2835":spi-max-frequency=<250000>:sim.queue-length=<8192>
# board: 16-bt-131ink:spi:sim.host="bcm2835":spi-max-frequency=<250000>:sim.queue-length=<8192>
# board: 16-bt-131ink:spi:sim.host="bcm2835":spi-max-frequency=<250000>:sim.queue-length=<8192>
# board: 16-bt-131ink:spi:sim.host="bcm2835":spi-max-frequency=<250000>:sim.queue-length=<8192>
# board: 16-bt-131ink:spi:sim.host="bcm2835":spi-max-frequency=<250000>:sim.queue-length=<8192>
# board: 16-bt-131ink:spi:sim.host="bcm2835":spi-max-frequency=<250000>:sim.queue-length=<8192>
# board: pt6314:spi:display-width-chars=<4>:sim.queue-length=<8192>
# board: pt6314:spi:display-width-chars=<20>:sim.queue-length=<8192>
# board: pt6314:spi:display-width-chars=<40>:sim.queue-length=<8192>
# programs: bench/measure
# files: tests/bench/guest.sh
# timeout: 1800

# shellcheck source=tests/bench/guest.sh
. /src/tests/bench/guest.sh

# grow WHAT LOAD SMALL MIDDLE LARGE: LOAD prints the cost of a size. If cost is linear,
# each unit from MIDDLE to LARGE costs what one from SMALL to MIDDLE does. A cost
# that hardly grows would divide noise by noise, so the first rise counts as 5 % at least.
grow() {
	local small middle large rise
	small=$($2 "$3") middle=$($2 "$4") large=$($2 "$5")
	check_match "measuring $1" "?*,?*,?*" "$small,$middle,$large"
	rise=$(calculate 2 "($middle > 1.05 * $small ? $middle - $small : 0.05 * $small)")
	figure Growth "$1" "sizes" "$3, $4, $5"
	figure Growth "$1" "CPU at each, us" "$small, $middle, $large"
	figure Growth "$1" "CPU at the largest, us" "$large"
	figure Growth "$1" "later slope / earlier slope" \
		"$(calculate 2 "($large - $middle) / ($5 - $4) / ($rise / ($4 - $3))")"
}

# first COUNT: print the nodes of that many of the ten displays.
first() {
	echo "$NODES" | cut -d' ' -f"1-$1"
}

displays() {
	# shellcheck disable=SC2046 # a list of nodes
	measure lines 16 1 $(first "$1")
}

line() {
	measure lines "$1" 1 "$(first 1)"
}

cells() {
	for node in /sys/class/vfd/vfd*; do
		file_is 2 "$node/num_rows" && file_is $(($1 / 2)) "$node/num_chars" && break
	done
	measure lines $(($1 / 2)) 2 "/dev/${node##*/}"
}

all_windows() {
	measure windows "$1" "$1" "$(first 1)"
}

one_window() {
	# shellcheck disable=SC2046 # a list of nodes
	measure windows $(($1 / 10)) 1 $(first 10)
}

radios() {
	# shellcheck disable=SC2046 # a list of nodes
	measure windows 3 3 $(first $(($1 / 3)))
}

stand_still() {
	put "$SYS/scroll_step_ms" 0
	NODES="${NODES:+$NODES }$DEV"
}

each_display stand_still '16-bt-131ink:*'
grow "displays, a full line on each" displays 1 5 10
grow "bytes in a line" line 400 2000 4000
grow "cells, all changed" cells 8 40 80
grow "windows, all written" all_windows 1 8 16
grow "windows on ten displays, one of each written" one_window 10 80 160
grow "windows, three on each display" radios 3 15 30
