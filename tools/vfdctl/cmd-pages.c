// SPDX-License-Identifier: GPL-2.0
/* The pages command. */

#include <err.h>
#include <stdlib.h>
#include <string.h>

#include "vfdctl.h"

#define PAGE_MS		5000
#define COMMAND_S	5

struct page {
	const char *command;
	pid_t keeper;		/* of a run that has not ended yet, or 0 */
	char trouble[64];	/* with the last run */
};

struct pages {
	struct area area;
	struct style style;
	long page_ms;
	struct stream stream;
	struct message message;
};

/* Only a change is reported, since the same command runs for ever. */
static void report(struct page *page, const char *trouble)
{
	if (*trouble && strcmp(trouble, page->trouble))
		warnx("'%s' %s", page->command, trouble);
	snprintf(page->trouble, sizeof(page->trouble), "%s", trouble);
}

static bool stop(struct page *page, int *status)
{
	if (page->keeper > 0 && !child_stop(page->keeper, status))
		return false;
	page->keeper = 0;
	return true;
}

/* Make the message of what the command prints, whatever becomes of it. */
static void run(struct pages *pages, struct page *page)
{
	char trouble[sizeof(page->trouble)] = "";
	int status = 0;
	bool whole;

	message_clear(&pages->message);
	if (!stop(page, &status))
		return report(page, "cannot be killed, and is left out until it ends");
	page->keeper = child_start(page->command, &pages->area);
	if (page->keeper < 0)
		return report(page, "cannot be started");

	memset(&pages->stream, 0, sizeof(pages->stream));
	stream_open(&pages->stream, &pages->area, pages->style.escapes);
	whole = message_read_all(&pages->message, &pages->stream, &pages->style,
				 now_ms() + COMMAND_S * 1000);
	stop(page, &status);

	if (!whole && message_is_full(&pages->message))
		sprintf(trouble, "printed too much, and was stopped");
	else if (pages->message.skipped)
		sprintf(trouble, "printed a line of more than %d bytes", TEXT_MAX);
	else if (!whole)
		sprintf(trouble, "took %d seconds, and was stopped", COMMAND_S);
	else if (status)
		sprintf(trouble, "failed with status %d", status);
	report(page, trouble);
}

static void show(struct pages *pages)
{
	long long end;

	style_show_page(&pages->style, &pages->area, &pages->message, 0);
	end = now_ms() + pages->page_ms;
	if (pages->style.wait)
		area_wait_for_pass(&pages->area);
	wait_for(-1, end);
}

/* A command that prints nothing has no page. If none has, the area is blank for one page's time. */
static void go_round(struct pages *pages, struct page *list, int count)
{
	bool shown = false;
	int i;

	for (i = 0; i < count; i++) {
		run(pages, &list[i]);
		if (message_skip_blank(&pages->message, 0) < pages->message.len) {
			show(pages);
			shown = true;
		}
	}
	if (!shown)
		show(pages);
}

enum status cmd_pages(const struct display *vfd, const struct args *args)
{
	struct page *list = calloc(args->count + 1, sizeof(*list));
	struct args where = *args;
	static struct pages pages;
	int i;

	if (!list)
		err(FAILED, "cannot list the pages");
	if (!args->count)
		errx(BAD_INPUT, "give a command for each page, as in: vfdctl pages date uptime");
	for (i = 0; i < args->count; i++)
		list[i].command = args->words[i];

	/* Here --for is the time for each page, and asks for no window. */
	pages.page_ms = args->option[OPT_FOR] ? area_time_option(args) : PAGE_MS;
	if (!pages.page_ms)
		errx(BAD_INPUT, "for a page, --for takes seconds above 0, even with --wait");
	where.option[OPT_FOR] = NULL;
	area_choose(&pages.area, vfd, &where, true);
	style_choose(&pages.style, args);
	warn_if_hidden(vfd);

	exit_with_children_on_stop_signals();
	for (;;)
		go_round(&pages, list, args->count);
}
