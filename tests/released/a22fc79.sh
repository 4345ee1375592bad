# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# Release a22fc79 in the suite "released". Every display here comes from one of its overlays.
#
# kernel: 6.12-arm64
# board: none
# args: fw_devlink=off
# programs: vfdctl vfd-glass
# files: tests/released/glyph.sh
# shellcheck source=tests/lib/clients.sh
. /lib/tests/clients.sh
# shellcheck source=tests/released/glyph.sh
. /src/tests/released/glyph.sh
# shellcheck source=tests/lib/faults.sh
. /lib/tests/faults.sh

# start ARGUMENT...: run vfdctl in the background, and give it time to write.
start() {
	released-vfdctl "$@" &
	usleep 200000
}

# A clock this slow draws a warning, since a Pi can make it slower still.
expect_log 'raise spi-max-frequency'
check_all_bound

# has_size TUBE "MODEL CELLS ROWS"
has_size() {
	choose "$1"
	check_eq "its model and size" "$2" "$(cat "$SYS/model") $CELLS $ROWS"
}
has_size tube0 "16-BT-131INK 16 1"
has_size tube1 "20T202DA2JA 20 2"
check_glass "boot_message is shown" Booting
has_size tube2 "16LF01 16 1"
has_size tube3 "CIG 12 1"
check_tube "the supply pins switch the supplies on" "vdd filament vh" supplies
has_size tube4 "CU-U 20 4"
has_size tube5 "PT6314 24 1"
has_size tube6 "HCS-12SS59T 12 1"
has_size tube7 "16-SD-13GINK 16 1"

shows_text() {
	released-vfdctl -d "$DEV" text --align right 123
	check_glass "vfdctl text" "$(printf "%${CELLS}s" 123)"
}
each_display shows_text

# has_font TUBE GLASS: the default fonts lack this letter, so the driver would draw it.
has_font() {
	choose "$1"
	released-vfdctl text Ж
	check_seen "the font is the overlay's" "$2"
}
has_font tube3 Ж
has_font tube4 "Ж|||"
has_font tube5 Ж

choose tube1
released-vfdctl text Artist
released-vfdctl text --row 1 Title
check_glass "vfdctl text --row" "Artist|Title"
check_match "vfdctl info" '*"model": "20T202DA2JA"*"text": "Artist?nTitle"*' \
	"$(released-vfdctl info --json)"
start text --row 1 --cells 15-19 --align right 3:07
check_glass "vfdctl text --cells" "Artist|Title           3:07"
window=$!
start text --row 0 --for 1 Volume
check_glass "vfdctl text --for" "Volume|Title           3:07"
check "it ends well" wait $!
check_glass "and gives the row back" "Artist|Title           3:07"
kill $window
check "a stopped window ends well" wait $window
check_glass "and gives its cells back" "Artist|Title"
released-vfdctl clear --row 0
check_glass "vfdctl clear --row" "|Title"
released-vfdctl bar --row 0 --label "Volume of " 5/10
check_seen "vfdctl bar --row" "Volume of █████|Title"
printf 'One\nTwo\n' | released-vfdctl text
check_glass "vfdctl text from standard input" "One|Two"
released-vfdctl text --cut --row 1 abcdefghijklmnopqrstuvwxyz
check_eq "vfdctl text --cut" "One|abcdefghijklmnopqrst" "$(paste -sd'|' "$DEV")"
released-vfdctl off
check_glass "vfdctl off" "(dark)"
released-vfdctl on
check_glass "vfdctl on" "One|abcdefghijklmnopqrst"
check_exit "a bad row has its exit status" 2 "*row*" released-vfdctl text --row 2 x

choose tube0
check_glyph_file

released-vfdctl scroll --step 100 --gap 3
check_takes "vfdctl text --wait lets 17 cells and the gap pass" 2000 \
	released-vfdctl text --wait abcdefghijklmnopq
released-vfdctl scroll --step 500
released-vfdctl brightness --fade 100 50%
check_tube "vfdctl brightness --fade" 120 brightness
released-vfdctl brightness 100%
released-vfdctl clear --all

check "the test of the ioctls runs to its end" \
	env CHECK_PREFIX="$CHECK_PREFIX" released-ioctls "$DEV" "$TUBE" "$SYS"

# The program ends by unbinding the display.
has_windows() {
	no_refresh
	find_driver
	check "the test of the windows runs to its end" released-windows
	check "the display binds again" bind
}
each_display has_windows tube1
