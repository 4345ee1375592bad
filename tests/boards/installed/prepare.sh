# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# Swap the checkout's modules for the installed ones, which come with their system's udev.

release=$(ls "$ROOT/lib/modules")
rm "$ROOT/lib/modules/$release"/vfd*.ko
tar -xf "$INSTALLED" -C "$ROOT" --keep-directory-symlink
find "$ROOT/lib/modules" -name '*.ko.xz' -exec xz -d {} +
PATH=$PATH:/usr/sbin depmod -b "$ROOT" "$release"

[ -z "${PERMISSIONS:-}" ] || touch "$ROOT/etc/permissions"
printf 'root:x:0:\nvfd:x:900:\n' >"$ROOT/etc/group"
