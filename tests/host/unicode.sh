# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# The text tables against Python's Unicode database, their order, and the files made from them.
# shellcheck source=tests/lib/host.sh
. tests/lib/host.sh

need make clang libc6-dev python3
out=$BUILD/unicode
make -s -f tests/fuzz/build.mk OUT="$out" "$out/libvfd.so" || exit
VFD_LIBRARY=$out/libvfd.so python3 -B -X utf8 tests/host/unicode/compare.py || exit
python3 -B -X utf8 tests/host/unicode/sorted.py || exit

python3 -X utf8 scripts/font/order.py "$out" || exit
for header in rom-order.h composed-order.h; do
	check "$header is what 'make text-order' writes" \
		cmp "$out/$header" "drivers/auxdisplay/vfd/text/$header"
done

python3 -X utf8 scripts/font/font.py sheet |
	check "the sheet in the manual is what 'make font-sheet' draws" \
		cmp - Documentation/images/font.svg
