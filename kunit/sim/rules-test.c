// SPDX-License-Identifier: GPL-2.0
/* Each rule is caught, and each time to the nanosecond. */
#include "host.h"

#define PT	"16-bd-08gink"
#define CIG	"16-bt-131ink"
#define CIG13	"13-st-84gink"
#define SEG	"us16my02aa"
#define MD	"8-md-06inkm"
#define SD	"16-sd-13gink"
#define HCS	"hcs-12ss59t"
#define ROWS	"pt6314"
#define CU_U	"cu-u"

#define TIME(field)	offsetof(struct host_times, field)

/* With @times changed, the time at @field passes at @good ns and breaks @rule at @bad. */
static const struct time_case {
	const char *part;
	enum tube_rule rule;
	size_t field;
	int good, bad;
	struct host_times times;
} time_cases[] = {
	{ PT, RULE_CLOCK_PERIOD, TIME(tail), 500, 499 },
	{ PT, RULE_CLOCK_HIGH, TIME(tail), 300, 299, { .lead = 800 } },
	{ PT, RULE_CLOCK_LOW, TIME(lead), 300, 299, { .tail = 800 } },
	{ PT, RULE_DATA_SETUP, TIME(setup), 300, 299 },
	{ PT, RULE_DATA_HOLD, TIME(setup), 700, 701 },
	{ PT, RULE_SELECT_SETUP, TIME(select_setup), 300, 299 },
	{ PT, RULE_SELECT_HOLD, TIME(select_hold), 16000, 15999 },
	{ PT, RULE_SELECT_HIGH, TIME(select_high), 300, 299 },
	{ PT, RULE_BYTE_GAP, TIME(gap), 8000, 7999 },
	{ PT, RULE_RESET_PULSE, TIME(pulse), 300, 299 },
	{ PT, RULE_RESET_WAIT, TIME(wait), 300, 299 },
	{ CIG, RULE_CLOCK_PERIOD, TIME(tail), 1000, 999 },
	{ CIG, RULE_CLOCK_HIGH, TIME(tail), 700, 699, { .lead = 1400 } },
	{ CIG, RULE_CLOCK_LOW, TIME(lead), 700, 699, { .tail = 1400 } },
	{ CIG, RULE_DATA_SETUP, TIME(setup), 300, 299 },
	{ CIG, RULE_DATA_HOLD, TIME(setup), 1700, 1701 },
	{ CIG, RULE_SELECT_SETUP, TIME(select_setup), 1000, 999 },
	{ CIG, RULE_SELECT_HOLD, TIME(select_hold), 1000, 999 },
	{ CIG, RULE_SELECT_HIGH, TIME(select_high), 1000, 999 },
	{ CIG, RULE_BYTE_GAP, TIME(gap), 2000, 1999 },
	{ CIG, RULE_RESET_PULSE, TIME(pulse), 15000, 14999 },
	{ CIG, RULE_RESET_WAIT, TIME(wait), 2000000, 1999999 },
	{ SEG, RULE_CLOCK_HIGH, TIME(lead), 1000, 999, { .tail = 1100 } },
	{ SEG, RULE_CLOCK_HIGH_MAX, TIME(lead), 20000, 20001 },
	{ SEG, RULE_CLOCK_LOW, TIME(tail), 1000, 999, { .lead = 1100 } },
	{ SEG, RULE_DATA_SETUP, TIME(setup), 200, 199 },
	{ SEG, RULE_DATA_HOLD, TIME(setup), 1900, 1901 },
	{ SEG, RULE_BYTE_GAP, TIME(gap), 40000, 39999, { .lead = 15000 } },
	{ SEG, RULE_BYTE_PERIOD, TIME(gap), 105000, 104999 },
	{ SEG, RULE_RESET_PULSE, TIME(pulse), 100000, 99999 },
	{ SEG, RULE_RESET_WAIT, TIME(wait), 100000, 99999 },
	{ CIG, RULE_BYTE_GAP, TIME(gap), 2000, 1999, { .lead = 3000 } },
	{ MD, RULE_RESET_PULSE, TIME(pulse), 10000, 9999 },
	{ SD, RULE_RESET_PULSE, TIME(pulse), 15000, 14999 },
	{ SD, RULE_BYTE_GAP, TIME(gap), 2000, 1999 },
	{ "16lf01", RULE_RESET_PULSE, TIME(pulse), 1000000, 999999 },
	{ "16lf01", RULE_CLOCK_HIGH_MAX, TIME(lead), 20000, 20001 },
	{ "16lf01", RULE_BYTE_PERIOD, TIME(gap), 105000, 104999 },
	{ HCS, RULE_CLOCK_HIGH, TIME(tail), 250, 249, { .lead = 600 } },
	{ HCS, RULE_SELECT_HOLD, TIME(select_hold), 16000, 15999 },
	{ HCS, RULE_BYTE_GAP, TIME(gap), 8000, 7999 },
	{ HCS, RULE_RESET_PULSE, TIME(pulse), 250, 249 },
	{ ROWS, RULE_CLOCK_PERIOD, TIME(tail), 250, 249 },
	{ ROWS, RULE_CLOCK_HIGH, TIME(tail), 200, 199, { .lead = 400 } },
	{ ROWS, RULE_CLOCK_LOW, TIME(lead), 200, 199, { .tail = 400 } },
	{ ROWS, RULE_DATA_SETUP, TIME(setup), 100, 99 },
	{ ROWS, RULE_DATA_HOLD, TIME(setup), 400, 401 },
	{ ROWS, RULE_SELECT_SETUP, TIME(select_setup), 100, 99 },
	{ ROWS, RULE_SELECT_HOLD, TIME(select_hold), 500, 499 },
	{ ROWS, RULE_SELECT_HIGH, TIME(select_high), 500, 499 },
	{ ROWS, RULE_BYTE_GAP, TIME(gap), 1000, 999 },
	{ ROWS, RULE_RESET_PULSE, TIME(pulse), 500, 499 },
	{ CU_U, RULE_CLOCK_PERIOD, TIME(tail), 250, 249 },
	{ CU_U, RULE_RESET_PULSE, TIME(pulse), 10000, 9999 },
	{ CU_U, RULE_RESET_WAIT, TIME(wait), 100000, 99999 },
};

static void describe_time_case(const struct time_case *c, char *name)
{
	snprintf(name, KUNIT_PARAM_DESC_SIZE, "%s %s", c->part, tube_rule_names[c->rule]);
}

KUNIT_ARRAY_PARAM(time, time_cases, describe_time_case);

static struct host *start_up_with_time(struct kunit *test, const struct time_case *c, int ns)
{
	struct host *host = host_attach(test, c->part, (struct tube_config){});

	host->times.lead = c->times.lead ?: host->times.lead;
	host->times.tail = c->times.tail ?: host->times.tail;
	*(int *)((char *)&host->times + c->field) = ns;
	host_reset(host);
	host_start_up(host);
	return host;
}

static void a_time_breaks_at_its_limit(struct kunit *test)
{
	const struct time_case *c = test->param_value;
	struct host *host = start_up_with_time(test, c, c->good);

	EXPECT_REPORT(host, "broken", "");
	host = start_up_with_time(test, c, c->bad);
	host_expect_only(host, c->rule);
	EXPECT_REPORT(host, "protocol_violations", "0");
}

/* @script breaks @rule on a lit tube, or, with @after_reset, on one just reset. */
static const struct command_case {
	const char *part;
	enum tube_rule rule;
	const char *script;
	bool after_reset;
} command_cases[] = {
	{ PT, RULE_FRAMING, "57 70" },
	{ PT, RULE_FRAMING, "10" },
	{ PT, RULE_FRAMING, "20 01 02 03 04" },
	{ PT, RULE_UNDOCUMENTED, "90" },
	{ PT, RULE_UNDOCUMENTED, "27 01 02 03 04 05 01 02 03 04 05" },
	{ PT, RULE_FORBIDDEN, "81" },
	{ PT, RULE_FORBIDDEN, "41" },
	{ PT, RULE_FORBIDDEN, "30 01" },
	{ PT, RULE_FORBIDDEN, "61" },
	{ PT, RULE_UNDEFINED_RAM, "10 03" },
	{ PT, RULE_UNDEFINED_RAM, "40;60;57;10 20;70", true },
	{ PT, RULE_START_UP, "60;57;72", true },
	{ "16l102da4", RULE_UNDOCUMENTED, "40" },
	{ "16l102da4", RULE_UNDOCUMENTED, "80" },
	{ "16l102da4", RULE_UNDEFINED_RAM,
	  "60;57;10 20 20 20 20 20 20 20 20 20 20 20 20 20 20 20 20;70", true },
	{ CIG, RULE_FRAMING, "e4" },
	{ CIG, RULE_FRAMING, "e4 01 02" },
	{ CIG, RULE_FRAMING, "e8 e8" },
	{ CIG, RULE_UNDOCUMENTED, "f0" },
	{ CIG, RULE_UNDOCUMENTED, "01 00" },
	{ CIG, RULE_UNDOCUMENTED, "80 c0 00" },
	{ CIG, RULE_UNDOCUMENTED, "37 20 20" },
	{ CIG, RULE_FORBIDDEN, "e9" },
	{ CIG, RULE_FORBIDDEN, "a1 00" },
	{ CIG, RULE_FORBIDDEN, "e0 0e" },
	{ CIG, RULE_FORBIDDEN, "00 01" },
	{ CIG, RULE_FORBIDDEN, "60 02" },
	{ CIG, RULE_START_UP, "00 00;e4 f0;a0 f0 f0;c0 00;e8", true },
	{ CIG, RULE_START_UP, "e0 0f;e4 f0;a0 f0 f0;c0 00;e8", true },
	{ CIG, RULE_START_UP, "e0 0f;00 00;a0 f0 f0;c0 00;e8", true },
	{ CIG, RULE_START_UP, "e0 0f;00 00;e4 f0;a0 f0;c0 00;e8", true },
	{ CIG, RULE_START_UP, "e0 0f;00 00;e4 f0;a0 f0 f0;e8", true },
	{ CIG13, RULE_START_UP, "e0 ac;00 00;e4 f0;a0 f0 f0 f0;c0 00;e8", true },
	{ CIG13, RULE_FORBIDDEN, "eb" },
	{ CIG13, RULE_FORBIDDEN, "80 c0 01" },
	{ CIG13, RULE_FORBIDDEN, "32 41" },
	{ CIG13, RULE_FORBIDDEN, "60 02" },
	{ MD, RULE_UNDOCUMENTED, "00 00" },
	{ MD, RULE_UNDOCUMENTED, "a0 f0 f0" },
	{ MD, RULE_UNDOCUMENTED, "c0 00" },
	{ MD, RULE_UNDOCUMENTED, "d0 00" },
	{ MD, RULE_UNDOCUMENTED, "38 20" },
	{ MD, RULE_FORBIDDEN, "80 00 00" },
	{ MD, RULE_FORBIDDEN, "e0 0f" },
	{ MD, RULE_FORBIDDEN, "e9" },
	{ MD, RULE_FRAMING, "e8 00 00" },
	{ MD, RULE_START_UP, "e4 f0;e8", true },
	{ MD, RULE_START_UP, "e0 07;e8", true },
	{ SD, RULE_UNDOCUMENTED, "00 00" },
	{ SD, RULE_FORBIDDEN, "60 02" },
	{ HCS, RULE_UNDOCUMENTED, "40" },
	{ HCS, RULE_UNDOCUMENTED, "80" },
	{ HCS, RULE_UNDOCUMENTED, "2f 00 00 00 00" },
	{ HCS, RULE_FORBIDDEN, "64" },
	{ HCS, RULE_FRAMING, "20 00 00 00" },
	{ HCS, RULE_UNDEFINED_RAM, "10 0f" },
	{ HCS, RULE_UNDEFINED_RAM, "6c;5f;70", true },
	{ ROWS, RULE_FRAMING, "f8" },
	{ ROWS, RULE_FRAMING, "f8 0c 0c" },
	{ CU_U, RULE_FRAMING, "fa 41 42" },
	{ ROWS, RULE_UNDOCUMENTED, "00 00" },
	{ ROWS, RULE_UNDOCUMENTED, "80 0c" },
	{ ROWS, RULE_FORBIDDEN, "fc 00" },
	{ ROWS, RULE_FORBIDDEN, "fe 00" },
	{ ROWS, RULE_FORBIDDEN, "f8 30" },
	{ ROWS, RULE_UNDOCUMENTED, "f9 0c" },
	{ ROWS, RULE_UNDOCUMENTED, "78 0c" },
	{ ROWS, RULE_UNDOCUMENTED, "f8 00" },
	{ ROWS, RULE_UNDOCUMENTED, "f8 a8" },
	{ ROWS, RULE_UNDOCUMENTED, "f8 e8;fa 41" },
	{ ROWS, RULE_UNDEFINED_RAM, "fa 08" },
	{ ROWS, RULE_UNDEFINED_RAM, "f8 40;fa 00;fa 00;fa 00;fa 00;fa 00;fa 00;fa 00;f8 80;fa 00" },
	{ ROWS, RULE_START_UP, "f8 08;f8 38", true },
	{ CU_U, RULE_FORBIDDEN, "f8 28" },
	{ CU_U, RULE_START_UP, "fa 41", true },
	{ SEG, RULE_UNDOCUMENTED, "61" },
	{ SEG, RULE_UNDOCUMENTED, "b0" },
	{ SEG, RULE_FORBIDDEN, "9f" },
	{ SEG, RULE_FORBIDDEN, "c8" },
	{ SEG, RULE_UNDEFINED_RAM, "af 01 ff", true },
};

static void describe_command_case(const struct command_case *c, char *name)
{
	snprintf(name, KUNIT_PARAM_DESC_SIZE, "%s %s: %s", c->part, tube_rule_names[c->rule],
		 c->script);
}

KUNIT_ARRAY_PARAM(command, command_cases, describe_command_case);

static void a_wrong_command_is_caught(struct kunit *test)
{
	const struct command_case *c = test->param_value;
	struct host *host = host_start(test, c->part);

	if (c->after_reset)
		host_reset(host);
	host_send(host, c->script);
	host_expect_only(host, c->rule);
	KUNIT_EXPECT_STREQ(test, host_value(host, "protocol_violations"),
			   host_value(host, "violations"));
}

static void select_rising_inside_a_byte_is_caught(struct kunit *test)
{
	struct host *host = host_start(test, CIG);

	tube_select(&host->tube, false, host->now);
	host->now += host->times.select_setup;
	host_bits(host, 0xe8, 7);
	tube_select(&host->tube, true, host->now + host->times.select_hold);
	EXPECT_REPORT(host, "broken", "framing=1");
}

/* A gap is broken only if it is too short wherever in the slack its edges lay. */
static void slack_turns_near_misses_into_doubts(struct kunit *test)
{
	static const struct {
		int gap;
		u32 broken, doubtful;
	} cases[] = { { 1900, 1, 0 }, { 1901, 0, 1 }, { 2099, 0, 1 }, { 2100, 0, 0 } };
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(cases); i++) {
		struct host *host = host_start(test, CIG);

		host->tube.slack_ns = 100;
		host->times.gap = cases[i].gap;
		host_send(host, "20 41");
		KUNIT_EXPECT_EQ(test, host->tube.counts.broken[RULE_BYTE_GAP], cases[i].broken);
		KUNIT_EXPECT_EQ(test, host->tube.counts.doubtful[RULE_BYTE_GAP], cases[i].doubtful);
	}
}

static struct kunit_case rules_cases[] = {
	KUNIT_CASE_PARAM(a_time_breaks_at_its_limit, time_gen_params),
	KUNIT_CASE_PARAM(a_wrong_command_is_caught, command_gen_params),
	KUNIT_CASE(select_rising_inside_a_byte_is_caught),
	KUNIT_CASE(slack_turns_near_misses_into_doubts),
	{ }
};

static struct kunit_suite rules_suite = {
	.name = "vfd-sim-rules",
	.test_cases = rules_cases,
};

kunit_test_suite(rules_suite);
