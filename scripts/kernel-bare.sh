#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Usage: kernel-bare.sh SERIES ARCH
# Prepare, once, a kernel with every optional feature off, and print its folder.
# Modules can be compiled against its "build"; there is nothing to boot.
set -eu
# shellcheck source=scripts/lib.sh
. "$(dirname "$0")/lib.sh"
# shellcheck source=scripts/kconfig.sh
. "$TOP/scripts/kconfig.sh"

series=$1 arch=$2
config=$TOP/scripts/config/bare.config
dir=$CACHE/bare-$series-$arch-$(config_hash "$config")

prepare() {
	# On x86, tinyconfig means 32 bits.
	{ cat "$config" && [ "$arch" != amd64 ] || echo CONFIG_64BIT=y; } >"$dir/options" &&
		configure "$dir/options" && kmake modules_prepare && touch "$dir/ready"
}

set_up() {
	[ ! -e "$dir/ready" ] || return 0
	use_source "$series" "$arch"
	step "Preparing a bare Linux $series for $arch" "remove $dir, and run again" prepare
}

locked "$dir" set_up
echo "$dir"
