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

# install_and_boot SCRIPT KERNEL GUEST: SCRIPT installs for that kernel, and packs the
# result in installed.tar for the guest suite GUEST. Both are in this folder.
install_and_boot() {
	kernel_dir=$("$TOP/scripts/kernel.sh" "$2")
	snapshot
	: >"$WORK/installed.tar"
	in_sandbox "$1" KERNEL_DIR="$kernel_dir"

	name=installed-${WORK##*/}
	INSTALLED=$WORK/installed.tar "$TOP/scripts/boot.sh" "tests/boards/$3" kernel="$2" \
		name="$name" >/dev/null
	judge "$BUILD/guest/$name@$2/console"
}
