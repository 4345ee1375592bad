# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# A bus error is reported and retried, without the help of a refresh.
#
# kernel: 6.12-arm64 debug
# board: 16-bt-131ink:spi 16l102da4:spi us16my02aa:spi:supplies
# board: 8-md-06inkm:spi hcs-12ss59t:spi pt6314:spi cu-u:spi
# args: kmemleak=on
# programs: glitch
# shellcheck source=tests/lib/faults.sh
. /lib/tests/faults.sh

expect_log 'update failed|SPI transfer failed|failed to transfer one message|noqueue transfer failed'
expect_log 'callbacks suppressed'

is_between() {
	[ "$1" -le "$3" ] && [ "$3" -le "$2" ]
}

outage() {
	local before
	echo OLD >"$DEV"
	settle
	clear_counts
	control fail all
	check "write() does not wait for a broken bus" put "$DEV" NEW
	check_errno "fsync() reports it" EIO settle
	sleep 10
	check_errno "for as long as it lasts" EIO settle
	tube spi_failures
	check "the retries back off ($VALUE in 10 s)" is_between 15 30 "$VALUE"
	check_eq "the driver logs it once" 1 "$(log_count "$VFD: update failed")"

	before=$VALUE
	for _ in 1 2 3 4 5 6 7 8 9 10; do put "$DEV" NEW; done
	tube spi_failures
	check "writes do not hurry them" is_between 0 1 $((VALUE - before))

	control fail 0
	check "the text is back within a second of the bus" wait_until 900 glass_is NEW
	check "and fsync() succeeds" settle
}

resend() {
	local state
	fill_display
	state=$(tube_state)
	clear_counts
	control scramble 7
	control fail 1 3
	put "$SYS/brightness" 4
	settle 2>&-
	put "$SYS/brightness" 3
	usleep 100000
	check_eq "a retry sends the whole state" "$state" "$(tube_state)"
	if [ "$PART" = us16my02aa ]; then
		check_tube "after a reset, which ends the broken byte" 1 resets
	else
		check_tube "without a reset" 0 resets
	fi
}

glitches() {
	check "glitches run" glitch
}

each_display no_refresh
each_display outage
each_display resend

dmesg -c >/dev/null
each_display glitches
# The kernel lets ten through in five seconds, and these take a little longer.
check "49 glitches in a row log at most 20 errors" is_between 1 20 "$(log_count 'update failed')"

unbind_while_broken() {
	find_driver
	control fail all 3
	put "$DEV" LAST
	unbind
	check "unbinding darkens the tube though the bus is broken" glass_is "(dark)"
}
each_display unbind_while_broken
