# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# Every place that lists the displays has the same ones as the driver.
#
# group: test
# shellcheck source=tests/lib/host.sh
. tests/lib/host.sh

compatibles() {
	grep -oE '^[a-z]+,[0-9a-z-]+' | sort | paste -sd' '
}

driver=$(scripts/models.sh | compatibles)

# lists PLACE: standard input has a line for each display, which starts with its compatible.
lists() {
	check_eq "$1 lists the driver's displays" "$driver" "$(compatibles)"
}

check_match "the driver lists displays" "*,* *,*" "$driver"
sed -n 's/.*\.compatible = "//p' drivers/auxdisplay/vfd-sim/tube/models.c | lists "the simulator"
dts/models.sh | lists "the binding"
lists "the table of facts" <tests/facts.txt
# The page's first table.
awk '/^\|/ { table = 1; sub(/^[^`]*`/, ""); print; next } table { exit }' \
	Documentation/reference/displays.md | lists "the manual's table of displays"
