# SPDX-License-Identifier: GPL-2.0

.PHONY: font-sheet text-order
font-sheet: ## draw the manual's sheet of glyphs from font.c
	@sheet=$$(python3 -X utf8 scripts/font/font.py sheet) && \
		printf '%s\n' "$$sheet" >Documentation/images/font.svg

text-order: ## sort the ROMs' characters and the composed letters again, after a change to them
	@python3 -X utf8 scripts/font/order.py drivers/auxdisplay/vfd/text
