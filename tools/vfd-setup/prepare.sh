# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# --prepare: install what it takes to build the driver for the running kernel.

missing_tools() {
	for pair in dkms:dkms dtc:device-tree-compiler cc:gcc cpp:cpp make:make depmod:kmod; do
		command -v "${pair%:*}" >/dev/null || echo "${pair#*:}"
	done
	[ -e /usr/include/stdio.h ] || echo libc6-dev
}

apt_has() {
	apt-cache policy "$1" | grep -q 'Candidate: [^(]'
}

stop_for_old_kernel() {
	die "apt has no headers for the running Linux $(uname -r)" \
		"Run 'sudo apt full-upgrade', reboot into the system's current kernel, and try again."
}

# Add to $packages. The running kernel's must exist, and the one for later kernels may.
add_headers() {
	headers=$(headers_packages)
	apt_has "${headers%% *}" || stop_for_old_kernel
	for package in $headers; do
		! apt_has "$package" || packages="$packages $package"
	done
}

prepare() {
	problem=$(check_kernel) || die "$problem"
	packages=$(missing_tools | paste -sd' ')
	if has_headers; then
		[ -n "$packages" ] || return 0
		command -v apt-get >/dev/null ||
			die "this system has no apt" "Install its packages for these, and try again: $packages"
	elif ! command -v apt-get >/dev/null || ! headers_packages >/dev/null; then
		die "$(check_can_build)"
	fi
	need_root

	# One unreachable source must not stop an install that does not need it.
	apt-get update || true
	has_headers || add_headers
	say "Installing ${packages# }"
	# DKMS recommends the headers of a generic kernel, which a board does not run.
	# shellcheck disable=SC2086 # a list of names
	DEBIAN_FRONTEND=noninteractive apt-get install -y -o DPkg::Lock::Timeout=300 \
		--no-install-recommends $packages </dev/null ||
		die "apt could not install ${packages# }" "Check the network and the free space, and try again."

	# Armbian's package has the newest kernel's headers, whichever kernel is running.
	has_headers || stop_for_old_kernel
	problem=$(check_kernel) || die "$problem"
}
