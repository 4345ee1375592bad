// SPDX-License-Identifier: GPL-2.0
/* Icons by name. */

#include <linux/bits.h>
#include <linux/ctype.h>
#include <linux/errno.h>
#include <linux/string.h>

#include "writer.h"

/* The number of the icon whose name is the @len bytes at @name, or -EINVAL. */
int vfd_icon_find(const struct vfd_model *model, const char *name, size_t len)
{
	unsigned int i;

	for (i = 0; i < model->num_icons; i++)
		if (strlen(model->icons[i].name) == len && !memcmp(model->icons[i].name, name, len))
			return i;
	return -EINVAL;
}

static bool is_separator(char c)
{
	return isascii(c) && (isspace(c) || c == ',');
}

/**
 * vfd_icons_parse() - read a list of icons
 * @model: the tube
 * @list: "rec hd" for exactly those, or "+rec -hd" to change those
 * @len: bytes in @list
 * @icons: the icons to set, and which of them to light
 *
 * Return: 0, or -EINVAL for an unknown name or a mix of the two forms.
 */
int vfd_icons_parse(const struct vfd_model *model, const char *list, size_t len,
		    struct vfd_icons *icons)
{
	const char *end = list + len;
	u64 changed = 0, lit = 0;
	bool exact = false;

	while (list < end) {
		const char *name = list;
		char sign = *list++;
		int icon;

		if (is_separator(sign))
			continue;
		if (sign == '+' || sign == '-')
			name++;
		while (list < end && !is_separator(*list))
			list++;

		icon = vfd_icon_find(model, name, list - name);
		if (icon < 0)
			return icon;

		if (sign == '+' || sign == '-')
			changed |= BIT_ULL(icon);
		else
			exact = true;
		if (sign == '-')
			lit &= ~BIT_ULL(icon);
		else
			lit |= BIT_ULL(icon);
	}
	if (exact && changed)
		return -EINVAL;

	icons->mask = changed ?: vfd_model_all_icons(model);
	icons->lit = lit;
	return 0;
}

unsigned int vfd_icon_gray_level(const struct vfd_model *model, unsigned int icon)
{
	if (!model->gray_levels)
		return VFD_GRAY_NONE;

	switch (model->icons[icon].kind) {
	case VFD_ICON_AD1:
		return VFD_GRAY_AD1;
	case VFD_ICON_AD2:
		return VFD_GRAY_AD2;
	default:
		return VFD_GRAY_DOTS;
	}
}
