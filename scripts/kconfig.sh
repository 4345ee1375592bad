# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# Configure a kernel from its source. Source it after lib.sh, and set "dir" to the
# kernel's folder.
# shellcheck disable=SC2154 # dir

# settings FILE...: print their lines, without comments.
settings() {
	grep -h '^[^#]' "$@"
}

# config_hash FILE...: a name for that configuration, whatever its comments are.
config_hash() {
	settings "$@" | sha256sum | cut -c1-12
}

# use_source SERIES ARCH: fetch the source and the tools to build it.
use_source() {
	use_arch "$2"
	need bc bison flex perl python3 libssl-dev libelf-dev
	source=$("$TOP/scripts/kernel-source.sh" "$1")
	mkdir -p "$dir/build"
	ln -sfn "$source" "$dir/source"
}

kmake() {
	kbuild "$dir/source" O="$dir/build" "$@"
}

# configure FILE...: tinyconfig plus those options. Kconfig drops an option whose
# dependencies are unmet without a word, so any that is missing is printed.
configure() {
	kmake tinyconfig && cat "$@" >>"$dir/build/.config" && kmake olddefconfig &&
		! grep -h '^CONFIG.*[^n]$' "$@" | grep -vxFf "$dir/build/.config"
}
