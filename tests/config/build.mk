# SPDX-License-Identifier: GPL-2.0-or-later

READER_SOURCES := $(wildcard userspace/config/*.c) userspace/format.c userspace/quote.c

tests/overlays/parameters.sh: $(O)/config/tree-agrees

$(O)/config/tree-agrees: tests/config/tree-agrees.c $(READER_SOURCES) userspace/clock.c \
		$(CORE_SOURCES) $(LCDCTL_HEADERS)
	@$(call progress,CC,$<)
	@mkdir -p $(@D)
	@$(CC) $(USERSPACE_CFLAGS) -O0 -Werror -o $@ $(filter %.c,$^) -lfdt
