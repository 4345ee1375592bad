# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# Every attribute of /sys/class/vfd/vfdN, and the LEDs.
#
# kernel: 6.12-arm64 debug
# board: 16-bt-131ink:spi 13-st-84gink:gpio us16my02aa:gpio 8-md-06inkm:spi
# board: pt6302:gpio:num-chars=<9> 16-sd-13gink:spi
# load: vfd-sim ledtrig-timer

LEDS=/sys/class/leds

has_the_defaults() {
	cd "$SYS" || return
	check_eq "defaults" "500 3 0 0 0 0 0 2000 1 0 1" "$(cat scroll_step_ms scroll_gap \
		scroll_pause_ms scroll_passes scrolling idle_ms idle_brightness refresh_ms enable \
		lamp_test num_rows | xargs)"
	cd /tmp || return
}

dims() {
	local max
	read -r max <"$SYS/max_brightness"
	echo TEXT >"$SYS/message"
	check_glass "message sets the line" TEXT
	check_tube "it starts at full brightness" "$max" brightness
	echo 1 >"$SYS/brightness"
	check_tube "brightness 1 is the lowest step" 1 brightness
	check_file "the LED reads it back" 1 "$LEDS/$VFD/brightness"
	echo 0 >"$SYS/brightness"
	check_glass "brightness 0 is dark" "(dark)"
	echo 5 >"$LEDS/$VFD/brightness"
	check_tube "the LED sets the brightness" 5 brightness

	echo 0 >"$SYS/enable"
	echo KEPT >"$DEV"
	check_glass "enable 0 is dark" "(dark)"
	[ "$max" -ne 240 ] || check_tube "in standby" 1 standby
	echo 1 >"$SYS/enable"
	check_glass "enable 1 shows what was written meanwhile" KEPT
	check_tube "at the brightness from before" 5 brightness
}

tests_lamps() {
	echo 1 >"$SYS/lamp_test"
	settle
	case $PART in
	pt*) check_tube "lamp_test uses the all-on command" 1 all_on ;;
	us16*)
		check_glass "lamp_test lights the inner segments" '*,*,*,*,*,*,*,*,*,*,*,*,*,*,*,*,'
		check "then the outer ones" wait_until 700 glass_is 'O,O,O,O,O,O,O,O,O,O,O,O,O,O,O,O,'
		;;
	*)
		check_eq "lamp_test draws every dot" "$CELLS" \
			"$(tail -n 1 "$TUBE/history" | grep -o '{7f7f7f7f7f}' | wc -l)"
		tube all_icons
		check_tube "and lights every icon" "$VALUE" icons
		;;
	esac
	echo 0 >"$SYS/lamp_test"
	check_glass "lamp_test 0 restores the content" KEPT
}

# The simulator names icons from its own table.
lights_each_icon() {
	local icon names wrong=
	read -r names <"$SYS/available_icons"
	for icon in $names; do
		case $icon in p[12]) continue ;; esac
		echo 1 >"$LEDS/$VFD::$icon/brightness"
		settle
		tube_is "$icon" icons && file_is "$icon" "$SYS/icons" || wrong="$wrong $icon=$VALUE"
		echo "-$icon" >"$SYS/icons"
		file_is 0 "$LEDS/$VFD::$icon/brightness" || wrong="$wrong $icon=stuck"
	done
	check_eq "each LED lights its own icon, and icons agrees" "" "$wrong"
}

each_display has_the_defaults
each_display dims
each_display tests_lamps
each_display lights_each_icon '16-bt*' '13-st*' 'pt*' '16-sd*'

use_display 'us16*'
check_not "no icon attributes" test -e "$SYS/icons" -o -e "$SYS/available_icons"

use_display 'pt*'
echo p2 >"$SYS/icons"
check_tube "p2 sets port P2" 2 ports
echo 0 >"$SYS/enable"
echo 1 >"$LEDS/$VFD::p1/brightness"
check_tube "ports work while the tube is dark" 3 ports

use_display '13-st*'
echo 'rec hd' >"$SYS/icons"
check_tube "a list sets exactly those icons" "hd rec" icons
echo '+colon1 -hd' >"$SYS/icons"
check_tube "signs change only those" "colon1 rec" icons

refuses() {
	local before
	read -r before <"$SYS/$1"
	check_errno "$1 refuses '$2'" EINVAL put "$SYS/$1" "$2"
	file_is "$before" "$SYS/$1" || fail "$1 changed to '$LINE'"
}
for bad in 241 -1 99999999999 1x ' '; do refuses brightness "$bad"; done
for bad in 2 yes; do refuses enable $bad && refuses lamp_test $bad; done
for bad in -5 4294967296; do refuses scroll_step_ms $bad && refuses refresh_ms $bad; done
for name in scroll_pause_ms scroll_passes idle_ms idle_brightness; do
	for bad in -1 4294967296 1.5; do refuses $name $bad; done
done
refuses idle_brightness 241
refuses scroll_gap 256
refuses icons 'hd nosuch'
refuses icons '+hd usb'
check_errno "message refuses more than a page" EMSGSIZE put "$SYS/message" "$(printf %05000d 0)"
check_file "and keeps its line" KEPT "$SYS/message"
echo >"$SYS/message"
check_glass "an empty message clears" ""

# Timers call the LEDs in softirq context.
for led in "$VFD::rec" "$VFD::usb"; do
	echo >"$SYS/icons"
	echo timer >"$LEDS/$led/trigger"
	check "the timer trigger lights $led" wait_until 1200 tube_is "${led#*::}" icons
	check "and puts it out" wait_until 1200 tube_is "" icons
	echo none >"$LEDS/$led/trigger"
done
echo timer >"$LEDS/$VFD/trigger"
check "the timer trigger darkens the tube" wait_until 1200 tube_is 1 standby
check "and lights it" wait_until 1200 tube_is 1 lit
echo none >"$LEDS/$VFD/trigger"

use_display '8-md*'
echo 1000 >"$SYS/scroll_step_ms"
echo 1 >"$SYS/scroll_gap"
echo 123456789 >"$SYS/message"
check_glass "a long line starts at its beginning" 12345678
usleep 3500000
check_glass "and moves a cell in each step" "456789 1"
echo 123456789 >"$DEV"
check_glass "the same line does not restart it" "456789 1"
echo 0 >"$SYS/scroll_step_ms"
sleep 3
check_glass "scroll_step_ms 0 stops it" "456789 1"
echo 100 >"$SYS/scroll_step_ms"
check "until it gets a value again" wait_until 500 glass_is "6789 123"
echo 1000 >"$SYS/scroll_step_ms"
echo ABCDEFGHI >"$SYS/message"
echo timer >"$LEDS/$VFD/trigger"
check "a display that blinks faster than it steps still scrolls" wait_until 2500 glass_is BCDEFGHI
echo none >"$LEDS/$VFD/trigger"
echo 1 >"$SYS/brightness"
echo SHORT >"$SYS/message"
check_glass "a short line is padded, and stands" SHORT

echo 0 >"$SYS/refresh_ms"
settle
echo clear >"$TUBE/control"
sleep 5
check_tube "refresh_ms 0 sends nothing" 0 bytes
echo 1000 >"$SYS/refresh_ms"
# By bytes, since other work on the debug kernel can split one refresh into two bursts.
usleep 800000
check_tube "a refresh does not come early" 0 bytes
usleep 700000
check_not "nor late" tube_is 0 bytes
usleep 2000000
check_tube "refresh_ms sets the interval" $((3 * VALUE)) bytes
