# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# Every time of the datasheets holds on every command set and bus: on a quiet host, in
# SPI mode 0, on a GPIO chip that sleeps, and under interrupts and preemption.
#
# kernel: 6.12-arm64 6.12-armhf
# board: 16-bd-08gink:spi 16-bt-131ink:spi 16l102da4:gpio sets 16lf01:spi 16lf01:gpio
# modules: vfd-storm
# files: tests/guest/timing/exercise.sh

# shellcheck source=tests/guest/timing/exercise.sh
. /src/tests/guest/timing/exercise.sh

check_all_bound
each_display exercise

modprobe vfd-storm irq_us=25 task_us=25
STORM="in a storm: "
each_display exercise '16-b*' 'us16my02aa:*' '20t202da2ja:*'
rmmod vfd-storm
