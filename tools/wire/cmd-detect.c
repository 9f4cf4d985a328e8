// SPDX-License-Identifier: GPL-2.0-only
/*
 * "lcdwire detect": what scan.c finds, for people or as JSON
 */
#include <getopt.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "../common/cli.h"
#include "boot/boot.h"
#include "lcdwire.h"
#include "hw/scan.h"

#define INDENT		"        "
#define OVERLAY_MAX	(I2C_PARAMETER_MAX + 2 * I2C_NAME_MAX)

/* Where Adafruit's boards and their clones are, unless their jumpers are changed */
#define MCP230XX_USUAL	0x20

static const char help[] =
	"Usage: lcdwire detect [--bus N] [--json]\n\n"
	"Lists what could be a panel on the I2C buses, with its line for config.txt.\n"
	"It sends no data to any device, and leaves alone what a driver holds.\n\n"
	"Options:\n"
	"  --bus N     look only at /dev/i2c-N, even if it is not meant for panels\n"
	"  --json      print JSON\n"
	"  -h, --help  this help\n";

static const char * const presences[] = {
	[ANSWERS] = "answers", [HELD] = "held", [NOT_LOOKED_AT] = "not-looked-at",
};

/* Writes the candidate's lines for config.txt, with @newline between them; or "". */
static const char *overlay_lines(const struct candidate *candidate, const char *overlay,
				 const char *newline, char text[OVERLAY_MAX])
{
	const char *parameter[2];
	unsigned int i, count = candidate_parameters(candidate, parameter);
	int len, line = 0;

	*text = 0;
	if (!overlay || candidate->presence != ANSWERS || !candidate->bus->in_tree)
		return text;

	len = sprintf(text, "dtoverlay=%s", overlay);
	for (i = 0; i < count; i++) {
		if (len - line + 1 + strlen(parameter[i]) > CONFIG_LINE_MAX) {
			len += sprintf(text + len, "%s", newline);
			line = len;
		}
		len += sprintf(text + len, "%s%s", len == line ? "dtparam=" : ",", parameter[i]);
	}

	return text;
}

/* A backpack's driver binds to anything that answers, so say what the usual mistakes are. */
static const char *likely_mistake(const struct candidate *candidate)
{
	if (strcmp(candidate->holder.driver, "textlcd-backpack"))
		return NULL;
	if (candidate->addr == MCP230XX_USUAL)
		return "an MCP23017 or MCP23008";

	if (candidate->chip == CHIP_AIP31068 || candidate->chip == CHIP_OLED)
		return chip_facts[candidate->chip].name;

	return NULL;
}

static void print_held(const struct candidate *candidate)
{
	const struct i2c_holder *holder = &candidate->holder;
	const char *mistake = likely_mistake(candidate);

	printf("  0x%02x  held by %s%s%s\n", candidate->addr,
	       *holder->driver ? holder->driver : "a driver", *holder->node ? ", as " : "",
	       holder->node);
	if (mistake)
		printf(INDENT "If nothing shows, it is probably %s, which %s cannot drive.\n",
		       mistake, holder->driver);
}

static void print_answering(const struct candidate *candidate)
{
	const struct chip_facts *chip = &chip_facts[candidate->chip];
	char lines[OVERLAY_MAX];

	printf("  0x%02x  probably %s\n" INDENT "%s\n", candidate->addr, chip->name, chip->doubt);
	if (*candidate->holder.described)
		printf(INDENT "The kernel has it as '%s', but no driver has taken it.\n",
		       candidate->holder.described);
	if (*overlay_lines(candidate, chip->overlay, "\n" INDENT, lines))
		printf(INDENT "%s\n", lines);
	else
		puts(INDENT "No overlay can name this bus, since it is not in the device tree.");
	if (*overlay_lines(candidate, chip->twin_overlay, "\n" INDENT, lines))
		printf(INDENT "Or, for %s:\n" INDENT "%s\n", chip->twin, lines);
}

static void print_bus(const struct scan *scan, const struct i2c_bus *bus, int error)
{
	const struct candidate *candidate;
	unsigned int i, found = 0, unseen = 0;

	printf("i2c-%d: %s%s\n", bus->number, bus->name, bus->header ? ", on the header" : "");
	if (scan_skips(scan, bus)) {
		printf("  skipped, since it serves %s; --bus %d looks at it\n", bus->purpose,
		       bus->number);
		return;
	}

	for (i = 0; i < scan->candidates; i++) {
		candidate = &scan->candidate[i];
		if (candidate->bus != bus || candidate->presence == NOT_LOOKED_AT)
			continue;
		found++;
		if (candidate->presence == HELD)
			print_held(candidate);
		else
			print_answering(candidate);
	}
	if (error)
		puts("  could not be looked at");
	else if (!found)
		puts("  no panel answers");

	for (i = 0; i < scan->candidates; i++) {
		candidate = &scan->candidate[i];
		if (candidate->bus == bus && candidate->presence == NOT_LOOKED_AT)
			printf("%s 0x%02x", unseen++ ? "" : "  not looked at:", candidate->addr);
	}
	if (unseen)
		puts("\n" INDENT "This adapter cannot ask without reading, which upsets some chips.");
}

/* Prints ', "name": "value"', with null for a missing or empty value. */
static void json_string(const char *name, const char *value)
{
	printf(", \"%s\": ", name);
	if (!value || !*value) {
		fputs("null", stdout);
		return;
	}

	putchar('"');
	for (; *value; value++)
		printf(strchr("\"\\", *value) || (unsigned char)*value < ' ' ? "\\u%04x" : "%c",
		       *value);
	putchar('"');
}

static void json_candidate(const struct candidate *candidate)
{
	const struct chip_facts *chip = &chip_facts[candidate->chip];
	bool answers = candidate->presence == ANSWERS;
	char lines[OVERLAY_MAX];

	printf("{\"address\": %u", candidate->addr);
	json_string("state", presences[candidate->presence]);
	json_string("chip", answers ? chip->id : NULL);
	json_string("driver", candidate->holder.driver);
	json_string("node", candidate->holder.node);
	json_string("config",
		    chip->driven ? overlay_lines(candidate, chip->overlay, "\n", lines) : NULL);
	json_string("note", answers ? chip->doubt : NULL);
	putchar('}');
}

static void json_bus(const struct scan *scan, const struct i2c_bus *bus, int error)
{
	unsigned int i, count = 0;

	printf("{\"bus\": %d", bus->number);
	json_string("name", bus->name);
	printf(", \"header\": %s", bus->header ? "true" : "false");
	json_string("skipped", scan_skips(scan, bus) ? bus->purpose : NULL);
	json_string("error", error ? strerror(error) : NULL);
	fputs(", \"devices\": [", stdout);
	for (i = 0; i < scan->candidates; i++) {
		if (scan->candidate[i].bus != bus)
			continue;
		fputs(count++ ? ", " : "", stdout);
		json_candidate(&scan->candidate[i]);
	}
	fputs("]}", stdout);
}

static void print_scan(const struct scan *scan, bool json)
{
	unsigned int i, count = 0;

	fputs(json ? "[" : "", stdout);
	for (i = 0; i < scan->buses; i++) {
		if (scan->only != SCAN_EVERY_BUS && scan->only != scan->bus[i].number)
			continue;
		if (json) {
			fputs(count++ ? ", " : "", stdout);
			json_bus(scan, &scan->bus[i], scan->error[i]);
		} else {
			print_bus(scan, &scan->bus[i], scan->error[i]);
		}
	}
	fputs(json ? "]\n" : "", stdout);
}

int cmd_detect(int argc, char **argv)
{
	static const struct option options[] = {
		{ "bus", required_argument, NULL, 'b' },
		{ "json", no_argument, NULL, 'j' },
		{ "help", no_argument, NULL, 'h' },
		{ }
	};
	int option, only = SCAN_EVERY_BUS;
	bool json = false, failed;
	struct scan scan;

	while ((option = getopt_long(argc, argv, ":h", options, NULL)) >= 0) {
		switch (option) {
		case 'b':
			only = parse_number("bus", optarg, 0, INT_MAX);
			break;
		case 'j':
			json = true;
			break;
		case 'h':
			fputs(help, stdout);
			return finish_output();
		default:
			die_usage("%s option '%s': see 'lcdwire detect --help'",
				  option == ':' ? "no value for" : "unknown", argv[optind - 1]);
		}
	}
	if (optind < argc)
		die_usage("unexpected '%s': see 'lcdwire detect --help'", argv[optind]);

	scan_buses(&scan, only);
	print_scan(&scan, json);
	failed = scan_complain(&scan);
	scan_free(&scan);

	return failed ? EXIT_FAILURE : finish_output();
}
