# SPDX-License-Identifier: GPL-2.0

.PHONY: install uninstall deb

# These are data: make must not expand a dollar sign in them on their way to the environment.
override MODEL := $(value MODEL)
override BUS := $(value BUS)
override PARAMS := $(value PARAMS)
export MODEL BUS PARAMS

install: $(and $(DESTDIR),$(KERNEL_SRC),modules)
install: ## install the driver, the tools and the overlays; MODEL= sets a display up; PREFIX=, DESTDIR=
	@packaging/install.sh install

uninstall: ## remove what 'make install' installed
	@packaging/install.sh uninstall

deb: ## build the Debian packages vfd-dkms and vfd-tools in build/deb
	@packaging/deb.sh
