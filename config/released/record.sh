#!/bin/sh
# Records what a release promises, in a folder named after its commit: its public classes, its
# flags and suites, its bindings' functions, and files that it stored. The checks read only that
# folder, so they need no git history.
# Usage: record.sh CHECKOUT, where CHECKOUT is the release, built with mvn package.
set -eu
tree=$(cd "$1" && pwd)
out=$(cd "$(dirname "$0")" && pwd)/$(git -C "$tree" rev-parse --short=7 HEAD)
mkdir "$out"

cli() { java -jar "$tree/cli/target/trihybrid.jar" "$@"; }
benchmarks() { java -jar "$tree/benchmarks/target/benchmarks.jar" "$@"; }

# Prints a command, and then the flags at the starts of the lines of its help.
flags() {
  run=$1
  shift
  names=$("$run" "$@" --help | grep -E '^(  -[a-zA-Z], |      )--' | sed 's/[=[].*//; s/\([a-z]\)  .*/\1/; s/,//' |
    tr -s ' ' '\n' | grep '^-' | tr '\n' ' ')
  echo "$* ${names% }"
}

for module in solver-core io experiments; do
  cd "$tree/$module/target/classes"
  # shellcheck disable=SC2046
  jar --create --no-manifest --file "$out/$module.jar" $(find org -name '*.class' ! -path '*/internal/*')
done

cd "$out"
for command in design evaluate sweep merge reproduce; do flags cli $command; done >cli-flags.txt
{
  for command in study compare gate history; do flags benchmarks $command; done
  flags benchmarks gate calibrate
} >benchmark-flags.txt
benchmarks -lp | awk -F '["{,}]' '
  /^org/ { printf "%s%s", end, $0; end = "\n" }
  /param/ { printf " %s=%s", $2, $4 }
  END { print "" }' >suites.txt

grep -h -m 1 '^function' "$tree"/bindings/matlab/*.m >matlab.txt
PYTHONPATH=$tree/bindings/python/src "${PYTHON:-python3}" -B -c '
import inspect, trihybrid
for name in trihybrid.__all__:
    parameters = inspect.signature(getattr(trihybrid, name)).parameters.values()
    print(name, *(f"{p.name}:{p.kind.name}" + "?" * (p.default is not p.empty) for p in parameters))
' >python.txt
gzip -nc "$tree/results/study/study.json" >study.json.gz
gzip -nc "$tree/results/gate/forks.json" >recording.json.gz

cli design --threads 1 --out default.json
cli sweep --effort 0 --out plain
mv plain/sweep.json default-sweep.json

printf '0,0\n0.6,0\n0,0.7\n0.9,0.8\n0.2,0.1\n' >points.csv
cli design --threads 1 --trials 2 --positions points.csv --ports 3 --users 2 --objective ee --architecture pc \
  --phase-bits 2 --weights 2,1 --noise 7dBm --dac-power 50mW --convention transpose \
  --out hardware.json --out hardware.mat --out hardware.npz --out hardware.csv

printf 'format = 1\ntrials = 3\npoints = 20\nports = 2\nusers = 2\nvary noise = -5dBm, 1mW\nvary weights = [2,1], default\n' >sweep.txt
cli sweep sweep.txt --shard 1/2 --out sweep
cli sweep sweep.txt --shard 2/2 --out sweep
cli merge sweep

cli design --threads 1 --trials 2 --points 24 --ports 4 --users 2 --user-antennas 2 --streams 2 --chains 4 \
  --subcarriers 2 --min-rate 1 --port-power 0.3W --out band.json --out band.mat --out band.npz --out band.csv

awk 'BEGIN {
  for (p = 0; p < 12; p++) for (u = 1; u <= 6; u++) printf "%.4f%+.4fi%s", cos(p * u), sin(p * u), u < 6 ? "," : "\n"
}' >pool.csv
printf 'format = 1\ntrials = 3\nchannel = pool.csv\nspacing = 0.5\nports = 2\nusers = 2\nvary min-rate = 1, 30\n' >pool.txt
cli sweep pool.txt --shard 1/2 --out pool
cli sweep pool.txt --shard 2/2 --out pool
cli merge pool

rm -r plain points.csv
find . \( -name '*.png' -o -name '*.svg' -o -name '*.pdf' -o -name .lock \) -delete
