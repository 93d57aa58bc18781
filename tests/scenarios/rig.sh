# SPDX-License-Identifier: GPL-2.0-or-later
# shellcheck shell=sh
# What the other scenarios take for granted.

scenario rig-userspace
guest <<'END'
check "iconv knows CP1251" same Я "$(printf '\337' | iconv -f CP1251 -t UTF-8)"
check "tput knows xterm" same "$(printf '\033[2;3H')" "$(tput -T xterm cup 1 2)"
check "cuse loads" modprobe cuse
check "cuse is there" test -c /dev/cuse
END
