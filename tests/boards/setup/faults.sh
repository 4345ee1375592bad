# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2034,SC2154 # it shares the variables of run.sh
# A full disk, a read-only boot partition, and a kill at each step that writes to it.
: "${IN_SANDBOX:?this changes /boot and /etc, so only run it as: make test SUITE=setup}"

# bootable: each overlay of ours that the boot file names is whole.
bootable() {
	if grep -q ^dtoverlay=vfd-spi "$FILE"; then
		cmp -s /boot/firmware/overlays/vfd-spi.dtbo /usr/lib/vfd/raspberry-pi/vfd-spi.dtbo
	elif grep -q 'vfd-setup-.*dtbo' "$FILE"; then
		fdtoverlay -i "$board_tree" -o /dev/null "$(find /boot -name 'vfd-setup-*.dtbo')" 2>/dev/null
	fi
}

# These stand before the real programs. At the step that /run/steps counts down to, they
# kill vfd-setup with all its children. A redirection has emptied its file by then.
mkdir /run/killers
for program in cat cp mv rm sync touch; do
	# shellcheck disable=SC2016 # for that script
	[ $program = cat ] && written='$(readlink /proc/$$/fd/1)' || written='$*'
	cat >/run/killers/$program <<-END
		#!/bin/sh
		case "$written" in */boot*)
			read -r steps </run/steps
			[ "\$steps" -gt 0 ] || kill -KILL 0
			echo \$((steps - 1)) >/run/steps
		esac
		exec /usr/bin/$program "\$@"
	END
	chmod +x /run/killers/$program
done

# kill_each_step ARGUMENT...: it ends with a run that was not killed.
kill_each_step() {
	rm -rf /run/boot && cp -a /boot /run/boot
	vfd-setup "$@" >/dev/null && cp "$FILE" /run/finished
	step=0 broken=
	while find /boot -mindepth 1 -delete && cp -a /run/boot/. /boot && echo $step >/run/steps &&
		! (PATH=/run/killers:$PATH setsid -w vfd-setup "$@" || exit) >/dev/null 2>&1 && [ $step -lt 50 ]; do
		{ cmp -s "$FILE" "/run$FILE" || cmp -s "$FILE" /run/finished; } && bootable || broken="$broken $step"
		step=$((step + 1))
	done
	check "vfd-setup $* is killed at each of $step steps" test $step -ge 4 -a $step -lt 50
	check_eq "and each time the file is the old or the new one, and boots" "" "$broken"
}

# fill_up PAGES: leave that much room on /boot, and see that nothing or all is done.
fill_up() {
	rm -rf /run/boot && cp -a /boot /run/boot
	mount -t tmpfs -o size=256k boot /boot
	cp -a /run/boot/. /boot
	cat /dev/zero >/boot/filler 2>/dev/null || truncate -s -$(($1 * 4096)) /boot/filler
	if output=$(vfd-setup cig 2>&1); then
		result=saved
		{ grep -q "vfd-setup: end" "$FILE" && bootable; } || result="saved, but broken"
	else
		result=refused
		case $output in *"make room"*) ;; *) result="$output" ;; esac
		cmp -s "$FILE" /run/original || result="the file has changed"
		[ -z "$(find /boot -name '*new' -o -name 'vfd-setup*')" ] || result="files are left"
	fi
	umount /boot
}

faults() {
	use_tree "$board_tree"
	results=
	for pages in $1; do
		fill_up "$pages"
		results="$results $result"
	done
	check_eq "a full disk changes nothing, until there is room" "refused saved" \
		"$(echo "$results" | xargs -n 1 | uniq | xargs)"

	mount -o remount,ro /boot
	refuses "cannot write*remount,rw /boot" cig
	refuses "cannot write*remount,rw /boot" cig --dry-run
	check_match "so does the dry run of make install" "*cannot write*remount,rw /boot" \
		"$(VFD_STAGE=/run/work/stage vfd-setup cig --dry-run 2>&1)"
	setup "--remove has nothing to do there" "*exit 0" --remove
	mount -o remount,rw /boot

	kill_each_step cig
	mount -o remount,ro /boot
	refuses "cannot write" --remove
	mount -o remount,rw /boot
	kill_each_step --remove

	for step in $(seq 0 20); do
		echo "$step" >/run/steps
		(PATH=/run/killers:$PATH setsid -w vfd-setup cig || exit) >/dev/null 2>&1 || true
		[ -z "$(find /boot -name '*.vfd-new')" ] || break
	done
	check_match "a kill can leave a part of a file" "?*" "$(find /boot -name '*.vfd-new')"
	check_restored "which --remove clears away"
}

CHECK_PREFIX="faults, config.txt: " board_tree=/run/work/trees/pi.dtb
use_file /boot/firmware/config.txt "[all]" dtparam=audio=on
faults "0 4 9 10 11"

CHECK_PREFIX="faults, uEnv.txt: " board_tree=/run/work/trees/black.dtb
use_file /boot/uEnv.txt uname_r=6.18.9-bone21
faults "0 1 2 3"

CHECK_PREFIX="faults: "
use_tree /run/work/trees/pi.dtb
use_file /boot/firmware/config.txt "[all]" "$(seq -f '# %070g' 400)"
vfd-setup cig >/dev/null
remember
mkdir /run/small
broken=
for size in 4 32 64; do
	mount -t tmpfs -o size=${size}k small /run/small
	! TMPDIR=/run/small vfd-setup --remove >/dev/null 2>&1 || broken="$broken $size succeeded"
	cmp -s "$FILE" /run/original || broken="$broken $size"
	umount /run/small
done
check_eq "a full /tmp does not cut the file short" "" "$broken"
