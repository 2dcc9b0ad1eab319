#!/bin/sh
# Lints and tests the function in Octave, from another folder. It needs the built jar.
set -eu
here=$(cd "$(dirname "$0")" && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
mkdir "$work/my study"
cd "$work/my study"
LC_ALL=C.UTF-8 octave-cli --norc --quiet --no-history "$here/tests/check.m"
