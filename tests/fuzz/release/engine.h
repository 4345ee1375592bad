/* SPDX-License-Identifier: GPL-2.0 */
/* All that users can do to a display and see of it, in terms that no release's stages define. */
#ifndef FUZZ_ENGINE_H
#define FUZZ_ENGINE_H

#include <linux/vfd.h>

#define ENGINE_FILES	4
#define ENGINE_CELLS	80
#define ENGINE_TEXT	(4 * 4097)

enum engine_setting {
	STEP_MS, PAUSE_MS, PASSES, GAP, IDLE_MS, IDLE_BRIGHTNESS, REFRESH_MS, ENABLE, LAMP_TEST,
	WAITERS, ENGINE_SETTINGS
};

struct engine_size {
	unsigned int rows, cells, icons, max_brightness;
};

/* A cell has its code from the ROM, or else a picture. Which slot that is in does not show. */
struct engine_cell {
	u8 code;
	u8 point;
	u8 picture[VFD_GLYPH_COLUMNS];
};

struct engine_glass {
	struct engine_cell cells[ENGINE_CELLS];
	struct engine_cell icon_block;
	u64 icons;
	u64 deadline;
	u8 brightness;
	bool all_on;
	bool scrolling;
	bool refresh;
	bool reset;
};

struct engine {
	struct engine_size (*start)(u8 model);
	void (*stop)(void);
	int (*write)(unsigned int file, const u8 *bytes, size_t len, bool append);
	int (*message)(const u8 *bytes, size_t len);
	void (*close)(unsigned int file, bool append);
	void (*rewind)(unsigned int file);
	void (*guess)(unsigned int file);
	int (*set_window)(unsigned int file, const struct vfd_area *area);
	int (*set_cells)(unsigned int file, const struct vfd_cells *cells);
	void (*set_glyph)(unsigned int file, const struct vfd_glyph *glyph);
	void (*restart_scroll)(unsigned int file);
	void (*set)(enum engine_setting setting, u32 value);
	void (*sync)(void);
	/* Begin to wait for a pass if @begin, and return whether that wait goes on. */
	bool (*wait_pass)(unsigned int file, bool begin);
	size_t (*read)(unsigned int file, u8 bytes[ENGINE_TEXT]);
	unsigned int (*measure)(unsigned int file, const u8 *bytes, size_t len);
	/* @glass is all zero. */
	void (*frame)(u64 now, u64 icons, u8 brightness, struct engine_glass *glass);
};

extern const struct engine today;
extern const struct engine release;

/* Which of the release's wrong results the input has met since the start, or NULL. */
const char *release_went_wrong(void);
/* While a file sends whole screens, its lines past the last row are no wrong result. */
void release_sends_screens(unsigned int file, bool sends);

/* Both sides make a glass from their own kind of frame. */
static inline struct engine_cell engine_cell_of(const struct vfd_frame *frame, u8 code, u8 point,
						const struct vfd_model *model)
{
	struct engine_cell cell = { .code = code, .point = point };

	if (code < model->rom->slots) {
		cell.code = 0;
		memcpy(cell.picture, frame->slots[code].columns, sizeof(cell.picture));
	}
	return cell;
}

static inline void engine_look(const struct vfd_frame *frame, const struct vfd_model *model,
			       struct engine_glass *glass)
{
	unsigned int i;

	for (i = 0; i < model->rows * model->cells; i++)
		glass->cells[i] = engine_cell_of(frame, frame->codes[i], frame->points[i], model);
	glass->icon_block = engine_cell_of(frame, frame->block_code, 0, model);
	glass->icons = frame->icons;
	glass->brightness = frame->brightness;
	glass->all_on = frame->all_on;
}

#endif
