// SPDX-License-Identifier: GPL-2.0-or-later
/* Follows the way from config.txt to the glass. It reads, and changes nothing. */
#include <stdio.h>
#include <stdlib.h>

#include "doctor.h"

/* One who has set textlcdd up needs neither an overlay nor the module. */
static bool explain_idle_daemon(void)
{
	char file[PATH_MAX];

	if (!find_line("^[^#]*[a-z]", file, "/etc/textlcdd{,-*}.conf"))
		return false;
	problem("%s names a display, but textlcdd is not running", file);
	mend("enable and start its unit; if that fails, \"journalctl -u 'textlcdd*'\" says why");
	return true;
}

static int run(char **operands)
{
	struct boot_config config = {};
	unsigned int described, present;

	check_boot_config(&config);
	described = check_devices();
	present = check_displays();

	/* textlcdd needs no overlay, so a display that is there settles it. */
	if (!described && !present && (*config.overlay || !explain_idle_daemon())) {
		explain_missing_overlay(&config);
		check_module("textlcd", false);
	}

	if (!problem_count())
		puts("\nNo fault found here. If the glass is still blank, try 'lcdctl test'.");
	return problem_count() ? EXIT_FAILURE : EXIT_SUCCESS;
}

const struct command doctor_command = {
	.name = "doctor",
	.summary = "say why nothing shows, and how to mend it",
	.details =
		"Check config.txt, the overlay, the module and its headers, the pins, and each\n"
		"display with its permissions and settings. It changes nothing, and exits 1 if\n"
		"it finds a fault. Run it as the user who is to write; with sudo it sees more.\n",
	.examples =
		"  lcdctl doctor\n"
		"  sudo lcdctl doctor\n",
	.run = run,
};
