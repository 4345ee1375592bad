# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# The set-top-box ioctls, each between an open and a close, with junk in unused bytes.
#
# kernel: 6.12-arm64 debug
# board: 16-bt-131ink:spi 16l102da4:spi us16my02aa:gpio 13-st-84gink:gpio
# programs: stb stb32 vfd-glass

# shellcheck source=tests/lib/clients.sh
. /lib/tests/clients.sh

TEXT=0xc0425a00 BRIGHTNESS=0xc0425a03 POWER=0xc0425a05 RESET=0xc0425a08 ICON=0xc0425a0a
CLEAR=0xc0425b00 JUNK=0xa5

# request NUMBER START LENGTH [DATA]: DATA is a printf format.
request() {
	# shellcheck disable=SC2059
	printf "${4:-}" | stb "$DEV" "$1" "$2" "$3"
}

# icon NUMBER STATE
icon() {
	request $ICON $JUNK $JUNK "$(printf '\\%03oxyz\\%03o' "$1" "$2")"
}

on_every_tube() {
	local max resets
	read -r max <"$SYS/max_brightness"
	echo "A LINE THAT IS SCROLLING BY" >"$DEV"
	request $TEXT 0 9 "DAS ERSTE"
	check_glass "text replaces the line" "DAS ERSTE"
	request $TEXT 4 2 HD
	check_glass "cells before start are kept, the rest blanked" "DAS HD"
	request $BRIGHTNESS 0 $JUNK
	check_tube "brightness 0 is the dimmest step" 1 brightness
	request $BRIGHTNESS 7 $JUNK
	check_tube "brightness 7 is the brightest" "$max" brightness
	request $POWER 0 $JUNK
	check_glass "off" "(dark)"
	request $POWER 1 $JUNK
	check_glass "on" "DAS HD"
	tube resets
	resets=$VALUE
	request $RESET $JUNK $JUNK
	check_tube "reset pulses the line" $((resets + 1)) resets
	check_glass "reset keeps the text" "DAS HD"
	check "an icon that the tube lacks is ignored" icon 4 1
	check_tube "and lights no other" "" icons
	request $CLEAR $JUNK $JUNK
	check_glass "clear" ""
}

each_display on_every_tube

use_display '16-bt*'
request $TEXT 0 5 Grün
check_seen "length counts bytes of UTF-8" Grün
request $TEXT 0 16 '  ZDF\0'
check_glass "a NUL ends the text" "  ZDF"
request $TEXT 0 20 0123456789abcdefghij
sleep 2
check_glass "long text is cut, and does not scroll" 0123456789abcdef
request $TEXT 15 64 "$(repeat 64 x)"
check_glass "a full argument at the last cell" 0123456789abcdex
request $TEXT 3 0
check_glass "length 0 blanks from start" 012
printf 32 | stb32 "$DEV" $TEXT 3 2
check_glass "from a 32-bit program" 01232

check_errno "start past the last cell" EINVAL request $TEXT 16 1 x
check_errno "length past the data" EINVAL request $TEXT 0 65 x
check_errno "brightness 8" EINVAL request $BRIGHTNESS 8 0
check_errno "glyph 8" EINVAL request 0x40425a01 8 5
check_errno "power 2" EINVAL request $POWER 2 0
check_errno "another request of the family" ENOTTY request 0xc0425a0b 0 0
for number in $TEXT 0x40425a01 0xc0425a01 $BRIGHTNESS $POWER $RESET $ICON $CLEAR; do
	check_errno "$number on a read-only file" EBADF stb -r "$DEV" "$number" 0 1 </dev/null
done
check_glass "no refusal changed the text" 01232

request 0x40425a01 0 $JUNK '\001\002\004\010\020'
request 0xc0425a01 6 $JUNK '\377\101\101\101\003'
request $TEXT 0 3 '\001-\007'
check_seen "both glyph requests, and bytes 1 to 7" "{0102040810}-{7f41414103}"
request $TEXT 0 5 '\021\022\023\024\025'
check_seen "bars by column" "▎▍▋▊█"
request $TEXT 0 6 '\026\027\030\031\032\033'
check_seen "bars by row" "▇▆▅▃▂▁"

last=0 wrong=
for level in 0 1 2 3 4 5 6 7; do
	request $BRIGHTNESS $level $JUNK
	read -r steps <"$SYS/brightness"
	[ "$steps" -gt "$last" ] || wrong="$wrong $level"
	last=$steps
done
check_eq "each brightness is above the last" "" "$wrong"

# lights NUMBER NAME...: each icon alone, on and off again.
lights() {
	while [ $# -gt 0 ]; do
		icon "$1" 1
		check_tube "icon $1" "$2" icons
		icon "$1" 0
		shift 2
	done
	check_tube "icons go off" "" icons
}

lights 0 usb 1 hd 2 hdd 3 lock 6 music 8 mail 9 mute 10 play 11 pause 12 forward 13 rewind \
	14 rec 15 clock 30 rec
use_display '13-st*'
lights 5 mp3 7 dolby 10 play
use_display 'us16*'
check_errno "no glyphs on segments" EOPNOTSUPP request 0x40425a01 0 5
