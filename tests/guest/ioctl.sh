# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# The ioctls, from a 64-bit and a 32-bit program.
#
# kernel: 6.12-arm64 debug
# board: 16-bd-08gink:spi 16l102da4:gpio 16-bt-131ink:spi 13-st-84gink:gpio us16my02aa:spi
# programs: ioctls ioctls32 text-cells text-cells32

# shellcheck source=tests/lib/clients.sh
. /lib/tests/clients.sh

requests() {
	local program
	for program in ioctls ioctls32; do
		check "$program runs to its end" \
			env CHECK_PREFIX="$PART: $program: " $program "$DEV" "$TUBE" "$SYS"
	done
}

each_display requests

# The suite vfdctl-text compares the answers of VFD_IOC_MEASURE with the glass.
use_display 'us16*'
echo KEPT >"$DEV"
check_eq "cells" 7 "$(printf Straße | text-cells "$DEV")"
check_eq "from 32 bits" 7 "$(printf Straße | text-cells32 "$DEV")"
check_eq "no text" 0 "$(text-cells "$DEV" 0)"
check_eq "a text that would scroll" 17 "$(repeat 4096 x | text-cells "$DEV")"
check_eq "blanks at the end always fit" 16 "$(printf %-40s x | text-cells "$DEV")"
check_errno "a bad address" EFAULT text-cells "$DEV" 1
check_errno "too many bytes" EMSGSIZE text-cells "$DEV" 4097
repeat 2049 "$(printf '\374')" >latin
check_errno "too many as UTF-8" EMSGSIZE text-cells "$DEV" <latin
check_glass "measure changes nothing" "KEPT"
