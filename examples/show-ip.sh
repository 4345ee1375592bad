#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Show this machine's IP address, as soon as it has one and whenever it changes.
# It is the first global IPv4 address, or else the first global IPv6 one.
set -eu

address() {
	ip -o "$1" address show scope global | awk '{ sub("/.*", "", $4); print $4; exit }'
}

shown=
while :; do
	text=$(address -4)
	[ -n "$text" ] || text=$(address -6)
	: "${text:=No network}"
	[ "$text" = "$shown" ] || vfdctl text --align center "$text"
	shown=$text
	sleep 2
done
