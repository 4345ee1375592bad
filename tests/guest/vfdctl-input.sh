# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# What programs pipe into vfdctl's text and bar, and how text waits and cuts.
#
# kernel: 6.12-arm64
# board: 16-bt-131ink:spi us16my02aa:gpio
# programs: vfdctl vfd-glass
# files: examples/heart.glyph

# shellcheck source=tests/lib/clients.sh
. /lib/tests/clients.sh

# piped NAME FORMAT GLASS [OPTION...]
piped() {
	local name="$1" expected="$3"
	# shellcheck disable=SC2059 # a format
	printf "$2" >input
	shift 3
	echo OLD >"$DEV"
	# shellcheck disable=SC2002 # a pipe, not a file
	cat input | vfdctl text "$@"
	check_glass "$name" "$expected"
}

choose '16-bt*'
piped "tail: empty lines" 'Hello\n\n\n' Hello
piped "tail: blanks, tabs and CRLF" 'Hello\r\n  \r\n\t\r\n' Hello
piped "tail: CR alone" 'Hello\r\r \r' Hello
piped "tail: no-break spaces and no line end" 'Hello\n\302\240\n \240' Hello
piped "tail: DOS's end of file" 'Hello\r\n\032' Hello
piped "tail: the NUL of a C string" 'Hello\n\000' Hello
piped "tail: a colour reset" 'Hello\n\033[0m\n' Hello
piped "an empty line alone clears" '\n' ""
piped "so does no input" '' ""
piped "and input without a line" '\033[0m' ""
piped "but not in a window" '' OLD --for 5
: >input
echo OLD >"$DEV"
vfdctl text <input
check_glass "an empty file clears" ""
repeat 5000 x >input
echo OLD >"$DEV"
check_exit "a file of one long line" 2 "*input:1: skipped*" vfdctl text <input
check_glass "does not" OLD
{ echo Hello && repeat 9000 '\n'; } >input
vfdctl text <input
check_glass "tail: longer than one read" Hello
{ echo Hello && sleep 0.2 && echo; } | vfdctl text
check_glass "a later empty line clears" ""
piped "padding does not scroll" '%-20sHello%20s\rHello%20s\n' Hello

piped "a clear screen" 'a\033[2Jb\n' b
piped "a tail of other spaces" 'Hello\n\343\200\200\342\200\203\342\200\213\n' Hello
piped "Unicode's line separator" 'one\342\200\250two\n' two
piped "a form feed" 'old\fTank 20%%\n' "Tank 20%"
piped "charlcd's move" 'Volume 10\033[Lx7y0;25' "Volume 25"
piped "a trailing blank does not count in the centre" 'abcd \302\240\n' "      abcd" -a center
piped "but is a margin at the right" 'abcd \n' "           abcd" -a right
printf '\204Spa\337\223 f\374r alle\n' | vfdctl text
check_file "a line that is no UTF-8 is none to its end" '„Spaß“ für alle' "$SYS/message"
vfdctl text --cut "$(printf '\204Spa\337\223 f\374r alle Leute')"
check_file "also as words, and cut" '„Spaß“ für alle ' "$SYS/message"
piped "a bell" 'Done\a\n' Done
piped "other control bytes" '\001D\002o\000\003\004\016n\033\177\037e\000\n' Done
piped "UTF-16 without its mark" 'H\000i\000\r\000\n\000' Hi
vfdctl glyph 1 /src/examples/heart.glyph
vfdctl glyph 7 /src/examples/heart.glyph
printf 'I \001 U\a\n' | vfdctl text
check_seen "a defined glyph's byte still shows it, but a bell never" "I {0c1e3c1e0c} U"

piped "CR, erase to the end" 'Downloading 99%%\r\033[KDone' Done
piped "erase all, first column" '10%%\033[2K\033[1G20%%' 20%
piped "erase all leaves the cursor" '10%%\033[2K20%%' "   20%"
piped "erase to the start" 'abcdef\033[3G\033[1K' "   def"
piped "an erased line is blank" 'Working\r\033[K' ""
piped "left and right" 'abcdef\033[4DX\033[CY\033[0DZ' abXdZf
piped "moves stop at the margins" 'ab\033[99DX\033[999CY' "Xb             Y"
piped "a move after CR keeps the line" 'abcdef\r\033[2CX' abXdef
piped "position" 'abcdef\033[1;3HX\033[HY\033[;5fZ' YbXdZf
# shellcheck disable=SC2016 # the sequence ends in a grave accent
piped "the other names of moves" 'abcdef\033[2`X\033[aY\033[4jZ' ZXcYef
piped "tab stops" 'a\033[Ib\033[2Zc' "c       b"
piped "erase characters" 'abcdef\033[2G\033[2X' "a  def"
piped "delete characters" 'abcdef\033[2G\033[2P' adef
piped "insert blanks" 'abcdef\033[2G\033[2@X' "aX bcdef"
piped "save and restore" 'T \033[s10\033[u2\0337x\0338y' "T 2y"
piped "clear" 'old\033[H\033[2Jnew\n' new
piped "backspace" 'Wait |\b/\b-' "Wait -"
piped "columns are characters" 'u\314\210\342\202\254c\033[3DAB' ABc
piped "private sequences and strings" '\033[?25l\033[?2Ka\033]0;t\033\\\033Pq\033\\\033[38;5;2mb\n' ab
piped "an insertion loses nothing" '0123456789abcdef\033[G\033[2@\033[G\033[2P' 0123456789abcdef
piped "the result is aligned" '100%%\033[2K\033[G5%%\n' "              5%" -a right
repeat 3000 '\033[2K\033[GStep' | vfdctl text
check_eq "a line that is redrawn for ever is not too long" 0 $?
check_glass "and shows" Step

# soon NAME FORMAT GLASS: while the pipe stays open.
soon() {
	# shellcheck disable=SC2059 # a format
	printf "$2" >&3
	usleep 90000
	check_glass "$1" "$3"
}

feed vfdctl text
soon "CR stream: the first update" '\rAt 10' "At 10"
echo clear >"$TUBE/control"
soon "CR stream: a shorter one" '\rAt 9' "At 9"
soon "CR stream: wiped with blanks first" '\r     \rAt 8' "At 8"
printf '\nNow: ' >&3
usleep 20000
soon "a line in pieces" 'song\n' "Now: song"
check_eq "no blank or half line came between" "At 10,At 9,At 8,Now: song" "$(shown_lines)"
printf 'Caf\351' >&3
usleep 90000
check_seen "a last byte that might begin UTF-8" Café
end_feed

feed vfdctl bar --label 'Vol '
printf '\r50' >&3
usleep 90000
check_seen "bar: a CR stream at once" "Vol ██████"
printf '\r\033[K\033[1m1/' >&3
usleep 90000
printf '4\033[m\a' >&3
usleep 90000
check_seen "bar: with sequences, and in pieces" "Vol ███"
check "bar: half a value is no error" end_feed

piped "--cut" 'The quick brown fox\n' "The quick brown" --cut
check_file "--cut: nothing is left to scroll" "The quick brown " "$SYS/message"
vfdctl text --cut "$(repeat 3000 "$(printf 'u\314\210')")"
check_seen "--cut: counts cells, in any length" "$(repeat 16 ü)"
choose 'us16*'
vfdctl text --cut 1.2.3.4.5.6.7.8.9.0.1.2.3.4.5.6.7.8.
check_glass "--cut: points take no cell" 1.2.3.4.5.6.7.8.9.0.1.2.3.4.5.6.
vfdctl text --cut 123456789012345€
check_match "--cut: a spelled character cannot make it scroll" "0" "$(cat "$SYS/scrolling")"

choose '16-bt*'
vfdctl scroll --step 100 --gap 3
# 17 and 27 cells, and the gap.
check_takes "--wait: one pass" 2000 vfdctl text --wait abcdefghijklmnopq
check_takes "--wait: none for a line that fits" 0 vfdctl text --wait short
printf '%s\n' ABCDEFGHIJKLMNOPQ short abcdefghijklmnopqrstuvwxyz. >headlines
check_takes "--wait: each line in turn" 5000 vfdctl text --wait <headlines
printf 'Gate %s is closed\n' 12 47 30 >gates
vfdctl scroll --passes 1
check_takes "--wait: also lines that differ only in a number" 6000 vfdctl text --wait <gates
vfdctl scroll --passes 0
check_takes "--wait --for: a short line stands too" 6000 vfdctl text --wait --for 1 <headlines

vfdctl text Night
vfdctl off
check_glass "off" "(dark)"
for command in "text Hi" "bar 5" "clock --once"; do
	# shellcheck disable=SC2086 # a list of words
	check_exit "off: $command says so" 0 "*$DEV is off; 'vfdctl on'*" vfdctl $command
done
vfdctl text Morning 2>/dev/null
check_exit "on" 0 "" vfdctl on
check_glass "on: with the text that came meanwhile" Morning
vfdctl brightness 0
check_exit "brightness 0 is named too" 0 "*brightness 0; 'vfdctl brightness*" vfdctl text Hi
check_exit "also by on" 0 "*brightness 0*" vfdctl on

# settings NAME EXPECTED
settings() {
	check_eq "scroll: $1" "$2" "$(cd "$SYS" &&
		cat scroll_step_ms scroll_pause_ms scroll_gap scroll_passes | xargs)"
}

vfdctl scroll --step 250 --pause=1000 --gap 5 --passes 2
settings "sets all four" "250 1000 5 2"
vfdctl --step 300 scroll
settings "sets one" "300 1000 5 2"
check_eq "scroll: prints them" "step 300 pause 1000 gap 5 passes 2" "$(vfdctl scroll | xargs)"
for bad in "--gap 256" "--passes -1" "--passes 9999999999" "--pause 1s" --step; do
	# shellcheck disable=SC2086 # an option and its value
	check_exit "scroll: $bad is refused" 2 "*${bad%% *} *" vfdctl scroll --step 7 $bad
done
settings "a refusal changes nothing" "300 1000 5 2"
