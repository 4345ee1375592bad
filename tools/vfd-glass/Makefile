# SPDX-License-Identifier: GPL-2.0
# O= names the output folder. install takes DESTDIR= and PREFIX=.

O ?= .
CFLAGS ?= -O2 -g
PREFIX ?= /usr/local

$(O)/vfd-glass: $(sort $(wildcard *.c)) glass.h Makefile
	@mkdir -p $(@D)
	$(CC) -Wall -Wextra $(CPPFLAGS) $(CFLAGS) $(LDFLAGS) -o $@ $(filter %.c,$^)

.PHONY: all install clean
all: $(O)/vfd-glass

install: $(O)/vfd-glass
	install -D -m 755 -t $(DESTDIR)$(PREFIX)/bin $<
	install -D -m 644 -t $(DESTDIR)$(PREFIX)/share/man/man1 vfd-glass.1

clean:
	rm -f $(O)/vfd-glass
