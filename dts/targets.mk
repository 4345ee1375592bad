# SPDX-License-Identifier: GPL-2.0

.PHONY: dtbs

dtbs: ## build the Raspberry Pi and BeagleBone overlays in build/dtbs
	dts/build.sh "$${VFD_BUILD:-build}/dtbs"
