# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
scripts/borrow.sh "$GUEST_ARCH" "$ROOT" "mosquitto mosquitto-clients" usr/sbin/mosquitto \
	usr/bin/mosquitto_sub usr/bin/mosquitto_pub
scripts/borrow.sh "$GUEST_ARCH" "$ROOT" "shairport-sync avahi-daemon dbus-daemon python3" \
	usr/bin/shairport-sync usr/sbin/avahi-daemon usr/bin/dbus-daemon usr/bin/python3 \
	'usr/lib/python3.*'
