/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The tubes: the two halves of the compatible, and the fields of &struct vfd_model.
 * The table of models and each id table define VFD_TUBE and include this list.
 */

VFD_TUBE("futaba", "16-bd-08gink", .part = "16-BD-08GINK",
	 .controller = &vfd_pt6302, .wire = &vfd_wire_pt6302, .rom = &vfd_rom_pt6302_001,
	 .cells = 16, .rows = 1, .max_brightness = 8, .scan_us = SCAN_US(244),
	 .all_on = true, .ports = 2, .test_mode = true),

/* Its sheet gives no scan rate, so this is the PT6302's. */
VFD_TUBE("samsung", "16l102da4", .part = "16L102DA4",
	 .controller = &vfd_pt6302, .wire = &vfd_wire_pt6302, .rom = &vfd_rom_samsung,
	 .cells = 16, .rows = 1, .max_brightness = 8, .scan_us = SCAN_US(244),
	 .all_on = true, .points = true),

VFD_TUBE("futaba", "16-bt-131ink", .part = "16-BT-131INK",
	 .controller = &vfd_cig_gray, .wire = &vfd_wire_cig, .rom = &vfd_rom_futaba_02,
	 .cells = 16, .rows = 1, .max_brightness = 240, .scan_us = SCAN_US(361),
	 .gray_levels = 2,
	 .icons = icons_16_bt_131ink, .num_icons = ARRAY_SIZE(icons_16_bt_131ink)),

VFD_TUBE("futaba", "13-st-84gink", .part = "13-ST-84GINK",
	 .controller = &vfd_cig_gray, .wire = &vfd_wire_cig, .rom = &vfd_rom_futaba_03,
	 .cells = 12, .rows = 1, .max_brightness = 240, .scan_us = SCAN_US(244),
	 .first_address = 1, .extra_addresses = BIT(0) | GENMASK(0x12, 0x10),
	 .uram = uram_13_st_84gink, .uram_len = sizeof(uram_13_st_84gink),
	 .gray_levels = 3, .icon_block = true,
	 .icons = icons_13_st_84gink, .num_icons = ARRAY_SIZE(icons_13_st_84gink)),

/* Its sheet gives no scan rate, so this one is assumed. */
VFD_TUBE("futaba", "us16my02aa", .part = "US16MY02AA",
	 .controller = &vfd_10937, .wire = &vfd_wire_10937, .rom = &vfd_rom_10937,
	 .cells = 16, .rows = 1, .max_brightness = 31, .scan_us = SCAN_US(100),
	 .face = VFD_FACE_SEGMENTS, .points = true),

VFD_TUBE("futaba", "8-md-06inkm", .part = "8-MD-06INKM",
	 .controller = &vfd_cig, .wire = &vfd_wire_cig, .rom = &vfd_rom_futaba_02,
	 .cells = 8, .rows = 1, .max_brightness = 240, .scan_us = SCAN_US(493)),

VFD_TUBE("princeton", "pt6302", .part = "PT6302",
	 .controller = &vfd_pt6302, .wire = &vfd_wire_pt6302, .rom = &vfd_rom_pt6302_001,
	 .cells = 16, .rows = 1, .max_brightness = 8, .scan_us = SCAN_US(244),
	 .choices = &choices_pt6302, .extra_addresses = GENMASK(15, 0),
	 .all_on = true, .ports = 2, .test_mode = true,
	 .icons = icons_pt6302, .num_icons = ARRAY_SIZE(icons_pt6302)),

VFD_TUBE("futaba", "16-sd-13gink", .part = "16-SD-13GINK",
	 .controller = &vfd_cig, .wire = &vfd_wire_cig, .rom = &vfd_rom_futaba_07,
	 .cells = 16, .rows = 1, .max_brightness = 240, .scan_us = SCAN_US(586),
	 .reversed = true,
	 .icons = icons_16_sd_13gink, .num_icons = ARRAY_SIZE(icons_16_sd_13gink)),

/* A module's oscillator is unknown, so this is the slowest scan in any sheet. */
VFD_TUBE("futaba", "cig", .part = "CIG",
	 .controller = &vfd_cig, .wire = &vfd_wire_cig, .rom = &vfd_rom_ascii,
	 .cells = 16, .rows = 1, .max_brightness = 240, .scan_us = SCAN_US(244),
	 .choices = &choices_cig),

/* The scan rates of these two are assumed. */
VFD_TUBE("samsung", "16lf01", .part = "16LF01",
	 .controller = &vfd_10937, .wire = &vfd_wire_16lf01, .rom = &vfd_rom_10937,
	 .cells = 16, .rows = 1, .max_brightness = 31, .scan_us = SCAN_US(100),
	 .face = VFD_FACE_SEGMENTS, .points = true),

VFD_TUBE("samsung", "hcs-12ss59t", .part = "HCS-12SS59T",
	 .controller = &vfd_ml9289, .wire = &vfd_wire_pt6302, .rom = &vfd_rom_ml9289,
	 .cells = 12, .rows = 1, .max_brightness = 15, .scan_us = SCAN_US(244),
	 .face = VFD_FACE_SEGMENTS, .anodes = anodes_hcs_12ss59t,
	 .all_on = true, .reversed = true),

VFD_TUBE("samsung", "20t202da2ja", .part = "20T202DA2JA",
	 .controller = &vfd_pt6314, .wire = &vfd_wire_pt6314, .rom = &vfd_rom_pt6314_001,
	 .cells = 20, .rows = 2, .max_brightness = 4, .scan_us = 4200),

/* The scan is that of the chip's most grids, 24. */
VFD_TUBE("princeton", "pt6314", .part = "PT6314",
	 .controller = &vfd_pt6314, .wire = &vfd_wire_pt6314, .rom = &vfd_rom_pt6314_001,
	 .cells = 16, .rows = 2, .max_brightness = 4, .scan_us = 5000,
	 .choices = &choices_pt6314),

/* Above step 2, the -UX models overdrive their tube. The scan is assumed. */
VFD_TUBE("noritake", "cu-u", .part = "CU-U",
	 .controller = &vfd_cu_u, .wire = &vfd_wire_cu_u, .rom = &vfd_rom_noritake_katakana,
	 .cells = 16, .rows = 2, .max_brightness = 4, .scan_us = 5000,
	 .choices = &choices_cu_u, .start_brightness = 2),

#undef VFD_TUBE
