/* SPDX-License-Identifier: GPL-2.0-or-later */
/* What the renderer needs of a command set, whichever bus carries it. */
#ifndef TEXTLCD_CORE_CONTROLLER_H
#define TEXTLCD_CORE_CONTROLLER_H

#include "budget.h"
#include "core/screen/screen.h"

/* Things worth a log line. */
enum textlcd_event {
	TEXTLCD_WENT_OFFLINE,
	TEXTLCD_CAME_ONLINE,
	TEXTLCD_EEPROM_DELAYED,
	TEXTLCD_BUSY_FLAG_STUCK,
	TEXTLCD_EVENTS
};

enum textlcd_dial_id {
	TEXTLCD_BACKLIGHT,
	TEXTLCD_CONTRAST,
	TEXTLCD_DIALS
};

enum textlcd_link_setting {
	TEXTLCD_LINK_BAUD,
	TEXTLCD_LINK_ADDRESS,
};

/**
 * struct textlcd_dial - a backlight or a contrast control
 * @set: turns it to a level from 0 to @max; may sleep
 * @max: its highest level
 * @stored: each @set costs an EEPROM write
 */
struct textlcd_dial {
	void (*set)(struct textlcd_dial *dial, unsigned int level);
	unsigned int max;
	bool stored;
};

struct textlcd_controller;

/**
 * struct textlcd_controller_ops - a command set
 * @ping: send the least that shows whether the panel is there
 * @start: from any state to a known one, with these line modes and no shift
 * @resync: as @start, but unseen on a healthy panel
 * @set_modes: apply those of the modes that are in @changed
 * @seek: set the address, or a lower one if that is unsafe; returns which
 * @put: write a code at the address, which moves on; follows only @seek or @put
 * @define: write a glyph; the address is lost
 * @flush: return when the panel has all that was sent
 * @check_link: optional; whether @store_link may be called with this value
 * @store_link: store a new baud rate or address, and use it; @start must follow.
 *              With any error but -EIO, it has sent nothing.
 *
 * All may sleep. The first failure is kept in &textlcd_controller.error, and
 * nothing more is sent until that is cleared.
 */
struct textlcd_controller_ops {
	void (*ping)(struct textlcd_controller *controller);
	void (*start)(struct textlcd_controller *controller, unsigned int modes);
	void (*resync)(struct textlcd_controller *controller, unsigned int modes);
	void (*set_modes)(struct textlcd_controller *controller, unsigned int modes,
			  unsigned int changed);
	u8 (*seek)(struct textlcd_controller *controller, u8 address);
	void (*put)(struct textlcd_controller *controller, u8 code);
	void (*define)(struct textlcd_controller *controller, unsigned int slot,
		       const struct textlcd_glyph *glyph);
	void (*flush)(struct textlcd_controller *controller);
	bool (*check_link)(enum textlcd_link_setting setting, u32 value);
	int (*store_link)(struct textlcd_controller *controller,
			  enum textlcd_link_setting setting, u32 value);
};

/**
 * struct textlcd_controller - a panel's controller, behind its bus
 * @ops: its command set
 * @bus: the name of the bus
 * @dials: NULL where there is none; the host adds those that it drives itself
 * @power_up_ns: how long it is deaf after power comes
 * @seek_cost: a gap of up to so many cells is quicker rewritten than skipped
 * @reserved_code: a code that cannot be sent, or 0
 * @behind_mcu: its line modes and its timing are not ours to choose
 * @link: by &enum textlcd_link_setting, the value in use on this bus, or 0
 * @oscillator_khz: the clock that waits are computed from
 * @ready_at: when it can take the next instruction
 * @error: the first failure since this was cleared
 * @events: a bit for each &enum textlcd_event that has yet to be logged
 * @budget: for its EEPROM
 * @instructions: counts those sent
 *
 * The members before @link do not change once the display is registered. The
 * rest belong to whoever has the bus.
 */
struct textlcd_controller {
	const struct textlcd_controller_ops *ops;
	const char *bus;
	struct textlcd_dial *dials[TEXTLCD_DIALS];
	u32 power_up_ns;
	u8 seek_cost;
	u8 reserved_code;
	bool behind_mcu;
	u32 link[2];
	unsigned int oscillator_khz;
	u64 ready_at;
	int error;
	unsigned int events;
	struct textlcd_budget budget;
	unsigned long instructions;
};

/* Returns 0 if the panel answers, as far as its bus can tell. Waits out its power-up. */
static inline int textlcd_controller_ping(struct textlcd_controller *controller)
{
	controller->error = 0;
	controller->ops->ping(controller);
	return controller->error;
}

/* Only 0 percent is level 0, so that a dim backlight is not a dark one. */
static inline unsigned int textlcd_dial_level(const struct textlcd_dial *dial,
					      unsigned int percent)
{
	return percent ? max((percent * dial->max + 50) / 100, 1U) : 0;
}

#endif
