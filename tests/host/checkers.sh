# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# The debug kernel's checkers fail a suite that plants faults for them, also where the
# fault is only seen in the kernel's own code.
# shellcheck source=tests/lib/host.sh
. tests/lib/host.sh

scripts/boot.sh tests/host/checkers/plant.sh >/dev/null || exit
failures=$(judge "$BUILD/guest/plant@debug/console" | grep -v '^ok')

# finds WHAT PATTERN
finds() {
	check_match "$1" "*$2*" "$failures"
}

finds "lockdep finds two orders of locking" 'possible circular locking dependency'
finds "a sleep without preemption is found" 'sleeping function called from invalid context'
finds "UBSAN finds an index past the end" 'UBSAN: array-index-out-of-bounds'
finds "KASAN finds a write to freed memory" 'use-after-free in freed_field'
finds "a freed string" 'use-after-free in strlen'
finds "a freed mutex" 'use-after-free in __mutex_lock'
finds "a freed work item" 'use-after-free in try_to_grab_pending'
finds "a freed wait queue" 'use-after-free in __wake_up_common'
finds "and a freed completion" 'use-after-free in complete'
finds "a timer that is freed while it runs is found" 'ODEBUG: free active'
finds "kmemleak finds a leak" 'unreferenced object*test_planted'
