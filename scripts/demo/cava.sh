#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Usage: cava -p CONFIGURATION
# The demo's stand-in for cava: bars that jump at random and sink, the low notes highest.
set -eu

awk -v bars="$(sed -n 's/^bars = //p' "$2")" 'BEGIN {
	srand(1)
	for (;;) {
		for (bar = 0; bar < bars; bar++) {
			peak = rand() * rand() * (150 - 70 * bar / bars)
			level[bar] = peak > level[bar] - 20 ? peak : level[bar] - 20
			printf "%d;", (level[bar] > 100 ? 100 : level[bar])
		}
		print ""
	}
}' | while read -r frame; do
	echo "$frame"
	sleep 0.15
done
