#!/bin/sh
# Measures the named parts again, into this folder. Run nothing else meanwhile.
set -eu
cd "$(dirname "$0")/.."

jmh() {
  name=$1
  shift
  ./trihybrid jmh "$@" -rf json -rff "results/$name.json"
  # Where the JDK is installed is no part of the result.
  sed -i.bak 's|"jvm" : ".*"|"jvm" : "java"|' "results/$name.json" && rm "results/$name.json.bak"
}

for part in "$@"; do
  case $part in
    backends)
      jmh backends 'FUpdate|EnergySolver' -f 3 -foe true -p ports=8 -p snr=20 -p method=ldtfp \
        -p strategy=literal,newton -p architecture=fc,pc -p backend=builtin,ejml,jblas,commons-math ;;
    scaling)
      jmh scaling EnergySolver -f 3 -foe true -prof gc -p backend=builtin -p snr=20 \
        -p strategy=newton -p architecture=fc -p ports=8,80 ;;
    threads)
      jmh threads CodScaling -f 3 -foe true -p backend=builtin -p points=80 ;;
    designs)
      jmh designs DesignBenchmark -f 2 -foe true -p architecture=fc,pc \
        -p method=fast-0,fast-1,fast,fast-7,paper ;;
    dqtfp)
      jmh dqtfp DesignBenchmark -f 1 -foe true -p architecture=fc,pc -p method=dqtfp -p objective=ee ;;
    kernel)
      jmh kernel 'Scoring|Pass|Peak' -f 2 -foe true ;;
    hardware)
      jmh hardware HardwareBenchmark -f 1 -foe true -p variant=grid-20x20 -p method=fast,wmmse ;;
    plot)
      java -cp benchmarks/target/benchmarks.jar org.trihybrid.benchmarks.report.QualityPlot \
        results/quality.png results/designs.json results/dqtfp.json ;;
    *)
      echo "unknown part: $part" >&2
      exit 2 ;;
  esac
done
