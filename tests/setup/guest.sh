# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash disable=SC2034 # the variables are for the suites
# Inside a guest that stage_guest has prepared.

CONFIG=/boot/firmware/config.txt
OVERLAYS=/sys/kernel/config/device-tree/overlays

mount -t configfs configfs /sys/kernel/config
insmod /lib/test-configfs.ko
cp $CONFIG /tmp/original

# The kernel says this of each overlay that changes a node from the boot loader.
expect_log "overlay: WARNING: memory leak will occur if overlay removed"
# QEMU has no DMA for SPI, and no GPIO expander in its firmware.
expect_log "spi-bcm2835 .*not using dma mode|raspberrypi-exp-gpio|cam1_regulator|wifi-pwrseq"

[ ! -e /sys/kernel/debug/clk/vpu ] || echo "# core clock $(cat /sys/kernel/debug/clk/vpu/clk_rate)"

# The host decodes the registers from "watch" to "glass_shows TEXT MODEL CLOCK DATA SELECT RESET".
watch() {
	echo "# watch"
}

glass_shows() {
	echo "# glass $CHECK_PREFIX|$1|$2|$3|$4|$5|$6"
}

# setup NAME PATTERN ARGUMENT...: what vfd-setup prints, and then its exit status.
setup() {
	check_match "$1" "$2" "$(shift 2 && vfd-setup "$@" 2>&1 </dev/null; echo "exit $?")"
}

displays() {
	cat /sys/class/vfd/*/model 2>/dev/null | sort | xargs
}

# Each SPI device, as spidev or the display.
spi_devices() {
	local device
	for device in /sys/bus/spi/devices/*; do
		[ ! -e "$device" ] || basename "$(readlink "$device/of_node")"
	done | xargs
}
