# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# The benchmark's guest for a minute of the radio: a title that scrolls, a clock, a new
# title and a volume bar. vfdctl's windows show it, and then LCDd does, on the same
# display. The music player would cost both the same, and is left out.
#
# kernel: 6.12-arm64
# board: 16-bt-131ink:spi:sim.host="bcm2835":spi-max-frequency=<250000>:sim.queue-length=<32768>
# args: schedstats=enable
# packages: lcdproc libc6
# programs: vfdctl
# files: examples/LCDd.conf
# timeout: 1800

# shellcheck source=tests/lib/clients.sh
. /lib/tests/clients.sh

FIRST='Northern Lights - The Long Way Home'
SECOND='The Night Shift - Last Train South'

# Print the nanoseconds for which the CPU has not been idle, and how often a task was woken.
counters() {
	awk '/^now at/ { now = $3 } /idle_sleeptime/ { idle = $3 } $1 == "cpu0" { woken = $6 }
		END { printf "%.0f %.0f\n", now - idle, woken }' /proc/timer_list /proc/schedstat
}

# pause SECONDS: without the fork that sleep would add to the figures.
pause() {
	# shellcheck disable=SC3045 # busybox has it
	read -r -t "$1" _ <>/tmp/silence || true
}

# minute NAME TITLE_COMMAND VOLUME_COMMAND CLOCK_COMMAND: measure into the file NAME.
minute() {
	local before
	echo clear >"$TUBE/control"
	before=$(counters)
	pause 20
	$2 "$SECOND"
	pause 10
	$4 12:35
	pause 10
	$3 35
	pause 20
	echo "$before $(counters)" >"$1"
	tube bytes
	echo "$VALUE" >>"$1"
}

# cost NAME: set CPU_US, WAKE_UPS and BYTES, less what an idle minute costs.
cost() {
	# shellcheck disable=SC2046 # lists of numbers
	set -- $(cat "$1" idle)
	CPU_US=$(((($3 - $1) - ($8 - $6)) / 1000))
	WAKE_UPS=$((($4 - $2) - ($9 - $7)))
	BYTES=$5
}

# figure COLUMN NAME DIGITS EXPRESSION
figure() {
	echo "figure|Radio|$1|$2|$(awk "BEGIN { printf \"%.$3f\", $4 }")"
}

figures() {
	cost "$1"
	figure "$1" "CPU in a minute, ms" 1 "$CPU_US / 1000"
	figure "$1" "CPU share, %" 3 "$CPU_US / 600000"
	figure "$1" "wake-ups in a minute" 0 "$WAKE_UPS"
	figure "$1" "bytes on the wire in a minute" 0 "$BYTES"
}

# Before the minute, since reading the tube costs CPU time too.
check_layout() {
	check_soon "$1: the title scrolls beside the clock" "*Lights* 12:34" 8000
	$2 35
	check_soon "$1: the volume covers both" "Vol [!0-9][!0-9][!0-9][!0-9]*"
	check_soon "$1: and they return" "* 12:34"
}

our_title() {
	echo "$1" >&3
}

our_volume() {
	vfdctl bar --for 2 --label 'Vol ' "$1" &
}

# 4 of LCDd's frames make the driver's default step of 500 ms, and 16 make two seconds.
lcdd_title() {
	echo "widget_set radio title 1 1 10 1 m 4 \"$1   \"" >&3
}

lcdd_clock() {
	echo "widget_set radio clock 12 1 $1" >&3
}

lcdd_volume() {
	printf '%s\n' 'screen_add volume' 'screen_set volume -priority alert -timeout 16' \
		'widget_add volume label string' 'widget_set volume label 1 1 Vol' \
		'widget_add volume bar hbar' "widget_set volume bar 5 1 $(($1 * 60 / 100))" >&3
}

# Early in 1970, the time in milliseconds still fits the type that LCDd's rawserial driver
# keeps it in. That lets LCDd run on ARM too in its cheapest form, with no script behind it.
set_time() {
	date -s "1970-01-02 12:34:$1" >/dev/null
}

choose '16-bt*'
mkfifo /tmp/silence
read -r refresh_ms <"$SYS/refresh_ms"
echo 0 >"$SYS/refresh_ms"
sleep 20
minute idle : : :

# What the same cells cost while no program runs: the driver, the bus and the simulator.
vfdctl text --cells 0-9 "$FIRST" &
title=$!
sleep 1
minute no-refresh : : :
echo "$refresh_ms" >"$SYS/refresh_ms"
minute no-program : : :
kill $title

set_time 00
feed vfdctl text --cells 0-9
vfdctl clock --cells 11-15 --format %H:%M &
clock=$!
our_title "$FIRST"
check_layout vfdctl our_volume
set_time 30
minute vfdctl our_title our_volume :
check_soon "vfdctl: the minute went by" "* 12:35"
kill "$FED" $clock
wait

set_time 00
ip link set lo up
echo 'nobody:x:65534:65534::/:/bin/false' >/etc/passwd
sed "s|^DriverPath=.*|DriverPath=$(echo /usr/lib/*/lcdproc)/|" /src/examples/LCDd.conf >LCDd.conf
LCDd -f -c LCDd.conf 2>LCDd.log &
sleep 1
feed nc 127.0.0.1 13666 >replies
printf '%s\n' hello 'screen_add radio' 'screen_set radio -priority foreground' \
	'widget_add radio title scroller' 'widget_add radio clock string' >&3
lcdd_title "$FIRST"
lcdd_clock 12:34
check_layout LCDd lcdd_volume
minute LCDd lcdd_title lcdd_volume lcdd_clock
check_soon "LCDd: the minute went by" "* 12:35"
check_not "LCDd took every command" grep huh replies

figures no-refresh
figures no-program
base_cpu=$CPU_US base_wake_ups=$WAKE_UPS
figures vfdctl
our_cpu=$CPU_US our_wake_ups=$WAKE_UPS
figures LCDd
figure vfdctl "CPU / LCDd's" 2 "$our_cpu / $CPU_US"
figure vfdctl "wake-ups / LCDd's" 2 "$our_wake_ups / $WAKE_UPS"
figure vfdctl "the programs' own CPU / LCDd's" 2 "($our_cpu - $base_cpu) / ($CPU_US - $base_cpu)"
figure vfdctl "the programs' own wake-ups / LCDd's" 2 \
	"($our_wake_ups - $base_wake_ups) / ($WAKE_UPS - $base_wake_ups)"
