// SPDX-License-Identifier: GPL-2.0-or-later
/* The files of textlcdd, whose user needs neither an overlay nor the module. */
#include <glob.h>

#include "doctor.h"

static bool check_file(const char *path, bool any_display)
{
	struct config config = { .dialect = CONFIG_DAEMON };
	bool names_display;

	config_read_file(&config, path);
	config_finish(&config);
	report_findings(&config);

	names_display = config.display_count;
	if (names_display && !any_display) {
		problem("%s names a display, but textlcdd is not running", path);
		mend("enable and start its unit; if that fails, %s says why",
		     "\"journalctl -u 'textlcdd*'\"");
	} else if (names_display) {
		wires_add(config.displays[0]);
	}
	config_free(&config);
	return names_display;
}

bool check_daemon(bool any_display)
{
	bool names_display = false;
	glob_t files = {};

	glob("/etc/textlcdd{,-*}.conf", GLOB_BRACE, NULL, &files);
	for (size_t i = 0; i < files.gl_pathc; i++)
		names_display |= check_file(files.gl_pathv[i], any_display);
	globfree(&files);
	return names_display;
}
