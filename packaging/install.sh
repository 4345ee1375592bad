#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Usage: install.sh install|uninstall, with make's variables in the environment.
# Builds in a temporary folder, so that sudo leaves nothing in the checkout. With
# DESTDIR, nothing outside that folder changes, and DKMS is not used.
set -eu
umask 022
PATH=$PATH:/usr/sbin:/sbin
here=$(dirname "$0")
dest=${DESTDIR:-}
prefix=${PREFIX:-/usr/local}
setup=$here/../tools/vfd-setup/vfd-setup.sh
# shellcheck source=packaging/files.sh
. "$here/files.sh"
# shellcheck source=packaging/dkms.sh
. "$here/dkms.sh"

die() {
	printf 'error: %s\n' "$*" >&2
	exit 1
}

check_system() {
	[ "$(id -u)" -eq 0 ] || die "this changes the system; run: sudo make $1"
	if dpkg-query -W -f '${db:Status-Status}\n' vfd-dkms vfd-tools 2>/dev/null |
		grep -qv 'not-installed\|config-files'; then
		die "the Debian packages are installed; first run: sudo apt purge vfd-dkms vfd-tools"
	fi
}

# ARCH chooses no compiler, so by itself it would give this machine's tools.
check_compiler() {
	[ -n "${ARCH:-}" ] && [ -z "${CROSS_COMPILE:-}${CC:-}" ] || return 0
	machine=$(cc -dumpmachine)
	case $ARCH:$machine in
	arm64:aarch64* | arm:arm* | armhf:arm* | x86*:x86_64* | x86:i?86* | i386:i?86* | amd64:x86_64*) ;;
	*:"$ARCH"*) ;;
	*) die "ARCH is $ARCH, but the compiler is for $machine; name another with CROSS_COMPILE=" ;;
	esac
}

# with_display COMMAND...: run it with the arguments for MODEL, BUS and PARAMS.
with_display() (
	set -f
	# shellcheck disable=SC2086 # split at blanks, and nothing more
	set -- "$@" "$MODEL" ${BUS:+--bus "$BUS"} ${PARAMS:-}
	set +f
	"$@"
)

# Make every check of vfd-setup while the system is as it was, but for dtc and cpp.
check_display() {
	case " $MODEL ${PARAMS:-}" in
	*[[:space:]]-*) die "MODEL and PARAMS take no options; run vfd-setup itself for those" ;;
	esac
	with_display "$setup" --check
	"$setup" --prepare-checks
	"$here/stage.sh" overlays "$work/root"
	with_display env VFD_STAGE="$work/root" "$setup" --dry-run >/dev/null
}

make_work_folder() {
	work=$(mktemp -d)
	trap 'rm -rf "$work"' EXIT
	trap 'exit 1' HUP INT TERM
}

install_on_system() {
	[ -z "${KERNEL_SRC:-}${CROSS_COMPILE:-}" ] ||
		die "KERNEL_SRC and CROSS_COMPILE build for another system; name its root with DESTDIR="
	check_system install
	# Through this, the next make would expand a dollar sign in PARAMS.
	unset MAKEFLAGS
	make_work_folder
	[ -z "${MODEL:-}" ] || check_display
	"$setup" --prepare

	"$here/stage.sh" source "$work/root"
	build_driver
	[ -n "${MODEL:-}" ] || "$here/stage.sh" overlays "$work/root"
	"$here/stage.sh" tools "$work/root" "$prefix"
	remove_driver
	copy_files
	install_driver
	/usr/lib/vfd/activate

	if [ -n "${MODEL:-}" ]; then
		with_display "$prefix/bin/vfd-setup"
	else
		echo "To set a display up, run: sudo vfd-setup"
		echo "To use displays without sudo, run 'sudo usermod -aG vfd \$USER' and log in again."
	fi
}

# Only an installation with KERNEL_SRC lists modules.
kernels_in_manifest() {
	sed -n 's|^/lib/modules/\([^/]*\)/.*|\1|p' "$manifest" | sort -u
}

# run_depmod KERNEL...: renew the lists of modules, if DESTDIR is a whole image that has them.
run_depmod() {
	for kernel; do
		[ ! -e "$dest/lib/modules/$kernel/modules.dep" ] || "${DEPMOD:-depmod}" -b "$dest" "$kernel"
	done
}

install_in_folder() {
	[ -z "${MODEL:-}" ] || die "MODEL sets a display up on this machine, and does not go with DESTDIR"
	check_compiler
	make_work_folder
	if [ -n "${KERNEL_SRC:-}" ]; then
		make -s -C "$here/.." modules_install DESTDIR= INSTALL_MOD_PATH="$work/root" DEPMOD=true
	else
		"$here/stage.sh" source "$work/root"
	fi
	"$here/stage.sh" overlays "$work/root"
	"$here/stage.sh" tools "$work/root" "$prefix"
	copy_files
	# shellcheck disable=SC2046 # a list of names
	run_depmod $(kernels_in_manifest)
}

do_install() {
	case $prefix in
	[!/]* | *[!A-Za-z0-9/._+-]*)
		die "PREFIX must begin with a slash, and hold only letters, digits and /._+-"
		;;
	esac
	[ -n "${MODEL:-}" ] || [ -z "${BUS:-}${PARAMS:-}" ] || die "BUS and PARAMS need a MODEL"
	if [ -n "$dest" ]; then install_in_folder; else install_on_system; fi
}

do_uninstall() {
	[ -n "$dest" ] || check_system uninstall
	[ -e "$manifest" ] || die "nothing to remove: 'make install' has left no $manifest"
	kept=
	if [ -z "$dest" ]; then
		# The boot configuration goes first, since it names the overlays.
		installed=$(sed -n '\|/bin/vfd-setup$|p' "$manifest")
		[ ! -x "$installed" ] || "$installed" --remove ||
			die "the display is still set up; nothing was removed"
		remove_driver
		"$here/pi-overlays.sh" remove
		kept=$("$here/named-overlays.sh")
	fi
	kernels=$(kernels_in_manifest)
	remove_files "$kept"
	# shellcheck disable=SC2086 # a list of names
	run_depmod $kernels
}

"do_$1"
