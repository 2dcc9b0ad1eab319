#!/bin/sh
# Records what a release promises, in a folder named after its commit: its public classes, its
# flags and suites, and files that it stored. The checks read only that folder, so they need no
# git history.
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

cd "$tree/solver-core/target/classes"
jar --create --no-manifest --file "$out/api.jar" org/trihybrid/*.class org/trihybrid/linalg/*.class

cd "$out"
for command in design evaluate sweep merge reproduce; do flags cli $command; done >cli-flags.txt
{
  for command in study compare gate; do flags benchmarks $command; done
  flags benchmarks gate calibrate
} >benchmark-flags.txt
benchmarks -lp | awk -F '["{,}]' '
  /^org/ { printf "%s%s", end, $0; end = "\n" }
  /param/ { printf " %s=%s", $2, $4 }
  END { print "" }' >suites.txt

cli design --threads 1 --out default.json
cli sweep --effort 0 --out plain
mv plain/sweep.json default-sweep.json

printf '0,0\n0.6,0\n0,0.7\n0.9,0.8\n0.2,0.1\n' >points.csv
cli design --threads 1 --trials 2 --positions points.csv --ports 3 --users 2 --objective ee --architecture pc \
  --phase-bits 2 --weights 2,1 --noise 7dBm --dac-power 50mW --convention transpose \
  --out hardware.json --out hardware.mat --out hardware.npz --out hardware.csv

printf 'format = 1\ntrials = 3\npoints = 20\nports = 2\nusers = 2\nvary noise = -5dBm, 1mW\nvary weights = [2,1], default\n' >scenario.txt
cli sweep scenario.txt --shard 1/2 --out sweep
cli sweep scenario.txt --shard 2/2 --out sweep
cli merge sweep
rm -r plain points.csv sweep/*.png sweep/*.svg sweep/.lock sweep/*/.lock
