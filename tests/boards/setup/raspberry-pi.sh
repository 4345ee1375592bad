# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2034,SC2154 # it shares the variables of run.sh
# A Pi whose kernel takes no overlays, so that only the checks and config.txt are at work.
: "${IN_SANDBOX:?this changes /boot and /etc, so only run it as: make test SUITE=setup}"

CONFIG=/boot/firmware/config.txt
use_tree /run/work/trees/pi.dtb

CHECK_PREFIX="config.txt: "
use_file $CONFIG "# first" dtparam=audio=on "[all]"
state=$(boot_state)
setup "--dry-run tells the change" "*+dtoverlay=vfd-spi,8-md-06inkm,reset_pin=25*exit 0" 8-MD-06INKM --dry-run
check_eq "and makes none" "$state" "$(boot_state)"
refuses "takes no overlays" cig --try
chmod 600 $CONFIG
setup "a display is saved" "*after a reboot*exit 0" 8-md-06inkm
block "with its reset pin" dtoverlay=vfd-spi,8-md-06inkm,reset_pin=25
check_eq "at the end, since moOde watches the first lines" "$(cat /run/original)" "$(head -n 3 $CONFIG)"
check_eq "the file keeps its mode" 600 "$(stat -c %a $CONFIG)"
check "there is a backup" cmp /run/original $CONFIG.vfd-backup
check "the overlay is where the firmware reads it" cmp /boot/firmware/overlays/vfd-spi.dtbo \
	/usr/lib/vfd/raspberry-pi/vfd-spi.dtbo
refuses "GPIO 25 is used by the display at $CONFIG:5" cig cs=1
refuses "GPIO 10 is used by the display" cig --bus gpio data_pin=10 reset_pin=off
refuses "chip select 0 of *spi* is used" 16lf01 cs=1 reset_pin=4
setup "another chip select" "*exit 0" cu-u cs=1 vh_pin=24
setup "a second run" "*taken to have 16 cells*exit 0" cig vh_pin=24
block "adds a display, and replaces one" dtoverlay=vfd-spi,cig,vh_pin=24,reset_pin=25 \
	dtoverlay=vfd-spi,cu-u,cs=1,vh_pin=24
refuses "GPIO 24 is used by a display's vh_pin" cig vdd_pin=24
check_restored "--remove restores the file"
setup "and succeeds if there is nothing to remove" "*no lines*exit 0" --remove

setup "a chip select can move" "*exit 0" cig cs0_pin=5
refuses "other pins for the chip selects" cu-u cs=1 cs0_pin=6
refuses "other pins for the chip selects" cu-u cs=1 cs0_pin=5 cs1_pin=6
setup "and the other can stay" "*exit 0" cu-u cs=1
refuses "other pins for the chip selects" cig cs1_pin=6
vfd-setup --remove >/dev/null

setup "a message" "*exit 0" cig reset_pin=off num_chars=12 font=02 reverse_digits=on "boot_message=$(printf ' a,vh_pin=4\n[none]\\#é ')"
block "stays text, in a line that the firmware reads whole" \
	dtoverlay=vfd-spi,cig,reset_pin=off,num_chars=12,font=02,reverse_digits \
	'dtparam=boot_message=\x20a\x2cvh_pin\x3d4\x0a[none]\x5c\x23é\x20'
cp $CONFIG /run/with-message
vfd-setup cu-u cs=1 >/dev/null
check_eq "also when the block is written again" "" "$(diff /run/with-message $CONFIG | grep '^<')"
check_restored "and goes with --remove"
refuses "too long" cig "boot_message=$(printf %078d 0)"

for ending in '[pi4]\nx=1' '[all]\r\nx=1\r\n' '\377\0\n\n' 'x=1\n\0' ''; do
	printf "%b" "$ending" >$CONFIG
	remember
	vfd-setup cig >/dev/null && vfd-setup pt6302 >/dev/null
	check_eq "a file of '$ending' gets one line, under [all]" "[all] dtoverlay=vfd-spi,pt6302,reset_pin=25" \
		"$(tr -d '\r' <$CONFIG | grep -a -e '^\[' -e ^dtoverlay | tail -n 2 | paste -sd' ')"
	check_restored "and is restored byte for byte"
done

use_file $CONFIG "[cm4]" otg_mode=1
vfd-setup cig >/dev/null
sed -i 's/^\[all\]/&\ndtparam=i2c_arm=on/' $CONFIG
echo dtoverlay=later >>$CONFIG
vfd-setup pt6302 >/dev/null && vfd-setup --remove >/dev/null
check_eq "lines that came into the block or after it stay, with their filter" \
	"[cm4] otg_mode=1 [all] dtparam=i2c_arm=on dtoverlay=later" "$(paste -sd' ' $CONFIG)"

use_file $CONFIG "[all]"
vfd-setup cig >/dev/null
theirs='dtoverlay=can\ndtparam=speed=1000\n[pi5]\nx=1\n[all]\ny=2'
sed -i "s/^dtoverlay=vfd.*/ &\\ndtparam=brightness=9,spi=on\\n$theirs/" $CONFIG
vfd-setup cu-u cs=1 >/dev/null
check_eq "of a block that was edited, nothing is lost or doubled" \
	"$(printf '%b\n' "[all]" dtoverlay=vfd-spi,cig,reset_pin=25,brightness=9 dtoverlay=vfd-spi,cu-u,cs=1 \
		dtparam=spi=on "$theirs")" "$(grep -v '^# vfd-setup' $CONFIG)"

cp $CONFIG /run/whole
: >$CONFIG
refuses "is empty*vfd-backup" cig
refuses "is empty*vfd-backup" --remove
sed '/vfd-setup: end/d' /run/whole >$CONFIG
refuses "do not form one block" pt6302
refuses "do not form one block" --remove

CHECK_PREFIX="by hand: "
use_file $CONFIG "[pi5]" dtoverlay=vfd-spi,cu-u,cs=1 "[pi3]" "include mine.txt"
printf '%s\r\n' dtoverlay=vfd-spi,8-md-06inkm dtparam=reset_pin=25,brightness=9 >/boot/firmware/mine.txt
setup "a line that has the display" "*Line 1 of /boot/firmware/mine.txt has this*exit 0" 8-md-06inkm brightness=9
check "is not doubled" cmp $CONFIG /run/original
refuses "mine.txt has another display in this place, on line 1" cig
refuses "another display" 8-md-06inkm brightness=10
refuses "GPIO 25 is used by the display at /boot/firmware/mine.txt:1" cig cs=1
setup "a line for another Pi does not count" "*Saved*exit 0" pt6314 cs=1
check_restored "--remove leaves the lines"
use_file $CONFIG 'dtoverlay=vfd-gpio,vh_pin=off,cig,boot_message=a "b"\x2c' dtoverlay=vfd-spi,cig,vh_pin=4
setup "any order and spelling will do" "*Line 1 of*exit 0" cig --bus gpio
refuses "on line 2, but:*destroy the tube" cig

CHECK_PREFIX="pins: "
use_tree /run/work/trees/pi-audio.dtb
use_file $CONFIG gpio=25=op,dh gpio=12-13=a0 gpio=6=pu
refuses "GPIO 25 is used by the gpio= line at $CONFIG:1*free: 4 5 6 23 24 27" 8-md-06inkm
refuses "GPIO 17 is used by /sound*GPIO 22 is used by /sound" cu-u --bus gpio
for row in 13:gpio= 16:/button 19:/soc/i2s 26:amplifier-hog; do
	refuses "GPIO ${row%:*} is used by *${row#*:}" cig "reset_pin=${row%:*}"
done
refuses "GPIO 8 is used by /soc/spi" cu-u --bus gpio clk_pin=4 data_pin=5 cs_pin=8
refuses "chip select 1 of *spi* is used by*lcd@1" cu-u cs=1
refuses "chip select 1 of *spi* is used by*lcd@1" 16lf01 reset_pin=5
setup "a disabled node's pin is free, and the LCD may keep MISO" "*exit 0" cig reset_pin=5
use_tree /run/work/trees/pi-mainline.dtb
refuses "does not fit this board's device tree" cig reset_pin=5

CHECK_PREFIX="systems: "
use_tree /run/work/trees/pi.dtb
use_file /boot/userconfig.txt "# Add your custom options"
echo "include userconfig.txt" | tee /run/volumio >/boot/config.txt
cp /etc/os-release /run/os-release
echo 'VOLUMIO_VERSION="4.0"' >>/etc/os-release
vfd-setup cig >/dev/null && vfd-setup cu-u >/dev/null
block "Volumio's line goes into userconfig.txt" "[all]" dtoverlay=vfd-spi,cu-u
check "and its config.txt stays" cmp /run/volumio /boot/config.txt
check_restored "and comes out again"
cat /run/os-release >/etc/os-release

use_file $CONFIG "[all]"
rm -r /boot/firmware
echo "DO NOT EDIT THIS FILE" >/boot/config.txt
refuses "boot partition is mounted" cig
setup "--remove says that it found no file" "*not mounted*exit 0" --remove
use_file $CONFIG "[all]"
rmdir /sys/module/vfd_spi
refuses "driver is not installed" cig
mkdir /sys/module/vfd_spi

groupadd -f vfd && useradd listener
export SUDO_USER=listener
setup "it says that the user joins the group" "*Added listener*exit 0" cig
check_match "and so it is" "* vfd" "$(id -Gn listener)"
unset SUDO_USER
check_match "without root it asks for sudo" "*run it with sudo*" \
	"$(setpriv --reuid listener vfd-setup cu-u 2>&1 </dev/null)"
check_match "two at once are one too many" "*another vfd-setup*" \
	"$(flock /run/vfd-setup.lock vfd-setup cu-u 2>&1 </dev/null)"

if [ -d /run/work/vendor ]; then
	for tree in /run/work/vendor/bcm271[12]*.dtb; do
		CHECK_PREFIX="${tree##*/}: "
		cp "$tree" /run/tree.dtb
		fdtput -t s /run/tree.dtb "$(fdtget "$tree" /__symbols__ i2s)" status okay
		use_tree /run/tree.dtb
		use_file $CONFIG "[all]"
		setup "SPI fits" "*exit 0" 8-md-06inkm
		setup "GPIO fits" "*exit 0" cu-u --bus gpio
		refuses "GPIO 21 is used by *i2s" cig reset_pin=21
	done
else
	skip "vfd-setup on the vendor's trees" "VFD_VENDOR_TREES is not set"
fi
