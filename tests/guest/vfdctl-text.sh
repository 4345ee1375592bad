# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# vfdctl's text, clear, bar and clock.
#
# kernel: 6.12-arm64
# board: 16-bt-131ink:spi 16l102da4:spi us16my02aa:gpio 13-st-84gink:gpio 8-md-06inkm:spi
# programs: vfdctl vfd-glass

# shellcheck source=tests/lib/clients.sh
. /lib/tests/clients.sh

# right NAME TEXT GLASS, where GLASS has all the blanks in front.
right() {
	vfdctl text -a right "$2"
	check_seen "right: $1" "$3"
}

choose '16-bt*'
vfdctl text Hello there
check "the text is on the glass when vfdctl returns" glass_is "Hello there"
vfdctl text --align=centre abcd
check_glass "centre" "      abcd"
vfdctl text abc --align center
check_glass "center leans left" "      abc"
right "UTF-8" Grün "            Grün"
right "Windows-1252" "$(printf 'Gr\374n')" "            Grün"
right "a combining mark" "$(printf 'Gru\314\210n')" "            Grün"
right "a zero-width space" "$(printf 'a\342\200\213b')" "              ab"
right "a point takes a cell" 1.5 "             1.5"
right "a negative number is text" -5 "              -5"
right "colours and tabs" "$(printf '\033[1;31ma\033(B\033[m\tb\033]0;title\007')" "             a b"
right "a newline ends a title" "$(printf '\033]0;title\na')" "               a"
right "a full line" 0123456789abcdef 0123456789abcdef
vfdctl text -a right 0123456789abcdefg
check_file "a line that scrolls gets no blanks" 0123456789abcdefg "$SYS/message"
vfdctl text -- --all '\0'
check_file "after --, and without -e, all is text" '--all \0' "$SYS/message"
check_exit "too much text" 2 "*4096 bytes*" vfdctl text "$(repeat 4097 x)"
check_file "too much text changes nothing" '--all \0' "$SYS/message"
check "4096 bytes fit" vfdctl text -a right "$(repeat 4096 x)"

feed vfdctl text -a right 2>errors
printf '\357\273\277one\r\n' >&3
check_soon "input: a line shows while the pipe is open" "             one"
echo clear >"$TUBE/control"
printf '\r10%%\r20%%\r' >&3
check_soon "input: CR ends a line" "             20%"
check_not "input: progress output never blanks the glass" grep -q '| *|' "$TUBE/history"
# Straight after text, empty lines would count as a file's tail.
usleep 100000
printf '\n\r\n' >&3
check_soon "input: an empty line clears" ""
printf '%s\nlast' "$(repeat 9000 x)" >&3
end_feed
check_eq "input: a long line makes the status 2" 2 $?
check_match "input: and is named" "*input:*: skipped*" "$(cat errors)"
check_glass "input: goes on after it, to a line with no end" "            last"
printf '\377\376G\0\374\0\r\0\n\0' | vfdctl text -a right
check_seen "input: UTF-16" "              Gü"
printf '\376\377\330\074\337\265' | vfdctl text
check_file "input: a surrogate pair" 🎵 "$SYS/message"

vfdctl icon rec
vfdctl clear
check_glass "clear" ""
check_tube "clear keeps the icons" rec icons
vfdctl clear --all
check_tube "clear --all" "" icons

choose '16l102*'
right "points join their character" 192.168.1.1 "        192.168.1.1"
right "a leading point" .5 "               .5"
right "a second point" A.. "              A.."

choose 'us16*'
right "a spelled character" Straße "         STRASSE"
right "spelling and points" 1,5€ "           1,5EUR"
vfdctl text -a center Maß
check_glass "center counts the spelling" "      MASS"
vfdctl bar --label 'V. ' 1/2
check_glass "bar: whole cells on segments" "V. *******"

# bar NAME VALUE COLUMNS: the lit columns, read from the glass.
bar() {
	vfdctl bar "$2"
	check_eq "bar: $1" "$3" "$(vfd-glass --text "${TUBE##*/}" |
		sed -e 's/█/7f7f7f7f7f/g; s/▊/7f7f7f7f/g; s/▋/7f7f7f/g; s/▍/7f7f/g; s/▎/7f/g' \
			-e 's/7f/x/g; s/[{}0 ]//g' | tr -d '\n' | wc -c)"
}

choose '8-md*'
for columns in 0 1 2 3 4 5 23 40; do
	bar "$columns of 40 columns" "$columns/40" "$columns"
done
bar "a percentage" 42.5% 17
bar "over the top" 130 40
bar "under the bottom" -3 0
for value in nan 4x 1/0 1,5 ''; do
	check_exit "bar: '$value' is refused" 2 "*give a percentage*" vfdctl bar "$value"
done
check_exit "bar: no room" 2 "*shorten the label*" vfdctl bar --label 12345678 5
printf '10\r\n\r\nx\r\n 50 %%\r\n' >values
check_exit "bar: a bad input line is named" 2 "*input:3: skipped*" vfdctl bar --label 'Vol ' <values
check_file "bar: and the next is drawn" "Vol ██" "$SYS/message"

date -s '2026-03-04 12:34:56' >/dev/null
vfdctl clock --once --format %d.%m
check_glass "clock: --format, centred" " 04.03"
TZ=EET-2 vfdctl clock --once --format %H:%M -a left
check_glass "clock: local time" "14:34"
check_exit "clock: an empty format" 2 "*--format*" vfdctl clock --format ''

choose '13-st*'
vfdctl icon rec colon1
date -s '2026-03-04 12:34:56' >/dev/null
vfdctl clock &
check_soon "clock: digits between the tube's colons" "      123458"
check_tube "clock: the colons" "colon2 colon3 rec" icons
check_soon "clock: it runs" "      123500"
kill $!
check "clock: ends well on a signal" wait $!
check_glass "clock: and leaves no stale time" ""
check_tube "clock: nor its colons" rec icons
vfdctl clock --once --format '%a %H:%M'
check_glass "clock: hours and minutes" "    Wed 1235"
check_tube "clock: their one colon" "colon3 rec" icons
vfdctl clock --once --format '%I:%M %p'
check_glass "clock: a colon elsewhere takes a cell" "    12:35 PM"
check_tube "clock: and lights no icon" rec icons
