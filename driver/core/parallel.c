// SPDX-License-Identifier: GPL-2.0-or-later

#include "clock.h"
#include "parallel.h"

/*
 * The strictest figure of any supported sheet, the HD44780U's at 3 V included.
 * The bus is 3% of a character's time, so one set serves all. E's high time
 * covers the data set-up (195 ns) and the read delay (360 ns).
 */
#define CYCLE_NS	1200
#define HIGH_NS		450
#define SETUP_NS	100
#define HOLD_NS		20

/* The flag has stuck if it is so many times quicker, or slower, than the oscillator. */
#define FLAG_TOLERANCE	4
/* A long wait is polled in about so many steps. */
#define POLL_STEPS	64

#define RS		BIT(TEXTLCD_PIN_RS)
#define RW		BIT(TEXTLCD_PIN_RW)
#define E		BIT(TEXTLCD_PIN_E)

static struct textlcd_parallel *to_parallel(struct textlcd_hd44780 *hd)
{
	return container_of(hd, struct textlcd_parallel, hd);
}

static unsigned int data_pins(const struct textlcd_parallel *bus)
{
	return bus->hd.eight_bit ? 0xff : 0xf0;
}

static void note(struct textlcd_parallel *bus, int result)
{
	if (result < 0 && !bus->hd.controller.error)
		bus->hd.controller.error = result;
}

/* Each pin costs a call, or on an expander a transfer, so only changes are passed on. */
static void set(struct textlcd_parallel *bus, unsigned int pins, unsigned int levels)
{
	pins &= (bus->levels ^ levels) | bus->doubted;
	if (!pins || bus->hd.controller.error)
		return;
	bus->levels = (bus->levels & ~pins) | (levels & pins);
	bus->doubted &= ~pins;
	note(bus, bus->ops->set(bus, pins, levels));
}

static void raise_e(struct textlcd_parallel *bus)
{
	set(bus, E, E);
	textlcd_clock_delay(HIGH_NS);
}

static void lower_e(struct textlcd_parallel *bus)
{
	set(bus, E, 0);
	textlcd_clock_delay(HOLD_NS);
}

static void finish_cycle(void)
{
	textlcd_clock_delay(CYCLE_NS - HIGH_NS - HOLD_NS);
}

/* Stores in @read_at a time just after the flag was sampled. */
static bool read_flag(struct textlcd_parallel *bus, u64 *read_at)
{
	int busy;

	finish_cycle();
	raise_e(bus);
	busy = bus->ops->read_db7(bus);
	note(bus, busy);
	*read_at = textlcd_clock_now();
	lower_e(bus);

	if (!bus->hd.eight_bit) {
		finish_cycle();
		raise_e(bus);
		lower_e(bus);
	}
	return busy > 0;
}

static void give_up_on_flag(struct textlcd_parallel *bus)
{
	if (!bus->flag_reported)
		bus->hd.controller.events |= BIT(TEXTLCD_BUSY_FLAG_STUCK);
	bus->flag_reported = true;
	bus->flag_stuck = true;
}

/* Cuts the wait only if the flag is seen high and then low: a broken wire shows just one. */
static void poll_flag(struct textlcd_parallel *bus)
{
	struct textlcd_controller *controller = &bus->hd.controller;
	u32 soonest_ns = bus->flag_ns / TEXTLCD_FASTEST_KHZ * controller->oscillator_khz;
	u64 deadline = controller->ready_at + bus->flag_ns * (FLAG_TOLERANCE - 1);
	/* Wincom asks for half an oscillator period after the flag falls. */
	u32 settle_ns = 500000 / controller->oscillator_khz;
	u64 now;

	if (!read_flag(bus, &now)) {
		if (now < bus->begun_at + soonest_ns / FLAG_TOLERANCE * 2)
			give_up_on_flag(bus);
		controller->ready_at = max(controller->ready_at, now) + settle_ns;
		return;
	}

	textlcd_clock_wait(bus->begun_at + soonest_ns);
	for (;;) {
		bool overdue = now > deadline;

		if (!read_flag(bus, &now))
			break;
		if (overdue) {
			give_up_on_flag(bus);
			return;
		}
		textlcd_clock_wait(now + bus->flag_ns / POLL_STEPS);
	}

	if (!controller->error)
		controller->ready_at = now + settle_ns;
}

/* Leaves the data pins at @levels. Neither side drives them while R/W changes. */
static void consult_flag(struct textlcd_parallel *bus, unsigned int levels)
{
	unsigned int pins = data_pins(bus);

	note(bus, bus->ops->release(bus, pins));
	set(bus, RS | RW, RW);
	poll_flag(bus);
	set(bus, RW, 0);
	if (bus->hd.controller.error)
		return;

	note(bus, bus->ops->drive(bus, pins, levels));
	bus->levels = (bus->levels & ~pins) | (levels & pins);
}

static bool flag_is_due(const struct textlcd_parallel *bus)
{
	return bus->flag_ns && textlcd_clock_now() < bus->begun_at + bus->flag_ns * FLAG_TOLERANCE;
}

static void parallel_write(struct textlcd_hd44780 *hd, u8 byte, unsigned int flags, u32 busy_ns)
{
	struct textlcd_parallel *bus = to_parallel(hd);
	bool blind = flags & TEXTLCD_WRITE_BLIND;

	if (flag_is_due(bus))
		consult_flag(bus, byte);

	/* The pins are set while the controller is still at work on the last byte. */
	set(bus, data_pins(bus) | RS, byte | (flags & TEXTLCD_WRITE_DATA ? RS : 0));
	textlcd_clock_delay(bus->flag_ns ? CYCLE_NS - HIGH_NS : SETUP_NS);
	textlcd_clock_wait(hd->controller.ready_at);

	bus->flag_ns = bus->may_read && !bus->flag_stuck && !blind ? busy_ns : 0;
	if (bus->flag_ns)
		bus->begun_at = textlcd_clock_now();

	raise_e(bus);
	if (!hd->eight_bit && !blind) {
		lower_e(bus);
		set(bus, data_pins(bus), byte << 4);
		finish_cycle();
		raise_e(bus);
	}
	set(bus, E, 0);
	hd->controller.ready_at = textlcd_clock_now() + busy_ns;
	textlcd_clock_delay(HOLD_NS);
}

static void parallel_doubt(struct textlcd_hd44780 *hd)
{
	struct textlcd_parallel *bus = to_parallel(hd);

	bus->doubted = data_pins(bus) | RS | E;
	bus->flag_ns = 0;
	bus->flag_stuck = false;
}

static void parallel_idle(struct textlcd_hd44780 *hd)
{
	struct textlcd_parallel *bus = to_parallel(hd);

	parallel_doubt(hd);
	lower_e(bus);
	if (!bus->may_read)
		return;

	/* A failure may have cut a read short. */
	bus->doubted |= RW;
	set(bus, RW, 0);
	if (!hd->controller.error)
		note(bus, bus->ops->drive(bus, data_pins(bus), bus->levels));
}

static const struct textlcd_hd44780_link parallel_link = {
	.idle	= parallel_idle,
	.write	= parallel_write,
	.doubt	= parallel_doubt,
};

void textlcd_parallel_init(struct textlcd_parallel *bus, const struct textlcd_pin_ops *ops,
			   bool eight_bit, bool read_busy_flag)
{
	*bus = (struct textlcd_parallel){ .ops = ops, .may_read = read_busy_flag };
	textlcd_hd44780_init(&bus->hd, &parallel_link, "gpio", eight_bit);
}
