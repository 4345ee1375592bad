# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# Inside the sandbox: what the tests of vfd-check share.
# shellcheck source=tests/lib/check.sh
. /run/tests/lib/check.sh
VFD_CHECK=/run/work/vfd-check/vfd-check.sh
# shellcheck disable=SC2034 # for the tests
TREE=/sys/firmware/devicetree/base

rm -rf /usr/lib/vfd /etc/flash-kernel

# use_kernel RELEASE MACHINE BITS: the running kernel, and the system's word size.
use_kernel() {
	# shellcheck disable=SC2016 # for that script
	printf '#!/bin/sh\n[ "$1" = -r ] && echo %s || echo %s\n' "$1" "$2" >/usr/local/bin/uname
	printf '#!/bin/sh\necho %s\n' "$3" >/usr/local/bin/getconf
	chmod +x /usr/local/bin/uname /usr/local/bin/getconf
}

# says NAME PATTERN [OPTION]: vfd-check fails with one problem, which matches.
says() {
	said=$($VFD_CHECK ${3:+"$3"} 2>&1) && said="(it succeeded) $said"
	check_match "$1" "1 *problem: $2*" "$(echo "$said" | grep -c '^problem\|^(it') $said"
}

is_content() {
	check_match "$1" "found: *The software is in order*" "$($VFD_CHECK 2>&1)"
}
