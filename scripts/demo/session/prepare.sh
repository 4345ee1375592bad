# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# As files, so that no shell has to quote them.
printf '%s\n' "$VFD_DEMO_TEXT" >"$ROOT/etc/text"
[ -z "${VFD_DEMO_SIZE:-}" ] || echo "$VFD_DEMO_SIZE ${TERM:-vt100}" >"$ROOT/etc/terminal"

install examples/radio.sh "$ROOT/bin/radio"
install examples/panel.sh "$ROOT/bin/panel"
install scripts/demo/cava.sh "$ROOT/bin/cava"
install scripts/demo/chrt.sh "$ROOT/bin/chrt"
install scripts/demo/mpc.sh "$ROOT/bin/mpc"
mkdir "$ROOT/tmp/player"
printf '%s\n' 'Northern Lights - The Long Way Home' 'Night Bus' 'Grüße aus Köln' \
	>"$ROOT/tmp/player/titles"
echo 35 >"$ROOT/tmp/player/volume"
mkfifo "$ROOT/tmp/player/changes"
