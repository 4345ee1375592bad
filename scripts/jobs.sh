#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Usage: jobs.sh [--group test|test-all | SUITE[@KERNEL]...]
# Print "SCRIPT [KERNEL]" for each run of those suites, of all, or of one group. The group
# "test" is what "make test" runs, and "test-all" is what "make test-all" adds to it.
set -eu
# shellcheck source=scripts/lib.sh
. "$(dirname "$0")/lib.sh"
cd "$TOP"

all_suites() {
	for script in tests/host/*.sh tests/guest/*.sh; do
		name=${script##*/}
		[ ! -e "$script" ] || echo "${name%.sh}"
	done | awk '!seen[$0]++'
}

# jobs_of SUITE[@KERNEL]
jobs_of() {
	name=${1%@*}
	host=tests/host/$name.sh guest=tests/guest/$name.sh
	[ -e "$host" ] || [ -e "$guest" ] ||
		die "no suite '$name'; there are: $(all_suites | paste -sd' ')"
	case $1 in
	*@*) kernels=${1#*@} ;;
	*)
		[ ! -e "$host" ] || echo "$host"
		[ -e "$guest" ] || return 0
		kernels=$(header "$guest" kernel)
		;;
	esac
	for kernel in ${kernels:-debug}; do
		echo "$guest $kernel"
	done
}

# main_kernel SCRIPT: the first of a guest suite's kernels that "make test" has.
main_kernel() {
	kernels=$(header "$1" kernel)
	for kernel in ${kernels:-debug}; do
		case $kernel in debug | 6.12-arm64) echo "$kernel" && return ;; esac
	done
}

# group_of SCRIPT KERNEL: the kernel is empty for a host suite.
group_of() {
	named=$(header "$1" group)
	case $named in
	'' | test | test-all) ;;
	*) die "$1 names the group '$named': choose test or test-all" ;;
	esac
	if [ -z "$2" ]; then
		echo "${named:-test-all}"
	elif [ "$2" = "$(main_kernel "$1")" ]; then
		echo "${named:-test}"
	else
		echo test-all
	fi
}

wanted=
if [ "${1:-}" = --group ]; then
	case $#:${2:-} in
	2:test | 2:test-all) wanted=$2 ;;
	*) die "--group takes test or test-all, and no suites" ;;
	esac
	shift 2
fi
# shellcheck disable=SC2046 # a list of names
[ $# -gt 0 ] || set -- $(all_suites)
jobs=$(for suite; do jobs_of "$suite"; done)

echo "$jobs" | while read -r script kernel; do
	group=$(group_of "$script" "$kernel")
	[ "$group" != "${wanted:-$group}" ] || echo "$script${kernel:+ $kernel}"
done
