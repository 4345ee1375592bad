#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Usage: kernel-prepared.sh bare|full SERIES ARCH
# Prepare, once, a kernel with every optional feature off or on, and print its folder.
# Modules can be compiled against its "build"; there is nothing to boot.
set -eu
# shellcheck source=scripts/lib.sh
. "$(dirname "$0")/lib.sh"
# shellcheck source=scripts/kconfig.sh
. "$TOP/scripts/kconfig.sh"

features=$1 series=$2 arch=$3
set -- "$TOP/scripts/config/bare.config"
[ "$features" = bare ] || set -- "$@" "$TOP/scripts/config/full.config"
dir=$CACHE/$features-$series-$arch-$(config_hash "$@")

prepare() {
	cat "$@" >"$dir/options"
	# On x86, tinyconfig means 32 bits.
	[ "$arch" != amd64 ] || echo CONFIG_64BIT=y >>"$dir/options"
	configure "$dir/options" && kmake modules_prepare && touch "$dir/ready"
}

set_up() {
	[ ! -e "$dir/ready" ] || return 0
	use_source "$series" "$arch"
	step "Preparing a $features Linux $series for $arch" "remove $dir, and run again" prepare "$@"
}

locked "$dir" set_up "$@"
echo "$dir"
