# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# Inside the sandbox: the packages through a kernel update, a firmware update and a purge.
# shellcheck source=tests/boards/system.sh
. /run/tests/boards/system.sh

# install_package FOLDER NAME VERSION
install_package() {
	printf '%s\n' "Package: $2" "Version: $3" "Architecture: $(dpkg --print-architecture)" \
		"Maintainer: test <test@example.com>" "Description: for a test" >"$1/DEBIAN/control"
	dpkg-deb -b "$1"
	dpkg -i "$1.deb"
}

boot_into "$RELEASE"
check "make deb builds the packages" env VFD_BUILD=/run/build make -C $CLONE deb
cp -R /run/build/deb /run/work/

# The release's package had a hook under another name.
old=/run/old
install -D /dev/null $old/etc/kernel/postinst.d/zz-vfd-overlays
echo /etc/kernel/postinst.d/zz-vfd-overlays | install -D -m 644 /dev/stdin $old/DEBIAN/conffiles
install_package $old vfd-tools 0.2.0

check "the packages install" dpkg -i /run/work/deb/*.deb
check_not "and take an older version's hook away" test -e /etc/kernel/postinst.d/zz-vfd-overlays
check_overlays "they put the overlays on a Pi's boot partition"
check_eq "dkms.conf has the packages' version" "vfd/$(dpkg-query -W -f '${Version}' vfd-dkms)" \
	"$(dkms status | sed 's/[:,].*//')"
check_refused "make install keeps off their files" "apt purge" make -C $CLONE install
check_refused "vfd-check sees that the driver is not built" "apt install linux-headers-" vfd-check

add_broken_kernel 5.15.0
check_refused "DKMS attempts no build for a kernel older than 6.1" BUILD_EXCLUSIVE \
	dkms build "$(dkms status | sed 's/[:,].*//')" -k 5.15.0

add_kernel
run_hooks postinst
check_installed /usr
run_hooks postrm

firmware=/run/firmware
install -D /dev/null $firmware/usr/lib/raspi-firmware/test.elf
install -D /etc/kernel/postinst.d/zzz-copy-new-files $firmware/DEBIAN/postinst
install_package $firmware test-firmware 1
check_overlays "the overlays survive a firmware update"

check "vfd-setup sets a display up" vfd-setup 8-md-06inkm --bus gpio
check "in config.txt" grep -q '^dtoverlay=vfd-gpio,8-md-06inkm' $CONFIG
cp $CONFIG /run/set-up.txt
check "vfd-tools can be installed again" dpkg -i /run/work/deb/vfd-tools_*.deb
check "which keeps the display" cmp /run/set-up.txt $CONFIG

name_overlays_by_hand
check "the packages can be purged" dpkg --purge vfd-dkms vfd-tools 2>/run/told
check_named_overlays_stay "$(cat /run/told)"
check_removed "a purge"
