#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Unpack Debian's Linux 6.12 source once, and print its folder.
set -eu
# shellcheck source=scripts/lib.sh
. "$(dirname "$0")/lib.sh"

name=linux-source-6.12

fetch() (
	rm -rf "$CACHE/$name.tmp" && mkdir "$CACHE/$name.tmp" && cd "$CACHE/$name.tmp" &&
		apt-get download "$name" && dpkg-deb -x ./*.deb . &&
		tar -xf "usr/src/$name.tar.xz" && mv "$name" "$CACHE/" &&
		rm -rf "$CACHE/$name.tmp"
)

if [ ! -d "$CACHE/$name" ]; then
	need xz-utils
	step "Fetching $name" "run apt-get update, and check the network" fetch
fi
echo "$CACHE/$name"
