// SPDX-License-Identifier: GPL-2.0-or-later
/* Counters, in textlcd/NAME. They are read without a lock, and are no ABI. */

#include <linux/debugfs.h>

#include "device.h"

static struct dentry *textlcd_debugfs;

void textlcd_debugfs_create(void)
{
	textlcd_debugfs = debugfs_create_dir("textlcd", NULL);
}

void textlcd_debugfs_destroy(void)
{
	debugfs_remove(textlcd_debugfs);
}

static void remove_directory(void *directory)
{
	debugfs_remove(directory);
}

int devm_textlcd_debugfs_add(struct textlcd *lcd)
{
	struct textlcd_controller *controller = lcd->panel.renderer.controller;
	struct dentry *directory = debugfs_create_dir(lcd->name, textlcd_debugfs);

	debugfs_create_ulong("instructions", 0444, directory, &controller->instructions);
	debugfs_create_ulong("repairs", 0444, directory, &lcd->panel.repairs);
	debugfs_create_ulong("bus_errors", 0444, directory, &lcd->panel.bus_errors);
	debugfs_create_ulong("eeprom_writes", 0444, directory, &controller->budget.writes);
	return devm_add_action_or_reset(lcd->dev, remove_directory, directory);
}
