#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-or-later
# Shell and Python.
set -euf
# shellcheck source=tests/lint/lib.sh
. tests/lint/lib.sh

python=$(scripts py python3)

lint "$(scripts 'sh|bash' 'sh|bash|dash')" shellcheck --external-sources --format=gcc
lint "$python" flake8 --max-line-length=100
lint "$python" mypy --strict --scripts-are-modules --cache-dir="$O/lint/mypy"
