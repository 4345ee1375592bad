# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# vfdctl's --replace, --wrap, --blink, --keep and --range.
#
# kernel: 6.12-arm64
# board: 16-bt-131ink:spi us16my02aa:spi 20t202da2ja:spi
# board: cu-u:spi:display-width-chars=<20>:display-height-chars=<4>
# programs: vfdctl vfd-glass

# shellcheck source=tests/lib/panel.sh
. /lib/tests/panel.sh

choose '20t202*'
feed vfdctl text --replace
say 'Artist\nTitle\n'
check_glass "--replace: lines that arrive together" "Artist|Title"
say 'Song B\n'
say 'Song C\n'
check_glass "--replace: one line replaces both" "Song C|"
echo Two >&3
usleep 20000
say 'writes\n'
check_glass "--replace: within a moment of each other" "Two|writes"
say 'a\r\nb\r\n\r\nc\r\n\r\n'
check_glass "--replace: the last row takes the rest" "a|b c"
say '\nNo artist\n'
check_glass "--replace: an empty line keeps its row" "|No artist"
say 'Copying\n10%%\r'
say '20%%\r'
check_glass "--replace: a line goes on until its LF" "Copying|20%"
say '\n'
say 'Half'
say ' and half\n'
check_glass "--replace: a line in two pieces" "Half and half|"
say '\n'
check_glass "--replace: an empty line clears" ""
say 'Last'
check "--replace: ends well" end_feed
check_glass "--replace: the last stays" "Last|"
printf 'x\ny\n' | vfdctl text --replace --row 1 -a right
check_glass "--replace: in a row" "Last|                 x y"
feed vfdctl text --replace --for 1
say 'Door\n'
check_glass "--replace: --for covers all rows" "Door|"
sleep 1
check_glass "--replace: and gives them back" "Last|                 x y"
say 'Bell\nrings\n'
check_glass "--replace: until more comes" "Bell|rings"
end_feed
printf 'abc\ndef\n' >two
vfdctl text --replace --cells 5-9 --cut <two &
check_soon "--replace: in cells, and cut" "Last abc d|*x y"
stop $!
yes Flood | vfdctl text --replace --cut &
check_soon "--replace: input without a pause is shown" "Flood|Flood Flood Flood Fl"
stop $!
{ echo Good && repeat 5000 x && printf '\nrest\n'; } >long
check_exit "--replace: a long line" 2 "*input:2: skipped*" vfdctl text --replace <long
check_glass "--replace: the others are shown" "Good|rest"
seq 2000 >long
check_exit "--replace: more than a row holds" 2 "*left out*" vfdctl text --replace <long
vfdctl text --replace </dev/null
check_glass "--replace: no input is an empty screen" ""

# wraps NAME ROWS TEXT
wraps() {
	vfdctl text --wrap "$3"
	check_seen "--wrap: $1" "$2"
}

choose 'cu-u*'
wraps "at blanks" "The quick brown fox|jumps over the lazy|dog|" \
	'The quick brown fox jumps over the lazy dog'
wraps "a row that is just full" "123456789 1234567890|next||" '123456789 1234567890   next'
wraps "after a hyphen" "Next stop Baden-|Baden||" 'Next stop Baden-Baden'
wraps "never after a minus sign" "Tonight it will be|-12 C||" 'Tonight it will be -12 C'
wraps "never at a no-break space" "The distance is|1200 km||" "$(printf 'The distance is 1200\302\240km')"
wraps "only a long word is split" "See|Donaudampfschifffahr|tsgesellschaft now|" \
	'See Donaudampfschifffahrtsgesellschaft now'
wraps "a newline breaks, and empty lines go" "a|b||" "$(printf '\n  a\r\n\n \nb')"
wraps "cells, not bytes" "äöüäöüäöü äöüäöüäöüä|ö||" 'äöüäöüäöü äöüäöüäöüä ö'
wraps "accents that join" "ääääääääää 123456789|x||" "$(repeat 10 "$(printf 'a\314\210')") 123456789 x"
wraps "Windows-1252" "ääääääääää 123456789|x||" "$(repeat 10 "$(printf '\344')") 123456789 x"
wraps "signs that are spelled out" "12345678901234567|o/oo||" '12345678901234567 ‰'
vfdctl text --wrap -a right 'The quick brown fox jumps'
check_glass "--wrap: aligned" " The quick brown fox|               jumps"
start text --wrap --cells 0-5 'one two three'
check_glass "--wrap: in cells, over all rows" "one   uick brown fox|two            jumps|three"
stop $!
seq 6 >six
check_takes "--wrap: a page stands for three seconds" 3000 vfdctl text --wrap <six
check_glass "--wrap: the last page stays" "5|6"
vfdctl text --wrap --cut <six
check_glass "--wrap: --cut shows only the first" "1|2|3|4"
vfdctl text --wrap --row 3 --cut 'Only this row is taken'
check_glass "--wrap: in a row" "1|2|3|Only this row is"

choose 'us16*'
vfdctl text --wrap --cut '1.2.3.4.5.6.7.8. 1.2.3.4.5.6.7. X'
check_seen "--wrap: points take no cell" "1.2.3.4.5.6.7.8. 1.2.3.4.5.6.7."

choose '16-bt*'
printf 'Artist\n\nTitle\n' | vfdctl text --replace
check_glass "--replace: one row joins the lines" "Artist Title"
story='The quick brown fox jumps over the lazy dog'
forget_history
check_takes "--wrap: --for is for each page" 3000 vfdctl text --wrap --for 1 "$story"
check_eq "--wrap: each page once" "The quick brown,fox jumps over,the lazy dog,Artist Title" \
	"$(changes)"
forget_history
start text --wrap --cells 0-5 'one two'
sleep 7
check_eq "--wrap: in a window the pages go round" "one    Title,two    Title,one    Title" \
	"$(changes)"
stop $!
forget_history
feed vfdctl text --wrap
say "$story\n"
say 'Next\n'
sleep 10
check_eq "--wrap: new input waits for the pages" \
	"The quick brown,fox jumps over,the lazy dog,Next" "$(changes)"
end_feed
feed vfdctl text --wrap --replace
say "$story\n"
check_eq "--wrap: pages go round while the input is open" \
	"The quick brown,fox jumps over,the lazy dog,The quick brown" "$(film 4 3000)"
say 'Next\n'
check_glass "--wrap: and --replace cuts them short" Next
end_feed
forget_history
vfdctl text --wrap --cells 0 --for 0.2 '‰x'
check_eq "--wrap: a character wider than the window" "oext,xext,Next" "$(changes)"

forget_history
check_takes "--blink: --for" 2200 vfdctl text --blink --for 2.2 Alarm
check_eq "--blink: once a second" "Alarm,,Alarm,,Alarm,Next" "$(changes)"
forget_history
vfdctl text --blink --cells 5-6 --for 1.2 '!!'
check_eq "--blink: only its cells" "Next !!,Next,Next !!,Next" "$(changes)"
vfdctl scroll --step 100 --pause 0
start text --blink --wait --for 0 abcdefghijklmnopqrstuvwxyz
usleep 150000
check_match "--blink: with --wait, and a line scrolls on while it is dark" \
	"[b-d]*,,[l-n]*,,[v-x]*,,Next" "$(film 7 500)"
wait
feed vfdctl text --blink --for 0.7
say 'Ring\n'
sleep 1
forget_history
sleep 2
check_eq "--blink: stops with its window" "Next:" "$(glass && echo "$GLASS"):$(changes)"
end_feed

choose '20t202*'
printf 'Top\nBottom\n' >"$DEV"
start text --blink --row 1 Alarm
check_glass "--blink: in a row" "Top|Alarm"
usleep 600000
check_glass "--blink: the other row stays lit" "Top|"
check "--blink: runs until it is stopped" stop $!
check_glass "--blink: and leaves the display on" "Top|Bottom"

check_takes "--keep: exits at once" 0 vfdctl text --keep --cells 15-19 -a right 21C
vfdctl text --keep --row 1 --cells 2-3 'äöü'
check_seen "--keep: stays, cut to its cells" "Top              21C|Boäöom"
check_eq "--keep: in the row's own line" "Boäöom" "$(tail -n 1 "$DEV")"
vfdctl text --keep --cells 15-19 9
vfdctl bar --keep --row 1 --cells 0-3 50
check_picture "--keep: blanks the rest of its cells" "Top            9" "██  om"
date -s '2026-03-04 12:34:00' >/dev/null
vfdctl clock --keep --cells 4-10 --format %H:%M
printf 'a\nb\351\n' | vfdctl text --keep --row 1 --cells 0-2 -a right
check_match "--keep: a clock, and input" "Top  12:34     9
 bé om" "$(cat "$DEV")"
vfdctl clear
for cell in $(seq 0 9); do vfdctl text --keep --cells "$cell" "$cell" & done
wait
check_glass "--keep: ten commands at once" 0123456789
vfdctl text --keep --wrap --cells 12-17 'one two'
check_glass "--keep: wrapped" "0123456789  one|            two"
vfdctl text --keep --cells 0-8 "$(printf '\033[Ldx\033[LI')"
check_match "--keep: text stays text" "*x*9  one|*two" "$(settle && glass && echo "$GLASS")"

check_exit "--keep without cells" 2 "*needs --cells*" vfdctl text --keep x
check_exit "--keep with --for" 2 "*not both" vfdctl text --keep --cells 0 --for 1 x
check_exit "--keep with --blink" 2 "*not both" vfdctl text --keep --cells 0 --blink x
check_exit "--wrap with --big" 2 "*not both" vfdctl text --wrap --big 1

choose 'us16*'
# ranges RANGE VALUE CELLS
ranges() {
	vfdctl bar --range "$1" "$2"
	check_glass "bar --range $1 $2" "$(repeat "$3" '*')"
}
ranges -60:0 -15 12
ranges -60:0 -75 0
ranges -60:0 +3 16
ranges 0.5:1.5 0.75 4
ranges 10:0 2.5 12
ranges -60:0 25% 4
printf '%s\n' -60 loud -30 >levels
check_exit "bar --range: a bad line" 2 "*input:2: skipped*" vfdctl bar --range=-60:0 <levels
check_glass "bar --range: the next is drawn" '********'
for range in 5 5:5 1:2:3 :4 a:b; do
	check_exit "--range $range is refused" 2 "*two different numbers*" vfdctl bar --range $range 1
done
