# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# A wiring that cannot work fails probe, with one message that names cause and remedy.
#
# kernel: 6.12-arm64 debug
# board: 16-bd-08gink:gpio 16-bd-08gink:gpio 16-bd-08gink:gpio us16my02aa:gpio
# board: us16my02aa:spi us16my02aa:spi us16my02aa:spi
# board: 16-bd-08gink:gpio 16-bd-08gink:gpio pt6302:gpio:num-chars=<16>
# board: 16l102da4:gpio:default-brightness=<9> 16l102da4:gpio
# board: 16l102da4:spi 16l102da4:gpio 16l102da4:none us16my02aa:spi 16l102da4:gpio
# board: 16l102da4:gpio:vh-supply=<0x7777> 16l102da4:gpio:clock-frequency=<999>
# board: 16l102da4:gpio:power-off-delay-us=<10000001> 16l102da4:gpio:supplies
# args: kmemleak=on
# modules: spi-gpio
# shellcheck source=tests/lib/faults.sh
. /lib/tests/faults.sh

dmesg >/tmp/log

# messages N: what the driver said about the display of simulator N.
messages() {
	local name=display$1 device
	for device in /sys/devices/platform/sim"$1":spi/spi_master/*/spi*.0 \
		/sys/devices/platform/sim"$1"/*/spi_master/*/spi*.0 \
		/sys/devices/platform/bitbang"$1"/spi_master/*/spi*.0; do
		[ ! -e "$device" ] || name=${device##*/}
	done
	sed -n "/probe with driver/d; s/.*\] vfd-[a-z]* $name: \(error [^ ]* \)\{0,1\}//p" /tmp/log
}

# refused N WHAT PATTERN
refused() {
	local said
	said=$(messages "$1")
	check_match "$2: the message" "$3" "$said"
	check_eq "$2: it is the only one" "${said%%
*}" "$said"
	TUBE=/sys/class/vfd-sim/tube$1
	check "$2: nothing is sent" tube_is 0 bytes
}

works() {
	use_display "tube$1"
	echo OK >"$DEV"
	check_glass "$2" OK
}

expect_log '^vfd-(spi|gpio) '
refused 0 "no clock" "the clk line is missing: add clk-gpios"
refused 1 "no data" "the data line is missing: add data-gpios"
refused 2 "no chip select" "the cs line is missing: add cs-gpios"
refused 3 "a sleeping clock on the US16MY02AA" "clk-gpios can sleep*20 us: use a GPIO of the SoC"
refused 4 "no mode 1 for it" "*needs SPI mode 1*: use another controller or the GPIO binding"
refused 5 "a bus that it shares" "*cannot share its SPI bus: disable the other devices*"
refused 6 "a clock too slow for it" "*at least 25000 Hz: raise spi-max-frequency"
refused 7 "one line used twice" "cannot get data-gpios: check that the line exists and is free"
refused 8 "a reset line in use" "cannot get reset-gpios: check that the line exists and is free"
refused 9 "too many cells" "num-chars is 17: the PT6302 takes 9 to 16"
refused 10 "too bright" "default-brightness is 9: the 16L102DA4 takes 0 to 8"
refused 11 "an endless boot message" "boot-message is too long: a line holds 4096 bytes"
refused 17 "a supply that is not there" "vh-supply names a regulator that is not in the device tree: *"
refused 18 "too slow a GPIO clock" "clock-frequency is 999: give at least 1000 Hz"
refused 19 "an endless wait for VH" "power-off-delay-us is 10000001: give at most 10000000"
refused 20 "a disabled supply" "vh-supply names a regulator that is disabled: set its status *"

set -- /dev/vfd[0-9]*
check_eq "only the five that can work are bound" 5 $#
works 12 "a one-row tube does without mode 3"
works 13 "and works on an expander"
works 15 "a disabled neighbour does not count as sharing"
check_eq "all without a word" "" "$(messages 12; messages 13; messages 15)"

use_display tube16
check_match "an active-high chip select gets a warning" "cs-gpios is not GPIO_ACTIVE_LOW*" \
	"$(messages 16)"
check "and leaves the tube dark" glass_is "(dark)"
no_refresh
control clear

use_display tube14
check_match "spi-gpio gets a warning" "spi-gpio does not keep*use the GPIO binding*" "$(messages 14)"
echo OK >"$DEV"
check_glass "it lights the tube, although it sets its polarity late" OK
check_tube "and breaks no rule but times" 0 protocol_violations
no_refresh
control clear
