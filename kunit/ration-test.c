// SPDX-License-Identifier: GPL-2.0
/* What the glass shows once the slots have run out. */

#include "rig.h"

#define TWO_ROWS	"20T202DA2JA"	/* no Cyrillic in its ROM, and of the bars only █ */
#define CAPITALS	"16-BT-131INK"	/* Russian capitals, and all bars */

#define CZECH		"Příliš žluťoučký kůň"
#define CZECH_CUT	"P[ř][í]li[š] [ž]lu[ť]oucky kun"

/* Four sentences that are short, and two that scroll on any glass. */
static const char *const sentences[][6] = {
	{
		"Прогноз на завтра",
		"Сильный дождь, южный",
		"Ветер 5 м/с",
		"Пропущенный вызов",
		"Входная дверь открыта, закройте её",
		"Чайковский - Щелкунчик, вальс",
	},
	{
		"Добрий ранок, Київ",
		"Сьогодні буде дощ",
		"Їжак п'є молоко",
		"Вітер західний",
		"Наступна зупинка: майдан",
		"Повідомлення від бабусі",
	},
	{
		"Καλημέρα Αθήνα",
		"Βροχή και άνεμος",
		"Θερμοκρασία 21°C",
		"Η πόρτα άνοιξε",
		"Επόμενη στάση: πλατεία Συντάγματος",
		"Αύριο θα έχει ήλιο σε όλη τη χώρα",
	},
	{
		"Dzień dobry, Łódź",
		"Śnieg i mróz",
		"Żółta łódź płynie",
		"Świeże bułki, 2 €",
		"Zażółć gęślą jaźń, mówił ksiądz",
		"Jutro będzie śnieżyca, weź czapkę",
	},
	{
		CZECH,
		"Zítra déšť a vítr",
		"Čtyři stupně, sněží",
		"Dveře otevřeny 🚪",
		"Příští zastávka: Náměstí Míru",
		"Dvořák - Novosvětská, část čtvrtá",
	},
};

/* Every ROM with dots, and one, two and four rows. */
static const struct glass {
	const char *part, *font;
	unsigned int rows;
} glasses[] = {
	{ "16-BD-08GINK" }, { "16L102DA4" }, { CAPITALS }, { "13-ST-84GINK" }, { "16-SD-13GINK" },
	{ "CIG" }, { TWO_ROWS }, { "PT6314", "002", 2 }, { "CU-U", "katakana", 4 },
	{ "CU-U", "international", 4 },
};

static void name_glass(const struct glass *glass, char *desc)
{
	snprintf(desc, KUNIT_PARAM_DESC_SIZE, "%s %s", glass->part, glass->font ?: "");
}

KUNIT_ARRAY_PARAM(glass, glasses, name_glass);

static struct rig *rig_for(struct kunit *test, const struct glass *glass)
{
	struct vfd_model model = *vfd_model_find(glass->part);

	if (glass->font) {
		KUNIT_ASSERT_EQ(test, vfd_model_set_rows(&model, glass->rows), 0);
		KUNIT_ASSERT_EQ(test, vfd_model_set_cells(&model, 20), 0);
		KUNIT_ASSERT_EQ(test, vfd_model_set_font(&model, glass->font), 0);
	}
	return rig_of(test, &model);
}

static void put(struct rig *rig, unsigned int row, const char *text)
{
	vfd_writer_set_screen(rig->writer, (struct vfd_screen) { &rig->state.rows[row], 1 });
	rig_write(rig, text);
	rig_write(rig, "\n");
}

static void capitals_come_first(struct kunit *test)
{
	struct rig *rig = rig_new(test, CAPITALS);

	put(rig, 0, "Любимый дом");
	EXPECT_GLASS(rig, "Л[ю][б][и][м][ы][й] [д]o[м]");
	put(rig, 0, "Любимый дождь");
	EXPECT_GLASS(rig, "ЛЮБИMЫЙ ДOЖД[Ь]");
	put(rig, 0, "Любимый дом");
	EXPECT_GLASS(rig, "Л[ю][б][и][м][ы][й] [д]o[м]");
}

static void greek_capitals_have_no_accents(struct kunit *test)
{
	struct rig *rig = rig_new(test, TWO_ROWS);

	put(rig, 0, "Καλημέρα Αθήνα");
	put(rig, 1, "Βροχή και άνεμος");
	EXPECT_GLASS(rig, "KA[Λ]HMEPA A[Θ]HNA|BPOXH KAI ANEMOΣ");
}

static void capitals_get_plainer_until_they_are_spelled(struct kunit *test)
{
	struct rig *rig = rig_new(test, TWO_ROWS);

	put(rig, 0, "Сильный дождь, южный");
	EXPECT_GLASS(rig, "C[И][Л][Ь]H[Ы][Й] [Д]O[Ж][Д][Ь], [Ю][Ж]H[Ы][Й]|");
	put(rig, 1, "завтра");
	EXPECT_GLASS(rig, "C[И][Л]bH[Ы][Й] [Д]O[Ж][Д]b, [Ю][Ж]H[Ы][Й]|3ABTPA");
	put(rig, 1, "Прогноз");
	EXPECT_GLASS(rig, "C[И][Л]bH[Ы][И] [Д]O[Ж][Д]b, [Ю][Ж]H[Ы][И]|[П]PO[Г]HO3");
	put(rig, 1, "Прогноз бури");
	EXPECT_GLASS(rig, "Sil'nyy dozhd', yuzh|Prognoz buri");
	KUNIT_EXPECT_TRUE(test, vfd_scene_moves(&rig->scene));
	put(rig, 1, "12:00");
	EXPECT_GLASS(rig, "C[И][Л][Ь]H[Ы][Й] [Д]O[Ж][Д][Ь], [Ю][Ж]H[Ы][Й]|12:00");
	KUNIT_EXPECT_FALSE(test, vfd_scene_moves(&rig->scene));
}

static void rows_take_turns_at_their_accents(struct kunit *test)
{
	struct rig *rig = rig_new(test, TWO_ROWS);

	put(rig, 0, CZECH);
	put(rig, 1, "Żółta łąka");
	EXPECT_GLASS(rig, "P[ř][í]li[š] [ž]lutoucky kun|[Ż][ó][ł]ta [ł][ą]ka");
	put(rig, 1, "Żółta łąka kwitnie w maju");
	EXPECT_GLASS(rig, "P[ř][í]li[š] [ž]lutoucky kun|[Ż][ó][ł]ta [ł][ą]ka kwitnie w");
}

static void a_bar_takes_the_nearest_size(struct kunit *test)
{
	struct rig *rig = rig_new(test, TWO_ROWS);

	put(rig, 0, CZECH);
	put(rig, 1, "▁▂▃▄▅▆▇█");
	EXPECT_GLASS(rig, CZECH_CUT "|_[▂][▃][▃][▃][▆][▆]█");

	rig = rig_new(test, "CIG");
	put(rig, 0, "ąćęłń▎▍▋▊█");
	EXPECT_GLASS(rig, "[ą][ć][ę][ł][ń] [▍][▋][▋][█]");
}

static void a_spectrum_and_a_clock_leave_the_title_alone(struct kunit *test)
{
	static const char *const frames[] = {
		"", "█▇", "▁▂▃▅▆▇█", "12:01 ♥", "▃", "12:02", "▊▍▎",
	};
	static const char *const titles[][2] = {
		{ CZECH, CZECH_CUT "|" },
		{ "Движение, тыл", "[Д]B[И][Ж]EH[И]E, T[Ы][Л]|" },
	};
	unsigned int title, i;

	for (title = 0; title < ARRAY_SIZE(titles); title++) {
		struct rig *rig = rig_new(test, TWO_ROWS);
		const char *row = titles[title][1];

		put(rig, 0, titles[title][0]);
		put(rig, 1, frames[2]);
		rig_glass(rig);
		for (i = 0; i < ARRAY_SIZE(frames); i++) {
			/* The row waits for its end first, as one does that comes in pieces. */
			rig_write(rig, frames[i]);
			KUNIT_EXPECT_MEMEQ(test, rig_after(rig, 1), row, strlen(row));
			rig_write(rig, "\n");
			KUNIT_EXPECT_MEMEQ(test, rig_after(rig, 30), row, strlen(row));
		}
	}
}

static void a_scroll_in_pieces_lends_no_accent_to_another_row(struct kunit *test)
{
	struct rig *rig = rig_new(test, TWO_ROWS);

	put(rig, 0, CZECH);
	put(rig, 1, "Můj dům stojí na kopci 1:00");
	EXPECT_GLASS(rig, "P[ř][í]li[š] [ž]lu[ť]ou[č]ky kun|M[ů]j d[ů]m stoj[í] na kop");
	rig_write(rig, "Můj dům stojí na kopci 1:");
	EXPECT_AFTER(rig, 1,
		     "P[ř][í]li[š] [ž]lu[ť]ou[č]ky kun|M[ů]j d[ů]m stoj[í] na kop");
}

static void a_label_keeps_its_style_as_its_own_bar_moves(struct kunit *test)
{
	struct rig *rig = rig_new(test, "16-BD-08GINK");

	put(rig, 0, "Движение, тыл █");
	EXPECT_GLASS(rig, "[Д][в][и][ж]e[н][и]e, [т][ы][л] █");
	put(rig, 0, "Движение, тыл █▍");
	EXPECT_GLASS(rig, "[Д]B[И][Ж]EH[И]E, T[Ы][Л] █[▍]");
	put(rig, 0, "Движение, тыл █");
	EXPECT_GLASS(rig, "[Д]B[И][Ж]EH[И]E, T[Ы][Л] █");
}

static void a_scroll_keeps_its_style_under_a_window(struct kunit *test)
{
	struct rig *rig = rig_new(test, CAPITALS);
	struct vfd_writer *cover;
	u32 layouts;

	put(rig, 0, "Любимый дождь над городом");
	rig_glass(rig);
	EXPECT_STEP(rig, "ЮБИMЫЙ ДOЖД[Ь] HAД");
	cover = rig_window(rig, (struct vfd_area) { .count = 16 }, "Звук\n");
	EXPECT_GLASS(rig, "З[в]y[ĸ]");

	layouts = rig->scene.layouts;
	rig_write_to(rig, cover, "Любимый дождь\n");
	rig_glass(rig);
	/* Once as written, and once in capitals. The hidden line is left alone. */
	KUNIT_EXPECT_LE(test, rig->scene.layouts - layouts, 2);

	rig_close(rig, cover);
	EXPECT_GLASS(rig, "ЮБИMЫЙ ДOЖД[Ь] HAД");
}

/* Else sixteen windows, each inside the last, would have 16000 characters read in a frame. */
static void a_line_is_read_ahead_by_its_cells_in_sight(struct kunit *test)
{
	struct rig *rig = rig_new(test, TWO_ROWS);
	struct vfd_writer *cover;

	cover = rig_window(rig, (struct vfd_area) { .row = 1, .start = 1, .count = 18 }, "-\n");
	put(rig, 0, CZECH);
	put(rig, 1, "ж, and then more than fifty characters come before бгдилпфцшщ");
	rig_glass(rig);
	KUNIT_EXPECT_EQ(test, rig->scene.ration.style, VFD_AS_WRITTEN);

	rig_close(rig, cover);
	rig_glass(rig);
	KUNIT_EXPECT_EQ(test, rig->scene.ration.style, VFD_SPELLED);
}

static void a_ration_without_letters_ends_with_its_cause(struct kunit *test)
{
	struct rig *rig = rig_new(test, "CIG");

	put(rig, 0, "☀☁☂★♥♪♫✓✗");
	rig_glass(rig);
	put(rig, 0, "☀☁☂★♥♪♫✓ and it scrolls");
	EXPECT_GLASS(rig, "[☀][☁][☂][★][♥][♪][♫][✓] and it");
}

static void an_icon_lays_nothing_out_under_a_ration(struct kunit *test)
{
	struct rig *rig = rig_new(test, "13-ST-84GINK");
	u32 layouts;

	put(rig, 0, "Любимый шкаф");
	rig_glass(rig);
	layouts = rig->scene.layouts;
	rig->icons = vfd_model_icons_of(&rig->model, VFD_ICON_DOT);
	rig_glass(rig);
	rig->icons = 0;
	rig_glass(rig);
	KUNIT_EXPECT_EQ(test, rig->scene.layouts, layouts);
}

/* The search for the nearest bar relies on it. */
static void every_rom_has_the_ends_of_the_bars(struct kunit *test)
{
	struct rig *rig = rig_for(test, test->param_value);

	KUNIT_EXPECT_GE(test, vfd_rom_code(&rig->model, '_'), 0);
	KUNIT_EXPECT_GE(test, vfd_rom_code(&rig->model, '#'), 0);
}

/* Whether some Greek or Cyrillic letter on the glass has another style than the glass. */
static bool mixes_styles(const struct rig *rig)
{
	unsigned int i;

	for (struct vfd_view *view = rig->scene.top; view; view = view->below)
		for (i = 0; i < view->window->count; i++)
			if (vfd_has_styles(view->cells[i].source) &&
			    view->cells[i].style != rig->scene.ration.style)
				return true;
	return false;
}

static void short_sentences_have_one_style(struct kunit *test)
{
	struct rig *rig = rig_for(test, test->param_value);
	unsigned int language, first, row;

	for (language = 0; language < ARRAY_SIZE(sentences); language++) {
		for (first = 0; first < 4; first++) {
			for (row = 0; row < rig->model.rows; row++)
				put(rig, row, sentences[language][(first + row) % 4]);
			KUNIT_EXPECT_NULL(test, strchr(rig_glass(rig), '?'));
			KUNIT_EXPECT_FALSE_MSG(test, mixes_styles(rig), "%s", rig->glass);
		}
	}
}

/* The top row scrolls. By its second pass it is in one style, and no cell ever changes in sight. */
static void watch_scroll(struct rig *rig)
{
	const struct vfd_view *view = rig->scene.top;
	u8 before[VFD_MAX_CELLS];

	rig_glass(rig);
	while (view->scroll.passes < 2) {
		memcpy(before, rig->frame.codes, sizeof(before));
		rig_step(rig);
		KUNIT_ASSERT_MEMEQ_MSG(rig->test, rig->frame.codes, before + 1,
				       rig->model.cells - 1, "%s", rig->glass);
		if (view->scroll.passes)
			KUNIT_ASSERT_FALSE_MSG(rig->test, mixes_styles(rig), "%s", rig->glass);
	}
}

static void long_sentences_settle_on_one_style(struct kunit *test)
{
	struct rig *rig = rig_for(test, test->param_value);
	unsigned int language, which, row;

	for (language = 0; language < ARRAY_SIZE(sentences); language++) {
		for (which = 4; which < 6; which++) {
			for (row = 0; row < rig->model.rows; row++)
				put(rig, row, sentences[language][(which + row) % 6]);
			watch_scroll(rig);
		}
	}
}

static void expect_true_measure(struct rig *rig, const char *text)
{
	const struct vfd_view *view = rig->scene.top;
	unsigned int used = rig->model.cells;

	put(rig, 0, text);
	rig_glass(rig);
	while (view->cells[used - 1].source == ' ')
		used--;
	if (view->motion != VFD_FITS)
		used = rig->model.cells + 1;
	KUNIT_EXPECT_EQ_MSG(rig->test, used,
			    vfd_line_measure(&view->line, &rig->model, 0, rig->model.cells),
			    "%s", text);
}

static void a_line_alone_takes_what_it_measures(struct kunit *test)
{
	struct rig *rig = rig_for(test, test->param_value);
	unsigned int i;

	for (i = 0; i < 6 * ARRAY_SIZE(sentences); i++)
		expect_true_measure(rig, sentences[i / 6][i % 6]);
	expect_true_measure(rig, "бгджилпфц");
	expect_true_measure(rig, "ąćęłńśźżœ€🔒");
	expect_true_measure(rig, "\1\2\3\4\5\6\7жщ");
}

static struct kunit_case ration_cases[] = {
	KUNIT_CASE(capitals_come_first),
	KUNIT_CASE(greek_capitals_have_no_accents),
	KUNIT_CASE(capitals_get_plainer_until_they_are_spelled),
	KUNIT_CASE(rows_take_turns_at_their_accents),
	KUNIT_CASE(a_bar_takes_the_nearest_size),
	KUNIT_CASE(a_spectrum_and_a_clock_leave_the_title_alone),
	KUNIT_CASE(a_scroll_in_pieces_lends_no_accent_to_another_row),
	KUNIT_CASE(a_label_keeps_its_style_as_its_own_bar_moves),
	KUNIT_CASE(a_scroll_keeps_its_style_under_a_window),
	KUNIT_CASE(a_line_is_read_ahead_by_its_cells_in_sight),
	KUNIT_CASE(a_ration_without_letters_ends_with_its_cause),
	KUNIT_CASE(an_icon_lays_nothing_out_under_a_ration),
	KUNIT_CASE_PARAM(every_rom_has_the_ends_of_the_bars, glass_gen_params),
	KUNIT_CASE_PARAM(short_sentences_have_one_style, glass_gen_params),
	KUNIT_CASE_PARAM(long_sentences_settle_on_one_style, glass_gen_params),
	KUNIT_CASE_PARAM(a_line_alone_takes_what_it_measures, glass_gen_params),
	{ }
};

static struct kunit_suite ration_suite = {
	.name = "vfd-ration",
	.test_cases = ration_cases,
};

kunit_test_suite(ration_suite);
