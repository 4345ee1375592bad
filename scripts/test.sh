#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Usage: test.sh [--group GROUP | SUITE[@KERNEL]...]
# Run those suites or all of them, one for each core at a time, and count.
set -eu
# shellcheck source=scripts/lib.sh
. "$(dirname "$0")/lib.sh"
cd "$TOP"

# Sort jobs by the CPU time of their last run, so that no core idles at the end.
longest_first() {
	while read -r script kernel; do
		cost=$(cat "$CACHE/times/$(job_name "$script" "$kernel")" 2>/dev/null) || cost=9999
		echo "$cost $script${kernel:+ $kernel}"
	done | sort -s -k1,1nr | cut -d' ' -f2-
}

jobs=$(scripts/jobs.sh "$@")
echo "$jobs" | while read -r script kernel; do
	rm -f "$BUILD/test/$(job_name "$script" "$kernel").results"
done

# Set up first what the guests share, with every core and with visible progress. If a
# kernel cannot be had, the suites for the others still run.
for kernel in $(echo "$jobs" | awk '$2 && !seen[$2]++ { print $2 }'); do
	scripts/modules.sh "$kernel" >/dev/null ||
		jobs=$(echo "$jobs" | awk -v lost="$kernel" '$2 != lost')
done

[ -z "$jobs" ] || echo "$jobs" | longest_first | xargs -L 1 -P "$JOBS" scripts/suite.sh || true
exec scripts/total.sh "$@"
