# SPDX-License-Identifier: GPL-2.0
# The driver's pure sources on the host, into $(OUT). Run from the top folder.

DRIVER := drivers/auxdisplay/vfd
PURE := $(DRIVER)/models.c tools/vfdctl/shim.c \
	$(filter-out %.mod.c,$(wildcard $(foreach stage,wire text layout input state frame controller,$(DRIVER)/$(stage)/*.c)))
HEADERS := $(wildcard $(DRIVER)/*.h $(DRIVER)/*/*.h tests/fuzz/*.h include/uapi/linux/*.h) \
	tools/vfdctl/shim.h
OBJECTS := $(patsubst %.c,$(OUT)/%.o,$(PURE) $(addprefix tests/fuzz/,check.c display.c wire.c))

# shim.h stands in for all of these, so they are empty.
EMPTY := $(patsubst %,$(OUT)/linux/%.h,bitops bits bsearch ctype kernel log2 math64 minmax nls sched slab string)

FLAGS := -g -O1 -Wall -Werror -fshort-wchar -include tools/vfdctl/shim.h \
	-I$(OUT) -I$(DRIVER) -Iinclude/uapi
SANITIZE := -fsanitize=address,undefined -fno-sanitize-recover=all

.SECONDARY:

$(OUT)/fuzz-%: $(OUT)/tests/fuzz/fuzz-%.o $(OBJECTS)
	clang $(SANITIZE) -fsanitize=fuzzer -o $@ $^ -lvterm

$(OUT)/seeded-%: $(OUT)/tests/fuzz/fuzz-%.o $(OUT)/tests/fuzz/seeded.o $(OBJECTS)
	clang $(SANITIZE) -o $@ $^ -lvterm

# Tracing each comparison in the text tables' searches would take most of the time.
$(OUT)/$(DRIVER)/text/%.o $(OUT)/tests/fuzz/check.o $(OUT)/tests/fuzz/release/%.o: TRACE := -fno-sanitize-coverage=trace-cmp

# The kernel's style check takes no names in mixed case, which libvterm's types have.
$(OUT)/tests/fuzz/fuzz-terminal.o: FLAGS += -DTERMINAL=VTerm -DTERMINAL_POS=VTermPos \
	-DTERMINAL_SCREEN=VTermScreen -DTERMINAL_CELL=VTermScreenCell

$(OUT)/%.o: %.c $(HEADERS) $(EMPTY)
	mkdir -p $(@D)
	clang $(FLAGS) $(SANITIZE) -fsanitize=fuzzer-no-link $(TRACE) -c -o $@ $<

include tests/fuzz/release/build.mk

$(OUT)/libvfd.so: $(PURE) tests/host/unicode/model.c $(HEADERS) $(EMPTY)
	clang $(FLAGS) -shared -fPIC -o $@ $(filter %.c,$^)

$(EMPTY):
	mkdir -p $(@D)
	touch $@
