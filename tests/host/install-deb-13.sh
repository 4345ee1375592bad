# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# The suite install-deb on Debian 13, which also builds the packages.
DEBIAN=trixie sh tests/host/install-deb.sh
