// SPDX-License-Identifier: GPL-2.0
/*
 * The bytes of a file or a pipe as they come, and the number of their line. A line
 * ends with LF, CRLF or CR. UTF-16 after a byte-order mark becomes UTF-8.
 */

#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "vfdctl.h"

void input_open(struct input *input, const char *path)
{
	bool piped = !strcmp(path, "-");
	struct stat st;

	*input = (struct input){
		.fd = piped ? STDIN_FILENO : open(path, O_RDONLY),
		.name = piped ? "standard input" : path,
	};
	if (input->fd < 0 || fstat(input->fd, &st))
		err(BAD_INPUT, "cannot open %s", input->name);
	input->regular = S_ISREG(st.st_mode);
}

static void add_chars(struct input *input, const u32 *chars, unsigned int count)
{
	while (count--)
		input->len += utf32_to_utf8(*chars++, input->bytes + input->len, 4);
}

/* Only what starts as a byte-order mark of UTF-16 does is decoded here. */
static void take_chunk(struct input *input, const unsigned char *chunk, size_t len)
{
	u32 chars[VFD_DECODE_MAX];
	size_t i;

	input->decoding |= !input->started && chunk[0] >= 0xfe;
	for (i = 0; i < len; i++)
		if (input->decoding)
			add_chars(input, chars, vfd_decode(&input->decoder, chunk[i], chars));
		else
			input->bytes[input->len++] = chunk[i];

	/* A saved progress log has CRs too, but also an LF or a terminal's sequences. */
	input->cr_lines |= !input->started && input->regular;
	if (memchr(input->bytes, '\n', input->len) || memchr(input->bytes, '\033', input->len))
		input->cr_lines = false;
	input->started = true;
}

/* False if nothing came before the deadline. */
static bool fill(struct input *input, long long deadline)
{
	unsigned char chunk[INPUT_CHUNK];
	u32 chars[VFD_DECODE_MAX];
	ssize_t len;

	if (!input->regular) {
		long long start = now_ms();
		enum waited waited = wait_for(input->fd, deadline);

		input->idle_ms += now_ms() - start;
		if (waited != READY)
			return false;
	}

	len = read(input->fd, chunk, sizeof(chunk));
	if (len < 0 && errno != EAGAIN)
		err(BAD_INPUT, "cannot read %s", input->name);
	input->at = 0;
	input->len = 0;
	input->ended = !len;
	if (len > 0)
		take_chunk(input, chunk, len);
	else if (input->ended)
		add_chars(input, chars, vfd_decode_end(&input->decoder, chars));
	return true;
}

/* CRs end a line each, unless an LF follows them: a file may have been converted twice. */
static void count_lines(struct input *input, unsigned char byte)
{
	if (byte == '\r') {
		input->returns++;
		return;
	}
	if (byte == '\n') {
		input->line_ends++;
	} else {
		input->line_ends += input->returns;
		input->number = input->line_ends + 1;
	}
	input->returns = 0;
}

/* The next byte, INPUT_END, or INPUT_LATE if none has come by the deadline. */
int input_next(struct input *input, long long deadline)
{
	while (input->at == input->len) {
		if (input->ended)
			return INPUT_END;
		if (!fill(input, deadline))
			return INPUT_LATE;
	}
	if (input->cr_lines && input->bytes[input->at] == '\r')
		input->bytes[input->at] = '\n';
	count_lines(input, input->bytes[input->at]);
	return input->bytes[input->at++];
}
