# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# Inside the sandbox: "make install" and "make uninstall" in a clone.
# shellcheck source=tests/boards/system.sh
. /run/tests/boards/system.sh
# shellcheck source=tests/boards/configfs.sh
. /run/tests/boards/configfs.sh
cd $CLONE || exit
# The tools are built twice here. The packages have them optimised.
export CFLAGS=-O0

# Note each kernel that a build is started for.
install /dev/stdin /run/bin/dkms <<-'END'
	#!/bin/sh
	[ "$1" != build ] || echo "$4" >>/run/builds
	exec /usr/sbin/dkms "$@"
END
: >/run/builds

# Every file that the sandbox has changed, or that is on one of its own file systems.
system_state() {
	find /run/changes /boot /etc/kernel /usr/lib/modules /var/lib/dkms -type d -print -o -printf '%p %s %T@\n' | sort
}

boot_into "$RELEASE"
check_refused "a user is told to use sudo" "sudo make install" \
	setpriv --reuid 65534 --regid 65534 --clear-groups make install
add_broken_kernel 6.1.0
check_refused "another kernel's headers are not enough" "no headers for the running Linux $RELEASE" \
	make install
# shellcheck disable=SC2016 # for that script
printf '#!/bin/sh\n[ "$1" = -m ] && echo aarch64 || echo 6.12.47+rpt-rpi-v8\n' >/run/bin/uname
printf '#!/bin/sh\necho 32\n' >/run/bin/getconf
chmod +x /run/bin/*
check_refused "a 32-bit system is told that no headers would help" \
	"is 64-bit*32-bit kernel" make install
rm /run/bin/getconf
boot_into "$RELEASE"

# The headers are missing, and apt has them, so an installation that went on would ask for them.
rm /run/bin/apt-*
printf '#!/bin/sh\necho "Candidate: 1"\n' | install /dev/stdin /run/bin/apt-cache
printf '#!/bin/sh\necho "$*" >>/run/apt\n' | install /dev/stdin /run/bin/apt-get
: >/run/apt
symbols=/sys/firmware/devicetree/base/__symbols__
echo gpio=25=op,dh >>$CONFIG
before=$(system_state)
check_refused "an unknown model is refused" nixie make install MODEL=nixie
check_refused "so is a bad parameter" brightness make install MODEL=8-md-06inkm PARAMS=brightness=x
check_refused "and a bad bus" i2c make install MODEL=8-md-06inkm BUS=i2c
check_refused "and an option as the model" "take no options" make install MODEL=--remove
check_refused "and parameters without a model" "need a MODEL" make install PARAMS=brightness=3
check_refused "and a pin that can harm the tube" "destroy the tube" make install MODEL=cig PARAMS=vh_pin=4
check_refused "and a pin that is in use" "GPIO 25 is used" make install MODEL=cig BUS=gpio
mv $symbols/spi0_cs_pins /run/
check_refused "and an overlay that does not fit the tree" "no label 'spi0_cs_pins'" make install MODEL=cig
mv /run/spi0_cs_pins $symbols/
mount --bind -o ro /boot/firmware /boot/firmware
check_refused "and a read-only boot partition" "cannot write $CONFIG" \
	make install MODEL=cig PARAMS=reset_pin=24
umount /boot/firmware
check_eq "all that comes before any package or build" "" "$(cat /run/apt /run/builds)"
check_eq "and changes no file" "$before" "$(system_state)"
cp /run/config.txt $CONFIG

add_kernel
check_refused "there is nothing to uninstall yet" "nothing to remove" make uninstall
check_refused "a relative PREFIX is refused" "begin with a slash" make install PREFIX=usr
check_refused "a PREFIX with a blank is refused" "only letters" make install PREFIX='/opt/a b'

add_broken_kernel 5.15.0
boot_into 5.15.0
check_refused "an old running kernel is refused" "6.1 or later" make install
boot_into "$RELEASE"
check_removed "a refusal"

check "DESTDIR takes the files" make install DESTDIR='/run/a stage' PREFIX=/opt/x
check "under PREFIX" test -x '/run/a stage/opt/x/bin/vfdctl'
check_removed "on the system, DESTDIR"
overlays='/run/a stage/usr/lib/firmware/vfd'
mount -t tmpfs -o size=1m full "$overlays"
echo old | tee "$overlays/vfd-beagley-ai-13-st-84gink.dtbo" >/run/old
cat /dev/zero >"$overlays/filler" 2>/dev/null || true
check_refused "a full disk stops an upgrade" "make room" make install DESTDIR='/run/a stage' PREFIX=/opt/x
check "and leaves the old overlay whole" cmp /run/old "$overlays/vfd-beagley-ai-13-st-84gink.dtbo"
umount "$overlays"
check "DESTDIR gives them up" make uninstall DESTDIR='/run/a stage'
check_eq "all of them" "" "$(find '/run/a stage' -type f -o -name '*vfd*')"

# Files of an older version go, and a strict umask does not hide the new ones.
mkdir -p /usr/lib/vfd /usr/src/vfd-0.0.1
touch /usr/src/vfd-0.0.1/dkms.conf
echo /usr/src/vfd-0.0.1/dkms.conf >/usr/lib/vfd/manifest
add_broken_kernel 6.2.0
rmdir /lib/modules/6.2.0/kernel
: >/run/builds
# shellcheck disable=SC2016 # neither make nor a shell may expand it
message='$(MAKE)`id`;*$HOME$$(&'
status=0
useradd listener
imitate_configfs
output=$(umask 077 && SUDO_USER=listener make install MODEL=8-md-06inkm BUS=gpio \
	PARAMS="brightness=3 boot_message=$message" 2>&1) || status=$?
echo "$output"
check_eq "make install succeeds" 0 $status
check_match "it warns of another kernel that it cannot build for" \
	"*Installed for: $RELEASE?warning: *no driver for: 6.1.0*" "$output"
check_eq "it builds for the running kernel first, and not for headers without a kernel" \
	"$RELEASE 5.15.0 6.1.0" "$(xargs </run/builds)"
check "it sets the display up" grep -q '^dtoverlay=vfd-gpio,8-md-06inkm.*brightness=3' $CONFIG
check_eq "the message stays text" "$message" "$(sed -n 's/.*boot_message=\([^,]*\).*/\1/p' $CONFIG)"
check_match "the same run loads the display" "*there now, as /dev/vfd0*" "$output"
check_match "with its model" '*compatible = "futaba,8-md-06inkm"*' "$(dtc -q -I dtb $LOADED/dtbo)"
check_match "and adds the user to the group" "* vfd" "$(id -Gn listener)"
end_configfs
check_not "an older version is gone" test -e /usr/src/vfd-0.0.1
check_eq "everyone may read the files" "" "$(traces ! -perm -o+r)"
check_eq "it leaves the clone as it was" "" "$(git status --porcelain --ignored)"
check_installed /usr/local

rm -r /lib/modules/5.15.0 /lib/modules/6.1.0
cp $CONFIG /run/set-up.txt
check "make install can be run again" make install
check "which keeps the display" cmp /run/set-up.txt $CONFIG
check_match "and the driver" "vfd/*, $RELEASE, *: installed*" "$(dkms status)"
run_hooks postinst
run_hooks postrm

before=$(traces -type f -exec cksum {} +)
# shellcheck disable=SC2016 # for make
echo '$(error a broken update)' >>Kbuild
check_refused "a failed build shows its error" "a broken update*nothing was changed" make install
check_eq "and keeps the working installation" "$before" "$(traces -type f -exec cksum {} +)"

rm $OVERLAYS/vfd*
mount --bind -o ro $OVERLAYS $OVERLAYS
check "a read-only boot partition does not fail a kernel's installation" \
	/etc/kernel/postinst.d/zzzz-vfd-overlays 2>/run/warning
check "but gets a warning" grep -q "cannot write $OVERLAYS/vfd-spi.dtbo" /run/warning
umount $OVERLAYS

mv $CONFIG $OVERLAYS /boot
OVERLAYS=/boot/overlays
/etc/kernel/postinst.d/zzzz-vfd-overlays
check_overlays "an older Pi system gets them in /boot"

mv /boot/config.txt /boot/overlays /boot/firmware
OVERLAYS=/boot/firmware/overlays

mount --bind -o ro /boot/firmware /boot/firmware
check_refused "make uninstall stops if the display cannot be taken out" "nothing was removed" make uninstall
umount /boot/firmware
name_overlays_by_hand
check "make uninstall succeeds" make uninstall 2>/run/told
check_named_overlays_stay "$(cat /run/told)"
check_removed "make uninstall"
check "and keeps the system's folders" test -d /usr/local/bin
