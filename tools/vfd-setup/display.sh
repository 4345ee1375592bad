# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2034,SC2154 # the parts share their variables
# A display and its parameters. On every board, a display is held as a Raspberry Pi's
# overlay line, such as "vfd-spi,cig,num_chars=12", in which text has \xHH for a comma.

PARAMETERS="cs cs0_pin cs1_pin clk_pin data_pin cs_pin reset_pin vdd_pin filament_pin vh_pin
	speed power_off_delay_us brightness boot_message reverse_digits num_chars num_rows font"

# table NAME: the rows of one of our data files.
table() {
	grep '^[^#]' "$parts/$1.table"
}

list_models() {
	table models | while read -r part _ _ _ _ _ _ _ _ text; do
		printf '%-13s %s\n' "$part" "$text"
	done
}

# use_model NAME: set "model", and a variable for each column of its row.
use_model() {
	while read -r model vendor has_select reset_kind cell_range row_choices fonts steps spi_speed what; do
		[ "$model" != "$1" ] || [ "$1" = "#" ] || [ -z "$vendor" ] || return 0
	done <"$parts/models.table"
	die "there is no model '$1'" "These are the models:" "$(list_models)"
}

models_without_select() {
	table models | awk '$3 == "no" { printf "%s,%s ", $2, $1 }'
}

# words_of DISPLAY: its model and parameters, one to a line.
words_of() {
	printf '%s\n' "${1#*,}" | tr , '\n'
}

bus_of() {
	case $1 in vfd-spi*) echo spi ;; *) echo gpio ;; esac
}

# In a line that was written by hand, the model can stand anywhere.
model_of() {
	while read -r part _; do
		case $1, in *,"${part:-#}",*) echo "$part" && return ;; esac
	done <"$parts/models.table"
}

has_value() {
	case $1 in *,"$2"=*) ;; *) return 1 ;; esac
}

# value_of DISPLAY NAME [DEFAULT]
value_of() {
	if has_value "$1" "$2"; then
		set -- "${1##*,"$2"=}"
		printf '%s\n' "${1%%,*}"
	else
		printf '%s\n' "${3:-}"
	fi
}

is_flag_set() {
	case $1, in *,"$2",*) ;; *) return 1 ;; esac
}

# slot_of DISPLAY: the bus and the unit address of its node, such as "spi@0". Two
# displays with the same slot are one to the boot loader.
slot_of() {
	case $1 in
	vfd-spi*) printf 'spi@%x\n' "$(value_of "$1" cs 0)" ;;
	*) printf 'gpio@%x\n' "$(value_of "$1" clk_pin 17)" ;;
	esac 2>/dev/null || true
}

# escape TEXT: with \xHH for each byte that config.txt or dtc could take for syntax.
escape() {
	printf %s "$1" | od -An -v -tu1 | awk '
		{ for (i = 1; i <= NF; i++) byte[++count] = $i + 0 }
		END {
			for (i = 1; i <= count; i++) {
				c = byte[i]
				is_syntax = c < 32 || c == 127 || index("\"#\047,:=\\", sprintf("%c", c))
				is_trimmed = c == 32 && (i == 1 || i == count)
				printf(is_syntax || is_trimmed ? "\\x%02x" : "%c", c)
			}
		}'
}

# check_number LOWEST HIGHEST: of the parameter in $name and $value.
check_number() {
	case $value in
	'' | *[!0-9]* | 0?* | ??????????*) ;;
	*) [ "$value" -lt "$1" ] || [ "$value" -gt "$2" ] || return 0 ;;
	esac
	die "$name takes a number from $1 to $2, not '$value'" ${3:+"$3"}
}

# check_choice LIST
check_choice() {
	[ "$1" != - ] || die "the $model has no choice of $name"
	case $value in *,*) ;; *) case ,$1, in *,"$value",*) return ;; esac ;; esac
	die "on the $model, $name is one of $(echo "$1" | sed 's/,/, /g'), not '$value'"
}

is_off() {
	case $1 in off | no | n | false) ;; *) return 1 ;; esac
}

# check_pin BUS...: a pin parameter that those buses have.
check_pin() {
	case " $* " in *" $bus "*) ;; *) die "$name belongs to --bus $1" ;; esac
	is_pi || die "on this board the pins are fixed, so there is no $name" \
		"See: vfd-setup --pins $model"
	case $name in
	cs) check_number 0 1 ;;
	vdd_pin | filament_pin | vh_pin)
		check_number 9 27 "GPIO 0 to 8 are pulled up during each boot, which would switch the supply
on out of order and can destroy the tube."
		;;
	*) check_number 2 27 "That is the number of the GPIO, not its place on the header." ;;
	esac
}

check_reset() {
	if is_off "$value"; then
		[ "$reset_kind" != must ] || die "the $model has no chip select, and so it needs its reset pin"
		value=off
	else
		[ "$reset_kind" != none ] || die "the $model has no reset pin"
		check_pin spi gpio
	fi
}

# check_parameter NAME[=VALUE]: set "word" to its form in a display, which may be empty.
check_parameter() {
	name=${1%%=*}
	value=${1#"$name"}
	value=${value#=}
	case $name in
	cs | cs0_pin | cs1_pin) check_pin spi ;;
	clk_pin | data_pin) check_pin gpio ;;
	cs_pin)
		[ "$has_select" = yes ] || die "the $model has no chip select"
		check_pin gpio
		;;
	reset_pin) check_reset ;;
	vdd_pin | filament_pin | vh_pin)
		! is_off "$value" || { word= && return; }
		check_pin spi gpio
		;;
	speed)
		if [ "$bus $has_select" = "spi no" ]; then lowest=25000; else lowest=1000; fi
		check_number $lowest 100000000
		;;
	power_off_delay_us) check_number 0 10000000 ;;
	brightness) check_number 0 "$steps" ;;
	num_chars)
		[ "$cell_range" != - ] || die "the $model has no choice of $name"
		check_number "${cell_range%-*}" "${cell_range#*-}"
		;;
	num_rows) check_choice "$row_choices" ;;
	font) check_choice "$fonts" ;;
	reverse_digits)
		case $1 in
		"$name" | *=1 | *=y | *=yes | *=on | *=true) word=$name ;;
		*=0 | *=n | *=no | *=off | *=false) word= ;;
		*) die "$name is on or off, not '$value'" ;;
		esac
		return
		;;
	boot_message)
		[ -n "$value" ] || die "$name needs a text"
		message=$value
		value=$(escape "$value")
		check_message_length
		;;
	*)
		# shellcheck disable=SC2086,SC2116 # onto one line
		die "there is no parameter '$name'" "These are the parameters:" "$(echo $PARAMETERS | fold -s | sed 's/ $//')"
		;;
	esac
	word=$name=$value
}

# A Pi's firmware reads 98 bytes of a line, and "dtparam=boot_message=" takes 21.
check_message_length() {
	if is_pi; then
		[ "$(printf %s "$value" | wc -c)" -le 77 ] ||
			die "boot_message is too long for a line of config.txt" \
				"It holds 77 bytes, and each of \" # ' , : = \\ takes four."
	else
		[ "$(printf %s "$message" | wc -c)" -le 1000 ] || die "boot_message holds 1000 bytes at most"
	fi
}

check_size() {
	[ "$row_choices" != - ] || return 0
	rows=$(value_of "$display" num_rows 2)
	most=$((${cell_range#*-} / rows))
	[ "$(value_of "$display" num_chars 1)" -le $most ] ||
		die "with $rows rows, num_chars is $most at most"
}

# A module's one supply makes its high voltage too, but a bare tube's VH would stay on.
check_supplies() {
	case $what in *"a bare tube") ;; *) return 0 ;; esac
	! has_value "$display" vdd_pin || has_value "$display" vh_pin ||
		die "vdd_pin needs vh_pin as well" \
			"High voltage can destroy a tube whose logic supply is off."
}

# gpios_of DISPLAY: "GPIO USE" for each of a Pi's pins that it takes.
gpios_of() (
	use_model "$(model_of "$1")"
	if [ "$(bus_of "$1")" = spi ]; then
		cs=$(value_of "$1" cs 0)
		[ "$has_select" = yes ] && select=select || select=SPI0
		printf '%s\n' "11 clock" "10 data" "9 SPI0"
		if [ "$cs" = 0 ]; then
			printf '%s\n' "$(value_of "$1" cs0_pin 8) $select" "$(value_of "$1" cs1_pin 7) SPI0"
		else
			printf '%s\n' "$(value_of "$1" cs0_pin 8) SPI0" "$(value_of "$1" cs1_pin 7) $select"
		fi
	else
		printf '%s\n' "$(value_of "$1" clk_pin 17) clock" "$(value_of "$1" data_pin 27) data"
		[ "$has_select" = no ] || echo "$(value_of "$1" cs_pin 22) select"
	fi
	[ "$reset_kind" = must ] && reset=25 || reset=off
	for pair in reset:$reset vdd:off filament:off vh:off; do
		pin=$(value_of "$1" "${pair%:*}_pin" "${pair#*:}")
		is_off "$pin" || echo "$pin ${pair%:*}"
	done
)

check_gpios_differ() {
	twice=$(gpios_of "$display" | awk '$1 in use { print "GPIO", $1, "cannot serve both", use[$1], "and", $2; exit }
		{ use[$1] = $2 }')
	[ -z "$twice" ] || die "$twice" "See: vfd-setup --pins $model --bus $bus"
}

check_together() {
	check_size
	check_supplies
	! is_pi || check_gpios_differ
}

# An unknown board is taken for a Pi, which has every parameter.
is_pi() {
	[ "$board" = raspberry-pi ] || [ "$board" = other ]
}

choose_bus() {
	is_pi && buses="spi gpio" || buses=$(table headers | awk -v board="$board" '$1 == board { print $2 }' | paste -sd' ')
	bus=${bus:-${buses%% *}}
	case " $buses " in *" $bus "*) ;; *) die "on this board, the display goes on --bus $buses" ;; esac
}

# A reset pin that is wired and not named would hold the display dark.
add_default_reset() {
	! has_value "$display" reset_pin || return 0
	if is_pi; then
		case $reset_kind in must | usual) display=$display,reset_pin=25 ;; esac
	elif [ "$reset_kind" = rare ]; then
		display=$display,reset_pin=off
	elif [ "$board $reset_kind" = "pocketbeagle usual" ]; then
		display=$display,reset_pin=off
	elif [ "$board $reset_kind" = "pocketbeagle must" ]; then
		die "the $model needs a reset line, and the overlay's is not on a PocketBeagle's header" \
			"See Documentation/reference/other-boards.md for an overlay of your own."
	fi
}

# describe MODEL [PARAMETER...]: check them for $board and $bus. Set "display", and "asked"
# to the same without the defaults that were added.
describe() {
	use_model "$(printf %s "$1" | tr '[:upper:]' '[:lower:]' | sed 's/^[a-z]*,//')"
	shift
	choose_bus
	display=vfd-$bus,$model
	given=
	for parameter; do
		check_parameter "$parameter"
		case $given in *" $name "*) die "$name is given twice" ;; esac
		given="$given $name "
		display=$display${word:+,$word}
	done
	asked=$display
	add_default_reset
	check_together
}
