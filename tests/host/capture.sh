# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2016 # VCD's keywords begin with a dollar sign
# vfd-glass --capture, on made-up wires and on what the real sigrok-cli exports of them.
# shellcheck source=tests/lib/host.sh
. tests/lib/host.sh
# shellcheck source=tests/capture/lib.sh
. tests/capture/lib.sh

need sigrok-cli
dir=$BUILD/capture-test
mkdir -p "$dir"

# log COMMANDS: a byte log, from commands with semicolons between them.
log() {
	echo "$1" | tr ';' '\n'
}

# show MODEL [OPTION...]: judge the capture on standard input.
show() {
	"$glass" --capture - --text --model "$@" 2>&1 || echo "exit $?"
}

# export_at RATE_IN_MHZ: sample a capture as an analyser would, and let sigrok export it.
export_at() {
	awk -v rate="$1" '
		function fill(ns) { for (; samples * 1000 < ns * rate; samples++) printf "%c", byte }
		BEGIN { byte = 64 }
		/^#/ { fill(substr($0, 2)) }
		/^[01]/ {
			bit = 2 ^ (index("kdsr", substr($0, 2)) - 1)
			byte += (substr($0, 1, 1) - int(byte / bit) % 2) * bit
		}' >"$dir/samples"
	sigrok-cli -I "binary:samplerate=$(echo "$1" | awk '{ print $1 * 1000000 }')" \
		-i "$dir/samples" -O vcd
}

MD=8-md-06inkm
HELLO="20 48 65 6c 6c 6f"
START="# reset;e0 07;e4 f0;e8"
PINS="--pins=clk=0,data=1,cs=2,reset=3"
good=$dir/good.vcd
log "$START;$HELLO" | wire low-first >"$good"

check_eq "a good capture shows its glass and no more" "Hello   " "$(show $MD <"$good")"
check_match "as dots too" "*█*simulated futaba,$MD, lit*" "$("$glass" -c "$good" -m $MD)"
check_match "and as a picture" "<svg*</svg>" "$("$glass" -c "$good" -m $MD --svg)"
check_eq "the commands are listed with their times" "0.005150000 e0 07
0.005294000 e4 f0" "$("$glass" -c "$good" -m $MD --commands | head -n 2)"
check_eq "rows, a size and a font" "¥   
Hi  
    
   ~" "$(log "# reset;f8 38;f8 0c;fa 5c;f8 c0;fa 48;fa 69;f8 c7;fa 8e" | wire high-first |
	show pt6314 --size 4x4 --font 001)"
check_eq "a reversed glass" "   olleH" "$(show $MD --reverse <"$good")"

# Broken rules
check_eq "a short time is named, with when and how long" "Hello   
byte-gap at 0.005153500 s: 1500 ns, and the least is 2000 ns (the first of 3)
exit 1" "$(log "$START;$HELLO" | wire low-first gap=-500 | show $MD)"
check_match "rules come in the order in which they broke" \
	"*undocumented at 0.005* s: *forbidden at 0.005*exit 1" \
	"$(log "$START;00 00;e0 0f" | wire low-first | show $MD)"
check_match "a long clock pulse" "*clock-high-max at *: 25 us, and the most is 20 us*exit 1" \
	"$(log "af 01" | wire two-wire half=25000 | show us16my02aa)"
check_match "after a reset, the start-up is judged" "*start-up at *exit 1" \
	"$(log "# reset;e8" | wire low-first | show $MD)"

# The modules with rows
ROWS="pt6314 --size 2x2"
HI="# reset;f8 38;f8 0c;fa 48;fa 69"
HI_SHOWN=$(printf 'Hi\n  ')
# shellcheck disable=SC2086 # a model and its size
rows() {
	log "$1" | { shift && wire high-first "$@"; } | show $ROWS
}

for model in 20t202da2ja pt6314 cu-u; do
	check_match "$model: mode 0 is a fault" "*clock-idle at *: use SPI mode 3 (the first of 4)*exit 1" \
		"$(log "$HI" | wire high-first mode=0 | show $model)"
done
check_eq "which one row takes" "Hello   " "$(log "$START;$HELLO" | wire low-first mode=0 | show $MD)"
check_eq "a whole row may follow one start byte" "$HI_SHOWN" "$(rows "# reset;f8 38;f8 0c;fa 48 69")"
check_eq "a strobe may have a 17th pulse" "$HI_SHOWN" "$(rows "$HI" pulses=1)"
check_match "but no 18th" "*framing at*exit 1" "$(rows "$HI" pulses=2)"
check_eq "an empty strobe does nothing" "$HI_SHOWN" "$(rows "$HI;00")"

# The sample period. The tube's limits are kept to the nanosecond here.
log "$START;$HELLO" | wire low-first half=1000 gap=1000 >"$dir/tight.vcd"
check_eq "sigrok's export at 24 MHz is allowed its jitter" "Hello   " \
	"$(export_at 24 <"$dir/tight.vcd" | show $MD $PINS)"
check_match "which is real: taken as exact, it breaks a rule" "*clock-period at*exit 1" \
	"$(log "$START;$HELLO" | wire low-first half=1000 | export_at 12.3 | show $MD $PINS --rate 1G)"
check_eq "at 2 MHz it says what it cannot judge" "Hello   
note: a sample period of 500 ns is too coarse to judge clock-period, clock-high, clock-low, byte-gap" \
	"$(export_at 2 <"$dir/tight.vcd" | show $MD $PINS)"
check_match "but still finds what is far out" "*reset-wait at*exit 1" \
	"$(log "$START" | wire low-first wait=100000 | export_at 2 | show $MD $PINS)"
check_match "at 0.4 MHz it warns of lost pulses" "*pulses may be missing*" \
	"$(export_at 0.4 <"$dir/tight.vcd" | show $MD $PINS)"
check_match "without a stated rate, the edges' grid is the period" "Hello*period of 1000 ns*" \
	"$(sed 1d "$dir/tight.vcd" | show $MD)"
check_eq "unless --rate says better" "Hello   " "$(sed 1d "$dir/tight.vcd" | show $MD --rate 100M)"

# Mid-life
check_eq "without a reset, the tube is taken as started" "Hello   
note: 3 of 8 cells date from before the capture, and are blank" \
	"$(log "$HELLO" | wire low-first | grep -v ' reset \|^1r' | show $MD)"
for model in $("$glass" --models); do
	case $model in
	*us16* | *16lf01) text="af 01" ;;
	*20t202* | *pt6314 | *cu-u) text="f8 80;fa 41" ;;
	*hcs*) text="10 11" ;;
	*pt6302 | *16-bd* | *16l102*) text="10 41;70" ;;
	*) text="21 41;e8" ;;
	esac
	check_eq "$model: a capture from mid-life breaks no rule" A \
		"$(log "$text" | wire "$(wire_kind "$model")" | show "$model" |
			grep -v ^note: | tr -d ' \n')"
done

# cut_at NANOSECONDS: begin a capture later, with the levels that it had by then.
cut_at() {
	awk -v start="$1" '
		/^\$/ || begun { print; next }
		/^[01]/ { level[substr($0, 2)] = $0 }
		/^#/ && substr($0, 2) + 0 > start {
			print "#" start
			for (pin in level) print level[pin]
			print
			begun = 1
		}'
}

check_match "a command that began earlier is left out" "  Hi    
note: the capture begins inside a command*are blank" \
	"$(log "$HELLO;22 48 69" | wire low-first | cut_at 175000 | show $MD)"
for start in 121000 125000 131000 149000; do
	check_match "two wires: the pauses give the bytes, from $start ns" "HI *are blank" \
		"$(log "01 02 03 af 08 09" | wire two-wire | cut_at $start | show us16my02aa)"
done
check_match "data without an address is not placed" "                
B   *" "$(log "fa 41;f8 c0;fa 42" | wire high-first | show cu-u)"

# The same capture as other programs and systems save it
same() {
	name=$1
	shift
	check_eq "$name" "Hello   " "$("$@" <"$good" | show $MD)"
}

rescale() {
	awk -v factor="$1" -v scale="$2" '/^#/ { $0 = sprintf("#%.0f", substr($0, 2) * factor) }
		{ sub(/1 ns/, scale); print }'
}

same "CR LF" sed 's/$/\r/'
same "CR alone" tr '\n' '\r'
same "one long line" tr '\n' ' '
same "a byte order mark" sed '1s/^/\xef\xbb\xbf/'
same "UTF-16" iconv -t UTF-16
same "femtoseconds" rescale 1000000 "1 fs"
same "10ps" rescale 100 10ps
same "100 ns on a line of its own" rescale 0.01 '\n100 ns\n'
same "names in capitals" sed 's/ clk / CLK /'
same "vectors of one bit" sed 's/^\([01]\)\(.\)$/b\1 \2/'
same "unknown levels in \$dumpvars" sed 's/^#0$/$dumpvars xk xd zs xr $end #0/'
same "other signals, and comments" sed -e '3i$var wire 8 bb bus [7:0] $end $var real 64 v A0 $end' \
	-e 's/^1s$/& b1010 bb r3.3 v $comment #1 $end/'
same "sigrok's remarks" sed -e '1iMETA samplerate: 1000000000' -e 's/^1s$/&\nA0: -10.0 V DC/'
check_eq "names with blanks" "Hello   " \
	"$(sed 's/ clk / SPI clock /' "$good" | show $MD --pins "clk=SPI clock")"

# refused NAME PATTERN COMMAND...: the command spoils the capture.
refused() {
	name=$1 pattern=$2
	shift 2
	check_match "$name" "vfd-glass: standard input: $pattern?exit 2" "$("$@" <"$good" | show $MD)"
}

refused "an empty file" "line 1: the file ends before*" true
refused "another format" 'line 1: this is not VCD: "Time,D0"*' echo Time,D0
refused "a sigrok session" "line 1: *export it as VCD" printf 'PK\003\004'
refused "a wrong timescale" "line 2: a timescale is*" sed 's/1 ns/1 week/'
refused "no timescale" "line 6: *without a \$timescale" sed 2d
refused "an open comment" "line 9: this \$comment has no \$end" sed '9s/.*/$comment/'
refused "a wrong \$var" "line 4: a \$var has*" sed '4s/ 1 / /'
refused "a wide pin" "line 4: data has 8 bits*" sed '4s/ 1 / 8 /'
refused "a name twice" "line 5: two signals are named clk" sed '5s/ cs / clk /'
refused "a missing pin" "line 7: no signal is named cs*: clk, data, D2, reset" sed 's/ cs / D2 /'
refused "a wrong time" 'line 40: "#1e9" is not a time' sed '40s/.*/#1e9/'
refused "a huge time" "line 40: *too large" sed '40s/.*/#99999999999999999999/'
refused "time that runs back" "line 40: time runs backwards*" sed '40s/.*/#5/'
refused "an unknown signal" 'line 40: "1q" names no signal*' sed '40s/.*/1q/'
refused "a wrong level" 'line 40: "2k" is neither*' sed '40s/.*/2k/'
refused "lines count alike with CR LF" 'line 40: *' sed -e '40s/.*/?/' -e 's/$/\r/'
refused "a silent wire" "the tube received no byte*" head -n 12

check_match "an unknown model gets the list" "*choose one of:* cu-u*exit 2" "$(show nixie)"
check_match "a wrong size" "*it has 1 to 20*exit 2" "$(show cu-u --size 40x4)"
check_match "a wrong font" "*ascii 02 07*exit 2" "$(show cig --font 03)"
check_match "a wrong pin" '*see "clock"*exit 2' "$(show $MD --pins clock=D0)"
check_match "one signal on two pins" "*both clk and data*exit 2" "$(show $MD --pins clk=a,data=a)"
check_match "a named reset must be there" "*no signal is named D3*exit 2" \
	"$(show $MD --pins reset=D3 <"$good")"
check_match "--model needs a capture" "*--model needs --capture" "$("$glass" -m $MD 2>&1)"

check_quiet "the fuzzer finds nothing in 2000 captures" tests/capture/fuzz.sh --seeded 2000
