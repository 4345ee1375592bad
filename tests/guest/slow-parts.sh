# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# Parts of a board that take their time: a capacitor on reset, a high voltage that
# drains, a slow level shifter, and an SPI clock that is slower than asked. Where a
# property is the remedy, a display without it shows that the remedy is needed.
#
# kernel: 6.12-arm64
# board: 16-bd-08gink:gpio:sim.rise-ns=<3000>
# board: 16-bt-131ink:gpio:supplies:tube.vh-drain-us=<900000>
# board: 16-bt-131ink:gpio:supplies:tube.vh-drain-us=<900000>:power-off-delay-us=<1000000>
# board: 16-bt-131ink:gpio:supplies:tube.vh-drain-us=<0>:power-off-delay-us=<0>
# board: us16my02aa:spi:sim.host="bcm2835":spi.idle-clock:spi-max-frequency=<50000>
# board: us16my02aa:gpio:sim.host="pi5":clock-frequency=<1000>
# board: pt6314:gpio:supplies 16-bd-08gink:gpio:clock-frequency=<1000>
# board: 20t202da2ja:gpio:clock-frequency=<5000>
# board: sets:gpio:sim.rise-ns=<3000>:clock-frequency=<100000>
# board: sets:spi:supplies:tube.vh-drain-us=<300000>:tube.reset-rise-us=<3500>:tube.reset-fall-us=<1000>
# board: 16lf01:spi:supplies:tube.reset-rise-us=<3500>:tube.reset-fall-us=<1000>
# files: tests/guest/timing/exercise.sh

# shellcheck source=tests/lib/faults.sh
. /lib/tests/faults.sh
# shellcheck source=tests/guest/timing/exercise.sh
. /src/tests/guest/timing/exercise.sh

# breaks NAME RULE
breaks() {
	tube broken
	check_match "$1" "*$2=*" "$VALUE"
	control clear
}

# Set TOOK to the milliseconds that unbinding takes.
switch_off() {
	local start
	find_driver
	now_ms
	start=$NOW
	unbind
	now_ms
	TOOK=$((NOW - start))
}

# idles NAME PERCENT COMMAND...: the CPU is idle for that share of the command's time or more.
idles() {
	local name=$1 percent=$2 up idle up_before idle_before
	shift 2
	read -r up_before idle_before </proc/uptime
	"$@"
	read -r up idle </proc/uptime
	up=$((${up%.*}${up#*.} - ${up_before%.*}${up_before#*.}))
	idle=$((${idle%.*}${idle#*.} - ${idle_before%.*}${idle_before#*.}))
	check "$name (idle for $idle of $up hundredths)" \
		test $((100 * idle >= percent * up && up >= 50)) = 1
}

start_anew() {
	for _ in 1 2 3 4 5 6 7 8; do
		printf '\033[LI' >"$DEV"
		settle
	done
}

behind_a_shifter() {
	[ ! -e "$SYS/device/of_node/clock-frequency" ] || exercise
}

with_capacitors() {
	[ -e "$SYS/device/of_node/vh-supply" ] || return 0
	echo HELLO >"$DEV"
	check_glass "starts although reset is slow" HELLO
	exercise
	switch_off
	check "VDD outlasts VH" tube_is "" broken
	check "and then goes off" tube_is "" supplies
}

check_all_bound
each_display no_refresh

use_display tube0
breaks "a slow shifter spoils the full speed" clock-high
each_display behind_a_shifter '*:gpio'

use_display tube1
switch_off
breaks "the default delay is too short for a large capacitor" supply-order
use_display tube2
# Timers run a tenth fast, as while chrony corrects the time.
adjtimex -q -t 11000
idles "a wait does not spin while the clock slews" 96 switch_off
adjtimex -q -t 10000
check "power-off-delay-us lengthens it" tube_is "" broken
use_display tube3
switch_off
check "or takes it away ($TOOK ms)" test "$TOOK" -lt 250

use_display tube6
check_tube "a module with rows gets its time after power-on" "" broken
switch_off
bind
check "and its time without power" tube_is "" broken

for number in 5 7 8; do
	use_display tube$number
	idles "a slow GPIO clock sleeps between its edges" 80 start_anew
done

expect_log 'an idle Raspberry Pi slows this clock'
use_display tube4
breaks "an idle BCM2835 stretches the pulse at 50 kHz" clock-high-max
check_eq "which the driver warns of" 1 "$(log_count 'raise spi-max-frequency to 62500 or more')"

each_display with_capacitors '*:spi'
