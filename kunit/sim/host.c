// SPDX-License-Identifier: GPL-2.0
#include <linux/kernel.h>
#include <linux/string.h>

#include "host.h"

#define BLANKS_8	" 20 20 20 20 20 20 20 20"
#define ZEROS_8		" 00 00 00 00 00 00 00 00"
#define PT_RAM		"10" BLANKS_8 BLANKS_8 ";30" ZEROS_8 ZEROS_8

static const struct {
	const char *part, *script;
} start_ups[] = {
	{ "16-bd-08gink", "40;60;57;" PT_RAM ";70" },
	{ "pt6302", "40;60;57;" PT_RAM ";70" },
	{ "16l102da4", "60;57;" PT_RAM ";70" },
	{ "16-bt-131ink", "e0 0f;00 00;e4 f0;a0 f0 f0;c0 00;e8" },
	{ "8-md-06inkm", "e0 07;00 00;e4 f0;a0 f0 f0;c0 00;e8" },
	{ "13-st-84gink", "e0 ac;80 c0 00 00 03 00 0c;00 00;e4 f0;a0 f0 f0 f0;c0 00;e8" },
	{ "us16my02aa", "c0 af" BLANKS_8 BLANKS_8 " ff" },
};

/* The datasheets' minimums, written out again: the simulator's table is under test. */
static const struct host_times pt6302_times = { 500, 500, 300, 8000, 300, 16000, 300, 300, 300 };
static const struct host_times cig_times = {
	1000, 1000, 300, 2000, 1000, 1000, 1000, 15000, 2000000
};

static const struct host_times two_wire_times = {
	.lead = 1000, .tail = 1000, .setup = 200, .gap = 105000, .pulse = 100000, .wait = 100000,
};

struct host *host_attach(struct kunit *test, const char *part, struct tube_config config)
{
	struct host *host = kunit_kzalloc(test, sizeof(*host), GFP_KERNEL);
	const struct tube_family *family;

	KUNIT_ASSERT_NOT_NULL(test, host);
	config.model = tube_find_model(part);
	KUNIT_ASSERT_NOT_NULL(test, config.model);
	config.cells = config.cells ?: config.model->cells;
	family = config.model->family;

	host->test = test;
	host->times = family == &tube_pt6302 ? pt6302_times :
		      family == &tube_cig ? cig_times : two_wire_times;
	tube_init(&host->tube, &config);
	tube_clock(&host->tube, !family->two_wire, 1);
	host->now = NSEC_PER_SEC;
	return host;
}

void host_reset(struct host *host)
{
	tube_reset(&host->tube, false, host->now);
	host->now += host->times.pulse;
	tube_reset(&host->tube, true, host->now);
	/* The wait runs to the first clock edge. */
	host->now += host->times.wait - host->times.select_setup;
}

void host_start_up(struct host *host)
{
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(start_ups); i++)
		if (tube_find_model(start_ups[i].part) == host->tube.config.model)
			host_send(host, start_ups[i].script);
}

struct host *host_start(struct kunit *test, const char *part)
{
	struct host *host = host_attach(test, part, (struct tube_config){});

	host_reset(host);
	host_start_up(host);
	EXPECT_REPORT(host, "broken", "");
	EXPECT_REPORT(host, "lit", "1");
	tube_clear(&host->tube);
	return host;
}

/* From the first edge, at &host.now, to the last sampling edge. */
void host_bits(struct host *host, u8 byte, int count)
{
	const struct host_times *times = &host->times;
	struct tube *tube = &host->tube;
	bool two_wire = tube->family->two_wire;
	int i;

	for (i = 0; i < count; i++) {
		bool level = byte >> (two_wire ? 7 - i : i) & 1;

		if (i)
			host->now += times->tail;
		if (i || !host->mode_0) {
			tube_clock(tube, two_wire, host->now);
			host->now += times->lead;
		}
		tube_data(tube, level, host->now - times->setup);
		tube_clock(tube, !two_wire, host->now);
	}
	if (host->mode_0)
		tube_clock(tube, false, host->now + times->tail);
}

void host_send(struct host *host, const char *script)
{
	const struct host_times *times = &host->times;
	struct tube *tube = &host->tube;
	u8 byte;

	do {
		tube_select(tube, false, host->now);
		host->now += times->select_setup;
		for (;; script += 3) {
			KUNIT_ASSERT_EQ(host->test, hex2bin(&byte, script, 1), 0);
			host_bits(host, byte, 8);
			if (script[2] != ' ')
				break;
			host->now += times->gap;
		}
		host->now += tube->family->two_wire ? times->gap : times->select_hold;
		tube_select(tube, true, host->now);
		host->now += times->select_high;
		script += 2;
	} while (*script++);
}

/* A copy, so that one expectation can compare two values. */
static const char *host_copy(struct host *host, const char *text, size_t length)
{
	char *copy = kunit_kzalloc(host->test, length + 1, GFP_KERNEL);

	KUNIT_ASSERT_NOT_NULL(host->test, copy);
	return memcpy(copy, text, length);
}

const char *host_print(struct host *host, int (*print)(const struct tube *, char *, size_t))
{
	return host_copy(host, host->text, print(&host->tube, host->text, sizeof(host->text)));
}

const char *host_value(struct host *host, const char *key)
{
	char *line, *rest = host->text;

	tube_print_report(&host->tube, 0, host->text, sizeof(host->text));
	while ((line = strsep(&rest, "\n")))
		if (!strcmp(strsep(&line, " "), key))
			return host_copy(host, line ?: "", line ? strlen(line) : 0);
	return "(no such key)";
}
