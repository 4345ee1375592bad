# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# The second part of installed.sh: the udev rules in detail, on a tube with icons.
LED=/sys/class/leds/vfd0::rec

check_no_violations
rmmod vfd-sim
udevadm settle
check_not "/dev/vfd goes with its display" test -L /dev/vfd

echo early | tee /dev/vfd >/dev/vfd0
check_match "vfd-check sees the files that root's early echo leaves" \
	"*/dev/vfd is a plain file*/dev/vfd0 is a plain file*" "$(vfd-check)"
modprobe vfd-sim model=8-md-06inkm
udevadm settle
use_display vfd0
member 'echo Late >/dev/vfd'
check_glass "udev replaces them when the display comes" Late
check_eq "with a node that has the usual permissions" "660 root:vfd" "$(stat -c '%a root:%G' "$DEV")"
udevadm trigger --settle /sys/class/vfd/vfd0
check_no_violations
rmmod vfd-sim
udevadm settle
check_eq "which goes with its display" "" "$(find /dev -name 'vfd*')"

# Like BeagleBoard.org's rules, give every LED to another group.
echo 'SUBSYSTEM=="leds", KERNEL=="vfd0|vfd0::rec", RUN+="/bin/chgrp -R 901 /sys%p"' \
	>/lib/udev/rules.d/88-leds-noroot.rules

mv /lib/udev/rules.d/60-vfd.rules /tmp
udevadm control --reload
modprobe -q ledtrig-timer
modprobe vfd-sim model=16-bt-131ink
udevadm settle
use_display vfd0
check_errno "without the rules, a member is shut out" EACCES member "echo Hi >$DEV"
mv /tmp/60-vfd.rules /lib/udev/rules.d
/usr/lib/vfd/activate
udevadm settle
check "installing reaches a display that is already there" \
	member "echo Hi >/dev/vfd && echo 1 >$SYS/enable"

member "echo 1 >$LED/brightness"
check_tube "a member sets an icon's LED" rec icons
member "echo timer >$LED/trigger"
udevadm settle
member "echo 123 >$LED/delay_on"
check_file "a member sets a trigger and its attributes" 123 "$LED/delay_on"

for file in "$DEV" "$SYS/message" "$LED/brightness"; do
	check_errno "others may not write $file" EACCES stranger "echo 1 >$file"
done
check_errno "a member may not send uevents" EACCES member "echo add >$SYS/uevent"
check_eq "read-only attributes stay so" 444 "$(stat -c %a "$SYS/model")"
check "a member sets the scroll and idle attributes" member \
	"cd $SYS && for file in scroll_pause_ms scroll_passes idle_ms idle_brightness; do
		echo 0 >\$file || exit
	done"
check_eq "nothing is world-writable" "" \
	"$(/usr/bin/find "$DEV" "$SYS/device/" ! -type l -perm -o+w 2>&1)"
check_eq "the group has every writable attribute" "" "$(/usr/bin/find "$SYS/" /sys/class/leds/vfd0*/ \
	-maxdepth 1 -type f -perm -u+w ! -name uevent ! \( -group vfd -perm -g+w \) 2>&1)"

put "$SYS/enable" 0
put "$SYS/brightness" 0
check_match "vfd-check fails for someone else, names the group, and sees both ways to be dark" \
	"*usermod -aG vfd*is disabled*has brightness 0*failed" "$(stranger vfd-check || echo failed)"
