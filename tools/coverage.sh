#!/usr/bin/env bash
# Measures which lines of the engine, the exports and the command are reached by the .NET suites and the C harness.
# Usage: tools/coverage.sh [CMAKE_OPTION...], as in -DSRM_LEVELS=v4. It builds in build-coverage/.
set -euo pipefail
cd "$(dirname "$0")/.."
build=$PWD/build-coverage

# This version's probes write straight to shared memory, so they count under NativeAOT, and however a process ends.
# Later ones copy theirs there from time to time, and lose most of a short process.
[ -d "$build/tools" ] || dotnet tool install dotnet-coverage --version 18.9.0 --tool-path "$build/tools"
export PATH=$build/tools:$PATH DOTNET_COVERAGE_TELEMETRY_OPTOUT=1

cmake -S . -B "$build" -DCMAKE_BUILD_TYPE=Release "$@" >/dev/null
CustomAfterMicrosoftCommonTargets=$PWD/tools/coverage.targets cmake --build "$build" >"$build/log" || { tail -40 "$build/log"; exit 1; }

# The probes have threads and files of their own, and do not survive a fork: the tests of those things are left out.
dotnet-coverage collect --nologo --session-id srm-coverage --output-format cobertura --output "$build/coverage.xml" \
    -- ctest --test-dir "$build" -j 2 --timeout 900 -R '^(native|hosts|Srm)[.]' -E 'hosts[.](belongings|forks|signals)' |
    grep -vE '^ +Start| Passed ' || true
python3 tools/coverage_report.py "$build/coverage.xml"
