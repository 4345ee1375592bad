# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# Windows, from the requests to the glass: on dots, on segments and on rows, with owners
# that are killed at random moments, and with the display unbound beneath them.
#
# kernel: 6.12-arm64 debug
# board: 16-bt-131ink:spi us16my02aa:gpio 20t202da2ja:spi
# args: kmemleak=on
# programs: windows windows32 window-kills

# shellcheck source=tests/lib/faults.sh
. /lib/tests/faults.sh

shares_the_glass() {
	no_refresh
	find_driver
	check "window-kills runs" window-kills 25
	check "windows runs" windows
	check "the display binds again" bind
}

each_display shares_the_glass

use_display '16-bt*'
no_refresh
find_driver
check "windows runs as a 32-bit program" windows32
