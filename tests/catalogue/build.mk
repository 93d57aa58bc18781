# SPDX-License-Identifier: GPL-2.0-or-later

CI_HOST_TESTS += tests/catalogue/new-rows.sh

tests/catalogue/new-rows.sh: $(KERNEL_DIR)/kernel.stamp $(SYSROOT).stamp $(LINUX_SOURCE).stamp
