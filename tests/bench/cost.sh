# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# The benchmark's guest for what text costs: scroll steps, layouts and the largest writes.
#
# board: 16-bt-131ink:spi:sim.queue-length=<65536>
# board: us16my02aa:spi:sim.queue-length=<65536>
# board: hcs-12ss59t:spi:sim.queue-length=<65536>
# board: cu-u:spi:display-width-chars=<20>:display-height-chars=<4>:sim.queue-length=<65536>
# board: pt6314:spi:display-width-chars=<80>:display-height-chars=<1>:sim.queue-length=<65536>
# programs: bench/measure
# files: tests/bench
# timeout: 1800

# shellcheck source=tests/bench/guest.sh
. /src/tests/bench/guest.sh

# expand DIVISOR PIECES: print a row of writes.txt, with its numbers divided.
expand() {
	local piece format times
	echo "$2" | tr '|' '\n' | while read -r piece; do
		format=${piece#* }
		# shellcheck disable=SC2059 # the table holds formats
		times=$((${piece%% *} / $1 / $(printf "$format" | wc -c)))
		# shellcheck disable=SC2046,SC2059 # an argument for each time
		printf "$format%.0s" $(seq "$times")
	done
}

# stall NAME FILE MESSAGE_FILE
stall() {
	take stall "One write to $PART" "$1" <"$2"
	take message "One write to message on $PART" "$1" <"$3"
}

writes() {
	local name pieces file
	grep -v '^#' /src/tests/bench/writes.txt >table
	while IFS='|' read -r name pieces; do
		expand 1 "$pieces" >whole
		expand 2 "$pieces" >half
		stall "$name" whole half
	done <table
	for file in /src/tests/bench/writes/*; do
		[ -e "$file" ] || continue
		head -c 4095 "$file" >half
		stall "${file##*/}" "$file" half
	done
}

crowd() {
	take crowd "Sixteen windows of foreign text" "$PART"
}

steps() {
	take steps "Scroll step" "$PART"
}

mount -t tracefs tracefs /sys/kernel/tracing
echo 8192 >/sys/kernel/tracing/buffer_size_kb
each_display steps '16-bt*' 'cu-u*'
use_display '16-bt*'
take layouts "Layouts in ten frames" "$PART"
each_display writes
each_display crowd 'cu-u*'
