# SPDX-License-Identifier: GPL-2.0
# Read a device tree as dtc prints it. Print "WHAT<tab>WHO" for each GPIO line, pad and
# SPI chip select that an enabled node takes. "alone" lists the compatibles of the
# displays that take a whole SPI bus.

function number(text,    i, value) {
	for (i = 3; i <= length(text); i++)
		value = 16 * value + index("0123456789abcdef", substr(text, i, 1)) - 1
	return value + 0
}

# Fill "list" with a property's cells, and return how many there are.
function cells(node, name, list,    text, count, i) {
	if (!((node, name) in property))
		return 0
	text = property[node, name]
	if (text !~ /^</)
		return 0
	gsub(/[<>,]/, " ", text)
	count = split(text, list, " ")
	for (i = 1; i <= count; i++)
		list[i] = number(list[i])
	return count
}

function cell(node, name, otherwise,    list) {
	return cells(node, name, list) ? list[1] : otherwise
}

function text_of(node, name,    text) {
	text = (node, name) in property ? property[node, name] : ""
	gsub(/"/, "", text)
	return text
}

function is_enabled(node) {
	if (node == "")
		return 1
	return text_of(node, "status") ~ /^(ok|okay)?$/ && is_enabled(parent[node])
}

function short_name(node) {
	return node in label ? label[node] : node
}

# Displays may share the pin that switches one kind of supply.
function owner(node,    rail) {
	if (node ~ /^\/vfd-.*-(vdd|filament|vh)@/) {
		rail = node
		sub(/@.*/, "", rail)
		sub(/.*-/, "", rail)
		return "a display's " rail "_pin"
	}
	return node in label ? node " (" label[node] ")" : node
}

function claim(what, node) {
	print what "\t" owner(node)
}

function claim_line(controller, line, node) {
	claim(controller == header ? "GPIO " line : "line " line " of " short_name(controller), node)
}

# A list of entries that are each a controller's phandle and that controller's cells.
function claim_lines(node, name, size,    list, count, i, controller) {
	count = cells(node, name, list)
	for (i = 1; i <= count; i++) {
		if (!(list[i] in by_phandle))
			continue
		controller = by_phandle[list[i]]
		if ((controller, "#gpio-cells") in property)
			claim_line(controller, list[i + 1], node)
		i += cell(controller, size, 2)
	}
}

function claim_group(group, node,    list, count, i, step) {
	count = cells(group, "pinctrl-single,pins", list)
	step = 1 + cell(parent[group], "#pinctrl-cells", 1)
	for (i = 1; i <= count; i += step)
		claim(sprintf("pad 0x%x of %s", list[i], short_name(parent[group])), node)

	if (header == "" || index(group, header "/") != 1)
		return
	count = cells(group, "brcm,pins", list)
	for (i = 1; i <= count; i++)
		claim_line(header, list[i], node)
	count = split(text_of(group, "pins"), list, "gpio")
	for (i = 2; i <= count; i++)
		claim_line(header, list[i] + 0, node)
	for (i = 1; i <= nodes; i++)
		if (parent[node_at[i]] == group)
			claim_group(node_at[i], node)
}

function claim_selects(node,    bus, i) {
	bus = parent[node]
	if (index(" " alone " ", " " text_of(node, "compatible") " ") && (node, "compatible") in property)
		for (i = 0; i < 4; i++)
			claim("chip select " i " of " bus, node)
	else
		claim("chip select " cell(node, "reg") " of " bus, node)
}

function claim_all(node,    list, names, count, i, controller) {
	if ((node, "gpio-hog") in property) {
		count = cells(node, "gpios", list)
		for (i = 1; i <= count; i += cell(parent[node], "#gpio-cells", 2))
			claim_line(parent[node], list[i], node)
		return
	}
	count = split(gpio_properties[node], names, " ")
	for (i = 1; i <= count; i++)
		claim_lines(node, names[i], "#gpio-cells")

	claim_lines(node, "interrupts-extended", "#interrupt-cells")
	controller = by_phandle[cell(node, "interrupt-parent", "none")]
	count = (controller, "#gpio-cells") in property ? cells(node, "interrupts", list) : 0
	for (i = 1; i <= count; i += 2)
		claim_line(controller, list[i], node)

	count = cells(node, "pinctrl-0", list)
	for (i = 1; i <= count; i++)
		if (list[i] in by_phandle)
			claim_group(by_phandle[list[i]], node)

	# spidev gives way to a display.
	if (parent[node] ~ /\/spi(@[^\/]*)?$/ && (node, "reg") in property && node !~ /\/spidev@[01]$/)
		claim_selects(node)
}

/^\t.* [{]$/ {
	node_at[++nodes] = here "/" $(NF - 1)
	parent[node_at[nodes]] = here
	here = node_at[nodes]
	next
}

/^\t+[}];$/ {
	here = parent[here]
	next
}

/^\t.*;$/ {
	name = $1
	sub(/;$/, "", name)
	value = $0
	sub(/^[^=]*(= |$)/, "", value)
	sub(/;$/, "", value)
	property[here, name] = value

	if (here == "/__symbols__") {
		path = text_of(here, name)
		if (!(path in label) || length(name) < length(label[path]))
			label[path] = name
	} else if (name == "phandle") {
		by_phandle[cell(here, name)] = here
	} else if (name ~ /(^|[-,])gpios?$/ && name !~ /nr-gpios$/) {
		gpio_properties[here] = gpio_properties[here] " " name
	}
}

END {
	header = text_of("/__symbols__", "gpio")
	for (n = 1; n <= nodes; n++)
		if (node_at[n] !~ /^\/(__|aliases$)/ && is_enabled(node_at[n]))
			claim_all(node_at[n])
}
