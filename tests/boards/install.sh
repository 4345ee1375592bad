# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# Install in a sandbox, then boot the result. Source it after tests/lib/host.sh, with
# WORK naming a folder to fill.

# DEBIAN names the system's Debian suite. Without it, the system is this machine's.
need git util-linux
SYSTEM=$("$TOP/scripts/debian-root.sh" "${DEBIAN:-own}" \
	build-essential ccache debhelper device-tree-compiler dh-dkms dkms git passwd udev)

# in_sandbox SCRIPT [VARIABLE=VALUE...]: run one of this folder's on a throw-away system.
in_sandbox() {
	sandboxed=$1
	shift
	mkdir -p "$WORK/scratch" "$CACHE/ccache-sandbox"
	as_root unshare --mount true ||
		die "the install tests need root with mount namespaces; in a container, use --privileged"
	as_root unshare --mount --net --pid --fork "$TOP/tests/boards/sandbox.sh" \
		"$SYSTEM" "$TOP" "$CACHE" "$WORK" "$@" sh -eu "/run/tests/boards/$sandboxed"
	# The other install suite may be using the cache, whose lock files come and go.
	as_root chown -Rf "$(id -u)" "$CACHE/ccache-sandbox" || true
}

# The working tree as a repository, with its uncommitted changes.
snapshot() {
	mkdir -p "$WORK"
	git init -q --bare -b main "$WORK/vfd.git"
	set -- --git-dir="$WORK/vfd.git" --work-tree="$TOP" -c commit.gpgsign=false \
		-c user.name=test -c user.email=test@example.com
	git "$@" add -A
	git "$@" commit -q -m Snapshot
}

# The tree of a running Raspberry Pi 3, for system.sh. This needs trees.sh.
lay_out_pi() {
	board_tree "$WORK/pi.dtb" arm/boot/dts/broadcom/bcm2837-rpi-3-b.dts \
		"$TOP/tests/boards/raspberry-pi-labels.dtsi"
	PYTHONDONTWRITEBYTECODE=1 "$TOP/tests/boards/unflatten.py" "$WORK/pi.dtb" "$WORK/tree"
}

# unpack_bzimage FOLDER: write its "vmlinux". QEMU starts that seconds sooner than a kernel
# that has to unpack itself. The numbers are offsets in x86's boot protocol.
unpack_bzimage() {
	[ ! -e "$1/vmlinux" ] || return 0
	need xz-utils zstd
	start=$((($(od -An -tu1 -j497 -N1 "$1/vmlinuz") + 1) * 512 + $(od -An -tu4 -j584 -N4 "$1/vmlinuz")))
	length=$(($(od -An -tu4 -j588 -N4 "$1/vmlinuz") - 4))
	grep -qx CONFIG_KERNEL_XZ=y "$1/build/.config" && packer=xz || packer=zstd
	tail -c +$((start + 1)) "$1/vmlinuz" | head -c $length | $packer -d >"$1/vmlinux.new" &&
		mv "$1/vmlinux.new" "$1/vmlinux"
}

# install_and_boot SCRIPT KERNEL GUEST: SCRIPT installs for that kernel, and packs the
# result in installed.tar for the guest suite GUEST. Both are in this folder.
install_and_boot() {
	kernel_dir=$("$TOP/scripts/kernel.sh" "$2")
	snapshot
	: >"$WORK/installed.tar"
	in_sandbox "$1" KERNEL_DIR="$kernel_dir"

	qemu=
	if [ "${2##*-}" = amd64 ] && [ "$(tail -c +515 "$kernel_dir/vmlinuz" | head -c 4 | tr -d '\0')" = HdrS ]; then
		locked "$kernel_dir" unpack_bzimage "$kernel_dir"
		qemu="-kernel $kernel_dir/vmlinux"
	fi
	name=installed-${WORK##*/}
	INSTALLED=$WORK/installed.tar "$TOP/scripts/boot.sh" "tests/boards/$3" kernel="$2" \
		name="$name" qemu="$qemu" >/dev/null
	judge "$BUILD/guest/$name@$2/console"
}
