# SPDX-License-Identifier: GPL-2.0-or-later
# The test targets. Documentation/testing.md says what a tests/*/build.mk can add to them.

include tests/vm/guest.mk
include $(wildcard tests/*/build.mk)

# A kselftest for each tests/selftests/*.c, linked with all of tests/selftests/lib.

SELFTESTS ?= $(basename $(notdir $(wildcard tests/selftests/*.c)))
SELFTEST_LIB := $(patsubst %.c,$(GUEST)/%.o,$(wildcard tests/selftests/lib/*.c) $(SELFTEST_SOURCES))
SELFTEST_OBJECTS := $(SELFTESTS:%=$(GUEST)/tests/selftests/%.o) $(SELFTEST_LIB)
GUEST_FILES += $(foreach name,$(SELFTESTS),$(GUEST)/selftests/$(name):/tests/$(name))

# The harness's macros have unused parameters and compare across signs. -O2 takes twice as long.
$(SELFTEST_OBJECTS): $(GUEST)/%.o: %.c $(SYSROOT).stamp $(LINUX_SOURCE).stamp
	@$(call progress,CC,$<)
	@mkdir -p $(@D)
	@$(GUEST_CC) $(GUEST_CFLAGS) -Og -Wno-unused-parameter -Wno-sign-compare -MMD -MP \
		-Idriver -Itests -isystem $(LINUX_SOURCE)/tools/testing/selftests $(SELFTEST_CFLAGS) \
		-c -o $@ $<

$(GUEST)/selftests/%: $(GUEST)/tests/selftests/%.o $(SELFTEST_LIB)
	@mkdir -p $(@D)
	@$(GUEST_CC) -s -pthread -o $@ $^

-include $(SELFTEST_OBJECTS:.o=.d)

# The initramfs

sources-of = $(foreach pair,$(1),$(firstword $(subst :, ,$(pair))))

$(GUEST)/demo.cpio: $(call sources-of,$(DEMO_FILES)) $(SYSROOT).stamp
	@tests/vm/pack-root $@ $(SYSROOT) $(SYSROOT_FILES) $(DEMO_FILES)

$(GUEST)/tests.cpio: $(call sources-of,$(DEMO_FILES) $(GUEST_FILES)) $(SYSROOT).stamp
	@tests/vm/pack-root $@ $(SYSROOT) $(SYSROOT_FILES) $(DEMO_FILES) $(GUEST_FILES)

.PHONY: guest-demo guest-tests
guest-demo guest-tests: guest-%: $(GUEST)/%.cpio $(KERNEL_DIR)/%-modules.cpio \
	$(if $(wildcard dts/build.mk),dtbs) $(if $(wildcard tests/overlays/build.mk),$(O)/apply-overlay)
	@:

# Running

SUBMAKE = $(MAKE) --no-print-directory $(if $(filter -j%,$(MAKEFLAGS)),,-j$(shell nproc))
SCENARIO_FILES = $(wildcard tests/scenarios/*.sh)
SCENARIO ?= *
KERNELS = $(KERNEL)
TIERS = *

# Builds the guests that the chosen scenarios need, then runs those and the host tests $(1).
define run-tests
+@boots=$$(TIERS='$(TIERS)' PATTERNS='$(SCENARIO)' KERNELS='$(KERNELS)' \
	tests/vm/plan $(O)/boots $(SCENARIO_FILES)) && \
for kernel in $$(echo "$$boots" | sed 's/.*@//' | sort -u); do \
	$(SUBMAKE) KERNEL=$$kernel guest-tests || exit; \
done && \
$(if $(1),$(SUBMAKE) -s $(1) &&) \
O=$(O) tests/run $(1) $$boots
endef

.PHONY: vm vm-script check-host check check-ci check-all

vm:
	@tests/install-packages check
	$(call run-tests)

vm-script: SCENARIO_FILES = tests/vm/ad-hoc.sh
vm-script: export V = 1
vm-script: vm

check-host: SCENARIO_FILES =
check-host:
	@tests/install-packages check
	$(call run-tests,$(HOST_TESTS))

check: TIERS = quick
check:
	@tests/install-packages check
	$(call run-tests,$(HOST_TESTS))
