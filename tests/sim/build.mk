# SPDX-License-Identifier: GPL-2.0-or-later

DEMO_FILES += $(GUEST)/glass:/bin/glass tests/sim/panel:/bin/panel
GUEST_FILES += tests/sim/displays.sh:/lib/displays.sh

$(GUEST)/glass: tests/sim/glass.c tests/selftests/lib/panel.c $(O)/tables.c \
		tests/selftests/lib/panel.h tests/model/state.h $(SYSROOT).stamp
	@$(call progress,CC,$<)
	@$(GUEST_CC) $(GUEST_CFLAGS) -Og -s $(CORE_CPPFLAGS) -Itests -o $@ $(filter %.c,$^)
