# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# The guest of the suite "checkers". Lockdep stops after any report, so it comes first.
#
# board: none
# args: kmemleak=on kasan_multi_shot
# load: test-planted
# timeout: 120

for fault in lock-order atomic-sleep wide-index freed-field freed-string freed-lock \
	freed-completion freed-work freed-wait freed-timer leak; do
	echo "$fault" >/sys/module/test_planted/parameters/fault
done
