# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# Glyph files, as editors save them and as people get them wrong.
#
# kernel: 6.12-arm64
# board: 16-bt-131ink:spi us16my02aa:gpio
# programs: vfdctl vfd-glass
# files: examples/heart.glyph

# shellcheck source=tests/lib/clients.sh
. /lib/tests/clients.sh

heart=/src/examples/heart.glyph
# An R, which no mirror or turn leaves the same, and its columns.
R='####. #...# #...# ####. #.#.. #..#. #...#'
R_DOTS='{7f09192946}'

# rows START ROW END: the R between START and END, each row in the printf format ROW.
rows() {
	# shellcheck disable=SC2059,SC2086 # formats, and a list of rows
	printf "$1" && printf "$2" $R && printf "$3"
}

# reads NAME <FILE
reads() {
	vfdctl glyph 3 "$heart"
	vfdctl glyph 3 -
	check_seen "reads $1" "$R_DOTS"
}

# refuses NAME MESSAGE <FILE
refuses() {
	cat >bad.glyph
	check_exit "refuses $1" 2 "vfdctl: bad.glyph:$2*" vfdctl glyph 3 bad.glyph
}

choose '16-bt*'
vfdctl glyph 0 "$heart"
vfdctl text -e -a right 'I \0 U'
check_seen "glyph 0 in a text" "           I {0c1e3c1e0c} U"
check_eq "a glyph prints as its file" "$(cat "$heart")" "$(vfdctl glyph 0)"

vfdctl text -e '\3'
rows '' '%s\n' '' | reads LF
rows '' '%s\r\n' '' | reads CRLF
rows '' '%s\r' '' | reads CR
rows '' '%s\r\r\n' '' | reads "CRLF converted twice"
rows '' '\n%s' '' | reads "no final newline"
rows '\357\273\277' '%s\r\n' '' | reads "a byte-order mark"
rows '\357\273\277\r\n \r\n' '%s\r\n' '\r\n\t\r\n\032' | reads "blank rows around it"
rows '' '\t%s \302\240\n' '' | reads "indents and trailing blanks"
rows '' '%s\n' '' | sed 's/./& /g' | reads "blanks between the dots"
{ printf '\377\376' && rows '' '%s\r\n' '' | sed 's/./&_/g; 1!s/^/_/' && printf _; } |
	tr _ '\0' | reads UTF-16LE
{ printf '\376\377' && rows '' '%s\n' '' | sed 's/./_&/g; s/$/_/'; } | tr _ '\0' | reads UTF-16BE

rows '' '%s\n' '.....\n' | reads "eight rows"
echo 0x1e,0x11,0X11,0x1E,0x14,0x12,0x11 | reads hexadecimal
echo 30 17 17 30 20 18 17 0 | reads decimal
printf '%s\r\n' 11110 10001 10001 11110 10100 10010 10001 | reads "bare bits"
reads "an Arduino sketch" <<'END'
#include <LiquidCrystal.h>
LiquidCrystal lcd(12, 11, 5, 4, 3, 2); /* pins {1, 2}
	of the shield */
byte letter[8] = { // 5x8 }
  B11110, B10001,
  0b10001, 0b00011110, // row 4
  0x14, 18, /* 1, */ 17,
  0,
};
void setup() { lcd.createChar(0, letter); }
END
vfdctl glyph 3 "$heart"
echo '{30, 17, 17, 30, 20, 18, 17, 31}' >eight.glyph
check_exit "a lit eighth row is reported" 0 "*:1: the eighth row is left out*" \
	vfdctl glyph 3 eight.glyph
check_seen "and left out" "$R_DOTS"

printf '1,\r\n2,\r\n0x7f,4,5,6,7' | refuses "a byte of more than five dots" "3: unexpected '0x7f'"
echo 04 10 11 04 04 04 04 | refuses "hexadecimal without 0x" "1: unexpected '04'"
for word in 0x 0b102 B 1e 99999999999999999999; do
	printf '1\n%s 3 4 5 6 7' $word | refuses "$word" "2: unexpected '$word'"
done
echo 1 2 3 -4 5 6 7 | refuses "a sign" "1: unexpected '-'"
printf '{\n1,2,3,\n4,5,6\n};\n' | refuses "six bytes" "3: rows up to here: 6"
seq 9 | refuses "nine bytes" "9: a ninth row"
printf '\n{1,2,3,4,5,6,7\n' | refuses "an open brace" "2: a '{' without"
printf '1 2 3 4 5 6 7\n/* 8' | refuses "an open comment" "2: a comment without"
printf 'a = {1,2,3,4,5,6,7};\nb = {1,2,3,4,5,6,7};' | refuses "two arrays" "2: a second array"
repeat 70000 ' ' | refuses "a huge file" "1: the file is too long"
rows '\r\n\r\n' '%s\r\n' '' | sed '4s/#/X/' | refuses "another character" "4: unexpected 'X'"
rows '\r\r' '%s\r' '' | sed 's/#[.]#[.]/#.#/' | refuses "a short row, with CR" "7: dots in this row: 4"
rows '' '%s\n' '' | sed '3s/$/./' | refuses "a long row" "3: dots in this row: 6"
rows '' '%s\n' '' | sed '2s/\.\.\./…/' | refuses "an autocorrected ellipsis" "2: unexpected byte 0xe2"
rows '' '%s\n' '.....\n.....\n' | refuses "nine rows" "9: a ninth row"
rows '' '%s\n' '\n\n' | sed 1d | refuses "six rows" "6: rows up to here: 6"
refuses "an empty file" "1: rows up to here: 0" </dev/null
printf '#\0.\0' | refuses "UTF-16 without its mark" "1: *save the file as UTF-8"
check_exit "refuses a missing file" 2 "*cannot open none*" vfdctl glyph 3 none
check_exit "refuses index 8" 2 "*0 to 7*" vfdctl glyph 8 "$heart"
check_exit "refuses a missing index" 2 "*index first*" vfdctl glyph "$heart"
check_seen "no refusal changed the glyph" "$R_DOTS"

vfdctl glyph 7 "$heart"
vfdctl bar 33
check_eq "a bar leaves glyphs alone" "$(cat "$heart")" "$(vfdctl glyph 7)"

choose 'us16*'
check_exit "a segment tube" 5 "*has no user glyphs*" vfdctl glyph 0 "$heart"
