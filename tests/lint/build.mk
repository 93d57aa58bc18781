# SPDX-License-Identifier: GPL-2.0-or-later

LINTERS := $(addprefix tests/lint/,checkpatch.sh kernel.sh layout.sh scripts.sh)
HOST_TESTS += $(LINTERS)

tests/lint/checkpatch.sh: $(LINUX_SOURCE).stamp
tests/lint/kernel.sh: $(KERNEL_DIR)/kernel.stamp

.PHONY: lint
lint: HOST_TESTS = $(LINTERS)
lint: check-host
