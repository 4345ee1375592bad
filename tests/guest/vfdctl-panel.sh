# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# Big digits, the timer and the spectrum, and a short round of them on every model.
#
# kernel: 6.12-arm64
# board: all:spi cu-u:spi:display-width-chars=<20>:display-height-chars=<4>
# board: cig:spi:futaba,font="02" pt6314:spi:princeton,font="002"
# board: cu-u:spi:noritake,font="international"
# programs: vfdctl vfd-glass
# files: examples/heart.glyph

# shellcheck source=tests/lib/panel.sh
. /lib/tests/panel.sh

FOUR_ROWS=vfd14

set_time() {
	date -s "2026-03-04 $1" >/dev/null
}

# Refreshing so many displays would take most of this suite's time.
for refresh in /sys/class/vfd/*/refresh_ms; do echo 0 >"$refresh"; done

choose '20t202*'
vfdctl glyph 0 /src/examples/heart.glyph
vfdctl text --big 01234
check_picture "big: 0 to 4" "█▀█ ▀█  ▀〓█ ▀〓█ █▃█" "█▃█ ▃█▃ █▃▃ ▃▃█   █"
vfdctl text --big 56789
check_picture "big: 5 to 9" "█〓▀ █▃▃ ▀▀█ █〓█ █〓█" "▃▃█ █▃█   █ █▃█ ▃▃█"
vfdctl text --big -a right -- -7.0°C
check_picture "big: signs and letters" "         ▃ ▀▀█ █▀█°C" "             █.█▃█"
printf '1\n7 dB\n\n' | vfdctl text --big
check_picture "big: each line of input" "▀▀█" "  █ dB"
vfdctl text --big -a right 123456
check_glass "big: what does not fit is small" "              123456|"
vfdctl text --big --row 1 42
check_glass "big: and so is one row" "              123456|42"
start text --big --cells 0-3 --for 1 0
check_picture "big: in cells, over all rows" "█▀█           123456" "█▃█"
wait
check_glass "big: --for" "              123456|42"
vfdctl text --big --keep --cells 3-6 7
check_picture "big: --keep" "   ▀▀█        123456" "42   █"

set_time 10:07:48
start clock --big
clock=$!
check_picture "big clock" "  ▀█  █▀█•█▀█ ▀▀█" "  ▃█▃ █▃█•█▃█   █"
vfdctl text --row 1 Doorbell
sleep 2
check_glass "big clock: all of it makes way" "|Doorbell"
sleep 10
check_picture "big clock: and returns" "  ▀█  █▀█•█▀█ █〓█" "  ▃█▃ █▃█•█▃█ █▃█"
stop $clock
check_glass "big clock: its end blanks it" ""
set_time 10:07:00
start clock --big --blink --cells 0-14 --for 2
check_picture "big clock: --blink, lit" "▀█  █▀█•█▀█ ▀▀█" "▃█▃ █▃█•█▃█   █"
usleep 500000
check_picture "big clock: --blink, dark" "▀█  █▀█ █▀█ ▀▀█" "▃█▃ █▃█ █▃█   █"
wait
start timer --big 1:01
check_picture "big timer" "    ▀█ •█▀█ ▀█" "    ▃█▃•█▃█ ▃█▃"
stop $!
vfdctl text Tea
start timer --row 1 -a right 3:00
check_glass "timer: in a row, beside another program's" "Tea|                3:00"
vfdctl text --row 1 Doorbell
sleep 2
check_glass "timer: makes way" "Tea|Doorbell"
sleep 10
check_glass "timer: and returns on time" "Tea|                2:48"
stop $!

# spectrum LINE [OPTION...]
spectrum() {
	echo "$1" >frame
	shift
	vfdctl spectrum "$@" <frame
}

spectrum '0;1;3;5;7;8;10;12;14;99;' --max 14
check_picture "spectrum: over both rows" "          ▁▁▃▃▆▆████" "  ▁▁▃▃▆▆████████████"
vfdctl text --row 0 Title
spectrum '100 0' --row 1
check_picture "spectrum: in a row" Title "██████████"
feed vfdctl spectrum --cells 17-19
say '100,50,0\n'
check_picture "spectrum: in cells, over all rows" "Title            █" "██████████       ██"
stop "$FED"
feed vfdctl spectrum --for 1
say '50\n'
usleep 500000
say '50\n'
usleep 500000
check_picture "spectrum: --for, from the last line on" "" "████████████████████"
usleep 500000
check_picture "spectrum: then the cells go back" Title "██████████"
say '50\n'
check_picture "spectrum: until the next line" "" "████████████████████"
end_feed
check_eq "none of this has changed a glyph" "$(cat /src/examples/heart.glyph)" "$(vfdctl glyph 0)"

choose $FOUR_ROWS
vfdctl text --big 01234
check_picture "big: 0 to 4 on four rows" "█▀█ ▃█  ▀▀█ ▀▀█ █ █" "█ █  █  ▃▃█  ▃█ █▃█" \
	"█ █  █  █     █   █" "█▃█ ▃█▃ █▃▃ ▃▃█   █"
vfdctl text --big 56789
check_picture "big: 5 to 9 on four rows" "█▀▀ █▀▀ ▀▀█ █▀█ █▀█" "█▃▃ █▃▃   █ █▃█ █▃█" \
	"  █ █ █   █ █ █   █" "▃▃█ █▃█   █ █▃█ ▃▃█"
vfdctl text --big 7:7
check_picture "big: a colon on four rows" "▀▀█ ▀▀█" "  █•  █" "  █•  █" "  █   █"
spectrum '25 50 75 100'
check_picture "spectrum: four rows" "               █████" "          ██████████" \
	"     ███████████████" "████████████████████"

choose '8-md*'
spectrum '0 1 2 3 4 5 6 7' --max 7
check_picture "spectrum: every height from the ROM" " ▁▂▃▅▆▇█"
spectrum '0 7 1 0 0 0 2 3 0 0 0 0 0 0 0 5' --max 7
check_picture "spectrum: more values than cells keep their peaks" "█▁ ▃   ▆"
spectrum "$(repeat 3999 '0.0 ')100"
check_picture "spectrum: 4000 values" "       █"
spectrum '100 0 100'
check_picture "spectrum: fewer values than cells" "███   ██"
spectrum "$(printf '\357\273\277-1, 1e-05;\t+0.43 ,1.0\r')" --max 1
check_picture "spectrum: signs, fractions and exponents" "    ▃▃██"
for bad in '1 x 3' nan 0x10 1-2 "$(repeat 99 1)" "$(repeat 65537 '1 ')"; do
	printf '100 0\n\n%s\n' "$bad" >frames
	check_exit "spectrum: '$(printf %.8s "$bad")' is reported" 2 "*input:3: skipped*" \
		vfdctl spectrum <frames
done
check_picture "spectrum: and skipped" "████"
printf 'x\n0 100' | vfdctl spectrum 2>/dev/null
check_picture "spectrum: the line after a bad one, without its end" "    ████"
check_exit "spectrum: --max 0" 2 "*above 0*" vfdctl spectrum --max 0

feed vfdctl spectrum
say '0\n'
kill -STOP "$FED"
{ repeat 500 '100 0\n50 50\n' && echo 0 100; } >&3
forget_history
kill -CONT "$FED"
usleep 200000
check_eq "spectrum: of 1001 lines that wait, it draws one" 2 "$(sed -n 's/^syscw: //p' "/proc/$FED/io")"
check_picture "spectrum: the newest" "    ████"
end_feed
yes 100 0 | vfdctl spectrum &
usleep 50000
kill -9 $!
wait
check_picture "spectrum: input without a pause is drawn" "████"
# A file never makes its reader wait. This one is a good line and then endless NULs.
echo 0 100 >frames
truncate -s 1G frames
vfdctl spectrum --for 0.2 <frames 2>errors &
usleep 20000
check_picture "spectrum: a line before endless noise is drawn" "    ████"
usleep 200000
check_picture "spectrum: and --for ends during the noise" "████"
check_match "spectrum: which is reported before it ends" "*input:2: skipped*" "$(cat errors)"
stop $!

choose '16-bt*'
vfdctl clear
forget_history
check_takes "timer: counts down and exits" 3000 vfdctl timer -a left 3
check_eq "timer: each second, and 0:00 stays" 0:03,0:02,0:01,0:00 "$(changes)"
forget_history
check_takes "timer: --for ends it early" 2500 vfdctl timer --cells 11-15 -a right --for 2.5
check_eq "timer: counts up, in cells" \
	"0:00        0:00,0:00        0:01,0:00        0:02,0:00" "$(changes)"
start timer --blink -a left --for 1.3 1:00:00
check_eq "timer: hours, and --blink" "1:00:00,1 00 00,59:59" "$(film 3 500)"
wait
start timer 90
timer=$!
set_time 23:00:00
sleep 1
check_glass "timer: ignores a change of the date" "      1:29"
stop $timer
check_eq "timer: a countdown that is stopped fails" 1 $?
check_glass "timer: and is blanked" ""
start timer --cells 0-4 90
stop $!
check_eq "timer: in a window too" 1 $?
start timer
check "timer: counting up ends well" stop $!
for time in 1:60 1.5 -3 5m 1: 1:2:3:4 101:00:00; do
	check_exit "timer $time is refused" 2 "*MM:SS*" vfdctl timer "$time"
done

set_time 12:34:00
start clock --blink -a left --for 1.3
check_eq "clock --blink" "12:34:00,12 34 00,12:34:01," "$(film 4 500)"
set_time 12:34:00
vfdctl scroll --step 300 --pause 0
start clock --blink --format '%A %d %B %H:%M'
usleep 2150000	# half-way between the seventh step and the eighth
check_glass "clock --blink: a long format still scrolls" "ay 04 March 12:3"
stop $!
check_exit "clock --blink --once" 2 "*not both" vfdctl clock --blink --once

choose '13-st*'
set_time 12:34:00
start clock --blink --format %H:%M
check_tube "clock --blink: the tube's own colon" colon3 icons
usleep 500000
check_tube "clock --blink: goes out" "" icons
check_glass "clock --blink: and the digits stay" "        1234"
stop $!

on_every_model() {
	local last=$((ROWS - 1))
	export VFD_DEVICE="$DEV"
	vfdctl clear
	spectrum '0 1 2 3 4 5 6 7' --max 7 --row $last
	case $PART in
	us16* | 16lf01) check_match "spectrum" "  *_*=*#" "$(picture)" ;;
	hcs*) check_match "spectrum" "  *_*=*{*}" "$(picture)" ;;
	*) check_match "spectrum" "* *▁*▂*▃*▅*▆*▇*█" "$(picture)" ;;
	esac
	case $PART in
	16-bt* | 8-md*) check_eq "spectrum: all from the ROM" 0 "$(slots_used)" ;;
	esac

	vfdctl text --big 2:08
	case $ROWS in
	1) check_glass "big: one row has small digits" 2:08 ;;
	2) check_picture "big" "▀〓█•█▀█ █〓█" "█▃▃•█▃█ █▃█" ;;
	esac
	check "big: takes at most five slots" [ "$(slots_used)" -le 5 ]

	vfdctl text --wrap --cut --row 0 "AB $(repeat "$CELLS" C)"
	vfdctl text --keep --cells 4-5 OK
	start timer --row 0 --cells 2-6 -a left 5
	check_match "a timer in cells" "AB0:05*" "$(glass && echo "$GLASS")"
	stop $!
	check_match "--wrap and --keep, after a timer" "AB  OK" "$(picture | head -n 1)"

	vfdctl clear
	start pages --row 0 'echo A; echo B'
	stop $!
	check_glass "pages" "A B"
	echo C | vfdctl text --replace
	start text --blink --cells 1 --for 0.9 X
	check_eq "--replace and --blink" CX,C,C "$(film 3 500 | tr -d '| ')"
	wait
}

each_display on_every_model

choose vfd15
spectrum '0 1 2 3 4 5 6 7' --max 7
check_eq "spectrum: all from font 02" 0 "$(slots_used)"

choose '20t202*'
vfdctl clear
vfdctl scroll --step 0
vfdctl text --row 0 'čřžěů - a title that is too long'
spectrum '0 1 2 3 4 5 6 7' --max 7 --row 1
check_match "five accents beside a spectrum" '{*}{*}{*}{*}{*} - a title*_*▃*▆*█' "$(picture)"
vfdctl text --row 0 'čřžě - a title that is too long'
start text --big --cells 9-19 2:08
check_match "four accents beside big digits" '{*}{*}{*}{*} - a ▀〓█•█▀█ █〓█*' "$(picture)"
stop $!
