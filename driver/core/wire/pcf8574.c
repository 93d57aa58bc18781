// SPDX-License-Identifier: GPL-2.0-or-later

#include "core/clock.h"
#include "pcf8574.h"

/* Eight bits and the acknowledge. Even at 3.4 MHz that outlasts each limit of the pins' timing. */
#define CLOCKS_PER_BYTE		9

/* A wait of more bytes than this is slept between transfers, not padded. */
#define MAX_PADDING		8

static struct textlcd_pcf8574 *to_pcf8574(struct textlcd_hd44780 *hd)
{
	return container_of(hd, struct textlcd_pcf8574, hd);
}

static u8 pin(const struct textlcd_pcf8574 *pcf, enum textlcd_pcf8574_signal signal)
{
	return BIT(pcf->config.pins[signal]);
}

static void transfer(struct textlcd_pcf8574 *pcf)
{
	struct textlcd_controller *controller = &pcf->hd.controller;

	if (!controller->error) {
		textlcd_clock_wait(controller->ready_at);
		controller->error = pcf->send(pcf, pcf->queue, pcf->queued);
	}
	pcf->queued = 0;
}

static void pcf8574_flush(struct textlcd_hd44780 *hd)
{
	struct textlcd_pcf8574 *pcf = to_pcf8574(hd);

	if (!pcf->queued)
		return;
	transfer(pcf);
	hd->controller.ready_at = textlcd_clock_now() + pcf->owed_ns;
	pcf->owed_ns = 0;
}

static void queue(struct textlcd_pcf8574 *pcf, u8 port)
{
	if (pcf->queued == ARRAY_SIZE(pcf->queue))
		transfer(pcf);
	pcf->queue[pcf->queued++] = port;
	pcf->port = port;
	pcf->owed_ns -= min(pcf->owed_ns, pcf->byte_ns);
}

static void queue_nibble(struct textlcd_pcf8574 *pcf, u8 port, u8 nibble)
{
	unsigned int i;

	for (i = 0; i < 4; i++)
		if (nibble & BIT(i))
			port |= pin(pcf, TEXTLCD_PCF8574_DB4 + i);
	queue(pcf, port | pin(pcf, TEXTLCD_PCF8574_E));
	queue(pcf, port);
}

static void pcf8574_write(struct textlcd_hd44780 *hd, u8 byte, unsigned int flags, u32 busy_ns)
{
	struct textlcd_pcf8574 *pcf = to_pcf8574(hd);
	u8 selects = pin(pcf, TEXTLCD_PCF8574_RS) | pin(pcf, TEXTLCD_PCF8574_RW);
	u8 port = pcf->port & pin(pcf, TEXTLCD_PCF8574_BACKLIGHT);

	if (flags & TEXTLCD_WRITE_DATA)
		port |= pin(pcf, TEXTLCD_PCF8574_RS);
	if (pcf->owed_ns > MAX_PADDING * pcf->byte_ns)
		pcf8574_flush(hd);

	/* RS and R/W must settle before E rises; the data need only do so before it falls. */
	if ((pcf->port ^ port) & selects)
		queue(pcf, port);
	while (pcf->owed_ns > pcf->byte_ns)
		queue(pcf, port);

	queue_nibble(pcf, port, byte >> 4);
	if (!(flags & TEXTLCD_WRITE_BLIND))
		queue_nibble(pcf, port, byte);
	pcf->owed_ns = busy_ns;
}

/* All pins are high at power-up. E goes first, which ends that as a harmless read. */
static void pcf8574_idle(struct textlcd_hd44780 *hd)
{
	struct textlcd_pcf8574 *pcf = to_pcf8574(hd);
	u8 light = pin(pcf, TEXTLCD_PCF8574_BACKLIGHT);

	queue(pcf, (pcf->port | ~light) & ~pin(pcf, TEXTLCD_PCF8574_E));
	queue(pcf, pcf->port & light);
	pcf8574_flush(hd);
}

static void pcf8574_set_backlight(struct textlcd_dial *dial, unsigned int level)
{
	struct textlcd_pcf8574 *pcf = container_of(dial, struct textlcd_pcf8574, backlight);
	u8 light = pin(pcf, TEXTLCD_PCF8574_BACKLIGHT);
	bool high = !level == pcf->config.backlight_active_low;

	queue(pcf, (pcf->port & ~light) | (high ? light : 0));
}

static const struct textlcd_hd44780_link pcf8574_link = {
	.idle	= pcf8574_idle,
	.write	= pcf8574_write,
	.flush	= pcf8574_flush,
};

int textlcd_pcf8574_bad_signal(const struct textlcd_pcf8574_config *config)
{
	unsigned int taken = 0, signal;

	for (signal = 0; signal < TEXTLCD_PCF8574_PINS; signal++) {
		u32 number = config->pins[signal];

		if (number >= TEXTLCD_PCF8574_PINS || taken & BIT(number))
			return signal;
		taken |= BIT(number);
	}
	return -ENOENT;
}
EXPORT_SYMBOL_GPL(textlcd_pcf8574_bad_signal);

void textlcd_pcf8574_init(struct textlcd_pcf8574 *pcf, const struct textlcd_pcf8574_config *config,
			  int (*send)(struct textlcd_pcf8574 *pcf, const u8 *bytes,
				      unsigned int count))
{
	*pcf = (struct textlcd_pcf8574){
		.backlight = { .set = pcf8574_set_backlight, .max = 1 },
		.send = send,
		.config = *config,
		/* No PCF8574 is driven below 1 kHz, and the sums above must fit 32 bits. */
		.byte_ns = NSEC_PER_SEC / max(config->bus_hz, 1000U) * CLOCKS_PER_BYTE,
		.port = 0xff,
	};
	textlcd_hd44780_init(&pcf->hd, &pcf8574_link, "pcf8574", false);
	pcf->hd.controller.dials[TEXTLCD_BACKLIGHT] = &pcf->backlight;
}
EXPORT_SYMBOL_GPL(textlcd_pcf8574_init);
