// SPDX-License-Identifier: GPL-2.0-or-later
/* A whole module: power, analogue inputs and faults. */
#include "internal.h"

struct model_config model_default_config(enum model_kind kind)
{
	return (struct model_config){
		.kind = kind,
		.columns = 16,
		.rows = 2,
		.oscillator_khz = 190,
		.wire = {
			MODEL_UNWIRED, MODEL_UNWIRED, MODEL_UNWIRED, MODEL_UNWIRED, 4, 5, 6, 7,
			[MODEL_PIN_RS] = 0, [MODEL_PIN_RW] = 1,
			[MODEL_PIN_E] = 2, [MODEL_PIN_LED] = 3,
		},
		.address = kind == MODEL_BACKPACK ? 0x27 : 0x50,
		.baud = 9600,
	};
}

static void power_up(struct model_panel *panel, __u64 now)
{
	model_controller_reset(panel);
	if (panel->config.kind == MODEL_WH1602LR)
		model_wh1602lr_reset(panel, now);
	else
		model_parallel_reset(panel, now);
	if (panel->config.kind == MODEL_BACKPACK)
		model_backpack_reset(panel);
}

void model_init(struct model_panel *panel, const struct model_config *config, __u64 now)
{
	memset(panel, 0, sizeof(*panel));
	panel->config = *config;
	panel->eeprom = (struct model_eeprom){
		.baud = config->baud,
		.address = config->address,
		.contrast = 40,
		.backlight = 8,
	};
	panel->bus.pins = MODEL_DB;
	/* Long ago, even if the clock starts at 0: only differences are taken. */
	panel->bus.e_rose_ns = now - 1000000;
	panel->bus.e_fell_ns = panel->bus.e_rose_ns;
	panel->bus.address_changed_ns = panel->bus.e_rose_ns;
	panel->bus.data_changed_ns = panel->bus.e_rose_ns;
	power_up(panel, now);
	panel->count.backlight_changes = 0;
}

void model_reconfigure(struct model_panel *panel, const struct model_config *config)
{
	panel->config = *config;
}

void model_get_state(const struct model_panel *panel, struct model_state *state)
{
	memset(state, 0, sizeof(*state));
	state->changed_ns = panel->changed_ns;
	state->ready_ns = panel->ready_ns;
	state->upset_ns = panel->upset_ns;
	state->count = panel->count;
	state->eeprom = panel->eeprom;
	model_glass_draw(panel, &state->glass);
}

void model_set_backlight(struct model_panel *panel, unsigned int duty)
{
	unsigned int level = panel->config.led_active_low ? 100 - duty : duty;

	panel->count.backlight_changes += level != panel->backlight;
	panel->backlight = level;
}

void model_set_v0(struct model_panel *panel, unsigned int duty)
{
	panel->contrast = 100 - duty;
}

void model_scramble(__u8 *memory, unsigned int size, __u32 seed)
{
	while (size--) {
		seed = seed * 1664525 + 1013904223;
		*memory++ = seed >> 24;
	}
}

static void corrupt(struct model_panel *panel, __u64 now, enum model_fault fault, unsigned int arg)
{
	struct model_controller *lcd = &panel->lcd;
	struct model_controller before = *lcd;

	if (fault == MODEL_SCRAMBLE_DDRAM)
		model_scramble(lcd->ddram, sizeof(lcd->ddram), arg);
	else if (fault == MODEL_SCRAMBLE_CGRAM)
		model_scramble(lcd->cgram, sizeof(lcd->cgram), arg);
	else
		power_up(panel, now);
	model_glass_compare(panel, &before);
}

/* Open data pins stay high, whatever the noise does to the wired ones. */
static void stray_pulse(struct model_panel *panel, __u64 now, unsigned int pins)
{
	bool four_wires = !(panel->bus.driven & MODEL_DB & ~MODEL_DB_HIGH);

	model_parallel_latch(panel, now, (pins & (MODEL_DB | MODEL_RS)) | (four_wires ? 0x0f : 0));
}

void model_inject(struct model_panel *panel, __u64 now, enum model_fault fault, unsigned int arg)
{
	switch (fault) {
	case MODEL_STRAY_PULSE:
		stray_pulse(panel, now, arg);
		break;
	case MODEL_LOSE_PULSE:
		panel->faults.pulses_to_loss = arg;
		break;
	case MODEL_BROWN_OUT:
	case MODEL_SCRAMBLE_DDRAM:
	case MODEL_SCRAMBLE_CGRAM:
		corrupt(panel, now, fault, arg);
		break;
	case MODEL_FLIP_MODE:
		model_controller_instruction(panel, arg);
		break;
	case MODEL_LOSE_BYTE:
	case MODEL_FAIL_BYTE:
		panel->faults.bytes_to_loss = arg;
		panel->faults.loss_is_reported = fault == MODEL_FAIL_BYTE;
		break;
	case MODEL_UNPLUG:
		panel->faults.unplugged = arg;
		break;
	case MODEL_STICK_FLAG:
		panel->faults.flag = arg;
		break;
	case MODEL_FAULTS:
		break;
	}
	panel->upset_ns = fault == MODEL_BROWN_OUT ? panel->started_ns : now;
}
