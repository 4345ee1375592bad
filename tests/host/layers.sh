# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# The driver's folders include each other in one direction only, and the simulator and
# vfd-glass include nothing of the driver.
#
# group: test
# shellcheck source=tests/lib/host.sh
. tests/lib/host.sh

cd drivers/auxdisplay/vfd || exit
# Print "FOLDER INCLUDED-FOLDER" for each include that leaves its folder.
includes=$(grep -o '^#include "\.\./[a-z]*/' -- */*.[ch] |
	sed 's|/[^:]*:#include "\.\./| |; s|/$||' | sort -u)

check_match "the includes are found" "*frame state*" "$includes"
echo "$includes" | check_quiet "no folders include each other, even through others" tsort
check_eq "a bus includes only the wire" "bus wire" "$(echo "$includes" | grep '^bus ')"
check_eq "only the interfaces see the whole display" "ui" \
	"$(grep -l '^#include "\.\./vfd\.h"' -- */*.[ch] | cut -d/ -f1 | sort -u)"

cd "$TOP" || exit
check_eq "the simulator shares no header with the driver" "" \
	"$(grep -rE '^#include ("[^"]*/vfd/|<linux/vfd\.h>)' drivers/auxdisplay/vfd-sim tools/vfd-glass)"
