# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# The guest's side of "make demo".
#
# programs: vfd-glass vfdctl
# timeout: 120

cat /etc/text >/dev/vfd0 || exit

if [ ! -e /etc/terminal ]; then
	# The console is a terminal here, but the host's output is not.
	picture=$(vfd-glass --sync /dev/vfd0) && printf '%s\n# shown\n' "$picture"
	exit
fi

read -r rows columns TERM </etc/terminal
export TERM LANG=C.UTF-8 PS1='vfd# '
[ "$rows" -eq 0 ] || stty rows "$rows" cols "$columns"
dmesg -n 1
vfd-glass --live &
usleep 200000
cat <<'END'
This shell runs in the guest. Try these; "exit" leaves.
  echo 'A line longer than the display scrolls' > /dev/vfd0
  echo 3 > /sys/class/vfd/vfd0/brightness
  vfdctl --help
  vfdctl clock --big --blink --for 5
  panel &         a title, a clock and a spectrum from a make-believe player, best
                  with MODEL=20t202da2ja ("radio &" has no spectrum);
  mpc next        then change the title,
  mpc volume 60   or see the volume for two seconds. "kill %1" ends it.
END
setsid cttyhack sh
kill $!
wait
stty -echo
