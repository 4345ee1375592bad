# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
. scripts/lib.sh
WORK=${DTB%/*}/overlays
. tests/boards/trees.sh
. tests/setup/stage.sh

stage_guest
cp "$PI_CONFIG" "$ROOT/boot/firmware/config.txt"
cp "$WORK"/raspberry-pi/*.dtbo "$ROOT/boot/firmware/overlays/"
boot_config "$PI_TREE" "$DTB" "$PI_CONFIG"
for_qemu "$DTB"
