// SPDX-License-Identifier: GPL-2.0
/* Read lines of numbers, with blanks, commas or semicolons between them. */

#include <err.h>
#include <stdlib.h>
#include <string.h>

#include "vfdctl.h"

#define BYTE_ORDER_MARK	"\xef\xbb\xbf"
#define NO_NUMBER	"give numbers with blanks, commas or semicolons between them"
#define CHECK_BYTES	4096	/* between two looks at the clock */

/* Programs print small numbers as "1e-05". */
static bool parse(const char *word, size_t len, float *value)
{
	char *end;

	if (strspn(word, "0123456789+-.eE") != len)
		return false;
	*value = strtof(word, &end);
	return !*end;
}

/* At once, since a line that is not text may never end. */
static void skip_line(struct number_reader *reader, const char *why)
{
	if (!reader->bad)
		warnx("%s:%lu: skipped; %s", reader->input.name, reader->input.number, why);
	reader->bad = true;
	reader->skipped = true;
}

static void end_word(struct number_reader *reader)
{
	struct numbers *line = &reader->line;
	size_t len = reader->len;

	reader->word[len] = '\0';
	reader->len = 0;
	if (!len || reader->bad)
		return;
	if (line->count == COUNT(line->values))
		skip_line(reader, "it has too many numbers");
	else if (!parse(reader->word, len, &line->values[line->count++]))
		skip_line(reader, NO_NUMBER);
}

static void add_to_word(struct number_reader *reader, char byte)
{
	if (reader->len == sizeof(reader->word) - 1)
		skip_line(reader, NO_NUMBER);
	else
		reader->word[reader->len++] = byte;
	if (reader->len == 3 && !memcmp(reader->word, BYTE_ORDER_MARK, 3))
		reader->len = 0;
}

/* True if the line was good, and had numbers. */
static bool end_line(struct number_reader *reader)
{
	struct numbers *line = &reader->line;
	bool good;

	end_word(reader);
	good = line->count && !reader->bad;
	if (good) {
		memcpy(reader->newest.values, line->values, line->count * sizeof(*line->values));
		reader->newest.count = line->count;
	}
	line->count = 0;
	reader->bad = false;
	return good;
}

/* Wait until @deadline for a good line, and make it the newest. A bad one is reported. */
enum arrival numbers_read(struct number_reader *reader, long long deadline)
{
	unsigned int bytes;

	/* Input that never pauses, and has no good line, must not outlast the deadline. */
	for (bytes = 1; bytes % CHECK_BYTES || now_ms() < deadline; bytes++) {
		int next = input_next(&reader->input, deadline);

		if (next == INPUT_LATE)
			return LATE;
		if (next == INPUT_END)
			return end_line(reader) ? ARRIVED : FINISHED;

		if (next == ' ' || next == '\t' || next == ',' || next == ';')
			end_word(reader);
		else if (next != '\n' && next != '\r')
			add_to_word(reader, next);
		else if (end_line(reader))
			return ARRIVED;
	}
	return LATE;
}
