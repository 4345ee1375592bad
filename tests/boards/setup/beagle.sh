# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2034,SC2153,SC2154 # it shares the variables of run.sh
# BeagleBoard.org's boards, with uEnv.txt and extlinux.conf.
: "${IN_SANDBOX:?this changes /boot and /etc, so only run it as: make test SUITE=setup}"

UENV=/boot/uEnv.txt
EXTLINUX=/boot/firmware/extlinux/extlinux.conf

# saved OVERLAY PROPERTY...: those of its display.
saved() {
	overlay=$1
	shift
	for property; do
		fdtget -d none "$overlay" "$(fdtget "$overlay" /__symbols__ "vfd_$(basename "$overlay" .dtbo | cut -d- -f3)")" "$property"
	done | paste -sd'|'
}

# make_overlay FILE LABEL: one of the user's, which refers to that label.
make_overlay() {
	echo "/dts-v1/; /plugin/; &$2 { mine; };" | dtc -o "$1"
}

# boot_with OVERLAY...: a BeagleBone whose driver has taken the display on SPI.
boot_with() {
	fdtoverlay -i /run/work/trees/black.dtb -o /run/tree.dtb "$@"
	use_tree /run/tree.dtb
	mkdir -p /sys/class/vfd/vfd0/device
	ln -s "$TREE$(fdtget /run/tree.dtb /__symbols__ vfd_spi)" /sys/class/vfd/vfd0/device/of_node
}

# identify ANSWER...: run "vfd-setup cig" in a terminal.
identify() {
	printf '%s\n' "$@" | script -qec "vfd-setup cig" /dev/null && echo "exit 0" || echo "exit $?"
}

CHECK_PREFIX="uEnv.txt: "
use_tree /run/work/trees/black.dtb
use_file $UENV uname_r=6.18.9-bone21 "#enable_uboot_overlays=1" uboot_overlay_addr7=mine.dtbo
state=$(boot_state)
setup "--dry-run tells the change" "*+uboot_overlay_addr6=*exit 0" cig --dry-run
check_eq "and makes none" "$state" "$(boot_state)"
mkdir -p /run/clone/tools /run/stage/usr/lib/firmware
cp -R /usr/lib/vfd/setup /run/clone/tools/vfd-setup
cp /usr/bin/vfd-setup /run/clone/tools/vfd-setup/vfd-setup.sh
mkdir /run/clone/tools/vfd-overlay
mv /usr/bin/vfd-overlay /run/clone/tools/vfd-overlay/vfd-overlay.sh
mv /usr/lib/firmware/vfd /run/stage/usr/lib/firmware/
rmdir /sys/module/vfd_spi
check_match "so it does for make install, when nothing is installed" "*+uboot_overlay_addr6=*" \
	"$(VFD_STAGE=/run/stage /run/clone/tools/vfd-setup/vfd-setup.sh cig --dry-run 2>&1)"
cp -R /run/work/stage/usr /
mkdir /sys/module/vfd_spi
refuses "only a reboot" cig --try
refuses "pins are fixed" cig reset_pin=25
# shellcheck disable=SC2016 # text
setup "a display is saved" "*after a reboot*exit 0" cig num_chars=12 'boot_message=-x, \ "$(y)" *'
# shellcheck disable=SC2016 # text
check_eq "with its parameters" 'futaba,cig|12|-x, \ "$(y)" *' \
	"$(saved /boot/vfd-setup-spi.dtbo compatible num-chars boot-message)"
vfd-setup cu-u --bus gpio >/dev/null && vfd-setup pt6302 >/dev/null
block "each bus has one line, in a free slot" enable_uboot_overlays=1 \
	uboot_overlay_addr6=/boot/vfd-setup-spi.dtbo uboot_overlay_addr5=/boot/vfd-setup-gpio.dtbo
check_eq "a second run replaces the overlay" "princeton,pt6302|none" \
	"$(saved /boot/vfd-setup-spi.dtbo compatible num-chars)"

boot_with /boot/vfd-setup-*.dtbo
mknod /dev/vfd0 c 1 3
# shellcheck disable=SC2016 # for that script
fake sync '[ "$1" = /dev/vfd0 ] || exec /usr/bin/sync "$@"'
setup "after the reboot, the same display is there" "*there now, as /dev/vfd0*exit 0" pt6302
setup "and another waits for the next one" "*after a reboot*exit 0" pt6302 num_chars=9

mkdir /dev/pts && mount -t devpts devpts /dev/pts && ln -s pts/ptmx /dev/ptmx
check_match "an unmarked module needs a reboot first" "*with a first guess*exit 0" "$(identify)"
echo '/dts-v1/; /plugin/; &{/} { vh: vh {}; }; &vfd_spi { vh-supply = <&vh>; };' | dtc -o /run/supply.dtbo
boot_with /boot/vfd-setup-*.dtbo /run/supply.dtbo
check_match "it is then asked about, also if the user's overlay gives it a supply" \
	"*It is: cig num_chars=8 font=02*exit 0" "$(identify 12345678 y 2)"
boot_with /boot/vfd-setup-*.dtbo /run/supply.dtbo
setup "and is there after the next reboot" "*there now*exit 0" cig num_chars=8 font=02

identify >/dev/null
boot_with /boot/vfd-setup-*.dtbo
# shellcheck disable=SC2016 # for that script
fake sync '[ "$1" = /dev/vfd0 ] || exec /usr/bin/sync "$@"; echo "#mine" >>/boot/uEnv.txt'
check_match "an edit of the file during the questions stops it" \
	"*It is: cig num_chars=8*$UENV has been edited*exit 1" "$(identify 12345678 y 2)"
check "and is kept" grep -qx "#mine" $UENV
sed -i '/^#mine$/d' $UENV
rm /dev/vfd0 /usr/local/bin/sync
check_restored "--remove restores the file, and takes the overlays away"

use_tree /run/work/trees/black.dtb
use_file $UENV enable_uboot_overlays=1 uboot_overlay_addr4=/usr/lib/firmware/vfd/vfd-spi-cig.dtbo
setup "an overlay that was named by hand" "*has this display already*exit 0" cig
check "is not doubled" cmp $UENV /run/original
mount -o remount,ro /boot
check_match "so make install needs no writable file for it" "*has this display already*" \
	"$(VFD_STAGE=/run/stage vfd-setup cig --dry-run 2>&1)"
mount -o remount,rw /boot
refuses "another display in this place" pt6302
refuses "another display in this place" cig num_chars=8
sed -i 1d $UENV
refuses "U-Boot loads no overlays" cig
use_file $UENV uboot_overlay_addr4=a uboot_overlay_addr5=b uboot_overlay_addr6=c uboot_overlay_addr7=d
refuses "no free slot" cig

use_file $UENV enable_uboot_overlays=1
vfd-setup pt6302 >/dev/null
mount -o remount,ro /boot
setup "a display that is saved needs no writable file either" "*would stay as it is*exit 0" pt6302 --dry-run
refuses "cannot write" pt6302 num_chars=9 --dry-run
mount -o remount,rw /boot
echo uboot_overlay_addr4=/usr/lib/firmware/vfd/vfd-spi-cig.dtbo >>$UENV
refuses "but also another in its place: /boot/vfd-setup-spi.dtbo*--remove" cig
vfd-setup --remove >/dev/null
setup "after --remove, the user's own overlay is the display" "*has this display already*exit 0" cig

use_file $UENV enable_uboot_overlays=1
vfd-setup cig >/dev/null && sed -i '/^# vfd-setup:/d' $UENV && remember
setup "our line without its marks" "*has this display already*exit 0" cig
check "is not doubled either" cmp $UENV /run/original

use_file $UENV uboot_overlay_addr4=/boot/mine.dtbo
make_overlay /boot/mine.dtbo i2c2
refuses "would also load these*/boot/mine.dtbo" cig
use_file $UENV uname_r=6.18.9-bone21
vfd-setup cig >/dev/null
make_overlay /boot/mine.dtbo i2c2
echo uboot_overlay_addr4=/boot/mine.dtbo >>$UENV
vfd-setup --remove >/dev/null
check_eq "overlays stay on for one that was named since" \
	"uname_r=6.18.9-bone21 enable_uboot_overlays=1 uboot_overlay_addr4=/boot/mine.dtbo" "$(paste -sd' ' $UENV)"

use_file $UENV enable_uboot_overlays=1 uboot_overlay_addr7=a uboot_overlay_addr6=b
vfd-setup cig --bus gpio >/dev/null
make_overlay /boot/supply.dtbo vfd_gpio
sed -i -e /=a$/d -e 's|=b$|=/boot/supply.dtbo|' $UENV
vfd-setup cu-u --bus gpio >/dev/null && vfd-setup cig >/dev/null
block "a display stays before an overlay that refers to it" \
	uboot_overlay_addr5=/boot/vfd-setup-gpio.dtbo uboot_overlay_addr7=/boot/vfd-setup-spi.dtbo
refuses "supply.dtbo refers to the display" --remove

use_file $UENV enable_uboot_overlays=1
use_tree /run/work/trees/green-mainline.dtb
refuses "pad 0x150 of * is used by *uart2" cig
cp /run/work/trees/black.dtb /run/tree.dtb
spi=$(fdtget /run/tree.dtb /__symbols__ spi0)
fdtput -t s /run/tree.dtb "$spi" status okay && fdtput -p /run/tree.dtb "$spi/adc@1" reg 1
use_tree /run/tree.dtb
refuses "SPI0 is set up for adc@1" cig
fdtput -d /run/tree.dtb /__symbols__ gpio1
use_tree /run/tree.dtb
refuses "does not fit this board's device tree" cig --bus gpio

CHECK_PREFIX="extlinux.conf: "
use_tree /run/work/trees/beagley-ai.dtb
OURS=/overlays/vfd-setup-gpio.dtbo

# use_labels LINE...: the default label ends with those.
use_labels() {
	use_file $EXTLINUX "default microSD (default)" "" "label microSD" "    fdtoverlays /overlays/other.dtbo" \
		"label microSD (default)" "    kernel /Image" "    #fdtoverlays /overlays/<file>.dtbo" "$@"
}

use_labels "" "label later"
refuses "goes on --bus gpio" cig --bus spi
setup "a display is saved" "*after a reboot*exit 0" cig
vfd-setup cu-u >/dev/null
block "in one new line" "    fdtoverlays $OURS"
check_eq "of the default label" "label microSD (default)" "$(sed "\\|$OURS|q" $EXTLINUX | grep ^label | tail -n 1)"
check_eq "a display with no reset wire gets none" "noritake,cu-u|none" "$(saved /boot/firmware$OURS compatible reset-gpios)"
check_restored "--remove restores the file"

for last in "    fdtoverlays /overlays/a.dtbo" "    initrd /initrd.img"; do
	use_labels "$last"
	truncate -s -1 $EXTLINUX && remember
	vfd-setup cig >/dev/null && vfd-setup cig >/dev/null
	check_eq "the label has one line for overlays" 1 "$(sed '1,/^label.*default/d' $EXTLINUX | grep -c '^ *fdtoverlays')"
	check_restored "a file with no last newline is restored"
done
use_labels "	FDTOVERLAYS /overlays/a.dtbo" "    initrd /initrd.img"
vfd-setup cig >/dev/null
block "a line that is there gets our overlay" "	FDTOVERLAYS /overlays/a.dtbo $OURS"
sed -i "s|$OURS|& /overlays/b.dtbo|" $EXTLINUX
sed -i "s|a.dtbo|& /overlays/b.dtbo|" /run/original
make_overlay /boot/firmware/overlays/b.dtbo vfd_gpio
vfd-setup cu-u >/dev/null
block "and stays before one that refers to it" "	FDTOVERLAYS /overlays/a.dtbo $OURS /overlays/b.dtbo"
refuses "b.dtbo refers to the display" --remove
make_overlay /boot/firmware/overlays/b.dtbo main_gpio0
check_restored "--remove keeps an overlay that the user has added since"

use_labels "    fdtoverlays /overlays/a.dtbo" "    fdtoverlays /overlays/b.dtbo"
refuses "more than one fdtoverlays line" cig
use_file $EXTLINUX "default misspelt" "label one" "    kernel /Image"
refuses "cannot find the default label" cig
use_labels "    fdtoverlays /overlays/mine.dtbo"
cp /usr/lib/firmware/vfd/vfd-beagley-ai-cig.dtbo /boot/firmware/overlays/mine.dtbo
setup "an overlay that was named by hand" "*has this display already*exit 0" cig
check "is not doubled" cmp $EXTLINUX /run/original
use_labels
vfd-setup cu-u >/dev/null
cp /usr/lib/firmware/vfd/vfd-beagley-ai-cig.dtbo /boot/firmware/overlays/mine.dtbo
sed -i "s|$OURS|/overlays/mine.dtbo &|" $EXTLINUX
refuses "but also another in its place: /boot/firmware$OURS" cig

# fits TREE FILE ARGUMENT...
fits() {
	CHECK_PREFIX="${1##*/}: "
	use_tree "$1"
	if [ "$2" = $UENV ]; then use_file $UENV enable_uboot_overlays=1; else use_labels; fi
	shift 2
	setup "vfd-setup $*" "*after a reboot*exit 0" "$@"
}

if [ -d /run/work/vendor ]; then
	cd /run/work/vendor || exit
	fdtoverlay -i am335x-boneblack-uboot.dtb -o /run/black BB-ADC* BB-BONE-eMMC1* BB-HDMI*
	fdtoverlay -i am335x-boneblack-uboot.dtb -o /run/green M-BB-BBG* BB-ADC* BB-BONE-eMMC1*
	for tree in /run/black /run/green; do
		fits $tree $UENV 8-md-06inkm
		setup "and --bus gpio" "*exit 0" 8-md-06inkm --bus gpio
	done
	fits am335x-pocketbeagle.dtb $UENV cig
	check_eq "it has no reset line" none "$(saved /boot/vfd-setup-spi.dtbo reset-gpios)"
	refuses "needs a reset line" 16lf01
	fits k3-am67a-beagley-ai.dtb $EXTLINUX 8-md-06inkm
	fits k3-am62-pocketbeagle2.dtb $EXTLINUX 16lf01
	cd /
else
	skip "vfd-setup on BeagleBoard.org's trees" "VFD_VENDOR_TREES is not set"
fi
