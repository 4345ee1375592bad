// SPDX-License-Identifier: GPL-2.0
/* What a capture proves, and what it cannot tell. */
#include "capture.h"

/* A sample period up to this fraction of a limit is allowed for without a word. */
#define FINE_ENOUGH	10

static const char *const meanings[TUBE_RULES] = {
	[RULE_RESET_PULSE]	= "the pulse was too short to reach the tube",
	[RULE_RESET_WAIT]	= "the clock ran while reset was low",
	[RULE_FRAMING]		= "select rose inside a byte or a command, or stayed low after one",
	[RULE_CLOCK_IDLE]	= "the clock was low at an edge of the strobe: use SPI mode 3",
	[RULE_UNDOCUMENTED]	= "this model has no such command, address or code",
	[RULE_FORBIDDEN]	= "this model must not be given that command or value",
	[RULE_START_UP]		= "the start-up was incomplete or out of order",
	[RULE_UNDEFINED_RAM]	= "the glass showed RAM that was not written since reset",
};

static void print_length(FILE *out, s64 ns)
{
	if (ns < 10 * NSEC_PER_USEC)
		fprintf(out, "%lld ns", ns);
	else if (ns < 10 * NSEC_PER_MSEC)
		fprintf(out, "%.7g us", (double)ns / NSEC_PER_USEC);
	else
		fprintf(out, "%.9g ms", (double)ns / NSEC_PER_MSEC);
}

static void print_breach(const struct tube *tube, enum tube_rule rule, FILE *out)
{
	const struct tube_breach *first = &tube->counts.first[rule];

	fprintf(out, "%s at %lld.%09lld s: ", tube_rule_names[rule], first->at / NSEC_PER_SEC,
		first->at % NSEC_PER_SEC);
	if (first->ns == TUBE_NEVER) {
		fputs(meanings[rule] ?: "broken", out);
	} else {
		print_length(out, first->ns);
		fprintf(out, ", and the %s is ", rule == RULE_CLOCK_HIGH_MAX ? "most" : "least");
		print_length(out, tube->limit_ns[rule]);
	}
	if (tube->counts.broken[rule] > 1)
		fprintf(out, " (the first of %u)", tube->counts.broken[rule]);
	fputc('\n', out);
}

/* In the order in which they first broke, since one fault often causes the next. */
static bool print_breaches(const struct tube *tube, FILE *out)
{
	const struct tube_counts *counts = &tube->counts;

	for (u32 told = 0;;) {
		int next = -1;

		for (int rule = 0; rule < TUBE_RULES; rule++)
			if (counts->broken[rule] && !(told & BIT(rule)) &&
			    (next < 0 || counts->first[rule].at < counts->first[next].at))
				next = rule;
		if (next < 0)
			return told;
		print_breach(tube, next, out);
		told |= BIT(next);
	}
}

static void print_doubts(const struct capture *capture, FILE *out)
{
	const struct tube *tube = &capture->tube;
	bool any = false;

	for (int rule = 0; rule < TUBE_TIMES; rule++) {
		if (!tube->counts.doubtful[rule] || tube->counts.broken[rule] ||
		    capture->period_ns <= tube->limit_ns[rule] / FINE_ENOUGH)
			continue;
		if (!any) {
			fputs("note: a sample period of ", out);
			print_length(out, capture->period_ns);
			fputs(" is too coarse to judge", out);
		}
		fprintf(out, "%s %s", any ? "," : "", tube_rule_names[rule]);
		any = true;
	}
	if (any)
		fputc('\n', out);
	if (tube->counts.doubtful[RULE_CLOCK_HIGH] + tube->counts.doubtful[RULE_CLOCK_LOW] &&
	    capture->period_ns > tube->limit_ns[RULE_CLOCK_HIGH])
		fputs("note: whole clock pulses may be missing; capture at a higher rate\n", out);
}

static void print_unknowns(const struct capture *capture, FILE *out)
{
	const struct tube *tube = &capture->tube;
	unsigned int unknown = 0;

	if (capture->began_in_command)
		fputs("note: the capture begins inside a command, whose rest was left out\n", out);
	for (unsigned int cell = 0; tube->chip.joined && cell < tube->cells; cell++)
		unknown += tube_cell_undefined(tube, cell);
	if (unknown)
		fprintf(out, "note: %u of %u cells date from before the capture, and are blank\n",
			unknown, tube->cells);
}

bool capture_is_empty(const struct capture *capture)
{
	for (int rule = 0; rule < TUBE_RULES; rule++)
		if (capture->tube.counts.broken[rule])
			return false;
	return !capture->tube.counts.bytes;
}

bool print_verdict(const struct capture *capture, FILE *out)
{
	bool broken = print_breaches(&capture->tube, out);

	print_doubts(capture, out);
	print_unknowns(capture, out);
	return !broken;
}
