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
export VFD_TOP="$TOP"
mkdir -p "$CACHE" "$BUILD/log"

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
	(while sleep 5 2>&-; do printf . >&2; done) >&- &
	step_dots=$!
	step_status=0
	"$@" >"$step_log" 2>&1 || step_status=$?
	kill "$step_dots"
	if [ "$step_status" -ne 0 ]; then
		say " failed"
		tail -n 25 "$step_log" >&2
		die "$step_remedy (the whole log is $step_log)"
	fi
	say " $(($(date +%s) - step_start)) s"
}

as_root() {
	if [ "$(id -u)" -eq 0 ]; then "$@"; else sudo "$@"; fi
}

apt_install() {
	# One unreachable source must not stop an install that does not need it.
	as_root apt-get update
	as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y \
		-o DPkg::Lock::Timeout=300 --no-install-recommends "$@"
}

# need PACKAGE...: install those of the Debian packages that are missing.
need() {
	command -v dpkg-query >/dev/null ||
		die "set-up needs Debian; elsewhere, run it in a Debian container"
	need_missing=
	for need_name; do
		dpkg-query -W -f '${Status}' "$need_name" 2>/dev/null |
			grep -q 'ok installed' || need_missing="$need_missing $need_name"
	done
	[ -n "$need_missing" ] || return 0
	as_root true || die "as root, run: apt-get install$need_missing"
	# shellcheck disable=SC2086 # a list of names
	step "Installing packages" \
		"check the network, then run: apt-get install$need_missing" \
		apt_install $need_missing
}
