#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Build the arm64 test kernel (KASAN, UBSAN, lockdep, kmemleak, KUnit) once for
# each version of scripts/config/, and print its folder. That holds "vmlinuz",
# "build" for use as KDIR, and "source".
set -eu
# shellcheck source=scripts/lib.sh
. "$(dirname "$0")/lib.sh"

configs="$TOP/scripts/config/guest.config $TOP/scripts/config/debug.config"
# shellcheck disable=SC2086 # a list of files
dir=$CACHE/debug-$(grep -h '^CONFIG' $configs | sha256sum | cut -c1-12)

kmake() {
	make -C "$dir/source" O="$dir/build" ARCH=arm64 \
		CROSS_COMPILE=aarch64-linux-gnu- -j"$JOBS" "$@"
}

# Kconfig drops an option whose dependencies are unmet, without a word.
check_config() {
	# shellcheck disable=SC2086
	! grep -h '^CONFIG.*[^n]$' $configs | grep -vxFf "$dir/build/.config"
}

build() {
	# shellcheck disable=SC2086
	kmake tinyconfig && cat $configs >>"$dir/build/.config" &&
		kmake olddefconfig && check_config && kmake Image modules &&
		cp "$dir/build/arch/arm64/boot/Image" "$dir/vmlinuz"
}

if [ ! -e "$dir/vmlinuz" ]; then
	need make gcc libc6-dev gcc-aarch64-linux-gnu bc bison flex libssl-dev libelf-dev
	source=$("$TOP/scripts/kernel-source.sh")
	mkdir -p "$dir/build"
	ln -sfn "$source" "$dir/source"
	step "Building the test kernel (once, 5 to 10 minutes on two cores)" \
		"free 3 GB under $CACHE, or remove $dir, and run again" build
fi
echo "$dir"
