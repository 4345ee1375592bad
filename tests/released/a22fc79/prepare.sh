# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# The overlays of a22fc79, with each model and parameter that it added.
# shellcheck source=tests/released/prepare.sh
. tests/released/prepare.sh

# These come first, because libfdt would take the Pi's /vfd@5 for their /vfd.
use_bus bone_bus
bone vfd-spi-hcs-12ss59t "$bus"
faces "$bus/vfd@0" tube6
bone vfd-gpio-16-sd-13gink /vfd
faces /vfd tube7

use_bus pi_bus
pi vfd-spi,16-bt-131ink,reset_pin=23 vfd-spi,20t202da2ja,cs=1,boot_message=Booting
faces "$bus/vfd@0" tube0
faces "$bus/vfd@1" tube1

use_bus segments_bus
pi vfd-spi,16lf01,speed=25000,cs0_pin=2,cs1_pin=3
faces "$bus/vfd@0" tube2

pins=clk_pin=5,data_pin=6,cs_pin=13,reset_pin=19,vdd_pin=16,filament_pin=20,vh_pin=21
pi vfd-gpio,cig,num_chars=12,font=02,reverse_digits,power_off_delay_us=30000,$pins
faces /vfd@5 tube3

pi vfd-gpio,cu-u,num_chars=20,num_rows=4,font=international,reset_pin=off
faces /vfd@11 tube4

pins=clk_pin=9,data_pin=10,cs_pin=11,reset_pin=12
pi vfd-gpio,pt6314,num_chars=24,num_rows=1,font=002,speed=200000,$pins
faces /vfd@9 tube5
