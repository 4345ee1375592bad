# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# Debian's programs for terminals, on two rows and on four, started by the lines of the
# page on existing clients, and LCDd on four. The servers are on the guest's loopback.
#
# kernel: 6.12-arm64
# board: 20t202da2ja:spi cu-u:spi:display-width-chars=<20>:display-height-chars=<4>
# qemu: -m 512
# files: examples Documentation/reference/clients.md

# shellcheck source=tests/lib/clients.sh
. /lib/tests/clients.sh
PAGE=/src/Documentation/reference/clients.md

ip link set lo up
echo '127.0.0.1 localhost' >/etc/hosts
printf '%s\n' 'root:x:0:0::/tmp:/bin/sh' 'mosquitto:x:100:100::/tmp:/bin/false' >/etc/passwd
echo 0123456789abcdef0123456789abcdef >/etc/machine-id
mkdir -p /run /dev/pts /var/lock /var/run
mount -t devpts devpts /dev/pts
mount -t cgroup2 cgroup2 /sys/fs/cgroup
ln -s /src/examples examples
printf '[Journal]\nReadKMsg=no\n' >/etc/systemd/journald.conf
/lib/systemd/systemd-journald &
/usr/sbin/mosquitto 2>mosquitto.log &
check "tic takes the description" tic examples/vfd.terminfo
check "the journal is there" wait_until 5000 test -S /run/systemd/journal/stdout

# line_of START: the page's line that starts so, for the selected display.
line_of() {
	grep "^$1" "$PAGE" | sed "s|/dev/vfd0|$DEV|; s/ &\$//"
}

# Busybox's shell would take its own watch.
start() {
	printf '\f' >"$DEV"
	setsid bash -c "$(line_of "$1")" &
	SESSION=$!
	sleep 1
}

stop() {
	kill -- "-$SESSION"
	usleep 200000
}

# ends_with NAME LINE LINE LINE LINE: the glass comes to show as many of the last as it has rows.
ends_with() {
	local name="$1"
	shift $((5 - ROWS))
	check_soon "$name" "$(IFS='|' && echo "$*")"
}

follows_the_journal() {
	start journalctl
	seq 7 | sed "s/^/$ROWS: entry /" | systemd-cat
	ends_with "journalctl" "$ROWS: entry 4" "$ROWS: entry 5" "$ROWS: entry 6" "$ROWS: entry 7"
	echo Later | systemd-cat
	ends_with "journalctl: one more" "$ROWS: entry 5" "$ROWS: entry 6" "$ROWS: entry 7" Later
	stop
}

follows_a_topic() {
	start mosquitto_sub
	seq 5 | mosquitto_pub -t vfd/log -l
	ends_with mosquitto_sub 2 3 4 5
	stop
}

# watches NAME LINE LINE LINE LINE
watches() {
	printf '%s\n' "$2" "$3" "$4" "$5" >app.log
	ends_with "watch: $1" "$2" "$3" "$4" "$5"
}

watches_a_file() {
	: >app.log
	start watch
	watches "a log" "sshd started" "cron has run" "the disk is 80% full" "eth0 is up"
	watches "it grows" "cron has run" "the disk is 80% full" "eth0 is up" "twenty cells exactly"
	watches "lines move down" "sshd started" "cron has run" "the disk is 80% full" "eth0 is up"
	watches "a move to the left erases nothing" "sshd started" "cron has run" \
		"the dish is 80% full" "eth0 i5 up"
	stop
}

draws() {
	bash -c "$(line_of '{ tput')"
	check_glass tput "Tank|     20%"
	[ "$ROWS" -eq 4 ] || return 0
	bash -c "$(line_of dialog)"
	check_glass dialog \
		"+------------------+|| Backup done      |||                  ||+------------------+"
}

shows_a_shell() {
	echo "PS1='> '" >.bashrc
	printf '\f' >"$DEV"
	# The keyboard is a terminal too.
	feed socat - "SYSTEM:bash shell.sh,pty,rawer"
	check_soon "bash: its prompt" ">|*"
	printf 'seq 5\r' >&3
	ends_with "bash: a command's output" 3 4 5 ">"
	printf 'echo abcx\177\002\002' >&3
	sleep 1
	ends_with "bash: backspace erases, and the left arrow does not" 3 4 5 "> echo abc"
	printf 'X\r' >&3
	ends_with "bash: an inserted letter" 5 "> echo aXbc" aXbc ">"
	printf 'echo a command longer than the row' >&3
	ends_with "bash: a long command keeps to one row" 5 "> echo aXbc" aXbc "<* row"
	printf '\rseq 4\r' >&3
	ends_with "bash: and the rows are still in order" 2 3 4 ">"
	printf 'exit\r' >&3
	end_feed
}

# The values end in the columns 10 and 20.
runs_lcd4linux() {
	sed -n "/^Display VFD/,/^Display 'VFD'/ { s/20x4/20x$ROWS/; p; }" "$PAGE" >/etc/lcd4linux.conf
	for widget in Left Right; do
		printf "Widget %s {\nclass 'Text'\nexpression file::readline('/tmp/value', 1)\n" $widget
		printf "prefix '%s'\nalign 'R'\nwidth 10\nupdate 500\n}\n" $widget
	done >>/etc/lcd4linux.conf
	printf "Layout L {\nRow1.Col1 'Left'\nRow%s.Col11 'Right'\n}\nLayout 'L'\n" "$ROWS" \
		>>/etc/lcd4linux.conf
	chmod 600 /etc/lcd4linux.conf
	echo 41 >value

	start 'socat -u'
	/usr/sbin/lcd4linux -F -q 2>lcd4linux.log &
	below=$(repeat $((ROWS - 1)) '|')
	check_soon "lcd4linux: its layout" "Left    41$below          Right   41" 10000
	echo 42 >value
	check_soon "lcd4linux: a change in the tenth columns" "Left    42$below          Right   42"
	kill $!
	check_soon "lcd4linux: it clears at its end" "$below"
	stop
}

try_all() {
	eval "$(line_of 'export TERM')"
	LINES=$ROWS
	line_of 'socat .STDIN' >shell.sh
	follows_the_journal
	follows_a_topic
	watches_a_file
	draws
	shows_a_shell
	runs_lcd4linux
}

each_display try_all

# The suite lcdproc has one row and two.
choose 'cu-u*'
echo 'nobody:x:65534:65534::/:/bin/false' >>/etc/passwd
sed 's/=20x2/=20x4/' examples/LCDd-20x2.conf >/etc/LCDd.conf
examples/lcdd-text.sh 2>LCDd.log &
check_soon "LCDd: its own screen" "## LCDproc Server ##|Clients: 0|Screens: 0|"
date -s '2026-03-04 12:34:00' >/dev/null
printf '[lcdproc]\nServer=127.0.0.1\n' >client.conf
lcdproc -f -c client.conf T &
check_soon "LCDd: lcdproc's clock" "## *|Up *|*Mar*4*2026|*12?34*" 8000
kill $!

feed nc 127.0.0.1 13666 >replies
printf '%s\n' hello 'screen_add s' 'screen_set s -priority alert' >&3
for row in 1 2 3 4; do
	printf '%s\n' "widget_add s w$row string" "widget_set s w$row 1 $row $(repeat 20 $row)" >&3
done
check_soon "LCDd: all 80 cells" "$(repeat 20 1)|$(repeat 20 2)|$(repeat 20 3)|$(repeat 20 4)"
echo clear >"$TUBE/control"
sleep 1
check_tube "LCDd: repeated frames change nothing" 0 changes
printf '%s\n' 'widget_set s w1 1 1 ""' 'widget_set s w2 3 2 Hi' 'widget_set s w4 1 4 ""' >&3
check_soon "LCDd: blank rows at the top and the bottom" "|  Hi|$(repeat 20 3)|"
