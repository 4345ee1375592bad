/* SPDX-License-Identifier: GPL-2.0 */
/* The compatibles. Each id table defines VFD_ID(vendor, part) and includes this list. */

VFD_ID("futaba", "13-st-84gink"),
VFD_ID("futaba", "16-bd-08gink"),
VFD_ID("futaba", "16-bt-131ink"),
VFD_ID("futaba", "8-md-06inkm"),
VFD_ID("futaba", "us16my02aa"),
VFD_ID("princeton", "pt6302"),
VFD_ID("samsung", "16l102da4"),

#undef VFD_ID
