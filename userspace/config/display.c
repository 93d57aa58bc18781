// SPDX-License-Identifier: GPL-2.0-or-later
/* What a display's lines come to, and which pins it and the rest of config.txt use. */
#include <fnmatch.h>
#include <stdlib.h>
#include <string.h>

#include "config.h"

#define GPIOS(first, last)	(BIT((last) + 1) - BIT(first))
#define HEADER_GPIOS		28

static const struct config_pin i2c_pins[] = { { 2, "SDA" }, { 3, "SCL" } };
static const struct config_pin spi_pins[] = { { 10, "MOSI" }, { 11, "SCLK" } };
static const struct config_pin chip_selects[] = { { 8, "CE0" }, { 7, "CE1" } };
static const struct config_pin uart_pin = { 14, "TXD" };

/* The first row whose patterns fit a word's name and value says which pins it takes. */
static const struct claim {
	bool is_overlay;
	const char *name;
	const char *value;
	const char *function;
	u32 gpios;
} claims[] = {
	{ false, "@(i2c|i2c_arm|i2c1)", "*", "I2C", GPIOS(2, 3) },
	{ false, "spi", "*", "SPI", GPIOS(7, 11) },
	{ false, "i2s", "*", "I2S", GPIOS(18, 21) },
	{ true, "spi1-[123]cs", "*_pin=*", "SPI", GPIOS(19, 21) },
	{ true, "spi1-1cs", "*", "SPI", GPIOS(18, 21) },
	{ true, "spi1-2cs", "*", "SPI", GPIOS(17, 21) },
	{ true, "spi1-3cs", "*", "SPI", GPIOS(16, 21) },
	{ true, "audremap", "*pins_18_19*", "PWM audio", GPIOS(18, 19) },
	{ true, "audremap", "!(*pins_4*)", "PWM audio", GPIOS(12, 13) },
	{ true, "@(allo|audioinjector|googlevoicehat|hifiberry|iqaudio|justboom)-*", "*", "I2S",
	  GPIOS(18, 21) },
	{ true, "@(i2s-dac|max98357a|rpi-codeczero|rpi-dac*|rpi-digiamp*|wm8960-soundcard)", "*",
	  "I2S", GPIOS(18, 21) },
};

const struct config_value *config_given(const struct config_display *display, const char *name)
{
	const struct parameter *parameter = overlay_parameter(display->overlay, name);
	const struct config_value *value;

	if (!parameter)
		return NULL;
	value = &display->values[parameter - display->overlay->parameters];
	return value->typed ? value : NULL;
}

static bool has_eight_bits(const struct config_display *display)
{
	const struct parameter *parameter;

	for_each_parameter(parameter, display->overlay)
		if (parameter->low_data && config_given(display, parameter->name))
			return true;
	return config_number(display, "8bit", 0);
}

const char *config_text(const struct config_display *display, const char *name)
{
	const struct parameter *parameter = overlay_parameter(display->overlay, name);
	const struct config_value *value = config_given(display, name);

	if (value)
		return value->text;
	if (!parameter || (parameter->low_data && !has_eight_bits(display)))
		return NULL;
	return parameter->fallback;
}

unsigned int config_number(const struct config_display *display, const char *name,
			   unsigned int otherwise)
{
	const char *text = config_text(display, name);

	return text ? strtoul(text, NULL, 0) : otherwise;
}

struct textlcd_geometry config_geometry(const struct config_display *display)
{
	struct textlcd_geometry geometry = display->overlay->board->geometry;

	geometry.columns = config_number(display, "display_width", geometry.columns);
	geometry.rows = config_number(display, "display_height", geometry.rows);
	geometry.dual |= !!config_text(display, "pin_en2");
	if (geometry.rows > 2 && !geometry.dual)
		geometry.fold = config_number(display, "buffer_width", geometry.fold);
	/* That is the module's default; the parameter is one of the settings. */
	geometry.split &= textlcd_geometry_can_split(&geometry);
	return geometry;
}

struct textlcd_pin_map config_pin_map(const struct config_display *display)
{
	struct textlcd_pin_map map = display->overlay->board->expander->usual;
	const struct parameter *pin;

	for_each_parameter(pin, display->overlay)
		if (pin->role == PARAMETER_EXPANDER_PIN)
			map.pins[pin->wire] = config_number(display, pin->name,
							    map.pins[pin->wire]);
	map.light_active_low = config_number(display, "bl_active_low", 0);
	return map;
}

static unsigned int bus_pins(const struct config_display *display, struct config_pin *pins)
{
	const struct textlcd_board *board = display->overlay->board;

	if (config_given(display, "device") || config_given(display, "i2c-path") ||
	    config_given(display, "uart"))
		return 0;
	if (board->address) {
		memcpy(pins, i2c_pins, sizeof(i2c_pins));
		return ARRAY_SIZE(i2c_pins);
	}
	if (board->bus == TEXTLCD_BUS_SPI) {
		memcpy(pins, spi_pins, sizeof(spi_pins));
		pins[ARRAY_SIZE(spi_pins)] = chip_selects[config_number(display, "cs", 0)];
		return ARRAY_SIZE(spi_pins) + 1;
	}
	*pins = uart_pin;
	return board->bus == TEXTLCD_BUS_UART;
}

unsigned int config_pins(const struct config_display *display,
			 struct config_pin pins[CONFIG_MAX_PINS])
{
	unsigned int count = bus_pins(display, pins);
	const struct parameter *parameter;

	for_each_parameter(parameter, display->overlay)
		if ((parameter->role == PARAMETER_GPIO || parameter->role == PARAMETER_PWM_GPIO) &&
		    config_text(display, parameter->name) && count < CONFIG_MAX_PINS)
			pins[count++] = (struct config_pin){
				config_number(display, parameter->name, 0), parameter->signal,
				parameter,
			};
	return count;
}

static bool matches(const char *pattern, const char *text)
{
	return !fnmatch(pattern, text, FNM_EXTMATCH);
}

const struct config_other *config_turns_on(const struct config *config, const char *name)
{
	for (const struct config_other *other = config->others; other; other = other->next)
		if (!other->is_overlay && matches(name, other->name))
			return matches("@(on|y|yes|true|1|okay)", other->value) ? other : NULL;
	return NULL;
}

static const struct claim *claim_of(const struct config_other *other)
{
	for (const struct claim *claim = claims; claim < claims + ARRAY_SIZE(claims); claim++)
		if (claim->is_overlay == other->is_overlay && matches(claim->name, other->name) &&
		    matches(claim->value, other->value))
			return claim;
	return NULL;
}

/* spi0-1cs and its like give back pins that dtparam=spi took. */
static bool is_rearranged(const struct config *config, const struct claim *claim, unsigned int gpio)
{
	if (!(claim->gpios & BIT(chip_selects[0].gpio)) || gpio >= spi_pins[0].gpio)
		return false;
	for (const struct config_other *other = config->others; other; other = other->next)
		if (other->is_overlay && matches("spi0-*", other->name))
			return true;
	return false;
}

const struct config_other *config_holder(const struct config *config, unsigned int gpio,
					 const char **function)
{
	for (const struct config_other *other = config->others; other; other = other->next) {
		const struct claim *claim = claim_of(other);

		if (!claim || gpio >= HEADER_GPIOS || !(claim->gpios & BIT(gpio)) ||
		    is_rearranged(config, claim, gpio))
			continue;
		if (other->is_overlay || config_turns_on(config, claim->name) == other) {
			*function = claim->function;
			return other;
		}
	}
	return NULL;
}
