# SPDX-License-Identifier: GPL-2.0-or-later

KVER ?= $(shell uname -r)
KDIR ?= /lib/modules/$(KVER)/build
AWK ?= awk

# What a program needs to compile the portable core into itself.
CORE_DATA := $(sort $(wildcard driver/core/unicode/data/*.txt))
CORE_SOURCES := $(filter-out %/tables.c %.mod.c,$(wildcard driver/core/*.c driver/core/*/*.c)) \
	$(O)/tables.c
CORE_HEADERS := $(wildcard driver/core/*.h driver/core/*/*.h) driver/uapi/textlcd.h
CORE_CPPFLAGS := -Idriver

$(O)/tables.c: driver/core/unicode/data/tables.awk $(CORE_DATA)
	@mkdir -p $(@D)
	LC_ALL=C $(AWK) -f $^ > $@

# 6.12.47+rpt-rpi-v8 takes linux-headers-rpi-v8, which follows kernel upgrades.
RPI_FLAVOUR = $(word 2,$(subst -rpi-, ,$(KVER)))
HEADERS_PACKAGE = linux-headers-$(if $(RPI_FLAVOUR),rpi-$(RPI_FLAVOUR),$(KVER))

.PHONY: modules modules-clean kernel-headers

kernel-headers:
	@test -f $(KDIR)/Makefile || { \
		echo "No headers for kernel $(KVER) in $(KDIR)."; \
		echo "Install them:  sudo apt install $(HEADERS_PACKAGE)"; \
		echo "If there is no such package, 'make userspace' builds textlcdd, which needs none."; \
		exit 1; } >&2

# kbuild has its own meaning for O.
modules: MAKEOVERRIDES := $(filter-out O=%,$(MAKEOVERRIDES))
modules: kernel-headers
	env -u O $(MAKE) -C $(KDIR) M=$(CURDIR) modules

modules-clean:
	find driver \( -name '*.o' -o -name '*.ko' -o -name '*.mod' -o -name '*.mod.c' \
		-o -name '.*.cmd' -o -name '.*.o.d' -o -name tables.c -o -name modules.order \) -delete
	rm -f *.ko *.o *.mod *.mod.c Module.symvers modules.order .*.cmd .module-common.o
