# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# bash completion for vfdctl(1)

_vfdctl() {
	local current=${COMP_WORDS[COMP_CWORD]} option='' command='' operands=0
	local device=() words i sign

	# bash splits --align=right into three words, and -60:0 too.
	for ((i = 1; i < COMP_CWORD; i++)); do
		case $option:${COMP_WORDS[i]} in
		?*:=) ;;
		::) option=--range ;;
		-d:* | --device:*) device=(--device "${COMP_WORDS[i]}") option= ;;
		?*:*) option= ;;
		:-[ad] | :--align | :--cells | :--delay | :--device | :--fade | :--for | :--format | \
			:--gap | :--label | :--max | :--passes | :--pause | :--range | :--row)
			option=${COMP_WORDS[i]} ;;
		:--step) [[ $command == scroll || ${COMP_WORDS[i + 1]} == [0-9=]* ]] && option=--step ;;
		:-*) ;;
		*) if [[ $command ]]; then operands=$((operands + 1)); else command=${COMP_WORDS[i]}; fi ;;
		esac
	done
	[[ $option && $current == = ]] && current=

	case $option:$command:$current in
	-a:* | --align:*) words='left center right' ;;
	-d:* | --device:*)
		words=$("$1" list 2>/dev/null | cut -f1)
		[[ $current == /* ]] || words=${words//\/dev\//} ;;
	-*) ;;
	::-*) words='--device --help --version' ;;
	::*) words='list info text clear on off scroll brightness icon glyph bar spectrum clock timer
		pages test' ;;
	:icon:--*) words='--list --none --device --help' ;;
	:icon:*)
		[[ $current == [+-]* ]] && sign=${current:0:1}
		for i in $("$1" "${device[@]}" icon --list 2>/dev/null); do
			words+=" $sign$i"
		done ;;
	:pages:[!-]*) words=$(compgen -c -- "$current") ;;
	:glyph:[!-]* | :glyph:)
		if ((operands)); then
			compopt -o default 2>/dev/null
		else
			words='0 1 2 3 4 5 6 7'
		fi ;;
	*:-*) words=$("$1" "$command" --help 2>/dev/null | grep -e "^  $command" -e '^  --' |
		grep -o -e '--[a-z][a-z]*')
		words+=' --device --help' ;;
	esac
	mapfile -t COMPREPLY < <(compgen -W "$words" -- "$current")
}

complete -F _vfdctl vfdctl
