#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Usage: debian-root.sh SUITE PACKAGE...
# Print the root folder of a Debian system of that suite with those packages. That is
# this machine's own if it has that suite, or if SUITE is "own". Any other is set up once
# in the cache.
set -eu
# shellcheck source=scripts/lib.sh
. "$(dirname "$0")/lib.sh"
# shellcheck source=scripts/apt.sh
. "$TOP/scripts/apt.sh"

suite=${1:?usage: debian-root.sh SUITE PACKAGE...}
shift
if [ "$suite" = own ] || [ "$suite" = "$(own_suite)" ]; then
	need "$@"
	echo /
	exit
fi
dir=$CACHE/debian-$suite-$(echo "$*" | cksum | cut -d' ' -f1)

# In a mount namespace, so that not even a kill leaves /dev mounted in the cache.
bootstrap() {
	as_root rm -rf "$dir.tmp" && mirror=$(debian_mirror) &&
		as_root unshare --mount mmdebstrap --mode=root --variant=apt --include="$*" \
			--dpkgopt=force-unsafe-io --dpkgopt='path-exclude=/usr/share/locale/*' \
			--keyring=/usr/share/keyrings/debian-archive-keyring.gpg \
			"$suite" "$dir.tmp" "deb $mirror $suite main" &&
		as_root mv "$dir.tmp" "$dir"
}

set_up() {
	[ ! -d "$dir" ] || return 0
	need mmdebstrap
	step "Setting up Debian $suite" "check the network, and that $CACHE has 1 GB free" bootstrap "$@"
}

locked "$dir" set_up "$@"
echo "$dir"
