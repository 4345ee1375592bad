# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# A short, seeded run of each fuzzer.
# shellcheck source=tests/lib/host.sh
. tests/lib/host.sh

need gcc

for run in decode:10000 icons:20000 split:10000 terminal:1500 writer:4000; do
	name=${run%:*} inputs=${run#*:}
	check_quiet "the $name fuzzer finds nothing in $inputs inputs" \
		tests/fuzz/run.sh "$name" --seeded "$inputs"
done

name="today's stages do what the release's did, in 4000 inputs"
[ ! -e .git ] || need git
if git cat-file -e 'a22fc79^{commit}' 2>/dev/null; then
	check_quiet "$name" tests/fuzz/run.sh release --seeded 4000
else
	skip "$name" "the git history lacks commit a22fc79"
fi

# The same generator from another compiler, with nothing behind it.
echo 'int LLVMFuzzerTestOneInput(void) { return 0; }' >"$BUILD/fuzz/nothing.c"
gcc -o "$BUILD/fuzz/nothing" tests/fuzz/seeded.c "$BUILD/fuzz/nothing.c" || exit
check_eq "the inputs are the same whatever the build" \
	"$("$BUILD/fuzz/nothing" tests/fuzz/words.dict 200)" "$(tests/fuzz/run.sh writer --seeded 200)"

check_quiet "libFuzzer's build runs too" tests/fuzz/run.sh icons -runs=100 -verbosity=0
