name: aitlint run
description: Run an AIT script of Hitachi JP1 against its installer. This executes programs from the repository.
branding:
  icon: play
  color: blue

inputs:
  script:
    description: The .ais file to run, relative to the workspace.
    required: true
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
    description: A new folder that holds report.json and, after a failure, screenshot.png.

runs:
  using: node24
  main: ../dist/run-action.js
