# Runs every test and the format, style and type checks.
name: Checks
on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  checks:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v7

      - uses: actions/setup-java@v6
        with:
          distribution: temurin
          # The last is the default.
          java-version: |
            25
            17
          cache: maven

      - run: bash .ci/run
