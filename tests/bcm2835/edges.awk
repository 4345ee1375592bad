# SPDX-License-Identifier: GPL-2.0
# Turn QEMU's trace of writes to the BCM2835's registers into a VCD file of one display's pins.
# Variables: clk, data, cs and reset are GPIO numbers, or empty; core_hz is the core clock.
#
# The trace has no times. The bytes of one SPI transfer follow each other at the divider's
# rate with no gap, which is the worst that the controller can do. Every other wait is the
# driver's own, so it is taken to be long enough.

function hex(text,    i, value) {
	for (i = 3; i <= length(text); i++)
		value = 16 * value + index("0123456789abcdef", substr(text, i, 1)) - 1
	return value
}

function field(value, shift, size) {
	return int(value / 2 ^ shift) % size
}

# A pin is an output, or SPI0's clock or data, or else follows its pull resistor.
function level(pin) {
	if (function_of[pin] == OUTPUT)
		return latch[pin] + 0
	if (function_of[pin] == ALT0 && (pin in spi))
		return spi[pin]
	return pin + 0 <= 8
}

# Print the signals that have changed, and let some nanoseconds pass.
function hold(ns,    name, changes) {
	for (name in pin_of) {
		if (shown[name] != level(pin_of[name]) "") {
			shown[name] = level(pin_of[name]) ""
			changes = changes "\n" shown[name] name
		}
	}
	if (changes)
		printf "#%.0f%s\n", now, changes
	now += ns
}

# The controller always sends the high bit first.
function shift_out(byte,    bit) {
	for (bit = 7; bit >= 0; bit--) {
		spi[MOSI] = field(byte, bit, 2)
		spi[SCLK] = cpha ? !cpol : cpol
		hold(half_period)
		spi[SCLK] = !spi[SCLK]
		hold(half_period)
	}
	spi[SCLK] = cpol
}

function set_latches(mask, state,    pin) {
	for (pin = 0; pin < 32; pin++)
		if (field(mask, pin, 2))
			latch[pin] = state
}

function declare(name, pin) {
	if (pin == "")
		return
	pin_of[name] = pin
	print "$var wire 1", name, name, "$end"
}

BEGIN {
	OUTPUT = 1; ALT0 = 4; MOSI = 10; SCLK = 11
	# A prime: if the times had a common factor, vfd-glass would take it for a sample period.
	LONG = 10000019; SHORT = 2000
	spi[MOSI] = spi[SCLK] = 0
	print "$timescale 1 ns $end"
	declare("clk", clk); declare("data", data); declare("cs", cs); declare("reset", reset)
	print "$enddefinitions $end"
	hold(LONG)
}

{
	for (i = 1; i < NF; i++)
		word[$i] = $(i + 1)
	address = word["addr"]
	value = hex(word["value"])
}

# The console's data register.
address == "0x3f201000" {
	console = value == 10 ? "" : console sprintf("%c", value)
	if (console == "# the glass is ready")
		exit
}

address ~ /^0x3f20000[048]$/ {
	for (i = 0; i < 10; i++)
		function_of[10 * substr(address, 10) / 4 + i] = field(value, 3 * i, 8)
}
address == "0x3f20001c" { set_latches(value, 1) }
address == "0x3f200028" { set_latches(value, 0) }

address == "0x3f204000" {
	cpha = field(value, 2, 2)
	spi[SCLK] = cpol = field(value, 3, 2)
	active = field(value, 7, 2)
	if (active)
		next
}
address == "0x3f204008" { half_period = 1e9 * (value ? value : 65536) / core_hz / 2 }
address == "0x3f204004" {
	if (active)
		shift_out(value % 256)
	next
}

# A display with no select limits how long its clock may be high.
address ~ /^0x3f20[04]0/ { hold(cs == "" && level(clk) ? SHORT : LONG) }

END { printf "#%.0f\n", now }
