// SPDX-License-Identifier: GPL-2.0
/* Each rule is caught, and each time to the nanosecond. */
#include "host.h"

#define PT	"16-bd-08gink"
#define CIG	"16-bt-131ink"
#define CIG13	"13-st-84gink"
#define SEG	"us16my02aa"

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

static void expect_only(struct kunit *test, struct host *host, enum tube_rule broken)
{
	int rule;

	for (rule = 0; rule < TUBE_RULES; rule++)
		KUNIT_EXPECT_EQ_MSG(test, host->tube.counts.broken[rule] > 0, rule == broken,
				    "%s", tube_rule_names[rule]);
}

static void a_time_breaks_at_its_limit(struct kunit *test)
{
	const struct time_case *c = test->param_value;
	struct host *host = start_up_with_time(test, c, c->good);

	EXPECT_REPORT(host, "broken", "");
	host = start_up_with_time(test, c, c->bad);
	expect_only(test, host, c->rule);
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
	expect_only(test, host, c->rule);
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

static void a_wired_reset_must_be_pulsed(struct kunit *test)
{
	struct host *host = host_attach(test, SEG, (struct tube_config){});

	host_start_up(host);
	EXPECT_REPORT(host, "broken", "start-up=1");

	host = host_attach(test, SEG, (struct tube_config){ .no_reset = true });
	host_start_up(host);
	host_reset(host);
	EXPECT_REPORT(host, "lit", "1");
	EXPECT_REPORT(host, "broken", "");
}

static void clocking_in_reset_is_caught(struct kunit *test)
{
	struct host *host = host_start(test, PT);

	tube_reset(&host->tube, false, host->now);
	host_send(host, "57");
	expect_only(test, host, RULE_RESET_WAIT);
	EXPECT_REPORT(host, "bytes", "0");
}

static void logic_power_is_first_on_and_last_off(struct kunit *test)
{
	struct host *host = host_attach(test, CIG, (struct tube_config){ .switched = 7 });
	struct tube *tube = &host->tube;

	host_send(host, "ea");
	expect_only(test, host, RULE_UNPOWERED);
	tube_clear(tube);

	tube_supply(tube, TUBE_VDD, true, host->now);
	host_reset(host);
	host_start_up(host);
	tube_supply(tube, TUBE_FILAMENT, true, host->now);
	EXPECT_REPORT(host, "lit", "0");
	tube_supply(tube, TUBE_VH, true, host->now);
	KUNIT_EXPECT_STREQ(test, host_print(host, tube_print_summary),
			   "lit=1 supplies=vdd,filament,vh violations=0 text=|                |");

	tube_supply(tube, TUBE_FILAMENT, false, host->now);
	tube_supply(tube, TUBE_VDD, false, host->now);
	EXPECT_REPORT(host, "broken", "supply-order=1");
	tube_supply(tube, TUBE_VH, false, host->now);
	tube_supply(tube, TUBE_VH, true, host->now);
	EXPECT_REPORT(host, "broken", "supply-order=2");
}

static struct kunit_case rules_cases[] = {
	KUNIT_CASE_PARAM(a_time_breaks_at_its_limit, time_gen_params),
	KUNIT_CASE_PARAM(a_wrong_command_is_caught, command_gen_params),
	KUNIT_CASE(select_rising_inside_a_byte_is_caught),
	KUNIT_CASE(a_wired_reset_must_be_pulsed),
	KUNIT_CASE(clocking_in_reset_is_caught),
	KUNIT_CASE(logic_power_is_first_on_and_last_off),
	{ }
};

static struct kunit_suite rules_suite = {
	.name = "vfd-sim-rules",
	.test_cases = rules_cases,
};

kunit_test_suite(rules_suite);
