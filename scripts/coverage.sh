#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Usage: coverage.sh [SUITE...]
# Run those guest suites, or all that test the driver, on the debug kernel with counting modules.
# Print the driver's line coverage, and list the lines that never ran.
set -eu
# shellcheck source=scripts/lib.sh
. "$(dirname "$0")/lib.sh"
cd "$TOP"

export VFD_KIND=gcov
dir=$BUILD/coverage

driver_suites() {
	# These name only a stock kernel, because it is faster.
	echo models rows inputs scrolling properties refresh devlcd
	for script in tests/guest/*.sh; do
		case $(header "$script" kernel) in
		"" | *debug*) basename "$script" .sh ;;
		esac
	done
}

# annotate SUITE: print gcov's listing of every source file.
annotate() {
	mkdir -p "$dir/$1"
	tar -C "$dir/$1" -xf "$BUILD/guest/$1@debug/out/gcov.tar"
	find "$dir/$1" -name '*.gcda' | while read -r counts; do
		object=${counts#"$dir/$1"}
		ln -s "${object%.gcda}.gcno" "${counts%.gcda}.gcno"
		(cd "$kdir" && "${CROSS}gcov" --stdout "$counts" 2>>"$dir/gcov.log")
	done
}

# shellcheck disable=SC2046 # a list of names
[ $# -gt 0 ] || set -- $(driver_suites)
use_arch arm64
kdir=$(scripts/kernel.sh debug)/build
status=0
# shellcheck disable=SC2046 # a list of names
scripts/test.sh $(printf '%s@debug ' "$@") || status=$?

rm -rf "$dir"
mkdir -p "$dir"
for suite; do
	[ ! -e "$BUILD/guest/$suite@debug/out/gcov.tar" ] || annotate "$suite"
done | LC_ALL=C awk -v missed="$dir/missed.txt" -f scripts/coverage.awk
echo "The lines that never ran are in $dir/missed.txt"
exit $status
