# SPDX-License-Identifier: GPL-2.0-or-later
# shellcheck shell=dash
# What the benchmark's boots can call. Each sets $driver.
# shellcheck disable=SC2154

# figures WIRING WORK...
figures()
{
	local wiring="$1" work

	shift
	sleep 1
	for work; do
		check "$driver, $wiring: $work reaches the glass" eval "measure $work >/tmp/figures"
		sed "s/^/figure $driver $wiring /" /tmp/figures
	done
}

no_violation()
{
	check "$driver, $1: no timing violation" same 0 "$(glass -g violations)"
}

# serve WIRING PANEL OVERLAY WORK...: the same, from textlcdd.
serve()
{
	local wiring="$1"

	panel 0 attach "$2"
	textlcdd "$3" &
	shift 3
	figures "$wiring" "$@"
	no_violation "$wiring"
	kill $!
	wait $!
}

# Cached paths would count as in use, and so would the free objects of per-CPU slabs.
slab_bytes()
{
	local cache

	for _ in 1 2; do
		echo 2 >/proc/sys/vm/drop_caches
		sleep 15
		for cache in /sys/kernel/slab/*/shrink; do
			echo 1 >"$cache"
		done
	done
	echo 1 >/proc/sys/vm/stat_refresh

	# What is too big for a slab has pages of its own, which only meminfo counts.
	awk '$1 == "Slab:" { sum += $2 * 1024 }
	     $13 == "slabdata" { sum += $2 * $4 - $15 * $6 * 4096 }
	     END { print sum }' /proc/meminfo /proc/slabinfo
}
