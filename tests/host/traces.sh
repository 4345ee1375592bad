# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# What other people's libraries send to real tubes, through the simulator's tube.
# It must show what they intend, and break only the rules that the sheets have.
# shellcheck source=tests/lib/host.sh
. tests/lib/host.sh

if [ -z "${VFD_TRACES:-}" ]; then
	skip "the libraries' byte logs" "VFD_TRACES is not set"
	exit
fi
# shellcheck source=tests/capture/lib.sh
. tests/capture/lib.sh

# setting KEY: from the log's "# sim:" line
setting() {
	sed -n "s/^# sim:.* $1=\([^ ]*\).*/\1/p" "$log"
}

# replay LINES: the report after that many lines. A tube without a reset pin resets itself.
replay() {
	# shellcheck disable=SC2086 # a list of options
	{ echo "$power_on" && head -n "$1" "$log"; } | wire "$(wire_kind "$model")" |
		"$glass" --capture - --report $options 2>/dev/null
}

for log in "$VFD_TRACES"/*-*.txt; do
	name=$(basename "$log" .txt)
	CHECK_PREFIX="$name: "
	model=$(setting model) rows=$(setting rows)
	options="--model $model --size $(setting cells)x${rows:-1}" power_on=
	[ "$(setting right-to-left)" = 0 ] || options="$options --reverse"
	[ "$(setting no-reset)" = 0 ] || power_on="# reset"

	check "says what it intends" grep -q '^# expect: ' "$log"
	grep -n '^# expect: ' "$log" | while IFS= read -r line; do
		expected=${line#*: }
		check_eq "line ${line%%:*} shows it" "$expected" \
			"$(replay "${line%%:*}" | awk -f tests/capture/expect.awk expected="$expected")"
	done
	check_eq "breaks only what its sheet forbids" \
		"broken$(sed -n "s/^$name / /p" tests/capture/traces.txt)" \
		"$(replay 100000 | sed '/^broken/!d; s/=[0-9]*//g')"
done
