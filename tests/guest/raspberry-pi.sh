# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# The GPIO overlay on an emulated Raspberry Pi 3, with the BCM2835's own pin
# controller. No tube listens, so bytes are decoded from the kernel's GPIO trace.
# The spare CPUs are off, since they would spin through each sleep.
#
# machine: raspi3b
# qemu: -global bcm2837.enabled-cpus=1
# load: vfd
# files: tools/vfd-check/vfd-check.sh tools/vfd-setup/system.sh

TRACE=/sys/kernel/tracing
PINS=/sys/kernel/debug/pinctrl/3f200000.gpio-pinctrl-bcm2835/pins

# pin N: its function and level, as read from the controller's registers.
pin() {
	sed -n "s/^pin $1 .*function \([a-z_0-9]*\) in \(..\).*/\1 \2/p" $PINS
}

# The commands on GPIO 17, 27 and 22: low bit first, on the rising clock, while selected.
commands() {
	awk -v base="$(sed -n 's/.*GPIOs \([0-9]*\)-.*pinctrl-bcm2835.*/\1/p' /sys/kernel/debug/gpio)" '
		$(NF - 1) != "set" { next }
		{ line = $(NF - 2) - base; edge = level[line] != $NF; level[line] = $NF }
		line == 22 && $NF && edge && text { print substr(text, 2); text = "" }
		line == 17 && $NF && edge && !level[22] {
			byte = int(byte / 2) + 128 * level[27]
			if (++bits % 8 == 0)
				text = text sprintf(" %02x", byte)
		}' $TRACE/trace
}

expect_log "vfd@5: .*error -16"

use_display vfd0
check_file "the driver binds by modalias" PT6302 "$SYS/model"
check_file "num_chars arrives" 12 "$SYS/num_chars"
check_file "brightness arrives" 3 "$SYS/brightness"
check_file "boot_message arrives" Booting "$SYS/message"

put "$SYS/refresh_ms" 0
settle
mount -t tracefs tracefs $TRACE
put $TRACE/events/gpio/gpio_value/enable 1
echo HELLO PI >"$DEV"
check "it takes text" settle
check_eq "which leaves on the pins" "10 48 45 4c 4c 4f 20 50 49" "$(commands)"
check_eq "clock, select, reset and VH rest high" "gpio_out hi,gpio_out hi,gpio_out hi,gpio_out hi" \
	"$(pin 17),$(pin 22),$(pin 25),$(pin 24)"

report=$(sh /src/tools/vfd-check/vfd-check.sh)
check_match "vfd-check finds the display" "*found: /dev/vfd0, a PT6302*" "$report"
check_match "and the line with no model" "*/vfd@10 got no model*" "$report"
check_match "and the line whose pin is taken" "*no driver has taken /vfd@5*" "$report"
check_eq "and nothing else" 2 "$(echo "$report" | grep -c ^problem)"

put /sys/bus/platform/drivers/vfd-gpio/unbind vfd@11
check_eq "unbinding switches VH off" "gpio_out lo" "$(pin 24)"

# This machine cannot switch itself off.
finish
halt -f
