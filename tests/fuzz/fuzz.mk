# SPDX-License-Identifier: GPL-2.0-or-later
# The fuzzer. Only the core is instrumented, so that its coverage alone guides the search.

FUZZ := $(O)/fuzz
FUZZ_SECONDS ?= 600
FUZZ_CORE := $(CORE_SOURCES:%.c=$(FUZZ)/%.o)

HOST_TESTS += tests/fuzz/short.sh

# Tracing comparisons would slow it threefold, and the dictionary has the words already.
$(FUZZ_CORE): $(FUZZ)/%.o: %.c
	@mkdir -p $(@D)
	@$(UNIT_COMPILE) -fsanitize=fuzzer-no-link -fno-sanitize-coverage=trace-cmp

$(FUZZ)/core.o: tests/fuzz/core.c
	@$(call progress,CC,$<)
	@mkdir -p $(@D)
	@$(UNIT_COMPILE)

$(FUZZ)/core: $(FUZZ)/core.o $(FUZZ_CORE) $(UNIT_BENCH)
	@$(UNIT_CC) -fsanitize=fuzzer -o $@ $^

tests/fuzz/short.sh: $(FUZZ)/core

# The corpus is kept for the next run. To replay a find: $(FUZZ)/core $(FUZZ)/crash-...
.PHONY: fuzz
fuzz:
	@tests/install-packages check
	+@$(SUBMAKE) -s $(FUZZ)/core
	@mkdir -p $(FUZZ)/corpus
	$(FUZZ)/core -max_total_time=$(FUZZ_SECONDS) -max_len=1024 -timeout=60 -print_final_stats=1 \
		-dict=tests/fuzz/core.dict -artifact_prefix=$(FUZZ)/ $(FUZZ)/corpus

-include $(FUZZ)/core.d $(FUZZ_CORE:.o=.d)
