name: aitlint
description: Check the AIT installer scripts (.ais) of Hitachi JP1, and annotate what is wrong.
branding:
  icon: check-circle
  color: blue

inputs:
  paths:
    description: Files, folders or globs to check, one a line.
    default: .
  working-directory:
    description: The folder that `paths`, `config`, `baseline` and `sarif-file` start from.
    default: .
  config:
    description: A settings file to use in place of the nearest `aitlint.json`.
  baseline:
    description: A file of known findings to leave out, in place of that of the settings.
  language:
    description: The language of everything that people read, `en` or `ja`.
  unreferenced-variable:
    description: The level of that rule, one of `off`, `notice`, `warning` and `error`.
  unsafe-bool:
    description: The level of that rule, one of `off`, `notice`, `warning` and `error`.
  rules:
    description: Levels of any rules, one `NAME=LEVEL` a line.
  fail-on:
    description: Which findings fail the step, one of `error`, `warning` and `never`.
    default: error
  sarif-file:
    description: Where to write the SARIF report, in place of a temporary folder.
  upload-sarif:
    description: Whether to upload the report to code scanning.
    default: "false"
  category:
    description: A name that tells this analysis from others of the same commit.
  scope:
    description: What to report on a pull request or in a merge queue, one of `all`, `changed-files` and `changed-lines`.
    default: all
  check-run:
    description: Whether to put the annotations on a check run, which holds more than ten of each severity.
    default: "false"
  suggestions:
    description: Whether to offer fixes in a review of the pull request.
    default: "false"
  token:
    description: The token for `scope`, `check-run`, `suggestions` and `upload-sarif`.
    default: ${{ github.token }}

outputs:
  errors:
    description: The number of errors within `scope`.
  warnings:
    description: The number of warnings within `scope`.
  sarif-file:
    description: The absolute path of the SARIF report.

runs:
  using: node24
  main: dist/action.js
