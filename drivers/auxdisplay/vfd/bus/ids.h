/* SPDX-License-Identifier: GPL-2.0 */
/* The compatibles. Each id table defines VFD_ID and includes this list. */

VFD_ID("13-st-84gink", "futaba"),
VFD_ID("16-bd-08gink", "futaba"),
VFD_ID("16-bt-131ink", "futaba"),
VFD_ID("8-md-06inkm", "futaba"),
VFD_ID("us16my02aa", "futaba"),
VFD_ID("pt6302", "princeton"),
VFD_ID("16l102da4", "samsung"),

#undef VFD_ID
