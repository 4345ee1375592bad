# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# The first guest of the suite raspberry-pi-live: a Pi 3 that has booted with no display.
#
# Cores that were never started would spin, and make each sleep cost its time in instructions.
#
# machine: raspi3b
# timeout: 900
# args: maxcpus=4 isolcpus=1-3
# load: spi-bcm2835 vfd-spi vfd-gpio fixed configfs loop vfat nls_cp437 nls_ascii
# files: tests/setup/guest.sh

# shellcheck source=tests/setup/guest.sh
. /src/tests/setup/guest.sh

# A Pi's boot partition is FAT, which has no owners, modes or links.
mv /boot/firmware /tmp/firmware && mkdir /boot/firmware && truncate -s 2M /tmp/card
mkdosfs /tmp/card >/dev/null
check "the boot partition is FAT" mount -t vfat -o loop /tmp/card /boot/firmware
cp -R /tmp/firmware/* /boot/firmware/

load() {
	mkdir "$OVERLAYS/$1" && cat "/lib/firmware/$1.dtbo" >"$OVERLAYS/$1/dtbo" &&
		file_is applied "$OVERLAYS/$1/status"
}

# cycle SPI SPI_DEVICES: load, use and remove each overlay that prepare.sh has listed.
cycle() {
	local name model clock data select reset
	while IFS='|' read -r name model clock data select reset; do
		CHECK_PREFIX="SPI $1: $name: "
		watch
		check "the kernel takes it" load "$name"
		check "the driver binds" wait_until 2000 test -c /dev/vfd0
		[ ! -c /dev/vfd0 ] || { echo HELLO >/dev/vfd0 && sync /dev/vfd0; }
		glass_shows HELLO "$model" "$clock" "$data" "$select" "$reset"
		rmdir "$OVERLAYS/$name"
		check_eq "removing it leaves all as it was" "|$2" "$(displays)|$(spi_devices)"
	done </etc/overlays
	CHECK_PREFIX=
}

cycle off ""
check "SPI goes on" load spi-on
cycle on "spidev@0 spidev@1"

CHECK_PREFIX="SPI on: "
# The last SPI display has left the clock high.
watch
setup "--try loads a display" "*Nothing was saved*there now, as /dev/vfd0*exit 0" 16lf01 --try
glass_shows HELLO 16lf01 11 10 "" 25
check "and saves nothing" cmp $CONFIG /tmp/original
setup "no other joins one that has no chip select" "*chip select 1 of *spi*exit 1" cu-u cs=1
setup "moving a chip select takes a reboot" "*cannot move while it is on*exit 1" cig cs0_pin=5 --try
setup "--remove unloads it" "*exit 0" --remove
check_eq "and spidev is back" "|spidev@0 spidev@1" "$(displays)|$(spi_devices)"
rmdir $OVERLAYS/spi-on

CHECK_PREFIX="SPI off: "
echo Hello >/dev/vfd0
setup "a plain file is not taken for the display" "*not a device*exit 1" pt6302
check_eq "and the failure leaves nothing" "||" "$(displays)|$(spi_devices)|$(cmp $CONFIG /tmp/original)"
rm /dev/vfd0

watch
setup "one command sets a display up" "*Saved*there now, as /dev/vfd0*exit 0" 16-bt-131ink vh_pin=24
glass_shows Hello 16-bt-131ink 11 10 8 25
watch
# shellcheck disable=SC2016 # text
setup "another chip select adds one" "*there now, as /dev/vfd1*exit 0" \
	20t202da2ja cs=1 'boot_message=A,b\ #=:"$(x)" '
glass_shows Hello 20t202da2ja 11 10 7 ""
watch
setup "a second run replaces the first" "*there now, as /dev/vfd0*exit 0" 8-md-06inkm 'boot_message=Hi, Pi'
glass_shows Hello 8-md-06inkm 11 10 8 25
check_eq "and leaves the other alone" "20T202DA2JA 8-MD-06INKM|Hello" "$(displays)|$(head -n 1 /dev/vfd1)"

# A program has the pin, which no tree shows.
base=$(cat /sys/bus/platform/devices/3f200000.gpio/gpio/gpiochip*/base)
put /sys/class/gpio/export $((base + 23))
expect_log "vfd-spi .*(reset-gpios|error -16)"
cp $CONFIG /tmp/before
setup "a display that the driver refuses fails" "*driver did not take*reset-gpios*exit 1" cig reset_pin=23
check_eq "and the one before it is back" "20T202DA2JA 8-MD-06INKM|" "$(displays)|$(cmp $CONFIG /tmp/before)"

watch
setup "a third goes on GPIO" "*there now, as /dev/vfd2*exit 0" \
	pt6302 --bus gpio reset_pin=5 vdd_pin=12 vh_pin=13 power_off_delay_us=1000 boot_message=Third
glass_shows Hello pt6302 17 27 22 5
export_file $CONFIG

mount -o remount,ro /boot/firmware
setup "a read-only partition is refused" "*cannot write $CONFIG*remount,rw /boot/firmware*exit 1" cig
mount -o remount,rw /boot/firmware
cp $CONFIG /tmp/before
dd if=/dev/zero of=/boot/firmware/filler bs=512 2>/dev/null
setup "a full one too" "*cannot write $CONFIG*exit 1" cig
check_eq "and the displays and the file are as they were" "20T202DA2JA 8-MD-06INKM PT6302|" \
	"$(displays)|$(cmp $CONFIG /tmp/before)"
rm /boot/firmware/filler

setup "--remove succeeds" "*exit 0" --remove
check_eq "and leaves all as it was" "|||" \
	"$(displays)|$(spi_devices)|$(ls $OVERLAYS)|$(cmp $CONFIG /tmp/original)"

# This machine cannot switch itself off.
finish
halt -f
