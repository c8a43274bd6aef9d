name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  linux:
    runs-on: ubuntu-latest
    timeout-minutes: 60
    strategy:
      fail-fast: false
      matrix:
        node: [20, 24]
    # .ci/run installs Debian packages, as root.
    container: node:${{ matrix.node }}-bookworm
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - name: Trust the checkout, which the container's user does not own
        run: git config --global --add safe.directory "$GITHUB_WORKSPACE"
      - uses: mamba-org/setup-micromamba@v3
        with:
          init-shell: none
          generate-run-shell: false
      - run: bash .ci/run

  windows:
    runs-on: windows-latest
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: actions/setup-node@v7
        with:
          node-version: 24
          cache: npm
      - run: npm ci
      - run: npm test

  # What Wine cannot show: the runner on a real desktop. The wizard and its script are those of the Wine tests.
  windows-installer:
    runs-on: windows-latest
    timeout-minutes: 15
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: actions/setup-node@v7
        with:
          node-version: 24
      - name: Build the installer
        # The runner's image has Inno Setup.
        shell: pwsh
        run: iscc /Q "/O$env:GITHUB_WORKSPACE\package" /Finno test\system\wine\installers\inno.iss
      - name: The one step of set-up, for a clone
        run: npm install --prefix .cache/koffi koffi@3.3.4
      - name: List the desktop
        run: node dist/cli.js inspect
      - name: Drive the installer, and capture the run
        run: >-
          node dist/cli.js run test/system/wine/installers/inno.ais --package-dir package
          --report results/report.json --capture results/inno.scenario.json
      - name: The task that the script checked was installed
        run: test -f /c/業務/勤怠/samples.txt
      - name: The capture replays
        run: node dist/cli.js test results/inno.scenario.json
      - if: ${{ !cancelled() }}
        uses: actions/upload-artifact@v7
        with:
          name: windows-installer
          path: results
