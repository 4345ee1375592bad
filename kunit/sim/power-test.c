// SPDX-License-Identifier: GPL-2.0
/* Supplies and reset. */
#include "host.h"

static void a_wired_reset_must_be_pulsed(struct kunit *test)
{
	struct host *host = host_attach(test, "us16my02aa", (struct tube_config){});

	host_start_up(host);
	EXPECT_REPORT(host, "broken", "start-up=1");

	host = host_attach(test, "us16my02aa", (struct tube_config){ .no_reset = true });
	host_start_up(host);
	host_reset(host);
	EXPECT_REPORT(host, "lit", "1");
	EXPECT_REPORT(host, "broken", "");
}

static void clocking_in_reset_is_caught(struct kunit *test)
{
	struct host *host = host_start(test, "16-bd-08gink");

	tube_reset(&host->tube, false, host->now);
	host_send(host, "57");
	host_expect_only(host, RULE_RESET_WAIT);
	EXPECT_REPORT(host, "bytes", "0");
}

static void without_a_select_a_whole_reset_must_follow_the_clock(struct kunit *test)
{
	struct host *host = host_start(test, "us16my02aa");
	int early;

	for (early = 0; early < 2; early++) {
		tube_reset(&host->tube, false, host->now += 1000000);
		tube_clock(&host->tube, true, host->now += 1000000);
		tube_clock(&host->tube, false, host->now += 1000);
		tube_reset(&host->tube, true, host->now += 100000 - early);
		EXPECT_REPORT(host, "broken", early ? "reset-pulse=1" : "");
	}
}

static void logic_power_is_first_on_and_last_off(struct kunit *test)
{
	struct tube_config wiring = { .switched = 7 };
	struct host *host = host_attach(test, "16-bt-131ink", wiring);
	struct tube *tube = &host->tube;

	host_send(host, "ea");
	host_expect_only(host, RULE_UNPOWERED);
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

static void vh_outlasts_its_switch(struct kunit *test)
{
	struct tube_config wiring = { .switched = 7, .vh_drain_us = 300000 };
	struct host *host = host_attach(test, "8-md-06inkm", wiring);
	struct tube *tube = &host->tube;
	int early;

	for (early = 0; early < 2; early++) {
		tube_supply(tube, TUBE_VDD, true, host->now);
		tube_supply(tube, TUBE_VH, true, host->now);
		tube_supply(tube, TUBE_VH, false, host->now);
		EXPECT_REPORT(host, "draining", "1");
		host->now += 300 * NSEC_PER_MSEC - early;
		tube_supply(tube, TUBE_VDD, false, host->now);
		EXPECT_REPORT(host, "draining", early ? "1" : "0");
		EXPECT_REPORT(host, "broken", early ? "supply-order=1" : "");
	}
}

static struct host *reset_through_an_rc(struct kunit *test, int pulse, int wait)
{
	struct tube_config wiring = { .reset_fall_us = 1000, .reset_rise_us = 3500 };
	struct host *host = host_attach(test, "16-bd-08gink", wiring);

	host->times.pulse = pulse;
	host->times.wait = wait;
	host_reset(host);
	host_start_up(host);
	return host;
}

static void an_rc_delays_the_reset_pin(struct kunit *test)
{
	struct host *host = reset_through_an_rc(test, 1000000, 3500300);

	EXPECT_REPORT(host, "lit", "1");
	EXPECT_REPORT(host, "broken", "");

	host = reset_through_an_rc(test, 999999, 3500300);
	EXPECT_REPORT(host, "resets", "0");
	EXPECT_REPORT(host, "broken", "reset-pulse=1 start-up=1");

	host = reset_through_an_rc(test, 1000000, 1000);
	host_expect_only(host, RULE_RESET_WAIT);
	tube_advance(&host->tube, host->now + NSEC_PER_SEC);
	EXPECT_REPORT(host, "reset", "0");
	EXPECT_REPORT(host, "lit", "0");
}

static void an_rc_holds_reset_after_power_on(struct kunit *test)
{
	struct tube_config wiring = { .switched = 1, .reset_rise_us = 3500, .no_reset = true };
	struct host *host = host_attach(test, "16-bd-08gink", wiring);

	tube_supply(&host->tube, TUBE_VDD, true, host->now);
	tube_advance(&host->tube, host->now + 3499999);
	EXPECT_REPORT(host, "reset", "1");
	tube_advance(&host->tube, host->now + 3500000);
	EXPECT_REPORT(host, "reset", "0");
}

static void a_module_needs_time_after_power_on(struct kunit *test)
{
	static const struct {
		const char *part;
		int ns;
	} waits[] = { { "20t202da2ja", 100000 }, { "pt6314", 100000000 }, { "cu-u", 260000000 } };
	unsigned int i, early;

	for (i = 0; i < 2 * ARRAY_SIZE(waits); i++) {
		struct host *host = host_attach(test, waits[i / 2].part,
						(struct tube_config){ .switched = 1 });

		early = i % 2;
		tube_supply(&host->tube, TUBE_VDD, true, host->now);
		host->now += waits[i / 2].ns - host->times.select_setup - early;
		host_start_up(host);
		EXPECT_REPORT(host, "broken", early ? "power-wait=1" : "");
	}
}

static void a_module_needs_time_without_power(struct kunit *test)
{
	struct host *host = host_attach(test, "20t202da2ja", (struct tube_config){ .switched = 1 });
	int early;

	tube_supply(&host->tube, TUBE_VDD, true, host->now);
	for (early = 0; early < 2; early++) {
		tube_supply(&host->tube, TUBE_VDD, false, host->now += 1000);
		tube_supply(&host->tube, TUBE_VDD, true, host->now += 100000000 - early);
		EXPECT_REPORT(host, "broken", early ? "power-off=1" : "");
	}
}

static struct kunit_case power_cases[] = {
	KUNIT_CASE(a_wired_reset_must_be_pulsed),
	KUNIT_CASE(clocking_in_reset_is_caught),
	KUNIT_CASE(without_a_select_a_whole_reset_must_follow_the_clock),
	KUNIT_CASE(logic_power_is_first_on_and_last_off),
	KUNIT_CASE(vh_outlasts_its_switch),
	KUNIT_CASE(an_rc_delays_the_reset_pin),
	KUNIT_CASE(an_rc_holds_reset_after_power_on),
	KUNIT_CASE(a_module_needs_time_after_power_on),
	KUNIT_CASE(a_module_needs_time_without_power),
	{ }
};

static struct kunit_suite power_suite = {
	.name = "vfd-sim-power",
	.test_cases = power_cases,
};

kunit_test_suite(power_suite);
