# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# Input that is too large, badly placed or not allowed harms nothing. Debian's kernel
# does not preempt, so only there does a long write have to yield by itself.
#
# kernel: 6.12-arm64 debug
# board: 16-bt-131ink:spi 16l102da4:spi us16my02aa:spi
# args: kmemleak=on
# programs: flood misuse
# shellcheck source=tests/lib/faults.sh
. /lib/tests/faults.sh

use_display tube0
no_refresh
check "misuse runs" misuse
[ -e /sys/kernel/debug/kmemleak ] && size=128 || size=8192
check "flood runs" flood "$size"

# All 256 bytes, in lines of 16. To a controller, most of them are commands.
LINES=$(awk 'BEGIN { for (i = 0; i < 256; i++) printf "\\0%o%s", i, i % 16 == 15 ? " " : "" }')

text_is_only_text() {
	local bytes line='%s%n%p%99x'
	put "$SYS/brightness" 3
	settle
	clear_counts
	for bytes in $LINES; do
		printf '%b\n' "$bytes" >"$DEV"
		usleep 10000
	done
	check_tube "no byte of text breaks a rule" 0 violations
	check_eq "or changes a setting" "" "$(grep -v '^lit 3 ' "$TUBE/history")"
	put "$SYS/message" "$line"
	check_file "a format string is text in message" "$line" "$SYS/message"
	check_file "and in read()" "$line" "$DEV"
	check_errno "and no number" EINVAL put "$SYS/brightness" "$line"
}
each_display text_is_only_text
