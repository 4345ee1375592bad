# SPDX-License-Identifier: GPL-2.0
# make [O=FOLDER] [CC=...] [CFLAGS=...] [LDFLAGS=...]; make install [DESTDIR=...] [PREFIX=...]

PREFIX ?= /usr/local
CFLAGS ?= -O2 -g
O ?= .

OWN_OBJECTS := $(patsubst %.c,$(O)/%.o,$(sort $(wildcard *.c)))
UAPI := ../../include/uapi
DKMS := ../../dkms.conf
DEFINES := -D_GNU_SOURCE -D_FILE_OFFSET_BITS=64 \
	-DVERSION='$(shell sed -n 's/^PACKAGE_VERSION=//p' $(DKMS))'

# vfdctl reads text with the driver's own decoder and terminal.
DRIVER := ../../drivers/auxdisplay/vfd
SHARED := input/ansi input/controls input/escape input/terminal text/decode text/line text/unicode
OBJECTS := $(SHARED:%=$(O)/driver/%.o)

# shim.h stands in for these headers of the kernel, so they are empty.
EMPTY := $(patsubst %,$(O)/driver/linux/%.h,bitops bits bsearch ctype kernel minmax nls slab string)
HEADERS := shim.h $(UAPI)/linux/vfd.h $(wildcard $(DRIVER)/*.h $(DRIVER)/*/*.h)
INCLUDES := -I$(UAPI) -isystem $(DRIVER) -I$(O)/driver

# The driver's tables are 16-bit wide strings, as in the kernel. None reaches the C library,
# so the linker for 32-bit ARM need not warn of them.
KERNEL_FLAGS := -include shim.h -fshort-wchar -Wno-sign-compare -Wno-missing-field-initializers
ifneq ($(filter arm%eabi arm%eabihf,$(shell $(CC) -dumpmachine)),)
LINK_FLAGS := -Wl,--no-wchar-size-warning
endif

$(O)/vfdctl: $(OWN_OBJECTS) $(OBJECTS)
	$(CC) $(CFLAGS) $(LDFLAGS) $(LINK_FLAGS) -o $@ $^

$(OWN_OBJECTS): $(O)/%.o: %.c vfdctl.h $(HEADERS) $(DKMS) Makefile | $(EMPTY)
	$(CC) $(INCLUDES) $(DEFINES) -Wall -Wextra $(CPPFLAGS) $(CFLAGS) -c -o $@ $<

$(OBJECTS): $(O)/driver/%.o: $(DRIVER)/%.c $(HEADERS) Makefile | $(EMPTY)
	@mkdir -p $(@D)
	$(CC) $(INCLUDES) $(DEFINES) -Wall $(CPPFLAGS) $(CFLAGS) $(KERNEL_FLAGS) -c -o $@ $<

$(EMPTY):
	@mkdir -p $(@D)
	@echo '/* SPDX-License-Identifier: GPL-2.0 */' >$@

all: $(O)/vfdctl

install: all
	install -D -m 755 $(O)/vfdctl $(DESTDIR)$(PREFIX)/bin/vfdctl
	install -D -m 644 vfdctl.1 $(DESTDIR)$(PREFIX)/share/man/man1/vfdctl.1
	install -D -m 644 vfdctl.bash $(DESTDIR)$(PREFIX)/share/bash-completion/completions/vfdctl

clean:
	rm -rf $(O)/vfdctl $(OWN_OBJECTS) $(O)/driver

.PHONY: all install clean
