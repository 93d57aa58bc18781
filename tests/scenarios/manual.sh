# SPDX-License-Identifier: GPL-2.0-or-later
# shellcheck shell=sh
# The README's picture, and each example in the manual that says what the glass then shows.

scenario manual
overlay wh1602b pin_bl=18
guest <tests/manual/picture.sh
guest "pictured='$(grep '^cell ' Documentation/panel.svg)'"
guest <<'END'
check "make picture has been run since the glass changed" same "$pictured" "$(cat /tmp/cells)"

driver=/sys/bus/platform/drivers/textlcd-gpio
device=$(basename "$(readlink /sys/class/misc/lcd/device)")

# runs COMMANDS ROWS
runs()
{
	echo "$device" >$driver/unbind
	panel 0 attach gpio rom=cyrillic bl=18
	echo "$device" >$driver/bind

	(cd "$(mktemp -d)" && /bin/dash -ec "$1" </dev/null >&2) &&
		same 2 "$(printf %s "$2" | grep -c '^|.*|$')" &&
		shows-text "$(printf %s "$2" | sed 's/^|//; s/|$//')" &&
		same 0 "$(glass -g violations)" && return
	glass -t | sed 's/^/# the glass: /'
	return 1
}

example()
{
	check "the example above $1" runs "$2" "$3"
}
END
guest "$(set +f && awk -f tests/manual/examples.awk Documentation/*.md README.md || echo false)"
