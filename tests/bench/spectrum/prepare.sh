# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
scripts/borrow.sh "$GUEST_ARCH" "$ROOT" "cava util-linux" usr/bin/cava usr/bin/chrt

# Five seconds of 16-bit stereo at 44.1 kHz: a bass drum on each beat, a cymbal between the
# beats, and four sawtooth notes to the beat.
LC_ALL=C awk 'BEGIN {
	for (i = 0; i < 5 * 44100; i++) {
		t = i / 44100
		beat = t * 2 % 1
		note = t * 8 % 1
		hertz = 220 * 2 ^ (int(t * 8) * 7 % 24 / 12)
		level = sin(6.283 * 60 * t) * exp(-6 * beat) + (t * hertz % 1 - 0.5) * exp(-2 * note)
		level += (rand() - 0.5) * exp(-8 * ((beat + 0.5) % 1))
		sample = (int(level * 12000) + 65536) % 65536
		printf "%c%c%c%c", sample % 256, sample / 256, sample % 256, sample / 256
	}
}' >"$ROOT/tune"
