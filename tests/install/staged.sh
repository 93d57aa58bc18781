#!/bin/dash
# SPDX-License-Identifier: GPL-2.0-or-later
# The packages and "make install DESTDIR=", as far as they can be judged without installing them.
set -eu
# shellcheck source=tests/install/lib.sh
. tests/install/lib.sh

stage="$work/a stage"
source=usr/src/textlcd-$VERSION

# Nothing of the make that runs the tests is to reach this one.
user_make()
{
	env -u MAKEFLAGS -u MAKELEVEL make O="$work/build" CFLAGS=-O0 "$@"
}

files_in()
{
	(cd "$1" && find . ! -type d | cut -c3- | sort)
}

has()
{
	local directory="$1" file

	shift
	for file; do
		[ -s "$directory/$file" ] || same "$file" '' || return
	done
}

dkms_modules()
{
	# shellcheck disable=SC2016 # for bash
	kernel_source_dir=$work bash -c '. "$1"; printf "%s\n" "${BUILT_MODULE_NAME[@]}"' - \
		"$work/dkms/$source/dkms.conf" | LC_ALL=C sort | xargs
}

step "make deb" user_make deb
for package in dkms tools; do
	dpkg-deb -x "$work/build/deb/textlcd-${package}_${VERSION}_"*.deb "$work/$package"
done
check "lintian finds no error" quietly lintian --fail-on error "$work"/build/deb/*.changes
check "textlcd-dkms has the source and the overlays" has "$work/dkms" "$source/Kbuild" \
	"$source/driver/core/unicode/data/tables.awk" usr/share/textlcd/overlays/wh1602b.dtbo
check "textlcd-dkms needs dkms" \
	sh -c "dpkg-deb -f '$work'/build/deb/textlcd-dkms_*.deb Depends | grep -q ^dkms"
check "dpkg owns nothing on the boot partition" test ! -e "$work/dkms/boot"
check "textlcd-tools has the programs and what goes with them" has "$work/tools/usr" \
	bin/lcdctl sbin/textlcdd lib/udev/rules.d/60-textlcd.rules share/terminfo/t/textlcd \
	share/man/man1/lcdctl.1.gz share/man/man8/textlcdd.8.gz \
	share/bash-completion/completions/lcdctl share/doc/textlcd/Documentation/wiring.md
check "the unit starts the packaged textlcdd" grep -rq '^ExecStart=/usr/sbin/textlcdd' "$work/tools"
check "removing the package stops it" \
	sh -c "dpkg-deb -I '$work'/build/deb/textlcd-tools_*.deb prerm | grep -q 'stop.*textlcdd'"
check "DKMS and the programs have the changelog's version" same "$VERSION $VERSION $VERSION" "$({
	sed -n 's/^PACKAGE_VERSION=//p' "$work/dkms/$source/dkms.conf"
	"$work/tools/usr/bin/lcdctl" --version | awk '{ print $NF; exit }'
	"$work/tools/usr/sbin/textlcdd" --version | awk '{ print $NF; exit }'
} | xargs)"

check "DKMS expects every module before it knows the kernel" same "$MODULES" "$(dkms_modules)"
printf '%s\n' CONFIG_MODULES=y CONFIG_I2C=m '# CONFIG_SPI_MASTER is not set' >"$work/.config"
check "DKMS expects no module for a bus that the kernel lacks" \
	same 'textlcd textlcd-i2c textlcd-pcf8574' "$(dkms_modules)"

umask 077
step "make install, staged" user_make install DESTDIR="$stage" PREFIX=/opt/lcd DKMS=false
check "PREFIX holds all but the source and the configuration" \
	same '' "$(files_in "$stage" | grep -v -e ^opt/lcd/ -e ^etc/textlcdd.conf -e "^$source/")"
check "that source is the package's" diff -r "$work/dkms/$source" "$stage/$source"
check "everybody can read it all" same '' "$(find "$stage"/* ! -perm -004)"
check "a staged install is kept from a source tree in its way" eval \
	"touch '$stage/$source/Makefile' &&
	refuses 'is a source tree' user_make uninstall DESTDIR='$stage' && rm '$stage/$source/Makefile'"
step "make uninstall" user_make uninstall DESTDIR="$stage" PREFIX=/opt/lcd DKMS=false
check "nothing is left" same '' "$(files_in "$stage"; find "$stage" -name '*textlcd*')"

check "without headers, make names the package" refuses 'apt install linux-headers-rpi-v8' \
	user_make KVER=6.12.47+rpt-rpi-v8
check "without dtc, make names the package" refuses 'apt install device-tree-compiler' \
	user_make -B dtbs DTC=no-dtc
echo "1..$tap_count"
