#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Usage: borrow.sh ARCH FOLDER "PACKAGE..." PATH...
# Copy some files or folders of Debian packages into a guest's root, with the shared
# libraries that they need and nothing else. A PATH is relative and may be a pattern.
# The packages and their dependencies are downloaded once.
set -eu
# shellcheck source=scripts/lib.sh
. "$(dirname "$0")/lib.sh"
# shellcheck source=scripts/apt.sh
. "$TOP/scripts/apt.sh"

[ $# -ge 4 ] || die 'usage: borrow.sh ARCH FOLDER "PACKAGE..." PATH...'
arch=$1 folder=$2 packages=$3
shift 3
paths=$*
# What is kept depends on this script too.
kept=$CACHE/borrowed/$arch-${packages%% *}-$(echo "$packages $paths" | cat - "$0" | cksum | cut -d' ' -f1)

unpack_with_dependencies() {
	apt_lists "$arch" || return
	# shellcheck disable=SC2046,SC2086 # lists of names
	apt_unpack "$arch" "$1" $(with_dependencies "$arch" $packages)
}

# take PATH: copy it from the current folder, then what it links to or loads.
take() {
	[ ! -e "$kept.tmp/$1" ] && [ ! -L "$kept.tmp/$1" ] || return 0
	cp -a --parents "$1" "$kept.tmp"
	if [ -L "$1" ]; then
		case $(readlink "$1") in
		/*) take "$(readlink "$1" | cut -c2-)" ;;
		*) take "$(realpath -sm --relative-to=. "${1%/*}/$(readlink "$1")")" ;;
		esac
		return
	fi
	for library in $(find "$1" -type f -exec readelf -d {} + 2>/dev/null |
		sed -n 's/.*(NEEDED).*\[\(.*\)\]/\1/p' | awk 'NR == FNR { want[$0]; next }
			{ name = $0; sub(".*/", "", name) } name in want' - "$kept.libraries"); do
		take "$library"
	done
}

# A package brings no bytecode, and each guest would compile Python's library anew.
compile_python() {
	for library in "$kept.tmp"/usr/lib/python3.*; do
		[ -d "$library" ] || continue
		need python3
		/usr/bin/python3 -m compileall -qq -s "$kept.tmp" -p / "$library"
	done
}

choose_files() {
	[ ! -d "$kept" ] || return 0
	need binutils
	rm -rf "$kept.all" "$kept.tmp"
	mkdir "$kept.tmp"
	step "Fetching $packages for $arch" "check the names and the network" \
		unpack_with_dependencies "$kept.all"
	cd "$kept.all"
	find . -name '*.so*' | cut -c3- >"$kept.libraries"
	for path in $paths; do
		# Debian has moved files from / to /usr, and the guest takes either.
		[ -e "$path" ] || [ -L "$path" ] || path=${path#usr/}
		for file in $path; do take "$file"; done
	done
	compile_python
	rm -rf "$kept.all" "$kept.libraries"
	mv "$kept.tmp" "$kept"
}

locked "$kept" choose_files
mkdir -p "$folder"
tar -C "$kept" -c . | tar -C "$folder" -x --keep-directory-symlink
