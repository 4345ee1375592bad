# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# The guest of install-image: the modules and the tools of an image with musl and no udev.
#
# board: 16-bt-131ink:spi 20t202da2ja:gpio

use_display 16-bt-131ink:spi
check_match "the modules are the image's" "*updates/drivers/auxdisplay/vfd/vfd.ko*" \
	"$(cat /lib/modules/*/modules.dep)"
vfdctl -d "$DEV" text Hello
check_glass "vfdctl shows text" Hello
vfdctl -d "$DEV" text --align right Müller
check_eq "and counts its cells, as vfd-glass shows" "          Müller" "$(vfd-glass --text --sync "$DEV")"
use_display 20t202da2ja:gpio
printf 'one\ntwo\n' >"$DEV"
check_glass "the other bus works too" "one|two"
check_match "vfd-check runs in busybox's shell" "*The software is in order*" "$(vfd-check 2>&1)"
