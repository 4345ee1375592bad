# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# The second guest of the suite raspberry-pi-live: it boots the config.txt that the first saved.
#
# Cores that were never started would spin, and make each sleep cost its time in instructions.
#
# machine: raspi3b
# args: maxcpus=4 isolcpus=1-3
# load: spi-bcm2835 fixed configfs
# files: tests/setup/guest.sh

# shellcheck source=tests/setup/guest.sh
. /src/tests/setup/guest.sh

check "the three displays bind" wait_until 3000 test -c /dev/vfd2
each_display settle
glass_shows "Hi, Pi" 8-md-06inkm 11 10 8 25
# shellcheck disable=SC2016 # text
glass_shows 'A,b\ #=:"$(x)"' 20t202da2ja 11 10 7 ""
glass_shows Third pt6302 17 27 22 5

setup "the same display again is only greeted" "*there now*exit 0" 8-md-06inkm 'boot_message=Hi, Pi'
check_eq "and not loaded anew" "|" "$(ls $OVERLAYS)|$(cmp $CONFIG /tmp/original)"

watch
setup "a display from the boot is replaced with no reboot" "*there now*exit 0" \
	16-bd-08gink --bus gpio reset_pin=5 vh_pin=12
glass_shows Hello 16-bd-08gink 17 27 22 5
watch
setup "on SPI too" "*there now*exit 0" 16-sd-13gink
glass_shows Hello 16-sd-13gink 11 10 8 25
check_eq "in place of the old ones" "16-BD-08GINK 16-SD-13GINK 20T202DA2JA" "$(displays)"
check_match "vfd-check finds nothing wrong" "*The software is in order*" "$(vfd-check)"

setup "--remove succeeds" "*exit 0" --remove
check_eq "and takes the displays from the boot away too" "" "$(displays)"
setup "after which their pins are free" "*there now*exit 0" cig --bus gpio

# This machine cannot switch itself off.
finish
halt -f
