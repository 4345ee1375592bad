# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# vfd-setup finds the size, direction and font of unmarked modules. Its user is a function
# that knows nothing about the tubes, and answers from what their glass shows.
#
# kernel: newest-arm64
# board: cig:none:tube.num-chars=<12>:tube.font="02"
# board: pt6314:none:no-reset:tube.display-width-chars=<20>:tube.display-height-chars=<4>:tube.font="002"
# board: cu-u:none:no-reset:tube.display-width-chars=<24>:tube.font="international"
# board: cig:none:tube.num-chars=<6>:tube.font="07"
# load: vfd-sim vfd-gpio configfs
# programs: terminal vfd-glass
# files: tests/setup/guest.sh

# shellcheck source=tests/setup/guest.sh
. /src/tests/setup/guest.sh
mkdir -p /dev/pts && mount -t devpts devpts /dev/pts

# Print the rows of $tube. With $mirror, its cells are wired from right to left.
look() {
	vfd-glass --text "$tube" | if [ -n "$mirror" ]; then rev; else cat; fi
}

# Each question ends a line of /tmp/asked, and waits there.
user() {
	local answered=0 question seen
	[ -z "$mistakes" ] || printf '%s\n' cig 13579
	until grep -q '^exit' /tmp/asked; do
		usleep 200000
		question=$(tail -n 1 /tmp/asked)
		[ "$(wc -c </tmp/asked)" -gt "$answered" ] || continue
		answered=$(wc -c </tmp/asked)
		case $question in
		*"left to right: ") look | head -n 1 ;;
		*"1, 2 or 4? ") look | grep -c '[^ ]' ;;
		*"[Y/n] ")
			# The first guess scans more grids than the tube has, which the simulator counts.
			put "/sys/class/vfd-sim/$tube/control" clear
			question=${question##*read }
			[ "$(look | uniq)" = "${question%%,*}" ] && echo y || echo n
			;;
		*"glass show? ")
			[ -z "$edit" ] || echo "$edit" >>$CONFIG
			seen=$(look | head -n 1 | xargs)
			! grep -q "from right to left this time" /tmp/asked || seen=$(echo "$seen" | rev)
			sed -n "s/^ *\([0-9]\): $seen\$/\1/p" /tmp/asked
			;;
		esac
	done
}

converse() {
	: >/tmp/asked
	user | { timeout 60 terminal vfd-setup "$@" --bus gpio; echo "exit $?"; } >>/tmp/asked 2>&1
}

# finds TUBE LINE ARGUMENT...
finds() {
	local line="$2"
	tube=$1
	shift 2
	converse "$@"
	check_match "$tube is $line" "*Saved*: dtoverlay=vfd-gpio,$line
*there now*exit 0" "$(cat /tmp/asked)"
	check_eq "and shows Hello" Hello "$(look | head -n 1 | xargs)"
}

mirror='' edit='' mistakes=yes
finds tube0 cig,reset_pin=25,num_chars=12,font=02
check_match "it asked for the model, and again after a wrong answer" "*Which model*should be the start of*" \
	"$(cat /tmp/asked)"
mistakes=
pins=clk_pin=2,data_pin=3,cs_pin=4
finds tube1 pt6314,$pins,num_chars=20,num_rows=4,font=002 pt6314 clk_pin=2 data_pin=3 cs_pin=4
pins=clk_pin=5,data_pin=6,cs_pin=7
finds tube2 cu-u,$pins,num_chars=24,num_rows=2,font=international cu-u clk_pin=5 data_pin=6 cs_pin=7
mirror=yes pins=clk_pin=8,data_pin=9,cs_pin=10,reset_pin=11
finds tube3 cig,font=07,$pins,num_chars=6,reverse_digits cig font=07 clk_pin=8 data_pin=9 cs_pin=10 reset_pin=11

cp $CONFIG /tmp/before
check_match "a dark glass ends the questions" "*shows nothing*" \
	"$({ echo && sleep 20; } | terminal vfd-setup cig --bus gpio 2>&1)"
check_eq "and the display is as it was" "6 12 20 24|" \
	"$(cat /sys/class/vfd/*/num_chars | sort -n | xargs)|$(cmp $CONFIG /tmp/before)"

tube=tube0 mirror='' edit='#mine'
converse cig num_chars=13
check_match "an edit of the file during the questions stops it" "*It is: *has been edited*exit 1" "$(cat /tmp/asked)"
check_eq "the edit is kept, and the display is as it was" "6 12 20 24|" \
	"$(cat /sys/class/vfd/*/num_chars | sort -n | xargs)|$(echo "$edit" | cat /tmp/before - | cmp - $CONFIG 2>&1)"
edit=
put /sys/class/vfd-sim/tube0/control clear

# A Beagle board's vfd-setup loads nothing. In place of a reboot, this loads the overlay that
# it has saved, but for the pads, which the suite beaglebone tests.
boot_with() {
	[ ! -d $OVERLAYS/boot ] || rmdir $OVERLAYS/boot
	cp "$1" /tmp/boot.dtbo
	fdtput -d /tmp/boot.dtbo "$(fdtget "$1" /__symbols__ vfd_gpio)" pinctrl-0 pinctrl-names
	fdtput -r /tmp/boot.dtbo /__local_fixups__
	mkdir $OVERLAYS/boot && cat /tmp/boot.dtbo >$OVERLAYS/boot/dtbo
	wait_until 2000 test -c /dev/vfd0
}

# finds_on_beagle WORDS OVERLAY ARGUMENT...: once it has booted with the first guesses.
finds_on_beagle() {
	local words="$1" overlay="$2"
	shift 2
	converse "$@"
	check_match "$tube is $words" "*It is: $words
Saved*after a reboot*exit 0" "$(cat /tmp/asked)"
	boot_with "$overlay"
	printf 'Hello\n' >/dev/vfd0 && sync /dev/vfd0
	check_eq "and then shows text" Hello "$(look | head -n 1 | xargs)"
}

rmdir "$OVERLAYS"/vfd-*
touch /tmp/board
mount --bind /tmp/board /sys/firmware/devicetree/base/compatible

CHECK_PREFIX="BeagleBone: " tube=tube1 mirror=''
printf 'ti,am335x-bone-black\0' >/tmp/board
echo enable_uboot_overlays=1 >/boot/uEnv.txt
converse pt6314
check_match "the first run asks nothing, and says how to go on" \
	"Saved*after a reboot*then 'sudo vfd-setup pt6314 --bus gpio'.*exit 0" "$(cat /tmp/asked)"
boot_with /boot/vfd-setup-gpio.dtbo
check_file "it has saved the most cells" 40 /sys/class/vfd/vfd0/num_chars
finds_on_beagle "pt6314 reset_pin=off num_chars=20 num_rows=4 font=002" /boot/vfd-setup-gpio.dtbo pt6314
check_file "on all its rows" 4 /sys/class/vfd/vfd0/num_rows

CHECK_PREFIX="PocketBeagle 2: " tube=tube3 mirror=yes
printf 'beagle,am62-pocketbeagle2\0' >/tmp/board
mkdir /boot/firmware/extlinux
echo "label Linux" >/boot/firmware/extlinux/extlinux.conf
vfd-overlay /tmp/first.dtbo vfd-pocketbeagle-2-cig num_chars=16 font=07
boot_with /tmp/first.dtbo
finds_on_beagle "cig num_chars=6 reverse_digits font=07" /boot/firmware/overlays/vfd-setup-gpio.dtbo cig
