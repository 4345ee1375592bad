# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# Inside the sandbox: vfd-check and pi-overlays, with files in place of sysfs.
# shellcheck source=tests/boards/checked.sh
. /run/tests/boards/checked.sh
VH=$TREE/vfd-gpio-vh@11
BOOT=/boot/firmware

install -D /run/work/pi-overlays.sh /usr/lib/vfd/pi-overlays
cp -R /run/work/raspberry-pi /usr/lib/vfd/

# use_pi SOC: a Pi whose display is bound and lit.
use_pi() {
	rm -rf /sys/firmware /sys/class
	mkdir -p ${TREE%/*} /sys/class/vfd/vfd0/device
	cp -R "/run/work/trees/$1" $TREE
	ln -s $TREE/vfd@11 /sys/class/vfd/vfd0/device/of_node
	echo 1 | tee /sys/class/vfd/vfd0/model /sys/class/vfd/vfd0/enable \
		/sys/class/vfd/vfd0/brightness >/dev/null
	cp -a --remove-destination /dev/null /dev/vfd0
	CHECK_PREFIX="$1: "
}

set_vh_pin() {
	printf '%b' "\\0$(printf %o "$1")" | dd of=$VH/gpio bs=1 seek=7 conv=notrunc status=none
}

for soc in bcm2837 bcm2711 bcm2712; do
	if [ ! -d /run/work/trees/$soc ]; then
		CHECK_PREFIX=
		skip "the Pi 5" "VFD_VENDOR_TREES is not set"
		continue
	fi
	use_pi $soc
	is_content "VDD on a pin that is pulled up, and VH on one that is pulled down"
	set_vh_pin 8
	says "VH on a pin that is pulled up" "GPIO 8 is pulled up*high voltage*9 to 27"
	set_vh_pin 9
	is_content "VH on the first pin that is pulled down"

	rm -rf /sys/class $BOOT
	use_kernel 6.12.47+rpt-rpi-v8 aarch64 32
	mkdir -p $BOOT/overlays
	cp /usr/lib/vfd/raspberry-pi/* $BOOT/overlays
	touch $BOOT/config.txt $BOOT/kernel7.img $BOOT/kernel8.img
	trixie="Install the 64-bit Raspberry Pi OS" bookworm="Add arm_64bit=0 to $BOOT/config.txt"
	case $soc in
	bcm2837) trixie=$bookworm ;;
	bcm2712) bookworm=$trixie ;;
	esac
	says "a 64-bit kernel on 32-bit Trixie" "Linux * is 64-bit*$trixie"
	touch $BOOT/kernel7l.img
	says "a 64-bit kernel on 32-bit Bookworm" "Linux * is 64-bit*$bookworm" --headers
	check_eq "no package is advised" "" "$(echo "$said" | grep apt)"
	rm -r $BOOT/config.txt $BOOT/overlays
done

use_pi bcm2711
rm /dev/vfd0
says "a deleted device" "/dev/vfd0 has been deleted"
echo Hello >/dev/vfd0
says "a plain file in its place" "/dev/vfd0 is a plain file*sudo rm /dev/vfd0"
use_pi bcm2711
echo Hello >/dev/vfd
says "a plain file in the link's place" "/dev/vfd is a plain file"
ln -sf vfd0 /dev/vfd
is_content "the link itself"

rm $VH/enable-active-high
says "an inverted VH on a pin that is pulled down" "GPIO 24 is pulled down"
set_vh_pin 5
is_content "an inverted VH on a pin that is pulled up"
echo disabled >$VH/status
says "a disabled supply" "the vh-supply of /vfd@11 is disabled"
printf '\0\0\377\377' >$VH/phandle
says "a supply that a second overlay has replaced" "the vh-supply of /vfd@11 refers to no node"
rm -r /sys/class/vfd/vfd0
says "it is the one cause given when the driver refuses" "the vh-supply * refers to no node"
touch $TREE/vfd@11/vfd-setup,off
says "a display that vfd-setup has removed does not count" "no display is described"

rm -r /sys/class
use_kernel 6.18.34+rpt-rpi-2712 aarch64 64
says "missing headers" "the headers*apt install linux-headers-6.18.34+rpt-rpi-2712 linux-headers-rpi-2712" \
	--headers
use_kernel 6.18.34-v8+ aarch64 64
says "a kernel from rpi-update" "the headers*No linux-headers package fits" --headers
install -D /dev/null /lib/modules/6.18.34-v8+/build/Makefile
check_eq "--headers is silent if they are there" 0 "$($VFD_CHECK --headers 2>&1; echo $?)"

# copies: the folders that have both overlays.
copies() {
	find /boot /etc/flash-kernel -name 'vfd-*' 2>/dev/null | sed 's|/vfd-.*||' | sort | uniq -d | xargs
}

use_pi bcm2711
CHECK_PREFIX=
touch $BOOT/config.txt
check_match "a boot partition with no overlays folder gets a warning" "*has no overlays folder*" \
	"$(/usr/lib/vfd/pi-overlays install 2>&1)"
mkdir -p $BOOT/current/overlays $BOOT/new/overlays /etc/flash-kernel
says "Ubuntu without the overlays" "$BOOT/current/overlays/vfd-gpio.dtbo is missing*pi-overlays install"
check_eq "they are installed there in silence" "" "$(/usr/lib/vfd/pi-overlays install 2>&1)"
check_eq "for this boot, the next and every update" \
	"$BOOT/current/overlays $BOOT/new/overlays /etc/flash-kernel/dtbs/overlays" "$(copies)"
is_content "which satisfies vfd-check"
echo old >$BOOT/new/overlays/vfd-spi.dtbo
says "an overlay of another version" "$BOOT/new/overlays/vfd-spi.dtbo is missing or out of date"
/usr/lib/vfd/pi-overlays remove
check_eq "they are removed from all those" "" "$(find /boot /etc/flash-kernel -name 'vfd*')"
