// SPDX-License-Identifier: GPL-2.0
/* The requests of include/uapi/linux/vfd.h. */

#include <linux/nospec.h>
#include <linux/slab.h>
#include <linux/string.h>
#include <linux/uaccess.h>

#include "file.h"

union vfd_arg {
	struct vfd_info info;
	u32 brightness;
	struct vfd_glyph glyph;
	struct vfd_icon_info icon;
	struct vfd_icons icons;
	struct vfd_cells cells;
	struct vfd_gray gray;
	struct vfd_measure measure;
	struct vfd_geometry geometry;
	struct vfd_area area;
	struct vfd_window_info window;
};

static_assert(sizeof(struct vfd_info) == 96 && sizeof(struct vfd_glyph) == 8);
static_assert(sizeof(struct vfd_icon_info) == 32 && sizeof(struct vfd_icons) == 16);
static_assert(sizeof(struct vfd_cells) == 72 && sizeof(struct vfd_gray) == 16);
static_assert(sizeof(struct vfd_measure) == 16 && sizeof(struct vfd_geometry) == 32);
static_assert(sizeof(struct vfd_area) == 32 && sizeof(struct vfd_window_info) == 32);

static u32 vfd_features(const struct vfd_model *model)
{
	return (vfd_model_has_glyphs(model) ? VFD_FEATURE_GLYPHS : 0) |
	       (model->points ? VFD_FEATURE_POINTS : 0) |
	       (model->num_icons ? VFD_FEATURE_ICONS : 0) |
	       (model->gray_levels ? VFD_FEATURE_GRAY : 0) |
	       (model->controller->standby ? VFD_FEATURE_STANDBY : 0);
}

static int get_info(struct vfd_file *file, union vfd_arg *arg)
{
	const struct vfd_model *model = &file->vfd->model;
	struct vfd_info *info = &arg->info;

	strscpy(info->model, model->part, sizeof(info->model));
	info->features = vfd_features(model);
	info->num_chars = model->cells;
	info->max_brightness = model->max_brightness;
	info->num_glyphs = vfd_model_has_glyphs(model) ? VFD_GLYPHS : 0;
	info->num_icons = model->num_icons;
	info->num_gray_levels = model->gray_levels;
	info->max_code = model->rom->codes - 1;
	return 0;
}

static int get_brightness(struct vfd_file *file, union vfd_arg *arg)
{
	arg->brightness = atomic_read(&file->vfd->brightness);
	return 0;
}

static int set_brightness(struct vfd_file *file, union vfd_arg *arg)
{
	return vfd_set_brightness(file->vfd, arg->brightness);
}

static int get_glyph(struct vfd_file *file, union vfd_arg *arg)
{
	struct vfd_glyph *glyph = &arg->glyph;
	unsigned int index = glyph->index;

	if (index >= VFD_GLYPHS || memchr_inv(glyph->reserved, 0, sizeof(glyph->reserved)))
		return -EINVAL;
	index = array_index_nospec(index, VFD_GLYPHS);
	memcpy(glyph->columns, vfd_window_glyph(&file->vfd->state, file->screen.rows, index),
	       VFD_GLYPH_COLUMNS);
	return 0;
}

static int set_glyph(struct vfd_file *file, union vfd_arg *arg)
{
	const struct vfd_glyph *glyph = &arg->glyph;
	unsigned int i;

	if (memchr_inv(glyph->reserved, 0, sizeof(glyph->reserved)))
		return -EINVAL;
	for (i = 0; i < VFD_GLYPH_COLUMNS; i++)
		if (glyph->columns[i] >> VFD_GLYPH_ROWS)
			return -EINVAL;
	return vfd_window_set_glyph(&file->vfd->state, file->screen.rows, glyph->index,
				    glyph->columns);
}

static int get_icon_info(struct vfd_file *file, union vfd_arg *arg)
{
	const struct vfd_model *model = &file->vfd->model;
	struct vfd_icon_info *icon = &arg->icon;
	unsigned int index = icon->index;

	if (index >= model->num_icons || memchr_inv(icon->reserved, 0, sizeof(icon->reserved)))
		return -EINVAL;

	index = array_index_nospec(index, model->num_icons);
	strscpy_pad(icon->name, model->icons[index].name, sizeof(icon->name));
	icon->gray_level = vfd_icon_gray_level(model, index);
	return 0;
}

static int get_icons(struct vfd_file *file, union vfd_arg *arg)
{
	arg->icons.lit = atomic64_read(&file->vfd->icons) & arg->icons.mask;
	return 0;
}

static int set_icons(struct vfd_file *file, union vfd_arg *arg)
{
	if (arg->icons.mask & ~vfd_model_all_icons(&file->vfd->model))
		return -EINVAL;
	vfd_set_icons(file->vfd, arg->icons.mask, arg->icons.lit);
	return 0;
}

static int set_cells(struct vfd_file *file, union vfd_arg *arg)
{
	if (memchr_inv(arg->cells.reserved, 0, sizeof(arg->cells.reserved)))
		return -EINVAL;
	return vfd_set_raw_cells(&file->vfd->state, file->screen, &arg->cells);
}

static int get_gray(struct vfd_file *file, union vfd_arg *arg)
{
	arg->gray = file->vfd->state.gray;
	return 0;
}

static int set_gray(struct vfd_file *file, union vfd_arg *arg)
{
	return arg->gray.reserved ? -EINVAL : vfd_state_set_gray(&file->vfd->state, &arg->gray);
}

static int reset(struct vfd_file *file, union vfd_arg *arg)
{
	file->vfd->state.changes.marks |= VFD_MARK_RESET;
	return 0;
}

static int measure(struct vfd_file *file, union vfd_arg *arg)
{
	struct vfd_measure *measure = &arg->measure;
	struct vfd *vfd = file->vfd;
	struct vfd_line line = {};
	unsigned int width;
	u8 *bytes;
	int cells;

	if (measure->len > VFD_LINE_MAX)
		return -EMSGSIZE;
	bytes = memdup_user(u64_to_user_ptr(measure->text), measure->len);
	if (IS_ERR(bytes))
		return PTR_ERR(bytes);

	mutex_lock(&vfd->lock);
	width = file->screen.rows->count;
	mutex_unlock(&vfd->lock);

	cells = vfd_line_decode(&line, bytes, measure->len, NULL) ?:
		vfd_line_measure(&line, &vfd->model, atomic64_read(&vfd->icons), width);
	vfd_line_free(&line);
	kfree(bytes);
	measure->cells = cells;
	return min(cells, 0);
}

static int get_geometry(struct vfd_file *file, union vfd_arg *arg)
{
	arg->geometry.num_rows = file->vfd->model.rows;
	arg->geometry.num_chars = file->vfd->model.cells;
	arg->geometry.max_windows = VFD_MAX_WINDOWS;
	return 0;
}

static int set_window(struct vfd_file *file, union vfd_arg *arg)
{
	if (memchr_inv(arg->area.reserved, 0, sizeof(arg->area.reserved)))
		return -EINVAL;
	return vfd_file_set_window(file, &arg->area);
}

static int get_window(struct vfd_file *file, union vfd_arg *arg)
{
	if (memchr_inv(arg->window.reserved, 0, sizeof(arg->window.reserved)))
		return -EINVAL;
	return vfd_get_window(file->vfd, &arg->window);
}

static int wait_pass(struct vfd_file *file, union vfd_arg *arg)
{
	return vfd_file_wait_pass(file);
}

static int restart_scroll(struct vfd_file *file, union vfd_arg *arg)
{
	vfd_scene_rewind(&file->vfd->scene, file->screen);
	file->vfd->state.changes.marks |= VFD_MARK_OTHER;
	return 0;
}

/* Apart from the wait, a request that returns nothing to the caller is a setter. */
static const struct vfd_request {
	unsigned int cmd;
	u32 feature;
	int (*serve)(struct vfd_file *file, union vfd_arg *arg);
	bool under_lock;
} vfd_requests[] = {
	{ VFD_IOC_GET_INFO,		0,			get_info },
	{ VFD_IOC_GET_BRIGHTNESS,	0,			get_brightness },
	{ VFD_IOC_SET_BRIGHTNESS,	0,			set_brightness, true },
	{ VFD_IOC_GET_GLYPH,		VFD_FEATURE_GLYPHS,	get_glyph, true },
	{ VFD_IOC_SET_GLYPH,		VFD_FEATURE_GLYPHS,	set_glyph, true },
	{ VFD_IOC_GET_ICON_INFO,	VFD_FEATURE_ICONS,	get_icon_info },
	{ VFD_IOC_GET_ICONS,		VFD_FEATURE_ICONS,	get_icons },
	{ VFD_IOC_SET_ICONS,		VFD_FEATURE_ICONS,	set_icons },
	{ VFD_IOC_SET_CELLS,		0,			set_cells, true },
	{ VFD_IOC_GET_GRAY,		VFD_FEATURE_GRAY,	get_gray, true },
	{ VFD_IOC_SET_GRAY,		VFD_FEATURE_GRAY,	set_gray, true },
	{ VFD_IOC_RESET,		0,			reset, true },
	{ VFD_IOC_MEASURE,		0,			measure },
	{ VFD_IOC_GET_GEOMETRY,		0,			get_geometry },
	{ VFD_IOC_SET_WINDOW,		0,			set_window },
	{ VFD_IOC_WAIT_PASS,		0,			wait_pass },
	{ VFD_IOC_RESTART_SCROLL,	0,			restart_scroll, true },
	{ VFD_IOC_GET_WINDOW,		0,			get_window, true },
};

static const struct vfd_request *vfd_find_request(unsigned int cmd)
{
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(vfd_requests); i++)
		if (vfd_requests[i].cmd == cmd)
			return &vfd_requests[i];
	return NULL;
}

long vfd_ioctl(struct vfd_file *file, unsigned int cmd, void __user *user)
{
	const struct vfd_request *request = vfd_find_request(cmd);
	size_t size = min_t(size_t, _IOC_SIZE(cmd), sizeof(union vfd_arg));
	bool getter = _IOC_DIR(cmd) & _IOC_READ;
	union vfd_arg arg;
	int err;

	if (!request)
		return -ENOTTY;
	if (!getter && cmd != VFD_IOC_WAIT_PASS && !file->writer)
		return -EBADF;
	if (request->feature & ~vfd_features(&file->vfd->model))
		return -EOPNOTSUPP;

	memset(&arg, 0, sizeof(arg));
	if (_IOC_DIR(cmd) & _IOC_WRITE && copy_from_user(&arg, user, size))
		return -EFAULT;
	if (request->under_lock && vfd_lock(file->vfd))
		return -ENODEV;
	err = request->serve(file, &arg);
	if (request->under_lock)
		vfd_unlock(file->vfd);
	if (!err && getter && copy_to_user(user, &arg, size))
		return -EFAULT;
	return err;
}
