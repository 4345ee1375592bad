# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# Probe fails at each step, and leaves nothing behind. So does each use that needs memory.
#
# board: 16l102da4:spi:boot-message="HI" 16-bt-131ink:gpio:supplies
# board: 16-bd-08gink:gpio:supplies
# args: kmemleak=on
# load: none
# modules: test-supply
# programs: starve
# shellcheck source=tests/lib/faults.sh
. /lib/tests/faults.sh

displays() {
	set -- /dev/vfd[0-9]*
	[ -e "$1" ] && echo $# || echo 0
}

has_displays() {
	[ "$(displays)" -eq "$1" ]
}

is_deferred() {
	grep -q "^$1" /sys/kernel/debug/devices_deferred
}

expect_log 'cannot switch the supplies on|probe with driver'
modprobe -a vfd-gpio vfd-spi
check "without its GPIO chip, a display waits" is_deferred display1
check_eq "and offers nothing" 0 "$(displays)"

modprobe vfd-sim
check "it binds when the chip appears" wait_until 2000 has_displays 2
check "without its regulator, a display waits" is_deferred display2
TUBE=/sys/class/vfd-sim/tube2
check "and has switched nothing on" tube_is "" supplies

DRIVER=/sys/bus/platform/drivers/vfd-gpio DEVICE=display2
modprobe test-supply broken=1
check "a supply that fails ends probe" wait_until 2000 eval '! is_deferred display2'
usleep 200000
check_eq "with one message" 1 "$(log_count 'display2.*cannot switch the supplies on')"
check_match "the others go off again, in order" "*filament on,filament off,reset on,vdd off" \
	"$(power_events)"
check_eq "and no display is left" 2 "$(displays)"
put /sys/module/test_supply/parameters/broken 0
check "binding works once it is mended" bind
check_file "and switches it on" Y /sys/module/test_supply/parameters/on
unbind

expect_log 'error:? -12|ENOMEM|driver_sysfs_add failed|out of free dentries|can not set name'
put /sys/kernel/debug/failslab/ignore-gfp-wait N
put /sys/kernel/debug/failslab/verbose 0

# starve_probe DENSE
starve_probe() {
	find_driver
	unbind
	check "probe is starved at each step" starve probe "$1"
	bind
	no_refresh
	echo BACK >"$DEV"
	check_glass "and works afterwards" BACK
}

# Let every allocation of the kernel's unbound workers fail.
starve_workers() {
	local task name
	for task in /proc/[0-9]*; do
		read -r name 2>/dev/null <"$task/comm" || continue
		case $name in kthreadd | kworker/u*) put "$task/make-it-fail" 1 ;; esac
	done
	put /sys/kernel/debug/failslab/task-filter Y
	echo -1 >/sys/kernel/debug/failslab/times
	put /sys/kernel/debug/failslab/probability 100
}

# The worker needs memory for a window's longest line so far.
starve_frame() {
	put "$SYS/scroll_step_ms" 0
	expect_log 'update failed \(-12\)'
	starve_workers
	check "a long line is taken while the worker has no memory" put "$DEV" "$(printf '%-200s.' NEW)"
	check_errno "fsync() tells that it is not shown" ENOMEM settle
	check "the old line stays" glass_is BACK
	put /sys/kernel/debug/failslab/probability 0
	check "the new one comes with the memory" wait_until 900 glass_is NEW
	check "and fsync() succeeds" wait_until 100 settle
}

use_display tube0
starve_probe 1000
check "its interfaces are starved" starve use
# Its 17 LEDs repeat the same steps.
use_display tube1
starve_probe 30
starve_frame
