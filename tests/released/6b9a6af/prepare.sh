# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# The overlays of 6b9a6af, with each of their parameters.
# shellcheck source=tests/released/prepare.sh
. tests/released/prepare.sh

# These come first, because libfdt would take the Pi's /vfd@5 for their /vfd.
use_bus bone_bus
bone vfd-spi-16l102da4 "$bus"
faces "$bus/vfd@0" tube4
bone vfd-gpio-13-st-84gink /vfd
faces /vfd tube5

use_bus pi_bus
pi vfd-spi,16-bt-131ink,reset_pin=23,speed=400000,brightness=99,boot_message=Booting \
	vfd-spi,8-md-06inkm,cs=1
faces "$bus/vfd@0" tube0
faces "$bus/vfd@1" tube1

use_bus segments_bus
pi vfd-spi,us16my02aa,speed=25000,cs0_pin=2,cs1_pin=3
faces "$bus/vfd@0" tube2

pins=clk_pin=5,data_pin=6,cs_pin=13,reset_pin=19,vdd_pin=16,filament_pin=20,vh_pin=21
pi vfd-gpio,pt6302,num_chars=12,reverse_digits,$pins
faces /vfd@5 tube3
