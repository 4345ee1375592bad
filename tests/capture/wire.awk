# SPDX-License-Identifier: GPL-2.0
# Turn a byte log into the VCD that a careful host would make of it. A line of hex is
# one command, and "# reset (low for N us)" is a reset pulse.
#
# kind is low-first, high-first (both with select, in SPI mode 3) or two-wire (mode 1).
# With mode=0, the clock rests low. With pulses=N, N more clock pulses end each command.
# These times, in ns, suit every tube of that kind unless they are given:
#   half  each half of the clock     gap   between bytes, beyond half a clock
#   hold  around select              wait  after a reset, or the instruction that clears rows

function set(pin, level) {
	if (levels[pin] == level "")
		return
	levels[pin] = level ""
	if (now != printed)
		printf "#%.0f\n", now
	printed = now
	print level pin
}

function pulse(bit) {
	set("k", !idle)
	set("d", bit)
	now += half
	set("k", idle)
	now += half
}

function send(hex,    byte, i) {
	byte = 16 * index(DIGITS, substr(hex, 1, 1)) + index(DIGITS, substr(hex, 2, 1))
	for (i = 0; i < 8; i++)
		pulse(int(byte / 2 ^ (kind == "low-first" ? i : 7 - i)) % 2)
	set("k", rest)
	now += gap
}

NR == 1 {
	DIGITS = "123456789abcdef"
	idle = kind != "two-wire"
	rest = mode == "0" ? 0 : idle
	if (half == "") half = 2000
	if (gap == "") gap = idle ? 10000 : 120000
	if (hold == "") hold = 20000
	if (wait == "") wait = 3000000
	print "$comment Acquisition with 4/4 channels at 1 GHz $end"
	print "$timescale 1 ns $end"
	print "$var wire 1 k clk $end"
	print "$var wire 1 d data $end"
	print "$var wire 1 s cs $end"
	print "$var wire 1 r reset $end"
	print "$enddefinitions $end"
	now = 0
	printed = -1
	set("k", rest)
	set("d", 0)
	set("s", 1)
	set("r", 1)
	now = 100000
}

/^# reset/ {
	set("r", 0)
	now += 1000 * ($5 == "" ? 2000 : $5)
	set("r", 1)
	now += wait
}

/^[0-9a-f][0-9a-f]/ {
	set("s", 0)
	now += hold
	for (field = 1; field <= NF; field++)
		send($field)
	for (field = 0; field < pulses; field++)
		pulse(0)
	now += hold
	set("s", 1)
	now += $0 == "f8 01" ? wait : hold
}

END {
	printf "#%.0f\n", now + 100000
}
