# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# The suite install-git on Debian 13, with its DKMS, compiler and udev, and Linux 6.12.
DEBIAN=trixie SERIES=6.12 sh tests/host/install-git.sh
