// SPDX-License-Identifier: GPL-2.0
/*
 * The ioctls that set-top-box programs such as Neutrino and Enigma2 send to
 * /dev/vfd. Their numbers do not follow the kernel's encoding, and the programs
 * leave junk in the bytes that a request does not use.
 */

#include <linux/string.h>
#include <linux/uaccess.h>

#include "file.h"

struct vfd_stb_arg {
	u8 start;
	u8 data[64];
	u8 length;
};

#define STB_MAX_BRIGHTNESS	7
#define STB_FIRST_BAR		0x11

static u32 stb_char(u32 ch)
{
	/* One to five columns from the left, then six rows to one from the bottom. */
	static const u16 bars[] = L"▎▍▋▊█▇▆▅▃▂▁";

	if (ch >= STB_FIRST_BAR && ch < STB_FIRST_BAR + ARRAY_SIZE(bars) - 1)
		return bars[ch - STB_FIRST_BAR];
	if (ch >= 1 && ch < VFD_GLYPHS)
		return ch - 1;
	return ch;
}

/* Text goes into the top row, or the file's window, and blanks the cells after it. */
static int stb_text(struct vfd_file *file, const struct vfd_stb_arg *arg)
{
	struct vfd_window *window = file->screen.rows;
	struct vfd_line line = {};
	int err;

	if (arg->length > sizeof(arg->data) || arg->start >= window->count)
		return -EINVAL;

	err = vfd_line_init(&line) ?:
	      vfd_line_decode(&line, arg->data, strnlen(arg->data, arg->length), stb_char);
	if (!err) {
		vfd_line_fix(&line, &file->vfd->model, NULL, window->count - arg->start);
		vfd_line_pad(&line, window->count - arg->start);
		vfd_window_put_cells(&file->vfd->state, window, arg->start, line.chars, line.len);
		window->content.shift = 0;
	}
	vfd_line_free(&line);
	return err;
}

static int stb_glyph(struct vfd_file *file, const struct vfd_stb_arg *arg)
{
	return vfd_window_set_glyph(&file->vfd->state, file->screen.rows, arg->start, arg->data);
}

/* 0 is the dimmest step, not dark. */
static int stb_brightness(struct vfd_file *file, const struct vfd_stb_arg *arg)
{
	unsigned int steps = file->vfd->model.max_brightness - 1;

	if (arg->start > STB_MAX_BRIGHTNESS)
		return -EINVAL;
	steps = DIV_ROUND_CLOSEST(arg->start * steps, STB_MAX_BRIGHTNESS);
	return vfd_set_brightness(file->vfd, 1 + steps);
}

static int stb_enable(struct vfd_file *file, const struct vfd_stb_arg *arg)
{
	if (arg->start > 1)
		return -EINVAL;
	vfd_state_set(&file->vfd->state, VFD_ENABLE, arg->start);
	return 0;
}

static int stb_reset(struct vfd_file *file, const struct vfd_stb_arg *arg)
{
	file->vfd->state.changes.marks |= VFD_MARK_RESET;
	return 0;
}

static int stb_icon(struct vfd_file *file, const struct vfd_stb_arg *arg)
{
	static const char * const names[16] = {
		"usb", "hd", "hdd", "lock", "bluetooth", "mp3", "music", "dolby",
		"mail", "mute", "play", "pause", "forward", "rewind", "rec", "clock",
	};
	const char *name = names[arg->data[0] % ARRAY_SIZE(names)];
	int icon = vfd_icon_find(&file->vfd->model, name, strlen(name));

	if (icon >= 0)
		vfd_set_icons(file->vfd, BIT_ULL(icon), arg->data[4] ? U64_MAX : 0);
	return 0;
}

static int stb_clear(struct vfd_file *file, const struct vfd_stb_arg *arg)
{
	vfd_screen_clear(&file->vfd->state, file->screen);
	return 0;
}

static const struct {
	unsigned int cmd;
	bool has_arg;
	int (*serve)(struct vfd_file *file, const struct vfd_stb_arg *arg);
} stb_requests[] = {
	{ 0xc0425a00, true, stb_text },
	{ 0x40425a01, true, stb_glyph },
	{ 0xc0425a01, true, stb_glyph },
	{ 0xc0425a03, true, stb_brightness },
	{ 0xc0425a05, true, stb_enable },
	{ 0xc0425a08, false, stb_reset },
	{ 0xc0425a0a, true, stb_icon },
	{ 0xc0425b00, false, stb_clear },
};

long vfd_stb_ioctl(struct vfd_file *file, unsigned int cmd, void __user *user)
{
	struct vfd_stb_arg arg = {};
	unsigned int i;
	int err;

	for (i = 0; i < ARRAY_SIZE(stb_requests); i++) {
		if (stb_requests[i].cmd != cmd)
			continue;
		if (!file->writer)
			return -EBADF;
		if (stb_requests[i].has_arg && copy_from_user(&arg, user, sizeof(arg)))
			return -EFAULT;
		if (vfd_lock(file->vfd))
			return -ENODEV;
		err = stb_requests[i].serve(file, &arg);
		vfd_unlock(file->vfd);
		return err;
	}
	return -ENOTTY;
}
