# SPDX-License-Identifier: GPL-2.0-or-later

HOST_TESTS += tests/kbuild/no-headers.sh
CI_HOST_TESTS += tests/kbuild/modules.sh

tests/kbuild/modules.sh: $(KERNEL_DIR)/kernel.stamp
