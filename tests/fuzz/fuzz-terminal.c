// SPDX-License-Identifier: GPL-2.0
/*
 * Moving and erasing, against libvterm, the terminal of Neovim and Emacs. Each two
 * bytes pick a letter, CR, a new line or a sequence. A terminal wraps at its margin
 * and a tube does not, so no letter is written into the last cell.
 */

#include <vterm.h>

#include "fuzz.h"

/*
 * A new line replaces all of a row on a tube, and only once its text has come. So this
 * erases as it goes, and ends with a letter.
 */
static int make_new_line(char *out, u8 arg)
{
	int i, len = sprintf(out, "\033[K");

	for (i = 0; i < (arg % 8 > 5 ? arg % 4 : 0); i++)
		len += sprintf(out + len, "\r\n\033[2K");
	return len + sprintf(out + len, "\r\n%c\033[K", 'A' + arg % 26);
}

static int make_input(char *out, u8 kind, u8 arg, int column, int width)
{
	static const char finals[] = "@CDGKKKPXZI`ajABEFdeJHf";
	static const char * const others[] = { "\r", "\0337", "\0338" };
	unsigned int which = kind % 48;

	if (which < strlen(finals)) {
		char final = finals[which];

		/* ESC[2J goes home, as in charlcd. */
		if (final == 'J' || final == 'K')
			return sprintf(out, "\033[%.0u%c", arg % (final == 'J' ? 2 : 3), final);
		if (final == 'H' || final == 'f')
			return sprintf(out, "\033[%.0u;%.0u%c", arg % 6, arg / 6, final);
		return sprintf(out, "\033[%.0u%c", arg < 224 ? arg % 5 : arg - 220, final);
	}
	if (which < 27)
		return sprintf(out, "%s", others[arg % 3]);
	if (which < 33)
		return width > 1 ? make_new_line(out, arg) : 0;
	return column == width - 1 ? 0 : sprintf(out, "%c", 'A' + arg % 26);
}

static void require_same_glass(TERMINAL_SCREEN *screen, const struct display *display)
{
	const struct vfd_model *model = &display->model;
	unsigned int i;

	for (i = 0; i < vfd_model_all_cells(model); i++) {
		TERMINAL_POS pos = { .row = i / model->cells, .col = i % model->cells };
		TERMINAL_CELL cell;

		vterm_screen_get_cell(screen, pos, &cell);
		require(model->rom->chars[display->frame.codes[i]] == (cell.chars[0] ?: ' '));
	}
}

int fuzz_one(const u8 *data, size_t size)
{
	static struct display display;
	struct vfd_model model;
	struct vfd_writer *file;
	TERMINAL_SCREEN *screen;
	TERMINAL *terminal;
	size_t at;

	if (!size)
		return 0;
	pick_model(&model, data[0]);
	display_init(&display, &model);
	file = vfd_writer_new(&display.state);
	terminal = vterm_new(model.rows, model.cells);
	screen = vterm_obtain_screen(terminal);
	vterm_screen_reset(screen, 1);

	for (at = 1; at + 1 < size; at += 2) {
		TERMINAL_POS cursor;
		char input[48];
		int len;

		vterm_state_get_cursorpos(vterm_obtain_state(terminal), &cursor);
		len = make_input(input, data[at], data[at + 1], cursor.col, model.cells);
		vterm_input_write(terminal, input, len);
		require(!file_write(&display, file, input, len, false));
		display_sync(&display);
		require_same_glass(screen, &display);
	}
	vterm_free(terminal);
	vfd_writer_free(file);
	return 0;
}
