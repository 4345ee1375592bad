// SPDX-License-Identifier: GPL-2.0
/*
 * The command line. getopt() will not do: "-10%", "-hd" and "-5 °C" are words.
 * Options may stand anywhere before "--".
 */

#include <ctype.h>
#include <err.h>
#include <string.h>

#include "vfdctl.h"

#define MS_MAX		3600000

static const struct {
	const char *name;
	const char *letter;
	bool takes_value;
} options[OPTIONS] = {
	[OPT_ALIGN]	= { "--align", "-a", true },
	[OPT_ALL]	= { "--all", "", false },
	[OPT_BIG]	= { "--big", "", false },
	[OPT_BLINK]	= { "--blink", "", false },
	[OPT_CELLS]	= { "--cells", "", true },
	[OPT_CUT]	= { "--cut", "", false },
	[OPT_DELAY]	= { "--delay", "", true },
	[OPT_DEVICE]	= { "--device", "-d", true },
	[OPT_ESCAPES]	= { "--escapes", "-e", false },
	[OPT_FADE]	= { "--fade", "", true },
	[OPT_FOR]	= { "--for", "", true },
	[OPT_FORMAT]	= { "--format", "", true },
	[OPT_GAP]	= { "--gap", "", true },
	[OPT_HELP]	= { "--help", "-h", false },
	[OPT_JSON]	= { "--json", "", false },
	[OPT_KEEP]	= { "--keep", "", false },
	[OPT_LABEL]	= { "--label", "", true },
	[OPT_LIST]	= { "--list", "", false },
	[OPT_MAX]	= { "--max", "", true },
	[OPT_NONE]	= { "--none", "", false },
	[OPT_ONCE]	= { "--once", "", false },
	[OPT_PASSES]	= { "--passes", "", true },
	[OPT_PAUSE]	= { "--pause", "", true },
	[OPT_RANGE]	= { "--range", "", true },
	[OPT_REPLACE]	= { "--replace", "", false },
	[OPT_ROW]	= { "--row", "", true },
	[OPT_STEP]	= { "--step", "", true },
	[OPT_VERSION]	= { "--version", "", false },
	[OPT_WAIT]	= { "--wait", "", false },
	[OPT_WRAP]	= { "--wrap", "", false },
};

static bool is_command(const struct args *args, const char *name)
{
	return args->command && !strcmp(args->command, name);
}

/* --step has a value after "scroll" and none after "test". Before either, a number is its. */
static bool takes_value(const struct args *args, enum option option, char **argv)
{
	if (option != OPT_STEP)
		return options[option].takes_value;
	if (args->command)
		return is_command(args, "scroll");
	return strchr(argv[0], '=') || (argv[1] && isdigit((unsigned char)argv[1][0]));
}

static bool is_option(const struct args *args, const char *arg)
{
	if (arg[0] != '-')
		return false;
	if (arg[1] == '-')
		return isalpha((unsigned char)arg[2]);
	return isalpha((unsigned char)arg[1]) && !(is_command(args, "icon") && arg[2]);
}

/* Take the option at @argv, and return the last argument that it used. */
static char **take_option(struct args *args, char **argv)
{
	const char *arg = *argv, *value;
	size_t len = strcspn(arg, "=");
	int i;

	for (i = 0; i < OPTIONS; i++)
		if (!strcmp(arg, options[i].letter) ||
		    (len == strlen(options[i].name) && !strncmp(arg, options[i].name, len)))
			break;
	if (i == OPTIONS)
		errx(BAD_INPUT, "unknown option '%s'; see 'vfdctl --help', or put -- before text",
		     arg);
	if (arg[len] && !takes_value(args, i, argv))
		errx(BAD_INPUT, "%s takes no value", options[i].name);

	if (arg[len])
		value = arg + len + 1;
	else
		value = takes_value(args, i, argv) ? *++argv : "";
	if (!value)
		errx(BAD_INPUT, "%s needs a value; see 'vfdctl --help'", options[i].name);
	args->option[i] = value;
	return argv;
}

void args_parse(struct args *args, char **argv)
{
	bool only_words = false;

	for (args->words = argv; *argv; argv++) {
		if (!only_words && !strcmp(*argv, "--"))
			only_words = true;
		else if (!only_words && is_option(args, *argv))
			argv = take_option(args, argv);
		else if (!args->command)
			args->command = *argv;
		else
			args->words[args->count++] = *argv;
	}
}

void args_allow(const struct args *args, unsigned int allowed)
{
	int i;

	for (i = 0; i < OPTIONS; i++)
		if (args->option[i] && !(allowed >> i & 1))
			errx(BAD_INPUT, "%s has no option %s; see 'vfdctl %s --help'",
			     args->command, options[i].name, args->command);
}

void args_exclude(const struct args *args, enum option one, enum option other)
{
	if (args->option[one] && args->option[other])
		errx(BAD_INPUT, "give %s or %s, not both", options[one].name, options[other].name);
}

/*
 * Read a plain decimal number, and return what follows it, or NULL. strtod()
 * would also take "nan", "0x10" and a sign.
 */
const char *scan_number(const char *text, double *value)
{
	const char *start = text;
	double scale = 1;

	for (*value = 0; isdigit((unsigned char)*text); text++)
		*value = *value * 10 + (*text - '0');
	if (*text == '.' && isdigit((unsigned char)text[1])) {
		for (text++; isdigit((unsigned char)*text); text++) {
			*value = *value * 10 + (*text - '0');
			scale *= 10;
		}
	}
	*value /= scale;
	return text > start && text - start <= 40 ? text : NULL;
}

/* The same, with a sign if there is one. */
const char *scan_signed(const char *text, double *value)
{
	const char *end = scan_number(text + (*text == '-' || *text == '+'), value);

	if (*text == '-')
		*value = -*value;
	return end;
}

static long whole_number(const struct args *args, enum option option, long fallback,
			 const char *what, long max)
{
	const char *text = args->option[option], *end;
	double value;

	if (!text)
		return fallback;
	end = scan_number(text, &value);
	if (!end || *end || value > max || value != (long)value)
		errx(BAD_INPUT, "%s takes %s from 0 to %ld, not '%s'",
		     options[option].name, what, max, text);
	return value;
}

long args_count(const struct args *args, enum option option, long fallback, long max)
{
	return whole_number(args, option, fallback, "a whole number", max);
}

long args_ms(const struct args *args, enum option option, long fallback)
{
	return whole_number(args, option, fallback, "whole milliseconds", MS_MAX);
}
