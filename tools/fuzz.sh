#!/usr/bin/env bash
# Fuzzes one of the parsers with AFL++ (Debian's afl++) and SharpFuzz, then prints each fault that it found.
# Usage: tools/fuzz.sh TARGET [SECONDS]. The targets are the files in tests/Srm.Fuzz/seeds. Build the tests first.
set -euo pipefail
cd "$(dirname "$0")/.."
target=$1
built=build/dotnet/bin/Srm.Fuzz/release
work=build/fuzz/$target

rm -rf "$work"
mkdir -p "$work"
cp -r $built "$work/plain"
cp -r $built "$work/traced"
fuzz=(dotnet "$work/plain/Srm.Fuzz.dll")
"${fuzz[@]}" seed "$target" "$work/seeds"

case $target in
    frame) assembly=Srm.Engine.dll sources=(src/Srm.Engine/Frames src/Srm.Engine/ReferenceModels) ;;
    time) assembly=Srm.Engine.dll sources=(src/Srm.Engine/Time) ;;
    mgrs | gtx) assembly=Srm.Engine.dll sources=(src/Srm.Engine/Operations) ;;
    *) assembly=srm.dll sources=(src/Srm.Cli/Text src/Srm.Cli/Tables) ;;
esac
"${fuzz[@]}" instrument "$work/traced/$assembly"

# Coverage cannot lead to a keyword letter by letter, so the parser's own words make a dictionary.
{
    grep -rohE '"[A-Za-z0-9_]{2,24}"' "${sources[@]}"
    printf '"%s"\n' 1e30 1e-320 -0 90 180 360 2147483648 NaN
} | sort -u >"$work/words"

AFL_SKIP_BIN_CHECK=1 AFL_NO_UI=1 AFL_NO_AFFINITY=1 AFL_SKIP_CPUFREQ=1 AFL_FAST_CAL=1 AFL_FORKSRV_INIT_TMOUT=300000 \
    nice -n 19 afl-fuzz -i "$work/seeds" -o "$work/out" -x "$work/words" -t 60000 -G 4096 -V "${2:-600}" \
    -- dotnet "$work/traced/Srm.Fuzz.dll" serve "$target" >"$work/log"

grep -E '^(run_time|execs_done|corpus_count|saved_crashes|saved_hangs) ' "$work/out/default/fuzzer_stats"
shopt -s nullglob
"${fuzz[@]}" replay "$target" "$work"/out/default/{crashes,hangs}/id*
