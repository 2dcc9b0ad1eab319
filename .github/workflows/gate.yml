# Fails a pull request that makes the kit slower or its designs worse.
name: Performance gate
on: pull_request

permissions:
  contents: read

jobs:
  gate:
    runs-on: ubuntu-latest
    timeout-minutes: 20
    steps:
      # The checkout is the pull request merged into its target, which is then the first parent.
      - uses: actions/checkout@v7
        with:
          fetch-depth: 2

      - uses: actions/setup-java@v6
        with:
          distribution: temurin
          java-version: 17
          cache: maven

      # Every exit code but 0 fails the job, so an inconclusive run is seen. Run the job again.
      - name: Gate
        run: ./trihybrid gate --baseline HEAD^1 --explain --markdown gate.md --junit gate.xml

      - name: Show the report
        if: always()
        run: if [ -f gate.md ]; then cat gate.md >> "$GITHUB_STEP_SUMMARY"; fi

      - uses: actions/upload-artifact@v7
        if: always()
        with:
          name: gate
          path: gate.*
