// SPDX-License-Identifier: GPL-2.0-or-later
/* Chooses the addresses by which the owner is most likely to reach this machine. */
#include <arpa/inet.h>
#include <ctype.h>
#include <fnmatch.h>
#include <ifaddrs.h>
#include <net/if.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "network.h"

#define MAX_ADDRESSES	(MAX_ROWS - 1)
#define SELF_ASSIGNED	0xa9fe	/* 169.254/16 */

/* These lead only to containers and guests. */
#define INWARD_LINKS	"@(docker*|br-????????????|veth*|virbr*|lx[cd]br*|podman*|cni*)"

/* An address's rank is a sum of these; 0 is of no use. */
enum { USABLE = 1, HARDWARE = 2, DEFAULT_ROUTE = 4, IPV4 = 8, ASSIGNED = 16 };

struct address {
	unsigned int rank;
	char text[INET6_ADDRSTRLEN];
};

/* The kernel lists the routes to one destination by their metrics, so the first is in use. */
static void find_default_link(char name[IF_NAMESIZE])
{
	FILE *routes = fopen("/proc/net/route", "re");
	bool found = false;
	unsigned int mask;
	char line[256];

	while (routes && !found && fgets(line, sizeof(line), routes))
		found = sscanf(line, "%15s %*x %*x %*x %*d %*d %*d %x", name, &mask) == 2 && !mask;
	if (routes)
		fclose(routes);
	if (!found)
		*name = '\0';
}

static unsigned int rank_link(const struct ifaddrs *link, const char *default_link)
{
	char device[64];

	if (link->ifa_flags & IFF_LOOPBACK || !(link->ifa_flags & IFF_RUNNING))
		return 0;
	if (!strcmp(link->ifa_name, default_link))
		return USABLE | DEFAULT_ROUTE;
	if (!fnmatch(INWARD_LINKS, link->ifa_name, FNM_EXTMATCH))
		return 0;
	snprintf(device, sizeof(device), "/sys/class/net/%s/device", link->ifa_name);
	return access(device, F_OK) ? USABLE : USABLE | HARDWARE;
}

/* Returns the part of the rank that is the address's own. */
static unsigned int spell(const struct sockaddr *address, char text[INET6_ADDRSTRLEN])
{
	if (address && address->sa_family == AF_INET) {
		const struct in_addr *v4 = &((const struct sockaddr_in *)address)->sin_addr;
		u32 number = ntohl(v4->s_addr);

		inet_ntop(AF_INET, v4, text, INET6_ADDRSTRLEN);
		if (number >> IN_CLASSA_NSHIFT != IN_LOOPBACKNET)
			return number >> IN_CLASSB_NSHIFT == SELF_ASSIGNED ? IPV4 : IPV4 | ASSIGNED;
	} else if (address && address->sa_family == AF_INET6) {
		const struct in6_addr *v6 = &((const struct sockaddr_in6 *)address)->sin6_addr;

		inet_ntop(AF_INET6, v6, text, INET6_ADDRSTRLEN);
		/* Every link has one of fe80::/10, with or without a network. */
		if (!IN6_IS_ADDR_LINKLOCAL(v6) && !IN6_IS_ADDR_LOOPBACK(v6))
			return ASSIGNED;
	}
	return 0;
}

static void insert(struct address best[MAX_ADDRESSES], const struct address *address)
{
	for (unsigned int i = 0; i < MAX_ADDRESSES; i++) {
		if (address->rank > best[i].rank) {
			memmove(best + i + 1, best + i, (MAX_ADDRESSES - i - 1) * sizeof(*best));
			best[i] = *address;
			return;
		}
	}
}

static void find_addresses(struct address best[MAX_ADDRESSES])
{
	char default_link[IF_NAMESIZE];
	struct ifaddrs *links;

	if (getifaddrs(&links))
		return;
	find_default_link(default_link);
	for (const struct ifaddrs *link = links; link; link = link->ifa_next) {
		struct address address;
		unsigned int own = spell(link->ifa_addr, address.text);
		unsigned int of_link = own ? rank_link(link, default_link) : 0;

		address.rank = of_link ? own | of_link : 0;
		insert(best, &address);
	}
	freeifaddrs(links);
}

static void add_host_name(struct page *page)
{
	char name[HOST_NAME_MAX + 1] = "";

	/* The kernel takes any bytes for a name. */
	gethostname(name, sizeof(name));
	for (char *at = name; *at; at++)
		if (!isprint((unsigned char)*at))
			*at = '?';
	page_add(page, "%s\t%.*s", name, (int)strcspn(name, "."), name);
}

static void add_address(struct page *page, const struct address *address)
{
	if (address->rank)
		page_add_wrapped(page, address->text, ".:");
	else
		page_add(page, "no network\tno net");
}

void network_page(struct page *page)
{
	struct address best[MAX_ADDRESSES] = {};
	const struct area *area = page->area;

	find_addresses(best);
	add_host_name(page);
	add_address(page, best);
	page_join_rows(page);

	/* Where the two cannot be seen together, the address matters more. */
	if (page->count > area->height) {
		page->count = 0;
		add_address(page, best);
		add_host_name(page);
	}
	for (unsigned int i = 1; i < MAX_ADDRESSES && page->count < area->height; i++)
		if (best[i].rank && strlen(best[i].text) <= area->width)
			add_address(page, best + i);
}
