# SPDX-License-Identifier: GPL-2.0
# Print a report's values as a byte log's "# expect:" line would give them. The
# variable "expected" is that line, and says which keys are wanted.

{
	key = $1
	sub(/^[^ ]* ?/, "")
	report[key] = $0
}

# A picture is {its columns}, and a code outside ASCII is <xx>. A bar ends each row.
function cells(    count, codes, pictures, i, at, shown, text) {
	count = split(report["cells"], codes, " ")
	split(report["cgram"], pictures, " ")
	at = 2
	for (i = 1; i <= count; i++) {
		shown = substr(report["text"], at++, 1)
		if (shown == "?" && codes[i] ~ /^0[0-7]/)
			shown = "{" pictures[codes[i] + 1] "}"
		else if (shown == "?" && codes[i] != (report["rom"] == "ml9289" ? "4f" : "3f"))
			shown = "<" codes[i] ">"
		if (substr(report["points"], i, 1) != "-")
			shown = shown substr(report["text"], at++, 1)
		if (i % (count / report["rows"]) == 0)
			shown = shown substr(report["text"], at++, 1)
		text = text shown
	}
	return "|" text
}

END {
	count = split(expected, items, "; ")
	for (i = 1; i <= count; i++) {
		key = items[i]
		sub(/=.*/, "", key)
		printf "%s%s=%s", (i > 1 ? "; " : ""), key, key == "text" ? cells() : report[key]
	}
}
