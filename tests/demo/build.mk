# SPDX-License-Identifier: GPL-2.0-or-later

PANEL ?= wh1602b

DEMO_FILES += tests/demo/tour.sh:/lib/tour.sh tests/demo/bashrc:/etc/bash.bashrc \
	userspace/lcdctl/completion.bash:/lib/lcdctl.bash

.PHONY: demo
demo:
	@$(if $(filter $(PANEL),$(OVERLAYS)),:,echo 'PANEL is one of: $(OVERLAYS)' >&2; exit 2)
	@tests/install-packages demo
	+@$(SUBMAKE) guest-demo
	@O=$(O) KERNELS=$(KERNEL) PANEL=$(PANEL) tests/demo/run

HOST_TESTS += tests/demo/terminal.sh
CI_HOST_TESTS += tests/demo/panels.sh
tests/demo/terminal.sh tests/demo/panels.sh: guest-demo
