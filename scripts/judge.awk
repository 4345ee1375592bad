# SPDX-License-Identifier: GPL-2.0
# Turn a suite's log into its results: one "ok" or "not ok" line for each check,
# KUnit case and unannounced kernel warning, with "#" lines of detail.
# Variables: status is the suite's exit status, and guest is 1 for a guest suite.

function failure(text) {
	print "not ok - " text
	failed++
}

# What every run logs.
BEGIN { expected[announced++] = "taints kernel|tainting kernel|^reboot: " }

/^# expect: / { expected[announced++] = substr($0, 11) }
/^# started$/ { started = 1 }
/^# finished$/ { finished = 1 }
/^ok / { print; passed++; detail = 0 }
/^not ok / { print; failed++; detail = 1 }
/^#   / && detail { print }

# A kernel message, which may have cut into a line of the suite's.
guest && match($0, /<[0-9]+>\[ *[0-9.]+\] /) {
	level = substr($0, RSTART + 1) % 8
	text = substr($0, RSTART + RLENGTH)
	if (text ~ /^(WARNING|BUG|UBSAN|Oops|Internal error|Kernel panic|Unable to handle|ODEBUG)/ ||
	    text ~ /^(Call [Tt]race|INFO: |rcu: INFO: |kmemleak: [0-9]+ new)/)
		failure("kernel splat: " text)
	else if (text ~ /^ *(not )?ok [0-9]+ /)
		kunit(text)
	else if (started && level <= 4)
		warnings[warned++] = text
}

# KTAP indents a case by four blanks. A parameter's failure also fails its case.
function kunit(line) {
	if (line ~ /^ *not ok/)
		failure("KUnit: " line)
	else if (line ~ /^    ok/ && line !~ /# SKIP/) {
		sub(/^ *ok [0-9]+ (- )?/, "", line)
		print "ok - KUnit: " line
		passed++
	}
}

function is_expected(text,    i) {
	for (i = 0; i < announced; i++)
		if (text ~ expected[i])
			return 1
	return 0
}

END {
	for (w = 0; w < warned; w++)
		if (!is_expected(warnings[w]) && !unexpected++)
			failure("kernel warning: " warnings[w])
		else if (!is_expected(warnings[w]) && unexpected < 20)
			print "#   " warnings[w]
	if (status != 0)
		failure("the suite exited with status " status)
	else if (guest && !finished)
		failure("the suite did not reach its end")
	else if (!passed && !failed)
		failure("the suite checked nothing")
}
