# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# Two lines of the Raspberry Pi's overlay with one vh_pin, which leads to the first
# tube. They make two regulators, and the kernel has to share the pin between them.
#
# kernel: newest-arm64
# board: 8-md-06inkm:none:tube.switched-supplies="vh" 8-md-06inkm:none pt6302:gpio:default-brightness=<9>
# files: tools/vfd-check/vfd-check.sh tools/vfd-setup/system.sh

DRIVER=/sys/bus/platform/drivers/vfd-gpio

has() {
	TUBE=/sys/class/vfd-sim/tube0 tube supplies
	check_eq "$1" "$2" "$VALUE"
}

check "both displays bind" wait_until 2000 test -e /dev/vfd0 -a -e /dev/vfd1

# The third display is no overlay's, and has a brightness that the driver refuses.
expect_log "display2.*(default-brightness|error -22)"
check_eq "vfd-check accepts the shared pin, and knows a display by its compatible" \
	"problem: no driver has taken /display2" "$(sh /src/tools/vfd-check/vfd-check.sh | grep ^problem)"

has "with both displays bound, the pin is on" "vdd filament vh"
check "the first is unbound" put $DRIVER/unbind vfd@11
has "the second keeps it on" "vdd filament vh"
check "the second is unbound" put $DRIVER/unbind vfd@5
has "then it is off" "vdd filament"
check "the first is bound again" put $DRIVER/bind vfd@11
has "and switches it on by itself" "vdd filament vh"
