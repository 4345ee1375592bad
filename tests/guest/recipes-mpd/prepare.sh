# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
scripts/borrow.sh "$GUEST_ARCH" "$ROOT" "mpd mpc" usr/bin/mpd usr/bin/mpc
scripts/borrow.sh "$GUEST_ARCH" "$ROOT" "cava util-linux" usr/bin/cava usr/bin/chrt
