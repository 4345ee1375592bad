# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# The guest of "make pictures": put something on each model and export its glass, then
# film programs that share one.
#
# kernel: 6.12-arm64
# board: all:spi cu-u:gpio:display-width-chars=<20>:display-height-chars=<4>
# programs: vfd-glass vfdctl
# files: examples/panel.sh scripts/demo

# A model that is not named here shows its own name.
picture() {
	local text icons='' name=$PART
	case $PART:$BUS in
	16-bd-08gink:*) text="♪ Déjà vu  03:41" ;;
	16l102da4:*) text="Zürich 21.5° 48,0%" ;;
	16-bt-131ink:*) text="Привет, world ▶" icons="hd music play rec" ;;
	13-st-84gink:*) text="News  201507" icons="hd usb colon2 colon3 sat rec 1080i" ;;
	us16my02aa:*) text="FM 101.7 STEREO *" ;;
	8-md-06inkm:*) text="12:34:56" ;;
	pt6302:*) text="Any PT6302 glass" icons="p1 ad1_1 ad2_16" ;;
	16-sd-13gink:*) text="Alarm 06:45  Пн." icons="underline7 underline8" ;;
	cig:*) text="Any plain module" ;;
	16lf01:*) text="CREDIT 12.50 PLAY" ;;
	hcs-12ss59t:*) text="Radio 4 Live" ;;
	20t202da2ja:*) text='Antonín Dvořák\nHumoresque     02:17' ;;
	pt6314:*) text='Inside    21.5°C\nOutside   -3.0°C' ;;
	cu-u:spi) text='eth0 192.0.2.17\nup 12 days' ;;
	cu-u:gpio) text='Load  0.42 0.31 0.25\nMemory    212/921 MB\nDisk             37%\nCPU           48.3°C'
		name=cu-u-20x4 ;;
	*) read -r text <"$SYS/model" ;;
	esac
	printf '%b\n' "$text" >"$DEV"
	[ -z "$icons" ] || echo "$icons" >"$SYS/icons"
	check "is drawn" draw "$name"
}

draw() {
	local name="$1"
	shift
	vfd-glass --svg --sync "$DEV" "$@" "$TUBE" >"$name.svg" && export_file "$name.svg"
}

# The film lasts for one pass of the title and the two seconds in which it is covered,
# so that its end meets its beginning.
film_radio() {
	local title="Debussy: Clair de lune" step=300 gap=3 programs
	echo >"$DEV"
	vfdctl -d "$DEV" scroll --step $step --gap $gap
	date -s 20:15:00 >/dev/null
	vfdctl -d "$DEV" clock --cells 11-15 --format %H:%M &
	programs=$!
	vfdctl -d "$DEV" text --cells 0-9 "$title" &
	programs="$programs $!"
	check "the radio starts" wait_until 1000 glass_is "Debussy: C 20:15"
	(sleep 4 && vfdctl -d "$DEV" bar --for 2 --label 'Vol ' 35) &
	check "the radio is filmed" draw windows --for "$(((${#title} + gap) * step + 2000))e-3"
	# shellcheck disable=SC2086 # a list
	kill $programs
}

# The recipe itself, with the demo's make-believe player. The film is one pass of the title.
film_panel() {
	local title="Dvořák: Humoresque No. 7" step=300 gap=3 name
	export VFD_DEVICE="$DEV"
	vfdctl clear
	vfdctl scroll --step $step --gap $gap --pause 0
	for name in cava chrt mpc; do ln -s "/src/scripts/demo/$name.sh" "/bin/$name"; done
	mkdir /tmp/player
	echo "$title" >/tmp/player/titles
	mkfifo /tmp/player/changes
	date -s 20:15:00 >/dev/null
	/src/examples/panel.sh &
	check "the panel starts" wait_until 1000 sh -c "grep -q '^text .*Humor.*20:15' $TUBE/report"
	check "the panel is filmed" draw panel --for \
		"$((($(printf %s "$title" | tr -d '\200-\277' | wc -c) + gap) * step))e-3"
	kill $!
	wait
	sleep 1
}

big_clock() {
	date -s 20:48:00 >/dev/null
	vfdctl -d "$DEV" clock --big --once
	check "the big clock is drawn" draw big-clock
}

each_display picture
use_display cig:spi && film_radio
use_display 20t202da2ja:spi && film_panel && big_clock
