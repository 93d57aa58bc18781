// SPDX-License-Identifier: GPL-2.0-or-later
/* Why a kernel module is not loaded. */
#include <stdio.h>
#include <string.h>
#include <sys/utsname.h>

#include "doctor.h"

static void explain_not_loaded(const char *module, const char *either_spelling)
{
	char regex[NAME_MAX + 64], file[PATH_MAX];

	snprintf(regex, sizeof(regex), "^[ \t]*blacklist[ \t]+%s[ \t]*$", either_spelling);
	if (find_line(regex, file, "{/etc,/run,/lib}/modprobe.d/*.conf")) {
		problem("module %s is blacklisted in %s", module, file);
		mend("remove that line, then 'sudo modprobe %s'", module);
	} else {
		problem("module %s is installed but not loaded", module);
		mend("'sudo modprobe %s'", module);
	}
}

static void explain_not_built(const char *module, const char *release)
{
	/* 6.12.47+rpt-rpi-v8 takes linux-headers-rpi-v8. */
	const char *flavour = strstr(release, "-rpi-");

	if (exists("/lib/modules/%s/build/Makefile", release)) {
		problem("module %s is not built for kernel %s", module, release);
		mend("'sudo dkms autoinstall', or 'make && sudo make install' in the source");
	} else {
		problem("module %s is not built for kernel %s, whose headers are missing", module,
			release);
		mend("'sudo apt install linux-headers-%s'; if there is none, use textlcdd",
		     flavour ? flavour + 1 : release);
	}
}

static void spell(char *out, const char *module, const char *dash)
{
	for (*out = '\0'; *module; module++)
		out = stpcpy(out, *module == '-' ? dash : (char[]){ *module, '\0' });
}

static bool is_installed(const char *module, const char *release)
{
	char regex[NAME_MAX], file[PATH_MAX];

	snprintf(regex, sizeof(regex), "^([^:]*/)?%s\\.ko[^:]*:", module);
	return find_line(regex, file, "/lib/modules/%s/modules.dep", release);
}

bool check_module(const char *module, bool needed)
{
	char name[NAME_MAX];
	struct utsname kernel;

	spell(name, module, "_");
	if (exists("/sys/module/%s", name))
		return true;

	uname(&kernel);
	spell(name, module, "[-_]");
	if (!is_installed(module, kernel.release))
		explain_not_built(module, kernel.release);
	else if (needed)
		explain_not_loaded(module, name);
	return false;
}
