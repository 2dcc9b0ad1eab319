#!/bin/sh
# Measures the named parts again, or else all of them, into this folder. Run nothing else meanwhile.
# It needs GNU's date, time and timeout. The parts "python" and "pictures" need the package in the interpreter $PYTHON.
# RELEASE may name a built checkout of commit bd9904e, against which the first three parts, "hardware" and "proofs" compare.
# KEEP names a folder for the rows of the paper's figures, so that a stopped run can go on.
set -eu
cd "$(dirname "$0")/.."
[ $# -gt 0 ] || set -- release jobs crowd frontier single strain scalar cold sizes narrow solves cores general hardware proofs peak processes growth python study gate regressions tools jvms optimum quality pictures paper

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
./trihybrid --version >/dev/null
./trihybrid jmh -l >/dev/null

tool() {
  class=$1
  shift
  # shellcheck disable=SC2086
  java ${flags:-} -cp benchmarks/target/benchmarks.jar "org.trihybrid.benchmarks.figures.$class" "$@"
}

ratios() {
  name=$1
  shift
  tool Ratios "$@" >"$work/ratios.csv"
  mv "$work/ratios.csv" "results/speed/$name.csv"
}

# Takes a size, an array and the tolerances. The JVM's SIMD path is $simd.
frontier() {
  flags="--add-exports=java.base/jdk.internal.module=ALL-UNNAMED -Dtrihybrid.simd=$simd"
  size=$1
  shift
  for case in 'se fc' 'se pc' 'ee fc' 'ee pc'; do
    # shellcheck disable=SC2086
    tool Frontier $size $case "$@" >>"$work/frontier.csv"
  done
}

# Takes a condition's name, an array and sizes. Prints the frontier's rows, each after that name.
strain() {
  condition=$1
  array=$2
  shift 2
  : >"$work/frontier.csv"
  for shape; do
    frontier "$shape" "$array" 1e-1 1e-3 1e-4
  done
  sed "s/^ports/condition,&/; t; s/^/$condition,/" "$work/frontier.csv"
}

# Prints a trial's seconds from design's table, times a factor. The table of users has fewer columns.
seconds() {
  awk -v trial="$1" -v factor="$2" '$1 == trial && NF > 7 { print factor * $7; exit }' "$work/out"
}

# Prints a row with the milliseconds of a whole process, and of the first design in its table.
process() {
  start=$(date +%s%N)
  "$@" >"$work/out" 2>"$work/err"
  taken=$((($(date +%s%N) - start) / 1000000))
  printf '"%s",%s,%s\n' "$(echo "$*" | sed "s|$work/||")" $taken "$(seconds 0 1000)"
}

# Prints the seconds of the last of some designs in one process, and its peak memory.
growth() {
  env time -f %M -o "$work/memory" java -XX:+UseSerialGC -Xmn16m -Xms32m -Dtrihybrid.simd=on \
    -jar cli/target/trihybrid.jar design --threads 1 --array "$1" --ports "$2" --users "$3" \
    --points $((10 * $2)) --trials "$4" >"$work/out"
  echo "$1,$2,$3,$(seconds $(($4 - 1)) 1),$(($(cat "$work/memory") / 1024))"
}

# Does the same for a number of ports, delay lines and subcarriers, in a heap of 1 GB.
delayed() {
  env time -f %M -o "$work/memory" java -XX:+UseSerialGC -Xmn16m -Xms32m -Xmx1g -Dtrihybrid.simd=on \
    -jar cli/target/trihybrid.jar design --threads 1 --array fpa --spacing 0.5 --points "$1" --ports "$1" \
    --delays "$2" --subcarriers "$3" --carrier 100GHz --bandwidth 10GHz --trials 20 >"$work/out"
  echo "$1,$2,$3,$(awk '$1 ~ /^1[0-9]$/ && NF > 7 { sum += $7 } END { print sum / 10 }' "$work/out"),$(($(cat "$work/memory") / 1024))"
}

# Builds the last release before the present search, unless RELEASE names a checkout that is built.
release() {
  [ -z "${RELEASE:-}" ] || return 0
  RELEASE=$work/release
  mkdir "$RELEASE"
  git archive bd9904e | tar -x -C "$RELEASE"
  (cd "$RELEASE" && mvn -q -B -DskipTests package)
}

# Prints a row with the seconds and the mean objective of a whole job, now and in that release.
job() {
  printf '"%s"' "$*"
  for root in . "$RELEASE"; do
    rm -f "$work/job.csv"
    start=$(date +%s%N)
    "$root/trihybrid" design --threads 1 --seed 77 --out "$work/job.csv" "$@" >/dev/null 2>&1
    awk -F, -v taken=$(($(date +%s%N) - start)) \
      'NR > 1 { sum += $5 } END { printf ",%.2f,%.6f", taken / 1e9, sum / (NR - 1) }' "$work/job.csv"
  done
  echo
}

# Takes the file's name. The JVM's flags and OpenBLAS's kernel set the width.
sizes() {
  ratios "$1" 1 \
    "$design ports=8 users=4 $native | backend=ejml $2" \
    "$design ports=8 users=4 architecture=pc $native | backend=ejml $2" \
    "$design ports=8 users=4 bits=2 $native" \
    "$design ports=64 users=16 array=fpa $native $2" "$design ports=64 users=16 $native $2" \
    "$design ports=64 users=16 architecture=pc $native" \
    "$design ports=256 users=32 array=fpa $native" "$design ports=256 users=32 $native $2"
}

# OpenBLAS then chooses its best kernel.
unset OPENBLAS_CORETYPE
design=SizeBenchmark.design
native='| backend=jblas | backend=openblas'
scalar='| -Dtrihybrid.simd=off'

for part in "$@"; do
  echo "Measuring $part" >&2
  flags=
  simd=on
  case $part in
    release)
      release
      ln -sf "$RELEASE/benchmarks/target/benchmarks.jar" "$work/bd9904e.jar"
      flags='-Xms512m -Xmx512m -XX:+AlwaysPreTouch'
      set --
      for kind in fc pc; do
        for case in array=fpa 'array=fpa objective=ee' users=3 users=4 users=6 subcarriers=16 portShare=1 \
          minRate=6 objective=maxmin 'portShare=1 minRate=6'; do
          set -- "$@" "GeneralBenchmark.design subcarriers=1 architecture=$kind $case | $work/bd9904e.jar"
        done
        for case in 'ports=64 users=16' 'ports=256 users=32'; do
          set -- "$@" "$design architecture=$kind $case | $work/bd9904e.jar"
        done
      done
      ratios release 2 "$@"
      sed -i "s|$work/||" results/speed/release.csv ;;
    jobs)
      release
      "$RELEASE/trihybrid" design >/dev/null
      ./trihybrid design >/dev/null
      {
        echo 'flags,seconds,mean objective,seconds of bd9904e,mean objective of bd9904e'
        for kind in fc pc; do
          for case in '--array fpa' '--array fpa --objective ee' '--users 3' '--users 4' '--users 6' '--subcarriers 16' \
            '--port-power 0.125W' '--min-rate 6' '--objective maxmin' '--port-power 0.125W --min-rate 6' \
            '--weights 1,2,3,4'; do
            # shellcheck disable=SC2086
            job --architecture $kind $case --trials 5000
          done
          job --architecture $kind --points 640 --ports 64 --users 16 --trials 200
          job --architecture $kind --points 2560 --ports 256 --users 32 --trials 40
        done
      } >"$work/jobs.csv"
      mv "$work/jobs.csv" results/speed/jobs.csv ;;
    crowd)
      release
      {
        echo 'flags,seconds,mean objective,seconds of bd9904e,mean objective of bd9904e'
        job --architecture fc --points 2560 --ports 256 --users 128 --trials 3
        job --architecture fc --points 1280 --ports 128 --users 128 --trials 1
      } >"$work/crowd.csv"
      mv "$work/crowd.csv" results/speed/crowd.csv ;;
    frontier)
      : >"$work/frontier.csv"
      frontier '4 2' rcraa 1e-1 1e-2 1e-3 1e-4 1e-5
      frontier '8 4' rcraa 1e-1 1e-2 1e-3 1e-4 1e-5
      frontier '16 4' rcraa 1e-1 1e-2 1e-3 1e-4
      awk 'NR == 1 || !/^ports/' "$work/frontier.csv" >results/speed/frontier.csv
      tool FrontierPlot results/speed/frontier.csv results/frontier.png ;;
    single)
      { strain chosen rcraa '8 1' && strain fixed fpa '8 1'; } >"$work/single.csv"
      awk 'NR == 1 || !/^condition/' "$work/single.csv" >results/speed/single.csv ;;
    strain)
      strain fixed fpa '4 2' '8 4' >"$work/strain.csv"
      # Two neighbours take a core each, until the flag goes.
      touch "$work/busy"
      for _ in 1 2; do
        while [ -f "$work/busy" ]; do :; done &
      done
      strain busy rcraa '4 2' '8 4' >>"$work/strain.csv"
      rm "$work/busy"
      wait
      simd=off
      strain scalar rcraa '4 2' '8 4' >>"$work/strain.csv"
      awk 'NR == 1 || !/^condition/' "$work/strain.csv" >results/speed/strain.csv ;;
    scalar)
      flags=-Dtrihybrid.simd=off
      ratios scalar 1 "$design ports=8 users=4 $native | backend=ejml" \
        "$design ports=64 users=16 array=fpa $native" "$design ports=256 users=32 array=fpa $native" ;;
    cold)
      {
        echo 'command,milliseconds,first design ms'
        for _ in 1 2 3 4 5; do
          for job in '--points 40 --ports 4 --users 2 --objective ee --architecture pc' '--objective ee'; do
            for method in fast ldtfp dqtfp 'ldtfp --strategy literal' 'fast --backend openblas'; do
              # shellcheck disable=SC2086
              process ./trihybrid design $job --method $method
            done
          done
        done
      } >results/speed/cold.csv ;;
    sizes)
      sizes sizes "$scalar" ;;
    narrow)
      flags=-XX:UseAVX=2
      (export OPENBLAS_CORETYPE=Haswell && sizes narrow '') ;;
    solves)
      solve='EnergySolverBenchmark.solve method=ldtfp strategy=newton'
      rivals='| strategy=literal | method=dqtfp | backend=ejml | backend=openblas | strategy=literal backend=openblas'
      ratios solves 1 "$solve ports=4 users=2 $rivals" "$solve ports=8 users=4 $rivals" \
        "$solve ports=8 users=4 architecture=pc $rivals" "$solve ports=16 users=4 $rivals" ;;
    cores)
      ratios cores 1 "$design ports=256 users=32 array=fpa threads=2 | threads=1" \
        "$design ports=256 users=32 threads=2 | threads=1" ;;
    general)
      # These designs allocate, and a fork that still touches new memory can be several times slower.
      flags='-Xms256m -Xmx256m -XX:+AlwaysPreTouch'
      plain='GeneralBenchmark.design subcarriers=1'
      kinds='| subcarriers=16 | portShare=1 | minRate=6 | objective=maxmin | portShare=1 minRate=6'
      ratios general 1 "$plain architecture=fc $kinds | subcarriers=160 | portShare=8" \
        "$plain architecture=pc $kinds" "$plain architecture=fd $kinds" "$plain array=fpa $kinds" \
        "$plain ports=32 users=8 $kinds" "$plain -Dtrihybrid.simd=off $kinds" ;;
    hardware)
      release
      ln -sf "$RELEASE/benchmarks/target/benchmarks.jar" "$work/bd9904e.jar"
      flags='-Xms512m -Xmx512m -XX:+AlwaysPreTouch'
      set --
      for kind in fc pc; do
        set -- "$@" "MetasurfaceBenchmark.design architecture=$kind | $design ports=8 users=4 $work/bd9904e.jar"
        for case in 'ports=64 delays=8' 'ports=256 delays=16' 'array=rcraa ports=16 delays=4'; do
          set -- "$@" "DelayBenchmark.design architecture=$kind $case | delays=0"
        done
      done
      ratios hardware 2 "$@"
      sed -i "s|$work/||" results/speed/hardware.csv
      {
        echo 'ports,delays,subcarriers,seconds,megabytes'
        delayed 51 16 64; delayed 512 16 6; delayed 512 16 64
      } >results/speed/delays.csv ;;
    proofs)
      release
      ln -sf "$RELEASE/benchmarks/target/benchmarks.jar" "$work/bd9904e.jar"
      flags='-Xms512m -Xmx512m -XX:+AlwaysPreTouch'
      ratios proving 2 "ProofBenchmark.design snr=20 | snr=0 $scalar | $design ports=8 users=4 $work/bd9904e.jar"
      sed -i "s|$work/||" results/speed/proving.csv
      "${PYTHON:-python3}" results/scripts/optimum.py proofs "$work" >"$work/proofs.csv"
      mv "$work/proofs.csv" results/speed/proofs.csv ;;
    optimum)
      "${PYTHON:-python3}" results/scripts/optimum.py distances "$work" >"$work/optimum.csv"
      mv "$work/optimum.csv" results/quality/optimum.csv
      "${PYTHON:-python3}" results/scripts/optimum.py weak "$work" >"$work/weak.csv"
      mv "$work/weak.csv" results/quality/weak.csv ;;
    peak)
      # Vector code allocates until it is compiled, and nine growing heaps would fill the memory.
      flags=-Xmx512m
      group=PeakBenchmark.vectors
      for shape in 'ports=64 users=8' 'ports=256 users=32'; do
        for product in multiply multiplyAdjointLeft multiplyAdjointRight; do
          group="$group | KernelBenchmark.$product $shape"
        done
      done
      score='| ScoringBenchmark.simd'
      ratios peak 3 "$group $score points=80 users=4 $score points=640 users=16" ;;
    processes)
      {
        echo 'command,milliseconds,first design ms'
        for _ in 1 2 3 4 5; do
          for job in '--trials 1' '--trials 1000' '--subcarriers 16' '--points 640 --ports 64 --users 16' \
            '--points 2560 --ports 256 --users 32'; do
            # shellcheck disable=SC2086
            process ./trihybrid design $job
          done
          process java -jar cli/target/trihybrid.jar design --trials 1
          process java -jar cli/target/trihybrid.jar design --trials 1000
        done
        process java -Xmx1g -jar cli/target/trihybrid.jar design --points 640 --ports 64 --users 8 --subcarriers 256
        for threads in 1 2; do
          process java -Xmx256m -jar cli/target/trihybrid.jar sweep --trials 50000 --threads $threads --out "$work/many-$threads"
        done
      } >results/speed/processes.csv ;;
    growth)
      {
        echo 'array,ports,users,seconds,megabytes'
        growth fpa 256 32 40; growth fpa 2560 32 6; growth fpa 256 128 6
        growth rcraa 256 32 12; growth rcraa 2560 32 2; growth rcraa 256 128 1
      } >results/speed/growth.csv ;;
    python)
      "${PYTHON:-python3}" results/scripts/python_call.py >"$work/python.csv"
      mv "$work/python.csv" results/speed/python.csv ;;
    study)
      rm -f results/study/*
      ./trihybrid study --quick --out results/study >"$work/terminal.txt"
      mv "$work/terminal.txt" results/study/
      rm -f results/study/.lock ;;
    gate)
      sh results/scripts/gate.sh "$work" ;;
    regressions)
      cases="${PYTHON:-python3} results/scripts/regressions.py $work"
      # shellcheck disable=SC2086
      {
        echo 'case,condition,exit code,ratio'
        $cases plain 10
        $cases idle 5
        sh results/scripts/busy.sh $cases busy 5
      } >results/gate/regressions.csv ;;
    tools)
      sh results/scripts/tools.sh "$work" ;;
    jvms)
      # Links keep the machine's own paths out of the stored command.
      ln -s "${JAVA17_HOME:?name a JDK 17}" "$work/jdk17"
      ln -s "${JAVA25_HOME:?name a JDK 25}" "$work/jdk25"
      jar=$PWD/benchmarks/target/benchmarks.jar
      (cd "$work" && java -jar "$jar" study --jvm jdk17 --jvm jdk25 --forks 6 --fork-time 9s --out jvms \
        --row 'DesignBenchmark.design method=fast' --row 'BackendBenchmark.design ports=64 users=16' >terminal.txt)
      mkdir -p results/jvms
      cp "$work/terminal.txt" "$work"/jvms/study.* results/jvms/ ;;
    quality)
      for scenario in results/quality/*.txt; do
        name=${scenario%.txt}
        ./trihybrid sweep "$scenario" --out "$work/$name" >/dev/null
        cp "$work/$name/summary.csv" "$name.csv"
      done
      for name in bandwidth chains; do
        cp "$work/results/quality/$name/se.png" "results/quality/$name.png"
      done ;;
    pictures)
      ./trihybrid design --objective ee --architecture pc --plot docs/pictures/design.png >/dev/null
      ./trihybrid sweep --channel examples/channels.mat --axes point,user,trial --noise=-90dBm --objective ee \
        --vary max-power=5dBm:5:30dBm --vary architecture=fd,fc,pc --vary array=rcraa,fpa --out "$work/power" >/dev/null
      cp "$work/power/ee.png" docs/pictures/power.png
      for name in apertures squint; do
        ./trihybrid sweep examples/$name.txt --out "$work/$name" >/dev/null
        cp "$work/$name/summary.csv" results/quality/$name.csv
        cp "$work/$name/se.png" docs/pictures/$name-se.png
      done
      cp "$work/apertures/ee.png" docs/pictures/apertures-ee.png
      sed -n '/^```python/,/^```$/p' docs/tutorial.md | grep -v '^```' | (cd "$work" && "${PYTHON:-python3}" -)
      cp "$work/mine/se.png" docs/pictures/mine.png ;;
    paper)
      rows=${KEEP:-$work/paper}
      ./trihybrid reproduce --out "$rows"
      cp "$rows"/*.csv "$rows"/*.md "$rows"/*.png "$rows"/*.pdf results/paper/ ;;
    *)
      echo "unknown part: $part" >&2
      exit 2 ;;
  esac
done
