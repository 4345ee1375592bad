# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# The bridges to the kernel's charlcd and line-display cores, and those cores as the
# reference for our own front end. vfd0 is bridged; vfd1 is the same model.
#
# board: 16-bd-08gink:gpio 16-bd-08gink:gpio
# args: vfd.charlcd=0 vfd.linedisp=0
# programs: versus

use_display vfd1
OURS="$DEV $TUBE"
use_display vfd0
LINEDISP=$(echo "$SYS"/device/linedisp.*)

check_match "linedisp greets as on any display" "Linux *" "$(cat "$LINEDISP/message")"
check_not "only the chosen display is bridged" ls -d /sys/class/vfd/vfd1/device/linedisp.* 2>&-
# shellcheck disable=SC2086 # two arguments
check "random messages scroll alike" versus linedisp "$LINEDISP" "$DEV" "$TUBE" $OURS

echo AB >"$LINEDISP/message"
check "differs: linedisp repeats a short message" wait_until 100 glass_is ABABABABABABABAB

# shellcheck disable=SC2086
check "random edits and escapes give the same glass" versus charlcd /dev/lcd "$DEV" "$TUBE" $OURS

differs() {
	use_display vfd0
	printf '\033[LI\033[Lb%b' "$2" >/dev/lcd
	settle
	glass
	local theirs="$GLASS"
	use_display vfd1
	printf '\033[LI%b' "$2" >"$DEV"
	settle
	glass
	check_eq "differs: $1" "$3|$4" "$theirs|$GLASS"
}
differs "a new line replaces the last" 'abc\nX' Xbc X
differs "CRLF keeps the line" 'abc\r\n' "" abc
differs "colours are skipped" 'a\033[1mb' a ab
printf '\n' >/dev/lcd # end the sequence that the core is still waiting for
differs "other control bytes are skipped" 'a\016b' 'a?b' ab
differs "a terminal's erasures work" 'ab\033[1Kc\033[Lk' ab "  c"
printf '\n' >/dev/lcd
differs "the cursor stops after the last cell" '\033[Lx20;\033[LlX' "" "               X"
differs "the backlight escapes switch the tube" 'a\033[L-' a "(dark)"
differs "text is UTF-8" 'ü' '??' '?'

use_display vfd0
printf '\033[LIab' >/dev/lcd
settle
check "differs: the cursor blinks after ESC[LI" wait_until 700 glass_is ab_

DEVICE=$(basename "$(readlink -f "$SYS/device")")
exec 3>/dev/lcd
echo "$DEVICE" >/sys/bus/platform/drivers/vfd-gpio/unbind
check "/dev/lcd outlives its display" sh -c 'printf "\f\033[LI\033[LL\033[Ld\033[LD\033[Lb\033[LG000;x" >&3'
check_not "linedisp goes with it" test -e "$LINEDISP"
echo "$DEVICE" >/sys/bus/platform/drivers/vfd-gpio/bind
echo >"$LINEDISP/message"
usleep 50000
printf '\f\033[LcBACK' >&3
check_glass "and serves it again" BACK
exec 3>&-
