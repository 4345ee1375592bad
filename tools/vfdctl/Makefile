# SPDX-License-Identifier: GPL-2.0
# make [O=FOLDER] [CC=...] [CFLAGS=...] [LDFLAGS=...]; make install [DESTDIR=...] [PREFIX=...]

PREFIX ?= /usr/local
CFLAGS ?= -O2 -g
O ?= .

SOURCES := $(sort $(wildcard *.c))
UAPI := ../../include/uapi

$(O)/vfdctl: $(SOURCES) vfdctl.h $(UAPI)/linux/vfd.h Makefile
	@mkdir -p $(O)
	$(CC) -I$(UAPI) -Wall -Wextra $(CPPFLAGS) $(CFLAGS) $(LDFLAGS) -o $@ $(SOURCES)

all: $(O)/vfdctl

install: all
	install -D -m 755 $(O)/vfdctl $(DESTDIR)$(PREFIX)/bin/vfdctl
	install -D -m 644 vfdctl.1 $(DESTDIR)$(PREFIX)/share/man/man1/vfdctl.1
	install -D -m 644 vfdctl.bash $(DESTDIR)$(PREFIX)/share/bash-completion/completions/vfdctl

clean:
	rm -f $(O)/vfdctl

.PHONY: all install clean
