// SPDX-License-Identifier: GPL-2.0
/* The list and info commands. */

#include <dirent.h>
#include <errno.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "vfdctl.h"

static const struct {
	__u32 bit;
	const char *name;
} features[] = {
	{ VFD_FEATURE_GLYPHS, "glyphs" },
	{ VFD_FEATURE_POINTS, "points" },
	{ VFD_FEATURE_ICONS, "icons" },
	{ VFD_FEATURE_GRAY, "gray" },
	{ VFD_FEATURE_STANDBY, "standby" },
};

static const char * const settings[] = {
	"num_chars", "brightness", "max_brightness", "enable", "lamp_test",
	"scroll_step_ms", "scroll_gap", "refresh_ms",
};

/* A driver from before the upgrade lacks these. */
static const char * const later_settings[] = {
	"scroll_pause_ms", "scroll_passes", "scrolling", "idle_ms", "idle_brightness",
};

/* Prints the same fields as a table or as one JSON object. */
struct printer {
	bool json;
	unsigned int fields;
};

static void print_key(struct printer *out, const char *key)
{
	if (out->json)
		printf("%s\"%s\": ", out->fields ? ",\n  " : "{\n  ", key);
	else
		printf("%s%-16s", out->fields ? "\n" : "", key);
	out->fields++;
}

static void print_bytes(const struct printer *out, const char *bytes, size_t len)
{
	const char *quote = out->json ? "\"" : "";

	fputs(quote, stdout);
	for (; len--; bytes++) {
		if (*bytes == '\n')
			fputs("\\n", stdout);
		else if ((unsigned char)*bytes < ' ')
			printf(out->json ? "\\u%04x" : "\\%o", *bytes);
		else if (*bytes == '\\' || *bytes == *quote)
			printf("\\%c", *bytes);
		else
			putchar(*bytes);
	}
	fputs(quote, stdout);
}

static void print_string(struct printer *out, const char *key, const char *value)
{
	print_key(out, key);
	print_bytes(out, value, strlen(value));
}

static void print_number(struct printer *out, const char *key, long value)
{
	print_key(out, key);
	printf("%ld", value);
}

static void print_words(struct printer *out, const char *key, const char *words)
{
	size_t len;

	print_key(out, key);
	fputs(out->json ? "[" : "", stdout);
	for (; *words; words += len) {
		len = strcspn(words, " ");
		print_bytes(out, words, len);
		if (words[len] && words[++len])
			fputs(out->json ? ", " : " ", stdout);
	}
	fputs(out->json ? "]" : "", stdout);
}

/* The rows' own lines, with LF between them. */
static void print_text(struct printer *out, const struct display *vfd)
{
	char text[ROWS_MAX * (TEXT_MAX + 1)];
	ssize_t len = read(vfd->fd, text, sizeof(text));

	if (len < 0)
		display_fail(vfd);
	print_key(out, "text");
	print_bytes(out, text, len ? len - 1 : 0);
}

/* The name of a process in plain ASCII; empty if it is gone or hidden. */
static void process_name(int pid, char *name, size_t size)
{
	char path[32];
	FILE *file;

	snprintf(path, sizeof(path), "/proc/%d/comm", pid);
	file = fopen(path, "r");
	if (!file || !fgets(name, size, file))
		*name = '\0';
	if (file)
		fclose(file);
	name[strcspn(name, "\n")] = '\0';
	for (; *name; name++)
		if (*name < ' ' || *name > '~')
			*name = '?';
}

static void print_window(struct printer *out, const struct vfd_window_info *window)
{
	unsigned int last = window->start + window->count - 1;
	bool written = window->flags & VFD_WINDOW_WRITTEN;
	char name[64];

	process_name(window->pid, name, sizeof(name));
	if (!out->json) {
		print_key(out, "window");
		printf("row %u, cells %u-%u, process %d (%s)%s", window->row, window->start, last,
		       window->pid, *name ? name : "unknown", written ? "" : ", not written yet");
		return;
	}
	printf("%s\n    {\"row\": %u, \"first\": %u, \"last\": %u, \"written\": %s, ",
	       window->index ? "," : "", window->row, window->start, last,
	       written ? "true" : "false");
	printf("\"pid\": %d, \"command\": ", window->pid);
	print_bytes(out, name, strlen(name));
	putchar('}');
}

/* From the top down. An older driver cannot tell, and then the key is left out. */
static void print_windows(struct printer *out, const struct display *vfd)
{
	struct vfd_window_info window = {};

	if (ioctl(vfd->fd, VFD_IOC_GET_WINDOW, &window) && errno == ENOTTY)
		return;
	if (out->json) {
		print_key(out, "windows");
		putchar('[');
	}
	for (; !ioctl(vfd->fd, VFD_IOC_GET_WINDOW, &window); window.index++)
		print_window(out, &window);
	if (errno != ENOENT)
		display_fail(vfd);
	if (out->json)
		fputs(window.index ? "\n  ]" : "]", stdout);
}

enum status cmd_info(const struct display *vfd, const struct args *args)
{
	struct printer out = { .json = args->option[OPT_JSON] };
	struct line names = {};
	size_t i;

	for (i = 0; i < COUNT(features); i++) {
		if (vfd->info.features & features[i].bit) {
			line_puts(&names, features[i].name);
			line_puts(&names, " ");
		}
	}

	print_string(&out, "device", vfd->path);
	print_string(&out, "model", vfd->info.model);
	print_words(&out, "features", names.bytes);
	print_number(&out, "num_glyphs", vfd->info.num_glyphs);
	print_number(&out, "num_rows", vfd->rows);
	for (i = 0; i < COUNT(settings); i++)
		print_number(&out, settings[i], display_get(vfd, settings[i]));
	for (i = 0; i < COUNT(later_settings); i++)
		if (display_has(vfd, later_settings[i]))
			print_number(&out, later_settings[i], display_get(vfd, later_settings[i]));
	print_words(&out, "available_icons", icon_names(vfd, icons_all(vfd)));
	print_words(&out, "icons", icon_names(vfd, icons_get(vfd)));
	print_windows(&out, vfd);
	print_text(&out, vfd);
	puts(out.json ? "\n}" : "");
	return OK;
}

/* A column of the list, unless the attribute is missing or has the value @usual. */
static void print_column(const char *display, const char *name, const char *usual)
{
	char path[PATH_MAX], value[64];

	snprintf(path, sizeof(path), CLASS_DIR "/%s/%s", display, name);
	if (usual && access(path, F_OK))
		return;
	attribute_read(path, value, sizeof(value));
	if (!usual || strcmp(value, usual))
		printf("\t%s", value);
}

/* From sysfs alone, so that it works for a user who may not open the devices. */
enum status cmd_list(const struct display *vfd, const struct args *args)
{
	struct dirent **names;
	int count = display_scan(&names), i;

	(void)vfd;
	(void)args;
	for (i = 0; i < count; i++) {
		printf("/dev/%s", names[i]->d_name);
		print_column(names[i]->d_name, "model", NULL);
		print_column(names[i]->d_name, "num_chars", NULL);
		print_column(names[i]->d_name, "num_rows", "1");
		putchar('\n');
	}
	return OK;
}
