# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# For the suites that draw with blocks. Source /lib/tests/panel.sh.

# shellcheck source=tests/lib/clients.sh
. /lib/tests/clients.sh

# Print the glass as vfd-glass reads it, with a block by its character even if it was drawn.
picture() {
	vfd-glass --sync "$DEV" --text "${TUBE##*/}" | sed '
		s/{0707070707}/▀/g; s/{4040404040}/▁/g; s/{6060606060}/▂/g; s/{7070707070}/▃/g
		s/{7878787878}/▅/g; s/{7c7c7c7c7c}/▆/g; s/{7e7e7e7e7e}/▇/g; s/{7f7f7f7f7f}/█/g
		s/{6363636363}/〓/g; s/{001c1c1c00}/•/g; s/ *$//
		# Font 002 leaves the top one of its eight rows dark.
		s/{0e0e0e0e0e}/▀/g; s/{e0e0e0e0e0}/▃/g; s/{f8f8f8f8f8}/▆/g; s/{fefefefefe}/█/g
		s/{8080808080}/▁/g; s/{c0c0c0c0c0}/▂/g; s/{f0f0f0f0f0}/▅/g; s/{fcfcfcfcfc}/▇/g
		s/{c6c6c6c6c6}/〓/g; s/{0038383800}/•/g'
}

# check_picture NAME ROW...
check_picture() {
	local name="$1"
	shift
	check_eq "$name" "$(printf '\n%s' "$@")" "$(echo && picture)"
}

# Print how many different pictures on the glass are drawn, and so take a slot.
slots_used() {
	vfd-glass --sync "$DEV" --text "${TUBE##*/}" | grep -o '{[0-9a-f]*}' | sort -u | wc -l
}

# start ARGUMENT...: run vfdctl in the background, and give it time to write.
start() {
	vfdctl "$@" &
	usleep 100000
}

stop() {
	kill "$@"
	wait "$@"
}

# say FORMAT: send it to the command that "feed" has started, and give that time to write.
say() {
	# shellcheck disable=SC2059 # a format
	printf "$1" >&3
	usleep 200000
}

forget_history() {
	settle
	echo clear >"$TUBE/control"
}

# Print what the glass has shown since forget_history, with commas.
changes() {
	shown_lines | cut -s -d, -f2-
}

# film COUNT MS: print the glass now and then after each such time, with commas.
film() {
	local left="$1"
	while glass && printf %s "$GLASS" && [ $((left -= 1)) -gt 0 ]; do
		printf ,
		usleep $(($2 * 1000))
	done
}
