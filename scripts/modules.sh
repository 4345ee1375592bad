#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Usage: modules.sh KERNEL [KIND]
# Build this tree's modules for a kernel, in a copy under build/, and print that
# folder. KIND, or VFD_KIND, is one of:
#   test    the test modules too; a W=1 warning is an error (the default)
#   strict  only the driver and the simulator; a W=1 warning is an error
#   plain   what a user builds
#   gcov    as test, counting the lines that run
set -eu
# shellcheck source=scripts/lib.sh
. "$(dirname "$0")/lib.sh"

kernel=${1:?usage: modules.sh KERNEL [KIND]}
kind=${2:-${VFD_KIND:-test}}
dir=$BUILD/modules/$kernel-$kind

case $kind in
test) set -- W=1 KCFLAGS=-Werror VFD_TESTS=1 ;;
strict) set -- W=1 KCFLAGS=-Werror ;;
plain) set -- ;;
gcov) set -- GCOV_PROFILE=y VFD_TESTS=1 ;;
*) die "unknown kind of build '$kind'" ;;
esac

build() {
	changed=$(copy_sources "$dir")
	[ -n "$changed" ] || [ "$(cat "$dir/.built" 2>/dev/null)" != "$stamp" ] || return 0
	rm -f "$dir/.built"
	step "Building the modules for $kernel ($kind)" "correct the error above" \
		kbuild "$kdir" M="$dir" "$@" modules
	echo "$stamp" >"$dir/.built"
}

use_arch "$(kernel_arch "$kernel")"
# W=1 runs kernel-doc.
[ "$kind" = plain ] || need perl
kdir=$("$TOP/scripts/kernel.sh" "$kernel")/build
# A kernel that was only prepared does not list its symbols.
[ -e "$kdir/Module.symvers" ] || set -- "$@" KBUILD_MODPOST_WARN=1
stamp="$(realpath "$kdir") $*"
locked "$dir" build "$@"
echo "$dir"
