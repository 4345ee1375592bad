# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
. scripts/lib.sh
WORK=${DTB%/*}/overlays
. tests/boards/trees.sh
. tests/setup/stage.sh

stage_guest
