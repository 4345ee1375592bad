# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# The harness fails what it should: faulty logs, and a guest that misbehaves. Its
# groups leave no suite out.
# shellcheck source=tests/lib/host.sh
. tests/lib/host.sh

# judged NAME PASSED FAILED LINE...: the counts for a guest's log.
judged() {
	name=$1 expected="$2 $3"
	shift 3
	check_eq "$name" "$expected" "$(printf '%s\n' '# started' "$@" |
		awk -v guest=1 -v status="${STATUS:-0}" -f scripts/judge.awk |
		awk '/^ok/ { passed++ } /^not ok/ { failed++ } END { print passed + 0, failed + 0 }')"
}

end='# finished'
judged "a clean log passes" 1 0 'ok - a' '<6>[ 1.0] news' "$end"
judged "a failed check fails" 1 1 'ok - a' 'not ok - b' "$end"
judged "so does a log without checks" 0 1 "$end"
judged "or without an end" 1 1 'ok - a'
judged "a kernel warning" 1 1 'ok - a' '<4>[ 1.0] odd' "$end"
judged "one that cuts into a line" 1 1 'ok - a<3>[ 1.0] odd' "$end"
judged "but not an announced one" 1 0 '# expect: ^odd' 'ok - a' '<4>[ 1.0] odd' "$end"
judged "a splat cannot be announced" 1 1 '# expect: .' 'ok - a' '<3>[ 1.0] BUG: KASAN: x' "$end"
judged "KUnit's cases count, not its suites" 1 1 '<6>[ 1.0]     ok 1 a' \
	'<6>[ 1.0]     not ok 2 b' '<6>[ 1.0]     ok 3 c # SKIP' '<6>[ 1.0] ok 1 suite' "$end"
STATUS=1 judged "a bad exit status fails" 1 1 'ok - a' "$end"

# counted LINE...: the closing line for those results, and its exit status.
counted() {
	printf '%s\n' "$@" | awk -f scripts/count.awk
	echo "status $?"
}

check_eq "a skipped check is counted apart" "1 passed, 0 failed, 1 skipped status 0" \
	"$(counted 'ok - a' "$(skip b 'no reason')" | paste -sd' ')"
check_eq "a failure makes the status 1" "1 passed, 1 failed status 1" \
	"$(counted 'ok - a' 'not ok - b # SKIP' | paste -sd' ')"

first=$(scripts/jobs.sh --group test) rest=$(scripts/jobs.sh --group test-all)
check_eq "the two groups have every run, once" "$(scripts/jobs.sh | sort)" \
	"$(printf '%s\n' "$first" "$rest" | sort)"
check_eq "and every suite" "$(printf '%s\n' tests/guest/*.sh tests/host/*.sh | sort)" \
	"$(printf '%s\n' "$first" "$rest" | cut -d' ' -f1 | sort -u)"
check_eq "make test boots two kernels" "6.12-arm64 debug" \
	"$(echo "$first" | cut -sd' ' -f2 | sort -u | xargs)"
check_eq "each guest suite once" "" "$(echo "$first" | cut -d' ' -f1 | uniq -d)"
check_eq "and has lint and KUnit" 2 "$(echo "$first" | grep -c '/lint.sh$\|/kunit.sh debug$')"

# The same scripts, in a tree with suites of its own.
toy=$BUILD/toy
rm -rf "$toy"
mkdir -p "$toy/tests/host" "$toy/tests/guest"
cp -R .ci Makefile scripts "$toy"
echo 'echo ok - a' >"$toy/tests/host/late.sh"
printf '# group: test\necho ok - b\n' >"$toy/tests/host/early.sh"

# toy COMMAND...: the verdicts, the lines that read as a total, and the exit status.
toy() {
	(cd "$toy" && env -u VFD_TOP -u VFD_BUILD -u MAKEFLAGS -u SUITE VFD_CACHE="$toy/cache" "$@" 2>&1
		echo "status $?") |
		sed -nE 's/^((PASS|FAIL) [^ ]*).*/\1/p; /^([0-9]+ passed|status|error)/p' | paste -sd'|'
}

check_eq "make test runs its group" "PASS early|1 passed, 0 failed|status 0" "$(toy make test)"
check_match "make test-all runs both" "PASS *|PASS *|2 passed, 0 failed|status 0" "$(toy make test-all)"
check_eq "CI runs one after the other, and has one total" \
	"PASS early|PASS late|2 passed, 0 failed|status 0" "$(toy .ci/run)"
echo 'echo not ok - c' >>"$toy/tests/host/early.sh"
check_eq "a failure in make test reaches that total" \
	"FAIL early|PASS late|2 passed, 1 failed|status 1" "$(toy .ci/run)"
echo '# kernel: no-such' >"$toy/tests/guest/lost.sh"
check_match "so does a kernel that cannot be had, and the other suites still run" \
	"FAIL early|error*|PASS late|FAIL lost@no-such*|2 passed, 2 failed|status 1" "$(toy .ci/run)"
echo '# group: quick' >"$toy/tests/host/late.sh"
check_match "an unknown group is refused" "error: *late.sh names the group 'quick'*status 2" \
	"$(toy make test)"

# shellcheck source=tests/lib/display.sh
. tests/lib/display.sh
TUBE=$BUILD/two-rows ROWS=2
mkdir -p "$TUBE"
printf 'lit 1\ntext | A  |B   |\n' >"$TUBE/report"
glass
check_eq "each row of a glass loses its trailing blanks" " A|B" "$GLASS"
check_not "a lower row cannot be left out" glass_is " A"
printf 'lit 1\ntext | A  |    |\n' >"$TUBE/report"
check "unless it is blank" glass_is " A"

script=$BUILD/misbehaving.sh
cat >"$script" <<'END'
# board: 16-bd-08gink:gpio
use_display vfd0
check "false" false
check "nothing"
check_not "true" true
check_not "no command" no_such_command
check_eq "unequal" a b
check_match "no match" 'a*' b
check_file "no file" "" /nonexistent
check_errno "success" EINVAL true
check_errno "another error" EINVAL cat /nonexistent
check_glass "other text" X
check_tube "no key" "" no_such_key
check "never" wait_until 30 false
each_display true no-such-part
echo '<4>planted' >/dev/kmsg
END
scripts/suite.sh "$script" 6.12-arm64 >/dev/null
results=$BUILD/test/misbehaving@6.12-arm64.results
check_eq "each check can fail in a guest, and a warning is seen" "0 14" \
	"$(grep -c ^ok "$results") $(grep -c '^not ok' "$results")"
