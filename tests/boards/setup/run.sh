# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# Inside the sandbox: run each part of the suite "setup".
# shellcheck source=tests/boards/setup/lib.sh
. /run/tests/boards/setup/lib.sh || exit

for part in raspberry-pi beagle faults systems; do
	CHECK_PREFIX=
	# shellcheck source=/dev/null
	. /run/tests/boards/setup/$part.sh
done
