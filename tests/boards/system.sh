# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# Inside the sandbox: a system that looks like a Raspberry Pi and has no vfd yet.

# shellcheck source=tests/lib/check.sh
. /run/tests/lib/check.sh
RELEASE=$(sed -n 's/.*UTS_RELEASE "\(.*\)"/\1/p' "$KERNEL_DIR/build/include/generated/utsrelease.h")
CONFIG=/boot/firmware/config.txt
OVERLAYS=/boot/firmware/overlays
BEAGLE=/usr/lib/firmware/vfd
CLONE=/run/clone

# The developer may have the product installed.
dpkg --purge --force-depends vfd-dkms vfd-tools >/dev/null 2>&1
[ ! -e /usr/lib/vfd/manifest ] || xargs -d '\n' rm -f </usr/lib/vfd/manifest
rm -rf /usr/lib/vfd
sed -i '/^vfd:/d' /etc/group /etc/gshadow

# Compile only what has changed since the last run. For that, the temporary folders
# that the sources are built in must get the same names each time.
export PATH="/run/bin:/usr/lib/ccache:$PATH" CCACHE_DIR=/run/ccache CCACHE_MAXSIZE=500M \
	CCACHE_DEPEND=1 CCACHE_SLOPPINESS=include_file_mtime,include_file_ctime
# DKMS strips the modules' debugging information anyway.
export KCFLAGS=-g0
install -D /dev/stdin /run/bin/mktemp <<-'END'
	#!/bin/sh
	[ "$*" = -d ] || exec /usr/bin/mktemp "$@"
	folder=/run/temporary
	while [ -e $folder ]; do folder=$folder-; done
	mkdir -m 700 $folder && echo $folder
END

# Debian's ccache does not stand in for make's default compiler.
ln -s /usr/bin/ccache /run/bin/cc

# Each package with a manual page would have all of this system's indexed again.
rm -f /var/lib/man-db/auto-update

# There is no network, so apt knows of no package.
ln -s /bin/true /run/bin/apt-get
ln -s /bin/true /run/bin/apt-cache

mkdir -p $OVERLAYS
touch $OVERLAYS/other.dtbo
printf '[all]\ndtparam=audio=on\n' | tee $CONFIG >/run/config.txt
if [ -d /run/work/tree ]; then
	mkdir -p /sys/firmware/devicetree
	cp -R /run/work/tree /sys/firmware/devicetree/base
fi
git config --global --add safe.directory '*'
git clone -q file:///run/work/vfd.git $CLONE

# Only its headers and a module of its own: depmod takes long over all of them.
add_kernel() {
	mkdir -p "/lib/modules/$RELEASE/kernel"
	cp "$KERNEL_DIR/root/lib/modules/$RELEASE"/modules.* "/lib/modules/$RELEASE"
	cp "$KERNEL_DIR/root/lib/modules/$RELEASE"/kernel/drivers/leds/trigger/ledtrig-timer.ko* \
		"/lib/modules/$RELEASE/kernel"
	ln -s "$KERNEL_DIR/build" "/lib/modules/$RELEASE"
}

# add_broken_kernel RELEASE: one that no driver builds for.
add_broken_kernel() {
	mkdir -p "/lib/modules/$1/build/include" "/lib/modules/$1/kernel"
	touch "/lib/modules/$1/build/Makefile"
	echo CONFIG_GPIOLIB=y >"/lib/modules/$1/build/.config"
}

# boot_into RELEASE: modprobe asks the kernel itself, and must load nothing into this one.
boot_into() {
	# shellcheck disable=SC2016 # for that script
	printf '#!/bin/sh\n[ "$*" = -r ] && echo %s || exec /usr/bin/uname "$@"\n' "$1" |
		install /dev/stdin /run/bin/uname
	printf '#!/bin/sh\nexec /usr/sbin/modprobe --dry-run -S %s "$@"\n' "$1" |
		install /dev/stdin /run/bin/modprobe
}

# run_hooks postinst|postrm: what a kernel's package does, where Armbian's hooks, which
# come late, replace the overlays folder.
run_hooks() {
	printf '#!/bin/sh\nrm -f %s/vfd*\n' $OVERLAYS | tee /etc/kernel/postinst.d/zzz-copy-new-files \
		>/etc/kernel/postrm.d/zzz-remove-old-files
	chmod +x /etc/kernel/*/zzz-*
	check "a kernel's $1 hooks succeed" run-parts --exit-on-error --arg="$RELEASE" \
		--arg="/boot/vmlinuz-$RELEASE" "/etc/kernel/$1.d"
	check_overlays "the overlays survive them"
}

# check_refused NAME MESSAGE COMMAND...
check_refused() {
	name=$1 message=$2
	shift 2
	if output=$("$@" 2>&1); then
		fail "$name" "it succeeded"
	else
		check_match "$name" "*$message*" "$output"
	fi
}

check_overlays() {
	check_eq "$1" "$(cat /usr/lib/vfd/raspberry-pi/vfd-gpio.dtbo \
		/usr/lib/vfd/raspberry-pi/vfd-spi.dtbo | cksum) 2" \
		"$(cat $OVERLAYS/vfd* | cksum) $(find $OVERLAYS -name 'vfd*' | wc -l)"
}

# traces [FIND_TEST...]: what is there with vfd in its path, but for the sandbox's own.
traces() {
	(cd /run/changes && find boot etc usr var /boot /etc/kernel /usr/lib/modules /var/lib/dkms \
		-path '*vfd*' ! -type c "$@" 2>/dev/null) | sort
}

# check_installed PREFIX
check_installed() {
	check_match "DKMS has built it for $RELEASE" "vfd/*, $RELEASE, *: installed*" "$(dkms status)"
	check "there is a group vfd" getent group vfd
	check_overlays "the Pi's overlays are on its boot partition"
	check "the manual's BeagleBone overlay is there" test -s \
		"$(sed -n 's/^uboot_overlay_addr4=//p' $CLONE/Documentation/reference/beaglebone.md)"
	for tool in vfdctl vfd-setup vfd-check vfd-glass vfd-overlay; do
		check_eq "$tool is on the path" "$1/bin/$tool" "$(command -v $tool)"
	done
	check_match "vfdctl knows its version" "*$(dkms status | sed 's/[:,].*//; s|.*/||')" \
		"$(vfdctl --version)"
	check "vfd-overlay finds the overlays" vfd-overlay /run/mine.dtbo vfd-gpio-cig num_chars=8
	check "vfdctl has its completion" test -s "$1/share/bash-completion/completions/vfdctl"
	check_eq "every example is there" "$(ls $CLONE/examples)" \
		"$(ls "$1/share/doc/vfd-tools/examples")"
	check "the examples can be run" test -x "$1/share/doc/vfd-tools/examples/show-ip.sh"
	printf '#include <linux/vfd.h>\nstruct vfd_info info;\n' >/run/user.c
	check "a program compiles with the header" cc -Wall -Werror -fsyntax-only /run/user.c
	check_eq "only root may write the files" "" \
		"$(traces ! -type l \( -perm /022 -o ! -user root \))"

	pack_for_guest "$1"
}

# pack_for_guest PREFIX: what was installed, with this system's udev and libraries.
pack_for_guest() {
	programs="$(printf '/usr/bin/%s\n' chgrp chmod cmp find getent setpriv udevadm)
		/usr/lib/systemd/systemd-udevd $(echo /usr/lib/*/libkmod.so.2 "$1"/bin/vfd*)"
	# shellcheck disable=SC2046,SC2086 # lists of files
	printf '%s\n' $programs $(ldd $programs 2>/dev/null | grep -o '/[^ :]*\.so[^ :]*') \
		"/usr/lib/modules/$RELEASE/updates" /usr/lib/vfd "$1/lib/vfd" \
		/usr/lib/udev/rules.d/80-drivers.rules /usr/lib/udev/rules.d/*-vfd.rules |
		cut -c2- | sort -u | tar -ch --hard-dereference -f /run/work/installed.tar -C / -T -
}

# Lines of the user's own that name one overlay of each kind, and comments that name others.
name_overlays_by_hand() {
	printf '%s\r\n' "#dtoverlay=vfd-gpio,cig" dtoverlay=vfd-spi dtparam=cig >/boot/firmware/mine.txt
	printf '%s\n' "#uboot_overlay_addr4=$BEAGLE/vfd-gpio-cig.dtbo" \
		"uboot_overlay_addr5=$BEAGLE/vfd-spi-cig.dtbo" >/boot/uEnv.txt
	named=$(cksum $OVERLAYS/vfd-spi.dtbo $BEAGLE/vfd-spi-cig.dtbo)
}

# check_named_overlays_stay OUTPUT: of the removal. The user then deletes them.
check_named_overlays_stay() {
	set -- "$1" $OVERLAYS/vfd-spi.dtbo $BEAGLE/vfd-spi-cig.dtbo
	check_eq "the overlays that the user's own lines name stay" "$named" "$(cksum "$2" "$3")"
	check_match "and the user is told" \
		"*$2 stays, since line 2 of /boot/firmware/mine.txt*$3 stays, since line 2 of /boot/uEnv.txt*" "$1"
	rm -f "$2" "$3" /boot/firmware/mine.txt /boot/uEnv.txt
	check "no others are beside them" rmdir $BEAGLE
}

check_removed() {
	check_eq "$1 leaves nothing" "" "$(traces)"
	check "$1 leaves config.txt as it was" cmp /run/config.txt $CONFIG
	check "$1 spares other overlays" test -e $OVERLAYS/other.dtbo
}
