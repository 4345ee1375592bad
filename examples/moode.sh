#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Usage: moode.sh [FILE]
# Show the artist and the title from moOde's metadata file, and the volume for two seconds
# whenever it changes. moOde rewrites or replaces that file, so it is read once a second.
set -eu

file=${1:-/var/local/www/currentsong.txt}
if [ ! -r "$file" ]; then
	echo "moode.sh: cannot read $file; switch on the metadata file in moOde" >&2
	exit 1
fi

# While AirPlay or another renderer plays, the file has none of these keys.
read_file() {
	artist='' title='' state='' volume=''
	while IFS= read -r line || [ -n "$line" ]; do
		case $line in
		artist=*) artist=${line#*=} ;;
		title=*) title=${line#*=} ;;
		state=*) state=${line#*=} ;;
		volume=*) volume=${line#*=} ;;
		esac
	done <"$file"
}

shown=- last_volume=''
while :; do
	# An empty file is one that moOde is just writing.
	if [ -s "$file" ] && read_file; then
		case $state in
		play) text=$(printf '%s\n' ${artist:+"$artist"} "$title") ;;
		pause) text=$(printf '%s\n' Paused "$title") ;;
		*) text= ;;
		esac
		[ "$text" = "$shown" ] || vfdctl text -- "$text"
		shown=$text
		if [ -n "$volume" ] && [ "$volume" != "${last_volume:-$volume}" ]; then
			vfdctl bar --for 2 --label 'Vol ' -- "$volume" &
		fi
		last_volume=$volume
	fi
	sleep 1
done
