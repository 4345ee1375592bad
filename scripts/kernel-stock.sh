#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Usage: kernel-stock.sh SERIES ARCH
# Unpack Debian's stock kernel and its headers once, and print the folder. That
# holds "vmlinuz", "build" for use as KDIR, and the packages' files in "root".
set -eu
# shellcheck source=scripts/lib.sh
. "$(dirname "$0")/lib.sh"
# shellcheck source=scripts/apt.sh
. "$TOP/scripts/apt.sh"

series=$1 arch=$2
dir=$CACHE/stock-$series-$arch
root=$dir/root
flavour=$arch
[ "$arch" != armhf ] || flavour=armmp

# Print the headers package of the series' current kernel.
find_headers() {
	for meta in "linux-headers-$series-$flavour" "linux-headers-$flavour"; do
		apt_depends "$arch" "$meta" "^linux-headers-$series\.[0-9]" && return
	done
	return 1
}

# The headers expect to be in /usr/src, one version of the compiler, and pahole.
relocate_headers() {
	common=$(echo "$root"/usr/src/linux-headers-*-common)
	ln -s "root/usr/src/$headers" "$dir/build" &&
		echo "include $common/Makefile" >"$dir/build/Makefile" &&
		sed -i /DEBUG_INFO_BTF_MODULES/d "$dir/build/include/config/auto.conf" &&
		cat >>"$dir/build/.kernelvariables" <<-END
			override CROSS_COMPILE = $CROSS
			override CC = ${CROSS}gcc
		END
}

# The modpost in Debian's 64-bit linux-kbuild gets the size of 32-bit device tables
# wrong. A kernel prepared from the source has one that is right.
replace_modpost() {
	bare=$("$TOP/scripts/kernel.sh" "bare-$series-$arch") &&
		cp "$bare/build/scripts/mod/modpost" "$dir/build/scripts/mod/"
}

fetch() {
	rm -rf "$dir" && apt_lists "$arch" || return
	if ! headers=$(find_headers); then
		APT_SUITE=$(suite_of "$series")
		apt_lists "$arch" && headers=$(find_headers) || return
	fi
	release=${headers#linux-headers-}
	image=linux-image-$release
	# The signed image can reach the archive later than the headers.
	apt_depends "$arch" "$image" . || image=$image-unsigned
	apt_unpack "$arch" "$root" "$headers" "$image" \
		"$(apt_depends "$arch" "$headers" '-common$')" &&
		apt_unpack "$(dpkg --print-architecture)" "$root" \
			"$(apt_depends "$arch" "$headers" '^linux-kbuild')" &&
		relocate_headers || return
	[ "$arch" != armhf ] || replace_modpost || return
	[ -e "$root/lib" ] || ln -s usr/lib "$root/lib"
	depmod -b "$root" "$release" && ln -s "root/boot/vmlinuz-$release" "$dir/vmlinuz"
}

set_up() {
	[ ! -e "$dir/vmlinuz" ] || return 0
	use_arch "$arch"
	need kmod xz-utils libelf-dev
	step "Fetching Debian's Linux $series for $arch" \
		"check the network, and that $CACHE has 1 GB free" fetch
}

locked "$dir" set_up
echo "$dir"
