# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# vfdctl pages, with commands that behave and commands that do not.
#
# kernel: 6.12-arm64
# board: 16-bt-131ink:spi 20t202da2ja:spi
# programs: vfdctl vfd-glass

# shellcheck source=tests/lib/panel.sh
. /lib/tests/panel.sh

# Print the processes that pages has started, dead or alive.
children() {
	grep -lxE 'sleep|yes|vfdctl|cat' /proc/[0-9]*/comm 2>/dev/null | grep -v "^/proc/${1:-0}/"
}

# pause SECONDS: sleep would count as a child.
pause() {
	usleep $(($1 * 1000000))
}

choose '20t202*'
start pages 'echo One; echo Two' 'printf Three' 'seq 4'
pages=$!
check_glass "the output is one screen" "One|Two"
pause 5
check_glass "the next replaces all of it after five seconds" "Three|"
pause 5
check_glass "the last row takes the rest" "1|2 3 4"
check_eq "no process stays between the pages" "" "$(children $pages)"
check "a signal is its normal end" stop $pages
check_glass "the last page stays" "1|2 3 4"

start pages --row 1 -a right 'echo Low'
check_glass "in a row" "1|                 Low"
stop $!
start pages --cells 4-9 --wrap 'echo one two three'
check_glass "in cells, wrapped" "1   one|    two          Low"
stop $!
check_glass "which it gives back" "1|                 Low"

start pages --big 'echo 7'
check_picture "with big digits" "▀▀█" "  █"
stop $!

choose '16-bt*'
echo 0 >count
forget_history
# shellcheck disable=SC2016 # for the command's shell
start pages --for 1 'read n <count; echo $((n + 1)) | tee count' 'echo a; usleep 200000; echo b' true
pause 4
stop $!
check_eq "in turn and afresh, each when it is whole, and none for no output" "1,a b,2,a b" \
	"$(changes)"

# survives NAME COMMAND SECONDS SHOWN MESSAGE: what two rounds show and say.
survives() {
	local pages
	vfdctl clear
	forget_history
	vfdctl pages --for 1 --cut "$2" 'echo Next' 2>errors &
	pages=$!
	pause "$3"
	check_match "$1: goes on" "$4,$4*" "$(changes)"
	stop $pages
	check_eq "$1: says so once" "$5" "$(sed "s/.*' //" errors)"
	check_eq "$1: leaves nothing" "" "$(children)"
}

survives "a failure" 'echo inactive; exit 3' 4 inactive,Next "failed with status 3"
survives "a crash" 'echo Oh; kill -9 $$' 4 Oh,Next "failed with status 137"
survives "a hang" 'printf Slow; trap "" TERM; sleep 99 | cat' 14 Slow,Next \
	"took 5 seconds, and was stopped"
survives "endless lines" "yes $(repeat 200 y)" 5 yyyyyyyyyyyyyyyy,Next \
	"printed too much, and was stopped"
survives "a command that reads" 'cat; echo Read' 4 Read,Next ""
survives "children in the background" 'sleep 99 & setsid sleep 99 & usleep 50000; echo Bg' 4 \
	Bg,Next ""

vfdctl pages "yes | tr -d '\n'" 'echo After' 2>errors &
check_soon "an endless line: goes on" After 1000
stop $!
vfdctl pages 'printf %5000s x; echo; echo Rest' 2>errors &
check_soon "a long line is left out" Rest
stop $!
check_match "and reported" "*more than 4096 bytes" "$(cat errors)"

for signal in TERM HUP KILL; do
	start pages --cells 0-3 'setsid sleep 99 & sleep 99'
	pages=$!
	check_match "SIG$signal: the command runs" "?*" "$(children $pages)"
	kill -$signal $pages
	wait $pages
	[ $signal != KILL ] || usleep 100000
	check_eq "SIG$signal: and ends with vfdctl" "" "$(children)"
done

# A keeper that is stopped stands in for a command that cannot be killed.
vfdctl text Beneath
# shellcheck disable=SC2016 # for the command's shell
start pages --for 0.5 --cells 0-6 'echo Next' \
	'echo $PPID >keeper; echo Stuck; kill -STOP $PPID' 2>errors
pages=$!
pause 9
check_glass "a command that outlasts its kill: the others go on" Next
check_match "and it is left out" "*took 5 seconds*cannot be killed*" "$(cat errors)"
stop $pages
check_glass "and does not hold the window" Beneath
kill -CONT "$(cat keeper)"
usleep 100000
check_eq "and is gone as soon as it can be" "" "$(children)"

: >runs
start pages --for 1 'echo >>runs'
pause 2
stop $!
check_glass "without any page it is blank" ""
check_eq "and does not spin" 3 "$(wc -l <runs)"

start pages --cells 0-15 'ls -l /proc/$$/fd | grep -c vfd'
check_glass "a command does not inherit the display" 0
stop $!

vfdctl scroll --step 100 --pause 0
start pages --for 0.1 --wait 'echo abcdefghijklmnopqrstuvwxyz' 'echo Next'
check_match "--wait lets a long page pass" "[ab]*,[kl]*,[uv]*" "$(film 3 1000)"
stop $!

check_exit "no command" 2 "*give a command*" vfdctl pages
check_exit "a bad time" 2 "*takes seconds*" vfdctl pages --for 0 date
check_exit "no time, with --wait" 2 "*takes seconds*" vfdctl pages --wait --for 0 date
