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

# put_file MODE SOURCE PATH: a boot loader may depend on the file, so it is whole at every moment.
put_file() {
	install -D -m "$1" "$2" "$3.vfd-new" && mv -f "$3.vfd-new" "$3" && return
	rm -f "$3.vfd-new"
	die "cannot write $3; make room, and run 'make install' again"
}

copy_files() {
	(cd "$work/root" && find . -type f) | cut -c2- | sort >"$work/manifest"
	[ ! -e "$manifest" ] || grep -vxFf "$work/manifest" "$manifest" | delete_files
	put_file 644 "$work/manifest" "$manifest"
	while read -r file; do
		put_file "$(stat -c %a "$work/root$file")" "$work/root$file" "$dest$file"
	done <"$manifest"
}

# remove_files KEPT: all but those, which are one to a line.
remove_files() {
	grep -vxF "$1" "$manifest" | delete_files
	echo "${manifest#"$dest"}" | delete_files
}
