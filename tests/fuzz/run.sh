#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# run.sh NAME [ARGUMENT...]: build tests/fuzz/fuzz-NAME.c and run it with libFuzzer's
# arguments: options, and a corpus folder or the file of a finding. With
# --seeded COUNT instead, feed it that many inputs that are the same in every build.
set -eu
VFD_TOP=$(cd "$(dirname "$0")/../.." && pwd)
# shellcheck source=scripts/lib.sh
. "$VFD_TOP/scripts/lib.sh"

name=${1:-}
[ -f "$TOP/tests/fuzz/fuzz-$name.c" ] ||
	die "no fuzzer '$name'; there are decode, icons, release, slowest, split, terminal and writer"
shift

[ "$name" != release ] || need git
need make clang libclang-rt-dev libc6-dev libvterm-dev
out=$BUILD/fuzz kind=fuzz sanitize=
case ${1:-}:$name in
--seeded:*) kind=seeded ;;
# The other fuzzers look for bad memory accesses. These two need their speed.
*:release | *:slowest) out=$BUILD/fuzz/quick sanitize=SANITIZE=-O2 ;;
esac
program=$out/$kind-$name
locked "$out" make -s -j "$JOBS" -C "$TOP" -f tests/fuzz/build.mk OUT="$out" ${sanitize:+"$sanitize"} \
	"$program"

# Older sanitizer runtimes crash at start under a kernel with much address randomisation.
if setarch -R true 2>/dev/null; then fixed="setarch -R"; else fixed=; fi
words=$TOP/tests/fuzz/words.dict
[ "${1:-}" != --seeded ] ||
	ASAN_OPTIONS=abort_on_error=1 UBSAN_OPTIONS=abort_on_error=1 \
		exec $fixed "$program" "$words" "$2" "$out/$name-seeded-finding"
exec $fixed "$program" -dict="$words" -max_len=256 -len_control=0 \
	-timeout=60 -print_funcs=0 -artifact_prefix="$BUILD/fuzz/$name-" "$@"
