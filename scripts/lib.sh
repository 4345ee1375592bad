# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# Paths, progress and package set-up for every script. Source it.
#
# VFD_CACHE holds downloads and kernels, which outlive a checkout.
# VFD_BUILD holds what is built from this checkout.

TOP=${VFD_TOP:-$(cd "$(dirname "$0")/.." && pwd)}
CACHE=${VFD_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/vfd}
BUILD=${VFD_BUILD:-$TOP/build}
JOBS=${JOBS:-$(nproc)}
PATH=$PATH:/usr/sbin:/sbin
export VFD_TOP="$TOP" JOBS
[ -d "$CACHE" ] || mkdir -p "$CACHE"
[ -d "$BUILD/log" ] || mkdir -p "$BUILD/log"

say() {
	printf '%s\n' "$*" >&2
}

die() {
	say "error: $*"
	exit 1
}

# step TITLE REMEDY COMMAND...: run a long command with its output in a log.
# Prints a dot every five seconds; on failure, the log's end and the remedy.
step() {
	step_log=$BUILD/log/$(printf %s "$1" | tr -cs 'A-Za-z0-9.' -).log
	step_remedy=$2
	step_start=$(date +%s)
	printf '%s ' "$1" >&2
	shift 2
	(while sleep 5 2>&- && kill -0 $$ 2>&-; do printf . >&2; done) >&- 9>&- &
	step_dots=$!
	step_status=0
	"$@" </dev/null >"$step_log" 2>&1 || step_status=$?
	kill "$step_dots"
	if [ "$step_status" -ne 0 ]; then
		say " failed"
		tail -n 25 "$step_log" >&2
		die "$step_remedy (the whole log is $step_log)"
	fi
	say " $(($(date +%s) - step_start)) s"
}

# locked PATH COMMAND...: run it, in a subshell, as the only user of PATH.
locked() (
	[ -d "${1%/*}" ] || mkdir -p "${1%/*}"
	exec 9>"$1.lock"
	flock 9
	shift
	"$@"
)

as_root() {
	if [ "$(id -u)" -eq 0 ]; then "$@"; else sudo "$@"; fi
}

# A first run installs packages many times, so the lists are only fetched if they will not do.
apt_install() {
	set -- env DEBIAN_FRONTEND=noninteractive apt-get install -y \
		-o DPkg::Lock::Timeout=300 --no-install-recommends "$@"
	as_root "$@" && return
	# One unreachable source must not stop an install that does not need it.
	as_root apt-get update
	as_root "$@"
}

# Every script asks for its packages, so a good answer stands until dpkg's state changes.
known_installed() {
	for need_name; do
		# shellcheck disable=SC3013 # Debian's sh has -nt
		[ "$BUILD/installed/$need_name" -nt /var/lib/dpkg/status ] || return
	done
}

# need PACKAGE...: install those of the Debian packages that are missing.
need() {
	! known_installed "$@" || return 0
	mkdir -p "$BUILD/installed"
	command -v dpkg-query >/dev/null ||
		die "set-up needs Debian; elsewhere, run it in a Debian container"
	# shellcheck disable=SC2016 # dpkg's own syntax
	need_found=$(dpkg-query -W -f ' ${Package}=${db:Status-Status} ' "$@" 2>/dev/null) || true
	need_missing=
	for need_name; do
		case $need_found in
		*" $need_name=installed "*) echo >"$BUILD/installed/$need_name" ;;
		*) need_missing="$need_missing $need_name" ;;
		esac
	done
	[ -n "$need_missing" ] || return 0
	as_root true || die "as root, run: apt-get install$need_missing"
	# shellcheck disable=SC2086 # a list of names
	step "Installing packages" \
		"check the network, then run: apt-get install$need_missing" \
		locked "$CACHE/install" apt_install $need_missing
}

# name_arch ARCH: for a Debian architecture, set KARCH (the kernel's name for it)
# and CROSS (the compiler's prefix).
name_arch() {
	case $1 in
	arm64) KARCH=arm64 CROSS=aarch64-linux-gnu- ;;
	armhf) KARCH=arm CROSS=arm-linux-gnueabihf- ;;
	amd64) KARCH=x86 CROSS=x86_64-linux-gnu- ;;
	*) die "unknown architecture '$1': choose arm64, armhf or amd64" ;;
	esac
}

compiler_packages() (
	name_arch "$1"
	echo make gcc libc6-dev
	[ "$1" = amd64 ] && target=x86-64-linux-gnu || target=${CROSS%-}
	[ "$1" = "$(dpkg --print-architecture)" ] || echo "gcc-$target" "libc6-dev-$1-cross"
)

# use_arch ARCH: as name_arch, and install the compiler.
use_arch() {
	name_arch "$1"
	# shellcheck disable=SC2046 # a list of names
	need $(compiler_packages "$1")
}

# kernel_arch KERNEL: print the architecture of "debug", "6.1-armhf" and the like.
kernel_arch() {
	case $1 in
	debug) echo arm64 ;;
	*) echo "${1##*-}" ;;
	esac
}

# kbuild FOLDER ARGUMENT...: run a kernel's make for the architecture in use.
# Variables given to an outer make, such as V or MODEL, are kept from it.
kbuild() {
	env -u MAKEFLAGS -u MAKELEVEL -u V \
		make -j"$JOBS" ARCH="$KARCH" CROSS_COMPILE="$CROSS" -C "$@"
}

# cached COMMAND...: run it with compilers that keep their results in the cache.
cached() (
	need ccache
	export CCACHE_DIR="$CACHE/ccache" CCACHE_MAXSIZE=2G CCACHE_DEPEND=1 CCACHE_NOHASHDIR=1 \
		CCACHE_INODECACHE=1 CCACHE_SLOPPINESS=include_file_mtime,include_file_ctime
	PATH=/usr/lib/ccache:$PATH
	"$@"
)

# strict_modules KDIR FOLDER ARGUMENT...: build the modules in FOLDER, with any W=1 warning
# an error. Kbuild sees the folder by a name that is the same in every checkout, so that
# they can share the compiler's results.
strict_modules() (
	exec 8<"$2"
	export CCACHE_BASEDIR="$2"
	strict_kdir=$1
	shift 2
	cached kbuild "$strict_kdir" M=/proc/self/fd/8 W=1 KCFLAGS='-Werror -g0' "$@" modules
)

# copy_sources FOLDER: bring a copy of the modules' sources up to date, and print
# what changed. A kernel before 6.13 can only build next to the sources.
copy_sources() {
	need rsync
	mkdir -p "$1"
	rsync -rLci --delete --exclude='.*' --exclude=/build --exclude=/debian \
		--exclude=/Documentation --exclude=/scripts --exclude=/tests/guest \
		--exclude='*.mod.c' --include='*/' --include='*.[chS]' --include='*.inc' \
		--include=Kbuild --include=Kconfig --include=Makefile --exclude='*' "$TOP/" "$1/"
}

# job_name SCRIPT [KERNEL]: print the name of a suite's run, such as hello@debug.
job_name() {
	set -- "${1##*/}" "${2:-}"
	echo "${1%.sh}${2:+@$2}"
}

# header SCRIPT KEY: print the value of the "# KEY:" lines in its first comment.
header() {
	header_value=
	while IFS= read -r header_line; do
		case $header_line in
		"# $2: "*) header_value="${header_value:+$header_value }${header_line#*: }" ;;
		[!#]*) break ;;
		esac
	done <"$1"
	printf '%s\n' "$header_value"
}
