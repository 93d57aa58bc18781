# SPDX-License-Identifier: GPL-2.0-or-later
# shellcheck shell=dash
# What the demo does in the guest.

# The guest's console is always a terminal, but the host's output may be a file.
draw()
{
	if [ -n "${terminal:-}" ]; then glass -w; else glass -w | cat; fi
}

show()
{
	printf '\n$ %s\n' "$1"
	eval "$1"
	draw
}

# As udev would: the modules that the device tree's nodes ask for.
cat /sys/bus/platform/devices/*/modalias /sys/bus/i2c/devices/*-00*/modalias \
	/sys/bus/spi/devices/*/modalias /sys/bus/serial/devices/*/modalias 2>/dev/null |
	xargs modprobe -aq || true

echo
echo "The panel after boot:"
draw

show 'echo Привет, 21.5°C > /dev/lcd'
show "printf '\\fŁódź 5€ ▁▃▅█' > /dev/lcd"
show "printf '\\f\\033[LG0000a1f1f0e040000;Your own: \\0' > /dev/lcd"
