# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# vfdctl as it is installed: its files, its manual and its bash completion.
# shellcheck source=tests/lib/host.sh
. tests/lib/host.sh
need make gcc libc6-dev groff-base bash musl-tools linux-libc-dev

root=$BUILD/vfdctl/root
manual=$root/usr/share/man/man1/vfdctl.1
rm -rf "$root"
check "it builds and installs" make -s -C tools/vfdctl O="$BUILD/vfdctl" CFLAGS="-O2 -Werror" \
	DESTDIR="$root" PREFIX=/usr install

# musl-gcc does not look where Debian keeps the kernel's headers.
mkdir -p "$BUILD/vfdctl/musl/include"
ln -sf /usr/include/linux /usr/include/asm-generic "/usr/include/$(gcc -print-multiarch)/asm" \
	"$BUILD/vfdctl/musl/include"
build_with_musl() {
	MAKEFLAGS='' make -C tools/vfdctl O="$BUILD/vfdctl/musl" CC=musl-gcc CFLAGS=-Werror \
		CPPFLAGS="-isystem $BUILD/vfdctl/musl/include" "$@"
}
check_quiet "it builds with musl" build_with_musl
check "and is then up to date" build_with_musl -sq
for file in input/ansi.c text/line.h; do
	check_not "until the driver's $file changes" \
		build_with_musl -sq -W "../../drivers/auxdisplay/vfd/$file"
done

check_eq "the manual has no warnings" "" "$(groff -k -man -ww -z "$manual" 2>&1)"
check_eq "--version is that of the package" \
	"vfdctl $(grep ^PACKAGE_VERSION dkms.conf | cut -d'"' -f2)" "$("$root/usr/bin/vfdctl" --version)"

help=$("$root/usr/bin/vfdctl" --help)
commands=$(printf '%s\n' "$help" | sed -n 's/^  \([a-z][a-z]*\).*/\1/p' | xargs)
check_eq "the manual has the commands of --help" "$commands" \
	"$(sed -n 's/^\.SS \([a-z]*\).*/\1/p' "$manual" | xargs)"
check_eq "and its options" "$(printf '%s\n' "$help" | grep -o -e '--[a-z]*' | sort -u)" \
	"$(sed 's/\\-/-/g' "$manual" | grep -o -e '--[a-z][a-z]*' | sort -u)"

# offers EXPECTED WORD...: complete the last word. The displays here are made up.
offers() {
	expected=$1
	shift
	check_eq "completion of '$*'" "$expected" "$(root=$root bash -c '
		vfdctl() {
			case $* in
			list) printf "/dev/vfd%s\tPT6302\t16\n" 0 1 ;;
			"icon --list") echo hd hdd rec ;;
			"--device vfd1 icon --list") echo p1 p2 ;;
			*--help) "$root/usr/bin/vfdctl" "$@" ;;
			esac
		}
		. "$root/usr/share/bash-completion/completions/vfdctl"
		COMP_WORDS=(vfdctl "$@") COMP_CWORD=$#
		_vfdctl vfdctl
		echo "${COMPREPLY[*]}"' bash "$@")"
}

offers "$commands" ""
offers "vfd0 vfd1" -d ""
offers /dev/vfd1 --device /dev/vfd1
offers "clear clock" -d vfd1 cl
offers "--format --for" clock --f
offers "--cut --cells" text --c
offers "--pause --passes" scroll --step 100 --p
offers "" scroll --step ""
offers "--delay --device" test --step --d
offers "--version" --v
offers "text test" --row 1 te
offers "--blink --big" text --b
offers "--replace --row" text --r
offers "--max" spectrum --m
offers "spectrum" --max 7 sp
offers "bar" --range -60 : 0 ba
offers "--wait --wrap" pages --w
offers "_vfdctl" pages _vfdct
offers "right" text --align = r
offers "" text ""
offers "-hd -hdd" icon +rec -h
offers "p1 p2" -d vfd1 icon ""
offers "0 1 2 3 4 5 6 7" glyph ""
