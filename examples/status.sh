#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Show this machine's name and address, its load, and its free memory and disk space,
# in turn. Each page has two lines, which one row shows side by side.
# Arguments go to "vfdctl pages".
# shellcheck disable=SC2016 # each page's own shell expands its command

exec vfdctl pages --wait "$@" \
	'hostname; ip -o -4 address show scope global | awk -F "[ /]+" "{ print \$4; exit }"' \
	'echo Load; cut -d " " -f 1 /proc/loadavg' \
	'echo Memory; awk "/^MemAvailable/ { print int(\$2 / 1024), \"MiB\" }" /proc/meminfo' \
	'echo Disk; stat -f -c "%a %S" / | awk "{ print int(\$1 * \$2 / 1073741824), \"GiB\" }"'
