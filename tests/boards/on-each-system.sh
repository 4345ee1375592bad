# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# Inside the sandbox: vfd-check's advice on each system, from the headers to the overlay.
# shellcheck source=tests/boards/checked.sh
. /run/tests/boards/checked.sh

# use_system NAME COMPATIBLES RELEASE MACHINE BITS [FILE...]: with no headers and no driver.
use_system() {
	CHECK_PREFIX="$1: "
	find /sys /boot /lib/modules /var/lib/dkms -mindepth 1 -delete
	if [ -n "$2" ]; then
		mkdir -p $TREE
		echo "$2" | tr ' \n' '\0\0' >$TREE/compatible
	fi
	use_kernel "$3" "$4" "$5"
	shift 5
	for file; do
		install -D /dev/null "$file"
	done
}

# advises HEADERS OVERLAY: the remedy for missing headers, and that for a missing display.
advises() {
	says "no headers" "the headers of Linux*$1"
	install -D /dev/null "/lib/modules/$(uname -r)/build/Makefile"
	says "no driver" "the driver is not built*sudo make install"
	mkdir /var/lib/dkms/vfd
	says "a driver that DKMS has yet to build" "the driver is not built*dkms autoinstall"
	mkdir -p /sys/class/vfd
	says "no display" "no display is described*$2"
}

pi4="raspberrypi,4-model-b brcm,bcm2711" pi5="raspberrypi,5-model-b brcm,bcm2712"
config=/boot/firmware/config.txt
extlinux=/boot/firmware/extlinux/extlinux.conf

use_system "Raspberry Pi OS, moOde and DietPi" "$pi4" 6.12.47+rpt-rpi-v8 aarch64 64 $config
advises "apt install * linux-headers-rpi-v8" "sudo vfd-setup*If $config has"
use_system "an unmounted boot partition" "$pi5" 6.12.47+rpt-rpi-2712 aarch64 64 /boot/config.txt
advises "apt install * linux-headers-rpi-2712" "boot partition is mounted"
use_system Ubuntu "$pi4" 6.8.0-1018-raspi aarch64 64 $config
advises "apt install * linux-headers-raspi" "If $config has"
use_system "BeagleBone Black" "ti,am335x-bone-black ti,am335x-bone ti,am33xx" 6.18.9-bone21 armv7l 32 \
	/boot/uEnv.txt
advises "apt install * bbb.io-headers-6.18-bone" "If /boot/uEnv.txt has"
use_system BeagleY-AI "beagle,am67a-beagley-ai ti,j722s" 6.18.9-arm64-k3-r17 aarch64 64 $extlinux
advises "apt install * bbb.io-headers-6.18-k3" "If $extlinux has"
use_system "PocketBeagle 2" "beagle,am62-pocketbeagle2 ti,am625" 6.18.9-arm64-k3-r17 aarch64 64 $extlinux
advises "apt install * bbb.io-headers-6.18-k3" "If $extlinux has"
use_system "DietPi on another board" "hardkernel,odroid-c4 amlogic,sm1" 6.12.58-current-meson64 aarch64 64
advises "apt install linux-headers-current-meson64" "Add it to the device tree"
use_system Armbian "radxa,zero-3w rockchip,rk3566" 6.1.115-vendor-rk35xx aarch64 64 \
	/usr/sbin/armbian-add-overlay
advises "apt install linux-headers-vendor-rk35xx" armbian-add-overlay
rm /usr/sbin/armbian-add-overlay
use_system "a PC" "" 6.12.57+deb13-amd64 x86_64 64
advises "apt install linux-headers-6.12.57+deb13-amd64" "modprobe vfd-sim"

echo 'VOLUMIO_VERSION="4.084"' >>/etc/os-release
set -- /boot/config.txt /boot/userconfig.txt /boot/overlays/README /boot/kernel7l.img
use_system "Volumio on a Pi 4" "$pi4" 6.12.75-v7l+ armv7l 32 "$@"
advises "sudo volumio kernelsource" "If /boot/userconfig.txt has"
use_system "Volumio on a Pi Zero" "raspberrypi,model-zero-w brcm,bcm2835" 6.12.75+ armv6l 32 "$@"
advises "sudo volumio kernelsource" "If /boot/userconfig.txt has"
use_system "Volumio on a Pi 5" "$pi5" 6.12.75-v8+ aarch64 32 "$@"
says "no driver" "Linux * is 64-bit*Cross-compile"
mkdir -p /sys/class/vfd
says "a driver from another machine" "no display is described*If /boot/userconfig.txt has"
sed -i /^VOLUMIO/d /etc/os-release

use_system LibreELEC "$pi4" 6.12.56 aarch64 64
rm /usr/bin/apt-get
says "no headers" "the headers of Linux*no apt*into its image"
mkdir -p /sys/class/vfd
says "a driver in the image" "no display is described*other-boards.md"
