# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# One program does not disturb another: readers, long appends, old files, triggers and nodes.
#
# board: 16-bt-131ink:spi
# args: kmemleak=on
# programs: neighbours

# shellcheck source=tests/lib/faults.sh
. /lib/tests/faults.sh

use_display '16-bt*'
no_refresh
find_driver
check "neighbours runs" neighbours

exec 3>"$DEV"
printf 'caf\351' >&3
sleep 1
echo Newer >"$DEV"
exec 3>&-
check_glass "closing an old file does not bring its text back" Newer

# blinks_at TRIGGER: print the levels that the display has while it blinks.
blinks_at() {
	echo "$1" >"/sys/class/leds/$VFD/trigger"
	for _ in $(seq 70); do
		usleep 20000
		read -r level <"$SYS/brightness"
		echo "$level"
	done | sort -un | xargs
	echo none >"/sys/class/leds/$VFD/trigger"
}

echo 5 >"$SYS/brightness"
check_eq "the timer trigger blinks at the chosen brightness" "0 5" "$(blinks_at timer)"
echo 7 >"$SYS/brightness"
check_eq "and so does the heartbeat" "0 7" "$(blinks_at heartbeat)"
echo 9 >"/sys/class/leds/$VFD/brightness"
check_eq "also if it was chosen through the LED" "0 9" "$(blinks_at heartbeat)"

IFS=: read -r major minor <"$SYS/dev"
mknod /tmp/node c "$major" "$minor"
exec 3>/tmp/node
unbind
check_errno "a node without its display" ENXIO put /tmp/node Early
bind
check "the node opens the display that is bound now" put /tmp/node Again
check_glass "and writes to it" Again
check_not "while the old file stays cut off" eval 'echo Old >&3'
exec 3>&-
