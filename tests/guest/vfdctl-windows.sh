# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# vfdctl's --cells and --for, and the clock beside other programs.
#
# kernel: 6.12-arm64
# board: 16-bt-131ink:spi us16my02aa:gpio 13-st-84gink:spi
# programs: vfdctl

# shellcheck source=tests/lib/clients.sh
. /lib/tests/clients.sh

# start COMMAND...: run vfdctl in the background, and give it time to write.
start() {
	vfdctl "$@" &
	usleep 100000
}

stop() {
	kill "$@"
	wait "$@"
}

# How many write() calls the process has made.
writes_of() {
	sed -n 's/^syscw: //p' "/proc/$1/io"
}

side_by_side() {
	local left right
	export VFD_DEVICE="$DEV"
	vfdctl text ================
	start text --cells 0-4 -a right AB
	left=$!
	start bar --cells 12-15 --label V 0
	right=$!
	sleep 5
	check_glass "two windows stay above the line" "   AB=======V"
	vfdctl text ----------------
	check_glass "the line changes beneath them" "   AB-------V"
	check_takes "--for takes its time" 1500 vfdctl text --for 1.5 GONE
	check "and has given the cells back when it returns" glass_is "   AB-------V"
	check "a stopped window ends well" stop $left
	check_glass "and uncovers the line" "------------V"
	kill -9 $right
	wait $right
	check_glass "so does a killed one" ----------------
}

each_display side_by_side '16-bt*' 'us16*'

choose '16-bt*'
start text --for 3 First
start text --for 1 -a center Second
check_glass "a second --for covers the first at once" "     Second"
sleep 1
check_glass "which then returns" First
wait

start text --cells 4-7 --for 1 --cut abcdefgh
check_glass "--cut, to the window" ----abcd--------
wait
start text --cells 3 --for 1 x
check_glass "one cell" ---x------------
wait
start text --cells 0-3 --for 5 abcdefgh
sleep 1
check_glass "a window scrolls" cdef------------
stop $!

feed vfdctl text --cells 0-3 --for 1
echo one >&3
sleep 3
check_glass "--cells lasts while input may come" "one ------------"
check_takes "and then for the time of --for" 1000 end_feed
echo two | vfdctl text --cells 0-3 &
sleep 3
check_glass "without --for it waits to be stopped" "two ------------"
stop $!

feed vfdctl bar --for 1 --label 'Vol '
usleep 100000
check_glass "--for on a stream: nothing before the first line" ----------------
echo 0 >&3
usleep 700000
echo 0 >&3
usleep 700000
check_glass "--for on a stream: each line has its time" Vol
usleep 500000
check_glass "--for on a stream: then the cells are given back" ----------------
start text --for 2 Newer
echo 0 >&3
usleep 100000
check_glass "--for on a stream: the next line is on top again" Vol
end_feed
wait

for turn in $(seq 24); do
	vfdctl text --for 1 "Turn $turn" 2>>errors &
	usleep 30000
done
usleep 800000
check_glass "more --for than windows: the newest ends on top" "Turn 24"
wait
check_eq "and none fails" "" "$(cat errors)"

holders=
for cell in $(seq 0 15); do
	vfdctl text --cells "$cell" '#' &
	holders="$holders $!"
done
check_soon "sixteen windows" "################"
check_exit "one more fails" 1 "*no room for another window*" vfdctl text --cells 0-3 x
check_exit "with --for, after its time" 1 "*no room*" vfdctl text --for 0.2 x
start text --for 60 Stopped
waiter=$!
kill -STOP $waiter
# shellcheck disable=SC2086 # a list of processes
stop $holders
start text --for 2 Later
check_soon "a stopped command holds up no later one" Later 600
check "which ends well" wait $!
kill -9 $waiter
wait $waiter

start text --cells 4-7 Left
left=$!
feed vfdctl text --cells 9
usleep 100000
check_eq "info names the windows from the top" \
	"window          row 0, cells 9-9, process $FED (vfdctl), not written yet
window          row 0, cells 4-7, process $left (vfdctl)" "$(vfdctl info | grep ^window)"
check_eq "also as JSON" '  "windows": [
    {"row": 0, "first": 9, "last": 9, "written": false, "pid": '$FED', "command": "vfdctl"},
    {"row": 0, "first": 4, "last": 7, "written": true, "pid": '$left', "command": "vfdctl"}
  ],' "$(vfdctl info --json | grep -A3 '"windows"')"
exec 3>&-
stop $left "$FED"
check_match "and none when they are gone" '*"windows": ??,*' "$(vfdctl info --json)"

for cells in 0-16 5-4 -3 2- a-b 1.5-3 ''; do
	check_exit "--cells '$cells' is refused" 2 "*within 0-15*" vfdctl text --cells "$cells" x
done
for seconds in 0 -1 2s 86401; do
	check_exit "--for $seconds is refused" 2 "*takes seconds*" vfdctl text --for "$seconds" x
done
check_exit "a row that is not there" 2 "*--row*from 0 to 0*" vfdctl text --row 1 x
check_exit "a label wider than its window" 2 "*none of the 4 cells*" \
	vfdctl bar --cells 0-3 --label 'Vol ' 5
check_glass "no refusal changed the glass" ----------------

date -s '2026-03-04 12:34:40' >/dev/null
start clock --cells 11-15 --format %H:%M
clock=$!
vfdctl text Title
sleep 15
check_glass "clock: in a window" "Title      12:34"
check_eq "clock: one write while its text stays" 1 "$(writes_of $clock)"
sleep 5
check_glass "clock: on the minute" "Title      12:35"
date -s '2026-03-04 08:00:00' >/dev/null
usleep 100000
check_glass "clock: at once when the time is set back" "Title      08:00"
stop $clock
check_glass "clock: its end leaves the rest" Title
check_takes "clock: --for" 2500 vfdctl clock --for 2.5
check_glass "clock: --for gives the cells back" Title

date -s '2026-03-04 12:00:00' >/dev/null
start clock
clock=$!
echo Doorbell >"$DEV"
sleep 9
check_glass "plain clock: leaves a message alone" Doorbell
sleep 3
check_glass "plain clock: and then returns" "    12:00:12"
echo 'A message that takes its time to scroll past' >"$DEV"
sleep 20
check_match "plain clock: waits for a long one" "A message*" "$(cat "$SYS/message")"
vfdctl clear
sleep 1
check_match "plain clock: returns to a cleared display" "*12:00:3?" "$(cat "$SYS/message")"
echo Mine >"$DEV"
stop $clock
check_glass "plain clock: its end leaves another's message" Mine

date -s '2026-03-04 12:00:00' >/dev/null
start clock --format %H:%M
clock=$!
echo Note >"$DEV"
sleep 30
check_eq "plain clock: no write while its text stays" 1 "$(writes_of $clock)"
sleep 31
check_glass "plain clock: back on the minute" "     12:01"
stop $clock

vfdctl scroll --step 300
date -s '2026-03-04 12:34:00' >/dev/null
start clock --format '%A %d %B %H:%M:%S'
sleep 3
check_glass "clock: a long format scrolls as far as the time" "04 March 12:34:0"
stop $!

choose '13-st*'
date -s '2026-03-04 12:34:00' >/dev/null
start clock
clock=$!
echo Hello >"$DEV"
sleep 1
check_tube "plain clock: its colons make way too" "" icons
stop $clock
start clock --cells 7-11 --format %H:%M
check_glass "clock: in a window a colon takes a cell" "Hello  12:34"
check_tube "clock: and lights no icon" "" icons
stop $!
