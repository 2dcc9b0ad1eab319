#!/bin/sh
# Gates three altered builds against the present one, and calibrates the gate. measure.sh runs it
# from the project's root, with a folder for its files.
set -eu
work=$1
out=$PWD/results/gate
cp benchmarks/target/benchmarks.jar "$work/base.jar"

# Compiles a source file into a copy of the jar, and gates that copy. The exit code must be the given one.
# A fourth argument names a script that runs the gate.
gate() {
  mkdir "$work/$1"
  javac -proc:none -XDstringConcat=inline -cp "$work/base.jar" -d "$work/$1" "$work/$2"
  cp "$work/base.jar" "$work/new.jar"
  jar -uf "$work/new.jar" -C "$work/$1" .
  status=0
  (cd "$work" && ${4:+sh "$4"} java -jar new.jar gate --baseline base.jar) >"$out/$1.txt" || status=$?
  [ "$status" -eq "$3" ] || echo "The gate gave $status on $1, and not $3" >&2
}

paper=solver-core/src/main/java/org/trihybrid/internal/paper
sed 's/CAPPED, 1e-4/CAPPED, 1e-3/' $paper/penalty/Schedule.java >"$work/Schedule.java"
gate looser-tolerance Schedule.java 1
sed 's/nu = next >= low .*/nu = 0.5 * (low + high);/' $paper/update/NewtonUpdate.java >"$work/NewtonUpdate.java"
gate slower-update NewtonUpdate.java 1

echo 'final class Unused {}' >"$work/Unused.java"
gate unused-class Unused.java 0
gate unused-class-busy Unused.java 0 "$PWD/results/scripts/busy.sh"

rm -f "$out/forks.json"
./trihybrid gate calibrate "$out/forks.json" --pairs 40 --row 'FUpdateBenchmark.update strategy=newton' \
  --row 'EnergySolverBenchmark.solve method=ldtfp strategy=newton' --row 'DesignBenchmark.design method=fast' \
  --row 'FUpdateBenchmark.update strategy=newton backend=commons-math' >"$out/calibration.txt"
./trihybrid gate calibrate "$out/forks.json" --pairs 40 --threshold 2% >"$out/calibration-2-percent.txt"
