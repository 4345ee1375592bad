# SPDX-License-Identifier: GPL-2.0
# The release's stages, from the git history, as a library that exports only its engine.

RELEASE_COMMIT := a22fc79
RELEASE := $(OUT)/$(RELEASE_COMMIT)
RELEASE_STAGES := wire text layout state frame controller

$(RELEASE)/Makefile: tests/fuzz/release/build.mk
	mkdir -p $(@D)
	git archive $(RELEASE_COMMIT) $(DRIVER) include tests/fuzz Makefile | tar -C $(@D) -xm
	# wrong.c watches each look-up of the layout.
	sed -i 's/vfd_look_up/watched_look_up/; s/^#include "layout.h"/&\ntypeof(vfd_look_up) watched_look_up;/' \
		$(@D)/$(DRIVER)/layout/layout.c
	# It also hears of each cell that a frame gives no slot.
	sed -i 's/^\t\tcode = slot_of(.*/&\nvoid watch_slot(const void *, int);\nwatch_slot(state, code);/' \
		$(@D)/$(DRIVER)/frame/frame.c
	# And of each cell that asks to keep its slot.
	sed -i -e 's/^#include "frame.h"/&\nvoid watch_kept(const void *, bool);/' \
		-e 's/\(vfd_pool_take(.*at\[i\].ch))\);/watch_kept(window, \1);/' $(@D)/$(DRIVER)/frame/views.c

$(RELEASE)/librelease.so: $(addprefix tests/fuzz/release/,release.c wrong.c engine.h wrong.h) \
		$(RELEASE)/Makefile $(EMPTY)
	cd $(RELEASE) && clang -O2 -g -Wall -Werror -fshort-wchar -shared -fPIC -fvisibility=hidden \
		-include tests/fuzz/shim.h -I$(OUT) -I$(DRIVER) -Iinclude/uapi -Itests/fuzz -o $@ \
		$(abspath $(filter %.c,$^)) \
		$(DRIVER)/models.c $(RELEASE_STAGES:%=$(DRIVER)/%/*.c) \
		tests/fuzz/check.c tests/fuzz/display.c tests/fuzz/shim.c

$(OUT)/tests/fuzz/fuzz-release.o $(OUT)/tests/fuzz/release/today.o: tests/fuzz/release/engine.h
$(OUT)/fuzz-release $(OUT)/seeded-release: $(OUT)/tests/fuzz/release/today.o \
	$(RELEASE)/librelease.so
