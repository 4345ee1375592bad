# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# The recipes for the system, with Debian's cron and udev, on a stock kernel with a SATA disk.
#
# kernel: 6.12-arm64
# board: 16-bt-131ink:spi us16my02aa:gpio 20t202da2ja:spi
# board: cu-u:spi:display-width-chars=<20>:display-height-chars=<4>
# modules: ahci sd_mod dummy
# qemu: -device ich9-ahci,id=sata -blockdev null-co,node-name=disk,read-zeroes=on -device ide-hd,drive=disk,bus=sata.0
# programs: vfdctl
# files: examples

# shellcheck source=tests/lib/clients.sh
. /lib/tests/clients.sh
PATH=$PATH:/src/examples

choose '16-bt*'
modprobe dummy numdummies=1
ip link set lo up
ip link set dummy0 up
show-ip.sh &
check_soon "address: none yet" "   No network"
ip address add 2001:db8::7/64 dev dummy0
check_soon "address: IPv6 alone" "  2001:db8::7"
ip address add 192.0.2.17/24 dev dummy0
check_soon "address: IPv4 goes first" "   192.0.2.17"
kill $!

address_alone() {
	seq "$ROWS" >"$DEV"
	VFD_DEVICE=$DEV show-ip.sh &
	check_soon "address: it replaces all rows" "     192.0.2.17$(repeat $((ROWS - 1)) '|')"
	kill $!
}

each_display address_alone '20t202*' 'cu-u*'

choose '16-bt*'
feed now-playing.sh
echo "Playing Air - Run" >&3
check_soon "playing: the title" "   Air - Run"
check_tube "playing: its icon" play icons
echo "Paused -M- - Onde" >&3
check_soon "paused: the title" "   -M- - Onde"
check_tube "paused: its icon" pause icons
echo Stopped >&3
check_soon "stopped" ""
check_tube "stopped: no icon" "" icons
check "playing: ends with its input" end_feed

choose 'us16*'
feed now-playing.sh
echo "Playing Björk - Jóga" >&3
check_soon "playing: a tube without icons" "  BJORK - JOGA"
end_feed
check_glass "playing: clears at the end" ""

choose '16-bt*'
mkdir -p /etc/cron.d /etc/pam.d /run /var/spool/cron/crontabs
ln -s /run /var/run
echo 'root:x:0:0::/tmp:/bin/sh' >/etc/passwd
printf '%s required pam_permit.so\n' auth account session >/etc/pam.d/cron
echo "VFD_DEVICE=$DEV" | cat - /src/examples/vfd-night.cron >/etc/cron.d/vfd-night

# pass_by TIME: let cron see the minute after it begin.
pass_by() {
	date -s "2026-03-04 $1:55" >/dev/null
	/usr/sbin/cron -f &
	sleep 12
	kill $!
	wait $!
}

echo Radio >"$DEV"
pass_by 20:59
check_tube "night: dim in the evening" 48 brightness
pass_by 23:29
check_glass "night: then off" "(dark)"
pass_by 06:59
check_glass "night: on in the morning" Radio
check_tube "night: and bright" 240 brightness

mkdir -p /etc/udev/rules.d
cp /src/examples/70-vfd-scroll.rules /etc/udev/rules.d/
/usr/lib/systemd/systemd-udevd --daemon
check_no_violations
rmmod vfd-spi
modprobe vfd-spi
udevadm settle
choose '16-bt*'
check_eq "udev: a display that appears gets its scroll settings" \
	"step 300 pause 1500 gap 5 passes 2" "$(vfdctl scroll | xargs)"
choose 'us16*'
udevadm trigger --action=add --subsystem-match=vfd --settle
check_file "udev: so does one that was there first" 1500 "$SYS/scroll_pause_ms"
udevadm control --exit

choose '16-bt*'
expect_log 'ata1.00: '
modprobe -a ahci sd_mod
check "disk: it is there" wait_until 20000 test -b /dev/sda
check_exit "disk: an unknown icon" 1 "*no icon 'dvd'*" disk-icon.sh dvd disk-activity "$VFD"
check_exit "disk: an unknown trigger" 1 "*no trigger 'disk'*" disk-icon.sh hdd disk "$VFD"
check "disk: the trigger is set" disk-icon.sh hdd disk-activity "$VFD"
sleep 2
echo clear >"$TUBE/control"
sleep 1
check_not "disk: dark while idle" grep -q hdd "$TUBE/history"
dd if=/dev/sda of=/dev/null bs=64k count=4 2>/dev/null
sleep 1
check "disk: a read flashes the icon" grep -q hdd "$TUBE/history"
check_tube "disk: and it goes dark again" "" icons
