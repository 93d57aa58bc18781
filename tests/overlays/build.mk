# SPDX-License-Identifier: GPL-2.0-or-later

$(O)/apply-overlay: $(wildcard tests/overlays/*.[ch])
	@mkdir -p $(@D)
	$(CC) -O2 -Wall -Wextra -Werror -o $@ $(filter %.c,$^) -lfdt

HOST_TESTS += tests/overlays/parameters.sh tests/overlays/binding.sh
tests/overlays/parameters.sh tests/overlays/binding.sh: $(O)/apply-overlay $(DTBOS)
