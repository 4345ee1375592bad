# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# Which board and system this is, which file it boots from, and where its kernel's
# headers come from. Sourcing it only defines functions, and none of them changes
# anything. vfd-check uses it too.

tree_compatibles() {
	tr '\0' ' ' 2>/dev/null </sys/firmware/devicetree/base/compatible || true
}

board_name() {
	case $(tree_compatibles) in
	*raspberrypi,*) echo raspberry-pi ;;
	*ti,am335x-pocketbeagle*) echo pocketbeagle ;;
	*ti,am335x-bone-black*) echo beaglebone ;;
	*beagle,am67a-beagley-ai*) echo beagley-ai ;;
	*beagle,am62-pocketbeagle2*) echo pocketbeagle-2 ;;
	*) echo other ;;
	esac
}

is_volumio() {
	grep -qs '^VOLUMIO_VERSION=' /etc/os-release
}

# The folder that a Raspberry Pi's firmware reads. Where that is /boot/firmware and it
# is not mounted, /boot/config.txt is only a note that says so.
pi_boot_folder() {
	if [ -f /boot/firmware/config.txt ]; then
		echo /boot/firmware
	elif [ -f /boot/config.txt ] && [ -d /boot/overlays ]; then
		echo /boot
	else
		return 1
	fi
}

# Print the file that names this board's overlays. Fails if there is none that we know.
boot_file() (
	case $(board_name) in
	raspberry-pi)
		folder=$(pi_boot_folder) || exit
		file=$folder/config.txt
		! is_volumio || file=$folder/userconfig.txt
		;;
	beaglebone | pocketbeagle) file=/boot/uEnv.txt ;;
	beagley-ai | pocketbeagle-2) file=/boot/firmware/extlinux/extlinux.conf ;;
	*) exit 1 ;;
	esac
	[ -f "$file" ] && echo "$file"
)

has_headers() {
	[ -e "/lib/modules/$(uname -r)/build/Makefile" ]
}

# Print the package with the running kernel's headers, and then the one that brings those
# of later kernels, if there is one. Fails if no package has them.
headers_packages() (
	release=$(uname -r)
	! is_volumio || exit 1
	case $release in
	# Raspberry Pi OS, moOde and DietPi: 6.12.47+rpt-rpi-v8
	*+rpt-rpi-* | *-rpi[0-9]*-rpi-*) echo "linux-headers-$release linux-headers-rpi-${release##*-rpi-}" ;;
	# rpi-update: 6.12.47-v8+
	*+) exit 1 ;;
	# Ubuntu: 6.8.0-1018-raspi
	*-raspi) echo "linux-headers-$release linux-headers-raspi" ;;
	# BeagleBoard.org: 6.18.9-bone21, 6.18.9-arm64-k3-r17
	*-bone[0-9]*) echo "linux-headers-$release bbb.io-headers-$(echo "$release" | cut -d. -f1,2)-bone" ;;
	*-k3-r[0-9]*) echo "linux-headers-$release bbb.io-headers-$(echo "$release" | cut -d. -f1,2)-k3" ;;
	# Armbian, and DietPi on its kernels: 6.12.58-current-sunxi64
	*-current-* | *-edge-* | *-vendor-* | *-legacy-*)
		echo "linux-headers-$(echo "$release" | sed -E 's/.*-((current|edge|vendor|legacy)-)/\1/')"
		;;
	*) echo "linux-headers-$release" ;;
	esac
)

# The way out of a 64-bit kernel under a 32-bit system. A Pi that is told to boot a
# 32-bit kernel which it does not have will not start at all.
way_to_32_bits() (
	case $(tree_compatibles) in
	*brcm,bcm2711*) image=kernel7l.img ;;
	*brcm,bcm2837* | *brcm,bcm2710*) image=kernel7.img ;;
	*brcm,bcm2712*) image=none ;;
	*) echo "Boot a 32-bit kernel, or install a 64-bit system." && exit ;;
	esac
	if file=$(boot_file) && [ -e "${file%/*}/$image" ]; then
		echo "Add arm_64bit=0 to $file and reboot, or install the 64-bit OS."
	elif is_volumio; then
		echo "Volumio has no 32-bit kernel for this Pi. Cross-compile the driver on another"
		echo "machine, as Documentation/reference/install.md describes."
	else
		echo "Install the 64-bit Raspberry Pi OS: this one has no 32-bit kernel for this Pi."
	fi
)

# Fails if no package can help the running kernel to a driver. It then prints the
# reason on one line, and the remedy on the following ones.
check_kernel() (
	release=$(uname -r)
	case $release in
	[0-5].* | 6.0.* | 6.0-*)
		echo "Linux $release is too old, since the driver needs 6.1 or later"
		echo "Upgrade the system, and reboot."
		exit 1
		;;
	esac
	if [ "$(uname -m) $(getconf LONG_BIT 2>/dev/null)" = "aarch64 32" ]; then
		echo "Linux $release is 64-bit, and this 32-bit system cannot build drivers for it"
		way_to_32_bits
		exit 1
	fi
	config=/lib/modules/$release/build/.config
	if [ -e "$config" ] && ! grep -qx CONFIG_GPIOLIB=y "$config"; then
		echo "Linux $release has no GPIO support, which the driver needs"
		echo "Boot a kernel that was built with CONFIG_GPIOLIB."
		exit 1
	fi
)

headers_remedy() (
	if is_volumio; then
		echo "Run: sudo volumio kernelsource"
	elif ! command -v apt-get >/dev/null; then
		echo "This system has no apt. Install its package of kernel headers. If it has none, build"
		echo "the driver into its image, as Documentation/reference/install.md describes."
	elif packages=$(headers_packages); then
		echo "Run: sudo apt install $packages"
	else
		echo "No linux-headers package fits a kernel from rpi-update, or one that you built."
		echo "Boot the system's own."
	fi
)

# As check_kernel, but it also fails if the headers are not installed yet.
check_can_build() {
	check_kernel || return
	has_headers && return
	echo "the headers of Linux $(uname -r) are missing, so the driver cannot be built"
	headers_remedy
	return 1
}
