# SPDX-License-Identifier: GPL-2.0-or-later
# shellcheck shell=dash
# What all the installation tests share. They run from the top of the tree, with $O set.

# shellcheck source=tests/vm/guest/tap.sh
. tests/vm/guest/tap.sh

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

# shellcheck disable=SC2034 # for the tests
VERSION=$(dpkg-parsechangelog -S Version)
# shellcheck disable=SC2034
MODULES='textlcd textlcd-i2c textlcd-pcf8574 textlcd-serdev textlcd-spi'

# quietly COMMAND...: keeps its output for "said", and shows it only if it fails.
quietly()
{
	"$@" >"$work/output" 2>&1 </dev/null || {
		tail -n 40 "$work/output" | sed 's/^/# /'
		return 1
	}
}

# said TEXT: the last command's output has it.
said()
{
	grep -qF -- "$1" "$work/output" || same "$1" "$(tail "$work/output")"
}

# refuses TEXT COMMAND...
refuses()
{
	local text="$1"

	shift
	! "$@" >"$work/output" 2>&1 </dev/null && said "$text"
}

# step DESCRIPTION COMMAND...: a test without which the rest would make no sense.
step()
{
	local description="$1" start

	shift
	start=$(date +%s)
	if ! quietly "$@"; then
		check "$description" false
		exit 1
	fi
	check "$description" true
	echo "# $(($(date +%s) - start)) s"
}
