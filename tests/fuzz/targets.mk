# SPDX-License-Identifier: GPL-2.0

FUZZER ?= decode icons release split terminal writer
FUZZ_SECONDS ?= 300

.PHONY: fuzz
fuzz: ## fuzz the parsers on the host; FUZZER= and FUZZ_SECONDS= choose
	@for name in $(FUZZER); do \
		corpus="$${VFD_BUILD:-build}/fuzz/corpus/$$name"; \
		mkdir -p "$$corpus" && \
		tests/fuzz/run.sh $$name -max_total_time=$(FUZZ_SECONDS) "$$corpus" || exit; \
	done
