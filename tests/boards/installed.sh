# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# The guest of the install suites: what was installed, under a real udev, used by a
# member of the group vfd and by someone else.
#
# board: none
# load: none
# modules: ledtrig-timer
# files: tests/boards/permissions.sh

# as GROUP COMMAND: run a shell command as an ordinary user in that group.
as() {
	/usr/bin/setpriv --reuid 1000 --regid 1000 --groups "$1" sh -c "$2"
}

member() {
	as 900 "$1"
}

stranger() {
	as 1000 "$1"
}

PATH=/usr/local/bin:$PATH
mkdir /run
/usr/lib/systemd/systemd-udevd --daemon
check_match "vfd-check sees that there is no display" "*no display is described*" "$(vfd-check)"

modprobe vfd-sim model=8-md-06inkm
udevadm settle
use_display vfd0

check_eq "the device belongs to the group" "660 root:vfd" "$(stat -c '%a root:%G' "$DEV")"
check_eq "/dev/vfd is the first display" vfd0 "$(readlink /dev/vfd)"
member 'echo Hello >/dev/vfd'
check_glass "a member's echo lights the glass" Hello
check_match "the installed vfd-glass shows it" "Hello *" "$(vfd-glass --text)"
member 'vfdctl text Working'
check_glass "the installed vfdctl works" Working
member "echo 100 >$SYS/brightness"
check_tube "a member sets an attribute" 100 brightness
member 'echo 50 >/sys/class/leds/vfd0/brightness'
check_tube "a member sets the brightness LED" 50 brightness
check_match "that LED asks for systemd's service" "*WANTS=systemd-backlight@leds:vfd0.service*" \
	"$(udevadm info /sys/class/leds/vfd0)"
check "vfd-check is content" member vfd-check
check "the SPI module loads too" modprobe spi:16-bt-131ink

# Both ways of installing take the rules from one place, so one of them does the rest.
# shellcheck source=tests/boards/permissions.sh
[ ! -e /etc/permissions ] || . /src/tests/boards/permissions.sh
