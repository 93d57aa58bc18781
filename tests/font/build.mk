# SPDX-License-Identifier: GPL-2.0-or-later

HOST_TESTS += $(O)/font/tables tests/font/generator.sh

# For tests/selftests/lib/text.c
SELFTEST_SOURCES += $(O)/tables.c

$(O)/font/tables: tests/font/tables.c $(O)/tables.c tests/font/lookup.h $(LINUX_SOURCE).stamp
	@mkdir -p $(@D)
	$(CC) -Wall -Werror -D_GNU_SOURCE -fsanitize=address,undefined -fno-sanitize-recover=all \
		$(CORE_CPPFLAGS) -isystem $(LINUX_SOURCE)/tools/testing/selftests \
		-o $@ $(filter %.c,$^)

.PHONY: font-picture

font-picture:
	@mkdir -p $(O)
	python3 -B tests/font/draw-font.py $(filter driver/core/unicode/data/font-%,$(CORE_DATA)) > $(O)/font.svg
