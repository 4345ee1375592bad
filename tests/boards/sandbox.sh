#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Usage: unshare --mount --net --pid --fork sandbox.sh SYSTEM TOP CACHE WORK COMMAND...
# Run a command as root on a throw-away copy of the root folder SYSTEM. It sees no kernels,
# no boot partition, no devices and no checkout; the cache, read-only; the tests
# in /run/tests; WORK in /run/work; what it has changed in /run/changes; and a
# compiler cache of its own in /run/ccache.
set -eu
system=$1 top=$2 cache=$3 work=$4
shift 4
scratch=$work/scratch
root=$scratch/root

[ $$ -eq 1 ] || {
	echo "error: sandbox.sh must be started by unshare" >&2
	exit 1
}

bind() {
	mkdir -p "$root$3"
	mount --bind -o "$1" "$2" "$root$3"
}

mount -t tmpfs scratch "$scratch"
mkdir "$scratch/changes" "$scratch/overlay" "$root"
mount -t overlay -o "lowerdir=$system,upperdir=$scratch/changes,workdir=$scratch/overlay" system "$root"
for folder in "$top" /boot /dev /etc/kernel/postinst.d /etc/kernel/postrm.d /run \
	/usr/lib/modules /var/lib/dkms; do
	mkdir -p "$root$folder"
	mount -t tmpfs -o mode=755 empty "$root$folder"
done
cp "$system/etc/kernel/postinst.d/dkms" "$root/etc/kernel/postinst.d/"
cp -a /dev/null /dev/zero /dev/urandom /dev/fd /dev/stdin /dev/stdout /dev/stderr "$root/dev/"
mount -t proc proc "$root/proc"
bind ro "$cache" "$cache"
bind ro "$top/tests" /run/tests
bind ro "$scratch/changes" /run/changes
bind rw "$work" /run/work
bind rw "$cache/ccache-sandbox" /run/ccache

exec chroot "$root" env -i HOME=/root LC_ALL=C.UTF-8 \
	PATH=/usr/local/bin:/usr/sbin:/usr/bin:/sbin:/bin "$@"
