# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# "make demo" in a pipe and on a terminal, and what "make" says without headers.
# shellcheck source=tests/lib/host.sh
. tests/lib/host.sh

need tmux
unset MAKEFLAGS MAKELEVEL MODEL BUS TEXT

# shellcheck disable=SC2016 # the dollars are the text
text='L"'\''$(x) $5 ü`'
picture=$(make -s demo MODEL=16L102DA4 BUS=gpio TEXT="$text")
check_eq "it prints and exits" 0 $?
check_eq "TEXT arrives as it was typed" "$text" "$(cat "$BUILD"/guest/demo@*/root/etc/text)"
check_match "the L is drawn dot by dot" "█ *█ *█ *▀▀▀▀▀ *" "$picture"
check_match "MODEL chooses the tube" "*simulated samsung,16l102da4, lit*" "$picture"
check "BUS chooses the wiring" grep -q clk-gpios "$BUILD"/guest/demo@*/board.dts
check_match "a display with rows shows the second line of TEXT below the first" \
	"*█ *▀▀▀▀▀ *▀▀█▀▀*simulated samsung,20t202da2ja, lit*" \
	"$(make -s demo MODEL=20t202da2ja TEXT="$(printf 'L\nT')")"
check_match "an unknown MODEL lists the others" "*choose one of*us16my02aa*" \
	"$(make -s demo MODEL=nixie 2>&1)"
check_match "so does an unknown BUS" "*choose spi or gpio*" "$(make -s demo BUS=i2c 2>&1)"
check_match "make without headers says what to install" "*apt-get install linux-headers-*" \
	"$(make -s KDIR=/nonexistent 2>&1)"

sockets=$(mktemp -d)
terminal() {
	tmux -u -f /dev/null -S "$sockets/tmux" "$@"
}
trap 'terminal kill-server; rm -r "$sockets"' EXIT

shows() {
	for _ in $(seq 600); do
		terminal capture-pane -p | grep -q "$1" && return
		sleep 0.2
	done
	terminal capture-pane -p
	return 1
}

terminal new-session -d -x 100 -y 30 'make -s demo; echo "left with $?"; sleep 60'
check_quiet "a terminal gets a shell" shows '^vfd#'
terminal send-keys 'seq 100; echo 3 > /sys/class/vfd/vfd0/brightness' Enter
check_quiet "with the glass live above it" shows 'brightness 3/240'
terminal send-keys 'radio &' Enter
terminal send-keys "sleep 1; mpc next; sleep 1; vfd-glass --text" Enter
check_quiet "the radio has a title and a clock" shows '^Night Bus  [0-9][0-9]:[0-9][0-9]'
terminal send-keys "mpc volume 50; sleep 1; vfd-glass --text" Enter
check_quiet "and shows the volume" shows '^Vol ██████ *$'
terminal send-keys "kill %1; panel &" Enter
terminal send-keys "sleep 5; vfd-glass --text" Enter
check_quiet "the panel has a spectrum beside its clock" shows '\(▂\|▃\|▅\).* [0-9][0-9]:[0-9][0-9]'
terminal send-keys exit Enter
check_quiet "exit leaves" shows 'left with 0'
