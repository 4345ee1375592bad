# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# vfdctl on displays with rows, on a segment tube without points, and on modules whose
# device tree is a guess.
#
# kernel: 6.12-arm64
# board: 20t202da2ja:spi cu-u:spi:display-width-chars=<20>:display-height-chars=<4>
# board: hcs-12ss59t:spi cig:spi:tube.font="07" cig:spi:tube.font="02":tube.num-chars=<8>
# board: pt6314:spi:tube.font="002" cu-u:spi:tube.font="international"
# programs: vfdctl vfd-glass
# files: examples/heart.glyph

# shellcheck source=tests/lib/clients.sh
. /lib/tests/clients.sh

choose '20t202*'
check_match "list has the rows" "$DEV	20T202DA2JA	20	2
*" "$(vfdctl list)"
vfdctl text -a right "$(printf 'Artist\r\nTitle\r')"
check_glass "two rows, each aligned" "              Artist|               Title"
vfdctl text "$(printf 'a\nb\nc')"
check_glass "the last row takes the rest" "a|b c"
check_match "info" '*"num_rows": 2,*"num_chars": 20,*"text": "a\\nb c"*' "$(vfdctl info --json)"
vfdctl text One
check_glass "one line replaces the whole glass" "One|"
printf 'Artist\r\nTitle\r\n\r\n \r\n' | vfdctl text
check_glass "input fills the rows, whatever its tail" "Artist|Title"
printf '1\n2\n3\n' | vfdctl text
check_glass "and moves them up" "2|3"
printf 'A\nB\nC\n\n' | vfdctl text
check_glass "a tail moves nothing" "B|C"
printf 'Copying\n10%%\r20%%\r' | vfdctl text
check_glass "CR stays in its row" "Copying|20%"
printf 'old\n\033[Hnew\n' | vfdctl text
check_glass "home is the top row" "new|"

vfdctl text --row 1 Lower
check_glass "--row stays, and leaves the other" "new|Lower"
printf 'x\ny\n' | vfdctl text --row 0
check_glass "--row with input" "y|Lower"
vfdctl bar --row 0 --label 'Vol ' 25
check_seen "bar in a row" "Vol ████|Lower"
vfdctl clear --row 0
check_glass "clear --row" "|Lower"
check_exit "a third row" 2 "*from 0 to 1*" vfdctl text --row 2 x

vfdctl text --for 1 Alarm &
usleep 200000
check_glass "--for covers every row" "Alarm|"
vfdctl text --for 0.5 --row 1 --cells 18-19 ok &
usleep 200000
check_glass "a window in the second row" "Alarm|                  ok"
wait
check_glass "both rows return" "|Lower"

date -s '2026-03-04 12:34:00' >/dev/null
vfdctl clock --format %H:%M &
check_soon "the clock takes one row" "       12:34|Lower"
kill $!
wait $!
check_glass "and blanks only that" "|Lower"
vfdctl clock --once -a left --format '%H:%M%n%d %B'
check_glass "%n starts the next row" "12:34|04 March"

vfdctl scroll --step 100
printf '%s\n' abcdefghijklmnopqrstuv ABCDEFGHIJKLMNOPQRSTUVWXYZ. >long
check_takes "--wait: the rows pass together" 3000 vfdctl text --wait <long
vfdctl glyph 0 /src/examples/heart.glyph
printf 'I\n\\0 U\n' | vfdctl text -e
check_seen "a glyph" "I|{0c1e3c1e0c} U"

feed vfdctl test --step >said
step_to "row 2, cell 20: K"
check_glass "test: reaches the last cell" "|                   K"
echo >&3
check "test: ends well" end_feed
check_seen "test: both rows are back" "I|{0c1e3c1e0c} U"

choose vfd1
printf 'a\n\nc\n' | vfdctl text
check_glass "four rows" "a||c|"
vfdctl clear
check_glass "clear blanks them all" ""

choose 'hcs*'
vfdctl bar --label 'V ' 50
check_glass "bar on segments" "V *****"
vfdctl text -a right 1.5
check_glass "a point takes a cell" "         1.5"
check_exit "no user glyphs" 5 "*has no user glyphs*" vfdctl glyph 0
check_match "test" "*every segment*cell 12: C" "$(vfdctl test --delay 1)"

# identifies DISPLAY RULER FONT: what the glass shows, the test must explain.
identifies() {
	local seen
	choose "$1"
	feed vfdctl test --step >said
	step_to "the numbered cells"
	check_glass "test: the cells that exist" "$2"
	step_to "the font"
	seen=$(vfd-glass --sync "$DEV" --text "${TUBE##*/}" | head -n 1)
	check_match "test: names font $3" "$(sed -n "s/^ *\"$3\" for //p" said | grep . || echo none)*" \
		"$seen"
	echo >&3
	end_feed
}

identifies vfd3 123456789ABCDEFG 07
identifies vfd4 12345678 02
# The simulator rightly complains that 16 grids are scanned on this tube of 8.
echo 0 >"$SYS/refresh_ms"
settle
echo clear >"$TUBE/control"
identifies vfd5 '123456789ABCDEFG|123456789ABCDEFG' 002
identifies vfd6 '123456789ABCDEFG|123456789ABCDEFG' international
