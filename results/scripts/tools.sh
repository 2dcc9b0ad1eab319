#!/bin/sh
# Runs jmh-tools.jar on made-up cases whose answers are known, and writes results/tools.
# Usage, from the project's root: tools.sh WORK-FOLDER [PART...]
set -eu
root=$PWD
work=$1
out=$root/results/tools
shift
[ $# -gt 0 ] || set -- race explain changed unchanged

# The gate exits with 1 at a regression.
tools() { java -jar "$root/jmh-tools/target/jmh-tools.jar" "$@" || [ $? -eq 1 ]; }

mkdir -p "$out"
"${PYTHON:-python3}" results/scripts/regressions.py "$work" plain 0
cd "$work"
cp base/target/benchmarks.jar old.jar
cp head/target/benchmarks.jar new.jar

for part; do
  case $part in
    race)
      tools study --jar old.jar --by impl >"$out/race.txt" ;;
    explain)
      tools gate --baseline old.jar --current new.jar five --threshold 1% --explain >"$out/explain-time.txt"
      tools gate --baseline old.jar --current new.jar garbage --explain >"$out/explain-allocation.txt" ;;
    changed | unchanged)
      "${PYTHON:-python3}" "$root/results/scripts/history.py" "$part" "$part"
      (cd "$part" && tools history HEAD~29..HEAD same >"$out/history-$part.txt" 2>log.txt)
      tail -n 1 "$part/log.txt" >>"$out/history-$part.txt"
      [ "$part" = unchanged ] || cp "$part/history-results/history.html" "$out/" ;;
    *)
      echo "unknown part: $part" >&2
      exit 2 ;;
  esac
done
