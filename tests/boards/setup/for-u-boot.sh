# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# Inside the sandbox: set displays up on two boards, and copy their boot files to the card.
# shellcheck source=tests/boards/setup/lib.sh
. /run/tests/boards/setup/lib.sh || exit
CARD=/run/work/card

use_tree $CARD/black.dtb
use_file /boot/uEnv.txt "#enable_uboot_overlays=1" uname_r=6.18.9-bone21
truncate -s -1 /boot/uEnv.txt
setup "a BeagleBone gets a display on SPI" "*exit 0" cig num_chars=12 'boot_message=Hi; reset'
setup "and one on GPIO" "*exit 0" cu-u --bus gpio
cp -R /boot $CARD/

use_tree $CARD/beagley-ai.dtb
use_file /boot/firmware/extlinux/extlinux.conf "default microSD (default)" "" \
	"label microSD" "    kernel /missing" "" \
	"label microSD (default)" "    kernel /Image" "    fdtoverlays /overlays/mine.dtbo" \
	"    fdt /beagley-ai.dtb"
echo '/dts-v1/; /plugin/; &{/} { mine = "here"; };' | dtc -o /boot/firmware/overlays/mine.dtbo
setup "a BeagleY-AI gets one" "*exit 0" 8-md-06inkm brightness=60
cp -R /boot/firmware/* $CARD/
chown -R --reference=$CARD $CARD
