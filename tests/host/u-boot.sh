# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2016 # U-Boot's own variables
# The real U-Boot applies every overlay for the Beagle boards, and reads the uEnv.txt and
# extlinux.conf that vfd-setup has written. QEMU has no Beagle, so this is Debian's U-Boot
# for the Raspberry Pi 3, working on the Beagles' trees. It writes whole trees to its card.
set -eu
. tests/lib/host.sh
WORK=$BUILD/boards/u-boot
. tests/boards/trees.sh
. tests/boards/install.sh
. tests/setup/stage.sh
need mtools u-boot-tools qemu-system-arm
card=$WORK/card

mkdir -p "$card/results"
if [ -n "${VFD_VENDOR_TREES:-}" ]; then
	cp "$VFD_VENDOR_TREES/beagle-6.18/am335x-boneblack-uboot.dtb" "$card/black.dtb"
	cp "$VFD_VENDOR_TREES/beagle-6.18/k3-am67a-beagley-ai.dtb" "$card/beagley-ai.dtb"
	cp "$VFD_VENDOR_TREES/beagle-6.18/k3-am62-pocketbeagle2.dtb" "$card/pocketbeagle-2.dtb"
	chmod u+w "$card"/*.dtb
else
	skip "U-Boot works on BeagleBoard.org's trees, and not the kernel's" "VFD_VENDOR_TREES is not set"
	board_tree "$card/black.dtb" arm/boot/dts/ti/omap/am335x-boneblack.dts
	board_tree "$card/beagley-ai.dtb" arm64/boot/dts/ti/k3-am67a-beagley-ai.dts
	board_tree "$card/pocketbeagle-2.dtb" "$TOP/tests/boards/setup/pocketbeagle-2.dts"
fi
stage_setup "$WORK/stage"
in_sandbox setup/for-u-boot.sh
cp -R "$WORK/beaglebone" "$card/all"
echo "not a kernel" >"$card/Image"

# Print "TREE OVERLAY" for each overlay.
pairs() {
	for overlay in "$card"/all/*.dtbo; do
		case ${overlay##*/} in
		vfd-beagley-ai-*) echo "beagley-ai ${overlay##*/}" ;;
		vfd-pocketbeagle-2-*) echo "pocketbeagle-2 ${overlay##*/}" ;;
		*) echo "black ${overlay##*/}" ;;
		esac
	done
}

{
	cat <<-'END'
		setenv fdt_addr_r 0x4000000
		setenv fdtoverlay_addr_r 0x5000000
		setenv start 'load mmc 0 $fdt_addr_r $tree.dtb; fdt addr $fdt_addr_r; fdt resize 0x4000'
		setenv add 'load mmc 0 $fdtoverlay_addr_r $overlay && fdt apply $fdtoverlay_addr_r'
		setenv report 'fdt get value node /__symbols__ vfd_gpio || fdt get value node /__symbols__ vfd_spi; fdt get value model $node compatible && echo $result has $model'
		setenv keep 'fdt header get size totalsize; fatwrite mmc 0 $fdt_addr_r results/$result $size'

		sysboot mmc 0 any 0x6000000 /extlinux/saved.conf
		fdt addr $fdt_addr_r; setenv result extlinux; run keep

		load mmc 0 0x6000000 /boot/uEnv.txt; env import -t 0x6000000 $filesize
		setenv tree black; run start
		if test -n $enable_uboot_overlays -a $uname_r = 6.18.9-bone21; then
			for file in $uboot_overlay_addr4 $uboot_overlay_addr5 $uboot_overlay_addr6 $uboot_overlay_addr7; do
				setenv overlay $file; run add
			done
		fi
		setenv result uenv; run keep
	END
	pairs | while read -r tree overlay; do
		[ "$tree" = "${loaded:-}" ] || echo "load mmc 0 0x7000000 $tree.dtb"
		loaded=$tree
		echo 'cp.q 0x7000000 $fdt_addr_r 0x4000; fdt addr $fdt_addr_r; fdt resize 0x4000'
		echo "setenv overlay all/$overlay; setenv result $overlay; run add report"
		case $overlay in *-cig.dtbo) echo "run keep" ;; esac
	done
	echo reset
} >"$WORK/script"
# Under its own name, U-Boot would start it before our script.
mv "$card/extlinux/extlinux.conf" "$card/extlinux/saved.conf"
mkimage -A arm64 -T script -C none -d "$WORK/script" "$card/boot.scr" >/dev/null

image=$WORK/card.img
truncate -s 32M "$image"
# A partition table with one bootable FAT partition, from the second megabyte on.
printf '\200\0\0\0\016\0\0\0\0\010\0\0\0\370\0\0' | dd of="$image" bs=1 seek=446 conv=notrunc status=none
printf '\125\252' | dd of="$image" bs=1 seek=510 conv=notrunc status=none
mformat -i "$image@@1M" -T 63488 -h 64 -s 32 -c 8 ::
mcopy -s -i "$image@@1M" "$card"/* ::

scripts/unpack.sh arm64 "$WORK/u-boot" u-boot-rpi
timeout 300 qemu-system-aarch64 -M raspi3b -display none -monitor none -no-reboot \
	-serial null -serial "file:$WORK/console" -drive "if=sd,format=raw,file=$image" \
	-kernel "$WORK/u-boot/usr/lib/u-boot/rpi_3/u-boot.bin" || fail "U-Boot runs" "$(tail "$WORK/console")"
mcopy -s -i "$image@@1M" ::results "$WORK/"
rm "$image"

# U-Boot also reserves the tree's own memory.
source_of() {
	dtc -q -s -I dtb -O dts "$1" | grep -v memreserve
}

pairs | while read -r tree overlay; do
	compatible=$(sed -n "s/^$overlay has //p" "$WORK/console" | tr -d '\r')
	check_match "U-Boot applies $overlay" "*-${compatible#*,}.dtbo" "$overlay"
	[ "$compatible" = futaba,cig ] || continue
	fdtoverlay -i "$card/$tree.dtb" -o "$WORK/expected.dtb" "$card/all/$overlay"
	check_eq "with the same result as fdtoverlay" "$(source_of "$WORK/expected.dtb" | cksum)" \
		"$(source_of "$WORK/results/$overlay" | cksum)"
done

tree=$WORK/results/uenv
shows "uEnv.txt gives the display on SPI" "futaba,cig|12|Hi; reset" "$(path_of "$tree" vfd_spi)" \
	compatible num-chars boot-message
shows "and the one on GPIO" "noritake,cu-u" /vfd compatible
tree=$WORK/results/extlinux
shows "extlinux.conf gives the display" "futaba,8-md-06inkm|60" /vfd compatible default-brightness
shows "and the user's own overlay" here / mine
