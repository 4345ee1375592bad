#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Usage: kernel-source.sh [SERIES]
# Unpack Debian's Linux source once, and print its folder. SERIES is 6.12 unless
# given. APT_SUITE names the Debian suite that has a later one.
set -eu
# shellcheck source=scripts/lib.sh
. "$(dirname "$0")/lib.sh"
# shellcheck source=scripts/apt.sh
. "$TOP/scripts/apt.sh"

series=${1:-6.12}
name=linux-source-$series
dir=$CACHE/$name

fetch() {
	arch=$(dpkg --print-architecture)
	rm -rf "$dir.tmp" && own_suite_or "$(suite_of "$series")" "$arch" "$name" &&
		apt_unpack "$arch" "$dir.tmp" "$name" &&
		tar -C "$dir.tmp" -I 'xz -T0' -xf "$dir.tmp/usr/src/$name.tar.xz" &&
		mv "$dir.tmp/$name" "$dir" && rm -rf "$dir.tmp"
}

set_up() {
	[ ! -d "$dir" ] || return 0
	need xz-utils
	step "Fetching $name" "check the network, and that $CACHE has 2 GB free" fetch
}

locked "$dir" set_up
echo "$dir"
