# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# Style checks on every file of the tree.
#
# group: test
# shellcheck source=tests/lib/host.sh
. tests/lib/host.sh

need perl shellcheck flake8 mypy
source=$(scripts/kernel-source.sh) || exit
list=$BUILD/lint-files

find . \( -name .git -o -name '.*_cache' -o -path ./build \) -prune -o \
	-type f ! -name '*.mod.c' -print | cut -c3- | sort >"$list"

# files NAME_REGEX [INTERPRETER_REGEX]
files() {
	{
		grep -E "$1" "$list"
		# shellcheck disable=SC2016 # awk's own syntax
		[ $# -eq 1 ] || LC_ALL=C xargs awk -v pattern="^#!.*[/ ]($2)( |\$)" \
			'$0 ~ pattern { print FILENAME } { nextfile }' <"$list"
	} | sort -u
}

# lint NAME FILES INPUTS COMMAND...: passes if the command succeeds on those files. The
# cache remembers each file that passed, while it, the command and the files INPUTS stay the same.
lint() {
	name=$1 targets=$2 inputs=$3
	shift 3
	clean=$CACHE/lint/$({ echo "$*" && echo "$inputs" | xargs cat; } | sha256sum | cut -c1-16)
	touch "$clean"
	echo "$targets" | xargs -r sha256sum | grep -vxFf "$clean" |
		check_quiet "$name" lint_batches "$@"
}

# The input has a line from sha256sum for each file.
lint_batches() {
	# shellcheck disable=SC2016 # for the inner shell
	clean=$clean xargs -r -d '\n' -n 10 -P "$JOBS" sh -c '
		$0 $(printf "%s\n" "$@" | cut -c67-) && printf "%s\n" "$@" >>"$clean"' "$*"
}

c=$(files '\.[ch]$')
shell=$(files '\.(ba)?sh$' 'sh|bash')
python=$(files '\.py$' python3)

sourced=$(echo "$shell" | xargs sed -n 's/^[[:space:]]*# shellcheck .*source=\([^/ ][^ ]*\).*/\1/p' | sort -u)
checkpatch=$source/scripts/checkpatch.pl

mkdir -p "$CACHE/lint"
lint "checkpatch --strict" "$c" "$checkpatch" perl "$checkpatch" \
	--no-tree --strict --terse --quiet --no-summary --show-types --file
lint shellcheck "$shell" "$(command -v shellcheck) $sourced" shellcheck -x -f gcc
echo "$python" | check_quiet flake8 xargs flake8 --max-line-length 100
echo "$python" | check_quiet mypy locked "$CACHE/mypy" \
	xargs mypy --strict --scripts-are-modules --cache-dir "$CACHE/mypy"
check_eq "every source file has an SPDX line" "" \
	"$(echo "$c $shell $python" | xargs grep -L SPDX-License-Identifier)"
