# SPDX-License-Identifier: GPL-2.0
# Usage: awk -v folder=FOLDER -v filters="pi4 pi400" -f config-txt.awk
# Read a Raspberry Pi's config.txt and what it includes, as the firmware of a board that
# those model filters match does. Print "KIND<tab>FILE:LINE<tab>VALUE", where KIND is:
#   saved  a display in the block of vfd-setup, with its dtparam= lines joined on
#   hand   any other display
#   gpio   a pin that a gpio= line drives or gives to a function
# "ours" is a regular expression for the names of our parameters.

function end_overlay() {
	if (display != "")
		print kind "\t" place "\t" display
	display = ""
}

# A filter that is not about the model, such as a serial number, is taken to match.
function apply_filter(name) {
	if (name == "all")
		is_none = is_other_model = 0
	else if (name == "none")
		is_none = 1
	else if (name ~ /^(pi|cm)[0-9]/)
		is_other_model = !index(" " filters " ", " " name " ")
}

# A parameter that our overlay lacks goes to the board's own tree.
function add_parameters(text,    words, count, i, name) {
	count = split(text, words, ",")
	for (i = 1; i <= count; i++) {
		name = words[i]
		sub(/=.*/, "", name)
		if (name ~ "^(" ours ")$")
			display = display "," words[i]
	}
}

# As in "gpio=22-27,4=op,dh". A line that only sets a pull resistor takes no pin.
function print_gpios(text, where,    halves, ranges, ends, count, i, pin) {
	split(text, halves, "=")
	if (halves[2] !~ /op|a[0-9]/)
		return
	count = split(halves[1], ranges, ",")
	for (i = 1; i <= count; i++) {
		if (split(ranges[i], ends, "-") == 1)
			ends[2] = ends[1]
		for (pin = ends[1] + 0; pin <= ends[2] + 0 && pin < 64; pin++)
			print "gpio\t" where "\t" pin
	}
}

function read_file(file,    line, number, value) {
	if (file in is_open)
		return
	is_open[file]
	while ((getline line <file) > 0) {
		number++
		gsub(/^[ \t]+|[ \t\r]+$/, "", line)
		value = substr(line, index(line, "=") + 1)
		if (line ~ /^# vfd-setup: (begin|end)/) {
			end_overlay()
			in_block = line ~ /: begin/
		} else if (line ~ /^\[.*\]/) {
			apply_filter(tolower(substr(line, 2, index(line, "]") - 2)))
		} else if (!in_block && (is_none || is_other_model)) {
			continue
		} else if (line ~ /^include[ \t]/) {
			sub(/^include[ \t]+/, "", line)
			read_file(folder "/" line)
		} else if (line ~ /^(dtoverlay|device_tree_overlay)=/) {
			end_overlay()
			if (value ~ /^vfd-(spi|gpio)([,:]|$)/) {
				sub(/^vfd-spi:/, "vfd-spi,", value)
				sub(/^vfd-gpio:/, "vfd-gpio,", value)
				display = value
				kind = in_block ? "saved" : "hand"
				place = file ":" number
			}
		} else if (line ~ /^(dtparam|device_tree_param)=/ && display != "") {
			add_parameters(value)
		} else if (line ~ /^gpio=/) {
			print_gpios(value, file ":" number)
		}
	}
	close(file)
	delete is_open[file]
}

BEGIN {
	read_file(folder "/config.txt")
	end_overlay()
}
