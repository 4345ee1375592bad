#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Usage: total.sh [--group GROUP | SUITE[@KERNEL]...]
# Count the results that those suites, or all, have left. One that left none has failed.
set -eu
# shellcheck source=scripts/lib.sh
. "$(dirname "$0")/lib.sh"

jobs=$("$TOP/scripts/jobs.sh" "$@")
echo "$jobs" | while read -r script kernel; do
	job=$(job_name "$script" "$kernel")
	cat "$BUILD/test/$job.results" 2>/dev/null && continue
	say "FAIL $job did not run"
	echo "not ok - the suite did not run"
done | awk -f "$TOP/scripts/count.awk"
