# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# vfdctl text on several rows, what its input cannot do, and a clock on an idle display.
#
# kernel: 6.12-arm64
# board: 20t202da2ja:spi cu-u:spi:display-width-chars=<20>:display-height-chars=<4>
# board: 16-bt-131ink:spi
# programs: vfdctl vfd-glass
# files: examples/heart.glyph

# shellcheck source=tests/lib/panel.sh
. /lib/tests/panel.sh

# piped NAME FORMAT GLASS [OPTION...]
piped() {
	local name="$1" format="$2" expected="$3"
	shift 3
	printf 'OLD\nOLD\n' >"$DEV"
	# shellcheck disable=SC2059 # a format
	printf "$format" | vfdctl text "$@"
	check_glass "$name" "$expected"
}

# as_device NAME FORMAT GLASS: both through vfdctl, and straight to a blank display.
as_device() {
	piped "$@"
	vfdctl clear
	# shellcheck disable=SC2059 # a format
	printf "$2" >"$DEV"
	check_glass "$1, as on the device" "$3"
}

# Print each screen that the glass has shown since forget_history, with commas.
shown_screens() {
	cut -d'|' -f2- "$TUBE/history" | sed '1d; s/ *|/|/g; s/|$//' | paste -sd,
}

choose 'cu-u*'
as_device "rows move up" '1\n2\n3\n4\n5\n6\n' "3|4|5|6"
as_device "an empty line between two" '1\n2\n3\n4\n\n6\n\n\n' "3|4||6"
as_device "moves between rows" '\033[3;2Hc\033[1;1Ha\033[Bb\033[4dd' "a| b| c|  d"
as_device "erasing below" 'a\nb\nc\nd\033[2;1H\033[J' "a|||"
piped "aligned rows move up" '1\n2\n3\n4\n5' "$(printf '%20s|' 2 3 4)$(printf %20s 5)" -a right

vfdctl text Under
seq 6 | vfdctl text --wait --for 2 &
sleep 1
check_glass "--wait: a full screen" "1|2|3|4"
sleep 2
check_glass "--wait: and then a new one" "5|6||"
wait
printf '1\n2\n3\n4\n\n\n' | vfdctl text --wait
check_glass "--wait: a tail starts no screen" "1|2|3|4"

choose '20t202*'
as_device "an empty first line" '\nKitchen\n21 C\n' "Kitchen|21 C"
as_device "a form feed" 'a\nb\n\fTank 20%%\n' "Tank 20%|"
as_device "tput cup" '\033[2;4Hlow\033[1;1Htop' "top|   low"
as_device "an update from watch" '\033[H\033[JLoad 0.10\033[2;1HUp 5\033[1;8H25\033[2;4H6' \
	"Load 0.25|Up 6"
as_device "charlcd's move" 'top\033[Lx0y1;low' "top|low"
as_device "to a row that is not there" 'top\033[Lx0y3;low' "top|"
as_device "home, and shorter lines" 'Longer\nLonger\n\033[Ha\r\nb\r\n' "a|b"
piped "progress in the last row" 'a\nb\n10%%\r9%%\r' "b|9%"
piped "progress after going home" 'a\nb\n\033[H100%%\r9%%' "9%|b"
as_device "a CR among edits only moves" '10 up\nb\033[1;5HP\r2' "20 uP|b"
piped "blanks after CR are a tail" 'a\r  \r\n' "a|"
piped "no input" '' ""
piped "no input, in a row" '' "OLD|" --row 1
piped "--replace: a form feed" 'a\nb\n\fc\n' "c|" --replace
piped "--escapes: a newline" 'Door\\nopen\n' 'Door|open' -e
piped "--escapes: a newline takes no character away" 'abcd\033[3D\\ne' 'abcd|e' -e
piped "--escapes: nor from a full row" '\033[2;20Hz\\n' "|$(printf %20s z)" -e
printf 'a\134' | vfdctl text -e
check_eq "--escapes: a last backslash" "a\\" "$(head -n 1 "$DEV")"
feed vfdctl text -e
say 'Wait |'
say '\b\134'
check_eq "--escapes: a spinner's backslash" "Wait \\" "$(head -n 1 "$DEV")"
end_feed
printf '%s\n' 'a\\nb' | vfdctl text -e
check_eq "--escapes: an escaped backslash" 'a\nb' "$(head -n 1 "$DEV")"
vfdctl text "$(printf 'top\033[2;3Hlow')"
check_glass "words: a move" "top|  low"
vfdctl text -e 'Door\nopen'
check_glass "words: --escapes" "Door|open"
vfdctl text -e --wrap 'a\nb'
check_glass "words: --escapes and --wrap" "a|b"
vfdctl text -e 'a\\nb'
check_eq "words: an escaped backslash" 'a\nb' "$(head -n 1 "$DEV")"
vfdctl text --wrap "$(printf 'Donaudampfschiff\342\200\213fahrt')"
check_glass "--wrap: at a zero-width space" "Donaudampfschiff|fahrt"

printf 'Old\rArtist\rTitle\r\r' >file
vfdctl text <file
check_glass "a file with CR line ends" "Artist|Title"
printf '\377\376a\0\r\0b\0\r\0' >file
vfdctl text --replace <file
check_glass "also in UTF-16, with --replace" "a|b"
printf 'Copying\n10%%\r20%%\r' >file
vfdctl text <file
check_glass "a saved progress log is none" "Copying|20%"
{ printf 'a\nb\n' && repeat 5000 x && printf '\nc\n'; } >file
check_exit "a line that is too long" 2 "*input:3: skipped*" vfdctl text <file
check_glass "moves up as an empty one" "|c"

vfdctl clear
vfdctl clock --once --format 'Noon '
check_glass "a trailing blank does not shift a clock" "        Noon|"

vfdctl text Before
check_exit "closed input is an error" 2 "*cannot read standard input*" sh -c 'vfdctl text <&-'
repeat 5000 x >file
vfdctl text <file 2>&-
check_glass "and no warning goes to the glass" "Before|"
vfdctl pages 'echo Page' <&- &
check_soon "pages needs no input" "Page|"
stop $!

feed vfdctl text
say 'Song A\n'
say 'Song B\n'
say 'Song C\n'
check_glass "titles, one at a time" "Song B|Song C"

# screens START END NAME: three screens of two lines, with a write for each line.
screens() {
	forget_history
	for n in 1 2 3; do
		printf '%bTop\n' "$1" >&3
		usleep 20000
		say "Low $n\\n$2"
	done
	check_eq "$3" "Top|Low 1,Top|Low 2,Top|Low 3" "$(shown_screens)"
}

say 'Top\nLow 0\n'
screens '' '' "whole screens never flicker"
screens '' '\n' "nor with an empty line after each"
screens '\f' '' "nor after a form feed"
screens '\033[H\033[2J' '' "nor after clear"

vfdctl scroll --step 1000
say 'abcdefghijklmnopqrstuvwxyz\n1\n'
for n in 2 3 4; do
	sleep 1
	say "abcdefghijklmnopqrstuvwxyz\\n$n\\n"
done
check_glass "and a row keeps its place in a scroll" "defghijklmnopqrstuvw|4"
end_feed

feed vfdctl text --for 1
say 'a\nb\n'
sleep 2
say 'c\n'
check_glass "--for: a later line starts at the top" "c|"
end_feed

# All that charlcd's escapes could change beside the text.
condition() {
	settle
	cat "$SYS/enable" "$SYS/brightness"
	vfdctl glyph 0
	grep -E '^(brightness|resets) ' "$TUBE/report"
}

# harmless NAME: send each escape, also with bytes in it that vfdctl drops.
harmless() {
	local before escape text
	before=$(condition)
	for escape in d - D + '*' I B C L 'G01f1f1f1f1f1f1f;'; do
		for text in "\\033[L$escape" "\\033\\033[m[L$escape" "\\033\\a[L$escape" \
			"\\0233L$escape" "\\033\\0357\\0273\\0277[L$escape"; do
			printf '%b\n' "$text"
		done >file
		vfdctl text -e <file
		vfdctl text --keep --cells 0-15 "$(cat file)"
		printf 'a%b\n' "\\033[L$escape" | vfdctl text
		[ "$(condition)" = "$before" ] || fail "$1: ESC[L$escape has an effect"
		check_eq "$1: ESC[L$escape leaves the text" a "$(head -n 1 "$DEV")"
	done 2>/dev/null
	check_eq "$1: text stays text" "$before" "$(condition)"
}

vfdctl glyph 0 /src/examples/heart.glyph
harmless lit
vfdctl off
harmless off
vfdctl on

# idle_clock OPTION...
idle_clock() {
	local bright
	vfdctl clear
	settle
	bright=$(grep ^brightness "$TUBE/report")
	echo 0 >"$SYS/idle_brightness"
	echo 2500 >"$SYS/idle_ms"
	sleep 3
	check_glass "clock $*: the display is idle" "(dark)"
	vfdctl clock "$@" &
	sleep 1
	check_eq "clock $*: its start lights it" "$bright" "$(grep ^brightness "$TUBE/report")"
	sleep 3
	check_glass "clock $*: its ticks are no activity" "(dark)"
	stop $!
	echo 0 >"$SYS/idle_ms"
}

idle_clock --big --blink
idle_clock --cells 0-7
choose '16-bt*'
idle_clock --format %T
