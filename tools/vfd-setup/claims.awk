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
	if ((node, "reg") in property && parent[node] ~ /\/spi(@[^\/]*)?$/ && node !~ /\/spidev@[01]$/)
		claim_selects(node)
}

BEGIN {
	count = split("status compatible reg phandle pins brcm,pins pinctrl-0 pinctrl-single,pins " \
		"#pinctrl-cells #interrupt-cells interrupts interrupts-extended interrupt-parent", names, " ")
	for (i = 1; i <= count; i++)
		is_needed[names[i]]
}

$NF == "{" && $1 != "/" {
	node_at[++nodes] = here "/" $(NF - 1)
	parent[node_at[nodes]] = here
	here = node_at[nodes]
	next
}

$1 == "};" {
	here = parent[here]
	next
}

# Most of a tree is of no interest, and a small board takes long over it.
$1 in is_needed || index($1, "gpio") || here == "/__symbols__" {
	name = $1
	value = ""
	if (NF == 1) {
		name = substr(name, 1, length(name) - 1)
	} else {
		value = substr($0, index($0, "=") + 2)
		value = substr(value, 1, length(value) - 1)
	}
	property[here, name] = value

	if (here == "/__symbols__") {
		path = substr(value, 2, length(value) - 2)
		if (!(path in label) || length(name) < length(label[path]))
			label[path] = name
	} else if (name == "phandle") {
		by_phandle[cell(here, name)] = here
	} else if (name == "status") {
		is_off[here] = value != "\"okay\"" && value != "\"ok\"" && value != ""
	} else if (index(name, "gpio") && name ~ /(^|[-,])gpios?$/ && name !~ /nr-gpios$/) {
		gpio_properties[here] = gpio_properties[here] " " name
	}
}

# A node comes after its parent.
END {
	header = text_of("/__symbols__", "gpio")
	is_off["/aliases"] = 1
	for (n = 1; n <= nodes; n++) {
		here = node_at[n]
		if (is_off[parent[here]] || index(here, "/__") == 1)
			is_off[here] = 1
		if (!is_off[here])
			claim_all(here)
	}
}
