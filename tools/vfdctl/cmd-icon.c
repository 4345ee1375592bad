// SPDX-License-Identifier: GPL-2.0
/* Icons by name, and the icon command. */

#include <err.h>
#include <string.h>

#include "vfdctl.h"

/* The icon's bit, or 0 if the tube has none of that name. */
__u64 icon_named(const struct display *vfd, const char *name)
{
	__u32 i;

	for (i = 0; i < vfd->info.num_icons; i++)
		if (!strcasecmp(vfd->icons[i].name, name))
			return ICON(i);
	return 0;
}

__u64 icons_all(const struct display *vfd)
{
	return vfd->info.num_icons < ICONS_MAX ? ICON(vfd->info.num_icons) - 1 : ~0ULL;
}

__u64 icons_get(const struct display *vfd)
{
	struct vfd_icons icons = { .mask = icons_all(vfd) };

	if (icons.mask)
		display_ioctl(vfd, VFD_IOC_GET_ICONS, &icons);
	return icons.lit;
}

void icons_set(const struct display *vfd, __u64 mask, __u64 lit)
{
	struct vfd_icons icons = { .mask = mask, .lit = lit };

	if (mask)
		display_ioctl(vfd, VFD_IOC_SET_ICONS, &icons);
}

/* The names of @icons, with blanks between. The next call overwrites them. */
const char *icon_names(const struct display *vfd, __u64 icons)
{
	static struct line names;
	__u32 i;

	names = (struct line){};
	for (i = 0; i < vfd->info.num_icons; i++) {
		if (icons & ICON(i)) {
			line_puts(&names, names.len ? " " : "");
			line_puts(&names, vfd->icons[i].name);
		}
	}
	return names.bytes;
}

static void switch_icons(const struct display *vfd, const struct args *args)
{
	__u64 plain = 0, changed = 0, lit = 0;
	char *rest, *word;
	int i;

	for (i = 0; i < args->count; i++) {
		/* One argument may hold several names, as "$(vfdctl icon)" does. */
		for (rest = args->words[i]; (word = strtok_r(rest, " ,\t\r\n", &rest));) {
			bool has_sign = *word == '+' || *word == '-';
			__u64 icon = icon_named(vfd, word + has_sign);

			if (!icon)
				errx(BAD_INPUT, "no icon '%s' on the %s; it has: %s",
				     word + has_sign, vfd->info.model,
				     icon_names(vfd, icons_all(vfd)));
			*(has_sign ? &changed : &plain) |= icon;
			lit = *word == '-' ? lit & ~icon : lit | icon;
		}
	}
	if (plain && changed)
		errx(BAD_INPUT, "give + or - to every icon, or to none");
	icons_set(vfd, changed ?: icons_all(vfd), lit);
}

enum status cmd_icon(const struct display *vfd, const struct args *args)
{
	bool list = args->option[OPT_LIST], none = args->option[OPT_NONE];

	if (list + none + !!args->count > 1)
		errx(BAD_INPUT, "give only one of --list, --none and icon names");
	display_need(vfd, VFD_FEATURE_ICONS, "icons");

	if (args->count || none)
		switch_icons(vfd, args);
	else
		puts(icon_names(vfd, list ? icons_all(vfd) : icons_get(vfd)));
	return OK;
}
