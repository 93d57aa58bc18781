# SPDX-License-Identifier: GPL-2.0-or-later

HOST_TESTS += tests/rig/verdicts.sh
CI_HOST_TESTS += tests/rig/sanitizers.sh

$(KERNEL_DIR)/tests-modules.cpio: $(MODULE_DIR)/rig.stamp

$(MODULE_DIR)/rig.stamp: tests/rig/Kbuild tests/rig/misbehave.c $(KERNEL_DIR)/kernel.stamp
	$(call build-modules,tests/rig)
