# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# Debian's Python, tee, mawk and gawk writing to the device, and the Python recipes.
#
# kernel: 6.12-arm64
# board: 16-bt-131ink:spi 20t202da2ja:spi
# board: cu-u:spi:display-width-chars=<20>:display-height-chars=<4>
# qemu: -m 512
# programs: vfdctl
# files: examples

# shellcheck source=tests/lib/clients.sh
. /lib/tests/clients.sh

choose '16-bt*'

# Busybox's shell would take its own tee and awk, without the path.
echo Tee | /usr/bin/tee -a "$DEV" >/dev/null
check_glass "tee -a" Tee
for awk in mawk gawk; do
	/usr/bin/$awk "BEGIN { print \"$awk\" >>\"$DEV\" }"
	check_glass "$awk's >>" $awk
done

# One interpreter for all of these, since it is slow to start. It answers each statement.
cat >statements.py <<'END'
import os, sys, time
D = os.environ["VFD_DEVICE"]
for statement in sys.stdin:
    try:
        exec(statement)
        print("done", flush=True)
    except Exception as error:
        print(repr(error), flush=True)
END
mkfifo answers
feed sh -c 'python3 statements.py >answers'
exec 4<answers

# runs NAME GLASS STATEMENT
runs() {
	local answer
	printf '%s\n' "$3" >&3
	read -r answer <&4
	if [ "$answer" = "done" ]; then check_glass "$1" "$2"; else fail "$1" "$answer"; fi
}

runs 'open(D, "a")' Append 'with open(D, "a") as f: print("Append", file=f)'
runs 'open(D, "ab")' Bytes 'with open(D, "ab") as f: f.write(b"Bytes\n")'
runs 'r+ reads, then writes' "Bytes too" \
	'with open(D, "r+") as f: old = f.read().strip(); f.seek(0); print(old, "too", file=f)'
runs 'a+ and tell()' Told 'with open(D, "a+") as f: f.tell(); print("Told", file=f); f.tell()'
runs 'seek(0) between lines' Two \
	'with open(D, "w") as f: f.write("Number one\n"); f.seek(0); f.write("Two\n")'
runs 'seek(0) between lines without an end' 21 \
	'with open(D, "w") as f: f.write("100"); f.seek(0); f.write("21")'
runs 'seek to the end' End 'with open(D, "w") as f: f.seek(0, os.SEEK_END); print("End", file=f)'
# Linux refuses ftruncate() on every device, before a driver is asked.
printf '%s\n' 'with open(D, "w") as f: f.truncate()' >&3
read -r answer <&4
check_eq "truncate() fails as on /dev/null" "OSError(22, 'Invalid argument')" "$answer"
check_glass "and loses nothing" End
runs logging "Disk full" \
	'import logging; logging.basicConfig(filename=D, format="%(message)s"); logging.error("Disk full")'

runs "a buffered line does not arrive" "Disk full" 'f = open(D, "w"); print("Late", file=f)'
runs "until it is flushed" Flushed 'print("Flushed", file=f, flush=True); f.close()'

# on_rows DISPLAY LAST_LINES BELOW
on_rows() {
	use_display "$1"
	runs "printed lines read in order" "$2" \
		"f = open('$DEV', 'w', buffering=1); [print(n, file=f) for n in range(1, 8)]; f.close()"
	runs "so do logged ones" "$2" \
		"logging.basicConfig(filename='$DEV', format='%(message)s', force=True); [logging.error(n) for n in range(1, 8)]"
	runs "seek(0) starts a screen" "Tank|3$3" \
		"f = open('$DEV', 'w', buffering=1); [(f.seek(0), print('Tank', n, sep='\\n', file=f)) for n in range(4)]; f.close()"
}

on_rows '20t202*' '6|7' ''
on_rows 'cu-u*' '4|5|6|7' '||'
end_feed
choose '16-bt*'

echo clear >"$TUBE/control"
python3 -u -c '
import time
for _ in range(6):
    print("Now playing:", "The Long Way Home")
    time.sleep(0.9)' >"$DEV"
check_glass "unbuffered print(a, b) in a loop scrolls on" "g: The Long Way"
check_not "with no half line" grep -q '|Now playing: *|' "$TUBE/history"

/src/examples/load.py &
check_soon "load.py: its first line comes at once" "Load [0-9].[0-9][0-9]" 20000
echo Other >"$DEV"
check_soon "load.py: and so does the next" "Load [0-9].[0-9][0-9]"
kill $!

one_line() {
	printf '\nOther\n' >"$DEV"
	VFD_DEVICE=$DEV /src/examples/load.py &
	wait_until 20000 shows 'Load*'
	sleep 5
	check_soon "load.py: it keeps to the top row" "Load [0-9].[0-9][0-9]|Other$(repeat $((ROWS - 2)) '|')" 0
	kill $!
}

each_display one_line '20t202*' 'cu-u*'

choose '16-bt*'
feed sh -c '/src/examples/mend-titles.py | vfdctl text'
echo Start >&3
check_soon "titles: a line passes at once" Start 20000

# mends NAME TITLE MENDED
mends() {
	printf '%s\n' "$2" >&3
	wait_until 1000 file_is "$3" "$SYS/message"
	check_file "titles: $1" "$3" "$SYS/message"
}

mends "doubled UTF-8" 'BjÃ¶rk - JÃ³ga' 'Björk - Jóga'
# shellcheck disable=SC1112 # the quotes are the text
mends "through Windows-1252" 'Donâ€™t â€“ Ãœber' 'Don’t – Über'
mends "through Latin-1" "$(printf '\303\203\302\204rzte')" Ärzte
mends "Cyrillic" 'ÐšÐ¸Ð½Ð¾' Кино
mends "tripled" 'CafÃƒÂ©' Café
mends "half of it right" 'Motörhead - HÃ©ros' 'Motörhead - Héros'
mends "entities" 'Rock &amp; Roll &#39;n&#x27; Caf&eacute;' "Rock & Roll 'n' Café"
mends "both, twice" 'R&amp;amp;B Caf&Atilde;&copy;' 'R&B Café'
mends "Latin-1" "$(printf 'Bj\366rk')" Björk
mends "a line end in an entity" 'a&#10;b' 'a b'
mends "right text stays" 'CAFÉ… São Paulo, Q&A; Rock&notes' 'CAFÉ… São Paulo, Q&A; Rock&notes'
check "titles: ends with its input" end_feed
