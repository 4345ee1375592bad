# SPDX-License-Identifier: GPL-2.0
# Merge gcov's listings into one table for the driver. A line counts once, whether it
# ran in the driver's module or in KUnit's copy. "missed" is the file for the others.

BEGIN { FS = ":" }

$3 == "Source" && $2 == 0 {
	file = $4
	while (sub(/\/[^\/]+\/\.\.\//, "/", file))
		;
	if (!sub(/.*\/drivers\/auxdisplay\/vfd\//, "", file))
		file = ""
}

file != "" && $2 > 0 && $1 ~ /^ *([0-9]+\*?|#####)$/ {
	line = file ":" ($2 + 0)
	if (!(line in ran)) {
		lines[file]++
		text[line] = substr($0, length($1 $2) + 3)
	}
	ran[line] += $1 !~ /#/
}

function row(name, hit, all) {
	return sprintf("%-24s %5d of %5d  %5.1f%%", name, hit, all, 100 * hit / all)
}

END {
	list = "sort -t: -k1,1 -k2,2n >'" missed "'"
	printf "" | list
	for (line in ran) {
		split(line, part)
		if (ran[line])
			covered[part[1]]++
		else
			print line ":" text[line] | list
	}
	close(list)

	for (file in lines) {
		print row(file, covered[file], lines[file]) | "sort"
		total_covered += covered[file]
		total += lines[file]
	}
	close("sort")
	if (!total) {
		print "error: no suite gave any counts"
		exit 1
	}
	print row("total", total_covered, total)
}
