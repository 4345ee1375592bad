# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# Every kernel source file builds with W=1 -Werror and passes sparse.
#
# group: test
# shellcheck source=tests/lib/host.sh
. tests/lib/host.sh

need sparse
use_arch arm64
kdir=$(scripts/kernel.sh debug)/build || exit
built=$(scripts/modules.sh debug test) || exit
pass "W=1 -Werror"

# The flags are those of modules.sh, so that nothing is compiled again.
run_sparse() {
	locked "$1" strict_modules "$kdir" "$1" VFD_TESTS=1 C=2 2>&1
}

findings() {
	grep -E ': (warning|error): |\*\*\*'
}

output=$(run_sparse "$built")
check_eq "sparse finds nothing" "" "$(echo "$output" | findings)"
check_eq "sparse saw every object" \
	"$(find "$built" -name '*.mod' -exec cat {} + | sort -u | wc -l)" \
	"$(echo "$output" | grep '^  CHECK ' | grep -v -e '\.mod\.c$' -e 'module-common' | sort -u | wc -l)"

# Kbuild skips a sparse that it finds too old, and sparse can give up on a header.
canary=$BUILD/sparse-canary
mkdir -p "$canary"
echo 'obj-m := canary.o' >"$canary/Kbuild"
cat >"$canary/canary.c" <<'END'
#include <linux/module.h>
#include <linux/spi/spi.h>
#include <linux/uaccess.h>
int peek(int __user *from);
int peek(int __user *from) { return *from; }
MODULE_DESCRIPTION("A fault for sparse to find");
MODULE_LICENSE("GPL");
END
check_match "sparse finds a planted fault" "*canary.c*noderef*" "$(run_sparse "$canary" | findings)"
