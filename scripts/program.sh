#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Usage: program.sh ARCH NAME
# Build a static program for a guest, and print its path. Its source is tools/NAME/,
# with a Makefile that takes O=, or tests/NAME/, or tests/bin/NAME.c. With 32 after
# the name, it is built for 32-bit ARM.
set -eu
# shellcheck source=scripts/lib.sh
. "$(dirname "$0")/lib.sh"

[ $# -eq 2 ] || die "usage: program.sh ARCH NAME"
arch=$1 name=${2%32}
[ "$name" = "$2" ] || arch=armhf
program=$BUILD/programs/$arch/$2

compile() {
	set --
	for file in "$TOP/tests/$name"/*.c "$TOP/tests/bin/$name.c"; do
		[ ! -e "$file" ] || set -- "$@" "$file"
	done
	[ $# -gt 0 ] || die "no source for the program '$name'"
	[ -e "$program" ] &&
		[ -z "$(find "$(dirname "$1")" "$TOP/include" "$TOP/tests/bin/report.h" \
			-name '*.[ch]' -newer "$program")" ] &&
		return
	"${CROSS}gcc" -static -s -O2 -Wall -Wextra -Werror -pthread -I"$TOP/include/uapi" \
		-o "$program" "$@" -lm
}

run_makefile() {
	cached env MAKEFLAGS= CCACHE_BASEDIR="$TOP" \
		make -s -C "$TOP/tools/$name" O="$program.d" CC="${CROSS}gcc" LDFLAGS=-static &&
		cp -u "$program.d/$name" "$program"
}

use_arch "$arch"
[ -e "$TOP/tools/$name/Makefile" ] && build=run_makefile || build=compile
locked "$program" "$build" >&2 || die "cannot build $name"
echo "$program"
