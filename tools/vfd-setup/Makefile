# SPDX-License-Identifier: GPL-2.0
# make install [DESTDIR=...] [PREFIX=...]

PREFIX ?= /usr/local

PARTS := $(filter-out vfd-setup.sh,$(wildcard *.sh *.awk *.table))

all:

install:
	install -D -m 755 vfd-setup.sh "$(DESTDIR)$(PREFIX)/bin/vfd-setup"
	install -D -m 644 vfd-setup.1 "$(DESTDIR)$(PREFIX)/share/man/man1/vfd-setup.1"
	install -d "$(DESTDIR)$(PREFIX)/lib/vfd/setup"
	install -m 644 $(PARTS) "$(DESTDIR)$(PREFIX)/lib/vfd/setup"

.PHONY: all install
