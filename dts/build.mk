# SPDX-License-Identifier: GPL-2.0-or-later

DTC ?= dtc
# The firmware's conventions: unit addresses without "reg", and a parameter named "label".
DTC_FLAGS := -Wno-unit_address_vs_reg -Wno-label_is_string

OVERLAYS := $(patsubst dts/%-overlay.dts,%,$(sort $(wildcard dts/*-overlay.dts)))
DTBOS := $(OVERLAYS:%=$(O)/dts/%.dtbo)

.PHONY: dtbs
dtbs: $(DTBOS)

$(O)/dts/%.dtbo: dts/%-overlay.dts $(wildcard dts/*.dtsi)
	@command -v $(DTC) >/dev/null || { \
		echo "No $(DTC). Install it:  sudo apt install device-tree-compiler" >&2; exit 1; }
	@mkdir -p $(@D)
	$(CPP) -nostdinc -undef -x assembler-with-cpp -o $(@:.dtbo=.dts) $<
	$(DTC) $(DTC_FLAGS) -I dts -O dtb -o $@ $(@:.dtbo=.dts)
