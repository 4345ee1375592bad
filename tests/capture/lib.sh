# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# For the suites that run vfd-glass on the host. Source it after tests/lib/host.sh.

need gcc libc6-dev make
# The search for leaks would take most of the time of each short run.
export ASAN_OPTIONS=detect_leaks=0
glass=$BUILD/vfd-glass-test/vfd-glass
check_quiet "vfd-glass builds with the sanitizers" locked "$glass" env MAKEFLAGS= \
	make -C tools/vfd-glass O="${glass%/*}" \
	CFLAGS="-g -Werror -fsanitize=address,undefined -fno-sanitize-recover=all"

# wire KIND [NAME=NANOSECONDS...]: turn a byte log on standard input into a capture.
wire() {
	wire_of=$1
	shift
	awk -f tests/capture/wire.awk kind="$wire_of" "$@" -
}

# wire_kind MODEL: print the KIND of its wire.
wire_kind() {
	case $1 in
	*us16my02aa | *16lf01) echo two-wire ;;
	*20t202da2ja | *pt6314 | *cu-u) echo high-first ;;
	*) echo low-first ;;
	esac
}
