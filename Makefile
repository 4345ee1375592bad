# SPDX-License-Identifier: GPL-2.0
# The commands for people. The kernel's build system reads Kbuild instead.

# KERNEL_SRC is the name that image builders use. ARCH, CROSS_COMPILE and the kernel's
# other variables reach its make by themselves.
KDIR ?= $(or $(KERNEL_SRC),/lib/modules/$(shell uname -r)/build)
INSTALL_MOD_PATH ?= $(abspath $(DESTDIR))

.PHONY: headers modules modules_install demo check test test-all lint coverage clean help
.DEFAULT_GOAL := modules
# The goals here depend on their order. The kernel's make still runs its jobs side by side.
.NOTPARALLEL:

headers:
	@test -e "$(KDIR)/Makefile" || { \
		echo "error: no kernel headers in $(KDIR)."; \
		echo "Install them (on Debian: apt-get install linux-headers-$$(uname -r)),"; \
		echo "or name them with KERNEL_SRC=. 'make demo' needs none."; \
		exit 1; } >&2

modules: headers ## build the modules for the running kernel, or for KERNEL_SRC=
	$(MAKE) -C "$(KDIR)" M="$(CURDIR)" modules

modules_install: headers ## install the modules that 'make' built, without DKMS; DESTDIR=
	@test -e modules.order || { echo "error: no modules are built; run 'make' first" >&2; exit 1; }
	$(if $(word 2,$(DESTDIR)),$(error the kernel cannot install into a DESTDIR with a blank))
	$(MAKE) -C "$(KDIR)" M="$(CURDIR)" INSTALL_MOD_PATH="$(INSTALL_MOD_PATH)" modules_install

# Make would expand a dollar sign in TEXT on its way to the environment.
unexport TEXT
demo: export VFD_DEMO_TEXT := $(value TEXT)
demo: ## show a simulated display in QEMU; MODEL=, BUS= and TEXT= choose
	@scripts/demo.sh

check: ## run the quick tests, as before each commit
	@scripts/test.sh lint links models kunit hello@debug

test: ## run lint, KUnit and the guest suites on two kernels, or the suites in SUITE=
	@scripts/test.sh $(or $(SUITE),--group test)

test-all: ## run every test: also the other kernels, the build matrix and the installs
	@scripts/test.sh $(SUITE)

lint: ## run the style and static checks
	@scripts/test.sh lint sparse

coverage: ## report the driver's line coverage
	@scripts/coverage.sh $(SUITE)

clean: ## remove what was built here; downloads and kernels stay in the cache
	rm -rf build Module.symvers modules.order
	find . -name .git -prune -o -type f \( -name '*.o' -o -name '*.ko' -o -name '*.mod' \
		-o -name '*.mod.c' -o -name '.*.cmd' -o -name '.*.o.d' -o -name modules.order \) \
		-exec rm -f {} +

help: ## list these targets
	@sed -n 's/^\([a-z_-]*\):.*## \(.*\)/\1|\2/p' $(MAKEFILE_LIST) | \
		awk -F'|' '{ printf "make %-15s %s\n", $$1, $$2 }'

include $(wildcard */targets.mk scripts/*/targets.mk tests/*/targets.mk)
