name: Action on the examples

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  examples:
    runs-on: ${{ matrix.os }}
    timeout-minutes: 10
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, windows-latest]
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false

      - name: The sound examples pass without a warning
        uses: ./
        with:
          paths: |
            examples/ledger.ais
            examples/japanese.ais
          fail-on: warning

      - name: The broken example is meant to fail
        id: broken
        continue-on-error: true
        uses: ./
        with:
          paths: examples/broken.ais

      - name: It failed, and for its errors
        if: ${{ !(steps.broken.outcome == 'failure' && steps.broken.outputs.errors > 0) }}
        run: exit 1
