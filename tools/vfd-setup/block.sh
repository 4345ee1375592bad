# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2154 # the parts share their variables
# Our marked block of lines in a boot file, and replacing a file so that it is whole at
# every moment.

BEGIN="# vfd-setup: begin"
END="# vfd-setup: end"
# Added to the end mark, so that the newline can be taken away with the block.
ADDED_NEWLINE=", and it added the newline before this block"

no_room() {
	die "cannot write in $work, and $file is as it was" "Make room on that disk, and try again."
}

# Copy $file's three parts to before, block and after in $work. Without a block, all
# of it is "before".
split_file() {
	# A power cut can do this on FAT, and going on would lose the backup too.
	[ -s "$file" ] || [ ! -s "$file.vfd-backup" ] ||
		die "$file is empty, but $file.vfd-backup is not" \
			"Copy that backup over it, or delete the backup, and try again."
	checksum=$(sha256sum <"$file")
	marks=$(grep -an -e "^[[:blank:]]*$BEGIN" -e "^[[:blank:]]*$END" "$file" | tr -d '\r')
	case $(echo "$marks" | sed 's/.*vfd-setup: \([a-z]*\).*/\1/' | paste -sd' ') in
	"")
		cat "$file" >"$work/before" && : >"$work/block" && : >"$work/after"
		;;
	"begin end")
		first=${marks%%:*}
		last=$(echo "$marks" | sed -n '2s/:.*//p')
		head -n $((first - 1)) "$file" >"$work/before" &&
			head -n $((last - 1)) "$file" | tail -n +$((first + 1)) >"$work/block" &&
			tail -n +$((last + 1)) "$file" >"$work/after"
		;;
	*)
		die "the marks of vfd-setup in $file do not form one block" "$marks" \
			"Leave one '$BEGIN' and one '$END' after it, and try again."
		;;
	esac || no_room
}

# The new file is made of those parts, and would undo an edit that came after them.
check_not_edited() {
	[ "$(sha256sum <"$file")" = "$checksum" ] ||
		die "$file has been edited in the meantime, so nothing was saved" \
			"Run the same command again. If you add the size, direction and font above, it asks nothing."
}

ends_in_newline() {
	[ "$(tail -c 1 "$1" | tr -d '\n' | wc -c)" -eq 0 ]
}

# join_file LINES OTHERS [NOTE]: print the file with the file LINES as its block, followed by
# the file OTHERS. If LINES is empty, there is no block.
join_file() {
	case $marks in *"$ADDED_NEWLINE"*) note=$ADDED_NEWLINE ;; *) note= ;; esac
	if [ -s "$1" ]; then
		cat "$work/before" || return
		ends_in_newline "$work/before" || { note=$ADDED_NEWLINE && echo; } || return
		echo "$BEGIN. ${3:-Change these lines with vfd-setup.}" && cat "$1" && echo "$END$note"
	elif [ -n "$note" ] && [ -s "$work/before" ] && [ ! -s "$2" ] && [ ! -s "$work/after" ]; then
		head -c $(($(wc -c <"$work/before") - 1)) "$work/before"
	else
		cat "$work/before"
	fi && cat "$2" "$work/after"
}

# cannot_write FILE
cannot_write() {
	die "cannot write $1, which is as it was" \
		"If its partition is full, make room. If it is read-only, remount it with:" \
		"sudo mount -o remount,rw $(df -P "${1%/*}" | awk 'END { print $NF }')"
}

# replace FILE SOURCE: the new content reaches the disk before it takes the name.
replace() {
	! cmp -s "$2" "$1" || return 0
	target=$(readlink -f "$1")
	new=$target.vfd-new
	rm -f "$new" 2>/dev/null || true
	# FAT has no owners or modes to keep.
	[ ! -e "$target" ] || cp -p "$target" "$new" 2>/dev/null || true
	if ! { cat "$2" >"$new" && sync "$new" && mv -f "$new" "$target"; }; then
		rm -f "$new" 2>/dev/null || true
		return 1
	fi
	sync "${target%/*}" || true
}

check_writable() {
	probe=$(readlink -f "$file").vfd-new
	touch "$probe" 2>/dev/null || cannot_write "$file"
	rm "$probe"
}

# For a dry run, which may not even write a probe. Only root can tell.
check_seems_writable() {
	[ "$(id -u)" -ne 0 ] || [ -w "$file" ] || cannot_write "$file"
}

# Make $work/new the boot file. The backup is $work/plain, the file without our lines.
save_file() {
	! cmp -s "$work/new" "$file" || return 0
	replace "$file.vfd-backup" "$work/plain" && replace "$file" "$work/new"
}

restore_file() {
	replace "$file" "$work/plain" || cannot_write "$file"
	for leftover in "$file.vfd-backup" "$file.vfd-backup.vfd-new" "$(readlink -f "$file").vfd-new"; do
		[ ! -e "$leftover" ] || rm "$leftover" || cannot_write "$leftover"
	done
}

show_change() {
	if cmp -s "$file" "$work/new"; then
		say "$file would stay as it is."
	else
		say "$file would change like this:"
		diff -U0 "$file" "$work/new" | sed -e '1,2d' -e '/^[@\\]/d' -e 's/^/  /'
	fi
}
