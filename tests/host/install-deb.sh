# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# The packages of "make deb", with DKMS on Debian 12 and Linux 6.12, which is then booted.
set -eu
. tests/lib/host.sh
DEBIAN=${DEBIAN:-bookworm}
WORK=$BUILD/boards/deb-$DEBIAN
. tests/boards/trees.sh
. tests/boards/install.sh
need lintian

lay_out_pi
install_and_boot from-deb.sh "6.12-$(dpkg --print-architecture)" installed.sh
# Both systems package the same files.
[ "$DEBIAN" != bookworm ] || check "lintian finds nothing" lintian --allow-root --display-info \
	--fail-on error,warning,info,override "$WORK"/deb/*.changes
