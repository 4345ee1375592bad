# SPDX-License-Identifier: GPL-2.0
# Cut QEMU's trace of the BCM2835's registers at the marks that the guest prints. For each
# "# glass" line, write the trace since the last "# watch" to FOLDER/N, and print N and the
# rest of that line. A slice starts with the writes that recreate the state of the pins.

function hex(text,    i, value) {
	for (i = 3; i <= length(text); i++)
		value = 16 * value + index("0123456789abcdef", substr(text, i, 1)) - 1
	return value
}

function start(    pin, address) {
	count = 0
	for (pin = 0; pin < 28; pin++)
		if (high[pin])
			line[++count] = sprintf("addr 0x3f20001c value 0x%x", 2 ^ pin)
	if ("0x3f204000" in last)
		line[++count] = last["0x3f204000"]
	for (address in last)
		if (address != "0x3f204000")
			line[++count] = last[address]
}

function finish(words,    file, i) {
	file = folder "/" ++slices
	for (i = 1; i <= count; i++)
		print line[i] >file
	close(file)
	print slices "|" words
}

{
	for (i = 1; i < NF; i++)
		word[$i] = $(i + 1)
	address = word["addr"]
}

address == "0x3f201000" {
	if (word["value"] != "0xa") {
		if (word["value"] != "0xd")
			console = console sprintf("%c", hex(word["value"]))
		next
	}
	if (console == "# watch")
		start()
	else if (console ~ /^# glass /)
		finish(substr(console, 9))
	console = ""
}

address !~ /^0x3f20[04]0/ { next }
{ line[++count] = $0 }
address ~ /^0x3f20(000[048]|400[08])$/ { last[address] = $0 }

address == "0x3f20001c" || address == "0x3f200028" {
	value = hex(word["value"])
	for (pin = 0; pin < 28; pin++)
		if (int(value / 2 ^ pin) % 2)
			high[pin] = address == "0x3f20001c"
}
