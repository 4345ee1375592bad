# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# vfd-setup for a test's system. Source it after tests/boards/trees.sh.

# stage_setup ROOT: the tool, and what it calls of ours.
stage_setup() {
	MAKEFLAGS='' make -s -C "$TOP/tools/vfd-setup" install DESTDIR="$1" PREFIX=/usr
	install -m 755 "$TOP/tools/vfd-overlay/vfd-overlay.sh" "$1/usr/bin/vfd-overlay"
	install -m 755 "$TOP/packaging/pi-overlays.sh" "$1/usr/lib/vfd/pi-overlays"
	install -D -m 644 -t "$1/usr/lib/vfd/raspberry-pi" "$WORK"/raspberry-pi/*.dtbo
	install -D -m 644 -t "$1/usr/lib/firmware/vfd" "$WORK"/beaglebone/*.dtbo
}

# Build the module that loads overlays once for all guests, in $loader.
copy_loader() {
	state=$(realpath "$KDIR" && cksum "$TOP"/tests/setup/configfs/*)
	if [ "$state" != "$(cat "$loader/state" 2>/dev/null)" ]; then
		use_arch "$GUEST_ARCH"
		rm -rf "$loader"
		cp -R "$TOP/tests/setup/configfs" "$loader"
		step "Building the overlay loader" "correct the error above" \
			strict_modules "$KDIR" "$loader" cmd_checkdoc=
		echo "$state" >"$loader/state"
	fi
	cp "$loader/test-configfs.ko" "$ROOT/lib/"
}

# stage_guest: in a prepare.sh, make the guest a Pi as far as vfd-setup can tell.
stage_guest() {
	stage_setup "$ROOT"
	install -m 755 "$TOP/tools/vfd-check/vfd-check.sh" "$ROOT/usr/bin/vfd-check"
	"$TOP/scripts/borrow.sh" "$GUEST_ARCH" "$ROOT" "device-tree-compiler util-linux" \
		usr/bin/dtc 'usr/bin/fdt*' usr/bin/flock 'usr/lib/ld-linux-*'
	mkdir -p "$ROOT/boot/firmware/overlays" "$ROOT/run"
	printf '%s\n' '# As it came.' dtparam=audio=on '[cm4]' otg_mode=1 >"$ROOT/boot/firmware/config.txt"

	loader=$BUILD/modules/configfs-$KERNEL
	locked "$loader" copy_loader
}

# boot_config BASE OUTPUT CONFIG: apply that file's displays, as a Pi's firmware would.
boot_config() (
	set -f
	IFS='
'
	# shellcheck disable=SC2046 # split into lines
	config_txt "$1" "$2" $(sed -n '/^dtoverlay=vfd/,$ { s/^dtoverlay=/\t/p; s/^dtparam=/,/p; }' "$3" |
		tr -d '\n' | tr '\t' '\n')
)
