# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# Every relative link in the Markdown files leads to a file, and every anchor to a heading.
#
# group: test
# shellcheck source=tests/lib/host.sh
. tests/lib/host.sh

# broken_links FOLDER
broken_links() (
	cd "$1" && find . \( -name .git -o -path ./build \) -prune -o -print | sort |
		LC_ALL=C awk -f "$TOP/tests/host/links/broken.awk"
)

check_eq "every link and anchor resolves" "" "$(broken_links . 2>&1)"

sample=$BUILD/links-sample
mkdir -p "$sample/folder"
cat >"$sample/folder/page.md" <<'END'
# The `first` one, of 2
## Twice
## Twice
[good](#the-first-one-of-2) [good](../folder/page.md#twice-1) [good](../folder) `[code](x)`
[good](https://example.org/x) ![bad](lost.svg) [bad](page.md#lost) <img src="gone.svg">
```sh
# lost
[code](y)
```
[bad]: missing.md
END
check_eq "broken ones are found" "lost.svg page.md#lost gone.svg missing.md" \
	"$(broken_links "$sample" | sed 's/.* //' | paste -sd' ')"
