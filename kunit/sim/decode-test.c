// SPDX-License-Identifier: GPL-2.0
/* Edges that keep every rule give the glass that the datasheets describe. */
#include "host.h"

static const struct glass_case {
	const char *part, *script, *key, *value;
} glass_cases[] = {
	{ "16-bd-08gink", "12 48 69", "text", "|  Hi            |" },
	{ "16-bd-08gink", "1f 41 42", "text", "|B              A|" },
	{ "16-bd-08gink", "50", "brightness", "1" },
	{ "16-bd-08gink", "71", "lit", "0" },
	{ "16-bd-08gink", "73", "all_on", "1" },
	{ "16-bd-08gink", "80", "scan", "ok" },
	{ "16l102da4", "30 01 03 02", "points", ".,'-------------" },
	{ "pt6302", "42;30 01;3f 02", "icons", "p2 ad1_1 ad2_16" },
	{ "16-bt-131ink", "2f 5a", "text", "|               Z|" },
	{ "16-bt-131ink", "60 01;6d 01 00 01", "icons", "usb rec power" },
	{ "16-bt-131ink", "e4 ff", "brightness", "240" },
	{ "16-bt-131ink", "e4 00", "lit", "0" },
	{ "16-bt-131ink", "ea", "lit", "0" },
	{ "16-bt-131ink", "ed", "lit", "0" },
	{ "16-bt-131ink", "ed;ec", "lit", "1" },
	{ "16-bt-131ink", "c1 01 04 05", "gray_cells", "0101000000000000" },
	{ "16-bt-131ink", "c1 01 04 05", "gray_icons", "hd euro" },
	{ "13-st-84gink", "21 41;2c 5a", "text", "|A          Z|" },
	{ "13-st-84gink", "61 02;6c 02;71 01", "icons", "time repeat colon2" },
	{ "13-st-84gink", "43 25 08 00 00 02;20 03", "icons", "power disc1 disc5 disc8 480p" },
	{ "13-st-84gink", "a1 10 20", "gray_levels", "240 16 32" },
	{ "13-st-84gink", "c1 08;d0 04", "gray_icons", "time colon1" },
	{ "8-md-06inkm", "27 38", "cells", "20 20 20 20 20 20 20 38" },
	{ "us16my02aa", "af 01 2e 31 2c 1a", "text", "|A.1,Z             |" },
	{ "us16my02aa", "a0 02 ae 03", "text", "| B             C|" },
	{ "us16my02aa", "af 01 2c af 02", "points", "----------------" },
	{ "us16my02aa", "f8", "brightness", "24" },
	{ "us16my02aa", "e0", "lit", "0" },
};

static void describe_glass_case(const struct glass_case *c, char *name)
{
	snprintf(name, KUNIT_PARAM_DESC_SIZE, "%s %s: %s", c->part, c->key, c->script);
}

KUNIT_ARRAY_PARAM(glass, glass_cases, describe_glass_case);

static void commands_reach_the_glass(struct kunit *test)
{
	const struct glass_case *c = test->param_value;
	struct host *host = host_start(test, c->part);

	host_send(host, c->script);
	EXPECT_REPORT(host, c->key, c->value);
	EXPECT_REPORT(host, "broken", "");
}

static void cgram_addresses_run_on(struct kunit *test)
{
	struct host *host = host_start(test, "16l102da4");

	host_send(host, "21 48 7e 49 49 42 ff 00 00 00 01;10 02 01");
	KUNIT_EXPECT_NOT_NULL(test, strstr(host_print(host, tube_print_history),
					   "|{7f00000001}{487e494942} "));
	EXPECT_REPORT(host, "broken", "");
}

static void mode_0_decodes_alike(struct kunit *test)
{
	struct host *host = host_start(test, "16-bt-131ink");

	host->mode_0 = true;
	tube_clock(&host->tube, false, host->now);
	host_send(host, "20 48 69");
	EXPECT_REPORT(host, "text", "|Hi              |");
	EXPECT_REPORT(host, "broken", "");
}

static void short_glass_runs_right_to_left(struct kunit *test)
{
	struct host *host = host_attach(test, "princeton,PT6302",
					(struct tube_config){ .cells = 9, .right_to_left = true });

	host_reset(host);
	host_send(host, "40;61;57;10 31 32 33 34 35 36 37 38 39;30 01 00 00 00 00 00 00 00 00;70");
	EXPECT_REPORT(host, "text", "|987654321|");
	EXPECT_REPORT(host, "icons", "ad1_9");
	EXPECT_REPORT(host, "broken", "");
}

static void a_deselected_tube_ignores_the_clock(struct kunit *test)
{
	struct host *host = host_start(test, "16l102da4");

	host->times.lead = 10;
	host_bits(host, 0x71, 8);
	tube_stray_edge(&host->tube);
	EXPECT_REPORT(host, "bytes", "0");
	EXPECT_REPORT(host, "stray_bits", "0");
	EXPECT_REPORT(host, "broken", "");
}

static void counters_follow_the_wire(struct kunit *test)
{
	struct host *host = host_start(test, "16-bd-08gink");

	host_send(host, "10 41");
	/* Select setup, two bytes of 7.5 periods, the gap and the select hold */
	EXPECT_REPORT(host, "span_ns", "39300");
	host_send(host, "10 41");
	host->now += NSEC_PER_MSEC;
	host_send(host, "71");
	host_reset(host);
	EXPECT_REPORT(host, "bytes", "5");
	EXPECT_REPORT(host, "commands", "3");
	EXPECT_REPORT(host, "updates", "2");
	EXPECT_REPORT(host, "resets", "1");
	EXPECT_REPORT(host, "changes", "2");
	KUNIT_EXPECT_STREQ(test, host_print(host, tube_print_log),
			   "cmd 10 41\ncmd 10 41\ncmd 71\nreset on\nreset off\n");
	KUNIT_EXPECT_STREQ(test, host_print(host, tube_print_history),
			   "lit 8 |                |\nlit 8 |A               |\ndark\n");
}

static void a_long_history_keeps_the_latest(struct kunit *test)
{
	struct host *host = host_start(test, "16-bt-131ink");
	const char *history;
	int i;

	host_send(host, "20 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00");
	for (i = 0; i < 50; i++)
		host_send(host, "e4 01;e4 02");
	host_send(host, "ea");
	history = host_print(host, tube_print_history);
	KUNIT_EXPECT_GT(test, strlen(history), 3800);
	KUNIT_EXPECT_STREQ(test, history + strlen(history) - 7, "|\ndark\n");
}

static void a_point_restored_at_once_is_no_change(struct kunit *test)
{
	struct host *host = host_start(test, "us16my02aa");

	host_send(host, "af 01 2e");
	tube_clear(&host->tube);
	host_send(host, "af 01 2e 20");
	EXPECT_REPORT(host, "changes", "0");
	host_send(host, "af 01 a0 2e");
	EXPECT_REPORT(host, "changes", "2");
}

static void a_rewrite_of_a_shown_slot_counts(struct kunit *test)
{
	struct host *host = host_start(test, "16-bt-131ink");

	host_send(host, "42 01 02 03 04 05;20 02;42 01 02 03 04 05;43 01 02 03 04 05;20 03");
	EXPECT_REPORT(host, "shown_rewrites", "0");
	EXPECT_REPORT(host, "changes", "1");
	host_send(host, "43 01 02 03 04 7f");
	EXPECT_REPORT(host, "shown_rewrites", "1");
}

static void a_stray_edge_misaligns_until_reset(struct kunit *test)
{
	struct host *host = host_start(test, "us16my02aa");

	tube_stray_edge(&host->tube);
	host_send(host, "af 01");
	EXPECT_REPORT(host, "stray_bits", "1");
	KUNIT_EXPECT_STRNEQ(test, host_value(host, "text"), "|A               |");
	host_reset(host);
	host_start_up(host);
	host_send(host, "af 01");
	EXPECT_REPORT(host, "text", "|A               |");
}

static void faults_spoil_the_state(struct kunit *test)
{
	struct host *host = host_start(test, "13-st-84gink");

	tube_scramble(&host->tube, 1);
	EXPECT_REPORT(host, "scan", "wrong");
	KUNIT_EXPECT_STRNEQ(test, host_value(host, "text"), "|            |");
	tube_power_cycle(&host->tube);
	EXPECT_REPORT(host, "lit", "0");
	host_start_up(host);
	EXPECT_REPORT(host, "scan", "ok");
	EXPECT_REPORT(host, "broken", "");
}

static struct kunit_case decode_cases[] = {
	KUNIT_CASE_PARAM(commands_reach_the_glass, glass_gen_params),
	KUNIT_CASE(cgram_addresses_run_on),
	KUNIT_CASE(mode_0_decodes_alike),
	KUNIT_CASE(short_glass_runs_right_to_left),
	KUNIT_CASE(a_deselected_tube_ignores_the_clock),
	KUNIT_CASE(counters_follow_the_wire),
	KUNIT_CASE(a_long_history_keeps_the_latest),
	KUNIT_CASE(a_point_restored_at_once_is_no_change),
	KUNIT_CASE(a_rewrite_of_a_shown_slot_counts),
	KUNIT_CASE(a_stray_edge_misaligns_until_reset),
	KUNIT_CASE(faults_spoil_the_state),
	{ }
};

static struct kunit_suite decode_suite = {
	.name = "vfd-sim-decode",
	.test_cases = decode_cases,
};

kunit_test_suite(decode_suite);
