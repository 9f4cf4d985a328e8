// SPDX-License-Identifier: GPL-2.0-only
/*
 * The address at which the machine is most likely to be found. Of the interfaces that
 * have a link: IPv4, then IPv6, then 169.254.x.x; and of each, the default route's first.
 */
#include <arpa/inet.h>
#include <linux/rtnetlink.h>
#include <net/if.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/socket.h>
#include <unistd.h>

#include "../common/cli.h"
#include "facts.h"

/* The kernel puts no more than this into one answer. */
#define ANSWER_BYTES	32768

/* From worst to best. A machine assigns itself an address where no DHCP server answers. */
enum kind { USELESS, SELF_ASSIGNED, IPV6, IPV4 };

struct search {
	int socket;
	unsigned int uplink;	/* the default route's interface, or 0 */
	int rank;		/* that of @address, or 0 */
	char *address;
};

/* The attribute of that type, in a message whose header has @size bytes; or NULL */
static const void *attribute(const struct nlmsghdr *message, size_t size, unsigned int type)
{
	const struct rtattr *next = NLMSG_DATA(message) + NLMSG_ALIGN(size);
	int left = NLMSG_PAYLOAD(message, size);

	for (; RTA_OK(next, left); next = RTA_NEXT(next, left))
		if (next->rta_type == type)
			return RTA_DATA(next);

	return NULL;
}

static void see_route(struct search *search, const struct nlmsghdr *message)
{
	const struct rtmsg *route = NLMSG_DATA(message);
	const unsigned int *interface = attribute(message, sizeof(*route), RTA_OIF);

	if (!search->uplink && interface && route->rtm_table == RT_TABLE_MAIN &&
	    route->rtm_type == RTN_UNICAST && !route->rtm_dst_len &&
	    !(route->rtm_flags & RTNH_F_LINKDOWN))
		search->uplink = *interface;
}

static bool has_link(const struct search *search, unsigned int interface)
{
	struct ifreq request = { .ifr_ifindex = interface };

	return !ioctl(search->socket, SIOCGIFNAME, &request) &&
	       !ioctl(search->socket, SIOCGIFFLAGS, &request) && (request.ifr_flags & IFF_RUNNING);
}

static enum kind kind_of(const struct ifaddrmsg *info, const unsigned char *bytes)
{
	bool ipv4 = info->ifa_family == AF_INET;
	unsigned int unfit = IFA_F_DEPRECATED | IFA_F_TENTATIVE | (ipv4 ? 0 : IFA_F_TEMPORARY);

	if (!bytes || info->ifa_flags & unfit)
		return USELESS;
	/* Not by its scope: some programs give it the link's, and others the universe's. */
	if (ipv4 && bytes[0] == 169 && bytes[1] == 254 && info->ifa_scope <= RT_SCOPE_LINK)
		return SELF_ASSIGNED;
	if (info->ifa_scope != RT_SCOPE_UNIVERSE)
		return USELESS;

	return ipv4 ? IPV4 : IPV6;
}

static void see_address(struct search *search, const struct nlmsghdr *message)
{
	const struct ifaddrmsg *info = NLMSG_DATA(message);
	/* On a point-to-point link, IFA_ADDRESS is the other end's. */
	const void *bytes = attribute(message, sizeof(*info), IFA_LOCAL) ?:
			    attribute(message, sizeof(*info), IFA_ADDRESS);
	enum kind kind = kind_of(info, bytes);
	int rank = 2 * kind + (info->ifa_index == search->uplink);

	if (kind != USELESS && rank > search->rank && has_link(search, info->ifa_index) &&
	    inet_ntop(info->ifa_family, bytes, search->address, INET6_ADDRSTRLEN))
		search->rank = rank;
}

/* Has @see look at all that the kernel has of a type. IPv4's comes first. */
static void list(struct search *search, unsigned int type,
		 void (*see)(struct search *search, const struct nlmsghdr *message))
{
	static struct nlmsghdr answer[ANSWER_BYTES / sizeof(struct nlmsghdr)];
	const struct {
		struct nlmsghdr header;
		struct rtmsg any;
	} request = {
		.header.nlmsg_len = sizeof(request),
		.header.nlmsg_type = type,
		.header.nlmsg_flags = NLM_F_REQUEST | NLM_F_DUMP,
	};
	const struct nlmsghdr *message;
	int left;

	if (send(search->socket, &request, sizeof(request), 0) < 0)
		return;

	while ((left = recv(search->socket, answer, sizeof(answer), 0)) > 0) {
		for (message = answer; NLMSG_OK(message, left);
		     message = NLMSG_NEXT(message, left)) {
			if (message->nlmsg_type == NLMSG_DONE || message->nlmsg_type == NLMSG_ERROR)
				return;
			see(search, message);
		}
	}
}

void find_address(char address[INET6_ADDRSTRLEN])
{
	struct search search = {
		.socket = socket(AF_NETLINK, SOCK_RAW | SOCK_CLOEXEC, NETLINK_ROUTE),
		.address = strcpy(address, "no network"),
	};

	if (search.socket < 0)
		return;

	list(&search, RTM_GETROUTE, see_route);
	list(&search, RTM_GETADDR, see_address);
	close(search.socket);
}
