// SPDX-License-Identifier: GPL-2.0
/* What holds for any text on any tube, tried on seeded random lines. */

#include <linux/prandom.h>

#include "rig.h"

#define ROUNDS	21
#define STEPS	12

struct dice {
	struct rnd_state random;
	char texts[2][256];
};

static const char *const parts[] = {
	"16-BD-08GINK", "16L102DA4", "16-BT-131INK", "13-ST-84GINK",
	"US16MY02AA", "8-MD-06INKM", "PT6302",
};

/* Pieces of text, each with another way to write it. */
static const char *const pieces[][2] = {
	{ "é", "e\314\201" }, { "ż", "z\314\207" }, { "ș", "s\314\246" }, { "й", "и\314\206" },
	{ "ώ", "ω\314\201" }, { "ệ", "e\314\243\314\202" }, { "ガ", "カ\343\202\231" },
	{ "ü ", "\374 " }, { "€", "€\357\273\277" }, { "❤", "❤\357\270\217" },
	{ "1.", "1." }, { "Щщ", "Щ\302\255щ" }, { "бдлфя", "бдлфя" },
	{ "🦊", "🦊\360\237\217\275" },
};

static unsigned int below(struct dice *dice, unsigned int limit)
{
	return prandom_u32_state(&dice->random) % limit;
}

static void make_texts(struct dice *dice)
{
	unsigned int count = 1 + below(dice, 20);

	/* A line that began with the byte of Windows-1252 would be that throughout. */
	strscpy(dice->texts[0], "é", sizeof(dice->texts[0]));
	strscpy(dice->texts[1], "é", sizeof(dice->texts[1]));
	while (count--) {
		const char *const *piece = pieces[below(dice, ARRAY_SIZE(pieces))];

		strlcat(dice->texts[0], piece[0], sizeof(dice->texts[0]));
		strlcat(dice->texts[1], piece[1], sizeof(dice->texts[1]));
	}
}

/* A new display, with @text written in random pieces of at most @most bytes. */
static struct rig *written(struct kunit *test, unsigned int round, const char *text, size_t most)
{
	struct rig *rig = rig_new(test, parts[round % ARRAY_SIZE(parts)]);
	size_t len, left;

	for (left = strlen(text); left; left -= len, text += len) {
		len = most < left ? 1 + below(test->priv, most) : left;
		KUNIT_ASSERT_EQ(test, rig_write_bytes(rig, text, len, false), 0);
	}
	return rig;
}

static void expect_same_glass(struct kunit *test, unsigned int form, size_t most)
{
	struct dice *dice = test->priv;
	unsigned int round, i;
	struct rig *a, *b;

	for (round = 0; round < ROUNDS; round++) {
		make_texts(dice);
		a = written(test, round, dice->texts[form], SIZE_MAX);
		b = written(test, round, dice->texts[1], most);
		for (i = 0; i < STEPS; i++)
			KUNIT_ASSERT_STREQ_MSG(test, rig_step(a), rig_step(b), "round %u", round);
	}
}

static void any_split_gives_the_same_glass(struct kunit *test)
{
	expect_same_glass(test, 1, 5);
}

static void decomposed_text_gives_the_composed_glass(struct kunit *test)
{
	expect_same_glass(test, 0, SIZE_MAX);
}

static bool is_defined(const struct rig *rig, u8 code)
{
	if (code < rig->model.rom->slots)
		return rig->frame.shown & BIT(code);
	if (rig->model.rom->point_codes && vfd_point_of(code))
		return false;
	return code < rig->model.rom->codes && rig->model.rom->chars[code];
}

static void no_input_makes_a_cell_undefined(struct kunit *test)
{
	struct dice *dice = test->priv;
	char *text = dice->texts[1];
	unsigned int round, i, cell;
	struct rig *rig;

	for (round = 0; round < 2 * ROUNDS; round++) {
		make_texts(dice);
		for (i = below(dice, 16); i; i--)
			text[below(dice, strlen(text))] = 1 + below(dice, 255);
		rig = written(test, round, text, SIZE_MAX);

		for (i = 0; i < STEPS; i++) {
			rig_step(rig);
			for (cell = 0; cell < rig->model.cells; cell++)
				if (!is_defined(rig, rig->frame.codes[cell]))
					KUNIT_FAIL(test, "round %u, cell %u", round, cell);
		}
	}
}

static int text_property_init(struct kunit *test)
{
	struct dice *dice = kunit_kzalloc(test, sizeof(*dice), GFP_KERNEL);

	if (!dice)
		return -ENOMEM;
	prandom_seed_state(&dice->random, 1);
	test->priv = dice;
	return 0;
}

static struct kunit_case text_property_cases[] = {
	KUNIT_CASE(any_split_gives_the_same_glass),
	KUNIT_CASE(decomposed_text_gives_the_composed_glass),
	KUNIT_CASE(no_input_makes_a_cell_undefined),
	{}
};

static struct kunit_suite text_property_suite = {
	.name = "vfd-text-property",
	.init = text_property_init,
	.test_cases = text_property_cases,
};

kunit_test_suite(text_property_suite);
