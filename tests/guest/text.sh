# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# Text in many languages scrolled across a tube with each ROM, and every ROM entry. This
# records the frames, and text/glass.py compares them with text/expected.txt.
# One boot message is Windows-1252, and one has a stray byte of it among UTF-8.
#
# kernel: 6.12-arm64
# board: 16-bd-08gink:spi:boot-message="M\xfcller/Stra\xdfe/N\xeemes/5\x80"
# board: 16l102da4:spi:boot-message="Müller/Łódź/Жизнь/ψυχή/ガ/5€"
# board: 16-bt-131ink:spi:boot-message="Müller/Łódź/Жизнь/ψυχή/ガ/5€"
# board: 13-st-84gink:spi:boot-message="Müller/Łódź/Жизнь/ψυχή/ガ/5€"
# board: us16my02aa:spi:boot-message="Müller/Łódź/Жизнь/ψυχή/ガ/5€"
# board: 8-md-06inkm:spi:boot-message="Müller/Łódź/Жизнь/ψυχή/ガ/5€"
# board: 16-sd-13gink:spi:boot-message="Müller/Łódź/Жизнь/ψυχή/ガ/5€"
# board: cig:spi:boot-message="Müller/Ł\xf3dź/Жизнь/ψυχή/ガ/5€"
# board: hcs-12ss59t:spi:boot-message="Müller/Łódź/Жизнь/ψυχή/ガ/5€"
# board: pt6314:spi:display-height-chars=<1>:boot-message="Müller/Łódź/Жизнь/ψυχή/ガ/5€"
# board: cu-u:spi:display-height-chars=<1>:noritake,font="international":boot-message="Müller/Łódź/Жизнь/ψυχή/ガ/5€"
# board: pt6314:spi:display-height-chars=<1>:princeton,font="002":boot-message="Müller/Łódź/Жизнь/ψυχή/ガ/5€"
# programs: scroll-record

# record WAY NAME [STEP_FILE]
record() {
	echo "@ $PART $1 $2"
	scroll-record "$DEV" "$TUBE/report" ${3:+"$3"}
} >>/tmp/frames

hold_still() {
	echo 0 >"$SYS/scroll_step_ms"
	echo 0 >"$SYS/refresh_ms"
}

# A new probe starts the boot message from its first cell.
probe_again() {
	local device
	device=$(readlink -f "$SYS/device")
	echo "${device##*/}" >/sys/bus/spi/drivers/vfd-spi/unbind
	echo "${device##*/}" >/sys/bus/spi/drivers/vfd-spi/bind
	hold_still
}

record_all() {
	local name text
	tube rom
	[ "$VALUE" != pt6314-002 ] || PART=002
	echo "$PART $VALUE" >>/tmp/roms
	probe_again
	record boot-message Mixed "$SYS/scroll_step_ms"

	while IFS= read -r text; do
		echo "$text" >"$DEV"
		record device ROM
	done <"/text/$VALUE.rom"

	while read -r name text; do
		echo "$text" >"$DEV"
		record device "$name" "$SYS/scroll_step_ms"
		# Once it has been shown, a blank line ends the scroll and its style.
		echo >"$DEV"
		record device Blank
		echo "$text" >"$SYS/message"
		record message "$name"
		check_file "$name reads back" "$text" "$SYS/message"
	done </text/lines
}

each_display hold_still
each_display record_all
export_file /tmp/frames
export_file /tmp/roms
