#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-or-later
# Boots a guest that has Debian's systemd, and runs guest/units.sh in it.
set -eu

boot=$(TIERS=quick PATTERNS='*' KERNELS=6.12 tests/vm/plan "$O/systemd-boot" /dev/stdin <<'END'
scenario textlcdd-systemd
guest '. /tests/textlcdd/lib.sh; . /tests/textlcdd/units.sh'
END
)
ROOT=systemd tests/vm/boot "$boot" | tee "$boot/console"
grep -q '^textlcd: the guest ran to its end' "$boot/console"
