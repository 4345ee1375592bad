# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# The installed files, and the manifest that lists them. Part of install.sh, which
# stages them in $work/root and installs them under $dest.
# shellcheck disable=SC2154 # those two

manifest=$dest/usr/lib/vfd/manifest

# delete_files: those named on standard input. Of the folders that this empties, only
# our own go: /usr/local/bin stays.
delete_files() {
	while read -r file; do
		rm -f "$dest$file"
		while file=${file%/*} && [ "${file#*/vfd}" != "$file" ]; do
			rmdir "$dest$file" 2>/dev/null || break
		done
	done
}

# A file that both versions have is only replaced, since a boot loader may depend on it.
copy_files() {
	(cd "$work/root" && find . -type f) | cut -c2- | sort >"$work/manifest"
	[ ! -e "$manifest" ] || grep -vxFf "$work/manifest" "$manifest" | delete_files
	install -D -m 644 "$work/manifest" "$manifest"
	while read -r file; do
		install -D -m "$(stat -c %a "$work/root$file")" "$work/root$file" "$dest$file"
	done <"$manifest"
}

remove_files() {
	delete_files <"$manifest"
	echo "${manifest#"$dest"}" | delete_files
}
