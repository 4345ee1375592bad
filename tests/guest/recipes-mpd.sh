# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# The recipes for a music player, with Debian's mpd, mpc and cava on the guest's loopback.
# mpd's libraries need the larger memory.
#
# kernel: 6.12-arm64
# board: 16-bt-131ink:spi 20t202da2ja:spi
# board: cu-u:spi:display-width-chars=<20>:display-height-chars=<4>
# qemu: -m 768
# programs: vfdctl vfd-glass
# files: examples scripts/demo/chrt.sh Documentation/getting-started/recipes.md

# shellcheck source=tests/lib/panel.sh
. /lib/tests/panel.sh
PATH=$PATH:/src/examples

# song FILE TITLE: five minutes of WAV, which a playlist gives its name.
song() {
	printf 'RIFF\044\237\044\0WAVEfmt \020\0\0\0\1\0\1\0\100\037\0\0\100\037\0\0\1\0\010\0' >"$1"
	printf 'data\0\237\044\0' >>"$1"
	truncate -s $((44 + 300 * 8000)) "$1"
	printf '#EXTINF:300,%s\n/tmp/%s\n' "$2" "$1" >>songs.m3u
}

echo '#EXTM3U' >songs.m3u
song 1.wav 'Air - Run'
song 2.wav 'Northern Lights - The Long Way Home'

# tone FILE TITLE HERTZ: twenty seconds of a triangle wave, as 16-bit stereo at 44.1 kHz.
tone() {
	printf 'RIFF\044\325\065\0WAVEfmt \020\0\0\0\1\0\2\0\104\254\0\0\020\261\2\0\4\0\020\0' >"$1"
	printf 'data\0\325\065\0' >>"$1"
	# shellcheck disable=SC2059 # the samples are octal escapes
	printf "$(awk -v period=$((44100 / $3)) 'BEGIN {
		for (i = 0; i < period; i++) {
			level = int(240 * (i < period / 2 ? i : period - i) / period + 196) % 256
			printf "\\0\\%o\\0\\%o", level, level
		}
	}')" >wave
	while [ "$(wc -c <wave)" -lt 3528000 ]; do cat wave wave wave wave >waves && mv waves wave; done
	head -c 3528000 wave >>"$1"
	printf '#EXTINF:20,%s\n/tmp/%s\n' "$2" "$1" >>songs.m3u
}

tone 3.wav 'Low Note' 100
tone 4.wav 'High Note' 7350
cat >mpd.conf <<'END'
music_directory "/tmp"
playlist_directory "/tmp"
db_file "/tmp/database"
bind_to_address "127.0.0.1"
zeroconf_enabled "no"
audio_output {
	type "null"
	name "nowhere"
	mixer_type "null"
}
END
# The output for cava, as the script's own comment has it.
sed -n 's/^#   //p' /src/examples/panel.sh >>mpd.conf
ip link set lo up
export MPD_HOST=127.0.0.1 LC_ALL=C.UTF-8
mpd --no-daemon --stderr mpd.conf 2>mpd.log &
mpd=$!
sleep 5
check "mpd answers" mpc -q update --wait
check "and takes the songs" mpc -q load songs
mpc -q disable spectrum

# in_a_session COMMAND...: start it so that end_session stops all that it has started.
in_a_session() {
	setsid "$@" &
	SESSION=$!
	sleep 1
}

end_session() {
	kill -- "-$SESSION"
	usleep 200000
}

choose '16-bt*'
mpc -q play 1
in_a_session sh -c 'mpd-playing.sh | now-playing.sh'
check_soon "now playing: what plays at the start" "   Air - Run"
check_tube "now playing: its icon" play icons
mpc -q pause
usleep 500000
check_tube "now playing: paused" pause icons
mpc -q play 2
check_soon "now playing: the next title" "Northern Lights"
mpc -q stop
check_soon "now playing: stopped" ""
end_session

# The three lines, as the manual prints them.
sed -n '/^mpc idleloop player/,/^```/p' /src/Documentation/getting-started/recipes.md |
	grep -v '^```' >three-lines
check_eq "the manual has the three lines" 3 "$(wc -l <three-lines)"
date -s '2026-03-04 12:34:00' >/dev/null
# One after the other, as they are typed, since the newest window is on top.
awk '{ print "usleep 100000"; print }' three-lines >typed
in_a_session sh typed
check_seen "three lines: the volume first" "Vol ████▎"
mpc -q play 1
sleep 2
check_glass "three lines: then the title and the clock" "Air - Run  12:34"
mpc -q next
check_soon "three lines: a long title scrolls beside the clock" "*Lights* 12:34" 5000
end_session
check_glass "three lines: nothing stays when they end" ""

mpc -q play 1
in_a_session radio.sh
check_glass "radio.sh: starts with what plays" "Air - Run  12:34"
mpc -q volume 50
usleep 500000
check_seen "radio.sh: the volume" "Vol ██████"
sleep 2
check_glass "radio.sh: for two seconds" "Air - Run  12:34"
mpc -q stop
check_soon "radio.sh: no title when stopped" "           12:34"
kill "$SESSION"
check_soon "radio.sh: stopping it stops its windows" ""

# on_rows DISPLAY BELOW: the same recipes, which leave the rows below the first blank.
on_rows() {
	choose "$1"
	mpc -q play 2
	in_a_session sh -c 'mpd-playing.sh | now-playing.sh'
	mpc -q play 1
	check_soon "now playing: only the newest title" "     Air - Run$2"
	mpc -q stop
	check_soon "now playing: stopped" "$2"
	end_session

	date -s '2026-03-04 12:34:00' >/dev/null
	in_a_session sh three-lines
	mpc -q play 2
	mpc -q play 1
	check_soon "three lines: the newest title and the clock" "Air - Run  12:34$2"
	end_session

	in_a_session radio.sh
	check_glass "radio.sh: the clock is in the last row" "Air - Run$2               12:34"
	end_session
}

on_rows '20t202*' '|'
on_rows 'cu-u*' '|||'

# Print the cell of the spectrum's highest bar, from 1.
peak() {
	picture | tail -n 1 | sed 's/..:..$//; s/_/1/g; s/▁/1/g
		s/▂/2/g; s/▃/3/g; s/▅/4/g; s/▆/5/g; s/▇/6/g; s/█/7/g' |
		awk '{ for (height = 7; height && !index($0, height); height--); print index($0, height) }'
}

peak_within() {
	local cell
	usleep 300000
	cell=$(peak)
	echo "# peak in cell $cell of $(picture | tail -n 1)"
	[ "$cell" -ge "$1" ] && [ "$cell" -le "$2" ]
}

# As the unit runs it: by a user who has only the display's group.
hi_fi() {
	choose "$1"
	date -s '2026-03-04 12:34:00' >/dev/null
	mpc -q play 3
	chown 0:200 "$DEV" && chmod 660 "$DEV"
	in_a_session su -s /bin/sh mpd -c 'exec /src/examples/panel.sh'
	check_soon "panel.sh: the title" "Low Note*"
	check_soon "panel.sh: the clock" "* 12:34" 4000
	check "panel.sh: a low note is on the left" wait_until 3000 peak_within 1 3
	mpc -q next
	check_soon "panel.sh: the next title" "High Note*"
	check "panel.sh: a high note is on the right" wait_until 8000 peak_within $((CELLS - 8)) 14
	kill -9 "$(pidof cava)"
	sleep 2
	check_eq "panel.sh: no bars stand still without cava" 12:34 \
		"$(picture | tail -n 1 | tr -d ' ')"
	mpc -q stop
	usleep 300000
	check_soon "panel.sh: the clock stays when playing stops" "* 12:34" 200
	kill "$SESSION"
	check_soon "panel.sh: stopping it stops its windows" "$2"
}

echo 'mpd:x:100:200::/tmp:/bin/false' >>/etc/passwd
chmod 1777 /tmp
ln -s /proc/self/fd/1 /dev/stdout
mpc -q enable spectrum
hi_fi '16-bt*' ""
hi_fi 'cu-u*' "|||"
hi_fi '20t202*' "|"

# cava sleeps for a whole frame after its work, so it is asked for more than 60.
printf '%s\n' '[general]' 'bars = 20' 'framerate = 75' '[input]' 'method = fifo' '[output]' \
	'method = raw' 'channels = mono' 'data_format = ascii' 'ascii_max_range = 100' >cava.conf
mpc -q play 3
mkfifo bars
feed vfdctl spectrum 2>errors
tee lines <bars >&3 &
# In real time its first thread always runs first, which it needs, as panel.sh explains.
chrt -f 1 cava -p cava.conf >bars &
cava=$!
wait_until 5000 test -s lines
before=$(wc -l <lines)
sleep 1
rate=$(($(wc -l <lines) - before))
kill -9 $cava
usleep 100000
echo "# cava gave $rate lines in a second"
check "cava gives at least 60 lines a second" [ $rate -ge 60 ]
check_eq "spectrum draws each of them, on both rows" $((2 * $(wc -l <lines))) \
	"$(sed -n 's/^syscw: //p' "/proc/$FED/io")"
end_feed
check_eq "and finds none bad" "0 " "$? $(cat errors)"
last=$(picture)
check_match "the glass has bars" "*█*" "$last"
vfdctl clear
tail -n 1 lines | vfdctl spectrum
check_eq "which are those of the last line" "$(picture)" "$last"
vfdctl clear

# Without chrt, cava starts deaf here. It then gets a policy under which a restart must work.
mkdir plain
ln -s /src/scripts/demo/chrt.sh plain/chrt
mpc -q play 3
in_a_session env "PATH=/tmp/plain:$PATH" panel.sh
sleep 1
echo "# before the restart: $(peak)"
chrt -f -p 1 "$(pidof cava)"
check "panel.sh: a cava that starts deaf is restarted" wait_until 3000 peak_within 1 3
kill "$SESSION"
usleep 500000
check_not "panel.sh: stopping it stops cava" pidof cava
mpc -q disable spectrum

mpc -q play 1
date -s '2026-03-04 12:34:00' >/dev/null
in_a_session radio.sh
check_glass "radio.sh: runs while mpd does" "Air - Run|               12:34"
in_a_session panel.sh
check "panel.sh: runs beside it" pidof cava
kill $mpd
check_soon "radio.sh and panel.sh: end when mpd does" "|"
usleep 500000
check_not "panel.sh: and so does cava" pidof cava
cat mpd.log
