#!/bin/sh
# Checks the format, style and types, then builds the wheel and tests it in a new environment.
# PYTHON names an interpreter that has the package's dependencies and these tools.
set -eu
cd "$(dirname "$0")"
python=${PYTHON:-python3}
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

"$python" -m black --check --quiet --diff . ../../results/scripts --config pyproject.toml
"$python" -m flake8 --config .flake8 . ../../results/scripts
"$python" -m mypy --cache-dir "$work/mypy"

"$python" -m venv --system-site-packages "$work/env"
"$work/env/bin/pip" wheel --quiet --no-build-isolation --no-deps --wheel-dir "$work" .
"$work/env/bin/pip" install --quiet --no-index "$work"/trihybrid-*.whl
"$work/env/bin/python" -m pytest -q -p no:cacheprovider
