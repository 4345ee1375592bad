#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Build the arm64 test kernel (KASAN, UBSAN, lockdep, kmemleak, KUnit) once for
# each version of its configuration, and print its folder. That holds "vmlinuz",
# "build" for use as KDIR, and "source".
set -eu
# shellcheck source=scripts/lib.sh
. "$(dirname "$0")/lib.sh"
# shellcheck source=scripts/kconfig.sh
. "$TOP/scripts/kconfig.sh"

set -- "$TOP/scripts/config/guest.config" "$TOP/scripts/config/debug.config"
unsanitized=$TOP/scripts/config/unsanitized.list
# With arm64's ftrace.h, each switch of interrupts unwinds the stack for an unused tracepoint.
no_unwinding='CFLAGS_trace_preemptirq.o=-D__ASM_FTRACE_H -Wno-frame-address'
dir=$CACHE/debug-$(echo "$no_unwinding" | config_hash "$@" "$unsanitized" -)

build() {
	# Kbuild expands these for each object. Unlike arguments, they yield to its own exceptions.
	exempt="\$(if \$(filter $(settings "$unsanitized" | xargs),\$(obj)/\$(target-stem).o),n)"
	export KASAN_SANITIZE="$exempt" UBSAN_SANITIZE="$exempt"
	configure "$@" && kmake "$no_unwinding" Image modules &&
		ln -f "$dir/build/arch/arm64/boot/Image" "$dir/vmlinuz"
}

set_up() {
	[ ! -e "$dir/vmlinuz" ] || return 0
	use_source 6.12 arm64
	step "Building the test kernel (once, 8 minutes of CPU time)" \
		"free 3 GB under $CACHE, or remove $dir, and run again" build "$@"
}

locked "$dir" set_up "$@"
echo "$dir"
