#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Show what a player plays. Each input line is a state, a blank and a title:
#
#   playerctl --follow metadata --format '{{status}} {{artist}} - {{title}}' | now-playing.sh
#
# The states Playing and Paused show the title; any other line clears the display.
set -eu

vfdctl info >/dev/null
available=" $(vfdctl icon --list 2>/dev/null || true) "

# icon {+|-}NAME: switch the icon, if the tube has it.
icon() {
	case $available in
	*" ${1#?} "*) vfdctl icon "$1" ;;
	esac
}

show() {
	icon "$1"play
	icon "$2"pause
	vfdctl text --align center -- "$3"
}

while read -r state title; do
	case $state in
	Playing) show + - "$title" ;;
	Paused) show - + "$title" ;;
	*) show - - "" ;;
	esac
done
show - - ""
