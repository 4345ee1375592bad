// SPDX-License-Identifier: GPL-2.0
/* The glasses with rows: their addresses, their glyphs and their waits. */
#include "host.h"

static struct host *start_glass(struct kunit *test, const char *part, u32 width, u32 rows)
{
	struct host *host = host_attach(test, part,
					(struct tube_config){ .width = width, .rows = rows });

	host_send(host, rows == 1 ? "f8 30;f8 0c" : "f8 38;f8 0c");
	return host;
}

static void four_rows_fold_two_lines(struct kunit *test)
{
	struct host *host = start_glass(test, "cu-u", 20, 4);

	host_send(host, "f8 80;fa 41;f8 c0;fa 42;f8 94;fa 43;f8 d4;fa 44;f8 e7;fa 5a");
	EXPECT_REPORT(host, "rows", "4");
	EXPECT_REPORT(host, "text",
		      "|A                   |B                   |C                   |D                  Z|");
	EXPECT_REPORT(host, "broken", "");

	host = start_glass(test, "pt6314", 4, 4);
	host_send(host, "f8 84;fa 43;f8 c7;fa 44");
	EXPECT_REPORT(host, "text", "|    |    |C   |   D|");
}

static void one_line_has_eighty_addresses(struct kunit *test)
{
	struct host *host = start_glass(test, "pt6314", 80, 1);
	const char *text;

	host_send(host, "f8 a7;fa 41;fa 42;f8 cf;fa 43;fa 44");
	text = host_value(host, "text") + 1;
	KUNIT_EXPECT_EQ(test, strncmp(text + 39, "AB", 2), 0);
	KUNIT_EXPECT_STREQ(test, text + 79, "C|");
	KUNIT_EXPECT_EQ(test, text[0], 'D');
	EXPECT_REPORT(host, "broken", "");
	host_send(host, "f8 38");
	host_expect_only(host, RULE_FORBIDDEN);
}

static void one_line_mode_darkens_the_second_row(struct kunit *test)
{
	struct host *host = start_glass(test, "pt6314", 4, 2);

	host_send(host, "fa 41;f8 c0;fa 42;f8 30");
	EXPECT_REPORT(host, "text", "|A   |    |");
	EXPECT_REPORT(host, "scan", "wrong");
}

#define LETTER_F	"f8 48;fa ff;fa 10;fa 10;fa 1c;fa 10;fa 10;fa 10;fa 13;f8 80"

static void glyphs_come_as_rows(struct kunit *test)
{
	struct host *host = start_glass(test, "pt6314", 2, 2);

	host_send(host, LETTER_F ";fa 01;fa 09");
	KUNIT_EXPECT_NOT_NULL(test, strstr(host_print(host, tube_print_history),
					   "|{ff09098181}{ff09098181}|  |"));
	EXPECT_REPORT(host, "shown_rewrites", "0");
	host_send(host, "f8 48;fa 1f;fa 11");
	EXPECT_REPORT(host, "shown_rewrites", "1");
	EXPECT_REPORT(host, "broken", "");
}

static void an_underline_is_one_bit_of_the_eighth_row(struct kunit *test)
{
	struct host *host = host_start(test, "20t202da2ja");

	host_send(host, LETTER_F ";fa 01");
	KUNIT_EXPECT_NOT_NULL(test, strstr(host_print(host, tube_print_history), "|{ff09090101} "));
}

static void only_the_cu_u_needs_time_to_clear(struct kunit *test)
{
	struct host *host = host_start(test, "pt6314");
	int early;

	host_send(host, "f8 01;fa 41");
	EXPECT_REPORT(host, "broken", "");

	host = host_start(test, "cu-u");
	for (early = 0; early < 2; early++) {
		host_send(host, "f8 01");
		/* The strobe's hold, pause and setup make 1100 ns. */
		host->now += 2300000 - 1100 - early;
		host_send(host, "fa 41");
		EXPECT_REPORT(host, "broken", early ? "clear-wait=1" : "");
	}
}

static void a_power_cut_is_not_the_hosts_fault(struct kunit *test)
{
	struct host *host = host_start(test, "20t202da2ja");

	tube_power_cycle(&host->tube);
	host_send(host, "f8 80;fa 41");
	EXPECT_REPORT(host, "lit", "0");
	EXPECT_REPORT(host, "broken", "");
}

static void mode_0_is_a_fault(struct kunit *test)
{
	struct host *host = host_start(test, "20t202da2ja");

	host->mode_0 = true;
	host->times.gap = 2000;
	tube_clock(&host->tube, false, host->now);
	host->now += 1000;
	host_send(host, "fa 41");
	host_expect_only(host, RULE_CLOCK_IDLE);
}

/* Begin a strobe as a host does that raises the clock only once select is low. */
static void select_before_the_clock_rises(struct host *host)
{
	tube_clock(&host->tube, false, host->now += 1000);
	tube_data(&host->tube, true, host->now += 1000);
	tube_select(&host->tube, false, host->now += 1000);
	tube_clock(&host->tube, true, host->now += 1);
}

static void a_late_clock_turns_an_instruction_into_a_read(struct kunit *test)
{
	struct host *host = host_start(test, "20t202da2ja");

	select_before_the_clock_rises(host);
	host_send(host, "f8 0c");
	KUNIT_EXPECT_EQ(test, host->tube.counts.broken[RULE_FORBIDDEN], 1);
	KUNIT_EXPECT_EQ(test, host->tube.counts.broken[RULE_CLOCK_IDLE], 1);
}

static void an_empty_strobe_takes_up_a_late_clock(struct kunit *test)
{
	struct host *host = host_start(test, "cu-u");

	select_before_the_clock_rises(host);
	host_send(host, "00;fa 41;00;fa 42");
	EXPECT_REPORT(host, "text", "|AB              |                |");
	EXPECT_REPORT(host, "commands", "2");
	EXPECT_REPORT(host, "broken", "");
}

static void a_row_may_follow_one_start_byte(struct kunit *test)
{
	struct host *host = host_start(test, "pt6314");

	host_send(host, "fa 41 42 43");
	KUNIT_EXPECT_NOT_NULL(test, strstr(host_print(host, tube_print_history), "|ABC "));
	EXPECT_REPORT(host, "broken", "");
}

/* The pulse follows at once, and select rises with it. */
static void a_17th_pulse_is_ignored(struct kunit *test)
{
	struct host *host = host_start(test, "pt6314");

	tube_select(&host->tube, false, host->now);
	host->now += host->times.select_setup;
	host_bits(host, 0xfa, 8);
	host->now += host->times.gap;
	host_bits(host, 0x41, 8);
	host->now += host->times.tail;
	host_bits(host, 0xff, 1);
	tube_select(&host->tube, true, host->now);
	EXPECT_REPORT(host, "text", "|A               |                |");
	EXPECT_REPORT(host, "broken", "");
}

/* After any run of strobes, a look at the whole glass must find nothing new. */
static void looking_at_one_cell_misses_nothing(struct kunit *test)
{
	static const char *const usual[] = { "f8 0c", "f8 06", "f8 38", "f8 80", "f8 c2" };
	struct host *host = start_glass(test, "pt6314", 10, 4);
	struct tube *tube = &host->tube;
	char script[8];
	int i;

	for (i = 0; i < 1000; i++) {
		u8 kind = tube_noise(tube) % 8, byte = tube_noise(tube);
		u32 views, undefined;

		snprintf(script, sizeof(script), "%s %02x", kind ? "fa" : "f8", byte >> byte % 5);
		host_send(host, kind > 5 ? usual[byte % ARRAY_SIZE(usual)] : script);
		views = tube->counts.views;
		undefined = tube->counts.broken[RULE_UNDEFINED_RAM];
		tube_look(tube);
		KUNIT_ASSERT_EQ(test, tube->counts.views, views);
		KUNIT_ASSERT_EQ(test, tube->counts.broken[RULE_UNDEFINED_RAM], undefined);
	}
	KUNIT_EXPECT_GT(test, tube->counts.views, 100);
}

static struct kunit_case rows_cases[] = {
	KUNIT_CASE(four_rows_fold_two_lines),
	KUNIT_CASE(one_line_has_eighty_addresses),
	KUNIT_CASE(one_line_mode_darkens_the_second_row),
	KUNIT_CASE(glyphs_come_as_rows),
	KUNIT_CASE(an_underline_is_one_bit_of_the_eighth_row),
	KUNIT_CASE(only_the_cu_u_needs_time_to_clear),
	KUNIT_CASE(a_power_cut_is_not_the_hosts_fault),
	KUNIT_CASE(mode_0_is_a_fault),
	KUNIT_CASE(a_late_clock_turns_an_instruction_into_a_read),
	KUNIT_CASE(an_empty_strobe_takes_up_a_late_clock),
	KUNIT_CASE(a_row_may_follow_one_start_byte),
	KUNIT_CASE(a_17th_pulse_is_ignored),
	KUNIT_CASE(looking_at_one_cell_misses_nothing),
	{ }
};

static struct kunit_suite rows_suite = {
	.name = "vfd-sim-rows",
	.test_cases = rows_cases,
};

kunit_test_suite(rows_suite);
