# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# The driver, through DKMS. Part of install.sh, which stages its source in $work/root.
# shellcheck disable=SC2154 # work and manifest

DKMS_EXCLUDED=77
running=$(uname -r)

# An update may have brought a kernel that is not running yet. Headers can also be
# there without their kernel, and those need no driver.
other_kernels() {
	for folder in /lib/modules/*; do
		[ "${folder##*/}" != "$running" ] || continue
		if [ -e "$folder/build/Makefile" ] && [ -d "$folder/kernel" ]; then
			echo "${folder##*/}"
		fi
	done
}

# build_for KERNEL: in a DKMS tree of our own, so that a failure changes nothing.
build_for() {
	status=0
	dkms build "vfd/$version" -k "$1" --dkmstree "$work/dkms" --sourcetree "$work/root/usr/src" ||
		status=$?
	case $status in
	0) built="$built $1" ;;
	"$DKMS_EXCLUDED")
		[ "$1" != "$running" ] ||
			die "the running $1 is not Linux 6.1 or later with GPIO support; nothing was changed"
		;;
	*)
		tail -n 25 "$work/dkms/vfd/$version/build/make.log" >&2 || true
		# Another kernel only stops the installation if it would lose its driver.
		if [ "$1" = "$running" ] || dkms status -m vfd -k "$1" | grep -q ': installed'; then
			die "the driver does not build for $1; nothing was changed"
		fi
		failed="$failed $1"
		;;
	esac
}

build_driver() {
	version=$(echo "$work"/root/usr/src/vfd-* | sed 's/.*vfd-//')
	built='' failed=''
	mkdir "$work/dkms"
	for kernel in "$running" $(other_kernels); do
		build_for "$kernel"
	done
}

install_driver() {
	dkms add "vfd/$version"
	for kernel in $built; do
		cp -R "$work/dkms/vfd/$version/$kernel" "/var/lib/dkms/vfd/$version/"
		dkms install "vfd/$version" -k "$kernel"
	done
	echo "Installed for:$built"
	[ -z "$failed" ] || echo "warning: the build failed, so there is no driver for:$failed" >&2
}

# The version that the manifest lists, if there is one.
remove_driver() {
	[ -e "$manifest" ] || return 0
	old=$(sed -n 's|^/usr/src/vfd-\(.*\)/dkms.conf$|\1|p' "$manifest")
	[ -z "$old" ] || [ ! -d "/var/lib/dkms/vfd/$old" ] || dkms remove "vfd/$old" --all
}
