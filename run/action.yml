name: aitlint run
description: Run an AIT script of Hitachi JP1 against its installer, which executes programs from the repository, or test scripts against simulated PCs.
branding:
  icon: play
  color: blue

inputs:
  script:
    description: The .ais file to run, relative to the workspace. Required, unless tests is given.
    default: ""
  tests:
    description: In place of script, the scenarios, folders or globs to test, one on each line. Works on any runner.
    default: ""
  faults:
    description: With tests, true runs each passing scenario again under every fault.
    default: "false"
  expect:
    description: A scenario whose expectations must hold after the run of script.
    default: ""
  package-dir:
    description: The folder that holds the installer. By default, the script's folder.
    default: ""
  set:
    description: Values chosen at packaging, one FIELD=VALUE on each line.
    default: ""
  assume:
    description: Functions whose calls are skipped, with the result that they give. One FUNCTION=VALUE on each line.
    default: ""
  timeout:
    description: Seconds after which the run is ended.
    default: "300"
  simulate:
    description: A scenario to run against instead of the real desktop. Works on any runner.
    default: ""
  config:
    description: The settings file. By default, the nearest aitlint.json above the script.
    default: ""
  language:
    description: en or ja. By default, AITLINT_LANG, else the language in the settings, else en.
    default: ""

outputs:
  outcome:
    description: succeeded, failed or timed-out. Empty if the run could not be set up.
  return-code:
    description: The code that the script posted. Empty if it posted none.
  results-dir:
    description: A new folder that holds report.json and, after a failure, screenshot.png. After tests it holds report.json, junit.xml and lcov.info.

runs:
  using: node24
  main: ../dist/run-action.js
