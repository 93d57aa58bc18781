#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-or-later
# A seeded run of the fuzzer, of a fixed length, from an empty corpus.
set -eu

RUNS=30000

echo "1..1"
"$O/fuzz/core" -seed=44780 -runs=$RUNS -max_len=200 -len_control=0 -verbosity=0 \
	-print_funcs=0 -dict=tests/fuzz/core.dict -artifact_prefix="$O/fuzz/"
echo "ok 1 - the model finds no fault in $RUNS inputs"
