# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# What an image builder does: cross-compile into a folder, with no DKMS, for glibc and
# for musl. The image with musl is then booted.
set -eu
. tests/lib/host.sh
WORK=$BUILD/boards/image
. tests/boards/install.sh
rm -rf "$WORK"

use_arch armhf
use_arch arm64
scripts/unpack.sh arm64 "$WORK/musl" musl musl-dev
# Unlike Debian's headers, a kernel built from its source has no ARCH or compiler of its own.
install_and_boot for-an-image.sh debug image.sh
