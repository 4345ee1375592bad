# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# The guest's initramfs. Part of boot.sh.

# is_wanted PATH: "modules:" names a module of this tree by its name or by its folder.
is_wanted() {
	for word in drivers/ $wanted; do
		case $1 in "${word%/}"/* | */"$word".ko) return 0 ;; esac
	done
	return 1
}

# The driver, the simulator, and the modules of this tree that the script asks for.
add_own_modules() {
	built=$("$TOP/scripts/modules.sh" "$KERNEL")
	# The list names objects or modules, with or without the folder, by version.
	sed -e "s|^$built/||" -e 's|^/proc/self/fd/8/||' -e 's/\.k\{0,1\}o$/.ko/' \
		"$built/modules.order" | while read -r ko; do
		is_wanted "$ko" || continue
		"${CROSS}strip" -g -o "$module_dir/${ko##*/}" "$built/$ko"
	done
	drop_yields "$module_dir"/*.ko
}

# A stock kernel's modules that the script asks for, or that ours depend on.
add_stock_modules() {
	[ -d "$KERNEL_DIR/root" ] || return 0
	# shellcheck disable=SC2046,SC2086 # lists of names
	modprobe -C /dev/null -d "$KERNEL_DIR/root" -S "$release" -qa --show-depends fixed $wanted \
		$(modinfo -F depends "$module_dir"/*.ko | tr , ' ') |
		awk '$1 == "insmod" && !seen[$2]++ { print $2 }' | while read -r ko; do
		xz -dcf "$ko" >"$module_dir/$(basename "$ko" .xz)"
	done
}

add_modules() {
	wanted="$(setting modules) $(setting load)"
	release=$(sed -n 's/.*UTS_RELEASE "\(.*\)"/\1/p' "$KDIR/include/generated/utsrelease.h")
	module_dir=$ROOT/lib/modules/$release
	mkdir -p "$module_dir"
	add_own_modules
	add_stock_modules
	(cd "$module_dir" && touch modules.order modules.builtin modules.builtin.modinfo)
	# With this list, loading a module that the debug kernel has built in succeeds.
	[ ! -e "$KDIR/modules.builtin" ] || cp "$KDIR/modules.builtin" "$module_dir"
	depmod -b "$ROOT" "$release"
}

make_root() {
	need cpio kmod xz-utils
	use_arch "$GUEST_ARCH"
	(cd "$ROOT" && mkdir -p dev etc proc sys tmp src usr/bin usr/sbin usr/lib/firmware &&
		ln -s usr/bin usr/sbin usr/lib .)
	# shellcheck disable=SC2046 # a list of names
	"$TOP/scripts/unpack.sh" "$GUEST_ARCH" "$ROOT" busybox-static $(setting packages)
	rm -rf "$ROOT/usr/share/doc" "$ROOT/usr/share/man"
	ln -sf busybox "$ROOT/bin/sh"
	cp -r "$TOP/tests/lib" "$ROOT/lib/tests"
	install -m 755 "$TOP/tests/lib/init.sh" "$ROOT/init"
	cp "$SCRIPT" "$ROOT/script.sh"
	setting load vfd-sim >"$ROOT/etc/load"
	[ "$(setting console log)" = log ] || touch "$ROOT/etc/quiet"
	case $KERNEL:$(setting args) in debug:*kmemleak=on*) touch "$ROOT/etc/kmemleak" ;; esac
	add_modules
	for name in $(setting programs); do
		program=$("$TOP/scripts/program.sh" "$GUEST_ARCH" "$name")
		cp "$program" "$ROOT/bin/"
	done
	(cd "$TOP" && for file in $(setting files); do cp -r --parents "$file" "$ROOT/src"; done)
}

pack_root() {
	(cd "$ROOT" && find . | cpio --quiet -o -H newc -R 0:0) >"$WORK/initramfs"
}
