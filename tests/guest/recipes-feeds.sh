# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# The recipes for AirPlay, moOde, MQTT and status pages, on one, two and four rows, with
# Debian's shairport-sync and mosquitto on the guest's loopback.
#
# kernel: 6.12-arm64
# board: 16-bt-131ink:spi 20t202da2ja:spi
# board: cu-u:spi:display-width-chars=<20>:display-height-chars=<4>
# modules: dummy
# qemu: -m 512
# programs: vfdctl vfd-glass
# files: examples Documentation/getting-started/recipes.md

# shellcheck source=tests/lib/panel.sh
. /lib/tests/panel.sh
PATH=$PATH:/src/examples:/usr/sbin

ip link set lo up
echo '127.0.0.1 localhost' >/etc/hosts
printf '%s\n' 'root:x:0:0::/tmp:/bin/sh' 'mosquitto:x:100:100::/tmp:/bin/false' \
	'avahi:x:101:101::/tmp:/bin/false' >/etc/passwd
echo avahi:x:101: >/etc/group

# recipe START: run the manual's line that starts so, in a session of its own.
recipe() {
	vfdctl clear
	setsid sh -c "cd /src; $(grep "^$1" /src/Documentation/getting-started/recipes.md)" &
	SESSION=$!
	sleep 1
}

end_recipe() {
	kill -- "-$SESSION"
	usleep 200000
}

# both NAME ONE_ROW TWO_ROWS: wait for the pattern that suits the display. Further rows are blank.
both() {
	case $ROWS in
	1) check_soon "$1" "$2" 7000 ;;
	2) check_soon "$1" "$3" 7000 ;;
	4) check_soon "$1" "$3||" 7000 ;;
	esac
}

# shairport-sync needs Avahi, and that a system bus.
cat >bus.conf <<'END'
<busconfig>
  <listen>unix:path=/tmp/bus</listen>
  <policy context="default">
    <allow send_destination="*"/><allow receive_sender="*"/><allow own="*"/>
  </policy>
</busconfig>
END
export DBUS_SYSTEM_BUS_ADDRESS=unix:path=/tmp/bus
dbus-daemon --config-file=bus.conf --fork
mkdir -p /run
printf '[server]\nallow-interfaces=lo\n' >avahi.conf
avahi-daemon -f /tmp/avahi.conf --no-drop-root --no-chroot 2>avahi.log &
sleep 1
echo 'metadata = { enabled = "yes"; include_cover_art = "yes"; };' >shairport-sync.conf
shairport-sync -c shairport-sync.conf -o dummy &
check "shairport-sync makes its pipe" wait_until 5000 test -p /tmp/shairport-sync-metadata

# request METHOD [HEADER...] <BODY: one request of a sender, over the connection that is fed.
request() {
	cat >body
	printf '%s rtsp://127.0.0.1/1 RTSP/1.0\r\nCSeq: 1\r\n' "$1" >&3
	shift
	printf '%s\r\n' "$@" 'User-Agent: test' "Content-Length: $(wc -c <body)" '' >&3
	cat body >&3
	usleep 300000
}

# tag NAME <DATA: DMAP, in which a sender describes the song.
tag() {
	cat >"$1.data"
	# shellcheck disable=SC2059 # the length is a byte
	printf "$1\\0\\0\\0\\$(printf %o "$(wc -c <"$1.data")")"
	cat "$1.data"
}

send_song() {
	{ printf %s "$2" | tag minm && printf %s "$1" | tag asar && printf Album | tag asal; } |
		tag mlit | request SET_PARAMETER 'Content-Type: application/x-dmap-tagged' \
		'RTP-Info: rtptime=1'
}

airplay() {
	recipe examples/airplay.py
	feed nc 127.0.0.1 5000 >replies
	printf '%s\r\n' v=0 'm=audio 0 RTP/AVP 96' 'a=rtpmap:96 L16/44100/2' |
		request ANNOUNCE 'Content-Type: application/sdp'
	request SETUP 'Transport: RTP/AVP/UDP;unicast;mode=record;control_port=7001;timing_port=7002' \
		</dev/null
	request RECORD </dev/null
	send_song Air Run
	both "AirPlay: artist and title" "Air Run" "Air|Run"
	head -c 20000 /bin/vfdctl | request SET_PARAMETER 'Content-Type: image/jpeg'
	send_song '' 'Grüße <&>'
	check_match "AirPlay: after a cover, a title alone" 'Grüße <&>*' "$(cat "$DEV")"
	request TEARDOWN </dev/null
	both "AirPlay: the end clears" "" "|"
	end_feed
	end_recipe
}

# song STATE VOLUME TITLE: as moOde writes it.
song() {
	printf '%s\n' file=NAS/a.flac artist=Air 'album=Talkie Walkie' "title=$3" coverurl=a.jpg \
		"volume=$2" mute=0 "state=$1" >new.txt
	mv new.txt /var/local/www/currentsong.txt
}

moode() {
	mkdir -p /var/local/www
	song play 20 Run
	recipe examples/moode.sh
	both "moOde: artist and title" "Air Run" "Air|Run"
	# shellcheck disable=SC2016 # a title
	song pause 20 '-a=$(b)'
	# shellcheck disable=SC2016 # the same
	both "moOde: paused, and a title stays text" 'Paused -a=$(b)' 'Paused|-a=$(b)'
	song play 50 Run
	both "moOde: the volume" "Vol ?*" "Vol ?*|"
	both "moOde: and then the title" "Air Run" "Air|Run"
	: >/var/local/www/currentsong.txt
	sleep 2
	both "moOde: a file that is being written changes nothing" "Air Run" "Air|Run"
	song stop 50 Run
	both "moOde: stopped" "" "|"
	end_recipe
	check_exit "moOde: no file" 1 "*cannot read none*" moode.sh none
}

mqtt() {
	mosquitto_pub -h 127.0.0.1 -t vfd/notice -r -m Old
	recipe mosquitto_sub
	vfdctl text Idle
	check_glass "MQTT: a retained notice is not shown again" Idle
	mosquitto_pub -h 127.0.0.1 -t vfd/notice -m 'The washing machine has finished'
	both "MQTT: a notice" "The washing" "The washing machine|has finished"
	[ "$ROWS" -gt 1 ] || check_soon "MQTT: its second page" "machine has" 7000
	[ "$ROWS" -gt 1 ] || check_soon "MQTT: its last page" "finished" 7000
	both "MQTT: then what was there" Idle "Idle|"
	mosquitto_pub -h 127.0.0.1 -t vfd/notice -m "$(printf 'Door\nopen')"
	both "MQTT: two lines" Door "Door|open"
	end_recipe
}

status() {
	recipe examples/status.sh
	both "status: name and address" "pi 192.0.2.17" "pi|192.0.2.17"
	both "status: load" "Load [0-9]*.??" "Load|[0-9]*.??"
	both "status: memory" "Memory [1-9]* MiB" "Memory|[1-9]* MiB"
	both "status: disk" "Disk [0-9]* GiB" "Disk|[0-9]* GiB"
	end_recipe
}

mosquitto 2>mosquitto.log &
hostname pi
modprobe dummy numdummies=1
ip address add 192.0.2.17/24 dev dummy0

for display in '16-bt*' '20t202*' 'cu-u*'; do
	choose "$display"
	airplay
	moode
	mqtt
	status
done
