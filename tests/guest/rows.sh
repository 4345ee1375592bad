# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# Displays with several rows, from the shell to the glass. The rules' corners are in
# kunit/rows-test.c.
#
# kernel: 6.12-arm64
# board: 20t202da2ja:spi cu-u:gpio:display-width-chars=<20>:display-height-chars=<4>

has_rows() {
	local blank_rows=
	[ "$ROWS" = 2 ] || blank_rows='||'

	printf 'Artist\nTitle\n' >"$DEV"
	check_glass "two lines fill two rows" "Artist|Title"
	check_eq "read() gives the rows" "Artist|Title|$blank_rows" "$(tr '\n' '|' <"$DEV")"
	check_eq "and so does message" "Artist|Title|$blank_rows" "$(tr '\n' '|' <"$SYS/message")"
	printf '\033[Lx2y1;NY' >"$DEV"
	check_glass "an escape addresses a row" "Artist|TiNYe"
	echo Hello >"$DEV"
	check_glass "echo replaces the whole glass" Hello
	printf 'A\nB' >"$SYS/message"
	check_glass "message takes rows" "A|B"

	echo 1000 >"$SYS/scroll_step_ms"
	printf '%s\n' abcdefghijklmnopqrstuvwxyz 'stands' >"$DEV"
	usleep 2500000
	check_glass "a long row scrolls alone" "cdefghijklmnopqrstuv|stands"
	printf '%s\n' abcdefghijklmnopqrstuvwxyz ABCDEFGHIJKLMNOPQRSTUVWXYZ >"$DEV"
	usleep 2000000
	check_match "and the next starts on its own" "efghijklmnopqrstuvwx|[BC]*" \
		"$(glass && echo "$GLASS")"

	printf '%04000d\n%04000d\n' 1 2 >"$DEV"
	check_eq "message cuts long rows to a page, and gives every row" "4095 $ROWS" \
		"$(wc -c <"$SYS/message") $(wc -l <"$SYS/message")"
}

each_display has_rows

use_display 'cu-u*'
seq 6 >"$DEV"
check_glass "lines past the last row move the rows up" "3|4|5|6"
seq 7 >"$SYS/message"
check_glass "in message too" "4|5|6|7"

use_display '20t*'
printf '\nKitchen\n21 C\n' >"$DEV"
check_glass "a leading empty line does not turn the order" "Kitchen|21 C"

exec 3>"$DEV"
for song in A B C; do
	echo "Song $song" >&3
	usleep 200000
done
check "a log's last line comes up without a sync" glass_is "Song B|Song C"
exec 3>&-

exec 3>"$DEV"
printf 'Artist\nTitle 0\n' >&3
settle
put "$TUBE/control" clear
for second in 1 2 3; do
	echo Artist >&3
	usleep 20000
	echo "Title $second" >&3
	usleep 100000
done
exec 3>&-
check_glass "a screen in single lines ends in its rows" "Artist|Title 3"
check_eq "and its top row never showed anything else" Artist \
	"$(cut -d'|' -f2 "$TUBE/history" | sed 's/ *$//' | sort -u)"
