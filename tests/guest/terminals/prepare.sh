# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
scripts/borrow.sh "$GUEST_ARCH" "$ROOT" \
	"procps systemd mosquitto mosquitto-clients ncurses-bin ncurses-base dialog lcd4linux socat bash" \
	usr/bin/watch usr/bin/journalctl usr/bin/systemd-cat usr/lib/systemd/systemd-journald \
	usr/sbin/mosquitto 'usr/bin/mosquitto_?ub' usr/bin/tput usr/bin/tic usr/bin/dialog usr/sbin/lcd4linux \
	usr/bin/socat usr/bin/bash
scripts/borrow.sh "$GUEST_ARCH" "$ROOT" "lcdproc coreutils" usr/sbin/LCDd usr/bin/lcdproc \
	'usr/lib/*/lcdproc/text.so' usr/bin/stdbuf usr/libexec/coreutils/libstdbuf.so
# The same files as for recipes-python, so that they are fetched once.
scripts/borrow.sh "$GUEST_ARCH" "$ROOT" "python3 coreutils gawk mawk" usr/bin/python3 \
	'usr/lib/python3.*' usr/bin/tee usr/bin/gawk usr/bin/mawk
mkdir -p "$ROOT/etc/systemd" "$ROOT/etc/terminfo"
