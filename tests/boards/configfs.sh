# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# Inside the sandbox: files in place of a Pi's kernel that takes one display on GPIO while it
# runs. The suite raspberry-pi-live has the real one.

LOADED=/sys/kernel/config/device-tree/overlays/vfd-gpio@11
LOADED_NODE=/sys/firmware/devicetree/base/vfd-now@11

imitate_configfs() {
	mkdir -p ${LOADED%/*} /sys/class/vfd/vfd0/device
	install /dev/stdin /run/bin/mkdir <<-END
		#!/bin/sh
		[ "\$1" = $LOADED ] || exec /usr/bin/mkdir "\$@"
		/usr/bin/mkdir $LOADED $LOADED_NODE && echo applied >$LOADED/status
		ln -s $LOADED_NODE /sys/class/vfd/vfd0/device/of_node
		cp -a /dev/null /dev/vfd0
	END
	# shellcheck disable=SC2016 # for that script
	printf '#!/bin/sh\n[ "$1" = /dev/vfd0 ] || exec /usr/bin/sync "$@"\n' | install /dev/stdin /run/bin/sync
}

end_configfs() {
	rm -rf /sys/kernel /sys/class $LOADED_NODE /dev/vfd0 /run/bin/mkdir /run/bin/sync
	hash -r
}
