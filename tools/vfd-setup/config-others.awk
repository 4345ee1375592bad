# SPDX-License-Identifier: GPL-2.0
# Read our block of config.txt, and print what someone else has put into it.
# "ours" is a regular expression for the names of our parameters.

{
	line = $0
	gsub(/^[ \t]+|[ \t\r]+$/, "", line)
	value = substr(line, index(line, "=") + 1)
}

# An [all] that ends someone else's filter is theirs.
line == "[all]" && !has_filter { next }
line ~ /^(\[|include[ \t])/ { has_filter = 1 }

line ~ /^(dtoverlay|device_tree_overlay)=/ {
	in_other_overlay = value !~ /^vfd-(spi|gpio)([,:]|$)/
	if (!in_other_overlay)
		next
}

# Other overlays have a "speed" too, and one line can also hold parameters for the board.
line ~ /^(dtparam|device_tree_param)=/ && !in_other_overlay {
	count = split(value, words, ",")
	rest = ""
	for (i = 1; i <= count; i++)
		if (words[i] !~ "^(" ours ")(=|$)")
			rest = rest "," words[i]
	if (rest == "")
		next
	if (rest != "," value)
		$0 = "dtparam=" substr(rest, 2)
}

{ print }
