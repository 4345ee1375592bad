# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# For the guest of each release.

HEART='{0c1e3c1e0c}'

# The release's vfdctl and today's both read the release's glyph file.
check_glyph_file() {
	local program
	for program in released-vfdctl vfdctl; do
		$program glyph 2 heart.glyph
		$program text --escapes 'I\2U'
		check_seen "$program reads the glyph file" "I${HEART}U"
		check_eq "$program prints it again" "$(cat heart.glyph)" "$($program glyph 2)"
		printf '\033[LG200000000000000;' >"$DEV"
	done
}
