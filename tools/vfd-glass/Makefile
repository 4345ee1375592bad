# SPDX-License-Identifier: GPL-2.0
# O= names the output folder. install takes DESTDIR= and PREFIX=.

O ?= .
CFLAGS ?= -O2 -g
PREFIX ?= /usr/local

# The models and the decoding of a capture are the simulator's own.
TUBE := ../../drivers/auxdisplay/vfd-sim/tube
# The fuzzer brings its own.
MAIN := main.c

# The objects have prefixes, since vfdctl may be built in the same folder.
OWN_OBJECTS := $(patsubst %.c,$(O)/glass-%.o,$(filter-out main.c,$(sort $(wildcard *.c))))
TUBE_OBJECTS := $(patsubst $(TUBE)/%.c,$(O)/tube-%.o,$(sort $(wildcard $(TUBE)/*.c)))
HEADERS := $(wildcard *.h $(TUBE)/*.h)
COMPILE = $(CC) -Wall -Wextra -I. -I$(TUBE) $(CPPFLAGS) $(CFLAGS)

$(O)/vfd-glass: $(MAIN) $(OWN_OBJECTS) $(TUBE_OBJECTS)
	$(COMPILE) $(LDFLAGS) -o $@ $^

$(OWN_OBJECTS): $(O)/glass-%.o: %.c $(HEADERS) Makefile
	@mkdir -p $(@D)
	$(COMPILE) -c -o $@ $<

$(TUBE_OBJECTS): $(O)/tube-%.o: $(TUBE)/%.c $(HEADERS) Makefile
	@mkdir -p $(@D)
	$(COMPILE) -c -o $@ $<

.PHONY: all install clean
all: $(O)/vfd-glass

install: $(O)/vfd-glass
	install -D -m 755 -t $(DESTDIR)$(PREFIX)/bin $<
	install -D -m 644 -t $(DESTDIR)$(PREFIX)/share/man/man1 vfd-glass.1

clean:
	rm -f $(O)/vfd-glass $(OWN_OBJECTS) $(TUBE_OBJECTS)
