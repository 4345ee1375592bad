# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# Lines, editing and escapes on /dev/vfdN, from the shell to the glass.
# The grammar's corners are in kunit/writer-test.c.
#
# kernel: 6.12-arm64 debug
# board: 16l102da4:spi 16-bt-131ink:gpio 13-st-84gink:spi us16my02aa:spi

no_blank_between_lines() {
	echo FIRST >"$DEV"
	settle
	echo clear >"$TUBE/control"
	echo SECOND >"$DEV"
	check_glass "a line replaces the last" SECOND
	check_not "with no blank frame between" grep -q '| *|' "$TUBE/history"
	echo clear >"$TUBE/control"
	printf '\033[L+SECOND\r\n' >"$DEV"
	check_tube "the same line and a repeated on send nothing" 0 bytes
	echo SECUND >"$DEV"
	check_tube "one changed cell takes two bytes" 2 bytes
}

edits_in_place() {
	printf 'ABCDEF\033[Lx1y0;X\033[Lr\b\033[Lx4;\033[Lk' >"$DEV"
	check_glass "cursor escapes edit the line" "AX D"
	check_file "read() gives the edited line" "AX D" "$DEV"
	printf '\033[LL' >"$DEV"
	check_glass "ESC[LL shifts it" "X D"
}

switches() {
	printf 'ON\n\033[Ld' >"$DEV"
	check_glass "ESC[Ld darkens" "(dark)"
	check_file "and clears enable" 0 "$SYS/enable"
	printf '\033[L*' >"$DEV"
	usleep 3800000
	check_glass "ESC[L* lights it for four seconds" ON
	check "and no longer" wait_until 800 glass_is "(dark)"

	echo clear >"$TUBE/control"
	printf '\033[LI' >"$DEV"
	check_glass "ESC[LI clears and enables" ""
	check_tube "after one reset" 1 resets
}

blinks() {
	printf 'AB\033[Ll\033[LC' >"$DEV"
	check "the cursor's cell goes off" wait_until 700 glass_is A
	check "and on again" wait_until 700 glass_is AB
	printf '\033[Lb' >"$DEV"
	settle
	echo clear >"$TUBE/control"
	sleep 2
	check_tube "ESC[Lb stops it" 0 changes
}

eight_user_glyphs() {
	local n expected=
	for n in 0 1 2 3 4 5 6 7; do
		printf '\033[LG%d10%02x;' $n $((n + 1)) >"$DEV"
	done
	printf '\7\6\5\4\3\2\1\0' >"$DEV"
	settle
	# Row 0 has its left dot, and row 1 is the glyph's number plus one.
	for n in 8 7 6 5 4 3 2 1; do
		expected=$expected$(printf '{01%02x%02x%02x%02x}' $((n >> 2 & 2)) $((n >> 1 & 2)) \
			$((n & 2)) $((n << 1 & 2)))
	done
	check_match "eight user glyphs show at once" "*|$expected *" "$(tail -n 1 "$TUBE/history")"

	echo clear >"$TUBE/control"
	echo 'ąćęłńśźżĄĆĘŁ' >"$DEV"
	check_tube "no slot is rewritten while it is shown" 0 shown_rewrites
}

stop_refresh() {
	echo 0 >"$SYS/refresh_ms"
}

each_display stop_refresh
each_display no_blank_between_lines
each_display edits_in_place
each_display switches
each_display blinks '16-bt*' 'us16*'
each_display eight_user_glyphs '1*'

use_display '16-bt*'
printf ONE >"$DEV"
printf ' TWO' >>"$DEV"
check_glass "O_APPEND continues an open line" "ONE TWO"
echo >>"$DEV"
echo THREE >>"$DEV"
check_glass "but not an ended one" THREE
echo >"$DEV"
check_glass "an empty line clears" ""

exec 3>"$DEV" 4>"$DEV"
printf 'AB\033[L' >&3
printf 'OTHER\n' >&4
check_glass "an unfinished escape does not reach another file" OTHER
printf 'x0;X' >&3
check_glass "and goes on in its own" XTHER
exec 3>&- 4>&-

# shellcheck disable=SC2016 # for the inner shell
sh -c 'exec >"$0"; printf "CUT\303"; kill -9 $$' "$DEV"
echo NEXT >>"$DEV"
check_file "a killed writer leaves no half character" CUTNEXT "$DEV"
printf 'CAF\311' >"$DEV"
check_file "a closed file's last byte is Windows-1252" CAFÉ "$DEV"

long=$(printf '%04096d' 7)
check "a line of 4096 bytes is taken" put "$DEV" "$long"
check_file "and read back" "$long" "$DEV"
echo KEEP >"$DEV"
check_errno "a longer one is refused" EMSGSIZE put "$DEV" "${long}8"
check_glass "and changes nothing" KEEP

exec 3<>"$DEV"
echo READ >&3
read -r first <&3
echo AGAIN >&3
read -r second <&3
exec 3>&-
check_eq "a write rewinds the file for reading" "READ AGAIN" "$first $second"
