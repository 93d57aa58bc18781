// SPDX-License-Identifier: GPL-2.0-or-later

#include "core/clock.h"
#include "hd44780.h"

#define HOME			0x02
#define ENTRY_MODE		0x04
#define   ENTRY_INCREMENT	0x02
#define DISPLAY_CONTROL		0x08
#define   DISPLAY_ON		0x04
#define   DISPLAY_UNDERLINE	0x02
#define   DISPLAY_BLINK		0x01
#define FUNCTION_SET		0x20
#define   FUNCTION_EIGHT_BIT	0x10
#define   FUNCTION_TWO_LINES	0x08
#define   FUNCTION_TALL_FONT	0x04
#define SET_CGRAM_ADDRESS	0x40
#define SET_DDRAM_ADDRESS	0x80

/* Execution times, at the sheets' clock. */
#define SHEET_KHZ		270
#define INSTRUCTION_US		39
#define DATA_US			43
#define HOME_US			1530

/* Hitachi's start-up, whatever the clock. */
#define POWER_UP_NS		(40 * NSEC_PER_MSEC)
#define FIRST_RESET_NS		(4100 * NSEC_PER_USEC)
#define SECOND_RESET_NS		(100 * NSEC_PER_USEC)

static struct textlcd_hd44780 *to_hd44780(struct textlcd_controller *controller)
{
	return container_of(controller, struct textlcd_hd44780, controller);
}

/* Rounded up to a tenth of a microsecond. */
static u32 execution_ns(const struct textlcd_hd44780 *hd, u32 sheet_us)
{
	return DIV_ROUND_UP(sheet_us * SHEET_KHZ * 10, hd->controller.pace.oscillator_khz) * 100;
}

static void send(struct textlcd_hd44780 *hd, u8 byte, unsigned int flags, u32 busy_ns)
{
	if (hd->controller.error)
		return;
	hd->controller.instructions++;
	hd->link->write(hd, byte, flags, busy_ns);
}

static void instruct(struct textlcd_hd44780 *hd, u8 instruction)
{
	send(hd, instruction, 0, execution_ns(hd, INSTRUCTION_US));
}

/* Out of step, a strobe may finish a data write, the slower kind. */
static void strobe(struct textlcd_hd44780 *hd, u8 byte, u32 at_least_ns)
{
	send(hd, byte, TEXTLCD_WRITE_BLIND, max(execution_ns(hd, DATA_US), at_least_ns));
}

static u8 function_set(const struct textlcd_hd44780 *hd, unsigned int modes)
{
	return FUNCTION_SET | (hd->eight_bit ? FUNCTION_EIGHT_BIT : 0) |
	       (modes & TEXTLCD_MODE_TWO_LINES ? FUNCTION_TWO_LINES : 0) |
	       (modes & TEXTLCD_MODE_TALL_FONT ? FUNCTION_TALL_FONT : 0);
}

static void hd44780_flush(struct textlcd_controller *controller)
{
	struct textlcd_hd44780 *hd = to_hd44780(controller);

	if (hd->link->flush)
		hd->link->flush(hd);
}

static void hd44780_ping(struct textlcd_controller *controller)
{
	struct textlcd_hd44780 *hd = to_hd44780(controller);

	hd->link->idle(hd);
}

/* An upset controller may have taken the last thing we sent for "clear". */
static void expect_the_worst(struct textlcd_hd44780 *hd)
{
	hd44780_flush(&hd->controller);
	hd->controller.ready_at += execution_ns(hd, HOME_US);
	if (hd->link->doubt)
		hd->link->doubt(hd);
}

/* "Home" is the only instruction but "clear" that undoes a shift. */
static void restore_modes(struct textlcd_hd44780 *hd, unsigned int modes)
{
	instruct(hd, function_set(hd, modes));
	instruct(hd, ENTRY_MODE | ENTRY_INCREMENT);
	send(hd, HOME, 0, execution_ns(hd, HOME_US));
}

static void hd44780_start(struct textlcd_controller *controller, unsigned int modes)
{
	struct textlcd_hd44780 *hd = to_hd44780(controller);
	u32 first_ns = max_t(u32, execution_ns(hd, HOME_US), FIRST_RESET_NS);

	hd44780_ping(controller);
	expect_the_worst(hd);

	/* The first strobe may finish a half-sent byte as "home". */
	strobe(hd, FUNCTION_SET | FUNCTION_EIGHT_BIT, first_ns);
	strobe(hd, FUNCTION_SET | FUNCTION_EIGHT_BIT, SECOND_RESET_NS);
	strobe(hd, FUNCTION_SET | FUNCTION_EIGHT_BIT, 0);
	if (!hd->eight_bit)
		strobe(hd, FUNCTION_SET, 0);
	restore_modes(hd, modes);
}

/*
 * The start-up sequence passes through one-line mode, which blinks. On four
 * wires, the nibbles 8 3 8 3 8 3 8 2 do not:
 *
 *   in step       83 83 83 82		four "set address", and nothing else
 *   out of step   x8 38 3 8 3 8 2	the 38 selects 8 bits, the 2 selects 4
 *   8-bit mode    8 3 8 3 8 3 8 2	the 2 selects 4 bits
 *
 * Whatever half a byte x is, x8 is neither "clear" nor "home", so no strobe
 * needs their long wait. Eight wires open with the same nibble for that reason.
 */
static void hd44780_resync(struct textlcd_controller *controller, unsigned int modes)
{
	static const u8 nibbles[] = { 8, 3, 8, 3, 8, 3, 8, 2 };
	struct textlcd_hd44780 *hd = to_hd44780(controller);
	unsigned int i;

	expect_the_worst(hd);
	if (hd->eight_bit) {
		strobe(hd, SET_DDRAM_ADDRESS, 0);
		for (i = 0; i < 3; i++)
			strobe(hd, function_set(hd, modes), 0);
	} else {
		for (i = 0; i < ARRAY_SIZE(nibbles); i++)
			strobe(hd, nibbles[i] << 4, 0);
	}
	restore_modes(hd, modes);
}

static void hd44780_set_modes(struct textlcd_controller *controller, unsigned int modes,
			      unsigned int changed)
{
	struct textlcd_hd44780 *hd = to_hd44780(controller);

	if (changed & TEXTLCD_LINE_MODES)
		instruct(hd, function_set(hd, modes));
	if (changed & TEXTLCD_DISPLAY_MODES)
		instruct(hd, DISPLAY_CONTROL | (modes & TEXTLCD_MODE_VISIBLE ? DISPLAY_ON : 0) |
			     (modes & TEXTLCD_MODE_UNDERLINE ? DISPLAY_UNDERLINE : 0) |
			     (modes & TEXTLCD_MODE_BLINK ? DISPLAY_BLINK : 0));
}

static u8 hd44780_seek(struct textlcd_controller *controller, u8 address)
{
	instruct(to_hd44780(controller), SET_DDRAM_ADDRESS | address);
	return address;
}

static void hd44780_put(struct textlcd_controller *controller, u8 code)
{
	struct textlcd_hd44780 *hd = to_hd44780(controller);

	send(hd, code, TEXTLCD_WRITE_DATA, execution_ns(hd, DATA_US));
}

static void hd44780_define(struct textlcd_controller *controller, unsigned int slot,
			   const struct textlcd_glyph *glyph)
{
	unsigned int i;

	instruct(to_hd44780(controller), SET_CGRAM_ADDRESS | slot * TEXTLCD_GLYPH_ROWS);
	for (i = 0; i < TEXTLCD_GLYPH_ROWS; i++)
		hd44780_put(controller, glyph->row[i]);
}

static const struct textlcd_controller_ops hd44780_ops = {
	.ping		= hd44780_ping,
	.start		= hd44780_start,
	.resync		= hd44780_resync,
	.set_modes	= hd44780_set_modes,
	.seek		= hd44780_seek,
	.put		= hd44780_put,
	.define		= hd44780_define,
	.flush		= hd44780_flush,
};

void textlcd_hd44780_init(struct textlcd_hd44780 *hd, const struct textlcd_hd44780_link *link,
			  const char *bus, bool eight_bit)
{
	*hd = (struct textlcd_hd44780){
		.controller = {
			.ops = &hd44780_ops,
			.bus = bus,
			.power_up_ns = POWER_UP_NS,
			.slots = TEXTLCD_SLOTS,
			.ready_at = textlcd_clock_now() + POWER_UP_NS,
		},
		.link = link,
		.eight_bit = eight_bit,
	};
}
