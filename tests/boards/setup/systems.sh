# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2016,SC2034,SC2154 # scripts in strings; the variables of run.sh
# --prepare on each system. apt is imitated: it has the packages in /run/available, and
# one whose name is in /run/fitting brings the running kernel's headers.
: "${IN_SANDBOX:?this changes /boot and /etc, so only run it as: make test SUITE=setup}"

fake apt-cache 'grep -qxF "$2" /run/available && echo "  Candidate: 1" || echo "  Candidate: (none)"'
fake apt-get '[ "$1" = install ] || exit 0
	shift 4 && echo "$*" >/run/installed
	! grep -qwFf /run/fitting /run/installed || install -D /dev/null "/lib/modules/$(uname -r)/build/Makefile"'

# use_kernel RELEASE [MACHINE BITS]
use_kernel() {
	CHECK_PREFIX="$1: "
	fake uname "[ \"\$1\" = -r ] && echo $1 || echo ${2:-aarch64}"
	fake getconf "echo ${3:-64}"
	echo nothing >/run/installed
}

# stops PATTERN
stops() {
	check_match "it stops with the remedy, and installs nothing" "*$1*exit 1 nothing" \
		"$(vfd-setup --prepare 2>&1 || echo "exit $? $(cat /run/installed)")"
}

while read -r release packages; do
	use_kernel "$release"
	echo "$packages" | tr ' ' '\n' >/run/available
	echo "${packages%% *}" >/run/fitting
	setup "--prepare succeeds" "*exit 0" --prepare
	check_file "with its headers" "--no-install-recommends $packages" /run/installed
done <<-END
	6.12.47+rpt-rpi-2712 linux-headers-6.12.47+rpt-rpi-2712 linux-headers-rpi-2712
	6.1.0-rpi7-rpi-v8 linux-headers-6.1.0-rpi7-rpi-v8 linux-headers-rpi-v8
	6.8.0-1018-raspi linux-headers-6.8.0-1018-raspi linux-headers-raspi
	6.18.9-bone21 linux-headers-6.18.9-bone21 bbb.io-headers-6.18-bone
	6.6.58-bone20 linux-headers-6.6.58-bone20
	6.18.9-arm64-k3-r17 linux-headers-6.18.9-arm64-k3-r17 bbb.io-headers-6.18-k3
	6.12.58-current-sunxi64 linux-headers-current-sunxi64
	6.1.115-vendor-rk35xx linux-headers-vendor-rk35xx
	6.1.0-40-arm64 linux-headers-6.1.0-40-arm64
END

use_kernel 6.1.0-40-arm64
setup "with all there, it says nothing" "exit 0" --prepare
check_file "and leaves apt alone" nothing /run/installed
dkms=$(command -v dkms)
mv "$dkms" /run/dkms
vfd-setup --prepare >/dev/null
check_file "a missing tool is installed" "--no-install-recommends dkms" /run/installed
mv /usr/bin/dtc /run/dtc
vfd-setup --prepare-checks >/dev/null
check_file "the checks get only what they need" "--no-install-recommends device-tree-compiler" /run/installed
mv /run/dtc /usr/bin/dtc
echo nothing >/run/installed
echo "# CONFIG_GPIOLIB is not set" >/lib/modules/6.1.0-40-arm64/build/.config
stops "no GPIO support"

use_kernel 6.6.20+rpt-rpi-v8
stops "apt has no headers*full-upgrade"
use_kernel 6.12.47-v8+
stops rpi-update
use_kernel 5.15.84-v7l+ armv7l 32
stops "too old"
use_kernel 6.12.47+rpt-rpi-v8 aarch64 32
use_tree /run/work/trees/pi-audio.dtb
use_file /boot/firmware/config.txt "[all]"
stops "Install the 64-bit Raspberry Pi OS"
touch /boot/firmware/kernel7l.img
stops "Add arm_64bit=0 to /boot/firmware/config.txt"

use_kernel 6.12.9-current-meson64
echo linux-headers-current-meson64 >/run/available
setup "headers of a later kernel are not enough" "*full-upgrade*exit 1" --prepare

echo 'VOLUMIO_VERSION="4.0"' >>/etc/os-release
use_kernel 6.12.75-v7l+ armv7l 32
stops "sudo volumio kernelsource"
setup "also before the checks" "*sudo volumio kernelsource*exit 1" --prepare-checks
use_kernel 6.12.75-v8+ aarch64 32
printf 'raspberrypi,5-model-b\0brcm,bcm2712\0' >"$TREE/compatible"
stops "Cross-compile"
cat /run/os-release >/etc/os-release

use_kernel 6.6.67-pcpCore-v8
rm /usr/local/bin/apt-get /usr/bin/apt-get
stops "no apt*into its image"

CHECK_PREFIX="another board: "
printf 'radxa,zero-3w\0' >"$TREE/compatible"
refuses "other-boards.md" cig
setup "--remove has nothing to do" "*exit 0" --remove
