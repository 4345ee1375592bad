# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# What was written against a release keeps working: its vfdctl, programs built on its
# header, its compiled overlays and its glyph file all run with today's driver.
# shellcheck source=tests/lib/host.sh
. tests/lib/host.sh

# try_release COMMIT SOURCE...: each SOURCE is a test program of that commit, without ".c".
try_release() {
	commit=$1
	shift
	export RELEASE="$BUILD/released/$commit"
	CHECK_PREFIX="$commit: "
	if ! git cat-file -e "$commit^{commit}" 2>/dev/null; then
		skip "its programs and data keep working" "the git history lacks commit $commit"
		return
	fi

	use_arch arm64
	need cpp device-tree-compiler
	rm -rf "$RELEASE"
	mkdir -p "$RELEASE/bin"
	git archive "$commit" | tar -C "$RELEASE" -x

	check_quiet "its overlays compile" "$RELEASE/dts/build.sh" "$RELEASE/overlays"
	check_quiet "its vfdctl builds" env MAKEFLAGS= make -C "$RELEASE/tools/vfdctl" \
		O="$RELEASE/bin" CC="${CROSS}gcc" CFLAGS=-O0 LDFLAGS=-static
	check_quiet "its vfdctl compiles on today's header" on_todays_header "$RELEASE"/tools/vfdctl/*.c
	for source; do
		name=${source##*/}
		check_quiet "its test of the $name builds on its header" "${CROSS}gcc" -static \
			-I"$RELEASE/include/uapi" -o "$RELEASE/bin/$name" "$RELEASE/$source.c"
		check_quiet "its test of the $name compiles on today's header" \
			on_todays_header "$RELEASE/$source.c"
	done

	scripts/boot.sh "tests/released/$commit.sh" name="released-$commit" >/dev/null || exit
	judge "$BUILD/guest/released-$commit@6.12-arm64/console"
}

# Some sources define _GNU_SOURCE themselves, as empty. The others leave it to their Makefile.
on_todays_header() {
	"${CROSS}gcc" -fsyntax-only -Wall -Werror -Iinclude/uapi -D_GNU_SOURCE= -DVERSION='"0"' "$@"
}

[ ! -e .git ] || need git
try_release 6b9a6af tools/tests/bin/ioctls
try_release a22fc79 tests/bin/ioctls tests/bin/windows
