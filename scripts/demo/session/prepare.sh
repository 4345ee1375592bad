# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# As files, so that no shell has to quote them.
printf '%s\n' "$VFD_DEMO_TEXT" >"$ROOT/etc/text"
[ -z "${VFD_DEMO_SIZE:-}" ] || echo "$VFD_DEMO_SIZE ${TERM:-vt100}" >"$ROOT/etc/terminal"
