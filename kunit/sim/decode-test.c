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
	{ "8-md-06inkm", "37 41 42", "text", "|B       |" },
	{ "8-md-06inkm", "60 0f", "icons", "" },
	{ "8-md-06inkm", "ea 55", "lit", "0" },
	{ "8-md-06inkm", "ed 00;ec ff;e8 07", "lit", "1" },
	{ "16-sd-13gink", "20 41 42", "text", "|              BA|" },
	{ "16-sd-13gink", "60 01;6e 01 01", "icons", "underline1 underline2 underline16" },
	{ "16-sd-13gink", "ed", "rom", "futaba-07" },
	{ "cig", "20 41 42", "text", "|AB              |" },
	{ "hcs-12ss59t", "10 10 2f 4f 31 20 11 50", "text", "|     ?AP!?_@|" },
	{ "hcs-12ss59t", "2e 12 34 ff 80;1b 0f", "cells", "0f 30 30 30 30 30 30 30 30 30 30 30" },
	{ "hcs-12ss59t", "2e 12 34 ff 80", "cgram",
	  "0000 0000 0000 0000 0000 0000 0000 0000 0000 0000 0000 0000 0000 0000 1234 ff80" },
	{ "hcs-12ss59t", "59", "brightness", "9" },
	{ "hcs-12ss59t", "50", "lit", "0" },
	{ "hcs-12ss59t", "72", "all_on", "1" },
	{ "16lf01", "af 01 2e 31", "text", "|A.1              |" },
	{ "20t202da2ja", "f8 93;fa 41;fa 42;f8 c0;fa 43", "text",
	  "|                   A|C                   |" },
	{ "pt6314", "f8 a7;fa 41;fa 42", "text", "|                |B               |" },
	{ "pt6314", "f8 e7;fa 41;fa 42", "text", "|B               |                |" },
	{ "pt6314", "f8 04;f8 81;fa 41;fa 42", "text", "|BA              |                |" },
	{ "pt6314", "f8 07;f8 82;fa 41", "text", "| A              |                |" },
	{ "pt6314", "fa 41;f8 1c", "text", "| A              |                |" },
	{ "pt6314", "fa 41;f8 1c;f8 02;f8 14;fa 42", "text",
	  "|AB              |                |" },
	{ "pt6314", "f8 c1;fa 41;f8 04;f8 01;fa 42;fa 43", "text",
	  "|BC              |                |" },
	{ "pt6314", "f8 c1;f8 0e", "points", "-----------------_--------------" },
	{ "pt6314", "f8 3b", "brightness", "1" },
	{ "pt6314", "f8 08", "lit", "0" },
	{ "pt6314", "f8 39;fa 41", "text", "|A               |                |" },
	{ "cu-u", "f8 33;fa 41", "text", "|                |                |" },
	{ "cu-u", "f8 38;fa 02", "brightness", "2" },
	{ "cu-u", "f8 3b;f8 80;fa 43", "brightness", "4" },
	{ "cu-u", "f8 38;fa 02;fa 41", "text", "|A               |                |" },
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

static void mode_0_may_begin_after_select_falls(struct kunit *test)
{
	struct host *host = host_start(test, "16-bt-131ink");
	int early;

	host->mode_0 = true;
	for (early = 0; early < 2; early++) {
		tube_clock(&host->tube, true, host->now);
		tube_select(&host->tube, false, host->now += 5000);
		tube_clock(&host->tube, false, host->now += 5000);
		/* The clock stays high for 1000 ns, and then rests low for the gap. */
		host->times.gap = 3000 - early;
		host_send(host, "20 48");
		EXPECT_REPORT(host, "text", "|H               |");
		EXPECT_REPORT(host, "broken", early ? "byte-gap=1" : "");
	}
}

static void short_glass_runs_right_to_left(struct kunit *test)
{
	struct host *host = host_attach(test, "princeton,PT6302",
					(struct tube_config){ .width = 9, .reversed = true });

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

static void every_model_starts_and_recovers(struct kunit *test)
{
	const struct tube_model *model;
	unsigned int i, seed;

	for (i = 0; (model = tube_model_at(i)); i++) {
		struct host *host = host_start(test, model->compatible);
		const char *cells = host_value(host, "cells");

		for (seed = 0; seed < 4; seed++) {
			tube_scramble(&host->tube, seed);
			KUNIT_EXPECT_STRNEQ(test, host_value(host, "cells"), cells);
		}
		tube_power_cycle(&host->tube);
		host_start_up(host);
		EXPECT_REPORT(host, "cells", cells);
		EXPECT_REPORT(host, "broken", "");
	}
}

static void the_16lf01_lets_its_clock_rest_high(struct kunit *test)
{
	struct host *host = host_attach(test, "16lf01", (struct tube_config){ .tolerant = true });

	host_reset(host);
	host_start_up(host);

	host->times.lead = 50000;
	host->times.gap = 1000;
	host_send(host, "af 01");
	EXPECT_REPORT(host, "text", "|A               |");
	EXPECT_REPORT(host, "broken", "");
}

static void a_wrong_size_or_font_is_refused(struct kunit *test)
{
	static const struct {
		const char *part;
		u32 width, rows;
		const char *font, *why;
	} cases[] = {
		{ "cig", 17, 1, NULL, "a cig cannot have 17 cells in a row; it has 1 to 16" },
		{ "cig", 0, 1, NULL, "a cig cannot have 0 cells in a row; it has 1 to 16" },
		{ "cig", 8, 2, NULL, "a cig cannot have 2 rows; it has 1" },
		{ "cig", 8, 1, "03", "a cig has no font \"03\"; choose one of: ascii 02 07" },
		{ "16lf01", 9, 1, NULL, "a 16lf01 cannot have 9 cells in a row; it has 16" },
		{ "16lf01", 16, 1, "02", "a 16lf01 has no font \"02\"; its ROM is fixed" },
		{ "cu-u", 20, 3, NULL, "a cu-u cannot have 3 rows; it has 1, 2 or 4" },
		{ "cu-u", 21, 4, NULL, "a cu-u cannot have 21 cells in a row; it has 1 to 20" },
	};
	struct tube_config config;
	unsigned int i;
	char why[96];

	for (i = 0; i < ARRAY_SIZE(cases); i++) {
		config = tube_default_config(tube_find_model(cases[i].part));
		config.width = cases[i].width;
		config.rows = cases[i].rows;
		KUNIT_EXPECT_FALSE(test,
				   tube_check_config(&config, cases[i].font, why, sizeof(why)));
		KUNIT_EXPECT_STREQ(test, &why[0], cases[i].why);
	}
	config.width = 20;
	KUNIT_EXPECT_TRUE(test, tube_check_config(&config, "international", why, sizeof(why)));
	KUNIT_EXPECT_STREQ(test, config.rom, "noritake");
}

static struct kunit_case decode_cases[] = {
	KUNIT_CASE_PARAM(commands_reach_the_glass, glass_gen_params),
	KUNIT_CASE(cgram_addresses_run_on),
	KUNIT_CASE(mode_0_decodes_alike),
	KUNIT_CASE(mode_0_may_begin_after_select_falls),
	KUNIT_CASE(short_glass_runs_right_to_left),
	KUNIT_CASE(a_deselected_tube_ignores_the_clock),
	KUNIT_CASE(counters_follow_the_wire),
	KUNIT_CASE(a_long_history_keeps_the_latest),
	KUNIT_CASE(a_point_restored_at_once_is_no_change),
	KUNIT_CASE(a_rewrite_of_a_shown_slot_counts),
	KUNIT_CASE(a_stray_edge_misaligns_until_reset),
	KUNIT_CASE(faults_spoil_the_state),
	KUNIT_CASE(every_model_starts_and_recovers),
	KUNIT_CASE(the_16lf01_lets_its_clock_rest_high),
	KUNIT_CASE(a_wrong_size_or_font_is_refused),
	{ }
};

static struct kunit_suite decode_suite = {
	.name = "vfd-sim-decode",
	.test_cases = decode_cases,
};

kunit_test_suite(decode_suite);
