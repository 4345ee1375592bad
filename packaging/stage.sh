#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Usage: stage.sh source|overlays|tools ROOT [PREFIX]
# Lay out the driver's source for DKMS, the overlays, or all the rest, under an absolute ROOT.
# "make install" and the Debian packages both take their files from here.
set -eu
umask 022
cd "$(dirname "$0")/.."
root=$2 prefix=${3:-/usr}

# put MODE FOLDER FILE...
put() {
	mode=$1 folder=$root$2
	shift 2
	install -D -m "$mode" -t "$folder" "$@"
}

stage_source() {
	version=$(sed -n 's/^PACKAGE_VERSION="\(.*\)"/\1/p' dkms.conf)
	find dkms.conf Kbuild drivers include -type f ! -name '*.mod.c' \( -name '*.[ch]' -o \
		-name Kbuild -o -name Makefile -o -name Kconfig -o -name dkms.conf \) |
		while read -r file; do
			install -D -m 644 "$file" "$root/usr/src/vfd-$version/$file"
		done
}

make_work_folder() {
	work=$(mktemp -d)
	trap 'rm -rf "$work"' EXIT
}

# Boot loaders look in fixed places.
stage_overlays() {
	make_work_folder
	dts/build.sh "$work"
	put 644 /usr/lib/firmware/vfd "$work"/beaglebone/*.dtbo
	put 644 /usr/lib/vfd/raspberry-pi "$work"/raspberry-pi/*.dtbo
}

stage_tools() {
	make_work_folder
	[ -z "${CROSS_COMPILE:-}" ] || export CC="${CC:-${CROSS_COMPILE}gcc}"
	for tool in vfdctl vfd-glass vfd-setup; do
		make -s -C tools/$tool O="$work" DESTDIR="$root" PREFIX="$prefix" install
	done
	for tool in vfd-check vfd-overlay; do
		install -D -m 755 tools/$tool/$tool.sh "$root$prefix/bin/$tool"
		put 644 "$prefix/share/man/man1" tools/$tool/$tool.1
	done
	put 644 "$prefix/include/linux" include/uapi/linux/vfd.h
	put 644 "$prefix/share/doc/vfd-tools/examples" examples/*
	find "$root$prefix/share/doc/vfd-tools/examples" -type f -exec grep -q '^#!' {} \; \
		-exec chmod 755 {} +

	# udev and the kernel's packages look in fixed places.
	put 644 /usr/lib/udev/rules.d packaging/*.rules
	for script in activate named-overlays pi-overlays; do
		install -D -m 755 packaging/$script.sh "$root/usr/lib/vfd/$script"
	done
	for hooks in postinst.d postrm.d; do
		install -D -m 755 packaging/kernel-hook.sh "$root/etc/kernel/$hooks/zzzz-vfd-overlays"
	done
}

"stage_$1"
