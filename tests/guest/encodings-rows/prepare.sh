# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# Five lines, with empty ones in each place and with each line end. One form is in each encoding.
set -e
mkdir -p "$ROOT/samples"
cd "$ROOT/samples"

mark=$(printf '\357\273\277')
start='Café|Rain|Müller|5 – 12 °C|'

for form in "plain:${start}Fünf|" "no-end:${start}Fünf" "before:||${start}Fünf|" \
	"gap:$start|Fünf|" "after:${start}Fünf|| ||"; do
	for end in 'lf:\n' 'crlf:\r\n' 'cr:\r'; do
		name=${form%%:*} suffix=${end%:*}
		text=$name.utf-8.$suffix marked=$name.utf-8-bom.$suffix
		printf %s "${form#*:}" | sed "s/|/${end#*:}/g" >"$text"
		[ "$name" = gap ] || continue
		printf %s "$mark" | cat - "$text" >"$marked"
		iconv -f UTF-8 -t WINDOWS-1252 "$text" >"$name.windows-1252.$suffix"
		iconv -f UTF-8 -t UTF-16LE "$marked" >"$name.utf-16le.$suffix"
	done
done
