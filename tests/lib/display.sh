# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash disable=SC2034 # the variables are for the suites
# The guest's displays, and what their simulated tubes report.

# tube KEY: set VALUE from the report of $TUBE.
tube() {
	VALUE=$(grep -E "^$1( |\$)" "$TUBE/report") || {
		VALUE="(no $1 in $TUBE/report)"
		return 1
	}
	VALUE=${VALUE#"$1"}
	VALUE=${VALUE# }
}

tube_is() {
	tube "$2" && [ "$VALUE" = "$1" ]
}

# trim_rows TEXT: set TRIMMED to it, without the blanks at the end of each row.
trim_rows() {
	local rest="$1" row
	TRIMMED=
	while [ "${ROWS:-1}" -gt 1 ] && row=${rest%%|*} && [ "$row" != "$rest" ]; do
		TRIMMED="$TRIMMED${row%"${row##*[! ]}"}|"
		rest=${rest#*|}
	done
	TRIMMED=$TRIMMED${rest%"${rest##*[! ]}"}
}

# glass: set GLASS to the text that can be seen, as "row 0|row 1", or to "(dark)".
glass() {
	local line lit=
	GLASS="(no report in $TUBE)"
	[ -e "$TUBE/report" ] || return 0
	# These lines come early, so reading up to them costs less than a fork.
	while IFS= read -r line; do
		case $line in
		"lit "*) lit=${line#lit } ;;
		"text "*) break ;;
		esac
	done <"$TUBE/report"
	case $lit in
	0) GLASS="(dark)" ;;
	1)
		line=${line#*|}
		trim_rows "${line%|}"
		GLASS=$TRIMMED
		;;
	esac
}

# glass_is TEXT: blank rows at the bottom may be left out.
glass_is() {
	glass
	trim_rows "$1"
	[ "$GLASS" = "$TRIMMED" ] ||
		{ [ "${ROWS:-1}" -gt 1 ] && [ "${GLASS%"${GLASS##*[!|]}"}" = "$TRIMMED" ]; }
}

settle() {
	sync "$DEV"
}

check_glass() {
	settle || fail "$1: fsync"
	if glass_is "$2"; then pass "$1"; else check_eq "$1" "$2" "$GLASS"; fi
}

check_tube() {
	settle || fail "$1: fsync"
	tube "$3"
	check_eq "$1" "$2" "$VALUE"
}

select_display() {
	local name=tube0 alias
	VFD=$1 DEV=/dev/$1 SYS=/sys/class/vfd/$1
	[ ! -e "$SYS/device/of_node/test,tube" ] || read -r name <"$SYS/device/of_node/test,tube"
	TUBE=/sys/class/vfd-sim/$name
	read -r alias <"$SYS/device/modalias"
	[ "${alias%%:*}" = spi ] && BUS=spi || BUS=gpio
	if [ -e "$TUBE/report" ]; then
		read -r _ PART <"$TUBE/report"
		PART=${PART#*,}
	else
		PART=$(tr '[:upper:]' '[:lower:]' <"$SYS/model")
	fi
	read -r CELLS <"$SYS/num_chars"
	ROWS=1
	[ ! -e "$SYS/num_rows" ] || read -r ROWS <"$SYS/num_rows"
	CHECK_PREFIX="$PART:$BUS: "
}

# is_selected PATTERN...: does one match the selected display, by name or by tube?
is_selected() {
	local pattern
	for pattern; do
		# shellcheck disable=SC2254 # a pattern
		case $PART:$BUS in $pattern) return 0 ;; esac
		case $pattern in "$VFD" | "${TUBE##*/}") return 0 ;; esac
	done
	return 1
}

each_display() {
	local each_action="$1" each_path each_count=0
	shift
	[ $# -gt 0 ] || set -- '*'
	for each_path in /sys/class/vfd/vfd? /sys/class/vfd/vfd??; do
		[ -e "$each_path" ] || continue
		select_display "${each_path##*/}"
		is_selected "$@" || continue
		each_count=$((each_count + 1))
		$each_action
		[ $? -ne 127 ] || fail "$each_action: a command was not found"
	done
	CHECK_PREFIX=
	[ $each_count -gt 0 ] || fail "$each_action: no display matches $*"
}

use_display() {
	local path
	for path in /sys/class/vfd/vfd? /sys/class/vfd/vfd??; do
		[ -e "$path" ] && select_display "${path##*/}" && is_selected "$1" && return
	done
	CHECK_PREFIX=
	fail "no display matches $1"
	VFD=none DEV=/dev/none/vfd SYS=/sys/none TUBE=/sys/none
	return 1
}

all_bound() {
	local tubes
	set -- /sys/class/vfd-sim/tube*
	tubes=$#
	set -- /dev/vfd[0-9]*
	[ -e "$1" ] && [ $# -eq "$tubes" ]
}

# A display with supplies is probed again, in the background, once its regulators have loaded.
check_all_bound() {
	check "the drivers load by modalias and bind a display to each tube" wait_until 3000 all_bound
}

check_no_violations() {
	local key=violations report
	# On two CPUs the guest runs in real time, where the host decides how long things take.
	file_is 0 /sys/devices/system/cpu/online || key=protocol_violations
	CHECK_PREFIX=
	# shellcheck disable=SC2013 # the paths have no blanks
	for report in $(grep -sl "^$key [^0]" /sys/class/vfd-sim/*/report); do
		fail "no broken rule in $report" "$(grep -E '^(model|broken) ' "$report")" \
			"$(tail -n 12 "${report%/*}/log")"
	done
}
