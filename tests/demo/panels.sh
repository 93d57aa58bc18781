#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-or-later
# "make demo" away from a terminal, with each overlay.
set -eu
# shellcheck source=tests/demo/lib.sh
. tests/demo/lib.sh

# demo PANEL NAME: it ends by itself, having drawn the start-up message and the tour.
demo()
{
	make O="$O" demo PANEL="$1" >"$output" 2>&1 || { cat "$output"; return 1; }
	same "$(printf '%s\n' "$2" 'Привет, 21.5°C' 'Łódź 5€ ▁▃▅█' 'Your own: ⓪')" "$(rows_drawn)"
}

refused()
{
	! make O="$O" demo PANEL="$1" >"$output" 2>&1 && grep -q 'one of: .*wh1602lr-i2c' "$output"
}

for pair in wh1601l:WH1601L wh1602b:WH1602B wc1602e:WC1602E wm-c1602a:WM-C1602A \
	textlcd-gpio:HD44780 textlcd-pcf8574:HD44780 \
	wh1602lr-i2c:WH1602LR wh1602lr-spi:WH1602LR wh1602lr-uart:WH1602LR; do
	check "${pair%:*}" demo "${pair%:*}" "${pair#*:}"
done
check "an unknown panel gets the list" refused wh9999
