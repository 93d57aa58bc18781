#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-or-later
# The layout that Documentation/internals.md describes.
set -euf
# shellcheck source=tests/lint/lib.sh
. tests/lint/lib.sh

MAX_FILES=24
MAX_FILES_A_MODULE=2
MAX_FILES_A_SETTING=7

# Top first. A folder includes only itself, those after it, and the files of the folder above it.
# controller.h stands between chip and screen.
STAGES='display stream panel frame wire chip screen unicode'
PARTS='setup doctor status lcdd commands input system'

sources() { ONLY='' files '^(driver|userspace)/.*\.[ch]$'; }

crowded() { sources | sed 's|/[^/]*$||' | sort | uniq -c | awk -v most=$MAX_FILES '$1 > most'; }

# upward ROOT ORDER
upward()
{
	sources | grep "^$1/" | xargs grep -H '^#include "' | awk -F '[:"]' -v root="$1/" -v order="$2" '
	BEGIN { for (i = split(order, names, " "); i; i--) rank[names[i]] = i }
	{
		from = substr($1, length(root) + 1)
		to = $3
		sub(/^(core|[.][.])\//, "", to)
		if (sub(/\/.*/, "", to) && to in rank && (!sub(/\/.*/, "", from) || rank[from] > rank[to]))
			if (from != "controller.h")
				print
	}'
}

# shellcheck disable=SC2016 # for awk
jobless() { sources | xargs awk 'FNR == 2 { if (!/^\/\*/) print FILENAME; nextfile }'; }

# widespread MOST PATTERN NAME...: the names that more files have, as NAME in PATTERN.
widespread()
{
	most=$1 pattern=$2
	shift 2
	[ $# != 0 ] || echo "no names were found"
	for name; do
		count=$(sources | xargs grep -liE -- "${pattern%NAME*}$name${pattern#*NAME}" | wc -l)
		[ "$count" -le "$most" ] || echo "$name: $count"
	done
}

# A board that is named for its controller has an overlay textlcd-*.
modules() { sed -n 's/.*[.]overlay = "\([^"]*\)".*/\1/p' driver/core/display/boards.h |
	sed -E '/^textlcd-/d; s/-(i2c|spi|uart)$//' | sort -u; }

settings() { sed -n '/read_only/!s/^\t{ "\([a-z_]*\)".*/\1/p' driver/core/display/specs.c; }

check "no folder has over $MAX_FILES source files" same '' "$(crowded)"
check "the core includes downwards" same '' "$(upward driver/core "$STAGES")"
check "so does lcdctl" same '' "$(upward userspace/lcdctl "$PARTS")"
check "each file opens with its job" same '' "$(jobless)"
# shellcheck disable=SC2046 # lists
{
	check "a module is named in few files" same '' \
		"$(widespread $MAX_FILES_A_MODULE NAME $(modules))"
	check "a setting is asked for by name in few" same '' \
		"$(widespread $MAX_FILES_A_SETTING '("|textlcd,|set )NAME["=]' $(settings))"
}
echo "1..$tap_count"
