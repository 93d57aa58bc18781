/* SPDX-License-Identifier: GPL-2.0-or-later */
/*
 * The catalogue's rows: every board that textlcd knows. A new one is a row here and
 * an overlay. Each row is a call of the macro for its bus,
 *
 * 	BUS(id, vendor, part, members of struct textlcd_board...)
 *
 * so that a bus driver can make its match table of just its own. Programs list
 * the boards in this order.
 */
#ifndef TEXTLCD_CORE_BOARDS_H
#define TEXTLCD_CORE_BOARDS_H

#define TEXTLCD_ROWS(GPIO, PCF8574, I2C, SPI, UART, IN_TREE)					\
	GPIO(WH1601L, "winstar", "wh1601l", .overlay = "wh1601l", .name = "WH1601L",		\
	     .geometry = { 16, 1, .split = 1 }, .rom = "cyrillic", .khz = SHEET_SLOWEST,	\
	     .contrast = V0_MV(500), TITLE("Winstar WH1601L"),					\
	     WARNING(GROUND_RW " Variants with a negative supply put it out on pin 15."))	\
	GPIO(WH1602B, "winstar", "wh1602b", .overlay = "wh1602b", .name = "WH1602B",		\
	     .geometry = { 16, 2 }, .rom = "cyrillic", .khz = SHEET_SLOWEST,			\
	     .contrast = V0_MV(1200), TITLE("Winstar WH1602B"), WARNING(GROUND_RW))		\
	GPIO(WC1602E, "wincom", "wc1602e", .overlay = "wc1602e", .name = "WC1602E",		\
	     .geometry = { 16, 2 }, .rom = "a00", .khz = SHEET_SLOWEST,				\
	     .contrast = V0_MV(300), TITLE("Wincom WC1602E"),					\
	     WARNING("Its supply pins are swapped: pin 1 is 5 V and pin 2 is ground. "		\
		     GROUND_RW))								\
	GPIO(WM_C1602A, "wintek", "wm-c1602a", .overlay = "wm-c1602a", .name = "WM-C1602A",	\
	     .geometry = { 16, 2 }, .rom = "0b", .khz = SHEET_SLOWEST,				\
	     .contrast = USUAL_V0, TITLE("Wintek WM-C1602A"), WARNING(GROUND_RW))		\
	I2C(WH1602LR_I2C, "winstar", "wh1602lr", .overlay = "wh1602lr-i2c", WH1602LR,		\
	    .address = 0x50, TITLE("Winstar WH1602LR on I2C"))					\
	SPI(WH1602LR_SPI, "winstar", "wh1602lr", .overlay = "wh1602lr-spi", WH1602LR,		\
	    TITLE("Winstar WH1602LR on SPI"))							\
	UART(WH1602LR_UART, "winstar", "wh1602lr", .overlay = "wh1602lr-uart", WH1602LR,	\
	     TITLE("Winstar WH1602LR on a UART"))						\
	GPIO(GENERIC, "hit", "hd44780u", .overlay = "textlcd-gpio", UNKNOWN_MAKE,		\
	     TITLE("Any other HD44780 panel on GPIO pins"), WARNING(GROUND_RW))			\
	PCF8574(BACKPACK, "textlcd", "pcf8574-backpack", .overlay = "textlcd-pcf8574",		\
		UNKNOWN_MAKE, .address = 0x27, TITLE("Any panel on a PCF8574 backpack"),	\
		WARNING(PULL_UPS))								\
	IN_TREE(STOCK, "hit", "hd44780", UNKNOWN_MAKE, .stock = true,				\
		TITLE("A node of the in-tree driver's"))

#define NOT(...)

#define TEXTLCD_ALL_BOARDS(row)		TEXTLCD_ROWS(row, row, row, row, row, row)
#define TEXTLCD_GPIO_BOARDS(row)	TEXTLCD_ROWS(row, NOT, NOT, NOT, NOT, NOT)
#define TEXTLCD_PCF8574_BOARDS(row)	TEXTLCD_ROWS(NOT, row, NOT, NOT, NOT, NOT)
#define TEXTLCD_I2C_BOARDS(row)		TEXTLCD_ROWS(NOT, NOT, row, NOT, NOT, NOT)
#define TEXTLCD_SPI_BOARDS(row)		TEXTLCD_ROWS(NOT, NOT, NOT, row, NOT, NOT)
#define TEXTLCD_UART_BOARDS(row)	TEXTLCD_ROWS(NOT, NOT, NOT, NOT, row, NOT)
#define TEXTLCD_IN_TREE_BOARDS(row)	TEXTLCD_ROWS(NOT, NOT, NOT, NOT, NOT, row)

#endif
