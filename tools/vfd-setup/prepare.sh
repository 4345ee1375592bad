# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# --prepare installs what it takes to build the driver for the running kernel, and
# --prepare-checks only what it takes to try an overlay.

CHECK_TOOLS="dtc:device-tree-compiler cpp:cpp"
BUILD_TOOLS="dkms:dkms cc:gcc make:make depmod:kmod"

# packages_for PROGRAM:PACKAGE...: those whose program is missing.
packages_for() {
	for pair; do
		command -v "${pair%:*}" >/dev/null || echo "${pair#*:}"
	done
}

missing_tools() {
	# shellcheck disable=SC2086 # lists
	packages_for $BUILD_TOOLS $CHECK_TOOLS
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

# Stop if no package can help the running kernel to a driver.
check_driver_is_possible() {
	problem=$(check_kernel) || die "$problem"
	has_headers || { command -v apt-get && headers_packages; } >/dev/null || die "$(check_can_build)"
}

start_apt() {
	command -v apt-get >/dev/null ||
		die "this system has no apt" "Install its packages for these, and try again: $packages"
	need_root
	# One unreachable source must not stop an install that does not need it.
	apt-get update || true
}

install_packages() {
	say "Installing ${packages# }"
	# DKMS recommends the headers of a generic kernel, which a board does not run.
	# shellcheck disable=SC2086 # a list of names
	DEBIAN_FRONTEND=noninteractive apt-get install -y -o DPkg::Lock::Timeout=300 \
		--no-install-recommends $packages </dev/null ||
		die "apt could not install ${packages# }" "Check the network and the free space, and try again."
}

prepare_checks() {
	check_driver_is_possible
	# shellcheck disable=SC2086 # a list
	packages=$(packages_for $CHECK_TOOLS | paste -sd' ')
	[ -n "$packages" ] || return 0
	start_apt
	install_packages
}

prepare() {
	check_driver_is_possible
	packages=$(missing_tools | paste -sd' ')
	[ -n "$packages" ] || ! has_headers || return 0
	start_apt
	has_headers || add_headers
	install_packages

	# Armbian's package has the newest kernel's headers, whichever kernel is running.
	has_headers || stop_for_old_kernel
	problem=$(check_kernel) || die "$problem"
}
