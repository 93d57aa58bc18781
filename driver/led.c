// SPDX-License-Identifier: GPL-2.0-or-later
/* The backlight as an LED. It changes the screen, like any writer; the worker does the rest. */

#include <linux/leds.h>

#include "led.h"
#include "worker.h"

struct backlight {
	struct led_classdev led;
	struct textlcd *lcd;
};

static struct textlcd *to_textlcd(struct led_classdev *led)
{
	return container_of(led, struct backlight, led)->lcd;
}

static int backlight_set(struct led_classdev *led, enum led_brightness level)
{
	struct textlcd *lcd = to_textlcd(led);

	/* No error, as the LED core turns off each LED that it removes. */
	if (textlcd_lock(lcd))
		return 0;
	textlcd_screen_set_brightness(&lcd->display.screen,
				      DIV_ROUND_CLOSEST(level * 100, led->max_brightness));
	textlcd_unlock_and_draw(lcd);
	return 0;
}

/* Sequences change it too, behind the LED class's back. */
static enum led_brightness backlight_get(struct led_classdev *led)
{
	struct textlcd *lcd = to_textlcd(led);
	const struct textlcd_display *display = &lcd->display;
	unsigned int level = LED_OFF;

	if (textlcd_lock(lcd))
		return LED_OFF;
	if (display->screen.lit)
		level = textlcd_dial_level(display->controller->dials[TEXTLCD_BACKLIGHT],
					   display->screen.brightness);
	textlcd_unlock(lcd);
	return level;
}

int devm_textlcd_led_add(struct textlcd *lcd)
{
	const struct textlcd_dial *dial = lcd->display.controller->dials[TEXTLCD_BACKLIGHT];
	struct backlight *backlight;
	int error;

	if (!IS_REACHABLE(CONFIG_LEDS_CLASS) || !dial)
		return 0;

	backlight = devm_kzalloc(lcd->dev, sizeof(*backlight), GFP_KERNEL);
	if (!backlight)
		return -ENOMEM;

	backlight->lcd = lcd;
	backlight->led.name = devm_kasprintf(lcd->dev, GFP_KERNEL, "%s::backlight", lcd->name);
	if (!backlight->led.name)
		return -ENOMEM;
	backlight->led.max_brightness = dial->max;
	backlight->led.brightness_set_blocking = backlight_set;
	backlight->led.brightness_get = backlight_get;

	error = devm_led_classdev_register(lcd->dev, &backlight->led);
	return error ? dev_err_probe(lcd->dev, error, "cannot add the backlight's LED\n") : 0;
}
