# SPDX-License-Identifier: GPL-2.0

.PHONY: install uninstall deb

install: ## install the driver through DKMS, the tools and the overlays; PREFIX=, DESTDIR=
	@packaging/install.sh install

uninstall: ## remove what 'make install' installed
	@packaging/install.sh uninstall

deb: ## build the Debian packages vfd-dkms and vfd-tools in build/deb
	@packaging/deb.sh
