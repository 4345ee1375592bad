# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2154,SC2034 # the parts share their variables
# Finding the size, direction and font of an unmarked module, by asking what its glass shows.
# A Pi loads each guess. A board that cannot do so boots once with the display in $sampler,
# on which every guess can be drawn.

RULER=123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ01234
FORM_FEED=$(printf '\f')
sampler=

# ask QUESTION: set "answer".
ask() {
	printf '%s ' "$1"
	IFS= read -r answer || { echo && die "there was no answer, and nothing was changed"; }
}

lacks_size() {
	[ "$cell_range" != - ] && ! has_value "$display" num_chars
}

lacks_font() {
	[ "$fonts" != - ] && ! has_value "$display" font
}

should_identify() {
	[ -t 0 ] && { lacks_size || lacks_font; }
}

note_default_size() {
	! lacks_size || say "The $model is taken to have 16 cells in a row. If it has not, give num_chars=N."
}

load_guess() {
	[ -n "$sampler" ] || load_display
}

# show_ruler CELLS ROWS: number the cells of each row, as $display would.
show_ruler() {
	load_guess
	ruler=$(echo $RULER | cut -c"1-$1")
	line=$ruler lines=$2
	if [ -n "$sampler" ]; then
		! is_flag_set "$display" reverse_digits || line=$(backwards "$ruler")
		# In the controller's memory, the third and fourth row continue the first two.
		[ "$lines" -le "$(value_of "$sampler" num_rows 2)" ] || line=$line$line lines=2
	fi
	show "$FORM_FEED$(seq "$lines" | sed "s/.*/$line/")"
}

backwards() {
	echo "$1" | awk '{ for (i = length($0); i; i--) printf "%s", substr($0, i, 1); print "" }'
}

# Set "cells", and "reversed" to a parameter or to nothing.
ask_cells() {
	while ask "Type the characters of the top row as you see them, from left to right:"; do
		seen=$(printf %s "$answer" | tr -d '[:space:]' | tr '[:lower:]' '[:upper:]')
		[ -n "$seen" ] || die "the glass shows nothing, and nothing was changed" \
			"Check the wiring against: vfd-setup --pins $model --bus $bus"
		cells=${#seen} reversed=
		case $ruler in
		"$seen"*) ;;
		"$(backwards "$seen")"*) reversed=,reverse_digits ;;
		*) say "That should be the start of $ruler, forwards or backwards." && continue ;;
		esac
		[ "$cells" -lt "${cell_range%-*}" ] || return 0
		say "A $model has ${cell_range%-*} cells or more."
	done
}

ask_rows() {
	while ask "How many rows show characters: 1, 2 or 4?"; do
		case $answer in [124]) rows=$answer && return ;; esac
	done
}

# Add the most cells to $display, since a tube that is scanned with too few is overdriven.
# Set "rows" and "most", and "known" to the display without a size.
guess_most_cells() {
	# The answers decide the direction, whatever was given.
	known=$(printf '%s\n' "$display," | sed 's/,reverse_digits,/,/; s/,$//')
	rows=1 most=${cell_range#*-}
	if [ "$row_choices" != - ]; then
		rows=$(value_of "$known" num_rows 2)
		most=$((most / (rows > 2 ? rows : 2)))
	fi
	display=$known,num_chars=$most
}

find_size() {
	known=$display
	while :; do
		display=$known size=
		guess_most_cells
		show_ruler "$most" "$rows"
		ask_cells
		if [ "$row_choices" != - ] && ! has_value "$known" num_rows; then
			ask_rows
			size=,num_rows=$rows
			[ $((cells * rows)) -le "${cell_range#*-}" ] ||
				{ say "All rows together have ${cell_range#*-} cells at most." && continue; }
		fi
		display=$known,num_chars=$cells$size$reversed
		show_ruler "$cells" "$rows"
		ask "Does every row now read $ruler, with no cell left dark? [Y/n]"
		case $answer in '' | [Yy]*) return ;; esac
	done
}

# The first sample is written in its own font. A tube with another ROM shows the same
# codes as another sample.
font_samples() {
	case $model in
	cig) printf '%s\n' "07 ÖÜäé" "02 ÊДФЪ" "ascii something else" ;;
	pt6314) printf '%s\n' "001 ÄÖÜ" "002 БЛЧ" ;;
	cu-u) printf '%s\n' "katakana ÄÖÜ" "international ΓΣБ" ;;
	esac
}

guess_first_font() {
	first=$(font_samples | head -n 1)
	display=$display,font=${first%% *}
}

find_font() {
	known=$display
	guess_first_font
	load_guess
	show "$FORM_FEED${first#* }"
	if is_flag_set "$display" reverse_digits && [ -n "$sampler" ] && ! is_flag_set "$sampler" reverse_digits; then
		say "Read the glass from right to left this time."
	fi
	font_samples | awk '{ $1 = "  " NR ":"; print }'
	while ask "Which of these does the glass show?"; do
		case $answer in [1-9]) ;; *) continue ;; esac
		font=$(font_samples | sed -n "${answer}s/ .*//p")
		[ -z "$font" ] || break
	done
	display=$known,font=$font
	load_guess
}

# Print the display that has the first guess of all that $display lacks.
first_guesses() (
	! lacks_size || guess_most_cells
	! lacks_font || guess_first_font
	printf '%s\n' "$display"
)

# Leaves the result in $display, and loaded unless there is a sampler.
identify() {
	say "A display cannot be read back, so please look at the glass."
	! lacks_size || find_size
	! lacks_font || find_font
	say "It is: $(words_of "$display" | paste -sd' ')"
	[ "$action" = try ] || check_not_edited
}
