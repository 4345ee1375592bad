# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# The guest's machine. Part of boot.sh.

# BPF, certificates and block tracing take more than half of a stock kernel's boot.
UNUSED_INITCALLS=bpf_tcp_ca_kfunc_init,bpf_dummy_struct_ops_init,load_system_certificate_list
UNUSED_INITCALLS=$UNUSED_INITCALLS,jent_mod_init,crypto_algapi_init,init_blk_tracer
# No guest needs BTF for modules, enum names in trace formats, or /sys/kernel/slab either.
UNUSED_INITCALLS=$UNUSED_INITCALLS,btf_module_init,trace_eval_init,slab_late_init

# Set QEMU to the command for the bare machine, and MACHINE to its kind.
choose_machine() {
	MACHINE=$(setting machine virt)
	cpus=$(setting cpus 1)
	tty=ttyAMA0
	case $GUEST_ARCH-$MACHINE in
	arm64-virt) QEMU="aarch64 -M virt -cpu cortex-a53 -m 256 -smp $cpus" ;;
	arm64-raspi3b) QEMU="aarch64 -M raspi3b" ;;
	armhf-virt) QEMU="arm -M virt,highmem=off -cpu cortex-a15 -m 512 -smp $cpus" ;;
	amd64-virt) QEMU="x86_64 -M pc -vga none -m 512 -smp $cpus" MACHINE=pc tty=ttyS0 ;;
	*) die "no machine '$MACHINE' for $GUEST_ARCH" ;;
	esac
	if [ "$MACHINE" = pc ]; then need qemu-system-x86; else need qemu-system-arm; fi
	QEMU=qemu-system-$QEMU
	[ "$MACHINE" != raspi3b ] || QEMU="$("$TOP/scripts/qemu-recent.sh") ${QEMU#* }"
	QEMU="$QEMU -nic none -display none -no-reboot"
}

# drop_yields FILE...: turn arm64's hint "yield" into "nop", which is what QEMU makes of it
# with several threads. With one, it leaves its fast path at each turn of a delay loop.
# The cache keeps the result as vmlinuz.quick, so a change here needs a new name for that.
drop_yields() {
	[ "$GUEST_ARCH" = arm64 ] || return 0
	perl -0777 -pi -e 's/\x3f\x20\x03\xd5/$-[0] % 4 ? $& : "\x1f\x20\x03\xd5"/ge' "$@"
}

copy_image() {
	[ ! -e "$image" ] || return 0
	cp "$KERNEL_DIR/vmlinuz" "$image.new" && drop_yields "$image.new" && mv "$image.new" "$image"
}

# Copy the console until the kernel stops: not every machine can switch itself off.
follow_console() {
	sed -u -e 's/\r//g' -e '/\] reboot: \(Power \|System halted\|Restarting\)/q' \
		-e '/\] Reboot failed/q' | tee "$WORK/console"
	kill "$(cat "$WORK/pid" 2>/dev/null)" 2>/dev/null || true
}

# Undo the guest's export_file.
import_files() {
	sed -n 's/^# file //p' "$WORK/console" | while read -r name; do
		awk -v start="# file $name" '/^# end of file/ { on = 0 } on; $0 == start { on = 1 }' \
			"$WORK/console" | base64 -d | gzip -d >"$WORK/out/${name##*/}"
	done
}

run_guest() {
	args="console=$tty console_msg_format=syslog printk.time=1 panic=-1"
	[ -e "$ROOT/etc/quiet" ] && args="$args loglevel=4" || args="$args loglevel=5"
	# These only save the host's time.
	args="$args nokaslr norandmaps mitigations=off pty.legacy_count=0"
	args="$args cryptomgr.notests initcall_blacklist=$UNUSED_INITCALLS"
	[ -e "$ROOT/etc/kmemleak" ] || args="$args kmemleak=off no_debug_objects"
	[ "$cpus" -gt 1 ] || args="$args maxcpus=1"
	image=$KERNEL_DIR/vmlinuz.quick
	locked "$image" copy_image
	set -- -kernel "$image" -initrd "$WORK/initramfs" -append "$args $(setting args)"
	[ ! -e "$DTB" ] || set -- "$@" -dtb "$DTB"
	# shellcheck disable=SC2046 # a list of arguments
	set -- "$@" $(setting qemu)

	if [ "$(setting console)" = terminal ]; then
		# The guest's clock follows the host's while the guest is idle.
		# shellcheck disable=SC2086 # a command line
		exec $QEMU "$@" -icount shift=0,sleep=on -serial mon:stdio
	fi

	[ "$cpus" -gt 1 ] || set -- "$@" -icount shift=0,sleep=off
	limit=$(setting timeout 300)
	{
		status=0
		# shellcheck disable=SC2086 # a command line
		timeout --foreground -k 5 "$limit" $QEMU "$@" -monitor none -serial stdio \
			-pidfile "$WORK/pid" </dev/null 2>"$WORK/errors" || status=$?
		echo "$status" >"$WORK/status"
	} | follow_console
	rm -f "$WORK/initramfs"
	case $(cat "$WORK/status") in
	0) import_files ;;
	124 | 137) die "the guest was still running after $limit s" ;;
	*) die "QEMU failed: $(cat "$WORK/errors")" ;;
	esac
}
