# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# SPI controllers that the driver does not know, and what a device tree says of the mode
# and of the select's delays. A display either works with no broken rule, or is refused
# with the remedy.
#
# kernel: 6.12-arm64 6.1-arm64
# board: 20t202da2ja:spi:sim.host="pi5":spi.neighbour:spi-max-frequency=<500000>
# board: cu-u:spi:sim.host="pi5":spi.neighbour:spi-cpol:spi-cpha
# board: cig:spi:sim.host="pi5":spi.neighbour:spi-cpol:spi-cpha
# board: cig:spi:spi.neighbour:spi-cpol:spi-cpha cig:spi:spi.neighbour
# board: cig:spi:spi.neighbour:sim.host="bcm2835" cig:spi:spi.neighbour:spi-cpha
# board: cig:spi:spi-cs-setup-delay-ns=<30000>:spi-cs-hold-delay-ns=<40000>:spi-cs-inactive-delay-ns=<70000>
# board: pt6314:spi:spi.no-cpha
# board: cig:spi:sim.host="meson-gx":spi.lowest-hz=<600000>
# board: cig:spi:sim.host="sun20i-d1":spi.lowest-hz=<600000>
# board: cig:spi:sim.host="pi5":spi.own-select cig:spi:spi.refuses
# board: us16my02aa:spi:spi.starts-high 16lf01:spi:sim.host="pi5":spi.starts-high
# board: us16my02aa:spi:no-reset
# board: pt6302:spi:sim.host="s3c64xx":spi.neighbour:spi.lowest-hz=<187500>:spi-max-frequency=<62500>
# board: sets:spi:sim.host="s3c64xx":spi.neighbour
# board: sets:spi:sim.host="meson-gx":spi.neighbour:spi-max-frequency=<62500>
# board: sets:spi:sim.host="sun20i-d1":spi.neighbour:spi-max-frequency=<62500>
# board: sets:spi:sim.host="tegra114":spi.neighbour
# files: tests/guest/timing/exercise.sh

# shellcheck source=tests/lib/faults.sh
. /lib/tests/faults.sh
# shellcheck source=tests/guest/timing/exercise.sh
. /src/tests/guest/timing/exercise.sh

expect_log '^vfd-spi[ :]|spi12: .*failed|vfd[0-9]*: update failed \(-EINVAL'
dmesg >/tmp/log

# said N: what the driver logged about the display of simulator N.
said() {
	set -- /sys/devices/platform/sim"$1"/*/spi_master/*/spi*.0
	sed -n "/probe \(with\|of\)/d; s/.*\] vfd-spi ${1##*/}: \(error [^ ]* \)\{0,1\}//p" /tmp/log
}

# The neighbour leaves the clock low.
after_mode_0() {
	set -- "$SYS"/device/../spi*.1
	check "the neighbour sends in mode 0" put "$1/send" "1 0"
}

# edges: write two commands, and set IDLE to the clock's level when select last rose, and
# SETUP, HOLD and HIGH to the select's shortest times.
edges() {
	control record
	echo "$1" >"$DEV"
	settle
	put "$SYS/brightness" 1
	settle
	awk '$1 == "$var" { name[$4] = $5 } /^#/ { now = substr($0, 2) + 0 }
		function least(key, ns) { if (!(key in times) || ns < times[key]) times[key] = ns }
		/^[01]/ {
			pin = name[substr($0, 2)]; level = substr($0, 1, 1) + 0
			if (pin == "clk") { clock = level; clock_at = now; if (fell) least("setup", now - fell); fell = 0 }
			if (pin != "cs" || !now) next
			if (level) { idle = clock; rose = now; least("hold", now - clock_at) }
			else { fell = now; if (rose) least("high", now - rose) }
		} END { print idle, times["setup"], times["hold"], times["high"] }' \
		"/sys/kernel/debug/vfd-sim/${TUBE##*/}.vcd" >/tmp/edges
	read -r IDLE SETUP HOLD HIGH </tmp/edges
}

# in_mode N WHAT LEVEL MESSAGE
in_mode() {
	use_display "tube$1"
	after_mode_0
	edges MODE
	check_eq "$2: the clock rests at $3" "$3" "$IDLE"
	check_glass "$2: the text arrives" MODE
	check_match "$2: the log" "$4" "$(said "$1")"
}

# refused N WHAT MESSAGE
refused() {
	CHECK_PREFIX=
	check_match "$2 is refused" "$3" "$(said "$1")"
	check_not "$2: nothing is bound" test -e /sys/devices/platform/sim"$1"/*/spi_master/*/spi*.0/vfd
	TUBE=/sys/class/vfd-sim/tube$1
	check "$2: the tube is dark" glass_is "(dark)"
	control clear
}

on_a_strange_host() {
	local host number=${TUBE##*tube} message=
	[ "$number" -ge 16 ] || return 0
	read -r host <"$TUBE/device/of_node/host"
	CHECK_PREFIX="$host, $CHECK_PREFIX"
	check_tube "the start-up breaks no rule" "" broken
	control clear
	exercise
	control clear
	case $host:$PART in
	meson-gx:*) message="this controller clocks at 325000 Hz, above spi-max-frequency" ;;
	sun20i-d1:*) message="this controller clocks at 187500 Hz, above spi-max-frequency" ;;
	tegra114:us16my02aa) ;;
	tegra114:*) message="this controller may skip delays*use the GPIO binding" ;;
	esac
	check_match "the log says what matters" "$message" "$(said "$number")"
	[ "$PART" != us16my02aa ] || return 0
	after_mode_0
	echo AFTER >"$DEV"
	check_glass "follows a neighbour in mode 0" AFTER
	check_tube "with no broken rule" "" broken
	control clear
}

each_display no_refresh

use_display tube0
after_mode_0
printf 'Artist\nTitle\n' >"$DEV"
check_glass "two lines reach a Pi 5's rows, beside a neighbour in mode 0" "Artist|Title"
check_tube "with no broken rule" "" broken

in_mode 1 "rows on a Pi 5 whose tree says mode 3" 1 ""
in_mode 2 "one row there" 0 "*use mode 0*drop spi-cpol and spi-cpha"
in_mode 3 "an unknown controller whose tree says mode 3" 1 "*if the display stays dark, drop*"
in_mode 4 "an unknown controller" 0 ""
in_mode 5 "a BCM2835" 1 ""
in_mode 6 "a tree that names the wrong edge" 0 "the CIG cannot work in SPI mode 1*"

use_display tube7
edges DELAYS
check "the tree lengthens the select's setup ($SETUP ns)" test "$SETUP" -ge 30000
check "its hold ($HOLD ns)" test "$HOLD" -ge 40000
check "and its pause ($HIGH ns)" test "$HIGH" -ge 70000

refused 8 "a row module without mode 3" "the PT6314 needs SPI mode 3*: use another controller or*"
refused 9 "a stated lowest rate that is too high" "*at most 500000 Hz*: use the GPIO binding"
refused 10 "a hidden one" "*at most 500000 Hz*: use the GPIO binding"
refused 11 "a select that rises between bytes" "*: give the controller cs-gpios"
refused 12 "a controller that finds the messages invalid" "*refuses the tube's messages: use*"

for number in 13 14; do
	use_display tube$number
	echo STEADY >"$DEV"
	check_glass "a clock that rests high until the first message does no harm" STEADY
	check_tube "and breaks no rule" "" broken
	check_eq "or gets a word in the log" "" "$(said $number)"
done
CHECK_PREFIX=
check_match "without a reset line, the log says that it may" "*no chip select*add reset-gpios" \
	"$(said 15)"

each_display on_a_strange_host
