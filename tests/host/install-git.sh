# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# "make install" from a clone, with DKMS on Debian 12 and its Linux 6.1, which is then booted.
set -eu
. tests/lib/host.sh
DEBIAN=${DEBIAN:-bookworm}
WORK=$BUILD/boards/git-$DEBIAN
. tests/boards/trees.sh
. tests/boards/install.sh

lay_out_pi
export PERMISSIONS=yes
install_and_boot from-git.sh "${SERIES:-6.1}-$(dpkg --print-architecture)" installed.sh
