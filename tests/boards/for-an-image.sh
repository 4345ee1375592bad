# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# Inside the sandbox: make, make modules_install and make install for other systems.
# shellcheck source=tests/boards/system.sh
. /run/tests/boards/system.sh
cd $CLONE || exit
rm /usr/sbin/dkms
RELEASE=$(cat "$KERNEL_DIR/build/include/config/kernel.release")

# A toolchain for musl, under one prefix as an image builder's is.
tar -C /run/work/musl -c . | tar -C / -x --keep-directory-symlink
for folder in asm asm-generic linux; do
	ln -sfn /usr/aarch64-linux-gnu/include/$folder /usr/include/aarch64-linux-musl/$folder
done
for tool in ar ld nm objcopy objdump readelf strip; do
	ln -s /usr/bin/aarch64-linux-gnu-$tool /run/bin/aarch64-linux-musl-$tool
done

# loaders FOLDER: the dynamic loader of each compiled program in it.
loaders() {
	find "$1" -type f -perm -100 -exec readelf -l {} + 2>/dev/null |
		sed -n 's|.*interpreter: .*/\(.*\)\]|\1|p' | uniq -c | xargs
}

# modules FOLDER
modules() {
	find "$1" -name '*.ko' | sed 's|.*/||' | sort | xargs
}

check_refused "ARCH alone does not give this machine's tools" "name another with CROSS_COMPILE" \
	make install DESTDIR=/run/glibc ARCH=riscv
check_refused "a missing compiler is an error" "no-such-gcc" \
	make install DESTDIR=/run/glibc CROSS_COMPILE=no-such-
check_refused "a display cannot be set up in an image" "does not go with DESTDIR" \
	make install DESTDIR=/run/glibc MODEL=8-md-06inkm
check_not "those leave no folder" test -e /run/glibc
check_refused "another system's tools are kept off this one" "name its root with DESTDIR" \
	make install CROSS_COMPILE=arm-linux-gnueabihf-
check_refused "a wrong KERNEL_SRC is named" "no kernel headers in /nowhere" make KERNEL_SRC=/nowhere

check "glibc: make install" make install DESTDIR=/run/glibc ARCH=arm CROSS_COMPILE=arm-linux-gnueabihf-
check_eq "glibc: the tools are for that system" "2 ld-linux-armhf.so.3" "$(loaders /run/glibc)"
check "without KERNEL_SRC, it gets the driver's source" test -s /run/glibc/usr/src/vfd-*/dkms.conf

# As in Yocto, the kernel's source and its output are apart, and ARCH is in the environment.
export ARCH=arm64 CROSS_COMPILE=aarch64-linux-musl-
set -- -s KERNEL_SRC="$KERNEL_DIR/source" O="$KERNEL_DIR/build"
all="vfd-gpio.ko vfd-sim.ko vfd-spi.ko vfd.ko"
check_refused "modules_install before make is an error" "run 'make' first" make "$@" modules_install
check "make" make "$@"
check "modules_install takes Yocto's variables" \
	make "$@" DEPMOD=echo MODLIB="/run/yocto/usr/lib/modules/$RELEASE" modules_install
check_eq "and installs the modules there" "$all" "$(modules "/run/yocto/usr/lib/modules/$RELEASE")"
for variable in INSTALL_MOD_PATH=/run/INSTALL_MOD_PATH DESTDIR=../DESTDIR; do
	check "modules_install $variable" make "$@" $variable modules_install 2>/dev/null
	check_eq "installs them there" "$all" "$(modules "/run/${variable%=*}/lib/modules/$RELEASE")"
done

# The image has its kernel's lists of modules, and /lib is a link.
image=/run/image
lists=$image/usr/lib/modules/$RELEASE
mkdir -p "$lists"
ln -s usr/lib $image/lib
(cd "$lists" && touch modules.dep modules.order modules.builtin modules.builtin.modinfo)
check "musl: make install, with no warning" \
	make "$@" install DESTDIR=$image PREFIX=/usr CFLAGS='-O2 -Werror'
check_eq "musl: the tools are for that system" "2 ld-musl-aarch64.so.1" "$(loaders $image)"
check_eq "with KERNEL_SRC, it gets the modules" "$all" "$(modules "$lists")"
check_not "and not their source" test -e $image/usr/src
tar -cf /run/work/installed.tar -C $image usr -C /run/work/musl \
	./lib/ld-musl-aarch64.so.1 ./lib/aarch64-linux-musl/libc.so

check "make uninstall" make uninstall DESTDIR=$image
check_eq "leaves nothing, not even in the lists" "" \
	"$(find $image -name '*vfd*' && grep -rl vfd $image)"
check_removed "on the system, all this"
