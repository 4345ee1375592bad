# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# shellcheck source=tests/lib/host.sh
. tests/lib/host.sh

python3 -B -X utf8 tests/guest/text/glass.py check "$OUT" || exit

modules=$(scripts/modules.sh 6.12-arm64 "${VFD_KIND:-test}") || exit
bytes=$(aarch64-linux-gnu-size -A "$modules"/drivers/auxdisplay/vfd/text/*.o |
	awk '/^\.rodata|^\.data/ { sum += $2 } END { print sum }')
echo "# the text tables take $bytes bytes"
check "the text tables stay under 36 KiB" test "$bytes" -lt 36864
