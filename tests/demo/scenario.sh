# SPDX-License-Identifier: GPL-2.0-or-later
# shellcheck shell=sh

parameters=
case $PANEL in
wh1602lr-*) wiring=${PANEL#*-} ;;
textlcd-pcf8574) wiring=pcf8574 ;;
*) wiring='gpio bl=18' parameters=pin_bl=18 ;;
esac

case $PANEL in
wh1601l) glass='rom=cyrillic size=16x1 split' ;;
wh1602b) glass=rom=cyrillic ;;
wm-c1602a) glass=rom=0b ;;
*) glass=rom=a00 ;;
esac

scenario demo
machine raspi3b
clock real
bootargs loglevel=1
overlay "$PANEL" $parameters
guest "panel 0 attach $wiring $glass"
guest "terminal=${TERMINAL_SIZE:+yes}"
guest . /lib/tour.sh

if [ -n "$TERMINAL_SIZE" ]; then
	time_limit 0
	guest "stty iutf8 rows ${TERMINAL_SIZE% *} columns ${TERMINAL_SIZE#* }"
	guest 'TERM=xterm bash || true'
fi
