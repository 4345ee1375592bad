# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# Release 6b9a6af in the suite "released". Every display here comes from one of its overlays.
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

# A clock this slow draws a warning, since a Pi can make it slower still.
expect_log 'raise spi-max-frequency'
check_all_bound
check_eq "vfdctl lists the displays" \
	"13-ST-84GINK 12,16-BT-131INK 16,16L102DA4 16,8-MD-06INKM 8,PT6302 12,US16MY02AA 16" \
	"$(released-vfdctl list | awk '{ print $2, $3 }' | sort | paste -sd,)"

use_display tube0
check_glass "boot_message is shown" Booting
check_tube "brightness is set" 99 brightness
use_display tube3
check_tube "the supply pins switch the supplies on" "vdd filament vh" supplies

shows_text() {
	released-vfdctl -d "$DEV" text --align right 123
	check_glass "vfdctl text" "$(printf "%${CELLS}s" 123)"
}
each_display shows_text

requests() {
	check "the test of the ioctls runs to its end" \
		env CHECK_PREFIX="$CHECK_PREFIX" released-ioctls "$DEV" "$TUBE" "$SYS"
}

choose tube0
check_glyph_file

printf 'One\nTwo\n' | released-vfdctl text
check_glass "vfdctl text from standard input" Two
released-vfdctl brightness 50%
check_tube "vfdctl brightness" 120 brightness
released-vfdctl icon rec hd
check_tube "vfdctl icon" "hd rec" icons
check_match "vfdctl info" '*"model": "16-BT-131INK"*"brightness": 120,*"text": "Two"*' \
	"$(released-vfdctl info --json)"
released-vfdctl bar --label Volume 5/10
check_seen "vfdctl bar" "Volume█████"
released-vfdctl clock --once --align left --format %Y
check_glass "vfdctl clock" "$(date +%Y)"
check_exit "vfdctl test" 0 "" released-vfdctl test --delay 1
released-vfdctl clear --all
check_glass "vfdctl clear" ""
check_tube "vfdctl clear --all" "" icons
check_exit "a bad level has its exit status" 2 "*0 to 240*" released-vfdctl brightness 241

each_display requests tube0 tube2 tube4 tube5
