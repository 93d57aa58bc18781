# SPDX-License-Identifier: GPL-2.0-or-later
# make install, make uninstall and make deb. The packages hold what "make install" stages.

DKMS ?= $(shell PATH=$$PATH:/usr/sbin:/sbin command -v dkms)
DEPMOD ?= /sbin/depmod

# DKMS and the kernel look nowhere else, whatever PREFIX is.
DKMS_SOURCE = $(DESTDIR)/usr/src/textlcd-$(VERSION)
PLAIN_MODULES = updates/textlcd
SHARED = $(DESTDIR)$(DATADIR)/textlcd
MANUAL = $(DESTDIR)$(DATADIR)/doc/textlcd
MANUAL_SOURCES := $(wildcard *.md) Documentation

# The files under $(1), less what kbuild leaves among them
source-files = $(shell find $(1) -type f ! -name '.*' ! -name '*.o' ! -name '*.ko' ! -name '*.mod' \
	! -name '*.mod.c' ! -name modules.order ! -name build.mk ! -path driver/core/unicode/tables.c)

# $(call install-tree,FILES,DIRECTORY), with modes that depend on no umask
install-tree = for file in $(1); do install -D -m 644 $$file "$(2)/$$file" || exit; done

# Staged files are not to change the running system.
live = $(if $(DESTDIR),:,$(1))

.PHONY: install uninstall deb may-install install-dkms install-modules uninstall-driver

# So that root has nothing left to compile in the user's tree.
all: | userspace

may-install:
	@[ -n "$(DESTDIR)" ] || [ "$$(id -u)" = 0 ] || { \
		echo "This needs root:  sudo make $(MAKECMDGOALS)" >&2; exit 1; }
	@[ -n "$(DESTDIR)" ] || ! dpkg-query -S '/usr/src/textlcd-*/dkms.conf' >/dev/null 2>&1 || { \
		echo "textlcd is installed from packages. Remove them with:" >&2; \
		echo "  sudo apt purge textlcd-dkms textlcd-tools" >&2; exit 1; }
	@[ ! -e "$(DKMS_SOURCE)/Makefile" ] || { \
		echo "$(DKMS_SOURCE) is a source tree, where DKMS needs its copy. Move it." >&2; exit 1; }

# Of any version and for any kernel: one left behind could be loaded in place of a newer one.
uninstall-driver: may-install
	@for conf in "$(DESTDIR)"/usr/src/textlcd-*/dkms.conf; do \
		[ -e "$$conf" ] || continue; \
		source=$${conf%/*}; \
		module=textlcd/$${source##*/textlcd-}; \
		[ ! -d /var/lib/dkms/$$module ] || $(call live,$(or $(DKMS),dkms) remove --all $$module) || exit; \
		rm -r "$$source"; \
	done
	@for modules in "$(DESTDIR)"/lib/modules/*/$(PLAIN_MODULES); do \
		[ -d "$$modules" ] || continue; \
		rm -r "$$modules"; \
		rmdir --ignore-fail-on-non-empty "$${modules%/*}"; \
		$(call live,$(DEPMOD) "$$(basename "$${modules%/$(PLAIN_MODULES)}")") || exit; \
	done

install-dkms: $(if $(DESTDIR),,kernel-headers) uninstall-driver
	@$(call install-tree,$(call source-files,Kbuild driver),$(DKMS_SOURCE))
	install -m 644 debian/textlcd-dkms.dkms "$(DKMS_SOURCE)/dkms.conf"
	sed -i 's/.MODULE_VERSION./$(VERSION)/' "$(DKMS_SOURCE)/dkms.conf"
	$(call live,$(DKMS) install textlcd/$(VERSION) -k $(KVER) --kernelsourcedir $(KDIR))

install-modules: may-install modules
	install -D -m 644 -t "$(DESTDIR)/lib/modules/$(KVER)/$(PLAIN_MODULES)" textlcd*.ko
	$(call live,$(DEPMOD) $(KVER))
	@echo "Without DKMS these serve kernel $(KVER) alone. To follow upgrades:"
	@echo "  sudo apt install dkms && sudo make install"

install: may-install dtbs $(if $(DKMS),install-dkms,install-modules) install-userspace
	@$(call install-tree,$(call source-files,$(MANUAL_SOURCES)),$(MANUAL))
	install -D -m 644 -t "$(SHARED)/overlays" $(DTBOS)
	install -m 755 debian/boot-overlays "$(SHARED)"
	@$(call live,"$(SHARED)/boot-overlays" add)

uninstall: uninstall-driver uninstall-userspace
	@[ ! -e "$(SHARED)/boot-overlays" ] || $(call live,"$(SHARED)/boot-overlays" remove)
	rm -rf "$(SHARED)" "$(MANUAL)"

# dpkg-buildpackage writes to the tree and to its parent, so it gets a copy.
DEB_SOURCE := $(O)/deb/source

deb:
	@command -v apt-get >/dev/null || { echo "make deb needs Debian or a derivative." >&2; exit 1; }
	@dpkg-checkbuilddeps 2>/dev/null || { \
		sudo=$$([ "$$(id -u)" = 0 ] || echo sudo); \
		$$sudo apt-get -q update; \
		$$sudo apt-get -qy --no-install-recommends build-dep ./; }
	rm -rf $(O)/deb
	mkdir -p $(DEB_SOURCE)
	cp -R Makefile Kbuild $(MANUAL_SOURCES) debian driver dts userspace $(DEB_SOURCE)
	cd $(DEB_SOURCE) && env -u MAKEFLAGS -u MAKELEVEL dpkg-buildpackage --build=binary --no-sign
	rm -r $(DEB_SOURCE)
	@echo "Install them:  sudo apt install $(if $(filter /%,$(O)),,./)$(O)/deb/*.deb"
