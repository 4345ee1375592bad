# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# Swap the checkout's modules for the image, with the lists that make install wrote.
rm -r "$ROOT/lib/modules"
tar -xf "$INSTALLED" -C "$ROOT" --keep-directory-symlink
