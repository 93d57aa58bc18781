/* SPDX-License-Identifier: GPL-2.0-or-later */
/* All that a bus driver needs: it sets up a controller from core/, and registers it here. */
#ifndef TEXTLCD_DEVICE_H
#define TEXTLCD_DEVICE_H

#include <linux/device.h>
#include <linux/pm.h>

#include "core/controller.h"
#include "core/display/catalogue.h"

/**
 * devm_textlcd_register() - make a display of a controller
 * @dev: the bus device, whose properties give the start values; its drvdata is taken
 * @board: the module
 * @controller: must last until the actions that @dev has by now are released
 *
 * The controller is first used after this call, and last used to draw the
 * shutdown message when @dev is unbound.
 *
 * Context: Probe.
 * Return: 0, or a negative errno whose cause has been logged.
 */
int devm_textlcd_register(struct device *dev, const struct textlcd_board *board,
			  struct textlcd_controller *controller);

/* The catalogue's rows as those of match tables. */
#define TEXTLCD_OF_MATCH(id, vendor, part, ...) \
	{ .compatible = vendor "," part, .data = &textlcd_boards[TEXTLCD_##id] },
#define TEXTLCD_ID_MATCH(id, vendor, part, ...) \
	{ .name = part, .driver_data = (kernel_ulong_t)&textlcd_boards[TEXTLCD_##id] },

/* Redraws after a suspend. */
extern const struct dev_pm_ops textlcd_pm_ops;

#endif
