// SPDX-License-Identifier: GPL-2.0
/* From the options of --capture to a tube and the signals that drive it. */
#include <err.h>

#include "capture.h"

void capture_name_pins(struct capture_options *options, char *list)
{
	for (char *name; (name = strsep(&list, ","));) {
		const char *key = strsep(&name, "=");
		int pin = 0;

		while (pin < TUBE_PINS && strcasecmp(key, tube_pin_names[pin]))
			pin++;
		if (pin == TUBE_PINS || !name || (!*name && pin != PIN_RESET))
			errx(2, "--pins takes clk=D0,data=D1,cs=D2,reset=D3; see \"%s\"", key);
		options->pins[pin] = name;
	}
}

static const struct tube_model *choose_model(const char *name)
{
	const struct tube_model *model = name ? tube_find_model(name) : NULL;
	char parts[512];
	int length = 0;

	if (model)
		return model;
	for (unsigned int i = 0; (model = tube_model_at(i)); i++)
		length += scnprintf(parts + length, sizeof(parts) - length, " %s",
				    tube_part(model));
	if (name)
		errx(2, "unknown model \"%s\"; choose one of:%s", name, parts);
	errx(2, "--capture needs --model, with one of:%s", parts);
}

static void choose_size(struct tube_config *config, const char *size)
{
	int used = 0;

	if (sscanf(size, "%3u%nx%3u%n", &config->width, &used, &config->rows, &used) < 1 ||
	    size[used])
		errx(2, "--size takes the cells of a row, or cells and rows as in 20x4");
}

static void choose_pins(struct vcd *vcd, const struct capture_options *options,
			const struct tube_model *model)
{
	for (int pin = 0; pin < TUBE_PINS; pin++) {
		const char *name = options->pins[pin] ?: tube_pin_names[pin];

		if (!*name || (pin == PIN_SELECT && model->family->no_select) ||
		    (pin == PIN_RESET && model->no_reset))
			continue;
		for (int other = 0; other < pin; other++)
			if (vcd->names[other] && !strcasecmp(name, vcd->names[other]))
				errx(2, "--pins gives %s to both %s and %s", name,
				     tube_pin_names[other], tube_pin_names[pin]);
		vcd->names[pin] = name;
		if (pin != PIN_RESET || options->pins[pin])
			vcd->required |= BIT(pin);
	}
}

void capture_configure(struct capture *capture, const struct capture_options *options)
{
	struct tube_config *config = &capture->config;
	char why[128];

	*config = tube_default_config(choose_model(options->model));
	config->tolerant = true;
	config->reversed = options->reverse;
	if (options->size)
		choose_size(config, options->size);
	if (!tube_check_config(config, options->font, why, sizeof(why)))
		errx(2, "%s", why);
	choose_pins(&capture->vcd, options, config->model);
	if (options->rate) {
		capture->rate = vcd_parse_rate(options->rate);
		if (!capture->rate)
			errx(2, "--rate takes samples in a second, such as 500k or 24M");
	}
}
