#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# The demo's stand-in for mpc, so that it can offer the panel without a music player.
set -eu
cd /tmp/player

# Opened for reading too, the pipe never blocks when no radio listens.
announce() {
	echo "$1" 1<>changes
}

case ${1:-}:${2:-} in
current:) head -n 1 titles ;;
volume:) echo "volume: $(cat volume)%" ;;
volume:*) echo "$2" >volume && announce mixer ;;
next:) sed -i "1{h;d};\$G" titles && announce player ;;
idleloop:*) exec cat <>changes ;;
*) echo "This stand-in for mpc knows: current, next, volume [PERCENT], idleloop" >&2 && exit 1 ;;
esac
