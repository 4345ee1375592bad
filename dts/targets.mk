# SPDX-License-Identifier: GPL-2.0

.PHONY: dtbs

dtbs: ## build the overlays for the Raspberry Pi and the Beagle boards in build/dtbs
	dts/build.sh "$${VFD_BUILD:-build}/dtbs"
